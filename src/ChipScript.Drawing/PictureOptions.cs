namespace ChipScript.Drawing;

/// <summary>What the user asks of a picture. Vertices are given by their positions in the graph.</summary>
internal sealed record PictureOptions
{
    /// <summary>One of <see cref="Layouts.Names"/>, or empty for the one that suits the graph.</summary>
    public string Layout { get; init; } = "";

    /// <summary>Distinct places for some or all vertices, at any scale.</summary>
    public IReadOnlyDictionary<int, Point> Positions { get; init; } = new Dictionary<int, Point>();

    /// <summary>
    /// Whether all names are shown, or none. By default, all but those of the inner vertices of edges.
    /// </summary>
    public bool? ShowsNames { get; init; }

    /// <summary>If given, the only labels. They may hold formulas.</summary>
    public IReadOnlyDictionary<int, string>? Labels { get; init; }

    public IReadOnlySet<int> Highlight { get; init; } = new HashSet<int>();

    /// <summary>Whether the counts will change, so that each vertex needs room for one.</summary>
    public bool IsLive { get; init; }

    /// <summary>The widest of the notes that will stand beside each vertex.</summary>
    public IReadOnlyDictionary<int, Caption> Notes { get; init; } = new Dictionary<int, Caption>();

    /// <summary>Whether fire will run along the edges, so that each needs room for an arrow.</summary>
    public bool IsOnFire { get; init; }

    /// <summary>Whether it asks for something that a heat map cannot show.</summary>
    public bool NeedsVertices => Layout != "" || Positions.Count > 0 || Labels is not null || Highlight.Count > 0;
}
