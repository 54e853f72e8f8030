using System.Numerics;
using ChipScript.Engine.Arithmetic;
using ChipScript.Engine.Divisors.Reduction;
using ChipScript.Engine.Graphs;

namespace ChipScript.Engine.Groups;

/// <summary>
/// Linear equivalence on any directed graph. Outside the closed components only one script can make two divisors agree.
/// What it leaves must then be cleared within each closed component.
/// </summary>
internal sealed class DirectedEquivalence
{
    private readonly Graph graph;
    private readonly StrongComponents components;
    private readonly BigInteger[] difference;
    private readonly BigInteger[] script;

    private DirectedEquivalence(Divisor from, Divisor to)
    {
        graph = from.Graph;
        components = graph.Digraph.Components;
        difference = [.. from.Aligned(to).Select((chips, v) => (BigInteger)from[v] - chips)];
        script = new BigInteger[difference.Length];
    }

    public static bool Holds(Divisor from, Divisor to) => new DirectedEquivalence(from, to).Solve(wantsScript: false);

    public static FiringScript? Script(Divisor from, Divisor to)
    {
        var problem = new DirectedEquivalence(from, to);
        return problem.Solve(wantsScript: true)
            ? new FiringScript(from.Graph, problem.script.Select(count => (long)count))
            : null;
    }

    /// <summary>
    /// The least positive multiple of a divisor of degree 0 that is principal. The classes of such divisors are the
    /// sandpile group of any sink, modulo the one move that it lacks: the sink's own.
    /// </summary>
    public static BigInteger Order(Divisor divisor)
    {
        var graph = divisor.Graph;
        if (graph.Digraph.Components.Closed is [var first, var second, ..])
        {
            throw new ChipFiringException("the order needs a vertex that every vertex reaches, but no paths of arcs "
                + $"from {graph.Show(first[0])} and from {graph.Show(second[0])} meet");
        }

        int q = graph.Digraph.Components.PossibleSinks[0];
        return Jacobian.Of(graph, q).OrderModulo(divisor, Divisor.Zero(graph).Borrow(q));
    }

    /// <summary>
    /// How often vertex 0 of a strongly connected graph must fire, for the others to clear these chips. Unless as many
    /// arcs enter each vertex as leave it, they may be unable to imitate one firing of it.
    /// </summary>
    private static BigInteger? FiringsOfFirst(Graph part, BigInteger[] chips)
    {
        if (!chips.Aggregate(BigInteger.Add).IsZero)
            return null;
        var wanted = Class(Reducer.Superstable<BigInteger>(part, chips, 0));
        if (!wanted.Support.Any())
            return 0;
        var firing = Divisor.Zero(part).Borrow(0).Reduced(0);
        if (!firing.Support.Any())
            return null;

        // The solutions so far are count, and count plus the multiples of step.
        var group = Jacobian.Of(part, 0);
        BigInteger count = 0, step = 1;
        foreach (var (goal, each, order) in group.Coordinates(wanted)
            .Zip(group.Coordinates(firing), group.InvariantFactors))
        {
            var (gcd, _, inverse) = IntegerMatrices.Bezout(order, step * each % order);
            var steps = BigInteger.DivRem(goal - (count * each), gcd, out var remainder);
            if (!remainder.IsZero)
                return null;
            count += step * steps * inverse;
            step *= order / BigInteger.Abs(gcd);
            count %= step;
        }

        return BigInteger.MinMagnitude(count, count - (count.Sign * step));

        Divisor Class(long[] configuration) => new Divisor(configuration, part).Plus(0, -configuration.Sum());
    }

    private bool Solve(bool wantsScript)
    {
        int[] open = components.OpenVertices;
        if (open.Length > 0 && !TryClear(open, components.WithDrain(open), sink: open.Length))
            return false;
        foreach (int[] component in components.Closed)
        {
            var part = components.Alone(component);
            if (FiringsOfFirst(part, Array.ConvertAll(component, v => difference[v])) is not { } count)
                return false;
            if (!wantsScript)
                continue;
            Fire(component[0], count);
            TryClear(component, part, sink: 0);
            StartFromZero(component, part);
        }

        return true;
    }

    private bool TryClear(int[] vertices, Graph part, int sink)
    {
        var chips = new BigInteger[part.VertexCount];
        foreach (var (i, v) in vertices.Index())
            chips[i] = difference[v];
        var (left, firings) = Reducer.WithScript<BigInteger>(part, chips, sink);
        foreach (var (i, v) in vertices.Index())
            Fire(v, firings[i]);
        return !left.AsSpan().ContainsAnyExcept(0);
    }

    /// <summary>
    /// Where firing everything changes nothing, the least entry is made 0, as on an undirected graph.
    /// </summary>
    private void StartFromZero(int[] component, Graph part)
    {
        if (!part.Digraph.IsBalanced)
            return;
        var least = component.Min(v => script[v]);
        foreach (int v in component)
            script[v] -= least;
    }

    private void Fire(int v, BigInteger times)
    {
        script[v] += times;
        foreach (var (_, head, multiplicity) in graph.Digraph.ArcsFrom(v))
        {
            difference[v] -= times * multiplicity;
            difference[head] += times * multiplicity;
        }
    }
}
