using ChipScript.Language.Binding;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Editing;
using ChipScript.Language.Library;

namespace ChipScript.Cli.LanguageServer;

/// <summary>What the checker knows about one open document, in the terms of the protocol.</summary>
internal sealed class Analysis(string uri, BoundProgram program, BinderOptions options)
{
    public SourceFile Source => program.Files[0];

    public bool Uses(string? path) => program.Uses.Any(use => FileUris.AreSame(use.Path, path));

    /// <summary>A problem inside a used file is shown at the <c>use</c> that leads to it.</summary>
    public IEnumerable<object> Diagnostics() => program.Diagnostics.Take(200).Select(diagnostic => new
    {
        Range = Range.Of(InThisFile(diagnostic.Location)),
        Severity = diagnostic.IsWarning ? 2 : 1,
        Source = "chip",
        Message = (diagnostic.Location.File == Source ? "" : $"{diagnostic.Location}: ") + diagnostic.Message
            + (diagnostic.Help is null ? "" : $"\nhelp: {diagnostic.Help}"),
    });

    public IEnumerable<object> Complete(int offset) =>
        CompletionAt(offset).At(Source.Text, offset).Select(suggestion => new
        {
            Label = suggestion.Text,
            Kind = suggestion.Kind switch
            {
                SuggestionKind.Function => ItemKind.Function,
                SuggestionKind.Field => ItemKind.Field,
                SuggestionKind.Variable => ItemKind.Variable,
                SuggestionKind.Keyword => ItemKind.Keyword,
                _ => ItemKind.EnumMember,
            },
            suggestion.Detail,
            suggestion.Documentation,
        });

    public object? SignatureHelp(int offset)
    {
        var (forms, argument) = CompletionAt(offset).CallAt(Source.Text, offset);
        return forms.Count == 0 ? null : new
        {
            Signatures = forms.Select(form => new
            {
                Label = form.Text,
                Documentation = form.Summary,
                Parameters = form.Parameters.Select(label => new { Label = label }),
            }),
            ActiveSignature = Math.Max(0, forms.ToList().FindIndex(form => form.Parameters.Count > argument)),
            ActiveParameter = argument,
        };
    }

    public object? Hover(int offset) => ReferenceAt(offset) is not var (location, target) ? null : new
    {
        Range = Range.Of(location),
        Contents = new
        {
            Kind = "markdown",
            Value = target switch
            {
                IReadOnlyList<Builtin> forms => string.Join("\n---\n", forms.Select(HelpText.Markdown)),
                (Graph { IsDirected: true } graph, string name) =>
                    $"a vertex of outdegree {graph.Outdegree(graph.IndexOf(name))}",
                (Graph graph, string name) => $"a vertex of valence {graph.Valence(graph.IndexOf(name))}",
                _ => $"```chip\n{target}\n```\n{CommentAbove((Symbol)target)}",
            },
        },
    };

    public object? Definition(int offset)
    {
        if (program.Uses.FirstOrDefault(use => use.Name.File == Source && use.Name.Touches(offset)).Path is { } path)
            return new { Uri = FileUris.Of(path), Range = new Range(new(0, 0), new(0, 0)) };
        Location? place = ReferenceAt(offset)?.Target switch
        {
            Symbol symbol => symbol.Declaration,
            (Graph graph, string _) => program.Graphs.Where(literal => ReferenceEquals(literal.Graph, graph))
                .Select(literal => (Location?)literal.Location).FirstOrDefault(),
            _ => null,
        };
        return place is { } found
            ? new { Uri = found.File == Source ? uri : FileUris.Of(found.File.Path!), Range = Range.Of(found) }
            : null;
    }

    public IEnumerable<object> Outline() => program.Symbols
        .Where(symbol => symbol.Declaration.File == Source && symbol.Declaration.End > symbol.Declaration.Start
            && symbol is Function or Variable { IsGlobal: true })
        .OrderBy(symbol => symbol.Declaration.Start)
        .Select(symbol => new
        {
            symbol.Name,
            Detail = symbol is Variable variable ? variable.Type.ToString() : symbol.ToString(),
            Kind = symbol is Function ? 12 : 13,
            Range = Range.Of(symbol.Extent),
            SelectionRange = Range.Of(symbol.Declaration),
        });

    /// <summary>The comment lines just above a function are its help.</summary>
    private static string CommentAbove(Symbol symbol)
    {
        var file = symbol.Declaration.File;
        var above = Enumerable.Range(0, symbol is Function ? file.PositionOf(symbol.Extent.Start).Line : 0)
            .Reverse()
            .Select(file.LineText)
            .TakeWhile(line => line is ['#', not '!', ..]);
        return string.Join('\n', above.Reverse().Select(line => line[1..].Trim()));
    }

    private Location InThisFile(Location location) =>
        location.File == Source ? location : InThisFile(program.Uses.First(use => use.Path == location.File.Path).Name);

    private Reference? ReferenceAt(int offset) =>
        program.References.Where(reference => reference.Location.File == Source && reference.Location.Touches(offset))
            .MaxBy(reference => reference.Location.Start);

    private Completion CompletionAt(int offset) => new(
        [.. program.Symbols.Where(symbol =>
            symbol is not Variable { Scope: { } scope } || (scope.File == Source && scope.Touches(offset))).Reverse()],
        variable => program.Facts.GetValueOrDefault(variable)?.Graph,
        text => Binder.Bind(new SourceFile(Source.Name, text, Source.Path), options))
    {
        OtherGraphs = program.Graphs.Select(literal => literal.Graph),
    };
}
