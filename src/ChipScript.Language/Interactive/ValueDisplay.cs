using ChipScript.Language.Runtime;

namespace ChipScript.Language.Interactive;

/// <summary>Values as the REPL shows them: tables where they help, and big ones shortened with a note.</summary>
internal static class ValueDisplay
{
    public const int MostRows = 50;

    private const int MostItems = 200;
    private const int MostColumns = 40;
    private const int MostCharacters = 4000;
    private const string InFull = "`print _` shows it all";

    public static void Show(TextWriter output, object value)
    {
        switch (value)
        {
            case ISeq list:
                ShowList(output, list, FirstItems(list));
                break;
            case IMap { Keys.KnownCount: > MostItems and var count } map:
                var entries = Values.PairsOf(map)
                    .Take(MostItems)
                    .Select(entry => $"{Inside(entry.Key)}: {Inside(entry.Value)}");
                output.WriteLine(Shortened($"[{string.Join(", ", entries)}, …]"));
                output.WriteLine($"(the first {MostItems} of {count:N0} entries; {InFull})");
                break;
            case Graph { LinkCount: > MostCharacters } graph:
                output.WriteLine($"{Size(graph)} ({InFull})");
                break;
            default:
                output.WriteLine(Shortened(value as string ?? Inside(value)));
                break;
        }
    }

    public static string Variables(Session session)
    {
        var variables = session.Globals.Variables.Values
            .OrderBy(variable => variable.Name, StringComparer.Ordinal)
            .Select(variable => new[] { variable.Name, variable.Type.ToString(), Glimpse(session.ValueOf(variable)!) });
        var functions = session.Globals.Functions.Values
            .Select(function => $"{function}\n")
            .Order(StringComparer.Ordinal);
        string text = Aligned([.. variables], _ => false) + string.Concat(functions);
        return text == "" ? "There are no variables yet.\n" : text;
    }

    public static string OneLine(string text)
    {
        const int Longest = 56;
        string[] lines = text.Trim().Split('\n');
        return lines is [{ Length: <= Longest } only] ? only : Values.Start(lines[0], Longest - 1) + "…";
    }

    /// <summary>One item more than is ever shown, which tells whether the list goes on.</summary>
    public static List<object> FirstItems(ISeq list) => [.. list.Cast<object>().Take(MostItems + 1)];

    public static void ShowList(TextWriter output, ISeq list, List<object> items)
    {
        string? table = AsTable(items);
        int shown = Math.Min(items.Count, table is null ? MostItems : MostRows);
        string more = shown < items.Count ? ", …" : "";
        output.Write(table ?? Shortened($"[{string.Join(", ", items.Take(shown).Select(Inside))}{more}]") + "\n");
        if (shown < items.Count)
            output.WriteLine(Omission(list, shown));
    }

    public static string Omission(ISeq list, int shown) =>
        $"(the first {shown} of {list.KnownCount?.ToString("N0") ?? "its"} items; {InFull})";

    private static string Inside(object value) => Values.FormatForCopying(value);

    private static string Size(Graph graph) =>
        $"a graph with {graph.VertexCount:N0} vertices "
        + $"and {graph.LinkCount:N0} {(graph.IsDirected ? "arcs" : "edges")}";

    private static string Glimpse(object value) => value switch
    {
        Graph graph => Size(graph),
        ISeq { KnownCount: null } => "read from a file as needed",
        ISeq { KnownCount: > 20 and var count } => $"{count:N0} items",
        IMap { Keys.KnownCount: > 20 and var count } => $"{count:N0} entries",
        _ => OneLine(Values.FormatForCopying(value)),
    };

    private static string Shortened(string text) =>
        text.Length <= MostCharacters
            ? text
            : $"{Values.Start(text, MostCharacters)}…\n(shortened from {text.Length:N0} characters; {InFull})";

    private static string? AsTable(List<object> items)
    {
        var rows = items.Take(MostRows).ToList();
        if (rows is [IRecord first, ..])
        {
            var fields = first.Fields.ToList();
            string[] heading = [.. fields.Select(member => member.Name)];
            var body = rows.ConvertAll(row => Values.PartsOf(row).Select(Inside).ToArray());
            return body.Exists(row => row.Sum(cell => cell.Length) > 200)
                ? null
                : Aligned([heading, .. body], column => fields[column].Value is BigInteger or Fraction);
        }

        bool isMatrix = rows is [Seq<BigInteger> { KnownCount: > 0 and <= MostColumns and var width }, _, ..]
            && items.TrueForAll(row => ((ISeq)row).KnownCount == width);
        if (!isMatrix)
            return null;

        // Still a list of lists, so that it can be pasted back.
        var entries = rows.ConvertAll(row => ((Seq<BigInteger>)row).Select(LargeInts.Format).ToArray());
        var lines = TextColumns.Lines(entries, _ => true, ", ");
        return $"[[{string.Join("],\n [", lines)}]{(rows.Count < items.Count ? ", …" : "")}]\n";
    }

    private static string Aligned(List<string[]> rows, Func<int, bool> toTheRight) =>
        string.Concat(TextColumns.Lines(rows, toTheRight).Select(line => line + "\n"));
}
