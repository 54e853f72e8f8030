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
            DharSteps(divisor, q),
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
            GreedySteps(divisor),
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
        return Told(opening, TopplingSteps(divisor, q), stable, "No vertex can topple: the sandpile is stable.", null);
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

    private static IEnumerable<Step> DharSteps(Divisor divisor, int q)
    {
        var graph = divisor.Graph;
        foreach (var (clearsDebt, burnt, times, after) in Reducer.Rounds(divisor, q))
        {
            if (clearsDebt)
            {
                string text = $"To move debt towards {graph.NameOf(q)}, {List(graph, burnt)} borrows {Times(times)}.";
                yield return new Step(text) { Mark = burnt, Chips = Changes(divisor, after) };
                divisor = after;
                continue;
            }

            foreach (var step in FireSteps(divisor, burnt))
                yield return step;
            int[] unburnt = [.. Enumerable.Range(0, graph.VertexCount).Except(burnt)];
            if (unburnt.Length == 0)
            {
                yield return new Step("Everything has burnt, so no set can fire: the divisor is reduced. "
                    + "The arrows of the fire form an acyclic orientation.");
                continue;
            }

            string stop = $"The fire stops. What is unburnt, {List(graph, unburnt)}, can fire without going into debt.";
            yield return new Step(stop) { Mark = unburnt };
            yield return new Step($"So {List(graph, unburnt)} fires {Times(times)}.")
            {
                Clear = true,
                Mark = unburnt,
                Chips = Changes(divisor, after),
            };
            divisor = after;
        }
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

    private static IEnumerable<Step> GreedySteps(Divisor divisor)
    {
        for (var greedy = new Greedy(divisor); !greedy.IsOver;)
        {
            var (vertex, times) = greedy.Step();
            var after = greedy.Outcome.Result;
            string name = divisor.Graph.NameOf(vertex);
            string text = $"{name} is in debt with {divisor[vertex]}, and borrows {Times(times)}.";
            yield return new Step(text) { Mark = [vertex], Chips = Changes(divisor, after) };
            divisor = after;
        }
    }

    /// <summary>The vertices take turns, and each topples as often as it can.</summary>
    private static IEnumerable<Step> TopplingSteps(Divisor divisor, int q)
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
            string chips = Count(divisor[v], "chip", "chips");
            yield return new Step(
                $"{graph.NameOf(v)} has {chips} and needs {needed}, so it topples {Times(firings[v])}.")
            {
                Mark = [v],
                Chips = Changes(divisor, after),
            };
            divisor = after;
            idle = 0;
        }
    }

    private static string Times(long times) => times == 1 ? "once" : times == 2 ? "twice" : $"{times} times";

    private static Dictionary<int, string> Changes(Divisor? before, Divisor after) =>
        Enumerable.Range(0, after.Graph.VertexCount).Where(v => before?[v] != after[v])
            .ToDictionary(v => v, v => after[v].ToString());
}
