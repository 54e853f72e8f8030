using ChipScript.Language.Binding;
using ChipScript.Language.Hosting;
using ChipScript.Language.Library;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Editing;

internal enum SuggestionKind
{
    Variable,
    Vertex,
    Field,
    Function,
    Keyword,
    File,
}

internal sealed record Suggestion(string Text, SuggestionKind Kind, string Detail, string Documentation = "");

/// <summary>One form of a function, for signature help.</summary>
internal sealed record Signature(string Name, IReadOnlyList<string> Parameters, string Text, string Summary);

/// <summary>
/// What can be typed at a place in a text, for the REPL and for editors. It works from tokens, so half-typed code is no
/// obstacle.
/// </summary>
/// <param name="symbols">The variables and functions in scope, the innermost first.</param>
/// <param name="graphOf">The graph that a variable is or lives on, if that is known.</param>
/// <param name="check">Checks another text in the same surroundings.</param>
internal sealed class Completion(
    IReadOnlyList<Symbol> symbols,
    Func<Variable, Graph?> graphOf,
    Func<string, BoundProgram> check)
{
    private const int MostVertices = 2000;

    /// <summary>Graphs whose vertices are worth suggesting though no variable holds them.</summary>
    public IEnumerable<Graph> OtherGraphs { get; init; } = [];

    /// <summary>Where the name that ends at the caret starts.</summary>
    public static int WordStart(string text, int caret)
    {
        while (caret > 0
            && text[caret - 1] is var c
            && (char.IsLetterOrDigit(c) || char.IsSurrogate(c) || c is '_' or '\''))
            caret--;
        return caret;
    }

    /// <summary>All that fits at the caret, whatever letters have been typed of it.</summary>
    public IEnumerable<Suggestion> At(string text, int caret)
    {
        int start = WordStart(text, caret);
        var tokens = Token.Scan(text[..start]);
        if ((tokens is [.., var last] && NothingFitsAfter(last))
            || (start < caret && char.IsAsciiDigit(text[start])))
            return [];
        var variables = symbols.OfType<Variable>()
            .Where(variable => variable.Name != PatternBinder.UnnamedItem)
            .DistinctBy(variable => variable.Name)
            .ToList();
        if (tokens is [.., var owner, { Type: ChipLexer.DOT }])
        {
            string name = text[owner.Start..owner.End];
            var named = variables.Find(variable => variable.Name == name);
            return ReceiverAt(text, start, caret) is { Type.HasError: false } receiver ? Members(
                receiver.Type,
                receiver.Graph)
                : named is not null ? Members(named.Type, graphOf(named))
                : [];
        }

        IEnumerable<Suggestion> all =
        [
            .. variables.Select(
                variable => new Suggestion(variable.Name, SuggestionKind.Variable, variable.ToString())),
            .. variables.OrderBy(variable => variable.Type != ChipType.Graph)
            .DistinctBy(graphOf, ReferenceEqualityComparer.Instance)
                .SelectMany(variable => Vertices(graphOf(variable), variable.Name)),
            .. OtherGraphs.SelectMany(graph => Vertices(graph, "a graph")),
            .. symbols.OfType<Function>()
            .Select(function => new Suggestion(function.Name, SuggestionKind.Function, function.ToString())),
            .. Catalog.Names.Select(Catalog.Named)
                .Select(
                    forms =>
                        new Suggestion(
                            forms[0].Name,
                            SuggestionKind.Function,
                            forms[0].Signature,
                            forms[0].Help.Summary)),
            .. Notation.ReservedWords.Select(word => new Suggestion(word, SuggestionKind.Keyword, "keyword")),
            new("args", SuggestionKind.Variable, "args: [string]"),
            new("script_dir", SuggestionKind.Variable, "script_dir: string"),
        ];
        return all.DistinctBy(suggestion => suggestion.Text);
    }

    /// <summary>
    /// The forms of the innermost call around the caret, and which argument the caret is in: by its label if it has
    /// one, else by position.
    /// </summary>
    public (IReadOnlyList<Signature> Forms, int Argument) CallAt(string text, int caret)
    {
        var tokens = Token.Scan(text[..caret]);
        int depth = 0, commas = 0;
        string? label = null;
        for (int i = tokens.Count - 1; i > 0; i--)
        {
            int type = tokens[i].Type;
            depth -= tokens[i].Nesting;
            commas += depth == 0 && type == ChipLexer.COMMA ? 1 : 0;
            string before = text[tokens[i - 1].Start..tokens[i - 1].End];
            if (depth == 0 && commas == 0 && type == ChipLexer.COLON)
                label = before;
            if (depth >= 0)
                continue;
            if (type == ChipLexer.LPAREN && FormsOf(before) is [var first, ..] forms)
                return (forms, first.Parameters.Index()
                    .FirstOrDefault(
                        p => p.Item.StartsWith($"{label}:", StringComparison.Ordinal),
                        (Index: commas, Item: ""))
                    .Index);
            depth = 0;
            commas = 0;
            label = null;
        }

        return ([], 0);
    }

    /// <summary>Whether what follows is prose, or a new name.</summary>
    private static bool NothingFitsAfter(Token token) => token.Type
        is ChipLexer.COMMENT or ChipLexer.STRING_OPEN or ChipLexer.STRING_TEXT or ChipLexer.ESCAPE
        or ChipLexer.LET or ChipLexer.FN or ChipLexer.FOR;

    private static IEnumerable<Suggestion> Members(ChipType type, Graph? graph) => type switch
    {
        GraphType => Vertices(graph, "the graph").Where(vertex => vertex.Text[0] != '"'),
        RecordType record =>
            record.Names.Zip(record.Parts, (name, part) => new Suggestion(name, SuggestionKind.Field, part.ToString())),
        _ => [],
    };

    /// <summary>The text with its open brackets and strings closed.</summary>
    private static string Closed(string text)
    {
        var closers = new Stack<char>();
        foreach (var token in Token.Scan(text))
        {
            if (token.Nesting > 0 || token.Type == ChipLexer.STRING_OPEN)
                closers.Push(text[token.Start] switch { '(' => ')', '[' => ']', '{' => '}', _ => '"' });
            else if (token.Nesting < 0 || token.Type == ChipLexer.STRING_CLOSE)
                closers.TryPop(out _);
        }

        return text + string.Concat(closers);
    }

    /// <summary>
    /// What stands before a dot. The checker knows, once the half-typed statement is finished somehow.
    /// </summary>
    private Receiver? ReceiverAt(string text, int start, int caret)
    {
        string head = text[..start] + "x";
        string[] endings = [head + text[caret..], head, head + " {}", head + ") {}"];
        return endings.Distinct()
            .Select(ending => DeepStack.Call(() => check(Closed(ending))))
            .SelectMany(program => program.Receivers.Where(receiver => receiver.Field.File == program.Files[0]))
            .FirstOrDefault(receiver => receiver.Field.Start == start);
    }

    private static IEnumerable<Suggestion> Vertices(Graph? graph, string owner) =>
        (graph?.Names ?? []).Take(MostVertices).Where(name => !Notation.IsNumeral(name))
            .Select(name => new Suggestion(Notation.Name(name), SuggestionKind.Vertex, $"vertex of {owner}"));

    private List<Signature> FormsOf(string name) =>
        symbols.OfType<Function>().FirstOrDefault(function => function.Name == name) is { } own
            ? [new(name, [.. own.Parameters.Select(p => p.Variable.ToString())], own.ToString(), "")]
            : [.. Catalog.Named(name).Select(form =>
                new Signature(name, [.. form.ParameterTexts], form.Signature, form.Help.Summary))];
}
