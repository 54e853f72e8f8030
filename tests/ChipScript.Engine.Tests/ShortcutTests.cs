namespace ChipScript.Engine.Tests;

/// <summary>Each shortcut of the searches on its own, where no other can make up for it.</summary>
public class ShortcutTests
{
    private static readonly SearchOptions Bare = new() { Threads = 1, QuickNodes = 0 };

    [Fact]
    public void A_witness_on_the_coarse_model_is_one_on_the_graph()
    {
        int models = 0;
        Samples.ForAll(1000, 4, (shape, random) =>
        {
            var graph = Samples.Shuffled(shape.Subdivide(random.Next(1, 5)), random);
            if (graph.VertexCount > 30 || CoarseModel.Of(graph) is not { } model)
                return;
            models++;
            int rank = random.Next(1, 3);
            Assert.True(model.Graph.Genus == graph.Genus && model.Graph.VertexCount < graph.VertexCount);
            Assert.True(new Slow(graph)
                .HasRank(model.Lift(model.Graph.GonalityWitness(rank), graph.VertexCount), rank));
        });
        Assert.InRange(models, 300, 1000);
    }

    [Fact]
    public void The_beam_finds_only_divisors_of_positive_rank() => Samples.ForAll(1000, 9, (graph, _) =>
    {
        long[] found = new GonalitySearcher(graph, 1, Bare).SearchBeam(graph.VertexCount + 2, 100_000)!;
        Assert.True(found.Min() >= 0 && new Slow(graph).HasRank(found, 1));
    });

    [Fact]
    public void Tuning_keeps_the_targets_and_shrinks_the_tree()
    {
        var graph = Samples.Shuffled(Families.Grid(7, 7), new Random(1));
        var problem = new GonalityProblem(graph, 1);
        int[] before = [.. problem.Targets];
        long untuned = Size();
        new TargetTuner(graph, problem, Bare).Tune(7, 30_000, null);
        Assert.Equal(before.Order(), problem.Targets.Order());
        Assert.True(Size() < untuned);

        long Size() => Solver.For(graph, 6, problem, Bare).Measure(problem.Root(), 5, 1_000_000)!.Value;
    }

    [Fact]
    public void Pencils_and_twins_leave_the_rank_search_exact() => Samples.ForAll(1500, WithTwins, (graph, random) =>
    {
        var pencil = graph.GonalityWitness();
        var divisor = (random.Next(3) * pencil) + Divisor.Random(graph, random.Next(4), random.Next());
        long rank = new Slow(graph).Rank(divisor.Array());
        int[] chips = [.. pencil.Support.SelectMany(v => Enumerable.Repeat(v, (int)pencil[v]))];
        var problem = new RankProblem(graph) { Pencil = chips };
        var solver = Solver.For(graph, divisor.Degree, problem, Bare);
        Assert.Null(solver.Decide(divisor.Array(), rank, 1));
        Assert.Equal(rank + 1, solver.Decide(divisor.Array(), rank + 1, 1)?.Sum());
    });

    [Fact]
    public void Twins_leave_deep_searches_as_a_certified_one_has_them() =>
        Samples.ForAll(200, random => WithTwins(random, 5, 4), (graph, _) =>
        Assert.NotNull(graph.GonalityWitness(1, (Bare with { KeptNodes = 0 }).Verified())));

    [Fact]
    public void Long_thin_and_wide_graphs_are_settled_under_any_numbering()
    {
        var random = new Random(3);
        Assert.Equal(2, Samples.Shuffled(Families.Grid(2, 600), random).Gonality());
        Assert.Equal(3, Samples.Shuffled(Families.Grid(3, 200), random).Gonality());
        Assert.Equal(4, Samples.Shuffled(Families.Petersen().Subdivide(400), random).Gonality());
        Assert.Equal(4, Samples.Shuffled(Families.Cube().Subdivide(400), random).Gonality());
        Assert.Equal(8, Samples.Shuffled(Families.Grid(8, 20), random).Gonality());
        Assert.Equal(10, Samples.Shuffled(Families.Grid(2, 30), random).Gonality(5));
    }

    [Fact]
    public void Bounds_for_large_graphs_agree_with_a_search_on_the_same_graphs() =>
        Samples.ForAll(1000, 6, (shape, random) =>
    {
        var graph = Samples.Shuffled(shape.EdgeCount <= 12 ? shape.Subdivide(random.Next(1, 4)) : shape, random);
        int rank = graph.VertexCount <= 10 ? random.Next(1, 3) : 1;
        Assert.Equal(graph.Gonality(rank, Bare.Verified()), graph.Gonality(rank, Bare with { LargeAbove = 0 }));
    });

    private static Graph WithTwins(Random random) => WithTwins(random, 3, 2);

    /// <summary>A small multigraph with each vertex repeated, its copies joined to each other or not.</summary>
    private static Graph WithTwins(Random random, int mostKinds, int mostCopies)
    {
        var shape = Samples.Multigraph(random, mostKinds);
        int[] kind = [.. Enumerable.Range(0, shape.VertexCount)
            .SelectMany(v => Enumerable.Repeat(v, random.Next(1, mostCopies + 1)))];
        long[] inside = [.. shape.Names.Select(_ => random.NextInt64(shape.VertexCount == 1 ? 1 : 0, 2))];
        var edges = from v in Enumerable.Range(0, kind.Length)
                    from u in Enumerable.Range(0, v)
                    let count = kind[u] == kind[v] ? inside[kind[u]] : Math.Min(2, shape.Multiplicity(kind[u], kind[v]))
                    where count > 0
                    select new Edge(u, v, count);
        return Samples.Shuffled(Graph.FromEdges(kind.Length, edges), random);
    }
}
