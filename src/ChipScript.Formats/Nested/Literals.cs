using System.Text.RegularExpressions;

namespace ChipScript.Formats;

/// <summary>
/// Values as Python, Sage, NumPy, MATLAB, Mathematica and Macaulay2 print them. They are parsed, and never run.
/// </summary>
internal sealed partial class Literals(Scanner scanner)
{
    private static readonly (string Mark, DatumKind Kind)[] Links =
    [
        ("<->", DatumKind.Edge), ("--", DatumKind.Edge), ("↔", DatumKind.Edge), ("\uF3D4", DatumKind.Edge),
        (@"\[UndirectedEdge]", DatumKind.Edge),
        ("->", DatumKind.Arc), ("→", DatumKind.Arc), ("\uF3D5", DatumKind.Arc), (@"\[DirectedEdge]", DatumKind.Arc),
    ];

    public static bool Starts(TextInput input)
    {
        var head = input.Peek().Take(3).ToList();
        return StartsValue(head, 0) || (head.Count > 1 && IsTitle(head[0]) && StartsValue(head, 1));
    }

    /// <summary>A graph is one value, or a run of rows such as <c>(0, 1)</c> or <c>[0 1 1]</c>.</summary>
    public static IEnumerable<Entry> Read(Source source, FileFormat format)
    {
        var input = source.Input;
        if (!StartsValue([.. input.Peek().Take(2)], 0))
            _ = input.Lines().First();
        var scanner = new Scanner(input.Next);
        var literals = new Literals(scanner);
        var rows = new List<Datum>();
        while (scanner.Peek() != Scanner.End)
        {
            var value = literals.Statement();
            bool isGraph = Collections.IsWholeGraph(value);
            if (rows.Count > 0 && (isGraph || (value.Line.Number > rows[^1].Line.Number + 1 && IsMatrix(rows))))
            {
                yield return ToEntry(Joined(rows));
                rows = [];
            }

            if (isGraph)
                yield return ToEntry(value);
            else
                rows.Add(value);
        }

        if (rows.Count > 0)
            yield return ToEntry(Joined(rows));

        Entry ToEntry(Datum datum) => datum.Kind == DatumKind.Code
            ? NautyCodes.EntryOf(source, datum.Line with { Text = datum.Text })
            : source.Entry(datum.Line, () => Collections.Read(datum, format, source.Given));

        static Datum Joined(List<Datum> rows) => new(rows[0].Line, DatumKind.List, "[", rows);

        static bool IsMatrix(List<Datum> rows) =>
            rows.Count == rows[0].Items.Count
            && MatrixBlocks.IsMatrix(rows.ConvertAll(row => row.Items.Select(item => item.Text).ToArray()));
    }

    /// <summary>The one value of a line.</summary>
    public static Datum Parse(Line line)
    {
        var lines = new Queue<Line>([line]);
        var scanner = new Scanner(() => lines.TryDequeue(out var next) ? next : null);
        var value = new Literals(scanner).Value();
        return scanner.Peek() == Scanner.End ? value : throw scanner.Expected("the end of the line");
    }

    private static bool IsTitle(Line line) => line.IsProse && !line.Text.Any(Brackets.Closes);

    /// <summary>Whether the line starts a value, as opposed to being an edge whose names have brackets.</summary>
    private static bool StartsValue(List<Line> lines, int index)
    {
        string text = lines[index].WithoutComment().Text.Trim();
        if (Opening().Match(text) is not { Success: true } opening)
            return false;
        if (Brackets.GroupEnd(text, opening.Length - 1) is not { } end)
            return opening.Length > 1 || !Words().IsMatch(text);
        string rest = text[end..].Trim();
        if (rest.Trim(',', ';', ' ', '\t') == "")
            return opening.Length > 1 || text.Any(c => c is ',' or '-' || char.IsAsciiDigit(c));

        // Two groups are the ends of an edge. More are a list, and so are two with a comma on the only line.
        int groups = 1;
        for (int i = 0; i < rest.Length; i++)
        {
            if (Brackets.GroupEnd(rest, i) is not { } next)
                continue;
            groups += new Cell(rest[i..next]).IsAttributes ? 0 : 1;
            i = next - 1;
        }

        bool isOnlyLine = lines.Count == index + 1;
        bool isListed = rest[0] == ',' && (rest[^1] == ',' || isOnlyLine) && text.AsSpan(0, end).Contains(',');
        return (groups > 2 && text.AsSpan(0, end).ContainsAny(',', ' ')) || (groups == 2 && isListed);
    }

