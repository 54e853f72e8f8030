using System.Runtime.CompilerServices;
using ChipScript.Drawing;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

/// <summary>Reads a value as the series of a plot. <c>PlotCheck</c> has made sure that its type can be.</summary>
internal sealed partial class Plotting(Scale x, Scale y)
{
    private const int MostSeries = 100;
    private const int LongestCategory = 40;
    private const double Largest = 1e100;

    // In the order of PlotKind.
    private static readonly string[] Kinds = ["line", "scatter", "bars", "histogram"];

    private readonly OrderedDictionary<object, int> categories = [];

    // The fields of the records that were read: the first gives x, and each later number a series.
    private string[] fields = [];

    /// <summary>What is wrong with the kind, or with the extension of the file. The checker asks too.</summary>
    public static ScriptError? ProblemWith(string? kind, string? extension)
    {
        if (kind is not null && !Kinds.Contains(kind))
            return PictureArguments.NoSuch("kind", kind, Kinds);
        return extension is null || Plot.Formats.Contains(extension)
            ? null
            : new ScriptError(
                extension == ""
                    ? "the name of the file does not show a format"
                    : $"a plot cannot be saved as {extension}",
                $"it can be saved as {string.Join(", ", Plot.Formats)}");
    }

    public Plot Of(object data, string kind)
    {
        List<Series> series = [.. Named(data).SelectMany(named => Read(named.Name, named.Data))];
        if (series.TrueForAll(one => one.Points.Count == 0))
            throw new ScriptError("there are no points to plot");
        CheckCount(series);
        return new Plot(
            (PlotKind)Array.IndexOf(Kinds, kind),
            series,
            x with
            {
                Label = x.Label == "" && fields is [var first, ..] ? first : x.Label,
                Categories = categories.Count == 0 ? null : [.. categories.Keys.Select(Category)],
            },
            y with { Label = y.Label == "" && fields is [_, var only] ? only : y.Label });
    }

    /// <summary>The entries of a dictionary of series, or else the one series without a name.</summary>
    private static IEnumerable<(string Name, object Data)> Named(object data) =>
        data is IMap map && map.Values.Cast<object>().FirstOrDefault() is ISeq or IMap
            ? map.Keys.Cast<object>().Select(key => Values.Format(key)).Zip(map.Values.Cast<object>())
            : [("", data)];

    private static void CheckCount(List<Series> series)
    {
        if (series.Count > MostSeries)
            throw new ScriptError($"a plot can have at most {MostSeries} series, but this has {series.Count}");
    }

    private static Fraction AsFraction(object number) =>
        number is BigInteger whole ? new Fraction(whole) : (Fraction)number;

    private static bool IsNumber(object value) => value is BigInteger or Fraction;

    private static string Category(object value) =>
        Values.Format(value) is { Length: > LongestCategory } text && value is not string
            ? Values.Start(text, LongestCategory) + "..."
            : Values.Format(value);

    private static double Coordinate(object value, Scale scale, string axis)
    {
        var number = AsFraction(value);
        if (scale.IsLogarithmic)
        {
            return number.Numerator.Sign > 0 ? Approximate.Logarithm(number) : throw new ScriptError(
                $"a logarithmic axis cannot show {axis} = {Category(value)}",
                $"leave out the points with {axis} <= 0, or `log_{axis}`");
        }

        double near = Approximate.Value(number);
        return number.Numerator.IsZero || Math.Abs(near) is < Largest and > 1 / Largest ? near : throw new ScriptError(
            $"a value of {axis} is too {(Math.Abs(near) > 1 ? "large" : "small")} for a linear axis",
            $"add `log_{axis}: true`");
    }

    private List<Series> Read(string name, object data)
    {
        List<List<Point>> columns = [[]];
        var rows = (data as IMap)?.Entries ?? (ISeq)data;
        Seq.CheckLength(rows.KnownCount ?? 0);
        foreach (var (index, row) in rows.Cast<object>().Index())
        {
            Cancellation.Check();
            object[] cells = row is ITuple or IRecord ? [.. Values.PartsOf(row)] : [new BigInteger(index), row];
            if (index == 0 && row is IRecord record)
                fields = [.. record.Fields.Where((field, i) => i == 0 || IsNumber(field.Value)).Select(f => f.Name)];
            double across = Across(cells[0]);
            foreach (var (i, cell) in cells.Skip(1).Where(IsNumber).Index())
            {
                if (i == columns.Count)
                    columns.Add([]);
                columns[i].Add(new Point(across, Coordinate(cell, y, "y")));
            }
        }

        // The order of a dictionary is an accident, which should not tangle a line.
        if (data is IMap)
            columns[0].Sort((a, b) => a.X.CompareTo(b.X));
        return [.. columns.Select((points, i) =>
            new Series(columns.Count == 1 ? name : $"{name} {fields[i + 1]}".TrimStart(), points))];
    }

    private double Across(object value)
    {
        if (IsNumber(value))
            return Coordinate(value, x, "x");
        if (x.IsLogarithmic)
            throw new ScriptError($"a logarithmic axis needs numbers, but x is {Values.FormatInside(value)}");
        categories.TryAdd(value, categories.Count);
        return categories[value];
    }
}
