namespace ChipScript.Engine.Tests;

public class LargeReductionTests
{
    [Fact]
    public void Guessed_scripts_end_at_the_reduced_divisor() => Samples.ForAll(1500, 7, (graph, random) =>
    {
        int q = random.Next(graph.VertexCount);
        var divisor = AnyChips(graph, random);
        Assert.True(new Slow(graph).IsReduced(ReducedByGuesses(divisor, q).Array(), q));
    });

    [Fact]
    public void Extra_sinks_end_at_a_divisor_that_the_plain_fire_burns() => Samples.ForAll(300, 7, (shape, random) =>
    {
        var graph = random.Next(2) == 0
            ? shape.Subdivide(random.Next(2, 6))
            : shape.Product(Families.Path(random.Next(2, 20)));
        int q = random.Next(graph.VertexCount);
        var divisor = AnyChips(graph, random);
        Assert.True(ReducedByGuesses(divisor, q).IsReduced(q));
    });

    [Fact]
    public void A_long_cycle_adds_up_the_places_of_its_chips()
    {
        const int Length = 5000;
        var random = new Random(1);
        int[] place = Samples.Permutation(Length, random);
        var cycle = Families.Cycle(Length).Induced(place);
        var divisor = Samples.Divisor(cycle, random, -1_000_000_000, 1_000_000_000);
        long moment = place.Index().Sum(vertex => divisor[vertex.Index] * (vertex.Item - place[0]) % Length);
        int holder = Array.IndexOf(place, (int)((((moment + place[0]) % Length) + Length) % Length));
        var expected = Divisor.Zero(cycle).Plus(0, divisor.Degree - 1).Plus(holder);
        Assert.Equal((expected, expected), (divisor.Reduced(), divisor.Fire(divisor.ReducingScript())));
    }

    [Fact]
    public void The_identity_of_a_large_grid_is_recurrent_and_principal()
    {
        var zero = Divisor.Zero(Families.SandpileGrid(110, 100));
        var identity = zero.Graph.SandpileIdentity();
        var principal = identity.Plus(0, -identity.Degree);
        Assert.True(identity.IsRecurrent());
        Assert.Equal(zero, principal.Fire(principal.ReducingScript()));
    }

    private static Divisor AnyChips(Graph graph, Random random)
    {
        long size = (long)Math.Pow(10, random.Next(13));
        return Samples.Divisor(graph, random, -size, size);
    }

    private static Divisor ReducedByGuesses(Divisor divisor, int q)
    {
        var (chips, script) = MultiscaleReducer.Reduce(divisor.Graph, divisor.Chips, q)!.Value;
        var fired = divisor.Fire(new FiringScript(divisor.Graph, script.Select(count => (long)count)));
        Assert.Equal(chips, fired.Plus(q, -fired[q]).Array());
        Assert.Equal(0, script[q]);
        return fired;
    }
}
