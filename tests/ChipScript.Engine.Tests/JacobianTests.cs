using System.Numerics;

namespace ChipScript.Engine.Tests;

public class JacobianTests
{
    [Fact]
    public void The_order_counts_superstables_and_spanning_trees() => Samples.ForAll(500, 5, (graph, random) =>
    {
        int q = random.Next(graph.VertexCount);
        var (slow, jacobian, superstables) = (new Slow(graph), Jacobian.Of(graph), graph.SuperstableConfigurations(q));
        Assert.Equal(slow.SpanningTrees(), jacobian.Order);
        Assert.Equal(jacobian.Order, jacobian.InvariantFactors.Aggregate(BigInteger.One, BigInteger.Multiply));
        Assert.Equal(jacobian.Order,
            superstables.Distinct().Count(divisor => divisor[q] == 0 && slow.IsReduced(divisor.Array(), q)));
        Assert.All(jacobian.InvariantFactors.Zip(jacobian.InvariantFactors.Skip(1)), pair =>
            Assert.Equal(0, pair.Second % pair.First));

        // One class for each superstable, so distinct coordinates show that exactly the principal divisors go to zero.
        Assert.Equal(jacobian.Order,
            superstables.Select(divisor => string.Join(' ', jacobian.Coordinates(divisor.Plus(q, -divisor.Degree))))
                .Distinct().Count());
    });

    [Fact]
    public void Abel_Jacobi_is_a_homomorphism_with_the_generators_as_unit_vectors() =>
        Samples.ForAll(600, 10, (graph, random) =>
    {
        var jacobian = Jacobian.Of(graph);
        var factors = jacobian.InvariantFactors;
        var (a, b) = (OfDegreeZero(), OfDegreeZero());
        Assert.Equal(
            jacobian.Coordinates(a).Zip(jacobian.Coordinates(b), factors).Select(x => (x.First + x.Second) % x.Third),
            jacobian.Coordinates(a + b));
        Assert.All(jacobian.Coordinates(Samples.Script(graph, random).Principal), coordinate =>
            Assert.Equal(0, coordinate));
        foreach (var (i, generator) in jacobian.Generators.Index())
            Assert.Equal(factors.Select((_, j) => i == j ? BigInteger.One : 0), jacobian.Coordinates(generator));
        Assert.Equal(jacobian.Coordinates(a),
            Jacobian.Of(graph.Induced(Samples.Permutation(graph.VertexCount, random))).Coordinates(a));
        if (jacobian.Order < 300)
            Assert.Equal(
                Enumerable.Range(1, 300).First(k => new Slow(graph).IsWinnable((k * a).Array())), jacobian.OrderOf(a));

        Divisor OfDegreeZero() => Divisor.Random(graph, 9, random.Next()) - Divisor.Random(graph, 9, random.Next());
    });

    [Fact]
    public void Large_groups_are_exact()
    {
        Assert.Equal(Enumerable.Repeat(new BigInteger(50), 48), Jacobian.Of(Families.Complete(50)).InvariantFactors);
        var grid = Jacobian.Of(Families.Grid(8, 8));
        Assert.Equal(BigInteger.Parse("126231322912498539682594816"), grid.Order);
        Assert.Equal(grid.InvariantFactors, grid.Generators.Select(grid.OrderOf));
    }

    [Fact]
    public void Maximal_superstables_match_acyclic_orientations_with_one_source() =>
        Samples.ForAll(400, 5, (graph, random) =>
    {
        int q = random.Next(graph.VertexCount);
        Edge[] edges = [.. graph.Edges];
        var expected = Enumerable.Range(0, 1 << edges.Length)
            .Select(bits => new Orientation(
                graph, edges.Select((edge, i) => ((bits >> i) & 1) == 0 ? (edge.From, edge.To) : (edge.To, edge.From))))
            .Where(orientation => orientation.IsAcyclic && orientation.Sources.SequenceEqual([q]));
        var (orientations, maximal) = (graph.AcyclicOrientations(q), graph.MaximalSuperstables(q));
        Assert.Equal(expected.Select(o => o.ToString()).Order(), orientations.Select(o => o.ToString()).Order());
        Assert.Equal(orientations.Select(orientation => orientation.ToDivisor().Plus(q)), maximal);
        Assert.Equal(graph.SuperstableConfigurations(q).Where(divisor => divisor.IsMaximalSuperstable(q)).ToHashSet(),
            [.. maximal]);
    });

    [Fact]
    public void Parking_functions_are_those_that_park()
    {
        var all = Enumerable.Range(0, 256)
            .Select(code => Enumerable.Range(0, 4).Select(place => 1L + ((code >> (6 - (2 * place))) & 3)).ToArray());
        Assert.Equal(all.Where(Superstables.IsParkingFunction),
            Superstables.ParkingFunctions(4).Select(function => function.ToArray()));
        Assert.Equal(125, Superstables.ParkingFunctions(4).Count);
    }

    [Fact]
    public void Too_many_are_refused_with_the_cause() =>
        Assert.Contains("spanning tree",
            Assert.Throws<ChipFiringException>(() => Families.Complete(30).SuperstableConfigurations()).Message);
}
