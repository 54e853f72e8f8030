using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

/// <summary>
/// The bins of a histogram. Each holds its left edge, and the last its right edge too. No rounding decides a count.
/// </summary>
internal sealed class Histogram
{
    public const int MostBins = 1000;

    private const int MostSingleInts = 40;

    // Logarithms that are closer than this may be equal.
    private const double Rounding = 1e-9;

    // Compares a value with the edge of some number.
    private readonly Func<Fraction, int, int> compare;

    private Histogram(double[] edges, Func<Fraction, int, int> compare)
    {
        Edges = edges;
        this.compare = compare;
    }

    /// <summary>As coordinates, which on a logarithmic axis are logarithms.</summary>
    public double[] Edges { get; }

    public int Count => Edges.Length - 1;

    public static Histogram WithEdges(Fraction[] edges, bool isLogarithmic) => new(
        Array.ConvertAll(edges, edge => isLogarithmic ? Approximate.Logarithm(edge) : Approximate.Value(edge)),
        (value, edge) => value.CompareTo(edges[edge]));

    /// <summary>So many bins from the least value to the greatest, equally wide as the axis shows them.</summary>
    public static Histogram Even(Fraction least, Fraction most, int count, bool isLogarithmic)
    {
        var half = Fraction.Of(1, 2);
        if (least == most && isLogarithmic)
            (least, most) = (least.Times(half), most.Times(half.Inverse()));
        else if (least == most)
            (least, most) = (least.Plus(-half), most.Plus(half));
        if (!isLogarithmic)
            return Spaced(least, most.Plus(-least).Times(Fraction.Of(1, count)), count);

        double low = Approximate.Logarithm(least), high = Approximate.Logarithm(most);
        double[] edges = [.. Enumerable.Range(0, count + 1).Select(i => double.Lerp(low, high, (double)i / count))];
        return new Histogram(edges, (value, edge) =>
        {
            // An edge is a root, so a close call is decided between powers.
            double lead = Approximate.Logarithm(value) - edges[edge];
            return Math.Abs(lead) > Rounding * (1 + Math.Abs(edges[edge]))
                ? Math.Sign(lead)
                : value.ToThe(count).CompareTo(least.ToThe(count - edge).Times(most.ToThe(edge)));
        });
    }

    /// <summary>Bins with round edges, and about as many as Rice's rule asks for.</summary>
    public static Histogram Suited(Fraction least, Fraction most, double size, bool areWhole, bool isLogarithmic)
    {
        int wanted = (int)Math.Clamp(2 * Math.Cbrt(size), 5, 50);
        var range = most.Plus(-least);
        if (isLogarithmic)
            return OfPowers(least, most) ?? Even(least, most, least == most ? 1 : wanted, isLogarithmic);
        if (areWhole && range.Numerator < Math.Max(MostSingleInts, wanted))
            return Spaced(least.Plus(Fraction.Of(-1, 2)), new Fraction(1), (int)range.Numerator + 1);
        if (least == most)
            return Even(least, most, 1, isLogarithmic);

        var rough = range.Times(Fraction.Of(2, 3 * wanted));
        var decade = new Fraction(10).ToThe((int)Math.Floor(Approximate.Logarithm(rough)));
        var width = ((int[])[1, 2, 5, 10, 20]).Select(digit => decade.Times(new Fraction(digit)))
            .First(round => round >= rough);
        BigInteger first = least.Times(width.Inverse()).Floor, last = most.Times(width.Inverse()).Floor;
        return Spaced(width.Times(new Fraction(first)), width, (int)(last - first) + 1);
    }

    /// <summary>The number of the bin that holds a value; null if none does.</summary>
    public int? BinOf(Fraction value)
    {
        if (compare(value, 0) < 0 || compare(value, Count) > 0)
            return null;
        int low = 0, high = Count;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            (low, high) = compare(value, middle) >= 0 ? (middle, high) : (low, middle);
        }

        return low;
    }

    private static Histogram Spaced(Fraction first, Fraction width, int count) =>
        WithEdges([.. Enumerable.Range(0, count + 1).Select(i => first.Plus(width.Times(new Fraction(i))))], false);

    /// <summary>Edges at the powers of 2, or of a power of 10 if those are too many. Null if too few.</summary>
    private static Histogram? OfPowers(Fraction least, Fraction most)
    {
        double decades = Approximate.Logarithm(most) - Approximate.Logarithm(least);
        if (decades < 1)
            return null;
        var ratio = decades < 9 ? new Fraction(2) : new Fraction(10).ToThe((int)Math.Ceiling(decades / 30));
        List<Fraction> edges = [ratio.ToThe((int)(Approximate.Logarithm(least) / Approximate.Logarithm(ratio)) + 2)];
        while (edges[0] > least)
            edges[0] = edges[0].Times(ratio.Inverse());
        while (edges[^1] <= most)
            edges.Add(edges[^1].Times(ratio));
        return WithEdges([.. edges], isLogarithmic: true);
    }
}
