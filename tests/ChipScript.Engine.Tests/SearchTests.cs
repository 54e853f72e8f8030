namespace ChipScript.Engine.Tests;

/// <summary>
/// The tree search itself, without the bounds and heuristics that settle most small graphs before it starts.
/// </summary>
public class SearchTests
{
    [Fact]
    public void The_bare_search_finds_the_gonality_and_refutes_one_less() => Samples.ForAll(2000, 7, (graph, random) =>
        AssertDecides(graph, new Slow(graph).Gonality(1), random));

    [Fact]
    public void It_agrees_with_plain_enumeration_on_deeper_trees() => Samples.ForAll(200, 10, (graph, random) =>
        AssertDecides(graph, Enumerable.Range(1, graph.VertexCount)
            .First(degree => DivisorsByEnumeration(graph, degree).Any()), random));

    [Theory]
    [InlineData(1, 600, 14)]
    [InlineData(2, 150, 8)]
    public void Started_below_a_planted_solution_it_finds_one(int rank, int count, int mostVertices) =>
        Samples.ForAll(count, mostVertices, (graph, random) =>
        {
            var planted = graph.GonalityWitness(rank).Reduced(random.Next(graph.VertexCount));
            long[] start = Array.ConvertAll(planted.Array(), chips => random.NextInt64(chips + 1));
            var problem = new GonalityProblem(graph, rank);
            random.Shuffle(problem.Targets);
            foreach (var options in Samples.Configurations(random).Skip(1))
            {
                long[]? added = NewSolver(graph, planted.Degree, problem, options)
                    .Decide(start, planted.Degree - start.Sum(), options.Threads);
                Assert.True(added is not null && new Slow(graph).HasRank([.. start.Zip(added, (a, b) => a + b)], rank));
            }
        });

    [Fact]
    public void A_solver_answers_rightly_whatever_it_was_asked_before() => Samples.ForAll(300, 8, (graph, random) =>
    {
        long gonality = graph.Gonality();
        var problem = new GonalityProblem(graph, 1);
        var solver = NewSolver(graph, gonality + 6, problem, new SearchOptions());
        for (int question = 0; question < 8; question++)
        {
            // With chips to spare, the leader of a split meets a solution before it hands anything over.
            long degree = Math.Max(1, gonality + (random.Next(4) == 0 ? 6 : random.Next(-2, 2)));
            long[]? added = null;
            if (random.Next(2) == 0)
                solver.Attempt(problem.Root(), degree - 1, 1_000_000, out added);
            else
                added = solver.Decide(problem.Root(), degree - 1, 1, random.Next(2) == 0 ? null : new SearchPart(1, 1));
            Assert.Equal(degree >= gonality, added is not null);
        }
    });

    [Fact]
    public void A_list_that_takes_too_many_steps_loses_no_solution() => Samples.ForAll(300, 9, (graph, random) =>
    {
        AssertSolvesInFewSteps<PackedKernel<Lanes16, Set64>, Lanes16>(new(graph), random.Next(4));
        AssertSolvesInFewSteps<SparseKernel, WideChips>(new(graph), random.Next(4));
    });

    [Fact]
    public void It_meets_every_optimal_class() => Samples.ForAll(300, 9, (graph, random) =>
    {
        long gonality = graph.Gonality();
        var options = Samples.Configurations(random).ElementAt(random.Next(3));
        Assert.Equal(DivisorsByEnumeration(graph, gonality), graph.DivisorClasses(gonality, 1, options));
    });

    [Fact]
    public void Tasks_that_run_in_the_worst_order_lose_no_solution()
    {
        int lostWithoutNumbers = 0;
        Samples.ForAll(1500, random => Families.Random(12, random.Next(24, 45), random.Next()), (graph, _) =>
        {
            long gonality = graph.Gonality();
            Assert.True(SolvesBackwards(graph, gonality, numbered: true));
            lostWithoutNumbers += SolvesBackwards(graph, gonality, numbered: false) ? 0 : 1;
        });
        Assert.NotEqual(0, lostWithoutNumbers);
    }

    [Fact]
    public void The_parts_of_a_split_together_find_every_lone_solution() => Samples.ForAll(400, 13, (graph, random) =>
    {
        long gonality = graph.Gonality();
        int count = random.Next(2, 6);
        var problem = new GonalityProblem(graph, 1);
        foreach (long degree in (long[])[gonality - 1, gonality])
        {
            // Each part runs with other options, as it might on another machine.
            bool found = degree > 0 && Enumerable.Range(1, count).Any(index =>
            {
                var options = new SearchOptions { MemoryLimit = 1L << random.Next(12, 28) };
                return NewSolver(graph, degree, problem, options)
                    .Decide(problem.Root(), degree - 1, random.Next(1, 4), new SearchPart(index, count)) is not null;
            });
            Assert.Equal(degree == gonality, found);
        }
    });

