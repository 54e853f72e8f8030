namespace ChipScript.Drawing;

/// <summary>One turn of an algorithm, in which some vertices fire or borrow.</summary>
/// <param name="Before">The chips before it.</param>
/// <param name="Movers">The vertices. After Dhar's last fire there are none.</param>
/// <param name="Verb">What they do.</param>
/// <param name="Times">How often.</param>
/// <param name="After">The chips after it.</param>
internal sealed record Move(Divisor Before, int[] Movers, string Verb, long Times, Divisor After)
{
    /// <summary>If a fire found the movers: the vertices that it burnt, in order.</summary>
    public int[] Burnt { get; init; } = [];

    /// <summary>As in "borrows twice".</summary>
    public string Deed => $"{Verb} {(Times == 1 ? "once" : Times == 2 ? "twice" : $"{Times} times")}";
}

/// <summary>The algorithms as a person would follow them, for an animation or for a storyboard.</summary>
internal static class Moves
{
    public static IEnumerable<Move> OfDhar(Divisor divisor, int q)
    {
        foreach (var (clearsDebt, burnt, times, after) in Reducer.Rounds(divisor, q))
        {
            int[] unburnt = [.. Enumerable.Range(0, divisor.Graph.VertexCount).Except(burnt)];
            yield return clearsDebt
                ? new Move(divisor, burnt, "borrows", times, after)
                : new Move(divisor, unburnt, "fires", times, after) { Burnt = burnt };
            divisor = after;
        }
    }

    public static IEnumerable<Move> OfGreedy(Divisor divisor)
    {
        for (var greedy = new Greedy(divisor); !greedy.IsOver;)
        {
            var (vertex, times) = greedy.Step();
            var after = greedy.Outcome.Result;
            yield return new Move(divisor, [vertex], "borrows", times, after);
            divisor = after;
        }
    }

    /// <summary>The vertices take turns, and each topples as often as it can.</summary>
    public static IEnumerable<Move> OfToppling(Divisor divisor, int q)
    {
        var graph = divisor.Graph;
        for (int v = 0, idle = 0; idle < graph.VertexCount; v = (v + 1) % graph.VertexCount, idle++)
        {
            long needed = graph.Outdegree(v);
            if (v == q || divisor[v] < needed)
                continue;
            var firings = new long[graph.VertexCount];
            firings[v] = ((divisor[v] - needed) / graph.Digraph.Loss[v]) + 1;
            var after = divisor.Fire(new FiringScript(graph, firings));
            yield return new Move(divisor, [v], "topples", firings[v], after);
            divisor = after;
            idle = 0;
        }
    }
}
