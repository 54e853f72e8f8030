using OxyPlot;
using OxyPlot.Axes;

namespace ChipScript.Drawing;

/// <summary>
/// An axis whose ticks are whole numbers if the data are. A logarithmic one is linear in the exponent, since counts of
/// trees or of divisors soon outgrow floating point.
/// </summary>
internal sealed class ChartAxis : LinearAxis
{
    private const int MostCategoryLabels = 28;

    private readonly Scale scale;

    /// <param name="scale">What the axis shows.</param>
    /// <param name="values">The coordinates of the data.</param>
    /// <param name="least">The least coordinate of anything drawn.</param>
    /// <param name="most">The greatest.</param>
    /// <param name="canvas">Where the texts go.</param>
    public ChartAxis(Scale scale, IEnumerable<double> values, double least, double most, Canvas canvas)
    {
        this.scale = scale;
        bool isWhole = !scale.IsLogarithmic && values.All(double.IsInteger);
        double size = Math.Max(Math.Abs(least), Math.Abs(most));
        double margin = most - least > 1e-10 * size ? 0.05 * (most - least)
            : scale.IsLogarithmic ? 0.5
            : Math.Max(0.1 * size, isWhole || size == 0 ? 1 : 0);
        Minimum = least - margin;
        Maximum = most + margin;
        MinimumMajorStep = isWhole ? 1 : 0;
        IntervalLength = 38;
        Title = canvas.Key(scale.Label);
        ClipTitle = false;
        AxisTitleDistance = 8;
        MajorTickSize = 4;
        MinorTickSize = scale.IsLogarithmic ? 2 : 0;
        AxislineStyle = LineStyle.Solid;
        LabelFormatter = value => canvas.Key(Text(value));
    }

    public override void GetTickValues(
        out IList<double> majorLabelValues,
        out IList<double> majorTickValues,
        out IList<double> minorTickValues)
    {
        minorTickValues = [];
        if (scale.Categories is { Count: var count })
        {
            int stride = ((count - 1) / MostCategoryLabels) + 1;
            majorTickValues = [.. Enumerable.Range(0, count).Where(i => i % stride == 0).Select(i => (double)i)];
        }
        else if (scale.IsLogarithmic)
        {
            majorTickValues = Thinned(LogarithmicTicks());
            minorTickValues = Maximum - Minimum < 10 ? Multiples(1, 2, 3, 4, 5, 6, 7, 8, 9) : [];
        }
        else
        {
            majorTickValues = Thinned(AxisUtilities.CreateTickValues(Minimum, Maximum, ActualMajorStep));
        }

        majorLabelValues = majorTickValues;
    }

    private static string Scientific(double mantissa, double exponent)
    {
        string factor = mantissa.ToString("0.###########");
        return factor is "1" or "-1" ? $"${factor[..^1]}10^{{{exponent}}}$" : $"${factor}\\times10^{{{exponent}}}$";
    }

    /// <summary>Long numbers side by side keep every second tick, or fewer, so that they do not run together.</summary>
    private IList<double> Thinned(IList<double> ticks)
    {
        if (!IsHorizontal() || ticks.Count < 3)
            return ticks;
        double width = Canvas.FontSize * (0.6 + ticks.Max(tick => new Caption(Text(tick), HasFormulas: true).Width));
        double gap = Chart.NarrowestAxis * ticks.Zip(ticks.Skip(1), (a, b) => b - a).Min() / (Maximum - Minimum);
        int stride = (int)Math.Ceiling(width / gap), zero = Math.Max(0, ticks.IndexOf(0));
        return [.. ticks.Where((_, i) => (i - zero) % stride == 0)];
    }

    private IList<double> LogarithmicTicks()
    {
        if (Maximum - Minimum > 2.5)
            return AxisUtilities.CreateTickValues(Minimum, Maximum, Math.Max(1, ActualMajorStep));
        if (Multiples(1, 2, 5) is { Count: >= 3 } some)
            return some;
        double decade = Math.Floor(Minimum);
        double low = Math.Pow(10, Minimum - decade), high = Math.Pow(10, Maximum - decade);
        double step = RoundStep((high - low) / 7);
        return [.. AxisUtilities.CreateTickValues(low, high, step).Select(value => decade + Math.Log10(value))];
    }

    private List<double> Multiples(params int[] digits) =>
    [
        .. from decade in Enumerable.Range(0, (int)(Maximum - Minimum) + 2)
           from digit in digits
           let value = Math.Floor(Minimum) + decade + Math.Log10(digit)
           where value >= Minimum && value <= Maximum
           select value,
    ];

    private string Text(double value)
    {
        if (scale.Categories is { } categories)
            return categories[(int)Math.Round(value)];
        if (scale.IsLogarithmic)
        {
            double decade = Math.Floor(value + 1e-11);
            return Minimum > -4 && Maximum < 5
                ? Math.Round(Math.Pow(10, value), 10).ToString("0.##########")
                : Scientific(Math.Round(Math.Pow(10, value - decade), 8), decade);
        }

        if (Math.Abs(value) < 1e-3 * ActualMajorStep)
            return "0";
        if (ActualMajorStep is > 0.9e-4 and < 0.9e6)
        {
            int places = Math.Max(0, -(int)Math.Floor(Math.Log10(ActualMajorStep) + 1e-9));
            return value.ToString($"F{places}").Replace('-', '\u2212');
        }

        double exponent = Math.Floor(Math.Log10(Math.Abs(value)) + 1e-13);
        return Scientific(value / Math.Pow(10, exponent), exponent);
    }

    private static double RoundStep(double rough)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        return power * ((double[])[1, 2, 5, 10]).First(factor => factor * power >= rough);
    }
}