    private Datum Statement()
    {
        foreach (var name in Assignment().EnumerateMatches(scanner.RestOfLine))
            scanner.Take(name.Length);
        var value = Value();
        while (scanner.TryTake(",") || scanner.TryTake(";"))
        {
        }

        return value switch
        {
            { Kind: DatumKind.Opaque } =>
                throw value.Line.Error($"this call of {value.Text} cannot be read; give only the edges or the matrix"),
            { IsScalar: true } => throw value.Line.Error($"expected a list, but found {Line.Excerpt(value.Text)}"),
            _ => value,
        };
    }

    private Datum Value()
    {
        var value = Operand();
        foreach (var (mark, kind) in Links)
        {
            // Nothing further is read at the end of a line, so that a stream is not held up.
            if (scanner.RestOfLine.TrimStart().StartsWith(mark) && scanner.TryTake(mark))
                return new Datum(value.Line, kind, mark, [value, Operand()]);
        }

        return value;
    }

    private Datum Operand()
    {
        char first = scanner.Peek();
        var line = scanner.Line;
        if (Brackets.Opens(first))
            return scanner.Nested(Group);
        if (first is '\'' or '"')
            return new Datum(line, DatumKind.Text, Unescape(scanner.Quoted(hasEscapes: true)), []);
        if (first == '<')
            return new Datum(line, DatumKind.Opaque, $"{scanner.Until(">", "this <")}>", []);
        if (scanner.RestOfLine.StartsWith("..."))
            throw line.Error("\"...\" stands for values that were not printed; write them all, as numpy.savetxt does");
        foreach (var match in Word().EnumerateMatches(scanner.RestOfLine))
        {
            var word = new Datum(line, DatumKind.Word, scanner.Take(match.Length), []);
            bool isCall = scanner.RestOfLine is ['(' or '[', ..]
                || (word.Text is "Graph" or "Digraph" or "set" && scanner.RestOfLine.TrimStart() is ['{', ..]);
            return char.IsLetter(first) && isCall ? Call(word) : word;
        }

        throw scanner.Expected("a value");
    }

    /// <summary>What a call such as <c>array([…], dtype=int)</c> is given.</summary>
    private Datum Call(Datum function)
    {
        string name = function.Text.Split('.')[^1];
        var arguments = scanner.Peek() == '{' ? [MacaulayArgument(name)] : scanner.Nested(Group).Items;
        if (name is "UndirectedEdge" or "DirectedEdge" && arguments.Count == 2)
            return new Datum(function.Line, name[0] == 'U' ? DatumKind.Edge : DatumKind.Arc, name, arguments);
        var values = arguments.FindAll(argument => argument.Key == "");
        if (values.Count > 1)
            values.RemoveAll(argument => argument.IsScalar);
        bool isGraph = name.EndsWith("graph", StringComparison.OrdinalIgnoreCase);
        bool isDirected = DirectedCall().IsMatch(name);
        bool isKnown = KnownCall().IsMatch(name) && arguments.TrueForAll(argument =>
            argument.Key is "" or "dtype" or "multiedges" or "loops" or "sparse" or "immutable" or "name");
        return values switch
        {
            [{ Kind: DatumKind.Text } code] when isKnown && isGraph =>
                code with { Kind = DatumKind.Code, Text = (isDirected ? "&" : "") + code.Text.TrimStart('&') },
            [var value] when isKnown => value with
            {
                IsDirected = value.IsDirected || isDirected,
                IsSimple = arguments.Exists(argument => argument is { Key: "multiedges", Text: "False" }),
            },
            [{ IsSequence: true } vertices, { IsSequence: true } edges] when isKnown && isGraph =>
                NodeLink.Of(vertices, edges) with { IsDirected = isDirected },
            _ => new Datum(function.Line, DatumKind.Opaque, name, []),
        };
    }

