namespace ChipScript.Drawing;

/// <summary>The room between the edges at a vertex, which are given by their angles.</summary>
internal static class Angles
{
    /// <summary>
    /// How far one can turn from an angle, clockwise if the side is positive, before meeting another.
    /// </summary>
    public static double Free(IEnumerable<double> taken, double angle, int side) => taken
        .Select(other => Clockwise(side * (other - angle)))
        .Where(turn => turn > 1e-9)
        .DefaultIfEmpty(Math.Tau)
        .Min();

    /// <summary>
    /// The middle and the width of a wedge for each of some loops. Of gaps that are about as wide, the one that faces
    /// outwards is preferred.
    /// </summary>
    public static List<(double Middle, double Width)> Wedges(IReadOnlyList<double> taken, int count, Point outwards)
    {
        if (taken.Count == 0)
        {
            double first = count == 1 ? -Math.PI / 2 : Math.PI + (count > 2 ? (Math.PI / 2) + (Math.PI / count) : 0);
            return [.. Enumerable.Range(0, count).Select(i => (first + (Math.Tau * i / count), Math.Tau / count))];
        }

        var gaps = taken.Distinct().Select(start => (Start: start, Width: Free(taken, start, 1))).ToList();
        var shares = new int[gaps.Count];
        var towards = outwards.Length > 1e-6 ? 1 / outwards.Length * outwards : default;
        for (int loop = 0; loop < count; loop++)
            shares[Enumerable.Range(0, gaps.Count).MaxBy(i => Math.Round(Appeal(i), 6))]++;
        return [.. from i in Enumerable.Range(0, gaps.Count)
                   from j in Enumerable.Range(0, shares[i])
                   let width = gaps[i].Width / shares[i]
                   select (gaps[i].Start + (width * (j + 0.5)), width)];

        double Appeal(int i)
        {
            var middle = Point.Towards(gaps[i].Start + (gaps[i].Width / 2));
            return gaps[i].Width / (shares[i] + 1) * (1 + (0.25 * middle.Dot(towards)) - (0.01 * middle.Y));
        }
    }

    private static double Clockwise(double angle) => angle - (Math.Tau * Math.Floor((angle / Math.Tau) + 1e-12));
}
