using ChipScript.Engine.Graphs;
using ChipScript.Engine.GraphTheory;
using ChipScript.Engine.GraphTheory.Scrambles;

namespace ChipScript.Engine;

/// <summary>
/// The scramble number, a lower bound on gonality, and the screewidth, an upper bound on that. The graph need not be
/// connected. Searches take pieces of up to 64 vertices, once bridges are cut and paths smoothed. A cancelled one
/// throws <see cref="BoundsStoppedException"/>.
/// </summary>
public static class Scrambles
{
    // Below this, refuting an order costs less than finding a divisor to bound it by.
    private const int SmallGraph = 12;

    /// <summary>The greatest order of a scramble.</summary>
    public static int ScrambleNumber(this Graph graph) =>
        Greatest(graph, "scramble number", ScrambleBound, (piece, known) =>
        ScrambleSearch.Find(piece.Graph, known + 1, Effort.Unlimited) is not null);

    /// <summary>The eggs of a scramble of the greatest order, each in vertex order.</summary>
    public static IReadOnlyList<IReadOnlyList<int>> ScrambleWitness(this Graph graph)
    {
        int order = graph.ScrambleNumber();
        var pieces = BridgelessPiece.Of(graph).Where(piece => piece.Upper >= order).ToList();
        foreach (var piece in pieces.Where(piece => piece.Graph.VertexCount <= Bits.MostVertices))
        {
            if (ScrambleSearch.Find(piece.Graph, order, Effort.Unlimited) is { } eggs)
                return FoundEggs.Presented(piece, eggs, order);
        }

        // What is left is too large to search, but some of it may hold the scramble.
        foreach (var piece in pieces.Where(piece => piece.Graph.VertexCount > Bits.MostVertices))
        {
            if (piece.Graph.EdgeConnectivity() >= order)
                return [.. Enumerable.Range(0, order).Select(v => piece.Lift([v]))];
            int[] distance = piece.Graph.DistancesFrom(0);
            int[] near = [.. Enumerable.Range(0, distance.Length).OrderBy(v => distance[v]).Take(Bits.MostVertices)];
            if (ScrambleSearch.Find(piece.Graph.Induced(near), order, Effort.Unlimited) is { } eggs)
            {
                return [.. FoundEggs.Thinned(eggs, order)
                    .Select(egg => piece.Lift(Bits.ToArray(egg).Select(v => near[v])))];
            }
        }

        throw new ChipFiringException(
            $"the scramble number is {order}, but the graph is too large to search for the eggs");
    }

    /// <summary>
    /// The lesser of the fewest vertices that meet every egg, and the fewest edges whose removal parts two whole eggs.
    /// Each egg must be connected.
    /// </summary>
    public static int ScrambleOrder(this Graph graph, IEnumerable<IEnumerable<int>> eggs) =>
        GivenScramble.Order(graph, [.. eggs.Select(egg => egg.Distinct().ToArray())]);

    /// <summary>
    /// The least width of a tree-cut decomposition, whose nodes count their vertices and the edges that pass through.
    /// </summary>
    public static int Screewidth(this Graph graph) =>
        Greatest(
            graph,
            "screewidth",
            piece => piece.Upper,
            (piece, known) => !ScrewidthSearch.Fits(piece.Graph, known));

    private static int ScrambleBound(BridgelessPiece piece) => piece.Graph.VertexCount <= SmallGraph
        ? piece.Upper
        : (int)Math.Min(piece.Upper, piece.Graph.BoundGonality().Upper);

    /// <summary>Raises a lower bound for as long as some piece exceeds it.</summary>
    private static int Greatest(
        Graph graph, string quantity, Func<BridgelessPiece, int> bound, Func<BridgelessPiece, int, bool> exceeds)
    {
        int lower = 1;
        int[] upper = [graph.VertexCount];
        try
        {
            var pieces = BridgelessPiece.Of(graph);
            lower = pieces[0].Lower;
            upper = [.. pieces.Select(piece => piece.Upper)];
            foreach (var (i, piece) in pieces.Index())
            {
                if (lower < upper[i])
                    upper[i] = bound(piece);
                if (lower < upper[i] && piece.Graph.VertexCount > Bits.MostVertices)
                {
                    throw Beyond($"the search takes at most {Bits.MostVertices} vertices, once bridges are cut and "
                        + $"paths smoothed, and this graph has {piece.Graph.VertexCount}");
                }

                while (lower < upper[i] && exceeds(piece, lower))
                    lower++;
                upper[i] = lower;
            }

            return lower;
        }
        catch (OperationCanceledException)
        {
            throw new BoundsStoppedException(quantity, lower, upper.Max());
        }
        catch (OutOfReachException)
        {
            throw Beyond("the graph has too many small cuts for the search to keep");
        }

        ChipFiringException Beyond(string reason) =>
            new($"the {quantity} is between {lower} and {upper.Max()}: {reason}");
    }
}
