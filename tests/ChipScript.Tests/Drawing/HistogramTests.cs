using System.Numerics;
using ChipScript.Drawing;
using ChipScript.Language.Library;
using ChipScript.Language.Runtime;

namespace ChipScript.Tests;

public class HistogramTests : Sandbox
{
    [Theory]
    [InlineData("1 2 2 5", 0, false, "0.5 1.5 2.5 3.5 4.5 5.5", "1 2 1")]
    [InlineData("0 10 99 100", 0, false, "0 20 40 60 80 100 120", "2 1 1")]
    [InlineData("0 0.1 0.2 0.3", 3, false, "0 0.1 0.2 0.3", "1 1 2")]
    [InlineData("7 7", 1, false, "6.5 7.5", "2")]
    [InlineData("1 2 3 4 16", 0, true, "1 2 4 8 16 32", "1 2 1 1")]
    [InlineData("1 9 10 100 999 1000", 3, true, "1 10 100 1000", "2 1 3")]
    [InlineData("3 2999999999999999 3000000000000000 3e30", 2, true, "3 3E+15 3E+30", "2 2")]
    public void A_bin_holds_its_left_edge(string values, int bins, bool isLogarithmic, string edges, string counts)
    {
        var plot = Of(values.Split(' ').Select(text => Fraction.Parse(text)!.Value), bins, isLogarithmic);
        Assert.Equal(edges, string.Join(' ', plot.BinEdges.Select(x => $"{(isLogarithmic ? Math.Pow(10, x) : x):G6}")));
        Assert.Equal(counts, string.Join(' ', plot.Series[0].Points.Select(point => point.Y)));
    }

    [Fact]
    public void The_bars_agree_with_counting_and_span_their_bins()
    {
        var random = new Random(1);
        for (int round = 0; round < 60; round++)
        {
            int[] values = [1, 64, .. Enumerable.Range(0, random.Next(50)).Select(_ => random.Next(1, 65))];
            (int bins, bool isLogarithmic) = (random.Next(1, 13), round % 2 == 0);
            var counts = values.CountBy(x => Enumerable.Range(0, bins).Last(i =>
                isLogarithmic ? BigInteger.Pow(x, bins) >= BigInteger.Pow(64, i) : (x - 1) * bins >= 63 * i));
            var expected = counts.OrderBy(bin => bin.Key).ToList();
            var plot = Of(values.Select(x => new Fraction(x)), bins, isLogarithmic);
            Assert.Equal(expected.Select(bin => (double)bin.Value), plot.Series[0].Points.Select(point => point.Y));

            var bars = plot.Canvas.Shapes.Where(shape => shape.IsClosed).Select(shape => Box.Of(shape.Points)).ToList();
            Assert.Equal(expected.Count, bars.Count);
            Assert.All(bars.Zip(expected), bar =>
            {
                Assert.Equal(bar.Second.Key, (bar.First.Left - bars[0].Left) / bar.First.Width, 6);
                Assert.Equal((double)bar.Second.Value / expected[0].Value, bar.First.Height / bars[0].Height, 6);
            });
        }
    }

    [Fact]
    public void A_tally_counts_as_its_list_and_bins_come_after_the_released_arguments()
    {
        Scripts.Run($"""
            let xs = [1, 2, 2, 3, 9]
            plot(xs, kind: "histogram", bins: [1, 2.5, 10], log_x: true, file: "{Folder}/list.svg")
            plot(tally(xs), "histogram", "{Folder}/tally.svg", "", "", true, false, [1, 2.5, 10])
            plot(["one": xs, "other": [4]], kind: "histogram", bins: [0, 5, 10], file: "{Folder}/named.svg")
            """);
        Assert.Equal(Read("list.svg"), Read("tally.svg"));
        Assert.Contains(">other<", Read("named.svg"));
    }

    [Theory]
    [InlineData("plot([1, 2], bins: 3)", "only a histogram has bins")]
    [InlineData("""plot([(1, 2)], "histogram")""", "counts a list of numbers")]
    [InlineData("""plot([(n: 1, size: 2)], "histogram")""", "row.size")]
    [InlineData("""plot([1, 2], "histogram", bins: 0)""", "from 1 to 1,000 bins")]
    [InlineData("""plot([1, 2], "histogram", bins: [2, 1])""", "increasing")]
    [InlineData("""plot([1, 2], "histogram", bins: [5, 6])""", "no value lies within")]
    [InlineData("""plot([0, 2], "histogram", log_x: true)""", "cannot show x = 0")]
    [InlineData("""plot([10^30, 10^30 + 1], "histogram")""", "too narrow")]
    [InlineData("""plot([1, 7], "histogram", bins: [0, 5], file: "outside.svg")""", "such as 7, are not counted")]
    public void A_doubtful_histogram_is_never_silent(string code, string expected) =>
        Assert.Contains(expected, Scripts.Render(Scripts.Try(code).Diagnostics));

    private static Plot Of(IEnumerable<Fraction> values, int bins, bool isLogarithmic) =>
        new Plotting(new Scale("", isLogarithmic), new Scale("", false))
            .HistogramOf(values.ToSeq(), bins == 0 ? null : new(new BigInteger(bins)));
}
