using System.Text.Json;
using ChipScript.Cli.Terminal;
using ChipScript.Formats;

namespace ChipScript.Cli.Jupyter;

/// <summary>The file by which Jupyter finds the kernel.</summary>
internal static class KernelSpec
{
    public const string Name = "chipscript";
    public const string DisplayName = "ChipScript";

    /// <summary>The name that the VS Code extension highlights.</summary>
    public const string Language = "chip";

    private const string RuntimeVariable = "DOTNET_ROOT";

    private static readonly JsonSerializerOptions Readable = new(Message.Json) { WriteIndented = true };

    private static string Home =>
        Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify);

    public static int Install(IEnumerable<string> options)
    {
        // A Jupyter that was started from a menu lacks the shell's settings.
        Dictionary<string, string> environment = [];
        if (Settings.Get(RuntimeVariable) is { } runtime)
            environment[RuntimeVariable] = runtime;
        var spec = new
        {
            Argv = (string[])[.. Program(), "kernel", "{connection_file}", .. options],
            DisplayName,
            Language,
            InterruptMode = "message",
            Env = environment,
        };
        string folder = Path.GetFullPath(Path.Join(DataFolder(), "kernels", Name));
        try
        {
            Directory.CreateDirectory(folder);
        }
        catch (Exception error) when (FileFormatException.IsFileProblem(error))
        {
            throw FileFormatException.From(folder, error);
        }

        string text = JsonSerializer.Serialize(spec, Readable);
        FileOutput.WriteText(Path.Join(folder, "kernel.json"), writer => writer.WriteLine(text));
        Streams.Output.WriteLine($"installed the kernel {Name} in {folder}");
        Streams.Output.WriteLine($"Start Jupyter, and choose {DisplayName} for a new notebook.");
        return ExitCode.Success;
    }

    private static string DataFolder()
    {
        if (Settings.Get("JUPYTER_DATA_DIR") is { } chosen)
            return chosen;
        if (OperatingSystem.IsWindows())
        {
            return Settings.Get("APPDATA") is { } data
                ? Path.Join(data, "jupyter")
                : Path.Join(Home, ".jupyter", "data");
        }

        return OperatingSystem.IsMacOS()
            ? Path.Join(Home, "Library", "Jupyter")
            : Path.Join(Settings.Get("XDG_DATA_HOME") ?? Path.Join(Home, ".local", "share"), "jupyter");
    }

    /// <summary>The words that start this program. A link on the path outlasts an update, so it is preferred.</summary>
    private static string[] Program()
    {
        string running = Environment.ProcessPath!;
        if (Path.GetFileNameWithoutExtension(running) == "dotnet")
            return [running, typeof(KernelSpec).Assembly.Location];
        var onPath = (Settings.Get("PATH") ?? "").Split(Path.PathSeparator)
            .Where(Path.IsPathFullyQualified)
            .Select(folder => Path.Join(folder, Path.GetFileName(running)));
        var identity = FileIdentity.Of(running);
        return [onPath.FirstOrDefault(path => identity is not null && FileIdentity.Of(path) == identity) ?? running];
    }
}
