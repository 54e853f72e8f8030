using System.Text;

namespace ChipScript.Engine;

/// <summary>Writes values the way ChipScript reads them.</summary>
public static class Notation
{
    internal static readonly HashSet<string> ReservedWords =
    [
        "graph", "vertex", "divisor", "script", "orientation", "on", "at", "in", "fire", "borrow", "reduce", "let",
            "fn", "return",
        "if", "else", "for", "while", "break", "continue", "parallel", "and", "or", "not", "true", "false", "print",
            "assert", "use",
    ];

    /// <summary>A vertex name: bare if it is a plain name or numeral, quoted otherwise.</summary>
    public static string Name(string name) => IsNumeral(name) || IsPlainName(name) ? name : Quote(name);

    /// <summary>A string literal.</summary>
    public static string Quote(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (char c in text)
        {
            if (c is '\n' or '\t' or '"' or '\\' or '{' or '}')
                quoted.Append('\\');
            quoted.Append(c switch { '\n' => 'n', '\t' => 't', _ => c });
        }

        return quoted.Append('"').ToString();
    }

    /// <summary>Whether the text is a natural number as it would be printed: digits, with no leading zero.</summary>
    public static bool IsNumeral(string text) =>
        text.Length > 0 && !text.AsSpan().ContainsAnyExceptInRange('0', '9') && (text[0] != '0' || text.Length == 1);

    // Narrower than what the lexer accepts, whose Unicode tables may be older than the runtime's. Quotes are always
    // safe.
    private static bool IsPlainName(string text)
    {
        var stem = text.AsSpan().TrimEnd('\'');
        if (stem.IsEmpty || char.IsAsciiDigit(stem[0]) || ReservedWords.Contains(text))
            return false;
        foreach (char c in stem)
        {
            if (!char.IsLetter(c) && !char.IsAsciiDigit(c) && c != '_')
                return false;
        }

        return true;
    }

    internal static string Map(Graph graph, ReadOnlySpan<long> counts)
    {
        var text = new StringBuilder("{");
        for (int v = 0; v < counts.Length; v++)
        {
            if (counts[v] != 0)
                text.Append(text.Length > 1 ? ", " : "").Append(Name(graph.NameOf(v))).Append(": ").Append(counts[v]);
        }

        return text.Append('}').ToString();
    }

    internal static string Block(Graph graph) => Block(graph, Name);

    internal static string Block(Graph graph, Func<string, string> spell)
    {
        if (graph.VertexCount == 0)
            return "graph {}";
        string[] names = [.. graph.Names.Select(spell)];
        var text = new StringBuilder("graph { vertex ").AppendJoin(", ", names);
        foreach (string link in Links(graph, names))
            text.Append("; ").Append(link);
        return text.Append(" }").ToString();
    }

    /// <summary>Each edge as <c>a -- b : 2</c>, or each arc as <c>a -> b : 2</c>.</summary>
    internal static IEnumerable<string> Links(Graph graph, string[] names)
    {
        string mark = graph.IsDirected ? "->" : "--";
        return graph.Links().Select(link => link.Multiplicity > 1
            ? $"{names[link.From]} {mark} {names[link.To]} : {link.Multiplicity}"
            : $"{names[link.From]} {mark} {names[link.To]}");
    }
}
