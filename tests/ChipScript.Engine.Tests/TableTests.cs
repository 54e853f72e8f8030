namespace ChipScript.Engine.Tests;

/// <summary>The table of refuted classes may forget, but it must never say more than it was told.</summary>
public class TableTests
{
    [Theory]
    [InlineData(1 << 13)]
    [InlineData(1 << 20)]
    public void A_table_that_grows_or_is_full_knows_no_more_than_a_dictionary(int memory)
    {
        var random = new Random(memory);
        using var table = new ClassTable(9, memory);
        Dictionary<string, long> earliest = [];
        int hits = 0;
        for (int i = 0; i < 40_000; i++)
        {
            // Many keys differ in a single byte.
            var key = new byte[9];
            key[random.Next(key.Length)] = (byte)random.Next(256);
            key[random.Next(key.Length)] = (byte)random.Next(2);
            long task = random.Next(100), known = earliest.GetValueOrDefault(Convert.ToHexString(key), long.MaxValue);
            if (table.Contains(key, task, out _))
            {
                Assert.InRange(known, 0, task);
                hits++;
            }

            table.Add(key, task, worth: random.Next(1, 300));
            earliest[Convert.ToHexString(key)] = Math.Min(known, task);
        }

        Assert.InRange(hits, 100, 40_000);
    }

    [Fact]
    public void A_refuted_class_stands_only_for_its_images_and_only_from_its_task_on() =>
        Samples.ForAll(300, random => Samples.WithTwins(random, 3, 2), (graph, random) =>
    {
        var kernel = new SparseKernel(graph);
        using var table = new ClassTable(graph.VertexCount, 1 << 20);
        var known = new KnownClasses<SparseKernel, WideChips>(
            kernel, table, Automorphisms.Of(graph, 0, 2000), TwinVertices.Of(graph));
        var refuted = Divisor.Random(graph, random.Next(1, 5), random.Next());
        var normal = kernel.From(refuted.Chips);
        Assert.False(known.Contains(ref normal, task: 1, out _));
        known.Add(normal, task: 1, worth: 1, images: random.Next(2) * 100);
        Assert.True(IsKnown(refuted.Array(), task: 1));

        var slow = new Slow(graph);
        long[][] images = [.. Symmetries(graph, []).Select(image => Array.ConvertAll(image, v => refuted[v]))];
        foreach (long[] chips in slow.Effective(refuted.Degree).Concat(slow.Effective(refuted.Degree - 1)))
        {
            Assert.False(IsKnown(chips, task: 0));
            Assert.True(!IsKnown(chips, task: 1) || images.Any(image => slow.AreEquivalent(image, chips)));
        }

        bool IsKnown(long[] counts, long task)
        {
            var chips = kernel.From(counts);
            return known.Contains(ref chips, task, out _);
        }
    });

    /// <summary>Every automorphism that begins with the given images.</summary>
    private static IEnumerable<int[]> Symmetries(Graph graph, int[] start) => start.Length == graph.VertexCount
        ? [start]
        : Enumerable.Range(0, graph.VertexCount).Except(start)
            .Where(next => start.Index().All(earlier =>
                graph.Multiplicity(earlier.Index, start.Length) == graph.Multiplicity(earlier.Item, next)))
            .SelectMany(next => Symmetries(graph, [.. start, next]));
}
