namespace ChipScript.Engine.Tests;

/// <summary>The kernels at their limits: the last lane of a register, and the most chips that fit a byte.</summary>
public class KernelTests
{
    private static readonly SearchOptions OneThread = new() { Threads = 1 };

    [Fact]
    public void Lanes_of_every_width_compute_as_single_numbers_do()
    {
        AssertComputes<Lanes16, Set64>(16);
        AssertComputes<Lanes32, Set64>(32);
        AssertComputes<Lanes64, Set64>(64);
        AssertComputes<Lanes128, Set128>(128);
        AssertComputes<Lanes256, Set256>(256);
    }

    /// <summary>Leaves change no gonality, and the bare search does not contract them.</summary>
    [Theory]
    [InlineData(16)]
    [InlineData(32)]
    [InlineData(64)]
    [InlineData(128)]
    [InlineData(256)]
    public void Graphs_that_fill_a_kernel_or_just_outgrow_it_have_the_gonality_of_their_core(int lanes) =>
        Samples.ForAll(60, 6, (shape, random) =>
    {
        var core = Graph.FromEdges(shape.VertexCount, shape.Edges.Select(edge =>
            edge.Multiplicity > 2 ? edge with { Multiplicity = 100 } : edge));
        int n = lanes + random.Next(2), leaves = n - core.VertexCount, stem = random.Next(core.VertexCount);

        // The core lies in the last lanes.
        var graph = Graph.FromEdges(n, [
            .. core.Edges.Select(edge => edge with { From = leaves + edge.From, To = leaves + edge.To }),
            .. Enumerable.Range(0, leaves).Select(v => new Edge(v, leaves + stem))]);

        var slow = new Slow(core);
        long gonality = slow.Gonality(1);
        var searcher = new GonalitySearcher(graph, 1, OneThread);
        long[]? found = searcher.Decide(gonality, threads: 1);
        Assert.NotNull(found);
        Assert.True(slow.HasRank(new Divisor(core, found[leaves..]).Plus(stem, found[..leaves].Sum()).Array(), 1));
        Assert.Null(gonality > 1 ? searcher.Decide(gonality - 1, threads: 1) : null);
    });

    [Theory]
    [InlineData(PackedKernel.MaxDegree)]
    [InlineData(byte.MaxValue)]
    public void Ranks_are_right_where_chips_and_edges_outgrow_a_byte(int limit) =>
        Samples.ForAll(150, 4, (shape, random) =>
    {
        var graph = Graph.FromEdges(shape.VertexCount, shape.Edges.Select(edge =>
            edge with { Multiplicity = limit + random.Next(-1, 4) }));
        var divisor = Divisor.Random(graph, random.Next(2) * random.Next(8), random.Next());
        divisor = divisor.Plus(random.Next(graph.VertexCount), limit + random.Next(-1, 3) - divisor.Degree);
        Assert.Equal(new Slow(graph).Rank(divisor.Array()), divisor.Rank(OneThread));
    });

    [Fact]
    public void A_search_that_climbs_past_a_byte_changes_its_kernel()
    {
        var graph = Families.Banana(PackedKernel.MaxDegree + 3);
        var searcher = new GonalitySearcher(graph, 1, OneThread);
        for (long degree = PackedKernel.MaxDegree; degree <= PackedKernel.MaxDegree + 4; degree++)
        {
            long[]? added = searcher.SolverFor(degree).Decide([degree, 0], budget: 0, threads: 1);
            Assert.Equal(new Slow(graph).HasRank([degree, 0], 1), added is not null);
        }
    }

    [Fact]
    public void Divisors_of_one_degree_have_different_keys()
    {
        var graph = Families.Banana(2);
        var kernel = new SparseKernel(graph);
        Assert.All<long>([255, 256, 257, 1 << 16], degree => Assert.Distinct(new Slow(graph).Effective(degree)
            .Select(chips => Convert.ToHexString(kernel.Key(kernel.From(chips))))));
    }

    /// <summary>The searches take a vertex to be reachable with as many chips as the peak has there.</summary>
    [Fact]
    public void A_peak_claims_no_more_chips_than_a_vertex_can_get() => Samples.ForAll(500, 7, (graph, random) =>
    {
        long[] chips = Samples.Divisor(graph, random, 0, 3).Array();
        AssertPeakIsReachable<PackedKernel<Lanes16, Set64>, Lanes16>(new(graph), chips);
        AssertPeakIsReachable<SparseKernel, WideChips>(new(graph), chips);
    });

    private static void AssertPeakIsReachable<TKernel, TChips>(TKernel kernel, long[] start)
        where TKernel : struct, IKernel<TChips>
        where TChips : struct
    {
        var slow = new Slow(kernel.Graph);
        var (chips, peak) = (kernel.From(start), kernel.From(start));
        for (int v = 0; v < start.Length; v++)
            Assert.Equal(CanGet(v, 1), kernel.Reach(ref chips, v, ref peak));
        for (int v = 0; v < start.Length; v++)
            Assert.True(CanGet(v, kernel.Get(peak, v)));

        bool CanGet(int v, long count) => slow.IsWinnable(new Divisor(kernel.Graph, start).Plus(v, -count).Array());
    }

    private static void AssertComputes<TLanes, TSet>(int width)
        where TLanes : unmanaged, ILanes<TLanes, TSet>
        where TSet : unmanaged, IVertexSet<TSet>
    {
        var random = new Random(width);
        for (int chosen = 0; chosen < width; chosen++)
        {
            var (left, right) = (RandomLanes(), RandomLanes());
            int sum = 0;
            for (int v = 0; v < width; v++)
            {
                int a = At(left, v), b = At(right, v);
                sum += a;
                Assert.Equal(unchecked((sbyte)(a + b)), At(left + right, v));
                Assert.Equal(Math.Clamp(a - b, sbyte.MinValue, sbyte.MaxValue), At(left - right, v));
                Assert.Equal(Math.Min(a, b), At(TLanes.Min(left, right), v));
                Assert.Equal(Math.Max(a, b), At(TLanes.Max(left, right), v));
                Assert.Equal(a < 0 ? b : a, At(left.WhereNegative(right), v));
                Assert.Equal(v == chosen ? a : 0, At(left.Only(chosen), v));
                Assert.Equal(a, At(TLanes.All(a), chosen));
                Assert.Equal(a >= 0, (left.Negative & TSet.Of(v)).IsEmpty);
            }

            Assert.Equal(unchecked((sbyte)sum), left.Sum);
        }

        static int At(TLanes lanes, int v) => PackedKernel.Lane(ref lanes, v);

        TLanes RandomLanes()
        {
            TLanes lanes = default;
            for (int v = 0; v < width; v++)
                PackedKernel.Lane(ref lanes, v) = (sbyte)random.Next(sbyte.MinValue, sbyte.MaxValue + 1);
            return lanes;
        }
    }
}
