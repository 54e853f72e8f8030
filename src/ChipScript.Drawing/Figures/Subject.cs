using ChipScript.Formats;

namespace ChipScript.Drawing;

/// <summary>What a value shows, before anything has a place.</summary>
internal sealed class Subject
{
    /// <param name="value">A graph, divisor, script, orientation or <see cref="DharResult"/>.</param>
    public Subject(object value)
    {
        var fire = value as DharResult;
        object shown = fire?.Divisor ?? value;
        var graph = GraphOf(value);
        Underlying = graph.Undirected();
        if (Underlying.VertexCount > Figure.MostVertices || Underlying.Edges.Skip(Figure.MostEdges).Any())
        {
            throw new ChipFiringException(
                $"this is too large to draw: the limit is {Figure.MostVertices:N0} vertices "
                + $"and {Figure.MostEdges:N0} adjacent pairs");
        }

        IsDirected = graph.IsDirected;
        IsInner = new bool[graph.VertexCount];
        foreach (var edge in graph.LongEdges)
            IsInner.AsSpan(edge.FirstInner, edge.Length - 1).Fill(true);
        Counts = shown is Divisor or FiringScript ? [.. Document.CountsOf(shown).Select(entry => entry.Count)] : null;
        Burnt = [.. fire?.Burnt ?? []];
        HashSet<(int, int)> arrows =
            [.. (fire?.Orientation ?? value as Orientation)?.Arrows.Select(arrow => (arrow.From, arrow.To)) ?? []];

        // An edge with a length is one curve, even among arcs.
        var arcs = IsDirected ? graph.Arcs.Where(arc => !IsInLongEdge(arc)) : [];
        var edges = Underlying.Edges.Where(edge => !IsDirected || IsInLongEdge(edge))
            .Select(edge =>
                arrows.Contains((edge.To, edge.From)) ? edge with { From = edge.To, To = edge.From } : edge);
        Links =
        [
            .. arcs.Select(arc => new Strand(arc.From, arc.To) { Times = arc.Multiplicity, HasArrow = true }),
            .. edges.Select(edge => new Strand(edge.From, edge.To)
            {
                Times = edge.Multiplicity,
                HasArrow = arrows.Contains((edge.From, edge.To)),
                IsBurnt = Burnt.Contains(edge.From) || Burnt.Contains(edge.To),
            }),
        ];

        bool IsInLongEdge(Edge edge) => IsInner[edge.From] || IsInner[edge.To];
    }

    public bool IsDirected { get; }

    /// <summary>The graph without arrows and loops.</summary>
    public Graph Underlying { get; }

    /// <summary>Marks the inner vertices of edges that have a length.</summary>
    public bool[] IsInner { get; }

    public long[]? Counts { get; }

    public HashSet<int> Burnt { get; }

    /// <summary>One for each set of parallel edges or arcs.</summary>
    public List<Strand> Links { get; }

    public static Graph GraphOf(object value) => Document.GraphOf((value as DharResult)?.Divisor ?? value);
}