    [Fact]
    public void One_thread_always_gives_the_same_witness()
    {
        var graph = Families.Random(22, 50, 3);
        Assert.Single(
            Enumerable.Range(0, 4).Select(_ => graph.GonalityWitness(1, new SearchOptions { Threads = 1 })).Distinct());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_stopped_search_reports_what_it_proved(int threads)
    {
        using var stop = new CancellationTokenSource();
        using var watch = Cancellation.Watch(stop.Token);
        var options = new SearchOptions
        {
            Threads = threads,
            OnProgress = progress => stop.CancelAfter(progress.Lower > 18 ? 5 : -1),
        };
        var progress = Assert.Throws<SearchStoppedException>(() => Families.Hypercube(6).Gonality(1, options)).Progress;
        Assert.InRange(progress.Lower, 19, progress.Upper - 1);
        Assert.Equal(progress.Upper, progress.Witness.Degree);
        Assert.True(new Slow(progress.Witness.Graph).HasRank(progress.Witness.Array(), 1));
    }

    [Fact]
    public void A_task_never_trusts_a_later_one()
    {
        using var table = new ClassTable(3, 1 << 20);
        table.Add([1, 2, 3], task: 5, worth: 1);
        Assert.Equal(
            [false, true, true], new long[] { 4, 5, 6 }.Select(task => table.Contains([1, 2, 3], task, out _)));
        Assert.False(table.Contains([1, 2, 4], 9, out _));
    }

    [Fact]
    public void A_table_that_is_done_lets_go_of_its_entries()
    {
        var table = new ClassTable(3, 1 << 20);
        table.Add([1, 2, 3], task: 0, worth: 1);
        table.Dispose();
        Assert.False(table.Contains([1, 2, 3], 0, out _));
    }

    [Fact]
    public void A_full_table_forgets_but_never_invents()
    {
        const int Limit = 1 << 18;
        using var table = new ClassTable(sizeof(int), Limit);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Span<byte> key = stackalloc byte[sizeof(int)];
        for (int i = 0; i < 200_000 && BitConverter.TryWriteBytes(key, 2 * i); i++)
            table.Add(key, 0, 1);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, Limit / 2, Limit);
        Assert.DoesNotContain(
            Enumerable.Range(0, 200_000), i => table.Contains(BitConverter.GetBytes((2 * i) + 1), 0, out _));
        Assert.Contains(Enumerable.Range(0, 200_000), i => table.Contains(BitConverter.GetBytes(2 * i), 0, out _));
    }

    [Fact]
    public void Automorphisms_are_all_found_and_keep_the_edges()
    {
        Assert.Equal(119, Automorphisms.Of(Families.Petersen(), 0, 1_000_000).Count);
        Samples.ForAll(300, 8, (graph, _) => Assert.All(Automorphisms.Of(graph, 0, 500), images =>
            Assert.All(graph.Edges, edge =>
                Assert.Equal(edge.Multiplicity, graph.Multiplicity(images[edge.From], images[edge.To])))));
    }

    /// <summary>A divisor of positive rank reduces to a superstable with a chip to spare, so try them all.</summary>
    private static IEnumerable<Divisor> DivisorsByEnumeration(Graph graph, long degree) =>
        Superstables.UpToDegree(graph, 0, degree - 1)
            .Select(chips => new Divisor(graph, chips).Plus(0, degree - chips.Sum()))
            .Where(divisor => divisor.LosingVertices().Count == 0)
            .OrderBy(divisor => divisor[0]);

    /// <summary>Runs the tasks of a search last first, with one table, as threads might by bad luck.</summary>
    private static bool SolvesBackwards(Graph graph, long degree, bool numbered)
    {
        var problem = new GonalityProblem(graph, 1);
        var leader = problem.Create<PackedKernel<Lanes16, Set64>, Lanes16>(new(graph));
        var worker = problem.Create<PackedKernel<Lanes16, Set64>, Lanes16>(new(graph));
        using var table = new ClassTable(graph.VertexCount, 1 << 20);
        leader.Use(table);
        worker.Use(table);
        Stack<TaskBatch<Lanes16>> tasks = [];
        leader.Start(problem.Root(), degree - 1);
        Outcome outcome;
        for (; (outcome = leader.Run(handOver: degree - 3)) == Outcome.HandedOver; leader.Task += numbered ? 1 : 0)
        {
            tasks.Push(new(0));
            leader.HandOver(tasks.Peek());
        }

        return outcome == Outcome.Solved || tasks.Any(worker.Solves);
    }

    private static void AssertSolvesInFewSteps<TKernel, TChips>(TKernel kernel, int steps)
        where TKernel : struct, IKernel<TChips>
        where TChips : struct
    {
        var problem = new GonalityProblem(kernel.Graph, 1);
        var search = problem.Create<TKernel, TChips>(kernel);
        search.StepLimit = steps;
        search.Start(problem.Root(), kernel.Graph.Gonality() - 1);
        Assert.Equal(Outcome.Solved, search.Run());
    }

    private static Solver NewSolver(Graph graph, long degree, GonalityProblem problem, SearchOptions options)
    {
        var solver = Solver.For(graph, degree, problem, options);
        solver.Symmetries = Automorphisms.Of(graph, problem.Targets[0], 2000);
        return solver;
    }

    private static void AssertDecides(Graph graph, long gonality, Random random)
    {
        var problem = new GonalityProblem(graph, 1);
        foreach (var options in Samples.Configurations(random).Skip(1))
        {
            var solver = NewSolver(graph, gonality, problem, options);
            long[]? added = solver.Decide(problem.Root(), gonality - 1, options.Threads);
            Assert.NotNull(added);
            Assert.True(new Slow(graph).HasRank([.. added.Zip(problem.Root(), (a, b) => a + b)], 1));
            Assert.Null(gonality > 1 ? solver.Decide(problem.Root(), gonality - 2, options.Threads) : null);
        }
    }
}
