namespace ChipScript.Engine;

public sealed partial class Graph
{
    private int hash;

    /// <summary>Whether two graphs have the same vertex names and edges, in any order.</summary>
    public static bool operator ==(Graph? left, Graph? right) => Equals(left, right);

    /// <summary>Whether two graphs differ in a vertex name or an edge.</summary>
    public static bool operator !=(Graph? left, Graph? right) => !Equals(left, right);

    /// <summary>
    /// Whether the other graph has the same vertex names and edges, in any order. An edge is two arcs.
    /// </summary>
    public bool Equals(Graph? other) =>
        ReferenceEquals(this, other) || (other is not null && PositionsIn(other) is not null);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Graph);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        if (hash == 0 && IsDirected)
            hash = Undirected().GetHashCode();
        if (hash == 0 && !IsDirected)
        {
            int[] byName = [.. Names.Select(name => name.GetHashCode())];
            hash = Edges.Aggregate(
                byName.Aggregate(1, (sum, name) => sum + name),
                (sum, edge) => sum + HashCode.Combine(byName[edge.From] + byName[edge.To], edge.Multiplicity));
        }

        return hash;
    }

    /// <summary>The position in an equal graph of each vertex of this one; null if the graphs differ.</summary>
    internal int[]? PositionsIn(Graph other)
    {
        bool byArcs = IsDirected || other.IsDirected;
        if (VertexCount != other.VertexCount || (byArcs ? ArcCount != other.ArcCount : EdgeCount != other.EdgeCount))
            return null;
        int[] there = names is null && other.names is null
            ? [.. Enumerable.Range(0, VertexCount)]
            : [.. Names.Select(other.Find)];
        bool equal = !there.Contains(-1)
            && (byArcs ? Arcs : Edges)
            .All(edge => other.Multiplicity(there[edge.From], there[edge.To]) == edge.Multiplicity);
        return equal ? there : null;
    }

    /// <summary>Counts given in the order of an equal graph, put into this graph's order.</summary>
    internal long[] Align(Graph other, long[] counts)
    {
        if (ReferenceEquals(this, other))
            return counts;
        int[] there = PositionsIn(other) ?? throw new ChipFiringException(
            $"these live on different graphs: {DifferenceFrom(other)}");
        return Array.ConvertAll(there, v => counts[v]);
    }

    private string DifferenceFrom(Graph other)
    {
        if (Names.Concat(other.Names).FirstOrDefault(name => Find(name) < 0 || other.Find(name) < 0) is { } lone)
            return $"only one has a vertex {Notation.Name(lone)}";
        var (u, v) = NamedPairs(this).Concat(NamedPairs(other))
            .First(pair => Between(this, pair) != Between(other, pair));
        string links = IsDirected || other.IsDirected
            ? $"arcs from {Notation.Name(u)} to {Notation.Name(v)}"
            : $"edges between {Notation.Name(u)} and {Notation.Name(v)}";
        return $"one has {Between(this, (u, v))} and the other {Between(other, (u, v))} {links}";

        static IEnumerable<(string, string)> NamedPairs(Graph g) =>
            g.Arcs.Select(edge => (g.NameOf(edge.From), g.NameOf(edge.To)));
        static long Between(Graph g, (string U, string V) pair) => g.Multiplicity(g.Find(pair.U), g.Find(pair.V));
    }
}
