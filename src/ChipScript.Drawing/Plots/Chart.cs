using System.Runtime.ExceptionServices;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace ChipScript.Drawing;

/// <summary>Has OxyPlot lay out a plot. Series differ in marker, dashes and lightness too, for print in grey.</summary>
internal static class Chart
{
    /// <summary>The pixels that the horizontal axis can count on.</summary>
    public const double NarrowestAxis = 370;

    private const double Width = 480;
    private const double Height = 320;
    private const double BarShare = 0.8;
    private const int MostMarked = 60;
    private const int MostParted = 100;

    // After Okabe and Ito, with dark and light in turn.
    private static readonly string[] Colors =
        ["#14508C", "#E69F00", "#00805E", "#CC79A7", "#222222", "#56B4E9", "#B84A00"];

    private static readonly MarkerType[] Markers =
    [
        MarkerType.Circle, MarkerType.Square, MarkerType.Triangle,
        MarkerType.Diamond, MarkerType.Cross, MarkerType.Plus,
    ];

    private static readonly LineStyle[] Dashes =
        [LineStyle.Solid, LineStyle.Dash, LineStyle.Dot, LineStyle.DashDot, LineStyle.LongDash];

    public static Canvas Draw(Plot plot)
    {
        var canvas = new Canvas();
        var model = new PlotModel { DefaultFontSize = Canvas.FontSize, PlotAreaBorderThickness = new OxyThickness(0) };
        Point[] all = [.. plot.Series.SelectMany(series => series.Points)];
        double slot = plot.Kind == PlotKind.Bars ? BarShare * LeastGap(all) : 0;
        var (x, y) = Axes(plot, all, slot, canvas);
        model.Axes.Add(x);
        model.Axes.Add(y);
        foreach (var (i, series) in plot.Series.Index())
        {
            var drawn = HasBars(plot)
                ? Bars(plot, i, slot, plot.Y.IsLogarithmic ? y.Minimum : 0)
                : Marks(series, i, plot.Kind, Box.Of(all));
            drawn.Title = canvas.Key(series.Name);
            model.Series.Add(drawn);
        }

        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.TopCenter,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendSymbolLength = plot.Kind == PlotKind.Line ? 28 : 12,
            LegendItemSpacing = 16,
            LegendMargin = 2,
            LegendPadding = 4,
        });
        double legendRows = plot.Series.Sum(series => 50 + WidthOf(series.Name)) / NarrowestAxis;
        double turned = x.Angle == 0 ? 0 : 0.7 * plot.X.Categories!.Max(WidthOf);
        IPlotModel view = model;
        view.Update(updateData: true);
        view.Render(canvas, new OxyRect(0, 0, Width, Height + (20 * Math.Floor(legendRows)) + turned));

        // OxyPlot would draw an exception as text.
        if (model.GetLastPlotException() is { } failure)
            ExceptionDispatchInfo.Throw(failure);
        return canvas;
    }

    private static double WidthOf(string text) => Canvas.FontSize * new Caption(text, HasFormulas: true).Width;

    private static (ChartAxis X, ChartAxis Y) Axes(Plot plot, Point[] all, double slot, Canvas canvas)
    {
        var (left, low, right, high) = Box.Of(all);
        double beyond = plot.X.Categories is null ? slot / 2 : BarShare / 2;
        if (plot.BinEdges is [var first, .., var last])
            (left, right) = (first, last);
        if (HasBars(plot))
            (low, high) = plot.Y.IsLogarithmic ? (Math.Ceiling(low) - 1, high) : (Math.Min(low, 0), Math.Max(high, 0));
        var xs = plot.BinEdges is [_, ..] edges && edges.All(double.IsInteger) ? edges : all.Select(point => point.X);
        var x = new ChartAxis(plot.X, xs, left - beyond, right + beyond, canvas)
        {
            Position = AxisPosition.Bottom,
            Layer = AxisLayer.AboveSeries,
            Angle = plot.X.Categories is { } names && names.Count * (names.Max(WidthOf) + 4) > Width - 50 ? -45 : 0,
        };
        var y = new ChartAxis(plot.Y, all.Select(point => point.Y), low, high, canvas)
        {
            Position = AxisPosition.Left,
            MajorGridlineStyle = LineStyle.Solid,
            MajorGridlineColor = OxyColor.FromRgb(228, 228, 228),
        };

        // Bars stand on the axis.
        if (HasBars(plot) && (low == 0 || plot.Y.IsLogarithmic))
            y.Minimum = low;
        return (x, y);
    }

    private static double LeastGap(Point[] points)
    {
        double[] xs = [.. points.Select(point => point.X).Distinct().Order()];
        return xs.Zip(xs.Skip(1), (a, b) => b - a).DefaultIfEmpty(1).Min();
    }

    private static OxyColor ColorOf(int index) => OxyColor.Parse(Colors[index % Colors.Length]);

    private static bool HasBars(Plot plot) => plot.Kind is PlotKind.Bars or PlotKind.Histogram;

    /// <summary>The bars of all series share a bin, or a slot of some width around their x.</summary>
    private static XYAxisSeries Bars(Plot plot, int index, double slot, double foot)
    {
        // Bins touch, so a thin line parts them, unless it would hide them.
        var bars = new RectangleBarSeries
        {
            FillColor = ColorOf(index),
            StrokeColor = OxyColors.White,
            StrokeThickness = plot.BinEdges.Count * plot.Series.Count is > 0 and <= MostParted ? 0.6 : 0,
            LabelFormatString = null,
        };
        foreach (var (x, y) in plot.Series[index].Points)
        {
            double whole = plot.Kind == PlotKind.Bars ? slot : 2 * (plot.BinEdges.First(edge => edge > x) - x);
            double share = plot.Kind == PlotKind.Histogram && plot.Series.Count > 1 ? BarShare * whole : whole;
            double width = share / plot.Series.Count, left = x + ((index * width) - (share / 2));
            bars.Items.Add(new RectangleBarItem(left, foot, left + width, y));
        }

        return bars;
    }

    private static XYAxisSeries Marks(Series series, int index, PlotKind kind, Box extent)
    {
        bool isFew = series.Points.Count <= MostMarked;
        var marker = Markers[index % Markers.Length];
        var marks = new LineSeries
        {
            Color = kind == PlotKind.Line ? ColorOf(index) : OxyColors.Transparent,
            StrokeThickness = 1.5,
            LineStyle = Dashes[index % Dashes.Length],
            MinimumSegmentLength = 0.5,
            MarkerType = isFew || kind == PlotKind.Scatter ? marker : MarkerType.None,
            MarkerSize = (isFew ? 3.2 : series.Points.Count <= 1000 ? 2.2 : 1.3) * (index == 0 ? 1 : 1.3),

            // Series often agree, so later markers are hollow and leave the first to be seen.
            MarkerFill = index == 0 ? ColorOf(index) : OxyColors.Transparent,
            MarkerStroke = ColorOf(index),
            MarkerStrokeThickness = index == 0 ? 0 : 1.3,
        };
        var points = kind == PlotKind.Line ? Outline(series.Points, extent) : series.Points.DistinctBy(Pixel);
        marks.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Y)));
        return marks;

        (double, double) Pixel(Point point) => (
            Math.Round((point.X - extent.Left) / extent.Width * Width),
            Math.Round((point.Y - extent.Top) / extent.Height * Height));
    }

    /// <summary>
    /// Of a stretch that stays within one column of pixels, only the ends and the extremes can be seen.
    /// </summary>
    private static IEnumerable<Point> Outline(IReadOnlyList<Point> points, Box extent)
    {
        for (int start = 0, end = 1; start < points.Count; end++)
        {
            if (end < points.Count && Math.Abs(points[end].X - points[start].X) < extent.Width / Width / 2)
                continue;
            var stretch = Enumerable.Range(start, end - start);
            int[] kept = [start, stretch.MinBy(i => points[i].Y), stretch.MaxBy(i => points[i].Y), end - 1];
            foreach (int i in points.Count <= MostMarked ? stretch : kept.Distinct().Order())
                yield return points[i];
            start = end;
        }
    }
}
