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
    private readonly long least;
    private readonly Int128 step;
    private readonly int levels;

    private HeatMap(long[,] chips)
    {
        if (chips.Length > MostSquares)
            throw new ChipFiringException(
                $"this is too large to draw: the limit for a heat map is {MostSquares:N0} squares");
        this.chips = chips;
        least = Math.Min(0, chips.Cast<long>().Min());
        var range = (Int128)Math.Max(3, chips.Cast<long>().Max()) - least + 1;
        step = (range + MostShades - 1) / MostShades;
        levels = (int)((range + step - 1) / step);
    }

    public int Rows => chips.GetLength(0);

    public int Columns => chips.GetLength(1);

    /// <summary>What stands below the legend, if anything.</summary>
    public string SinkNote { get; private init; } = "";

    /// <summary>In characters.</summary>
    public int LegendWidth => Math.Max(SinkNote.Length, Legend.Max(key => key.Label.Length));

    /// <summary>Whether the squares are few enough to show their counts.</summary>
    public bool ShowsCounts =>
        Math.Max(Rows, Columns) <= 20 && chips.Cast<long>().All(count => count is > -100 and < 1000);

    /// <summary>Each colour, as six hex digits, with the counts that it stands for.</summary>
    public IEnumerable<(string Color, string Label)> Legend => Enumerable.Range(0, levels).Select(level =>
        (Shades[level * (MostShades - 1) / (levels - 1)], step == 1
            ? $"{least + level}"
            : $"{least + (level * step)} to {least + ((level + 1) * step) - 1}"));

    public IEnumerable<(int Row, int Column, long Count, bool IsDark)> Squares =>
        from row in Enumerable.Range(0, Rows)
        from column in Enumerable.Range(0, Columns)
        select (row, column, chips[row, column], 2 * Level(row, column) >= levels);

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
        return new HeatMap(chips) { SinkNote = value is FiringScript && bySink != 0 ? $"sink: {bySink}" : "" };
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

    private int Level(int row, int column) => (int)((chips[row, column] - (Int128)least) / step);
}
