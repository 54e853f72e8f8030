using System.Numerics;
using System.Runtime.CompilerServices;
using ChipScript.Engine.Arithmetic;
using ChipScript.Engine.Divisors;
using ChipScript.Engine.Divisors.Reduction;
using ChipScript.Engine.Divisors.Sand;
using ChipScript.Engine.Groups;

namespace ChipScript.Engine;

/// <summary>
/// The group of degree-zero divisor classes of a connected graph, as a product of cyclic groups. For a directed graph
/// it is the sandpile group: the classes under the moves of all vertices but a sink.
/// </summary>
public sealed class Jacobian
{
    private const int FewVertices = 20;
    private const int FewCycles = 128;
    private const int ThinWidth = 8;

    private static readonly ConditionalWeakTable<Graph, Jacobian> Known = [];
    private static readonly ConditionalWeakTable<DirectedSandpile, Jacobian> KnownWithSink = [];

    private readonly Graph graph;
    private readonly int? sink;

    private Jacobian(Graph graph)
    {
        this.graph = graph.RequireConnected();
        Order = CountTrees();
    }

    private Jacobian(Graph graph, int sink)
    {
        this.graph = graph;
        this.sink = sink;
        Order = CountTrees(DirectedSandpile.Of(graph, sink), sink);
    }

    /// <summary>
    /// The number of classes, which is the number of spanning trees, or of those directed into the sink.
    /// </summary>
    public BigInteger Order { get; }

    /// <summary>The orders of the cyclic factors: all above 1, each dividing the next.</summary>
    public IReadOnlyList<BigInteger> InvariantFactors => [.. Factors.Select(i => Smith.Diagonal[i])];

    /// <summary>
    /// A divisor of degree zero that generates each cyclic factor, reduced at the sink or the first vertex.
    /// </summary>
    public IReadOnlyList<Divisor> Generators => field ??= [.. Factors.Select(Generator)];

    private Presentation Presentation => field ??= Presentation.ByNames(graph, sink);

    private SmithForm Smith => field ??= new SmithForm(Presentation.Relations, Order);

    private IEnumerable<int> Factors => Enumerable.Range(0, Smith.Diagonal.Length).Where(i => Smith.Diagonal[i] > 1);

    /// <summary>The Jacobian of a connected graph.</summary>
    public static Jacobian Of(Graph graph) => Known.GetValue(graph, g => new Jacobian(g));

    /// <summary>The sandpile group with a sink, which matters only if the graph is directed.</summary>
    public static Jacobian Of(Graph graph, int q) => graph.RequireSink(q).IsDirected
        ? KnownWithSink.GetValue(DirectedSandpile.Of(graph, q), _ => new Jacobian(graph, q))
        : Of(graph);

    /// <summary>The Abel-Jacobi map: the multiple of each generator in the class of a divisor of degree zero.</summary>
    public IReadOnlyList<BigInteger> Coordinates(Divisor divisor)
    {
        if (divisor.ExactDegree != 0)
            throw new ChipFiringException(
                $"the Jacobian holds divisors of degree 0, but this one has degree {divisor.ExactDegree}");
        return CoordinatesOf(ChipsOf(divisor));
    }

    /// <summary>The least positive multiple of a divisor of degree zero that is principal.</summary>
    public BigInteger OrderOf(Divisor divisor) => OrderAt(Coordinates(divisor));

    /// <summary>The order of a configuration of any degree. On a directed graph, q must be the sink.</summary>
    internal BigInteger OrderOfConfiguration(Divisor divisor, int q)
    {
        var chips = ChipsOf(divisor);
        chips[q] -= divisor.ExactDegree;
        return OrderAt(CoordinatesOf(chips));
    }

    /// <summary>The least positive multiple of one class that is a multiple of another.</summary>
    internal BigInteger OrderModulo(Divisor divisor, Divisor other)
    {
        // The pairs (k, m) with k*divisor + m*other = 0 in the factors so far have the basis (order, shift), (0, step).
        BigInteger order = 1, shift = 0, step = 1;
        foreach (var (mine, theirs, factor) in Coordinates(divisor).Zip(Coordinates(other), InvariantFactors))
        {
            var (reach, _, inverse) = IntegerMatrices.Bezout(factor, step * theirs % factor);
            var left = (order * mine) + (shift * theirs);
            var times = BigInteger.Abs(reach) / BigInteger.GreatestCommonDivisor(left, reach);
            order *= times;
            shift = (shift * times) - (step * inverse * (left * times / reach));
            step *= factor / BigInteger.Abs(reach);
            shift %= step;
        }

        return order;
    }

    /// <summary>The determinant of the reduced Laplacian, which has a block for each strong component.</summary>
    private static BigInteger CountTrees(DirectedSandpile sandpile, int q)
    {
        if (sandpile.Symmetric is { } symmetric)
            return Of(symmetric).Order;
        var components = sandpile.Arcs.Components;
        var count = BigInteger.One;
        foreach (int[] component in components.All.Where(component => component[0] != q))
        {
            Cancellation.Check();
            count *= component is [var v]
                ? sandpile.Arcs.Loss[v]
                : Presentation.ByNames(components.WithDrain(component), sink: component.Length).Order();
        }

        return count;
    }

    private BigInteger[] ChipsOf(Divisor divisor) =>
        Array.ConvertAll(graph.Align(divisor.Graph, divisor.Chips.ToArray()), count => (BigInteger)count);

    private BigInteger[] CoordinatesOf(BigInteger[] chips)
    {
        foreach (var (vertex, value) in Presentation.Substitutions)
        {
            var count = chips[vertex] % Order;
            foreach (var (other, factor) in count.IsZero ? [] : value)
                chips[other] += count * factor;
        }

        return [.. Factors.Select(i =>
        {
            var sum = Presentation.Generators.Select((v, old) => chips[v] * Smith.OldInNew[old][i])
                .Aggregate(BigInteger.Add) % Smith.Diagonal[i];
            return sum < 0 ? sum + Smith.Diagonal[i] : sum;
        })];
    }

    private BigInteger OrderAt(IReadOnlyList<BigInteger> coordinates) => coordinates
        .Zip(InvariantFactors, (coordinate, factor) => factor / BigInteger.GreatestCommonDivisor(coordinate, factor))
        .Aggregate(BigInteger.One, (lcm, order) => lcm / BigInteger.GreatestCommonDivisor(lcm, order) * order);

    /// <summary>Where few relations remain, whole numbers are quicker than many remainders.</summary>
    private BigInteger CountTrees()
    {
        if (graph.VertexCount <= FewVertices || (graph.IsSimple && graph.Genus <= FewCycles))
            return Presentation.Order();
        var determinant = new SparseDeterminant(graph);
        return graph.IsSimple && determinant.Width <= ThinWidth ? Presentation.Order() : determinant.Value();
    }

    private Divisor Generator(int factor)
    {
        var large = new BigInteger[graph.VertexCount];
        foreach (var (old, vertex) in Presentation.Generators.Index())
            large[Presentation.Sink] -= large[vertex] = Smith.NewInOld[factor][old] % Smith.Diagonal[^1];
        long[] chips = Reducer.Superstable<BigInteger>(graph, large, sink ?? 0);
        chips[sink ?? 0] = -chips.Sum();
        return new Divisor(chips, graph);
    }
}
