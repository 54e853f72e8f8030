using System.Collections;

namespace ChipScript.Language.Runtime;

/// <summary>Multiples of vertices, divisors and scripts, to be added up once their graph is known.</summary>
internal sealed class FormalSum : IEnumerable<(BigInteger Coefficient, object Term)>
{
    private readonly List<(BigInteger Coefficient, object Term)> terms = [];

    public IReadOnlyList<(BigInteger Coefficient, object Term)> Terms => terms;

    /// <summary>The graph of the first divisor or script, or failing that of the first vertex that has one.</summary>
    public Graph Graph =>
        Values.GraphOf(terms.Find(term => term.Term is not Vertex).Term)
        ?? Values.GraphOf(terms.Find(term => term.Term is Vertex { Graph: not null }).Term)
        ?? throw new ScriptError("these vertices do not say which graph they are in",
            "add `on G`; for a list of ints, write `[1, 2]` and not `{1, 2}`");

    public void Add(BigInteger coefficient, object term)
    {
        if (term is FormalSum inner)
            terms.AddRange(inner.terms.Select(part => (Ops.Multiply(coefficient, part.Coefficient), part.Term)));
        else
            terms.Add((coefficient, term));
    }

    /// <summary>The counts in a graph's order. Only the total has to fit in 64 bits.</summary>
    public long[] CountsOn(Graph graph)
    {
        var total = new Int128[graph.VertexCount];
        foreach (var (coefficient, term) in terms)
        {
            if (term is Vertex vertex)
            {
                ref var entry = ref total[vertex.In(graph)];
                entry = checked(entry + (Int128)coefficient);
                continue;
            }

            long[] counts = Values.CountsOn(graph, term);
            Int128? factor = null;
            for (int v = 0; v < total.Length; v++)
            {
                if (counts[v] != 0)
                    total[v] = checked(total[v] + ((factor ??= (Int128)coefficient) * counts[v]));
            }
        }

        return Array.ConvertAll(total, count => checked((long)count));
    }

    /// <summary>
    /// The sum with each divisor or script on another graph replaced by its vertices, to be found by name.
    /// </summary>
    public FormalSum CarriedTo(Graph graph)
    {
        if (terms.TrueForAll(term => term.Term is Vertex))
            return this;
        var carried = new FormalSum();
        foreach (var (coefficient, term) in terms)
        {
            if (term is Vertex || ReferenceEquals(Values.GraphOf(term), graph))
                carried.Add(coefficient, term);
            else
                carried.Add(coefficient, ByName(term, graph));
        }

        return carried;
    }

    /// <summary>The sum as a value of the same kind, and on the same graph, as another.</summary>
    public object Like(object other) =>
        other is Divisor divisor ? Ops.ToDivisor(divisor.Graph, this) : Ops.ToScript(((FiringScript)other).Graph, this);

    public IEnumerator<(BigInteger Coefficient, object Term)> GetEnumerator() => terms.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static object ByName(object value, Graph target)
    {
        long[] counts = Carrying.ByName(Values.GraphOf(value)!, Values.CountsOf(value), target, value is FiringScript);
        return Values.OfCounts(target, counts, value is FiringScript);
    }
}
