using System.Text.RegularExpressions;

namespace ChipScript.Formats;

/// <summary>Lines such as <c>1: 2 5</c>, from House of Graphs and <c>listg</c>, for any number of graphs.</summary>
internal static partial class NeighborLists
{
    private const int LinesToJudge = 4;

    public static bool Starts(TextInput input)
    {
        bool[] head = [.. input.Peek().Take(LinesToJudge).Select(line => Match(line).Success)];
        return head.Count(isList => isList) >= Math.Min(2, head.Length);
    }

    /// <summary>A graph ends at a title, or at a blank line after which one of its vertices comes again.</summary>
    public static IEnumerable<Entry> Read(Source source)
    {
        var block = new List<Line>();
        var vertices = new HashSet<string>();
        bool afterBlank = false;
        foreach (var line in source.Input.AllLines())
        {
            if (line.IsBlankOrComment)
            {
                afterBlank = true;
                continue;
            }

            var match = Match(line);
            string vertex = match.Groups["vertex"].Value;
            bool isTitle = !match.Success && line.IsProse;
            if (afterBlank && vertices.Count > 0 && (isTitle || vertices.Contains(vertex)))
            {
                yield return ToEntry(source, block);
                block = [];
                vertices.Clear();
            }

            block.Add(line);
            if (match.Success)
                vertices.Add(vertex);
            afterBlank = false;
        }

        if (block.Count > 0)
            yield return ToEntry(source, block);
    }

    private static Match Match(Line line) => ListPattern().Match(line.WithoutComment().Trimmed);

    private static Entry ToEntry(Source source, List<Line> block) => source.Entry(block[0], () =>
    {
        var lists = new List<(Line Line, string Vertex, List<string> Neighbors)>();
        foreach (var line in block)
        {
            if (Match(line) is { Success: true } match)
                lists.Add((line, match.Groups["vertex"].Value, [.. Neighbors(match)]));
            else if (lists.Count > 0 && char.IsWhiteSpace(line.Text[0]) && line.Words().All(Notation.IsNumeral))
                lists[^1].Neighbors.AddRange(line.Words());
            else if (line != block[0] || block.Count == 1 || !line.IsProse)
                throw line.Error($"expected a list such as \"1: 2 5\", but found {Line.Excerpt(line.Trimmed)}");
        }

        // Above numbered vertices, "Graph:" is a title; elsewhere among them it could be a heading or a vertex.
        int odd = lists.FindIndex(list => list.Line.IsProse && list.Neighbors.Count == 0);
        if (odd >= 0 && lists.Count > 1 && lists.Count(list => !Notation.IsNumeral(list.Vertex)) == 1
            && !lists.Exists(list => list.Neighbors.Contains(lists[odd].Vertex)))
        {
            if (odd > 0)
                throw lists[odd].Line.Error(
                    "this could be a heading or a vertex without edges; remove it, or number it");
            lists.RemoveAt(odd);
        }

        var document = new Document();
        foreach (var (line, vertex, neighbors) in lists)
        {
            document.AddVertex(line, vertex);
            neighbors.ForEach(neighbor => document.AddEdge(line, vertex, neighbor));
        }

        // A vertex without a line is the sign of a lost line, unless the user says that edges are listed once.
        document.Listing = document.AddMissingEnds() ? Listing.BothEnds : Listing.OneOrBothEnds;
        return document;
    });

    private static IEnumerable<string> Neighbors(Match match) =>
        match.Groups["neighbor"].Captures.Select(capture => capture.Value);

    [GeneratedRegex(@"^(?<vertex>[^\s:,;()\[\]{}""]+)\s*:([\s,]+(?<neighbor>[^\s:,;()\[\]{}""]+))*$")]
    private static partial Regex ListPattern();
}
