using System.Collections.Immutable;
using ChipScript.Formats;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>How a script is to be checked.</summary>
internal sealed record BinderOptions
{
    /// <summary>For an input of the REPL, what came before it.</summary>
    public Globals? Earlier { get; init; }

    /// <summary>For an input of the REPL, the value that a variable has now.</summary>
    public Func<Variable, object?> LiveValue { get; init; } = _ => null;

    public EarlierIf EarlierIf { get; init; }

    /// <summary>Reads a used file; an editor supplies its unsaved text.</summary>
    public Func<string, string> ReadFile { get; init; } = TextInput.ReadAllText;
}

/// <summary>The checker: resolves names, infers types, and reports every error that can be found without running the script.</summary>
internal sealed partial class Binder
{
    /// <summary>A file that starts with this line follows the rules of the REPL: it has <c>_</c>, and may define a function again.</summary>
    public const string SessionHeader = "# ChipScript session";

    private readonly BinderOptions options;
    private readonly bool isReplay;
    private readonly DiagnosticBag diagnostics = new();
    private readonly List<SourceFile> files = [];
    private readonly List<(Location, string)> uses = [];
    private readonly HashSet<string> usedFiles;
    private readonly List<Symbol> symbols = [];
    private readonly List<Reference> references = [];
    private readonly List<(Location, Graph)> graphs = [];
    private readonly List<Receiver> receivers = [];
    private int slotCount;

    // After a file that could not be used, an unknown name is no news.
    private bool namesAreMissing;

    private Binder(SourceFile source, BinderOptions options)
    {
        this.options = options;
        isReplay = source.Text.StartsWith(SessionHeader + "\n", StringComparison.Ordinal);
        var earlier = options.Earlier ?? Globals.None;
        (usedFiles, slotCount) = ([.. earlier.UsedFiles], earlier.SlotCount);
        if (source.Path is not null)
            usedFiles.Add(source.Path);
    }

    private bool IsInteractive => options.Earlier is not null;

    private bool IsSession => IsInteractive || isReplay;

    /// <summary>Checks a script. It recurses as deep as the script nests, so call it on a <see cref="Hosting.DeepStack"/>.</summary>
    public static BoundProgram Bind(SourceFile source, BinderOptions? options = null) =>
        new Binder(source, options ?? new BinderOptions()).BindProgram(source);

    private BoundProgram BindProgram(SourceFile source)
    {
        var statements = WithUsedFiles(source);
        foreach (var (order, statement) in statements.Index())
            DeclareFunction(statement, order);
        FindReassignments();
        var bound = new List<BoundStatement>();
        foreach (var (order, statement) in statements.Index())
        {
            context.Order = order;
            BindStatement(statement, bound);
        }

        bool endsInIf = statements is [.., ExpressionStatement { Value: IfExpr }] && LeaveIfOpen(source, bound);
        foreach (var function in pending.Keys.ToList())
            BindBody(function);
        var earlier = options.Earlier ?? Globals.None;
        var after = new Globals(
            earlier.Variables.SetItems(globals.Where(g => g.Value.Count > 0).Select(g => KeyValuePair.Create(g.Key, g.Value[^1]))),
            earlier.Functions.SetItems(functions.Where(f => f.Value.Count > 0).Select(f => KeyValuePair.Create(f.Key, f.Value[^1]))),
            usedFiles.ToImmutableHashSet(),
            slotCount);
        return new BoundProgram([.. hoisted, .. bound], bodies, diagnostics.Sorted, after)
        {
            Files = files,
            Uses = uses,
            Symbols = symbols,
            References = references,
            Graphs = graphs,
            Facts = facts,
            Receivers = receivers,
            EndsInOpenIf = endsInIf,
        };
    }

    /// <summary>The statements of a file, with those of each file that it uses for the first time in place of the <c>use</c>.</summary>
    private List<Statement> WithUsedFiles(SourceFile source)
    {
        files.Add(source);
        var statements = new List<Statement>();
        foreach (var statement in ScriptParser.Parse(source, diagnostics, files.Count == 1 ? options.EarlierIf : EarlierIf.None))
        {
            if (statement is not KeywordStatement { Keyword: "use", Operands: [var name] })
                statements.Add(statement);
            else if (OpenUsed(source, name) is { } used)
                statements.AddRange(WithUsedFiles(used));
        }

        return statements;
    }

    private SourceFile? OpenUsed(SourceFile user, Expr name)
    {
        try
        {
            if (name is not LiteralExpr { Value: string relative })
                throw new ChipFiringException("`use` takes a plain file name in quotes, such as \"helpers.chip\"");
            string path = Path.GetFullPath(FileOutput.CheckPath(relative), user.Folder);
            uses.Add((name.Location, path));
            string shown = user.Path is null ? relative : Path.Combine(Path.GetDirectoryName(user.Name) ?? "", relative);
            return usedFiles.Add(path) ? new SourceFile(shown, options.ReadFile(path), path) : null;
        }
        catch (ChipFiringException error)
        {
            namesAreMissing = true;
            if (name is not BrokenExpr)
                diagnostics.Error(name.Location, error.Message);
            return null;
        }
    }

    private BoundError Error(Location location, string message, string? help = null)
    {
        diagnostics.Error(location, message, help);
        return new BoundError();
    }

    private ChipType BindType(TypeName syntax)
    {
        string name = syntax.Name.Text;
        var type = Array.Find(ChipType.Named, named => named.ToString() == name) ?? Error(
            syntax.Name.Location,
            $"there is no type `{name}`",
            name is "str" ? "write `string`" : name is "list" or "List" ? "a list of ints is `[int]`"
                : Spelling.Suggest(name, ChipType.Named.Select(named => named.ToString()))
                    ?? "the types are int, bool, string, vertex, graph, divisor, script, orientation and lists such as [int]").Type;
        return Enumerable.Range(0, syntax.Depth).Aggregate(type, (element, _) => ChipType.ListOf(element));
    }
}
