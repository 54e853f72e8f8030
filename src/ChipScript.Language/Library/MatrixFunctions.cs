using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class MatrixFunctions
{
    [Builtin(
        "The Laplacian matrix, as a list of rows. The row of v is what firing v takes from each vertex.",
        "laplacian(path(3))",
        "[[1, -1, 0], [-1, 2, -1], [0, -1, 1]]")]
    public static Seq<Seq<BigInteger>> Laplacian(Graph G) => G.Laplacian().Select(Seq.ToInts).ToSeq();

    [Builtin("The Laplacian without the row and column of q.", "reduced_laplacian(path(3), 0)", "[[2, -1], [-1, 1]]")]
    public static Seq<Seq<BigInteger>> ReducedLaplacian(Graph G, Vertex? q = null) =>
        G.ReducedLaplacian(q.OrFirstUnchecked(G)).Select(Seq.ToInts).ToSeq();

    [Builtin(
        "The number of edges or arcs from each vertex to each, as a list of rows.",
        "adjacency_matrix(banana_path([2, 1]))",
        "[[0, 2, 0], [2, 0, 1], [0, 1, 0]]")]
    public static Seq<Seq<BigInteger>> AdjacencyMatrix(Graph G) => G.AdjacencyMatrix().Select(Seq.ToInts).ToSeq();

    [Builtin(
        "The graph on 0 to n - 1 with this adjacency matrix, which is symmetric and has zeros on its diagonal. "
        + "If directed, M[u][v] counts the arcs from u to v.",
        "from_matrix([[0, 2], [2, 0]]) == banana(2)",
        "true",
        Numbered = true)]
    public static Graph FromMatrix(Seq<Seq<BigInteger>> M, bool directed = false) => Matrices.FromAdjacencyMatrix(
        [.. M.Stored().Select(row => row.Stored().Select(Ops.ToInt64).ToArray())],
        directed);

    [Builtin(
        "The determinant of a square matrix, given as a list of rows.",
        "determinant(reduced_laplacian(complete(4)))",
        "16")]
    public static BigInteger Determinant(Seq<Seq<BigInteger>> M)
    {
        var rows = RowsOf(M);
        return rows.Length == 0 || rows[0].Length == rows.Length
            ? IntegerMatrices.Determinant(rows)
            : throw new ChipFiringException(
                $"a determinant needs a square matrix, but this is {rows.Length} by {rows[0].Length}");
    }

    [Builtin(
        "The diagonal of the Smith normal form of any matrix: each entry divides the next, so zeros come last.",
        "smith_form(laplacian(complete(4)))",
        "[1, 4, 4, 0]")]
    public static Seq<BigInteger> SmithForm(Seq<Seq<BigInteger>> M) => IntegerMatrices.SmithDiagonal(RowsOf(M)).ToSeq();

    private static BigInteger[][] RowsOf(Seq<Seq<BigInteger>> matrix)
    {
        var rows = matrix.Stored();
        long width = rows.Count == 0 ? 0 : rows[0].Count;
        Seq.CheckLength((double)rows.Count * width);
        if (rows.Index().FirstOrDefault(row => row.Item.Count != width) is (var i, { } row))
            throw new ChipFiringException(
                $"this is not a matrix: row 0 has {width} entries, but row {i} has {row.Count}");
        return [.. rows.Select(row => row.ToArray())];
    }
}
