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

    /// <summary>In a trial of <see cref="TypeGuesses"/>, the types for parameters that have none.</summary>
    public ImmutableDictionary<string, ChipType>? Guesses { get; init; }

    /// <summary>Reads a used file; an editor supplies its unsaved text.</summary>
    public Func<string, string> ReadFile { get; init; } = TextInput.ReadAllText;
}

/// <summary>Whether a script is an input of the REPL, a saved session, both or neither.</summary>
internal readonly record struct Mode(bool IsInteractive, bool IsReplay)
{
    public bool IsSession => IsInteractive || IsReplay;
}

/// <summary>
/// The checker: resolves names, infers types, and reports every error that can be found without running the script.
/// This class only holds its state and its parts, each of which binds one kind of construct.
/// </summary>
internal sealed class Binder
{
    private Binder(SourceFile source, BinderOptions options)
    {
        Options = options;
        bool isReplay = SessionHeader.Starts(source.Text);
        Mode = new Mode(IsInteractive: options.Earlier is not null, isReplay);
        Sources = new Sources(source, options, Diagnostics);
        Scopes = new Scopes(Mode, options, Knowledge, Index, Diagnostics);
        var libraryFirst = isReplay ? SessionHeader.LibraryNames(source.Text) : [];
        FunctionTable = new FunctionTable(Mode, options.Earlier ?? Globals.None, libraryFirst);
        Types = new TypeNames(Diagnostics);
        Statements = new StatementBinder(this);
        Assignments = new AssignmentBinder(this);
        Patterns = new PatternBinder(this);
        Functions = new FunctionBinder(this);
        Expressions = new ExpressionBinder(this);
        Operations = new OperatorBinder(this);
        Collections = new CollectionBinder(this);
        Comprehensions = new ComprehensionBinder(this);
        Members = new MemberBinder(this);
        Calls = new CallBinder(this);
        Vertices = new VertexBinder(this);
        Sums = new SumBinder(this);
        Graphs = new GraphBinder(this);
        LostChanges = new LostChanges(this);
    }

    public BinderOptions Options { get; }

    public Mode Mode { get; }

    public List<Statement> TopLevel { get; private set; } = [];

    public DiagnosticBag Diagnostics { get; } = new();

    public NameIndex Index { get; } = new();

    public GraphKnowledge Knowledge { get; } = new();

    public Sources Sources { get; }

    public Scopes Scopes { get; }

    public FunctionTable FunctionTable { get; }

    public TypeNames Types { get; }

    public StatementBinder Statements { get; }

    public AssignmentBinder Assignments { get; }

    public PatternBinder Patterns { get; }

    public FunctionBinder Functions { get; }

    public ExpressionBinder Expressions { get; }

    public OperatorBinder Operations { get; }

    public CollectionBinder Collections { get; }

    public ComprehensionBinder Comprehensions { get; }

    public MemberBinder Members { get; }

    public CallBinder Calls { get; }

    public VertexBinder Vertices { get; }

    public SumBinder Sums { get; }

    public GraphBinder Graphs { get; }

    public LostChanges LostChanges { get; }

    /// <summary>Checks a script. It recurses as deep as the script nests, so call it on a deep stack.</summary>
    public static BoundProgram Bind(SourceFile source, BinderOptions? options = null) =>
        new Binder(source, options ?? new BinderOptions()).BindProgram();

    private BoundProgram BindProgram()
    {
        var statements = TopLevel = Sources.Read();
        foreach (var (order, statement) in statements.Index())
            Functions.Declare(statement, order);
        Knowledge.Survey(Sources.Changes, isOwnFunction: name => FunctionTable.Named(name).Count > 0);

        var bound = new List<BoundStatement>();
        foreach (var (order, statement) in statements.Index())
        {
            Scopes.Frame.Order = order;
            Statements.Bind(statement, bound);
        }

        bool endsInOpenIf = Mode.IsInteractive
            && statements is [.., ExpressionStatement { Value: IfExpr }]
            && StatementBinder.LeaveIfOpen(Sources.Files[0], bound);
        Functions.BindRemainingBodies();
        Functions.ReportUntypedParameters();

        var after = new Globals(
            Scopes.Latest,
            FunctionTable.Latest,
            Sources.Paths.ToImmutableHashSet(),
            Scopes.SlotCount);
        return new BoundProgram([.. Functions.Hoisted, .. bound], Functions.Bodies, Diagnostics.Sorted, after)
        {
            Files = Sources.Files,
            Uses = Sources.Uses,
            Symbols = Index.Symbols,
            Declarations = [.. Scopes.AllGlobals, .. FunctionTable.All],
            References = Index.References,
            Graphs = Index.Graphs,
            Receivers = Index.Receivers,
            Facts = Knowledge.Facts,
            EndsInOpenIf = endsInOpenIf,
        };
    }
}
