using ChipScript.Engine.Divisors;

namespace ChipScript.Engine;

/// <summary>How many times each vertex fires; a negative count borrows. Immutable.</summary>
public sealed class FiringScript : IEquatable<FiringScript>
{
    private readonly long[] firings;

    /// <summary>The script with these counts, in vertex order.</summary>
    public FiringScript(Graph graph, IEnumerable<long> firings)
        : this(Counts.For(graph, firings), graph)
    {
    }

    /// <summary>Takes the array for its own.</summary>
    internal FiringScript(long[] firings, Graph graph) => (this.firings, Graph) = (firings, graph);

    /// <summary>The graph whose vertices fire.</summary>
    public Graph Graph { get; }

    /// <summary>The counts, in vertex order.</summary>
    public ReadOnlySpan<long> Firings => firings;

    /// <summary>The Laplacian applied to the script: what firing it takes away from a divisor.</summary>
    public Divisor Principal =>
        new(Graph, Enumerable.Range(0, firings.Length).Select(v => checked((long)Outflow(Graph, firings, v))));

    /// <summary>The count of the vertex at a position.</summary>
    public long this[int vertex] => firings[vertex];

    /// <summary>The count of a named vertex.</summary>
    public long this[string vertex] => firings[Graph.IndexOf(vertex)];

    /// <summary>One script after the other, in the left operand's vertex order.</summary>
    public static FiringScript operator +(FiringScript left, FiringScript right) => left.Combine(right, 1);

    /// <summary>One script, then the other undone.</summary>
    public static FiringScript operator -(FiringScript left, FiringScript right) => left.Combine(right, -1);

    /// <summary>The script that undoes this one.</summary>
    public static FiringScript operator -(FiringScript script) => -1 * script;

    /// <summary>The script repeated.</summary>
    public static FiringScript operator *(long factor, FiringScript script) =>
        new(Counts.Scale(script.firings, factor), script.Graph);

    /// <summary>Whether the graphs are equal and the counts agree by vertex name.</summary>
    public static bool operator ==(FiringScript? left, FiringScript? right) => Equals(left, right);

    /// <summary>Whether the graphs or the counts differ.</summary>
    public static bool operator !=(FiringScript? left, FiringScript? right) => !Equals(left, right);

    /// <summary>The script that fires the named vertices, and no others. Repeats add up.</summary>
    public static FiringScript Of(Graph graph, params IEnumerable<(string Vertex, long Firings)> firings) =>
        new(Counts.ByName(graph, firings), graph);

    /// <summary>Whether the graphs are equal and the counts agree by vertex name.</summary>
    public bool Equals(FiringScript? other) =>
        other is not null && Counts.Equal(Graph, firings, other.Graph, other.firings);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as FiringScript);

    /// <inheritdoc/>
    public override int GetHashCode() => Counts.Hash(Graph, firings);

    /// <summary>The script as a ChipScript map, without its zeros.</summary>
    public override string ToString() => Notation.Map(Graph, firings);

    /// <summary>The chips that v loses. A 63-bit valence times a 64-bit difference fits in 128 bits.</summary>
    internal static Int128 Outflow(Graph graph, long[] firings, int v)
    {
        if (graph.IsDirected)
            return graph.Digraph.Outflow(firings, v);
        var adjacency = graph.Adjacency;
        Int128 outflow = 0;
        for (int i = adjacency.Start[v]; i < adjacency.Start[v + 1]; i++)
        {
            long other = firings[adjacency.Target[i]];
            if (other != firings[v])
                outflow += ((Int128)firings[v] - other) * adjacency.Weight[i];
        }

        return outflow;
    }

    private FiringScript Combine(FiringScript other, int sign) =>
        new(Counts.Add(firings, Graph.Align(other.Graph, other.firings), sign), Graph);
}
