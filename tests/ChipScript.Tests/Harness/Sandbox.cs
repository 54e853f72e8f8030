using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text;

namespace ChipScript.Tests;

internal sealed record Finished(int Code, string Output, string Errors);

/// <summary>
/// A temporary folder in which shell commands run, with the built <c>chip</c> on the path and a home of their own.
/// </summary>
public abstract class Sandbox : IDisposable
{
    public static string Repository { get; } = FindRepository(AppContext.BaseDirectory);

    protected string Folder { get; } = Directory.CreateTempSubdirectory("chip-test-").FullName;

    public virtual void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>
    /// Scripts that run inside the test process write to its working directory, and must open no browser.
    /// </summary>
    [ModuleInitializer]
    internal static void Isolate()
    {
        Environment.CurrentDirectory = Directory.CreateDirectory(Path.Join(AppContext.BaseDirectory, "scratch"))
            .FullName;
        Environment.SetEnvironmentVariable("BROWSER", "false");
    }

    internal Process Start(string command) => Process.Start(new ProcessStartInfo("bash", ["-c", command])
    {
        WorkingDirectory = Folder,
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
        Environment =
        {
            ["PATH"] = $"{AppContext.BaseDirectory}:{Environment.GetEnvironmentVariable("PATH")}",
            ["XDG_CACHE_HOME"] = PathTo(".cache"),
            ["XDG_STATE_HOME"] = PathTo(".state"),
            ["TMPDIR"] = Folder,
            ["LANG"] = "C.UTF-8",
        },
    })!;

    internal Finished Shell(string command, string input = "")
    {
        using var process = Start(command);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(TimeSpan.FromMinutes(3)))
            process.Kill(entireProcessTree: true);
        return new Finished(process.ExitCode, output.Result, errors.Result);
    }

    /// <summary>The output of a command that must succeed.</summary>
    internal string Output(string command, string input = "")
    {
        var finished = Shell(command, input);
        Assert.True(finished.Code == 0, $"{command}: {finished}");
        return finished.Output;
    }

    protected static void WaitUntil(Func<bool> condition, Func<string> describe)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(30))
            Assert.True(clock.Elapsed < TimeSpan.FromMinutes(1), describe());
    }

    protected string PathTo(string name) => Path.Join(Folder, name);

    protected string Read(string name) => File.ReadAllText(PathTo(name));

    protected string Write(string name, string text, Encoding? encoding = null)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathTo(name))!);
        File.WriteAllText(PathTo(name), text, encoding ?? new UTF8Encoding(false));
        return PathTo(name);
    }

    private static string FindRepository(string folder) =>
        File.Exists(Path.Join(folder, "ChipScript.sln")) ? folder : FindRepository(Path.GetDirectoryName(folder)!);
}

/// <summary>
/// A test that needs other programs. It is skipped without them, unless CHIP_TEST_ALL is set, as it is in CI.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class NeedsAttribute : FactAttribute
{
    public NeedsAttribute(params string[] programs)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        if (Environment.GetEnvironmentVariable("CHIP_TEST_ALL") is null
            && programs.FirstOrDefault(
                name => !folders.Any(folder => File.Exists(Path.Join(folder, name)))) is { } missing)
            Skip = $"{missing} is not installed";
    }
}
