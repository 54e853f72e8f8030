namespace ChipScript.Drawing;

/// <summary>An upright rectangle.</summary>
internal readonly record struct Box(double Left, double Top, double Right, double Bottom)
{
    public double Width => Right - Left;

    public double Height => Bottom - Top;

    public Point Centre => new((Left + Right) / 2, (Top + Bottom) / 2);

    public static Box Around(Point centre, double halfWidth, double halfHeight) =>
        new(centre.X - halfWidth, centre.Y - halfHeight, centre.X + halfWidth, centre.Y + halfHeight);

    public static Box Of(Point a, Point b) =>
        new(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Max(a.X, b.X), Math.Max(a.Y, b.Y));

    public static Box Of(IEnumerable<Point> points) => Of(points.Select(point => Of(point, point)));

    public static Box Of(IEnumerable<Box> boxes) => boxes.DefaultIfEmpty().Aggregate((a, b) => new Box(
        Math.Min(a.Left, b.Left),
        Math.Min(a.Top, b.Top),
        Math.Max(a.Right, b.Right),
        Math.Max(a.Bottom, b.Bottom)));

    public Box Grown(double margin) => new(Left - margin, Top - margin, Right + margin, Bottom + margin);

    public bool Contains(Point point) => point.X >= Left && point.X <= Right && point.Y >= Top && point.Y <= Bottom;

    public bool Meets(Box other) =>
        Left <= other.Right && other.Left <= Right && Top <= other.Bottom && other.Top <= Bottom;

    public bool Meets(Point from, Point to)
    {
        var line = to - from;
        double reach = ((Width * Math.Abs(line.Y)) + (Height * Math.Abs(line.X))) / 2;
        return Math.Abs(line.Cross(Centre - from)) <= reach && Meets(Of(from, to));
    }

    public double DistanceTo(Point point) =>
        (point - new Point(Math.Clamp(point.X, Left, Right), Math.Clamp(point.Y, Top, Bottom))).Length;
}