    /// <summary>Macaulay2 closes the brace of a graph on its first line, and gives the other vertices below.</summary>
    private Datum MacaulayArgument(string function)
    {
        var value = scanner.Nested(Group);
        while (function != "set" && scanner.Peek() != Scanner.End && MacaulayRow().IsMatch(scanner.RestOfLine))
        {
            string vertex = Operand().AsName();
            scanner.Take("=>");
            value.Items.Add(Value() with { Key = vertex });
        }

        if (MacaulayType().IsMatch(scanner.RestOfLine))
            scanner.Take(scanner.RestOfLine.Length);
        return value;
    }

    private Datum Group()
    {
        var line = scanner.Line;
        string open = scanner.Take(1);
        string close = open switch { "(" => ")", "[" => "]", _ => "}" };
        var items = new List<Datum>();
        var rows = new List<Datum>();
        int keyed = 0;
        while (!scanner.TryTake(close))
        {
            if (scanner.Peek() == Scanner.End)
                throw line.Error($"this {open} is never closed");
            var item = Value();
            if (open == "{" ? scanner.TryTake(":") || scanner.TryTake("=>") : scanner.TryTake("="))
            {
                item = Value() with { Key = item.AsNameOrTuple() };
                keyed++;
            }

            items.Add(item);
            if (scanner.TryTake(",") || !scanner.TryTake(";") || open != "[")
                continue;
            rows.Add(new Datum(items[0].Line, DatumKind.List, open, items));
            items = [];
        }

        if (rows.Count > 0 && items.Count > 0)
            rows.Add(new Datum(items[0].Line, DatumKind.List, open, items));
        if (open == "{" && keyed > 0 && keyed != items.Count)
            throw line.Error("some items of this dictionary have no key");
        var kind = open == "(" ? DatumKind.Tuple : open == "{" && keyed == items.Count ? DatumKind.Map : DatumKind.List;
        return new Datum(line, kind, open, rows.Count > 0 ? rows : items);
    }

    private static string Unescape(string text) => Escape().Replace(text, escape => escape.Value[1..] switch
    {
        "n" => "\n",
        "t" => "\t",
        ['x' or 'u', _, ..] code => $"{(char)Convert.ToInt32(code[1..], 16)}",
        var other => other,
    });

    [GeneratedRegex(@"^((\w+\s*:?=\s*)?([A-Za-z][\w.]*[(\[](?=[(\[{]|[^()]*\[$)|(Di)?Graph\((?=['""])|(Dig|G)raph\{)"
        + @"|\w+\s*:?=\s*[(\[{]|[(\[{])")]
    private static partial Regex Opening();

    [GeneratedRegex(@"^.[^\s,(\[{]+\s+[^\s,(\[{]+(\s+[0-9]+)?$(?<=^[^0-9].*\p{L}.*)")]
    private static partial Regex Words();

    [GeneratedRegex(@"^\w+\s*:?=")]
    private static partial Regex Assignment();

    [GeneratedRegex(@"^([-+\u2212]?[0-9]+(/[0-9]+|\.?[0-9]*([eE][-+]?[0-9]+)?)(?![\w.])|-inf|[\w.]+)")]
    private static partial Regex Word();

    [GeneratedRegex(@"^(array|matrix|tensor|list|set|frozenset|dict|(u?int|float|str_)[0-9]*|Integer"
        + @"|\w*Graph|\w*View|Sandpile)$", RegexOptions.IgnoreCase)]
    private static partial Regex KnownCall();

    [GeneratedRegex(@"^\w+\s*=>")]
    private static partial Regex MacaulayRow();

    [GeneratedRegex(@"^o[0-9]+ : \w+\s*$")]
    private static partial Regex MacaulayType();

    [GeneratedRegex(@"DiGraph|^(Out|In)\w*View", RegexOptions.IgnoreCase)]
    private static partial Regex DirectedCall();

    [GeneratedRegex(@"\\(x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|[nt\\'""])")]
    private static partial Regex Escape();
}
