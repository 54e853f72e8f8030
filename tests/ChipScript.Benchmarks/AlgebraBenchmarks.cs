using System.Numerics;
using static ChipScript.Benchmarks.Measure;

namespace ChipScript.Benchmarks;

/// <summary>
/// Jacobians, linear systems and sandpiles, beside SageMath if it is given. Both sides must print the same answer.
/// </summary>
internal static class AlgebraBenchmarks
{
    private const int SageSeconds = 60;

    public static void Run(Programs programs)
    {
        Table("Work", "ChipScript", "SageMath");
        foreach (int side in (int[])[10, 20])
        {
            Compare($"jacobian(grid({side}, {side}))", () =>
                Families.Grid(side, side),
                    "[f for f in G.laplacian_matrix()[1:, 1:].dense_matrix().elementary_divisors() if f > 1]", graph =>
            {
                var jacobian = Jacobian.Of(graph);
                Check(jacobian.InvariantFactors.Aggregate(BigInteger.Multiply) == jacobian.Order, "jacobian");
                return jacobian.InvariantFactors;
            });
        }

        Compare("spanning_tree_count(complete(50))", () =>
            Families.Complete(50), "[G.spanning_trees_count()]", graph => new[] { Jacobian.Of(graph).Order });
        Compare("superstables(petersen())", Families.Petersen, "[len(Sandpile(G, 0).superstables())]", graph =>
            new[] { graph.SuperstableConfigurations().Count });
        Compare("linear_system(2*canonical(cube()))", Families.Cube,
            "[len(SandpileDivisor(Sandpile(G, 0), [2]*8).effective_div())]", graph =>
            new[] { (2 * Divisor.Canonical(graph)).LinearSystem().Count });
        foreach (int side in (int[])[30, 200])
        {
            Compare($"sandpile_identity(sandpile_grid({side}, {side}))", () =>
                Families.SandpileGrid(side, side), "Sandpile(G, 0).identity().values()", graph =>
                    graph.SandpileIdentity().Chips[1..].ToArray());
            var identity = Families.SandpileGrid(side, side).SandpileIdentity();
            Check(identity.IsRecurrent()
                && identity.IsConfigurationEquivalentTo(Divisor.Zero(identity.Graph)), "identity");
        }

        Large();

        void Compare<T>(string name, Func<Graph> build, string inSage, Func<Graph, IEnumerable<T>> work)
        {
            var (answer, ours) = Typical(() => $"[{string.Join(", ", work(build()))}]");
            Row($"`{name}`", Time(ours), programs.Sage is null
                ? "not run"
                : TimeSage(programs, build(), inSage, answer));
        }
    }

    /// <summary>Square grids with arcs in the given directions from each square, and the sink all round.</summary>
    public static void Directed()
    {
        const int Side = 200;
        Table("Arcs of a 200×200 grid", "Identity", "10^15 chips on one square");
        Lattice("Right and down", (_, _) => [(0, 1), (1, 0)]);
        Lattice("One-way streets that alternate", (row, column) => [(0, 1 - (row % 2 * 2)), (1 - (column % 2 * 2), 0)]);
        Lattice("All four, and right twice", (_, _) => [(0, 1), (0, 1), (1, 0), (0, -1), (-1, 0)]);
        Lattice("All four", (_, _) => [(0, 1), (1, 0), (0, -1), (-1, 0)]);

        static void Lattice(string name, Func<int, int, (int Down, int Right)[]> steps)
        {
            var arcs = from row in Enumerable.Range(0, Side)
                       from column in Enumerable.Range(0, Side)
                       from step in steps(row, column)
                       select new Edge(Square(row, column), Square(row + step.Down, column + step.Right));
            var graph = Graph.FromArcs((Side * Side) + 1, arcs);
            var (identity, first) = Once(() => graph.SandpileIdentity());
            var pile = Divisor.Zero(graph).Plus(Square(Side / 2, Side / 2), 1_000_000_000_000_000);
            var (settled, second) = Once(() => pile.Stabilized());
            Check(identity.IsRecurrent() && settled.IsStable(), name);
            Row(name, Time(first), Time(second));
        }

        static int Square(int row, int column) =>
            (uint)row < Side && (uint)column < Side ? 1 + (row * Side) + column : 0;
    }

    private static void Large()
    {
        Table("Work", "Answer", "Time");
        Alone("`treewidth` of the 27 lines on a cubic surface", () => TwentySevenLines().Treewidth());
        Alone("`treewidth(queen(7, 7))`", () => Families.Queen(7, 7).Treewidth());
        Alone("`treewidth(grid(6, 1000))`", () => Families.Grid(6, 1000).Treewidth());
        Alone("`spanning_tree_count(grid(50, 50))`", () =>
            $"{Jacobian.Of(Families.Grid(50, 50)).Order.ToString().Length:N0} digits");
        foreach (int side in (int[])[400, 1000])
        {
            string name = $"`sandpile_identity(sandpile_grid({side}, {side}))`";
            var (identity, seconds) = Once(() => Families.SandpileGrid(side, side).SandpileIdentity());
            var principal = identity.Plus(0, -identity.Degree);
            Check(identity.IsRecurrent() && principal.IsEquivalentTo(Divisor.Zero(identity.Graph)), name);
            Row(name, $"{identity.Degree:N0} chips", Time(seconds));
        }

        static void Alone(string name, Func<object> work)
        {
            var (answer, seconds) = Typical(work);
            Row(name, answer, Time(seconds));
        }
    }

    /// <summary>The lines are the pairs from 0..7 other than {6, 7}, as bits.</summary>
    private static Graph TwentySevenLines()
    {
        int[] lines = [.. Enumerable.Range(0, 0b1100_0000).Where(pair => int.PopCount(pair) == 2)];
        var positions = Enumerable.Range(0, lines.Length);
        return Graph.FromEdges(lines.Length, positions.SelectMany(v =>
            positions.Where(u => u < v && Meet(lines[u], lines[v])).Select(u => new Edge(u, v))));

        // Schläfli's a(i) is {i, 6}, b(i) is {i, 7}, and c(i, j) is {i, j}.
        static bool Meet(int first, int second) => (first < 64) == (second < 64) == ((first & second) == 0);
    }

    private static string TimeSage(Programs programs, Graph graph, string expression, string answer)
    {
        programs.Write("job.py", $"""
            from sage.all import *
            import time
            edges = [{string.Join(", ", graph.Edges.Select(edge => $"({edge.From}, {edge.To}, {edge.Multiplicity})"))}]
            G = Graph(edges, weighted=True)
            start = time.time()
            answer = {expression}
            print(time.time() - start)
            print(list(answer))
            """);
        if (programs.Run($"timeout -k 5 {SageSeconds + 10} '{programs.Sage}' -python job.py || true")
            .Output.Split('\n') is not [var seconds, var theirs, ..])
            return $"no answer in {SageSeconds} s";
        Check(theirs == answer, $"SageMath disagrees on {expression}");
        return Time(double.Parse(seconds));
    }
}
