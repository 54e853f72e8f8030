using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.InteropServices;
using ChipScript.Cli.Commands;
using ChipScript.Cli.Terminal;
using ChipScript.Language.Hosting;
using ChipScript.Language.Interactive;
using ChipScript.Language.Runtime;

namespace ChipScript.Cli.Jupyter;

/// <summary>
/// The Jupyter kernel. Requests on the shell channel wait their turn, and those on the control channel are answered at
/// once.
/// </summary>
internal sealed class KernelServer : IDisposable
{
    private const string Ok = "ok";

    private static readonly TimeSpan ParentCheckInterval = TimeSpan.FromSeconds(2);

    // "Run all" sends its cells one by one, and an early one may fail before the last has arrived.
    private static readonly TimeSpan TimeForLaterCells = TimeSpan.FromMilliseconds(50);

    private readonly BlockingCollection<Message> waiting = [];
    private readonly CancellationTokenSource shutdown = new();
    private readonly Sockets sockets;
    private readonly Interpreter interpreter;
    private readonly Notebook notebook;
    private readonly Assistance assistance;

    /// <summary>How many of the waiting requests came before the last failure was known.</summary>
    private int outdated;

    private KernelServer(Connection connection, ScriptSettings settings)
    {
        sockets = new Sockets(connection);
        interpreter = settings.Interpreter(Environment.CurrentDirectory);
        notebook = new Notebook(interpreter, settings.Timeout, shutdown.Token);
        assistance = new Assistance(interpreter);
    }

    public static int Run(Connection connection, ScriptSettings settings)
    {
        // Clients that interrupt with a signal also send it when nothing runs.
        using var signal = PosixSignalRegistration.Create(PosixSignal.SIGINT, context => context.Cancel = true);
        CompiledScript.WarmUp(thoroughly: true);
        using var server = new KernelServer(connection, settings);
        server.Serve();
        return ExitCode.Success;
    }

    public void Dispose()
    {
        sockets.Dispose();
        waiting.Dispose();
        shutdown.Dispose();
    }

    private static object Info() => new
    {
        Status = Ok,
        Message.ProtocolVersion,
        Implementation = KernelSpec.Name,
        ImplementationVersion = Interpreter.Version,
        LanguageInfo = new
        {
            Name = KernelSpec.Language,
            Interpreter.Version,
            Mimetype = "text/x-chip",
            FileExtension = ".chip",
            PygmentsLexer = "text",

            // Of the languages that Jupyter's editor knows, R has our comments, strings and braces.
            CodemirrorMode = "r",
        },
        Banner = $"{Interpreter.Greeting}.",
        HelpLinks = Array.Empty<object>(),
    };

    /// <summary>The Jupyter that started the kernel. On Windows the variable holds no process id.</summary>
    private static Process? Parent()
    {
        try
        {
            return !OperatingSystem.IsWindows()
                && int.TryParse(Environment.GetEnvironmentVariable("JPY_PARENT_PID"), out int id)
                ? Process.GetProcessById(id)
                : null;
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private void Serve()
    {
        sockets.Publish(null, "status", new { ExecutionState = "starting" });
        sockets.Listen(Receive);

        // A search must not run on for days after Jupyter was killed.
        using var parent = Parent();
        using var watch = new Timer(
            _ =>
            {
                if (parent is { HasExited: true })
                    Environment.Exit(ExitCode.Success);
            },
            null,
            ParentCheckInterval,
            ParentCheckInterval);
        try
        {
            while (!interpreter.IsDone)
            {
                var request = waiting.Take(shutdown.Token);
                bool isOutdated = outdated > 0;
                outdated = Math.Max(0, outdated - 1);
                Handle(request, () => OnShell(request, isOutdated));
            }
        }
        catch (OperationCanceledException)
        {
            // The reply to the shutdown is on its way.
        }
    }

    private void Receive(Message request)
    {
        if (request.Channel == Channel.Shell)
            waiting.Add(request);
        else
            Handle(request, () => OnEitherChannel(request));
    }

    /// <summary>An answer of null means that the protocol asks for no reply.</summary>
    private void Handle(Message request, Func<object?> answer)
    {
        sockets.Publish(request, "status", new { ExecutionState = "busy" });
        try
        {
            if (answer() is { } content)
                sockets.Reply(request, content);
        }
        catch (Exception error)
        {
            string message = ScriptError.CauseOf(error);
            sockets.Reply(request, notebook.ReplyTo(new CellError(message, [message])));
        }

        sockets.Publish(request, "status", new { ExecutionState = "idle" });
        if (request.Type == "shutdown_request")
            shutdown.Cancel();
    }

    private object? OnShell(Message request, bool isOutdated) => request.Type switch
    {
        "execute_request" when isOutdated => new { Status = "aborted", ExecutionCount = notebook.Count },
        "execute_request" => Execute(request),
        "complete_request" => assistance.Complete(request.Content),
        "inspect_request" => assistance.Inspect(request.Content),
        "is_complete_request" => Assistance.IsComplete(request.Content),
        "history_request" => notebook.History(request.Content),
        "comm_info_request" => new { Status = Ok, Comms = new { } },
        "comm_open" => RefuseComm(request),
        _ => OnEitherChannel(request),
    };

    private object? OnEitherChannel(Message request)
    {
        switch (request.Type)
        {
            case "kernel_info_request":
                return Info();
            case "interrupt_request":
                notebook.Interrupt();
                return new { Status = Ok };
            case "shutdown_request":
                return new { Status = Ok, Restart = request.Content.Flag("restart") ?? false };
            default:
                return null;
        }
    }

    private object Execute(Message request)
    {
        bool isSilent = request.Content.Flag("silent") ?? false;
        Publisher publish = isSilent ? (_, _) => { } : (type, content) => sockets.Publish(request, type, content);
        if (notebook.Run(request.Content, publish) is not { } error)
            return notebook.ReplyToSuccess(request.Content);
        if (!isSilent && (request.Content.Flag("stop_on_error") ?? true))
        {
            Thread.Sleep(TimeForLaterCells);
            outdated = waiting.Count;
        }

        publish("error", error);
        return notebook.ReplyTo(error);
    }

    private object? RefuseComm(Message request)
    {
        sockets.Publish(request, "comm_close", new { CommId = request.Content.Text("comm_id"), Data = new { } });
        return null;
    }
}
