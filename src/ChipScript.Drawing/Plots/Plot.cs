namespace ChipScript.Drawing;

internal enum PlotKind
{
    Line,
    Scatter,
    Bars,
    Histogram,
}

/// <summary>Points with y growing upwards. On a logarithmic axis, a coordinate is the logarithm to base 10.</summary>
internal sealed record Series(string Name, IReadOnlyList<Point> Points);

internal sealed record Scale(string Label, bool IsLogarithmic)
{
    /// <summary>If the values are not numbers: what 0, 1, 2, … stand for.</summary>
    public IReadOnlyList<string>? Categories { get; init; }
}

/// <summary>A plot of at least one point. Series with a name appear in the legend.</summary>
internal sealed record Plot(PlotKind Kind, IReadOnlyList<Series> Series, Scale X, Scale Y) : IPicture
{
    public static IReadOnlyList<string> Formats { get; } = ["svg", "html", "tex"];

    /// <summary>For a histogram, the edges of its bins. Each point then lies in the middle of one.</summary>
    public IReadOnlyList<double> BinEdges { get; init; } = [];

    public Canvas Canvas => field ??= Chart.Draw(this);

    public IEnumerable<Caption> Captions => Canvas.Writings.Select(writing => writing.Caption);

    public double TextSize => PlotOutput.TextSize * PlotOutput.Shrinking(Canvas);

    public string ToSvg() => PlotOutput.ToSvg(Canvas);

    public string ToTikz() => PlotOutput.ToTikz(Canvas);
}
