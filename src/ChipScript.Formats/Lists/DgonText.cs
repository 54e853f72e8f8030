namespace ChipScript.Formats;

/// <summary>
/// The plain format of dgon-tools, and of <c>listg -e</c>: blocks of a name, a line "vertices edges", and the ends of
/// the edges. Any line can be a name, even one that looks like a comment or an edge.
/// </summary>
internal static class DgonText
{
    /// <summary>With fewer edges than this, an edge list fits the counts of a block too easily.</summary>
    private const int FewestTelling = 3;

    private const int LinesToJudge = 8;

    private const string OtherReadings =
        "for a plain edge list, give the format \"edges\"; for vertices numbered from 1, \"counted\"";

    /// <summary>Whether the counts fit so well that this is dgon, whatever its names look like.</summary>
    public static bool StartsPlainly(Source source) =>
        HasNoNames(source.Input) || WholeBlocks(source.Input) switch
        {
            0 => false,
            1 => source.Extension == "in" && !EdgeColumns.IsHeader(source.Input.Peek().First().Words()),
            _ => true,
        };

    /// <summary>Whether the file starts with a block, as opposed to a title and an edge list.</summary>
    public static bool Starts(Source source)
    {
        var input = source.Input;
        bool isUsualName = source.Extension == "in";
        var first = input.Peek().First();
        if (Pair(first) is null)
        {
            if (EdgeColumns.IsHeader(first.Words()) || Outline.Of(input.Peek().Skip(1)) is not { } block)
                return false;
            if (first.Words() is [_, _, _] words && Line.IsNumber(words[0]) && Line.IsNumber(words[2]))
                return block is { IsInRange: true, HasItsCount: true } && (isUsualName || block.Edges >= FewestTelling);

            // One of the two may fail, so that a damaged block is reported, and not read as an edge list.
            return block.IsInRange || (block.HasItsCount && 2 * block.InRange >= block.Edges);
        }

        var lines = Filled(input.PeekAll());
        var below = lines.SkipWhile(line => line.IsBlankOrComment);
        if (!lines.First().IsBlankOrComment || Outline.Of(below) is not { IsInRange: true, Edges: > 0 } one)
            return false;
        var further = below.Skip(one.Lines).SkipWhile(line => line.IsBlankOrComment);
        return isUsualName
            || (Outline.Of(further) is { IsInRange: true, Edges: > 0 } two && (one.HasItsCount || two.HasItsCount));
    }

    public static IEnumerable<Entry> Read(Source source) => HasNoNames(source.Input)
        ? NamelessBlocks(source.Input.Lines()).Select(block => ToEntry(source, [block[0], .. block]))
        : ReadNamed(source);

    private static IEnumerable<Entry> ReadNamed(Source source)
    {
        var input = source.Input;
        bool namedByPairs = Ends(input.Peek().First()) is not null && WholeBlocks(input) > 0;
        var block = new List<Line>();
        double missing = 0;
        foreach (var line in Filled(input.AllLines()))
        {
            var ends = Ends(line);
            if (line.IsBlankOrComment ? CommentIsName() : block.Count >= 2 && IsName(line, ends))
            {
                if (block.Count > 0)
                    yield return ToEntry(source, block);
                block = [line];
            }
            else if (!line.IsBlankOrComment)
            {
                block.Add(line);
                missing = block.Count == 2 ? Pair(line)?.Second ?? -1 : missing - ((ends?.Length ?? 2) / 2);
            }
        }

        if (block.Count > 0)
            yield return ToEntry(source, block);

        // A name ends the block before it even if that one is short, so that only the damaged graph is lost.
        bool IsName(Line line, double[]? ends) =>
            ends is null ? missing == 0 || !char.IsAsciiDigit(line.Trimmed[0]) : namedByPairs && missing == 0;

        bool CommentIsName()
        {
            if (namedByPairs || block.Count == 1 || Outline.Of(Filled(input.PeekAll())) is not { } next)
                return false;
            if (block.Count == 0)
                return true;
            if (missing <= 0)
                return next is { IsInRange: true, Edges: > 0 } or { HasItsCount: true, Vertices: 1 };
            return block[0].IsBlankOrComment && next is { IsInRange: true, HasItsCount: true, Edges: > 0 }
                && missing != next.Edges + 1;
        }
    }

    public static void Write(TextWriter writer, Graph graph, long index)
    {
        var edges = FileWriter.OneByOne(graph);
        writer.WriteLine($"Graph {index}\n{graph.VertexCount} {graph.EdgeCount}");
        foreach (var (from, to, _) in edges)
            writer.WriteLine($"{from} {to}");
    }

