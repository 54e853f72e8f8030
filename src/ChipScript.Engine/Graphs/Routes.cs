using System.Runtime.CompilerServices;

namespace ChipScript.Engine.Graphs;

/// <summary>A path that stands for one edge, and the vertex at each step from its start.</summary>
internal sealed record Route(int Length, Func<int, int> VertexAt);

/// <summary>The routes between two vertices of a graph. They are kept, since each is asked step by step.</summary>
internal sealed class Routes(Graph graph)
{
    // Paths between inner vertices overlap, so to remember them all could take quadratic memory.
    private const int MostStepsForEachVertex = 4;

    private static readonly ConditionalWeakTable<Graph, Routes> Known = [];

    private readonly ILookup<(int, int), LongEdge> given = graph.LongEdges.ToLookup(path => Ends(path.From, path.To));
    private readonly Dictionary<(int From, int To), List<Route>> found = [];
    private long stepsFound;

    public static Routes Of(Graph graph) => Known.GetValue(graph, key => new Routes(key));

    /// <summary>The edges that were given lengths, or else the paths through vertices of valence two.</summary>
    public IReadOnlyList<Route> Between(int from, int to)
    {
        lock (found)
        {
            if (found.TryGetValue((from, to), out var routes))
                return routes;
            if (stepsFound > MostStepsForEachVertex * (long)graph.VertexCount)
            {
                found.Clear();
                stepsFound = 0;
            }

            routes = given.Contains(Ends(from, to)) ? Given(from, to) : Plain(from, to);
            stepsFound += 1 + routes.Sum(route => route.Length - 1L);
            return found[(from, to)] = routes;
        }
    }

    private static (int, int) Ends(int u, int v) => (Math.Min(u, v), Math.Max(u, v));

    private List<Route> Given(int from, int to) =>
    [
        .. given[Ends(from, to)]
            .Select(path => new Route(path.Length, steps => path[path.From == from ? steps : path.Length - steps])),
    ];

    /// <summary>
    /// Those with consecutive inner vertices come first, in their order, so that lengths survive a file.
    /// </summary>
    private List<Route> Plain(int from, int to)
    {
        // From a hub, most walks would lead elsewhere.
        var (start, end) = graph.Neighbors(from).Length <= graph.Neighbors(to).Length ? (from, to) : (to, from);
        var walks = graph.Neighbors(start).ToArray()
            .Select(next => graph.Walk(start, next, v => v != from && v != to && graph.Valence(v) == 2))
            .Where(walk => walk[^1] == end && (from != to || walk[1] <= walk[^2]))
            .OrderBy(walk => !IsNumberedOn(walk[1..^1]))
            .ThenBy(walk => Math.Min(walk[1], walk[^2]))
            .ToList();
        if (walks.Count > 1 && walks.Exists(walk => walk.Count == 2))
        {
            throw new ChipFiringException(
                $"both an edge and a longer path join {graph.Show(from)} and {graph.Show(to)}, "
                + "and no lengths were given that say which comes first");
        }

        return walks.ConvertAll(walk => new Route(walk.Count - 1, steps => walk[start == from ? steps : ^(steps + 1)]));

        bool IsNumberedOn(List<int> inner) =>
            inner.TrueForAll(v => v > Math.Max(from, to) && Notation.IsNumeral(graph.NameOf(v)))
            && inner.Zip(inner.Skip(1)).All(pair => Math.Abs(pair.First - pair.Second) == 1);
    }
}
