using ChipScript.Formats;

namespace ChipScript.Drawing;

/// <summary>
/// A divisor or a script as coloured squares: on a sandpile grid, and on any grid, with or without a sink or arrows,
/// that is too large for a figure.
/// </summary>
internal sealed class HeatMap : IPicture
{
    private const int MostSquares = 4_000_000;
    private const int MostShades = 8;

    // Viridis, from light to dark: it keeps its order in grey and for colour-blind readers.
    private static readonly string[] Shades =
        ["FDE725", "A0DA39", "4AC16D", "1FA187", "277F8E", "365C8D", "46327E", "440154"];

    private readonly long[,] chips;

    // The least count of each level, and then one more than the greatest count of the last.
    private readonly Int128[] bounds;

    private HeatMap(long[,] chips, bool isScript)
    {
        if (chips.Length > MostSquares)
            throw new ChipFiringException(
                $"this is too large to draw: the limit for a heat map is {MostSquares:N0} squares");
        this.chips = chips;
        long least = Math.Min(0, chips.Cast<long>().Min()), most = Math.Max(3, chips.Cast<long>().Max());
        bounds = isScript && least == 0 && most >= MostShades ? GrowingBounds(most) : EvenBounds(least, most);
    }

    public int Rows => chips.GetLength(0);

    public int Columns => chips.GetLength(1);

    public IEnumerable<Caption> Captions => [];

    /// <summary>That of the counts in small squares. The text of a heat map never shrinks.</summary>
    public double TextSize => 7;

    /// <summary>What stands below the legend, if anything.</summary>
    public string SinkNote { get; private init; } = "";

    /// <summary>In characters.</summary>
    public int LegendWidth => Math.Max(SinkNote.Length, Legend.Max(key => key.Label.Length));

    /// <summary>Whether the squares are few enough to show their counts.</summary>
    public bool ShowsCounts =>
        Math.Max(Rows, Columns) <= 20 && chips.Cast<long>().All(count => count is > -100 and < 1000);

    /// <summary>Each colour, as six hex digits, with the counts that it stands for.</summary>
    public IEnumerable<(string Color, string Label)> Legend => Enumerable.Range(0, Levels).Select(level => (
        Shades[level * (MostShades - 1) / (Levels - 1)],
        bounds[level + 1] - 1 is var last && last == bounds[level] ? $"{last}" : $"{bounds[level]} to {last}"));

    public IEnumerable<(int Row, int Column, long Count, bool IsDark)> Squares =>
        from row in Enumerable.Range(0, Rows)
        from column in Enumerable.Range(0, Columns)
        select (row, column, chips[row, column], 2 * Level(row, column) >= Levels);

    private int Levels => bounds.Length - 1;

    public static HeatMap? Of(object value)
    {
        if (value is not (Divisor or FiringScript))
            return null;
        var graph = Document.GraphOf(value);
        var (vertices, squares) = Board(graph);
        if (squares is null)
            return null;
        long[] counts = [.. Document.CountsOf(value).Select(entry => entry.Count)];
        var chips = new long[(int)squares.Max(square => square.Y) + 1, (int)squares.Max(square => square.X) + 1];
        foreach (var (v, square) in vertices.Zip(squares))
            chips[(int)square.Y, (int)square.X] = counts[v];

        // Chips on the sink do not matter, but its firings do.
        long bySink = Enumerable.Range(0, counts.Length).Except(vertices).Sum(sink => counts[sink]);
        bool isScript = value is FiringScript;
        return new HeatMap(chips, isScript) { SinkNote = isScript && bySink != 0 ? $"sink: {bySink}" : "" };
    }

    public string ToSvg() => HeatMapOutput.ToSvg(this);

    public string ToTikz() => HeatMapOutput.ToTikz(this);

    /// <summary>Stripes of one colour along the rows, which keep the file small.</summary>
    public IEnumerable<(int Level, int Row, int Column, int Length)> Stripes()
    {
        for (int row = 0; row < Rows; row++)
        {
            for (int start = 0, end = 1; start < Columns; end++)
            {
                if (end < Columns && Level(row, end) == Level(row, start))
                    continue;
                yield return (Level(row, start), row, start, end - start);
                start = end;
            }
        }
    }

    /// <summary>The vertices that are squares, which are all but a sink, and their places.</summary>
    private static (int[] Vertices, Point[]? Squares) Board(Graph graph)
    {
        int[] all = [.. Enumerable.Range(0, graph.VertexCount)];
        if (!graph.IsDirected && Boards.SandpileColumns(graph) is > 0 and var columns)
            return (all[1..], Array.ConvertAll(all[..^1], i => new Point(i % columns, i / columns)));
        if (graph.VertexCount <= Figure.MostVertices)
            return (all, null);
        var shape = graph.Undirected();
        if (Boards.GridSquares(shape) is { } squares)
            return (all, squares);
        int sink = all.MaxBy(v => shape.Neighbors(v).Length);
        int[] rest = [.. all.Where(v => v != sink)];
        return (rest, Boards.GridSquares(shape.Induced(rest)));
    }

    private static Int128[] EvenBounds(long least, long most)
    {
        Int128 range = (Int128)most - least + 1, step = (range + MostShades - 1) / MostShades;
        return [.. Enumerable.Range(0, (int)((range + step - 1) / step) + 1).Select(level => least + (level * step))];
    }

    /// <summary>An odometer has a sharp peak, and where it is 0 the sand never came, so its levels widen.</summary>
    private static Int128[] GrowingBounds(long most) =>
    [
        .. Enumerable.Range(0, MostShades).Select(level => level == 0
            ? 0
            : Int128.Max(level, (Int128)Math.Round(Math.Pow(most, (level - 1.0) / (MostShades - 1))))),
        (Int128)most + 1,
    ];

    private int Level(int row, int column) =>
        Array.BinarySearch<Int128>(bounds, chips[row, column]) is var found && found >= 0 ? found : ~found - 1;
}
