using System.Buffers;
using System.Text.RegularExpressions;

namespace ChipScript.Formats;

/// <summary>Lines such as <c>1 -- 2</c>, <c>a -> b : 3</c> and <c>1 - 2</c>, as the rows of an edge list.</summary>
internal static partial class LinkRows
{
    private const int LinesToJudge = 100;
    private const string Name = @"(?<name>""[^""]*""|\([^()]*\)|-?(?:[^\s,;:""<>\-–—↔→←]|-(?![->]))+)";
    private const string Arrow = @"<-+>|↔|--+>|->|→|<-+|←|--+|—";
    private const string Count = @"(?:\s*[:,]\s*(?<count>[-+0-9.]+))?";
    private const string Chain = $@"{Name}(?:(?:\s*(?<link>{Arrow})\s*|\s+(?<link>[-–])\s+){Name})+{Count}";

    private static readonly SearchValues<char> LinkMarks = SearchValues.Create("-–—↔→←");

    public static bool Fit(List<Line> lines)
    {
        var sample = lines.TakeLast(LinesToJudge).ToList();
        int count = sample.Count(line => Chains(line) is not null);
        return count > 0 && 2 * count >= sample.Count && (count > 1 || Chains(sample[^1]) is not null);
    }

    /// <summary>A row for each link of the line. Any other line is one cell, which only a title may be.</summary>
    public static IEnumerable<Row> Split(Line line) =>
        Chains(line)?.SelectMany(chain => Rows(line, chain)) ?? [new Row(line, [new Cell(line.Trimmed)])];

    private static List<Match>? Chains(Line line)
    {
        string text = line.WithoutComment().Trimmed;
        if (!text.AsSpan().ContainsAny(LinkMarks))
            return null;
        if (Hyphenated().Matches(text) is { Count: 1 or > 2 } pairs && pairs.Sum(pair => pair.Length) == text.Length)
            return pairs.ToList();
        var chains = NextChain().Matches(text).ToList();
        if (chains.Sum(chain => chain.Length) != text.Length)
            return null;

        // "Anne - Marie, Jean - Paul" is more likely two names.
        bool hasHyphen = chains.Exists(chain => chain.Groups["link"].Captures.Any(link => link.Value is "-" or "–"));
        return hasHyphen && chains.Count == 2 ? null : chains;
    }

    private static IEnumerable<Row> Rows(Line line, Match chain)
    {
        Cell[] names = [.. chain.Groups["name"].Captures.Select(name => CellOf(name.Value))];
        Cell[] count = chain.Groups["count"].Success ? [new Cell(chain.Groups["count"].Value)] : [];
        foreach (var (i, link) in chain.Groups["link"].Captures.Index())
        {
            bool forward = link.Value is [.., '>' or '→'];
            bool backward = link.Value is ['<' or '←', ..];
            var joint = forward == backward ? Joint.Edge : Joint.Arc;
            yield return new Row(line, [names[i], names[i + 1], .. count], joint) { IsBackward = backward && !forward };
        }

        static Cell CellOf(string text) => text is ['"', .. var inside, '"'] ? new Cell(inside, true) : new Cell(text);
    }

    [GeneratedRegex($@"\G{Chain}\s*(?:[,;]\s*|$)")]
    private static partial Regex NextChain();

    [GeneratedRegex(@"\G(?<name>\w+)(?<link>[-–])(?<name>\w+)([\s,;]+|$)")]
    private static partial Regex Hyphenated();
}
