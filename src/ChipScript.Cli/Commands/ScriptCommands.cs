using ChipScript.Cli.Terminal;
using ChipScript.Language.Binding;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Emit;
using ChipScript.Language.Hosting;
using ChipScript.Language.Interactive;
using ChipScript.Language.Runtime;

namespace ChipScript.Cli.Commands;

/// <summary>What the command line says about how scripts run.</summary>
internal sealed record ScriptSettings(string[] Arguments, SearchOptions Search, TimeSpan? Timeout, bool CameFromInput)
{
    public ScriptHost Host(string folder, ISearchMonitor? monitor) =>
        new(Streams.Output, warning => Streams.Report(warning))
        {
            Arguments = Arguments,
            Folder = folder,
            Search = Search,
            Monitor = monitor,
            Display = WebBrowser.Open,
            StandardInputUsed = new(CameFromInput),
        };

    public Interpreter Interpreter(string folder) => new() { Arguments = Arguments, Folder = folder, Search = Search };
}

/// <summary>Running, checking and emitting whole scripts.</summary>
internal static class ScriptCommands
{
    public static SourceFile Load(string path, params string[] commands)
    {
        try
        {
            return SourceFile.Load(path, Streams.Warn);
        }
        catch (ChipFiringException error)
        {
            throw new UsageException(error.Message
                + (Spelling.Suggest(path, commands, command => $"chip {command}") is { } guess ? $"; {guess}" : ""));
        }
    }

    public static int Run(SourceFile source, ScriptSettings settings)
    {
        using var supervisor = new Supervisor(settings.Timeout);
        if (supervisor.TryRun(() => PrepareAndRun(source, settings, supervisor), out int code))
            return code;
        Streams.Say($"chip: {supervisor.StopReason}");
        return supervisor.StopCode;
    }

    public static int Check(string[] paths) => paths.Max(path =>
    {
        try
        {
            return DeepStack.Call(() => Checked(Load(path))) is null ? ExitCode.Usage : ExitCode.Success;
        }
        catch (UsageException error)
        {
            Streams.Fail(error);
            return ExitCode.Usage;
        }
    });

    public static int Emit(string path)
    {
        string? code = DeepStack.Call(() => Checked(Load(path)) is { } program ? Emitter.Emit(program, []) : null);
        Streams.Output.Write(code);
        return code is null ? ExitCode.Usage : ExitCode.Success;
    }

    /// <summary>Gives the exit code, and says why the script ended early if it did.</summary>
    private static int PrepareAndRun(SourceFile source, ScriptSettings settings, Supervisor supervisor)
    {
        if (Prepare(source) is not { } script)
            return ExitCode.Usage;
        if (script.Run(settings.Host(source.Folder, supervisor.Monitor)) is not { } failure)
            return ExitCode.Success;
        if (!supervisor.GaveUp)
            Streams.Report(failure.Explain(supervisor.StopReason));
        return failure.WasStopped ? supervisor.StopCode : ExitCode.Failure;
    }

    private static BoundProgram? Checked(SourceFile source)
    {
        var program = Binder.Bind(source);
        Streams.Report(program.Diagnostics);
        return program.HasErrors ? null : program;
    }

    private static CompiledScript? Prepare(SourceFile source)
    {
        var cache = UserFolders.Cache is { } folder ? new ScriptCache(folder) : null;
        if (cache?.Find(source) is var (cached, warnings))
        {
            Streams.Report(warnings);
            return cached;
        }

        CompiledScript.WarmUp(thoroughly: false);
        if (Checked(source) is not { } program)
            return null;
        var script = CompiledScript.From(program);
        cache?.Store(program, script);
        return script;
    }
}
