namespace ChipScript.Drawing;

/// <summary>A sentence, and what changes in the picture with it.</summary>
internal sealed record Step(string Text)
{
    /// <summary>New counts, by vertex.</summary>
    public Dictionary<int, string>? Chips { get; init; }

    /// <summary>Whether the last fire is put out first.</summary>
    public bool? Clear { get; init; }

    public int? Burn { get; init; }

    /// <summary>The edge that the fire runs along, from and to.</summary>
    public int[]? Edge { get; init; }

    /// <summary>The vertices that this step is about.</summary>
    public IReadOnlyList<int>? Mark { get; init; }

    public bool? Winnable { get; init; }
}

/// <summary>Tells the engine's own rounds as steps. A long run is cut, and then jumps to its result.</summary>
internal static class Narration
{
    public const int MostSteps = 3000;

    public static List<Step> OfDhar(Divisor divisor, int q)
    {
        // Reduction has a meaning on arcs too, but the fire would be wrong there.
        divisor.Graph.RequireConnected();
        var reduced = divisor.Reduced(q);
        string name = divisor.Graph.NameOf(q);
        string verdict = reduced[q] >= 0
            ? $"{name} has {reduced[q]} in the reduced divisor and is not in debt: the game is winnable."
            : $"{name} is still in debt in the reduced divisor, with {reduced[q]}: the game is unwinnable.";
        return Told(
            $"All debt will be moved to {name}, and then as many chips as possible.",
            Moves.OfDhar(divisor, q).SelectMany(move => DharSteps(move, q)),
            reduced,
            verdict,
            reduced[q] >= 0);
    }

    public static List<Step> OfGreedy(Divisor divisor)
    {
        var (winnable, _, result) = divisor.PlayGreedily();
        string verdict = winnable
            ? "No one is in debt: the game is winnable."
            : "Every vertex has had to borrow, and debt remains: the game is unwinnable.";
        return Told(
            "Whoever is in debt borrows, until no one is, or until everyone has had to.",
            Moves.OfGreedy(divisor).Select(GreedyStep),
            result,
            verdict,
            winnable);
    }

    public static List<Step> OfToppling(Divisor divisor, int q)
    {
        var stable = divisor.Stabilized(q);
        string opening =
            $"A vertex topples if it has a chip for each {(divisor.Graph.IsDirected ? "arc out" : "edge")}. "
            + $"The sink, {divisor.Graph.NameOf(q)}, never does.";
        var steps = Moves.OfToppling(divisor, q).Select(TopplingStep);
        return Told(opening, steps, stable, "No vertex can topple: the sandpile is stable.", null);
    }

    public static string Count(long count, string one, string many) => $"{count} {(count == 1 ? one : many)}";

    public static string List(Graph graph, IReadOnlyList<int> vertices) =>
        vertices.Count == 1 ? graph.NameOf(vertices[0])
        : vertices.Count <= 8 ? $"the set {{{string.Join(", ", vertices.Order().Select(graph.NameOf))}}}"
        : $"a set of {vertices.Count} vertices";

    private static List<Step> Told(
        string opening,
        IEnumerable<Step> run,
        Divisor result,
        string verdict,
        bool? winnable)
    {
        List<Step> steps = [new(opening), .. run.Take(MostSteps + 1)];
        if (steps.Count > MostSteps + 1)
        {
            string notice = $"The run is cut here, after {MostSteps:N0} steps. This is where it ends.";
            steps[^1] = new Step(notice) { Clear = true, Chips = Changes(null, result) };
        }

        return [.. steps, new Step(verdict) { Winnable = winnable }];
    }

    private static IEnumerable<Step> DharSteps(Move move, int q)
    {
        var graph = move.Before.Graph;
        string movers = List(graph, move.Movers);
        if (move.Burnt.Length == 0)
            return [Shown(move, $"To move debt towards {graph.NameOf(q)}, {movers} {move.Deed}.")];
        var fire = FireSteps(move.Before, move.Burnt);
        if (move.Movers.Length == 0)
        {
            return fire.Append(new Step("Everything has burnt, so no set can fire: the divisor is reduced. "
                + "The arrows of the fire form an acyclic orientation."));
        }

        string stop = $"The fire stops. What is unburnt, {movers}, can fire without going into debt.";
        return fire.Append(new Step(stop) { Mark = move.Movers })
            .Append(Shown(move, $"So {movers} {move.Deed}.") with { Clear = true });
    }

    private static IEnumerable<Step> FireSteps(Divisor divisor, int[] burnt)
    {
        var graph = divisor.Graph;
        yield return new Step($"A fire starts at {graph.NameOf(burnt[0])}. Each chip can hold off one burning edge.")
        {
            Burn = burnt[0],
        };
        var (spreadFrom, burning) = (new HashSet<int>(), new long[graph.VertexCount]);
        foreach (int v in burnt)
        {
            spreadFrom.Add(v);
            foreach (int w in graph.Neighbors(v).ToArray().Where(w => !spreadFrom.Contains(w)))
            {
                bool already = burning[w] > divisor[w];
                bool catches = (burning[w] += graph.Multiplicity(v, w)) > divisor[w] && !already;
                string odds = $"has {Count(divisor[w], "chip", "chips")} "
                    + $"against {Count(burning[w], "burning edge", "burning edges")}";
                string fate = already ? "is burning already" : $"{odds}, and {(catches ? "burns" : "holds")}";
                yield return new Step($"The fire runs from {graph.NameOf(v)} to {graph.NameOf(w)}, which {fate}.")
                {
                    Edge = [v, w],
                    Burn = catches ? w : null,
                };
            }
        }
    }

    private static Step GreedyStep(Move move)
    {
        var (before, v) = (move.Before, move.Movers[0]);
        return Shown(move, $"{before.Graph.NameOf(v)} is in debt with {before[v]}, and {move.Deed}.");
    }

    private static Step TopplingStep(Move move)
    {
        var (graph, v) = (move.Before.Graph, move.Movers[0]);
        string chips = Count(move.Before[v], "chip", "chips");
        return Shown(move, $"{graph.NameOf(v)} has {chips} and needs {graph.Outdegree(v)}, so it {move.Deed}.");
    }

    private static Step Shown(Move move, string text) =>
        new(text) { Mark = move.Movers, Chips = Changes(move.Before, move.After) };

    private static Dictionary<int, string> Changes(Divisor? before, Divisor after) =>
        Enumerable.Range(0, after.Graph.VertexCount).Where(v => before?[v] != after[v])
            .ToDictionary(v => v, v => after[v].ToString());
}
