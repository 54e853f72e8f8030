global using Bins = ChipScript.Language.Runtime.Either<
    System.Numerics.BigInteger, ChipScript.Language.Runtime.Seq<ChipScript.Language.Runtime.Fraction>>;
using ChipScript.Drawing;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

// Reads a value as the samples of a histogram, and counts them.
internal sealed partial class Plotting
{
    /// <summary>The checker asks too.</summary>
    public static ScriptError NoSample => new(
        "a histogram counts a list of numbers, a tally, or a dictionary of named ones",
        "pick the numbers to count, as in `[row.size for row in rows]`; for given heights, use `kind: \"bars\"`");

    public Plot HistogramOf(object data, Bins? bins)
    {
        var samples = Named(data).Select(named => (named.Name, Counts: Sample(named.Data))).ToList();
        var all = samples.SelectMany(sample => sample.Counts).ToList();
        if (all.Count == 0)
            throw new ScriptError("there are no points to plot");
        var histogram = BinsFor(all, bins?.Value);
        double[] edges = histogram.Edges;
        if (edges.Zip(edges.Skip(1)).Any(bin => bin.Second - bin.First <= 1e-9 * Math.Abs(bin.First)))
        {
            throw new ScriptError(
                "these bins are too narrow to draw, for numbers so large",
                "subtract the least value from each");
        }

        var outside = all.Where(entry => histogram.BinOf(entry.Key) is null).ToList();
        if (outside.Count == all.Count)
            throw new ScriptError("no value lies within the bins", "widen them, or leave out `bins:`");
        if (outside.Count > 0)
        {
            Warnings.Of(new Doubt(
                $"values outside the bins, such as {Category(outside[0].Key)}, are not counted",
                "widen the bins, or leave those values out of the list"));
        }

        List<Series> series = [.. samples.Select(sample => new Series(sample.Name, Bars(sample.Counts, histogram)))];
        CheckCount(series);
        return new Plot(PlotKind.Histogram, series, x, y with { Label = y.Label == "" ? "count" : y.Label })
        {
            BinEdges = edges,
        };
    }

    /// <summary>How often each number occurs.</summary>
    private static Dictionary<Fraction, BigInteger> Sample(object data)
    {
        var list = data as ISeq ?? throw NoSample;
        Seq.CheckLength(list.KnownCount ?? 0);
        Dictionary<Fraction, BigInteger> counts = [];
        foreach (object item in list)
        {
            Cancellation.Check();
            var (value, times) = (item as IRecord)?.Fields.ToList() is [("value", var seen), ("count", BigInteger n)]
                ? (seen, n)
                : (item, BigInteger.One);
            if (!IsNumber(value) || times.Sign < 0)
                throw NoSample;
            if (!times.IsZero)
                counts[AsFraction(value)] = counts.GetValueOrDefault(AsFraction(value)) + times;
        }

        return counts;
    }

    private Histogram BinsFor(List<KeyValuePair<Fraction, BigInteger>> all, object? bins)
    {
        if (bins is Seq<Fraction> given)
            return Histogram.WithEdges(Edges(given), x.IsLogarithmic);
        Fraction least = all.Min(entry => entry.Key), most = all.Max(entry => entry.Key);
        CheckOnAxis([least, most]);
        if (bins is not BigInteger count)
        {
            bool areWhole = all.TrueForAll(entry => entry.Key.Denominator.IsOne);
            return Histogram.Suited(least, most, all.Sum(entry => (double)entry.Value), areWhole, x.IsLogarithmic);
        }

        return count >= 1 && count <= Histogram.MostBins
            ? Histogram.Even(least, most, (int)count, x.IsLogarithmic)
            : throw new ScriptError($"a histogram has from 1 to {Histogram.MostBins:N0} bins, not {Category(count)}");
    }

    private Fraction[] Edges(Seq<Fraction> given)
    {
        Fraction[] edges = [.. given.Take(Histogram.MostBins + 2)];
        bool increase = edges.Zip(edges.Skip(1)).All(bin => bin.First < bin.Second);
        if (edges.Length is < 2 or > Histogram.MostBins + 1 || !increase)
        {
            throw new ScriptError(
                $"the edges of the bins must be from 2 to {Histogram.MostBins + 1:N0} increasing numbers",
                "write them as in `bins: [1, 10, 100]`, or give their number, as in `bins: 20`");
        }

        CheckOnAxis(edges);
        return edges;
    }

    private void CheckOnAxis(Fraction[] values) => Array.ForEach(values, value => Coordinate(value, x, "x"));

    /// <summary>The middle and the height of each bin that is not empty.</summary>
    private List<Point> Bars(Dictionary<Fraction, BigInteger> counts, Histogram histogram)
    {
        var totals = new BigInteger[histogram.Count];
        foreach (var (value, times) in counts)
        {
            Cancellation.Check();
            if (histogram.BinOf(value) is { } bin)
                totals[bin] += times;
        }

        return [.. totals.Index().Where(bin => !bin.Item.IsZero).Select(bin => new Point(
            (histogram.Edges[bin.Index] + histogram.Edges[bin.Index + 1]) / 2,
            Coordinate(bin.Item, y, "y")))];
    }
}
