using ChipScript.Formats;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class FileFunctions
{
    [Builtin(
        "The graph in a file. The extension or the content shows the format, unless one is given. The format may also "
        + "say directed or undirected; weighted, unweighted or lengths; and loopless or loops.",
        """save(cycle(4), "c4.g6"); load_graph("c4.g6") == cycle(4)""",
        "true")]
    public static Graph LoadGraph(string path, string format = "") => Load<Graph>(path, format);

    [Builtin(
        "Writes a value in the format that the extension shows: data (.json .txt .g6 .s6 .graphml .csv .tsv .chip …), "
        + "a picture (.svg .html .tex .dot), or for a list or dictionary a table (.tex .md .txt). A string is written "
        + "as it is, with a final line break, except to .json and .chip. A picture takes the options of `show`.",
        """save(cube(), "cube.svg"); save(laplacian(cube()), "laplacian.csv")""",
        "")]
    public static void Save<T>(
        T x,
        string path,
        string format = "",
        string layout = "",
        Positions? positions = null,
        Labels? labels = null,
        Seq<Vertex>? highlight = null,
        [Columns] string columns = "") =>
        Saving.Save(x!, path, Named(format), columns, new PictureArguments(layout, positions, labels, highlight));

    [Builtin(
        """The graphs in a file, read as they are needed; "-" is standard input, which can be read once.""",
        """save([path(3), cube()], "two.g6"); [genus(G) for G in graphs("two.g6")]""",
        "[0, 5]")]
    public static Seq<Graph> Graphs(string path, string format = "")
    {
        int site = ScriptContext.Current.Site;
        return new StreamedSeq<Graph>(Read);

        // The file is read later, inside other operations, so each step must take the blame back.
        IEnumerable<Graph> Read()
        {
            var entries = FileReader.Entries(Reading(path.At(site)), Named(format), Warnings.At(site));
            using var graphs = entries.Select(entry => entry.ParseGraph()).GetEnumerator();
            while (graphs.At(site).MoveNext())
                yield return graphs.Current;
        }
    }

    [Builtin(
        "The divisor in a JSON or TXT file.",
        """save(canonical(banana(3)), "k.json"); load_divisor("k.json")""",
        "{0: 1, 1: 1}")]
    public static Divisor LoadDivisor(string path, string format = "") => Load<Divisor>(path, format);

    [Builtin(
        "The firing script in a JSON or TXT file.",
        """script s on path(2) = [1, -1]; save(s, "s.txt"); load_script("s.txt")""",
        "{0: 1, 1: -1}")]
    public static FiringScript LoadScript(string path, string format = "") => Load<FiringScript>(path, format);

    [Builtin(
        "The orientation in a JSON or TXT file.",
        """save({1 -> 0} on path(2), "o.json"); load_orientation("o.json")""",
        "{1 -> 0}")]
    public static Orientation LoadOrientation(string path, string format = "") => Load<Orientation>(path, format);

    [Builtin(
        "Every row of a table as strings, its heading too. Cells are separated by tabs, commas, semicolons or spaces.",
        """save([(n: 4, name: "a, b")], "rows.csv"); load_rows("rows.csv")""",
        """[["n", "name"], ["4", "a, b"]]""")]
    public static Seq<Seq<string>> LoadRows(string path) => Table
        .Load(Reading(path), Warnings.At(ScriptContext.Current.Site))
        .Select(row => Ops.List(row))
        .ToSeq();

    [Builtin(
        "The lines of a text file, without their line breaks.",
        "save(\"one\\ntwo\", \"notes.txt\"); load_lines(\"notes.txt\")",
        """["one", "two"]""")]
    public static Seq<string> LoadLines(string path)
    {
        using var input = TextInput.Open(Reading(path), Warnings.At(ScriptContext.Current.Site));
        return input.AllLines().Select(line => line.Text).ToSeq();
    }

    [Builtin(
        "The graph in a string that holds what a file might. The content shows the format, unless one is given.",
        """parse_graph("a b\nb c")""",
        "graph { vertex a, b, c; a -- b; b -- c }")]
    public static Graph ParseGraph(string text, string format = "") =>
        FileReader.Parse<Graph>(text, Named(format), Warnings.At(ScriptContext.Current.Site));

    [Builtin(
        """The graph of a graph6, sparse6 or digraph6 code. Codes need a raw string, r"…".""",
        """gonality(graph6(r"H|c\HmM"))""",
        "6",
        Numbered = true)]
    public static Graph Graph6(string text) => Formats.Graph6.Parse(text);

    [Builtin(
        "The graph6 code; sparse6 for a multigraph, and digraph6 for a directed graph. Names are not kept.",
        "to_graph6(complete(4))",
        "C~")]
    public static string ToGraph6(Graph G) => Formats.Graph6.Format(G);

    private static T Load<T>(string path, string format) =>
        FileReader.Load<T>(Reading(path), Named(format), Warnings.At(ScriptContext.Current.Site));

    private static string? Named(string format) => format == "" ? null : format;

    private static string Reading(string path) =>
        path is "-" or "/dev/stdin"
            && Interlocked.Exchange(ref ScriptContext.Current.Host.StandardInputUsed.Value, true)
            ? throw new ScriptError(
                "standard input has been read already",
                "keep its graphs in a list: `let all = [G for G in graphs(\"-\")]`")
            : path;
}