    /// <summary>An edge between two of <paramref name="n"/> vertices that are numbered from 0.</summary>
    public static Edge EdgeOf(Line line, long n, long from, long to, long multiplicity, string advice = "")
    {
        if (Math.Max(from, to) >= n)
            throw line.Error($"there is no vertex {Math.Max(from, to)}: the {n} vertices are numbered from 0{advice}");
        return multiplicity > 0
            ? new Edge((int)from, (int)to, multiplicity)
            : throw line.Error($"the multiplicity of {from} -- {to} must be at least 1");
    }

    private static IEnumerable<Line> Filled(IEnumerable<Line> lines) => lines.Where(line => line.Trimmed != "");

    /// <summary>The numbers of a line that holds whole pairs of them, and nothing else.</summary>
    private static double[]? Ends(Line line)
    {
        string[] words = line.Words();
        double[] numbers = Array.ConvertAll(
            words, word => Line.IsNumber(word) && double.TryParse(word, out double number) ? number : double.NaN);
        return words.Length > 0 && words.Length % 2 == 0 && !numbers.Any(double.IsNaN) ? numbers : null;
    }

    private static (double First, double Second)? Pair(Line line) => Ends(line) is [var a, var b] ? (a, b) : null;

    /// <summary>With <c>-q</c>, listg gives no names. Only its lines of several edges tell that from a list.</summary>
    private static bool HasNoNames(TextInput input) =>
        input.Peek().Take(1).All(line => Pair(line) is not null)
        && input.Peek().Take(LinesToJudge).TakeWhile(line => Ends(line) is not null)
            .Any(line => Ends(line)!.Length > 2)
        && NamelessBlocks(input.Peek()).Take(2).Select(Outline.Of)
            .All(block => block is { IsInRange: true, HasItsCount: true });

    private static IEnumerable<List<Line>> NamelessBlocks(IEnumerable<Line> lines)
    {
        List<Line> block = [];
        double missing = 0;
        foreach (var line in lines)
        {
            missing = block.Count == 0 ? Pair(line)?.Second ?? 0 : missing - (line.Words().Length / 2);
            block.Add(line);
            if (missing > 0)
                continue;
            yield return block;
            block = [];
        }

        if (block.Count > 0)
            yield return block;
    }

    /// <summary>How many whole blocks make up the file, or 2 if at least two start it.</summary>
    private static int WholeBlocks(TextInput input)
    {
        var rest = input.Peek();
        for (int count = 0; count < 2; count++)
        {
            if (!rest.Any())
                return count;
            if (rest.Take(2).Select(Pair).ToList() is not [var name, (var n, > 0 and < int.MaxValue and var m)]
                || m < n - 1 || (count == 0 && name is not null && m < FewestTelling)
                || Outline.Of(rest.Skip(1).Take((int)m + 1)) is not { IsInRange: true, HasItsCount: true } block)
                return 0;
            rest = rest.Skip(block.Lines + 1);
        }

        return 2;
    }

    private static Entry ToEntry(Source source, List<Line> block) => new(block[0] with { Text = "" }, _ =>
    {
        if (block is not [var name, var sizes, ..])
            throw block[0].Error("the graph's name must be followed by a line with its numbers of vertices and edges");
        if (sizes.Words() is not [_, _] counts)
            throw sizes.Error($"expected the numbers of vertices and edges, but found {Line.Excerpt(sizes.Trimmed)}");
        long n = sizes.Count(counts[0]);
        long m = sizes.Count(counts[1]);
        sizes.Blame(() => Limits.CheckGraph(n, m));
        var edges = new List<Edge>();
        foreach (var line in block.Skip(2))
        {
            string[] ends = line.Words();
            if (ends.Length % 2 != 0)
                throw line.Error($"expected the two ends of an edge, but found {Line.Excerpt(line.Trimmed)}");
            for (int i = 0; i < ends.Length; i += 2)
                edges.Add(EdgeOf(line, n, line.Count(ends[i]), line.Count(ends[i + 1]), 1, $" ({OtherReadings})"));
        }

        return edges.Count == m
            ? source.NumberedGraph(name, (int)n, edges, Undirected.Unsaid)
            : throw sizes.Error($"this line announces {m} edges, but {edges.Count} follow "
                + "(if the file is a plain edge list, give the format \"edges\")");
    });

    /// <summary>A line "vertices edges" and the lines of edges after it, as far as they show a block.</summary>
    private sealed record Outline(double Vertices, double Announced, int Lines, int Edges, int InRange)
    {
        public bool IsInRange => InRange == Edges;

        public bool HasItsCount => Announced == Edges;

        public static Outline? Of(IEnumerable<Line> lines)
        {
            if (lines.Take(1).Select(Pair).FirstOrDefault() is not var (n, m) || n <= 0)
                return null;
            var rows = lines.Skip(1).Select(Ends).TakeWhile(ends => ends is not null).ToList();
            var edges = rows.SelectMany(ends => ends!.Chunk(2)).ToList();
            return new Outline(n, m, rows.Count + 1, edges.Count, edges.Count(edge => edge.Max() < n));
        }
    }
}
