using ChipScript.Engine.Basics;
using ChipScript.Engine.Divisors;

namespace ChipScript.Engine;

/// <summary>
/// An immutable number of chips on each vertex. Arithmetic beyond 64 bits throws <see cref="OverflowException"/>.
/// </summary>
public sealed class Divisor : IEquatable<Divisor>
{
    private readonly long[] chips;

    /// <summary>The divisor with these chips, in vertex order.</summary>
    public Divisor(Graph graph, IEnumerable<long> chips)
        : this(Counts.For(graph, chips), graph)
    {
    }

    /// <summary>Takes the array for its own.</summary>
    internal Divisor(long[] chips, Graph graph) => (this.chips, Graph) = (chips, graph);

    /// <summary>The graph that the chips lie on.</summary>
    public Graph Graph { get; }

    /// <summary>The chips, in vertex order.</summary>
    public ReadOnlySpan<long> Chips => chips;

    /// <summary>The total number of chips.</summary>
    public long Degree => checked((long)ExactDegree);

    /// <summary>Whether no vertex is in debt.</summary>
    public bool IsEffective => !Chips.ContainsAnyInRange(long.MinValue, -1);

    /// <summary>The vertices with chips or debt.</summary>
    public IEnumerable<int> Support => Enumerable.Range(0, chips.Length).Where(v => chips[v] != 0);

    internal Int128 ExactDegree => Counts.Sum(chips);

    /// <summary>The chips on the vertex at a position.</summary>
    public long this[int vertex] => chips[vertex];

    /// <summary>The chips on a named vertex.</summary>
    public long this[string vertex] => chips[Graph.IndexOf(vertex)];

    /// <summary>The sum, in the left operand's vertex order.</summary>
    public static Divisor operator +(Divisor left, Divisor right) =>
        new(Counts.Add(left.chips, left.Aligned(right), 1), left.Graph);

    /// <summary>The difference, in the left operand's vertex order.</summary>
    public static Divisor operator -(Divisor left, Divisor right) =>
        new(Counts.Add(left.chips, left.Aligned(right), -1), left.Graph);

    /// <summary>The negative.</summary>
    public static Divisor operator -(Divisor divisor) => -1 * divisor;

    /// <summary>A multiple.</summary>
    public static Divisor operator *(long factor, Divisor divisor) =>
        new(Counts.Scale(divisor.chips, factor), divisor.Graph);

    /// <summary>Whether the left has at least as many chips as the right on every vertex.</summary>
    public static bool operator >=(Divisor left, Divisor right) =>
        left.chips.Zip(left.Aligned(right)).All(pair => pair.First >= pair.Second);

    /// <summary>Whether the left has at most as many chips as the right on every vertex.</summary>
    public static bool operator <=(Divisor left, Divisor right) => right >= left;

    /// <summary>Whether the graphs are equal and the chips agree by vertex name.</summary>
    public static bool operator ==(Divisor? left, Divisor? right) => Equals(left, right);

    /// <summary>Whether the graphs or the chips differ.</summary>
    public static bool operator !=(Divisor? left, Divisor? right) => !Equals(left, right);

    /// <summary>The divisor with chips on the named vertices, and none elsewhere. Repeats add up.</summary>
    public static Divisor Of(Graph graph, params IEnumerable<(string Vertex, long Chips)> chips) =>
        new(Counts.ByName(graph, chips), graph);

    /// <summary>No chips anywhere.</summary>
    public static Divisor Zero(Graph graph) => new(new long[graph.VertexCount], graph);

    /// <summary>The valence less two on each vertex.</summary>
    public static Divisor Canonical(Graph graph) =>
        new(Array.ConvertAll(graph.Adjacency.Valence, valence => valence - 2), graph);

    /// <summary>
    /// Chips, or debts for a negative degree, shared out at random. A seed always gives the same divisor.
    /// </summary>
    public static Divisor Random(Graph graph, long degree, long seed)
    {
        graph.CheckVertex(0);
        var random = new SeededRandom(seed);
        int n = graph.VertexCount;

        // Stars and bars: n - 1 bars among |degree| + n - 1 places, sampled by Floyd's method, give a uniform effective
        // divisor.
        long places = checked(Math.Abs(degree) + n - 1);
        var bars = new HashSet<long>();
        for (long last = places - n + 1; last < places; last++)
        {
            if (!bars.Add(random.Below(last + 1)))
                bars.Add(last);
        }

        long[] cuts = [-1, .. bars.Order(), places];
        return new(graph, Enumerable.Range(0, n).Select(v => Math.Sign(degree) * (cuts[v + 1] - cuts[v] - 1)));
    }

    /// <summary>This divisor with more chips on one vertex, or fewer for a negative count.</summary>
    public Divisor Plus(int vertex, long count = 1)
    {
        long[] changed = [.. chips];
        changed[Graph.CheckVertex(vertex)] = checked(chips[vertex] + count);
        return new(changed, Graph);
    }

    /// <summary>The divisor after each vertex of a set has fired once.</summary>
    public Divisor Fire(params IEnumerable<int> set) => Fire(new FiringScript(Counts.Indicator(Graph, set, 1), Graph));

    /// <summary>The divisor after each vertex of a set has borrowed once.</summary>
    public Divisor Borrow(params IEnumerable<int> set) =>
        Fire(new FiringScript(Counts.Indicator(Graph, set, -1), Graph));

    /// <summary>The divisor after a script has been fired.</summary>
    public Divisor Fire(FiringScript script)
    {
        long[] firings = Graph.Align(script.Graph, script.Firings.ToArray());
        var after = new long[chips.Length];
        for (int v = 0; v < after.Length; v++)
            after[v] = checked((long)(chips[v] - FiringScript.Outflow(Graph, firings, v)));
        return new(after, Graph);
    }

    /// <summary>
    /// Whether firing a set leaves none of its vertices in debt, even before its loops return their chips.
    /// </summary>
    public bool IsLegal(IEnumerable<int> set)
    {
        long[] firings = Counts.Indicator(Graph, set, 1);
        return Enumerable.Range(0, chips.Length)
            .All(v => firings[v] == 0 || chips[v] >= FiringScript.Outflow(Graph, firings, v) + Graph.Digraph.Loops(v));
    }

    /// <summary>Whether the graphs are equal and the chips agree by vertex name.</summary>
    public bool Equals(Divisor? other) => other is not null && Counts.Equal(Graph, chips, other.Graph, other.chips);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Divisor);

    /// <inheritdoc/>
    public override int GetHashCode() => Counts.Hash(Graph, chips);

    /// <summary>The divisor as a ChipScript map, without its zeros.</summary>
    public override string ToString() => Notation.Map(Graph, chips);

    /// <summary>The other's chips in this divisor's vertex order; not to be changed.</summary>
    internal long[] Aligned(Divisor other) => Graph.Align(other.Graph, other.chips);
}
