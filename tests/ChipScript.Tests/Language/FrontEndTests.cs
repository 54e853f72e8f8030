using ChipScript.Language.Diagnostics;
using ChipScript.Language.Hosting;
using ChipScript.Language.Interactive;
using ChipScript.Language.Runtime;

namespace ChipScript.Tests;

/// <summary>The interpreter in a host that has nothing of the command line.</summary>
public class FrontEndTests : Sandbox
{
    private readonly Interpreter interpreter = new();

    [Fact]
    public void A_front_end_of_four_members_gets_values_errors_help_and_pictures()
    {
        var front = new Smallest();
        interpreter.Take("graph G = petersen()\ngonality(G)", front);
        interpreter.Take("let n = _ + 1", front);
        interpreter.Take("n = n / 0", front);
        interpreter.Take("show G\n:type n\n:undo\n:nothing\n:help fire", front);

        string[] lines = front.Output.ToString()!.Split('\n');
        Assert.Equal(["4", "int", "undone: show G"], lines[..3]);
        Assert.Contains("sends one chip", lines[3]);
        Assert.Collection(
            front.Problems,
            problem => Assert.StartsWith("input:1:", problem),
            problem => Assert.StartsWith("error: there is no command :nothing", problem));
        Assert.Contains("<svg", Assert.Single(front.Exhibits).Svg);
    }

    [Fact]
    public void A_front_end_can_take_values_as_they_are_and_hears_of_saved_files()
    {
        var front = new Embedding(CancellationToken.None);
        (string Call, string File)[] writers =
        [
            ("save(cube(), ", "g.g6"),
            ("save(cube(), ", "g.svg"),
            ("save([(n: 1)], ", "rows.csv"),
            ("save(\"text\", ", "note.txt"),
            ("play(zero(cube()), ", "game.html"),
            ("let k = certify(cube(), ", "cube.cert"),
        ];
        foreach (var (call, file) in writers)
            interpreter.Take($"{call}{Notation.Quote(PathTo(file))})", front);
        interpreter.Take($"cycle(5)\n:save {PathTo("all.chip")}", front);

        string[] files = [.. writers.Select(writer => PathTo(writer.File)), PathTo("all.chip")];
        Assert.Empty(front.Problems);
        Assert.Equal(5, Assert.IsType<Graph>(Assert.Single(front.Shown)).VertexCount);
        Assert.Equal(files, front.Files);
        Assert.All(files, file => Assert.True(File.Exists(file)));
    }

    [Fact]
    public void A_front_end_can_run_code_on_its_own_thread_and_stop_it()
    {
        using var stop = new CancellationTokenSource();
        var front = new Embedding(stop.Token) { OnShow = stop.Cancel };
        interpreter.Take("let n = 7\nn\nwhile true { }", front);
        Assert.Equal(Environment.CurrentManagedThreadId, front.ShowingThread);
        Assert.EndsWith("stopped by the host", front.Problems[0]);

        var later = new Smallest();
        interpreter.Take(":keep\nn + 1", later);
        Assert.Equal("kept: n\n8\n", later.Output.ToString());
    }

    private class Smallest : IFrontEnd
    {
        public List<string> Problems { get; } = [];

        public List<Exhibit> Exhibits { get; } = [];

        public TextWriter Output { get; } = new StringWriter { NewLine = "\n" };

        public void Report(params IReadOnlyList<Diagnostic> diagnostics) =>
            Problems.AddRange(diagnostics.Select(diagnostic => $"{diagnostic.Location}: {diagnostic.Message}"));

        public void Complain(string message) => Problems.Add(message);

        public void Display(Exhibit exhibit) => Exhibits.Add(exhibit);
    }

    private sealed class Embedding(CancellationToken stop) : Smallest, IFrontEnd
    {
        public List<object> Shown { get; } = [];

        public List<string> Files { get; } = [];

        public Action? OnShow { get; init; }

        public int ShowingThread { get; private set; }

        public void Show(TextWriter target, object value)
        {
            Shown.Add(value);
            ShowingThread = Environment.CurrentManagedThreadId;
            OnShow?.Invoke();
        }

        public void Saved(string path) => Files.Add(path);

        public ISupervisor Supervise() => new OnThisThread(stop);
    }

    private sealed class OnThisThread(CancellationToken stop) : ISupervisor
    {
        private readonly IDisposable watch = Cancellation.Watch(stop);

        public ISearchMonitor? Monitor => null;

        public bool GaveUp => false;

        public string StopReason => "stopped by the host";

        public bool TryRun<T>(Func<T> work, out T result)
        {
            result = work();
            return true;
        }

        public void Dispose() => watch.Dispose();
    }
}
