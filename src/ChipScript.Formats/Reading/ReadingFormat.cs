using System.Text.RegularExpressions;

namespace ChipScript.Formats;

/// <summary>Whether the user has asked for arcs, for edges, or for whatever the file says.</summary>
internal enum DirectionWord
{
    None,
    Directed,
    Undirected,
}

/// <summary>What the user says that the numbers on edges mean.</summary>
internal enum NumberWord
{
    None,
    Weighted,
    Unweighted,
    Lengths,
}

/// <summary>What the user wants done with loops.</summary>
internal enum LoopWord
{
    None,
    Loopless,
    Loops,
}

/// <summary>What the user says about how to read a file: perhaps a format, and at most one word of each kind.</summary>
internal sealed partial record ReadingFormat(
    FileFormat? Format, DirectionWord Direction, NumberWord Numbers, LoopWord Loops)
{
    public const string Names = "json, txt, graph6, sparse6, digraph6, multig, dgon, dimacs, pace, edges, counted, "
        + "adjlist, matrix, mtx, csv, tsv, graphml, gml or dot; with it or alone, directed or undirected; "
        + "weighted, unweighted or lengths; loopless or loops";

    public bool HasWords => Direction != DirectionWord.None || Numbers != NumberWord.None || Loops != LoopWord.None;

    /// <summary>Whether it is all names and words, be they at odds with each other.</summary>
    public static bool IsKnown(string text) => NameIn(text) is var name
        && (name == "" ? Word().IsMatch(text) : Named(name) is not null);

    public static ReadingFormat Parse(string? text)
    {
        if (text is not null && !IsKnown(text))
            throw new ChipFiringException($"unknown format {Notation.Quote(text)}; the formats are {Names}");
        string[] words = [.. Word().Matches(text ?? "").Select(match => match.Value.ToLowerInvariant()).Distinct()];
        var format = Named(NameIn(text ?? ""));
        return new ReadingFormat(format, One<DirectionWord>(words), One<NumberWord>(words), One<LoopWord>(words));
    }

    /// <summary>The format of a name or an extension, be it one that is only read.</summary>
    public static FileFormat? Named(string name) => FileFormats.Named(name) ?? FileFormats.Normalize(name) switch
    {
        "multig" => FileFormat.Multig,
        "counted" => FileFormat.Counted,
        "adjlist" or "adjacencylist" or "adjacencylists" or "lst" => FileFormat.AdjacencyLists,
        "mtx" or "matrixmarket" => FileFormat.MatrixMarket,
        "dot" or "gv" or "graphviz" => FileFormat.Dot,
        "nodelink" => FileFormat.Json,
        _ => null,
    };

    private static string NameIn(string text) => Word().Replace(text, "").Trim(' ', ',', '+');

    private static TWord One<TWord>(string[] words)
        where TWord : struct, Enum => Array.FindAll(words, word => Enum.TryParse<TWord>(word, true, out _)) switch
        {
            [] => default,
            [var word] => Enum.Parse<TWord>(word, ignoreCase: true),
            var several => throw new ChipFiringException(
                $"a format cannot be both \"{several[0]}\" and \"{several[1]}\""),
        };

    [GeneratedRegex("(un)?directed|(un)?weighted|lengths|loopless|loops", RegexOptions.IgnoreCase)]
    private static partial Regex Word();
}
