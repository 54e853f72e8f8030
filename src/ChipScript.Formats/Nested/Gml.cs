using System.Buffers;
using System.Net;
using System.Text.RegularExpressions;

namespace ChipScript.Formats;

/// <summary>The Graph Modelling Language: keys with values, and lists of them in square brackets.</summary>
internal static partial class Gml
{
    private const int LinesToJudge = 8;

    private static readonly SearchValues<char> WordEnds = SearchValues.Create(" \t\u00A0[]\"");

    public static bool Starts(TextInput input) => Start().IsMatch(input.PeekText(LinesToJudge));

    public static IEnumerable<Entry> Read(Source source)
    {
        // A graph waits for the next, since what follows it may show that a lost bracket closed it too soon.
        var scanner = new Scanner(source.Input.Next);
        Datum? waiting = null;
        while (scanner.Peek() != Scanner.End)
        {
            var member = Member(scanner);
            if (member.Key is "node" or "edge")
                throw member.Line.Error($"this {member.Key} is outside any graph");
            if (member.Key != "graph")
                continue;
            if (waiting is not null)
                yield return ToEntry(source, waiting);
            waiting = member;
        }

        yield return ToEntry(source, waiting ?? throw source.Whole.Error("expected \"graph [\""));
    }

    public static void Write(TextWriter writer, Graph graph)
    {
        bool repeat = FileWriter.RepeatsEdges(graph);
        writer.WriteLine($"graph [\n  directed {(graph.IsDirected ? 1 : 0)}");
        if (repeat && FileWriter.HasParallels(graph))
            writer.WriteLine("  multigraph 1");
        foreach (var (v, name) in graph.Names.Index())
            writer.WriteLine($"  node [\n    id {v}\n    label \"{Escape(name)}\"\n  ]");
        foreach (var (from, to, multiplicity) in repeat ? FileWriter.OneByOne(graph) : graph.Links())
        {
            writer.WriteLine($"  edge [\n    source {from}\n    target {to}");

            // The integers of GML have 32 bits.
            string quote = multiplicity > int.MaxValue ? "\"" : "";
            if (!repeat)
                writer.WriteLine($"    multiplicity {quote}{multiplicity}{quote}");
            writer.WriteLine("  ]");
        }

        writer.WriteLine("]");
    }

    private static string Escape(string name) => string.Concat(name.EnumerateRunes().Select(rune =>
        rune.Value is < ' ' or > '~' or '"' or '&' ? $"&#{rune.Value};" : $"{rune}"));

    private static Datum Member(Scanner scanner)
    {
        if (!char.IsAsciiLetter(scanner.Peek()) && scanner.Peek() != '_')
            throw scanner.Expected("a key");
        var line = scanner.Line;

        // An attribute may differ from one of GML's own keys only in case, as ID does.
        string key = Word(scanner);
        key = key.ToLowerInvariant() is ("graph" or "node" or "edge") and var own ? own : key;
        var value = scanner.Peek() switch
        {
            '"' => new Datum(line, DatumKind.Text, WebUtility.HtmlDecode(scanner.Quoted(hasEscapes: false)), []),
            '[' => new Datum(line, DatumKind.Map, "[", scanner.Nested(() => Members(scanner))),
            ']' or Scanner.End => throw scanner.Expected($"a value for {key}"),
            _ => new Datum(line, DatumKind.Word, Word(scanner), []),
        };
        return value with { Key = key };
    }

    private static List<Datum> Members(Scanner scanner)
    {
        var start = scanner.Line;
        var members = new List<Datum>();
        scanner.Take("[");
        while (!scanner.TryTake("]"))
            members.Add(scanner.Peek() == Scanner.End ? throw start.Error("this [ is never closed") : Member(scanner));
        return members;
    }

    private static string Word(Scanner scanner)
    {
        int length = scanner.RestOfLine.IndexOfAny(WordEnds);
        return scanner.Take(length < 0 ? scanner.RestOfLine.Length : length);
    }

    private static Entry ToEntry(Source source, Datum graph) => source.Entry(graph.Line, () =>
    {
        var members = graph.Kind == DatumKind.Map ? graph.Items : throw graph.Line.Error("expected \"graph [\"");
        if (members.Find(IsStray) is { } stray)
            throw stray.Line.Error($"this {stray.Key} is neither a whole node nor a whole edge; is a bracket missing?");
        bool? directed = graph.Member("directed")?.AsTruth();
        var document = new Document { Undirected = directed == false ? Undirected.Declared : Undirected.Unsaid };
        var nodes = members.FindAll(member => member.Key == "node");
        List<string> ids = nodes.ConvertAll(node => Required(node, "id"));
        var names = new VertexNames(ids, Labels("label"), Labels("name"));
        foreach (var (node, id) in nodes.Zip(ids))
            document.AddVertex(node.Line, names.Of(node.Line, id));
        foreach (var edge in members.Where(member => member.Key == "edge"))
        {
            string from = names.Of(edge.Line, Required(edge, "source"));
            string to = names.Of(edge.Line, Required(edge, "target"));
            bool isArc = edge.Member("directed")?.AsTruth() ?? directed ?? false;
            document.Add(edge.Line, from, to, isArc, EdgeData.Numbers(edge));
        }

        return document;

        List<string?> Labels(string key) =>
            nodes.ConvertAll(node => node.Members(key) is [{ IsScalar: true } label] ? label.Text : null);
    });

    /// <summary>Whether a graph's member is part of an edge, a misspelt one, or one that holds another.</summary>
    private static bool IsStray(Datum member) =>
        ((member.HasKey("source") || member.HasKey("target")) && member.Kind == DatumKind.Word)
        || member.Items.Exists(inner => inner.Key is "node" or "edge" && inner.Kind == DatumKind.Map)
        || (member.Key is not ("edge" or "node") && member.Members("source").Count + member.Members("id").Count > 0);

    private static string Required(Datum owner, string key) =>
        owner.Member(key)?.AsName() ?? throw owner.Line.Error($"this {owner.Key} has no {key}");

    [GeneratedRegex(@"^(\w+\s+(""[^""]*""|[-+0-9.]+)\s+)*graph\s*\[\s*(\]|\w+\s+[""\w\[])", RegexOptions.IgnoreCase)]
    private static partial Regex Start();
}
