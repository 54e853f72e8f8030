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
    public void Paths_of_unequal_lengths_have_a_model_only_at_a_common_factor() =>
        Samples.ForAll(300, 3, (shape, random) =>
    {
        int factor = random.Next(1, 3);
        var graph = shape.Subdivide(
            [.. Enumerable.Range(0, (int)shape.EdgeCount).Select(_ => factor * random.Next(2, 5))]);
        if (CoarseModel.Of(graph) is not { } model)
            return;
        var divisor = Samples.Special(model.Graph, random, 1);
        Assert.Equal(0, graph.EdgeCount % model.Graph.EdgeCount);
        Assert.True(new ClassRanks().HasRank(new Divisor(graph, model.Lift(divisor, graph.VertexCount)), 1));
    });

    /// <summary>The graph is a tricycle: a wheel with six spokes, and every other edge of its rim tripled.</summary>
    [Fact]
    public void A_subdivision_may_need_fewer_chips_than_its_model()
    {
        var tricycle = Graph.FromEdges(7, Enumerable.Range(0, 6)
            .SelectMany(v => (Edge[])[new(v, 6), new(v, (v + 1) % 6, v % 2 == 0 ? 3 : 1)]));
        var witness = tricycle.Subdivide(2).GonalityWitness(1, Bare);
        Assert.True(new Slow(witness.Graph).HasRank(witness.Array(), 1));
        Assert.Equal(new Slow(tricycle).Gonality(1) - 1, witness.Degree);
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
        Samples.ForAll(200, random => Samples.WithTwins(random, 5, 4), (graph, _) =>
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

    private static Graph WithTwins(Random random) => Samples.WithTwins(random, 3, 2);
}
