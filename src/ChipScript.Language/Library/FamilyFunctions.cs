using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class FamilyFunctions
{
    [Builtin(
        "The complete graph on n vertices.",
        "complete(3)",
        "graph { vertex 0, 1, 2; 0 -- 1; 0 -- 2; 1 -- 2 }",
        Numbered = true)]
    public static Graph Complete(int n) => Families.Complete(n);

    [Builtin("The cycle on n vertices; for n = 2, a double edge.", "jacobian(cycle(7))", "[7]", Numbered = true)]
    public static Graph Cycle(int n) => Families.Cycle(n);

    [Builtin("The path on n vertices.", "path(3)", "graph { vertex 0, 1, 2; 0 -- 1; 1 -- 2 }", Numbered = true)]
    public static Graph Path(int n) => Families.Path(n);

    [Builtin(
        "A hub, 0, joined to each other vertex; n counts the hub.",
        "star(3)",
        "graph { vertex 0, 1, 2; 0 -- 1; 0 -- 2 }",
        Numbered = true)]
    public static Graph Star(int n) => Families.Star(n);

    [Builtin(
        "The hub 0 joined to each vertex of a cycle; n counts the hub.",
        "valence(wheel(6), 0)",
        "5",
        Numbered = true)]
    public static Graph Wheel(int n) => Families.Wheel(n);

    [Builtin(
        "Each of the first m vertices is joined to each of the other n.",
        "gonality(complete_bipartite(3, 5))",
        "3",
        Numbered = true)]
    public static Graph CompleteBipartite(int m, int n) => Families.CompleteBipartite(m, n);

    [Builtin(
        "Parts of the given sizes, with an edge between any two vertices in different parts.",
        "gonality(complete_multipartite([3, 4]))",
        "3",
        Numbered = true)]
    public static Graph CompleteMultipartite(Seq<BigInteger> sizes) => Families.CompleteMultipartite(sizes.ToSizes());

    [Builtin("Two vertices joined by m edges.", "banana(3)", "graph { vertex 0, 1; 0 -- 1 : 3 }", Numbered = true)]
    public static Graph Banana(long m) => Families.Banana(m);

    [Builtin(
        "A path whose edges have the given multiplicities.",
        "banana_path([3, 2])",
        "graph { vertex 0, 1, 2; 0 -- 1 : 3; 1 -- 2 : 2 }",
        Numbered = true)]
    public static Graph BananaPath(Seq<BigInteger> multiplicities) =>
        Families.BananaPath([.. multiplicities.Stored().Select(Ops.ToInt64)]);

    [Builtin(
        "Cycles of the given lengths on the vertices z_i_j (i from 1, j from 0), with a bridge from each z_i_0 to the "
        + "last vertex of the next cycle.",
        "vertices(chain_of_loops([2, 3]))",
        "[z_1_0, z_1_1, z_2_0, z_2_1, z_2_2]")]
    public static Graph ChainOfLoops(Seq<BigInteger> lengths) => Families.ChainOfLoops(lengths.ToSizes());

    [Builtin(
        "The same chain with both arcs of each loop given. The pair (a, b) is a cycle of length a + b, whose bridges "
        + "are at z_i_0 and z_i_b.",
        "chain_of_loops([(1, 7), (1, 9)]) == chain_of_loops([8, 10])",
        "true")]
    public static Graph ChainOfLoops(Seq<(BigInteger, BigInteger)> arcs) =>
        Families.ChainOfLoops([.. arcs.Stored().Select(loop => (Ops.ToInt32(loop.Item1), Ops.ToInt32(loop.Item2)))]);

    [Builtin(
        "The grid with m rows and n columns, numbered row by row.",
        "neighbors(grid(3, 4), 5)",
        "[1, 4, 6, 9]",
        Numbered = true)]
    public static Graph Grid(int m, int n) => Families.Grid(m, n);

    [Builtin("The grid with its opposite sides joined.", "gonality(torus(3, 4))", "6", Numbered = true)]
    public static Graph Torus(int m, int n) => Families.Torus(m, n);

    [Builtin(
        "The d-dimensional cube; vertices are adjacent when they differ in one binary digit.",
        "gonality(hypercube(4))",
        "8",
        Numbered = true)]
    public static Graph Hypercube(int d) => Families.Hypercube(d);

    [Builtin("The tetrahedron: the complete graph on 4 vertices.", "gonality(tetrahedron())", "3", Numbered = true)]
    public static Graph Tetrahedron() => Families.Tetrahedron();

    [Builtin("The cube: 8 vertices, 12 edges.", "genus(cube())", "5", Numbered = true)]
    public static Graph Cube() => Families.Cube();

    [Builtin("The octahedron: 6 vertices, 12 edges.", "gonality(octahedron())", "4", Numbered = true)]
    public static Graph Octahedron() => Families.Octahedron();

    [Builtin("The dodecahedron: 20 vertices, 30 edges.", "gonality(dodecahedron())", "6", Numbered = true)]
    public static Graph Dodecahedron() => Families.Dodecahedron();

    [Builtin("The icosahedron: 12 vertices, 30 edges.", "gonality(icosahedron())", "9", Numbered = true)]
    public static Graph Icosahedron() => Families.Icosahedron();

    [Builtin(
        "The Petersen graph: the pentagon 0 to 4 around the pentagram 5 to 9.",
        "spanning_tree_count(petersen())",
        "2000",
        Numbered = true)]
    public static Graph Petersen() => Families.Petersen();

    [Builtin(
        "The cycle 0 to n - 1, with a spoke from each v to n + v, and those inner vertices joined in steps of k.",
        "generalized_petersen(5, 2) == petersen()",
        "true",
        Numbered = true)]
    public static Graph GeneralizedPetersen(int n, int k) => Families.GeneralizedPetersen(n, k);

    [Builtin(
        "The k-subsets of n things, numbered in lexicographic order, and adjacent when they are disjoint.",
        "is_isomorphic(kneser(5, 2), petersen())",
        "true",
        Numbered = true)]
    public static Graph Kneser(int n, int k) => Families.Kneser(n, k);

    [Builtin(
        "The simple graph on n vertices in which two are adjacent when they differ by one of the steps, modulo n.",
        "neighbors(circulant(8, [1, 4]), 0)",
        "[1, 4, 7]",
        Numbered = true)]
    public static Graph Circulant(int n, Seq<BigInteger> steps) => Families.Circulant(n, steps.ToSizes());

    [Builtin("The moves of a rook on a board of m rows and n columns.", "gonality(rook(3, 3))", "6", Numbered = true)]
    public static Graph Rook(int m, int n) => Families.Rook(m, n);

    [Builtin(
        "The moves of a queen on a board of m rows and n columns.",
        "gonality(queen(4, 4))",
        "12",
        Numbered = true)]
    public static Graph Queen(int m, int n) => Families.Queen(m, n);

    [Builtin("The moves of a king on a board of m rows and n columns.", "valence(king(3, 3), 4)", "8", Numbered = true)]
    public static Graph King(int m, int n) => Families.King(m, n);

    [Builtin(
        "The moves of a knight on a board of m rows and n columns.",
        "neighbors(knight(3, 4), 0)",
        "[6, 9]",
        Numbered = true)]
    public static Graph Knight(int m, int n) => Families.Knight(m, n);

    [Builtin(
        "The moves of a bishop on a board of m rows and n columns. The two colours are not connected to each other.",
        "[gonality(C) for C in components(bishop(3, 3))]",
        "[2, 2]",
        Numbered = true)]
    public static Graph Bishop(int m, int n) => Families.Bishop(m, n);

    [Builtin(
        "The moves of a rook on a board whose rows have the given lengths, and all start in the first column.",
        "ferrers_rook([2, 1])",
        "graph { vertex 0, 1, 2; 0 -- 1; 0 -- 2 }",
        Numbered = true)]
    public static Graph FerrersRook(Seq<BigInteger> rows) => Families.FerrersRook(rows.ToSizes());

    [Builtin(
        "A simple connected graph with n vertices and m edges: a uniform random tree plus random edges. A seed always "
        + "gives the same graph.",
        "random_graph(4, 4, 1)",
        "graph { vertex 0, 1, 2, 3; 0 -- 1; 0 -- 3; 1 -- 3; 2 -- 3 }",
        Numbered = true)]
    public static Graph RandomGraph(int n, int m, long seed) => Families.Random(n, m, seed);

    [Builtin(
        "G(n, p): each two of n vertices are adjacent with probability p, independently. It may be disconnected. A "
        + "seed always gives the same graph.",
        "erdos_renyi(4, 0.5, 1)",
        "graph { vertex 0, 1, 2, 3; 0 -- 1; 0 -- 2; 1 -- 2; 1 -- 3 }",
        Numbered = true)]
    public static Graph ErdosRenyi(int n, Fraction p, long seed) => p.Numerator.Sign >= 0 && p <= new Fraction(1)
        ? Families.ErdosRenyi(n, p.Numerator, p.Denominator, seed)
        : throw new ScriptError(
            $"the probability must be from 0 to 1, but it is {p}",
            "for a connected graph with m edges, write `random_graph(n, m, seed)`");
}
