namespace ChipScript.Drawing;

/// <summary>Graphs whose vertices are the squares of a board.</summary>
internal static class Boards
{
    /// <summary>A torus or the moves of a chess piece, if numbered row by row.</summary>
    public static Point[]? Layout(Graph graph)
    {
        int n = graph.VertexCount;
        int columns = Enumerable.Range(2, Math.Max(0, (n / 2) - 1))
            .FirstOrDefault(c => n % c == 0 && IsBoard(graph, n / c, c));
        return columns == 0
            ? null
            : [.. Enumerable.Range(0, n).Select(v => 1.25 * new Point(v % columns, v / columns))];
    }

    /// <summary>The column and row of each vertex of a grid, found from the distances to two corners.</summary>
    public static Point[]? GridSquares(Graph graph)
    {
        int[] corners = [.. Enumerable.Range(0, graph.VertexCount).Where(v => graph.Neighbors(v).Length == 2)];
        if (corners.Length != 4 || !graph.IsConnected)
            return null;
        int[] first = graph.DistancesFrom(corners[0]);
        int across = corners.Skip(1).First(v => first[v] < first.Max() || v == corners[^1]), width = first[across];
        int[] second = graph.DistancesFrom(across);
        Point[] squares = [.. first.Zip(second, (a, b) => new Point((a - b + width) / 2, (a + b - width) / 2))];
        int columns = width + 1, rows = graph.VertexCount / columns;
        bool isGrid = squares.All(square => square.Y < rows) && squares.Distinct().Count() == squares.Length
            && graph.Edges.All(edge => (squares[edge.From] - squares[edge.To]).Length == 1)
                && graph.Edges.Count() == (2 * rows * columns) - rows - columns;
        return isGrid ? squares : null;
    }

    /// <summary>The number of columns of a graph made by <see cref="Families.SandpileGrid"/>, or 0.</summary>
    public static int SandpileColumns(Graph graph)
    {
        int squares = graph.VertexCount - 1;
        if (squares < 4 || graph.Valence(1) != 4 || graph.Neighbors(1)[^1] - 1 is not (> 0 and var columns))
            return 0;
        if (squares % columns != 0 || !SameEdges(Families.SandpileGrid(squares / columns, columns), graph))
            return 0;
        return columns == 1 ? squares : columns;
    }

    private static bool IsBoard(Graph graph, int rows, int columns)
    {
        if (graph.Multiplicity(0, 1) == 0 || graph.Multiplicity(0, columns) == 0)
            return graph.Valence(0) == 2 && SameEdges(Families.Knight(rows, columns), graph);
        Func<int, int, Graph>[] families = graph.Valence(0) >= rows + columns - 2
            ? [Families.Torus, Families.King, Families.Rook, Families.Queen]
            : [Families.Torus, Families.King];
        return families.Any(family => SameEdges(family(rows, columns), graph));
    }

    private static bool SameEdges(Graph model, Graph graph) =>
        model.EdgeCount == graph.EdgeCount && model.Edges.SequenceEqual(graph.Edges);
}
