using Kernel = ChipScript.Engine.Search.Kernels.PackedKernel<
    ChipScript.Engine.Search.Kernels.Lanes32, ChipScript.Engine.Basics.Set64>;

namespace ChipScript.Engine.Tests;

/// <summary>What passes between the threads of a search, and between the parts of a split one.</summary>
public class HandOverTests
{
    /// <summary>
    /// Later tasks take the first solution's task as refuted, so what they put in the table may be false. Another
    /// solution would hide that, and so this very task must succeed.
    /// </summary>
    [Fact]
    public void The_first_task_with_a_solution_finds_it_after_all_later_ones() =>
        Samples.ForAll(600, Deep, (graph, random) =>
    {
        var problem = new GonalityProblem(graph, 1);
        var symmetries = Automorphisms.Of(graph, problem.Targets[0], 2000);
        var (leader, worker) = (NewSearch(graph, problem), NewSearch(graph, problem));
        using var table = new ClassTable(graph.VertexCount, 1 << random.Next(13, 22));
        leader.Use(table, symmetries);
        worker.Use(table, symmetries);
        long budget = graph.Gonality() - 1, handOver = Math.Max(0, budget - random.Next(1, 4));
        leader.Start(problem.Root(), budget);
        List<TaskBatch<Lanes32>> tasks = [];
        Outcome outcome;
        for (; (outcome = leader.Run(handOver: handOver)) == Outcome.HandedOver; leader.Task++)
        {
            tasks.Add(new(0));
            leader.HandOver(tasks[^1]);
        }

        int first = tasks.FindIndex(NewSearch(graph, problem).Solves);
        for (int later = tasks.Count - 1; later > first; later--)
            worker.Solves(tasks[later]);
        Assert.True(first < 0 ? outcome == Outcome.Solved : worker.Solves(tasks[first]));
    });

    [Fact]
    public void Tasks_are_searched_in_a_batch_as_they_are_alone() => Samples.ForAll(300, Deep, (graph, random) =>
    {
        var problem = new GonalityProblem(graph, 1);
        var (leader, ofSingles) = (NewSearch(graph, problem), NewSearch(graph, problem));
        long budget = Math.Max(0, graph.Gonality() - random.Next(1, 3)), handOver = random.NextInt64(budget + 1);
        var batch = new TaskBatch<Lanes32>(0);
        bool solved = false;
        for (leader.Start(problem.Root(), budget); leader.Run(handOver: handOver) == Outcome.HandedOver;)
        {
            var single = new TaskBatch<Lanes32>(0);
            leader.HandOver(single);
            leader.HandOver(batch);
            solved = solved || ofSingles.Solves(single);
        }

        var ofBatch = NewSearch(graph, problem);
        Assert.Equal(solved, ofBatch.Solves(batch));
        Assert.Equal(ofSingles.Work, ofBatch.Work);
    });

    [Fact]
    public void A_stopped_team_refutes_nothing()
    {
        var searcher = new GonalitySearcher(Families.Hypercube(4), 1, new SearchOptions());
        using var watch = Cancellation.Watch(new CancellationToken(canceled: true));
        Assert.ThrowsAny<OperationCanceledException>(() => searcher.Decide(8, threads: 2));
    }

    /// <summary>A part that is certified searches the graph as given, and any other one contracts bridges.</summary>
    [Fact]
    public void Some_part_finds_a_divisor_and_none_reports_a_false_bound() =>
        Samples.ForAll(300, random => Samples.Glued(random, 9), (graph, random) =>
    {
        long gonality = graph.Gonality();
        var options = new SearchOptions
        {
            Threads = 1,
            QuickNodes = 0,
            BlockShare = 0,
            OnClaim = random.Next(2) == 0 ? null : _ => { },
            OnProgress = progress => Assert.InRange(gonality, progress.Lower, progress.Upper),
        };
        Divisor[] found = [.. Enumerable.Range(1, 3)
            .Select(index => graph.FindDivisor(gonality, 1, options, new SearchPart(index, 3))).OfType<Divisor>()];
        Assert.NotEmpty(found);
        Assert.All(found, divisor =>
            Assert.True(divisor.Degree == gonality && new Slow(graph).HasRank(divisor.Array(), 1)));
    });

    /// <summary>Work decides what a leader's table holds, and so which node is which task of a split.</summary>
    [Fact]
    public void The_work_of_a_search_does_not_depend_on_earlier_ones() => Samples.ForAll(100, 7, (graph, _) =>
    {
        long degree = graph.Gonality(2) - 1;
        var problem = new GonalityProblem(graph, 2);
        var solver = Solver.For(graph, degree, problem, new SearchOptions());
        Assert.Single(Enumerable.Range(0, 3)
            .Select(_ => solver.Measure(problem.Root(), Math.Max(0, degree - 2), 1_000_000)).Distinct());
    });

    /// <summary>A sparse graph with bundles of edges: its search is deep, and its solutions are few.</summary>
    private static Graph Deep(Random random) => Graph.FromEdges(18,
        Families.Random(18, random.Next(18, 26), random.Next()).Edges
            .Select(edge => edge with { Multiplicity = random.Next(1, 4) }));

    private static TreeSearch<Kernel, Lanes32> NewSearch(Graph graph, GonalityProblem problem) =>
        problem.Create<Kernel, Lanes32>(new(graph));
}
