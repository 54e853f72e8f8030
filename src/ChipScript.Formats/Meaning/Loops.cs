namespace ChipScript.Formats;

/// <summary>Decides what becomes of a file's loops. Only a directed graph holds one as it is.</summary>
internal static class Loops
{
    private const string Remedy = "give the format \"loopless\" to drop loops, or \"loops\" to make each a cycle";

    public static (List<Bundle> Edges, List<Bundle> Arcs) Of(
        Document document, LoopWord word, List<Bundle> edges, List<Bundle> arcs)
    {
        switch (word)
        {
            case LoopWord.Loopless:
                return (edges.FindAll(edge => !IsLoop(edge)), arcs.FindAll(arc => !IsLoop(arc)));
            case LoopWord.Loops when arcs is [var arc, ..]:
                throw arc.Line.Error("the format \"loops\" cannot apply to arcs, among which a loop stays a loop; "
                    + "leave the word out, or add \"undirected\"");
            case LoopWord.Loops:
                DoubtEvenDiagonal(document, edges.FindAll(IsLoop));
                return (edges.ConvertAll(edge => IsLoop(edge) ? AsCycle(edge) : edge), arcs);
        }

        // Arcs that the user has made into edges lose their loops, which moved no chip.
        var loopsOfArcs = document.Links.Where(link => link.IsArc && link.From == link.To)
            .Select(link => link.From).ToHashSet();
        foreach (var loop in edges.Where(IsLoop))
        {
            string name = Notation.Name(loop.From);
            if (!loopsOfArcs.Contains(loop.From) || arcs.Count > 0)
                throw loop.Line.Error($"{name} -- {name} is a loop; {Remedy}");
            document.Doubt(loop.Line, $"loops are dropped; {Remedy}");
        }

        return (loopsOfArcs.Count > 0 ? edges.FindAll(edge => !IsLoop(edge)) : edges, arcs);
    }

    public static bool IsLoop(Bundle bundle) => bundle.From == bundle.To;

    private static Bundle AsCycle(Bundle loop) => loop.Length == 1
        ? throw loop.Line.Error("a loop of length 1 cannot be a cycle; multiply every length by 2")
        : loop with { Length = loop.Length ?? 2 };

    /// <summary>SageMath and NetworkX list a loop once, but igraph and many books list it at both its ends.</summary>
    private static void DoubtEvenDiagonal(Document document, List<Bundle> loops)
    {
        if (document.Listing is Listing.BothEnds or Listing.OneOrBothEnds && loops is [var first, ..]
            && loops.TrueForAll(loop => loop.Multiplicity % 2 == 0))
            document.Doubt(first.Line, "a vertex that is its own neighbour twice is taken to have two loops, not one");
    }
}
