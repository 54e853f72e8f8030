using ChipScript.Engine.Graphs.Building;
using ChipScript.Engine.GraphTheory.Structure;
using ChipScript.Engine.GraphTheory.Treewidth;

namespace ChipScript.Engine.GraphTheory.Scrambles;

/// <summary>
/// A part of a graph that no bridge divides, smoothed. The scramble number and the screewidth of a graph are the
/// greatest of its pieces'. Both lie between <see cref="Lower"/> and <see cref="Upper"/>.
/// </summary>
internal sealed class BridgelessPiece
{
    // The bounds are quadratic, or worse.
    private const int MostBoundedVertices = 5000;
    private const int MostCutVertices = 500;

    private readonly int[] vertices;
    private readonly Smoothing smoothing;

    private BridgelessPiece(Graph whole, int[] vertices)
    {
        this.vertices = vertices;
        smoothing = new Smoothing(vertices.Length == whole.VertexCount ? whole : whole.Induced(vertices));
        int n = Graph.VertexCount;
        Lower = Math.Min(n, 2);
        if (n <= MostBoundedVertices)
            Lower = Math.Max(Lower, TreewidthSearch.LowerBound(Graph));
        if (n <= MostCutVertices && !Graph.IsSimple)
            Lower = Math.Max(Lower, (int)Math.Min(Graph.EdgeConnectivity(), n));
        Upper = (int)Math.Min(StarWidth(), Math.Min(PathWidth(Enumerable.Range(0, n)), PathWidth(OutwardOrder())));
    }

    public Graph Graph => smoothing.Result;

    /// <summary>From the treewidth, or from the scramble of single vertices.</summary>
    public int Lower { get; }

    /// <summary>The width of an easy tree-cut decomposition.</summary>
    public int Upper { get; }

    /// <summary>The pieces, those with the greatest lower bounds first.</summary>
    public static List<BridgelessPiece> Of(Graph graph)
    {
        graph.CheckVertex(0);
        var bridges = Invariants.Parts(graph, (_, _) => true)
            .SelectMany(part => BlockNode.Pieces(graph.Induced([.. part])).Select(block => block.Select(v => part[v])))
            .Select(block => block.Take(3).ToArray())
            .Where(block => block.Length == 2 && graph.Multiplicity(block[0], block[1]) == 1)
            .Select(block => (block.Min(), block.Max()))
            .ToHashSet();
        return [.. Invariants.Parts(graph, (u, v) => !bridges.Contains((Math.Min(u, v), Math.Max(u, v))))
            .Where((part, i) => i == 0 || part.Count > 1)
            .Select(part => new BridgelessPiece(graph, [.. part.Order()]))
            .OrderByDescending(piece => piece.Lower)];
    }

    /// <summary>An egg of the piece as one of the whole graph. A scramble loses none of its order on the way.</summary>
    public int[] Lift(IEnumerable<int> egg) => Array.ConvertAll(smoothing.Lift(egg), v => vertices[v]);

    /// <summary>One bag, with a leaf for each vertex of an independent set.</summary>
    private long StarWidth()
    {
        var isLeaf = new bool[Graph.VertexCount];
        long bag = isLeaf.Length, link = 0;
        foreach (int v in Enumerable.Range(0, isLeaf.Length).OrderBy(Graph.Valence))
        {
            isLeaf[v] = Graph.Valence(v) < bag && bag > 1 && !Graph.Neighbors(v).ToArray().Any(w => isLeaf[w]);
            if (isLeaf[v])
                (bag, link) = (bag - 1, Graph.Valence(v));
        }

        return Math.Max(bag, link);
    }

    /// <summary>A path of bags, each of one vertex.</summary>
    private long PathWidth(IEnumerable<int> order)
    {
        var isPassed = new bool[Graph.VertexCount];
        long width = 0, link = 0;
        foreach (int v in order)
        {
            long ending = Graph.Neighbors(v).ToArray().Where(w => isPassed[w]).Sum(w => Graph.Multiplicity(v, w));
            long passing = link - ending;
            link = passing + (Graph.Valence(v) - ending);
            width = Math.Max(width, Math.Max(link, passing + 1));
            isPassed[v] = true;
        }

        return width;
    }

    private IEnumerable<int> OutwardOrder()
    {
        int[] distance = Graph.DistancesFrom(0);
        distance = Graph.DistancesFrom(Array.IndexOf(distance, distance.Max()));
        return Enumerable.Range(0, distance.Length).OrderBy(v => distance[v]);
    }
}
