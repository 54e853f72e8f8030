using ChipScript.Language.Binding;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Emit;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Hosting;

/// <summary>
/// Why a script did not run to its end. When it was stopped, the message says what a search had proved, or is empty.
/// </summary>
internal sealed record Failure(Diagnostic Diagnostic, bool WasStopped)
{
    /// <summary>The diagnostic, which for a script that was stopped begins with the reason.</summary>
    public Diagnostic Explain(string stopReason)
    {
        if (!WasStopped)
            return Diagnostic;
        string proved = Diagnostic.Message;
        return Diagnostic with { Message = proved == "" ? stopReason : $"{stopReason}: {proved}" };
    }
}

/// <summary>A script as an assembly, with the places in its source that it may blame.</summary>
internal sealed record CompiledScript(byte[] Image, IReadOnlyList<Location> Sites, int SlotCount)
{
    private const string WarmUpScript = """
        graph G { a -- b -- c }
        fn f(n: int) -> [int] { return [n*k for k in 1..n if k != 2] }
        let D = 2*a - b on G
        if D ~ 0 { print "{f(2)}", rank(D) }
        """;

    /// <summary>
    /// Compiles a program without errors. The REPL passes the sites of its earlier inputs, whose functions may still be
    /// called.
    /// </summary>
    public static CompiledScript From(BoundProgram program, List<Location>? sites = null)
    {
        sites ??= [];
        sites.Add(new Location(program.Files[0], 0, 0));
        return new CompiledScript(
            RoslynCompiler.Compile(Emitter.Emit(program, sites)),
            sites,
            program.Globals.SlotCount);
    }

    /// <summary>
    /// Starts loading the compiler on another thread, while the first script is still being checked or typed.
    /// </summary>
    public static void WarmUp(bool thoroughly) => DeepStack.Start(() =>
    {
        if (thoroughly)
            From(Binder.Bind(new SourceFile("", WarmUpScript)));
        else
            RoslynCompiler.Compile(
                "System.Numerics.BigInteger n = ChipScript.Language.Runtime.Ops.List<int>([1]).Count + 1;");
    });

    /// <summary>
    /// Runs the script on the calling thread, which should be a <see cref="DeepStack"/>. Returns null if all went well.
    /// </summary>
    public Failure? Run(ScriptHost host, object?[]? slots = null)
    {
        var context = ScriptContext.Current = new ScriptContext(host, Sites, slots ?? new object?[SlotCount]);
        try
        {
            // Roslyn's entry point for a script takes an array for the script's state and its globals.
            var submission = System.Reflection.Assembly.Load(Image).GetType("Submission#0")!;
            var entry = submission.GetMethod("<Factory>")!.CreateDelegate<Func<object?[], Task<object>>>();
            entry(new object?[2]).GetAwaiter().GetResult();
            return null;
        }
        catch (Exception error)
        {
            return new Failure(ScriptError.Describe(error, context), error is OperationCanceledException);
        }
    }
}
