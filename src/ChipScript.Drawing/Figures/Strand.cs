namespace ChipScript.Drawing;

/// <summary>
/// One curve of an edge: a line, an arc of a circle, or a loop. An arrow points away from its first end.
/// </summary>
internal sealed record Strand(int From, int To)
{
    private const double LoopSpread = 35;
    private const double LoopHandle = 0.95;

    /// <summary>In degrees clockwise: how the curve leaves the straight line, or which way a loop points.</summary>
    public double Angle { get; init; }

    /// <summary>How much more steeply the curve comes back to the line. It is 0 for an arc of a circle.</summary>
    public double Twist { get; init; }

    /// <summary>The part of the angle that only serves to get round other vertices.</summary>
    public double Detour { get; init; }

    public bool HasArrow { get; init; }

    public bool IsBurnt { get; init; }

    /// <summary>The number of edges that it stands for.</summary>
    public long Times { get; init; } = 1;

    public bool IsLoop => From == To;

    public bool IsStraight => !IsLoop && Angle == 0 && Twist == 0;

    /// <summary>The length of the handles that make a cubic curve follow a circle, as a share of its chord.</summary>
    public double HandleShare => 1 / (1.5 * (1 + Point.TowardsDegrees(Angle + (Twist / 2)).X));

    public string? Label => Times > 1 ? $"×{Times}" : null;

    /// <summary>The same curve, run the other way.</summary>
    public Strand Reversed() => this with { From = To, To = From, Angle = Math.Round(-Angle - Twist, 1) + 0.0 };

    public Curve Between(Point start, Point end)
    {
        if (IsLoop)
            return new Curve(start, start + Handle(Angle - LoopSpread), end + Handle(Angle + LoopSpread), end);
        var handle = HandleShare * (end - start);
        return new Curve(
            start,
            start + handle.Times(Point.TowardsDegrees(Angle)),
            end - handle.Times(Point.TowardsDegrees(-Angle - Twist)),
            end);

        static Point Handle(double degrees) => LoopHandle * Point.TowardsDegrees(degrees);
    }
}

/// <summary>A cubic Bézier curve.</summary>
internal readonly record struct Curve(Point Start, Point First, Point Second, Point End)
{
    public Point At(double t)
    {
        double s = 1 - t;
        return (s * s * s * Start) + (3 * s * s * t * First) + (3 * s * t * t * Second) + (t * t * t * End);
    }

    /// <summary>The curve as straight pieces.</summary>
    public IEnumerable<(Point From, Point To)> Pieces()
    {
        int count = First.DistanceTo(Start, End) + Second.DistanceTo(Start, End) < 1e-9 ? 1 : 10;
        for (int i = 0; i < count; i++)
            yield return (At((double)i / count), At((i + 1.0) / count));
    }
}
