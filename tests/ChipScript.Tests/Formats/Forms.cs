namespace ChipScript.Tests;

/// <summary>A way to write a graph on the vertices 0 to n - 1, as lines.</summary>
/// <param name="Write">Gives the lines.</param>
/// <param name="NameOf">What the form calls a vertex.</param>
/// <param name="ShowsLoss">Whether counts, brackets or symmetry betray a lost line.</param>
internal sealed record Form(Func<Graph, IEnumerable<string>> Write, Func<int, string> NameOf, bool ShowsLoss);

/// <summary>The forms in which graphs reach us, written here without the product's writers.</summary>
internal static class Forms
{
    private static readonly string[] People = ["Ann", "Bo", "Cyrus", "Dee", "Eve", "Flo", "Gustave", "Hal"];

    public static Dictionary<string, Form> All { get; } = new()
    {
        ["pairs"] = Lines(FromZero, (u, v) => $"{u} {v}"),
        ["pairs from 1"] = Lines(FromOne, (u, v) => $"{u}\t{v}"),
        ["letters"] = Lines(Letter, (u, v) => $"{u} {v}"),
        ["people"] = Lines(Person, (u, v) => $"{u},{v}"),
        ["savetxt"] = Lines(FromZero, (u, v) => $"{u}.000000e+00 {v}.000000e+00"),
        ["dashes"] = Lines(Letter, (u, v) => $"{u} -- {v}"),
        ["arrows"] = Lines(FromOne, (u, v) => $"{u} <-> {v}"),
        ["tuples"] = Lines(FromZero, (u, v) => $"({u}, {v})"),
        ["tuple names"] = Lines(v => $"({v / 3}, {v % 3})", (u, v) => $"{u} {v} {{}}"),
        ["weights"] = Weighted(FromZero, null, (u, v, m) => $"{u} {v} {m}"),
        ["attributes"] = Weighted(Letter, null, (u, v, m) => $"{u} {v} {{'multiplicity': {m}, 'color': 'red'}}"),
        ["header"] = Weighted(Person, "source;target;count", (u, v, m) => $"{u};{v};{m}"),
        ["notes"] = Weighted(Letter, "from,to,count,note", (u, v, m) => $"{u},{v},{m},{(u == "a" ? "old" : "")}"),
        ["marked names"] = Weighted(v => $"#{v}", "source,target,multiplicity", (u, v, m) => $"{u},{v},{m}"),
        ["DIMACS"] = Counted(FromOne, graph => [$"p edge {Sizes(graph)}"], "e "),
        ["PACE"] = Counted(FromOne, graph => ["c mine", $"p tw {Sizes(graph)}"], ""),
        ["dgon"] = Counted(FromZero, graph => ["My graph", Sizes(graph)], ""),
        ["multig"] = new(graph => [Multig(graph)], FromZero, true),
        ["Matrix Market"] = new(MatrixMarket, FromOne, true),
        ["matrix"] = new(graph => Matrix(graph, " "), FromZero, true),
        ["Laplacian"] = new(graph => graph.Laplacian().Select(row => string.Join(',', row)), FromZero, true),
        ["named matrix"] = new(NamedMatrix, Person, true),
        ["Sage matrix"] = new(graph => Matrix(graph, " ").Select(row => $"[{row}]"), FromZero, true),
        ["Mathematica"] = new(graph => ["{", .. Matrix(graph, ", ").Select(row => $"{{{row}}},"), "}"], FromZero, true),
        ["neighbours"] = new(graph => Neighbors(graph, FromOne, "{0}: {1}", " "), FromOne, true),
        ["dictionary"] = new(graph => ["{", .. Neighbors(graph, FromZero, "{0}: [{1}],", ", "), "}"], FromZero, true),
        ["DOT"] = Wrapped(Letter, _ => ["graph {"], (u, v) => $"{u} -- {v};", "}"),
        ["GML"] = Wrapped(
            FromZero,
            n => ["graph [", .. Enumerable.Range(0, n).Select(v => $"node [ id {v} ]")],
            (u, v) => $"edge [ source {u} target {v} ]",
            "]"),
        ["GraphML"] = Wrapped(
            Person,
            _ => ["<graphml>", "<graph>"],
            (u, v) => $"<edge source='{u}' target='{v}'/>",
            "</graph></graphml>"),
        ["node-link"] = Wrapped(
            FromZero,
            n => [$"{{\"nodes\": [{string.Join(", ", Enumerable.Range(0, n))}],", "\"links\": ["],
            (u, v) => $"{{\"source\": {u}, \"target\": {v}}},",
            "]}"),
    };

    private static string FromZero(int v) => $"{v}";

    private static string FromOne(int v) => $"{v + 1}";

    private static string Letter(int v) => $"{(char)('a' + v)}";

    private static string Person(int v) => People[v];

    private static string Sizes(Graph graph) => $"{graph.VertexCount} {graph.EdgeCount}";

    private static IEnumerable<string> Each(Graph graph, Func<int, string> name, Func<string, string, string> write) =>
        graph.Edges.SelectMany(edge =>
            Enumerable.Repeat(write(name(edge.From), name(edge.To)), (int)edge.Multiplicity));

    private static Form Lines(Func<int, string> name, Func<string, string, string> write) =>
        new(graph => Each(graph, name, write), name, false);

    private static Form Weighted(
        Func<int, string> name, string? header, Func<string, string, long, string> write) => new(
        graph => graph.Edges.Select(edge => write(name(edge.From), name(edge.To), edge.Multiplicity))
            .Prepend(header).OfType<string>(),
        name,
        false);

    private static Form Counted(Func<int, string> name, Func<Graph, string[]> header, string prefix) =>
        new(graph => [.. header(graph), .. Each(graph, name, (u, v) => $"{prefix}{u} {v}")], name, true);

    private static Form Wrapped(
        Func<int, string> name, Func<int, string[]> start, Func<string, string, string> write, string end) =>
        new(graph => [.. start(graph.VertexCount), .. Each(graph, name, write), end], name, false);

    private static string Multig(Graph graph) =>
        $"{graph.VertexCount} {graph.Edges.Count()} "
        + string.Concat(graph.Edges.Select(edge => $" {edge.From} {edge.To} {edge.Multiplicity}"));

    private static IEnumerable<string> MatrixMarket(Graph graph) =>
    [
        "%%MatrixMarket matrix coordinate pattern symmetric",
        $"{graph.VertexCount} {Sizes(graph)}",
        .. Each(graph, FromOne, (u, v) => $"{v} {u}"),
    ];

    private static IEnumerable<string> Matrix(Graph graph, string separator) =>
        from u in Enumerable.Range(0, graph.VertexCount)
        select string.Join(separator, Enumerable.Range(0, graph.VertexCount).Select(v => graph.Multiplicity(u, v)));

    private static IEnumerable<string> NamedMatrix(Graph graph) =>
    [
        $",{string.Join(',', People[..graph.VertexCount])}",
        .. Matrix(graph, ",").Select((row, v) => $"{People[v]},{row}"),
    ];

    private static IEnumerable<string> Neighbors(Graph graph, Func<int, string> name, string line, string separator) =>
        from u in Enumerable.Range(0, graph.VertexCount)
        let all = graph.Neighbors(u).ToArray().SelectMany(v =>
            Enumerable.Repeat(name(v), (int)graph.Multiplicity(u, v)))
        select string.Format(null, line, name(u), string.Join(separator, all));
}
