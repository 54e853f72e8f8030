namespace ChipScript.Formats;

/// <summary>Splits a file of any format into its entries. Doubts about it go to <c>warn</c>.</summary>
internal static class FileReader
{
    public static IEnumerable<Entry> Entries(string path, string? format, Action<string>? warn = null) =>
        Entries(() => TextInput.Open(path, warn), format);

    /// <summary>The one graph, divisor, script or orientation of a file. Any of them has a graph.</summary>
    public static T Load<T>(
        string path, string? format, Action<string>? warn = null, Action? onIgnoredNumbers = null) =>
        Only<T>(path, Entries(() => TextInput.Open(path, warn), format, onIgnoredNumbers));

    /// <summary>The same as <see cref="Load"/>, of a string that holds what a file might.</summary>
    public static T Parse<T>(string text, string? format = null, Action<string>? warn = null) =>
        Only<T>(TextInput.NameOfText, Entries(() => TextInput.FromText(text, warn), format));

    private static T Only<T>(string name, IEnumerable<Entry> entries)
    {
        object? value = null;
        foreach (var entry in entries)
        {
            object next = entry.Parse();
            if (value is not null)
                throw entry.Line.Error("a second graph starts here; read a file of several with graphs(path)");
            value = next;
        }

        if (value is null)
            throw new FileFormatException(name, 0, "the file holds no graph");
        if ((typeof(T) == typeof(Graph) ? Document.GraphOf(value) : value) is T wanted)
            return wanted;
        string found = Document.Describe(value.GetType());
        throw new FileFormatException(name, 0, $"the file holds {found}, not {Document.Describe(typeof(T))}");
    }

    private static IEnumerable<Entry> Entries(Func<TextInput> open, string? format, Action? onIgnoredNumbers = null)
    {
        using var input = open();
        var source = new Source(input, ReadingFormat.Parse(format)) { OnIgnoredNumbers = onIgnoredNumbers };
        if (!input.Peek().Any() && input.PeekAll().Any(MarkedRows.MayBeRow))
            input.Warn(source.Whole, "every line is a comment; if names start with # or %, put them in quotes");
        foreach (var entry in Entries(source, source.Given.Format ?? Recognition.FormatOf(source)))
            yield return entry;
    }

    private static IEnumerable<Entry> Entries(Source source, FileFormat format) => format switch
    {
        FileFormat.Graph6 or FileFormat.Sparse6 or FileFormat.Digraph6 or FileFormat.Dgon
            when source.Given.Numbers is (NumberWord.Weighted or NumberWord.Lengths) and var word =>
            throw source.Whole.Error(
                $"the format \"{$"{word}".ToLowerInvariant()}\" cannot apply, since these edges have no numbers"),
        FileFormat.Graph6 or FileFormat.Sparse6 or FileFormat.Digraph6 => NautyCodes.Read(source),
        FileFormat.Source =>
            throw source.Whole.Error($"this is a script; run it with: use {Notation.Quote(source.Input.Name)}"),
        FileFormat.MatrixMarket => [source.WholeEntry(() => MatrixMarket.Read(source))],
        _ when !source.Input.Peek().Any() => [],
        FileFormat.Json => JsonText.Read(source),
        FileFormat.Text => [source.WholeEntry(() => PaperText.Read(source.Input))],
        FileFormat.Multig => Multig.Read(source),
        FileFormat.Dgon => DgonText.Read(source),
        FileFormat.Dimacs or FileFormat.Pace => Dimacs.Read(source),
        FileFormat.Counted => [source.WholeEntry(() => CountedList.Read(Table.Read(source.Input)))],
        FileFormat.AdjacencyLists when NeighborLists.Starts(source.Input) => NeighborLists.Read(source),
        FileFormat.AdjacencyLists when source.Input.PeekText(1) is not ['{', ..] =>
            [source.WholeEntry(() => NetworkXLists.Read(source.Input))],
        FileFormat.GraphML => GraphML.Read(source),
        FileFormat.Gml => Gml.Read(source),
        FileFormat.Dot => DotText.Read(source),
        _ => TableReader.Read(source, format),
    };
}
