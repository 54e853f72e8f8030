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
        if (tokens is not [.., var owner, { Type: ChipLexer.DOT }])
            return Names(variables).DistinctBy(suggestion => suggestion.Text);
        if (ReceiverAt(text, start, caret) is { Type.HasError: false } receiver)
            return Members(receiver.Type, receiver.Graph);
        var named = variables.Find(variable => variable.Name == text[owner.Start..owner.End]);
        return named is null ? [] : Members(named.Type, graphOf(named));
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
                return (forms, PositionOf(label, first) ?? commas);
            depth = 0;
            commas = 0;
            label = null;
        }

        return ([], 0);
    }

    private static int? PositionOf(string? label, Signature form)
    {
        int position = form.Parameters.ToList().FindIndex(text => text.Split(':')[0] == label);
        return position < 0 ? null : position;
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

    /// <summary>All that can stand where no dot comes before. Of two with one text, the first is meant.</summary>
    private IEnumerable<Suggestion> Names(List<Variable> variables)
    {
        foreach (var variable in variables)
            yield return new(variable.Name, SuggestionKind.Variable, variable.ToString());

        // A vertex is better described by its graph than by a divisor on that.
        var vertices = variables.OrderBy(variable => variable.Type != ChipType.Graph)
            .DistinctBy(graphOf, ReferenceEqualityComparer.Instance)
            .SelectMany(variable => Vertices(graphOf(variable), variable.Name))
            .Concat(OtherGraphs.SelectMany(graph => Vertices(graph, "a graph")));
        foreach (var vertex in vertices)
            yield return vertex;
        foreach (var function in symbols.OfType<Function>())
            yield return new(function.Name, SuggestionKind.Function, function.ToString());
        foreach (var form in Catalog.Names.Select(name => Catalog.Named(name)[0]))
            yield return new(form.Name, SuggestionKind.Function, form.Signature, form.Help.Summary);
        foreach (string word in Notation.ReservedWords)
            yield return new(word, SuggestionKind.Keyword, "keyword");
        yield return new("args", SuggestionKind.Variable, "args: [string]");
        yield return new("script_dir", SuggestionKind.Variable, "script_dir: string");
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
