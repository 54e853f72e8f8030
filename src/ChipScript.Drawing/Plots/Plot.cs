namespace ChipScript.Drawing;

internal enum PlotKind
{
    Line,
    Scatter,
    Bars,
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

    public Canvas Canvas => field ??= Chart.Draw(this);

    public string ToSvg() => PlotOutput.ToSvg(Canvas);

    public string ToTikz() => PlotOutput.ToTikz(Canvas);
}
