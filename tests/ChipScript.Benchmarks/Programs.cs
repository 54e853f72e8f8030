using System.Diagnostics;

namespace ChipScript.Benchmarks;

/// <summary>
/// The programs that are timed as whole processes, in a temporary folder. Ours is published there unless a path is
/// given.
/// </summary>
internal sealed class Programs(string? chip, string? peer, string? sage, string? earlier) : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("chip-benchmark-").FullName;

    public static string Repository => Path.GetFullPath(Path.Join(AppContext.BaseDirectory, "../../../.."));

    public string Chip => field ??= chip ?? Publish(Path.Join(Repository, "src/ChipScript.Cli"), "chip");

    public string? Peer => peer;

    public string? Sage => sage;

    /// <summary>The chip program of an earlier release.</summary>
    public string? Earlier => earlier;

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.Join(folder, name))!);
        File.WriteAllText(Path.Join(folder, name), text);
        return Path.Join(folder, name);
    }

    public string Publish(string project, string name)
    {
        Run($"dotnet publish '{project}' -c Release --use-current-runtime -o {name}-published");
        return Path.Join(folder, $"{name}-published", name);
    }

    public Process Start(string command) => Process.Start(new ProcessStartInfo("/bin/sh", ["-c", command])
    {
        WorkingDirectory = folder,
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        Environment = { ["XDG_CACHE_HOME"] = folder, ["XDG_STATE_HOME"] = folder, ["TERM"] = "xterm" },
    })!;

    public (string Output, double Seconds) Run(string command) => Measure.Once(() =>
    {
        using var process = Start(command);
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode is 0 or 124
            ? output
            : throw new InvalidOperationException($"{command} failed: {output}");
    });

    public void Dispose() => Directory.Delete(folder, recursive: true);
}
