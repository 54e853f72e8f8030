namespace ChipScript.Formats;

/// <summary>
/// ChipScript source that declares a graph <c>G</c>, and on it a divisor <c>D</c>, a script <c>s</c> or an orientation
/// <c>O</c>.
/// </summary>
internal static class SourceText
{
    public static void Write(TextWriter writer, object value)
    {
        var graph = Document.GraphOf(value);
        if (graph.Names.FirstOrDefault(name => name.Contains('\0')) is { } unsafeName)
            throw new ChipFiringException(
                $"a script cannot hold the name {PaperJson.Quote(unsafeName)}; JSON holds any name");

        // Quoted, a name means the vertex whatever variables the script that uses this one has.
        string[] names = [.. graph.Names.Select(name => Notation.IsNumeral(name) ? name : Notation.Quote(name))];
        writer.WriteLine("graph G {");
        foreach (string[] some in names.Chunk(10))
            writer.WriteLine($"  vertex {string.Join(", ", some)}");
        foreach (string link in Notation.Links(graph, names))
            writer.WriteLine($"  {link}");
        writer.WriteLine("}");
        if (value is Orientation orientation)
            Declare("orientation O", orientation.Arrows.Select(arrow => $"{names[arrow.From]} -> {names[arrow.To]}"));
        else if (value is not Graph)
            Declare(value is Divisor ? "divisor D" : "script s",
                Document.CountsOf(value).Index().Where(entry => entry.Item.Count != 0)
                .Select(entry => $"{names[entry.Index]}: {entry.Item.Count}"));

        void Declare(string head, IEnumerable<string> entries) =>
            writer.WriteLine($"{head} on G = {{{string.Join(", ", entries)}}}");
    }
}
