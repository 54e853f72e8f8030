using ChipScript.Engine.Graphs;

namespace ChipScript.Engine.GraphTheory.Scrambles;

/// <summary>A scramble of a known order that takes a moment to find, and a sentence to state.</summary>
/// <param name="EggSize">If the eggs are all the connected sets of one size, that size.</param>
/// <param name="Eggs">Otherwise the eggs.</param>
internal sealed record CheapScramble(int? EggSize, IReadOnlyList<int[]> Eggs)
{
    private const long Steps = 1_000_000;

    public static CheapScramble? Find(Graph graph, long order)
    {
        if (order > graph.VertexCount)
            return null;
        return Attempt(() => Uniform(graph, (int)order)) ?? Attempt(() => Listed(graph, (int)order));
    }

    private static CheapScramble? Attempt(Func<CheapScramble?> find)
    {
        try
        {
            return find();
        }
        catch (OutOfReachException)
        {
            return null;
        }
    }

    /// <summary>
    /// The least size that no small bond has on both sides is the only one to try: larger eggs are easier to meet.
    /// </summary>
    private static CheapScramble? Uniform(Graph graph, int order)
    {
        if (graph.VertexCount > Bits.MostVertices)
            return null;
        var effort = new Effort(Steps);
        int size = 1 + SmallCuts.Bonds(graph, order - 1, effort).Select(Bits.Size).DefaultIfEmpty().Max();
        ulong[] rows = Bits.Rows(graph);
        return new HittingSets<ulong>([], effort, EggAvoiding).Find(order - 1) is null ? new(size, []) : null;

        ulong EggAvoiding(ulong avoided, ulong spared)
        {
            ulong room = Bits.Components(rows, Bits.Below(rows.Length) & ~avoided)
                .FirstOrDefault(part => Bits.Size(part) >= size);
            ulong egg = 0;
            for (ulong front = room; front != 0 && Bits.Size(egg) < size; front = Bits.Around(rows, egg) & room & ~egg)
                egg |= Bits.Only(Bits.First((front & spared) == 0 ? front : front & spared));
            return egg;
        }
    }

    private static CheapScramble? Listed(Graph graph, int order)
    {
        var effort = new Effort(Steps);
        foreach (var piece in BridgelessPiece.Of(graph)
            .Where(piece => piece.Upper >= order && piece.Graph.VertexCount <= Bits.MostVertices))
        {
            if (ScrambleSearch.Find(piece.Graph, order, effort) is { } eggs)
                return new(null, FoundEggs.Presented(piece, eggs, order));
        }

        return null;
    }
}
