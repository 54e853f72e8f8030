namespace ChipScript.Drawing;

/// <summary>A place or a direction in the plane; y grows downwards.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double Length => Math.Sqrt(Dot(this));

    /// <summary>A quarter turn clockwise on the screen.</summary>
    public Point Normal => new(-Y, X);

    /// <summary>In radians, clockwise from the right.</summary>
    public double Angle => Math.Atan2(Y, X);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(double factor, Point a) => new(factor * a.X, factor * a.Y);

    /// <summary>A fraction of a full turn clockwise from the top of a circle.</summary>
    public static Point OnCircle(double radius, double turns) =>
        new(radius * Math.Sin(Math.Tau * turns), -radius * Math.Cos(Math.Tau * turns));

    public static Point Towards(double angle) => new(Math.Cos(angle), Math.Sin(angle));

    public static Point TowardsDegrees(double angle) => Towards(double.DegreesToRadians(angle));

    public static Point Mean(IReadOnlyCollection<Point> points) =>
        1.0 / points.Count * points.Aggregate((sum, point) => sum + point);

    public static Point[] Scaled(Point[] points, double factor) => Array.ConvertAll(points, point => factor * point);

    public static Point[] Centred(Point[] points)
    {
        var centre = Mean(points);
        return Array.ConvertAll(points, point => point - centre);
    }

    public double Dot(Point other) => (X * other.X) + (Y * other.Y);

    /// <summary>Positive if the other direction is clockwise from this one.</summary>
    public double Cross(Point other) => (X * other.Y) - (Y * other.X);

    /// <summary>The product as complex numbers, which for a unit vector is a turn by its angle.</summary>
    public Point Times(Point other) => (other.X * this) + (other.Y * Normal);

    /// <summary>The image in a mirror through the origin along a unit vector.</summary>
    public Point Mirrored(Point axis) => (2 * Dot(axis) * axis) - this;

    /// <summary>How far along a segment its nearest point lies, from 0 to 1.</summary>
    public double FootOn(Point from, Point to)
    {
        var line = to - from;
        double along = (this - from).Dot(line), whole = line.Dot(line);
        return along <= 0 ? 0 : along >= whole ? 1 : along / whole;
    }

    public double DistanceTo(Point from, Point to) => (this - from - (FootOn(from, to) * (to - from))).Length;
}
