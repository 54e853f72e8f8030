namespace ChipScript.Engine.Tests;

public class DynamicsTests
{
    [Fact]
    public void Weierstrass_gaps_and_points_agree_with_the_twin() => Samples.ForAll(150, 5, (graph, random) =>
    {
        var slow = new Slow(graph);
        var divisor = Samples.Divisor(graph, random, -1, 2);
        int[] vertices = [.. Enumerable.Range(0, graph.VertexCount)];
        long[][] gaps = Array.ConvertAll(vertices, v => Enumerable.Range(1, (int)Math.Max(0, divisor.Degree + 1))
            .Where(k => slow.Rank(divisor.Plus(v, -k).Array()) < slow.Rank(divisor.Plus(v, 1 - k).Array()))
            .Select(k => (long)k).ToArray());
        Assert.All(vertices, v => Assert.Equal(gaps[v], divisor.WeierstrassGaps(v)));
        Assert.Equal(vertices.Where(v => gaps[v].LastOrDefault() != gaps[v].Length), divisor.WeierstrassPoints());
    });

    [Fact]
    public void Recurrents_are_the_stable_configurations_that_firing_the_sink_brings_back() =>
        Samples.ForAll(60, 4, (graph, random) =>
        {
            int q = random.Next(graph.VertexCount);
            IEnumerable<Divisor> stable = [Divisor.Zero(graph)];
            foreach (int v in Enumerable.Range(0, graph.VertexCount).Where(v => v != q))
                stable = stable.SelectMany(
                    some => Enumerable.Range(0, (int)graph.Valence(v)).Select(chips => some.Plus(v, chips)));
            var slow = new Slow(graph);
            Assert.Equal(
                stable.Where(one => slow.Stabilize(one.Fire(q).Array(), q).Chips.SequenceEqual(one.Array())),
                graph.Recurrents(q));
        });

    [Fact]
    public void Parallel_firing_agrees_with_a_list_of_all_positions() => Samples.ForAll(300, 8, (graph, random) =>
    {
        var position = Samples.Divisor(graph, random, -1, random.Next(1, 12));
        List<Divisor> seen = [];
        for (; !seen.Contains(position); position = position.Fire([.. Ready(position)]))
            seen.Add(position);
        Assert.Equal(
            new FiringCycle(seen.IndexOf(position), seen.Count - seen.IndexOf(position)),
            seen[0].ParallelFiring());

        IEnumerable<int> Ready(Divisor chips) =>
            Enumerable.Range(0, graph.VertexCount).Where(v => chips[v] >= graph.Valence(v));
    });
}
