namespace ChipScript.Formats;

/// <summary>
/// What <c>multig -T</c> writes: a line has the numbers of vertices and edges, then a triple an edge.
/// </summary>
internal static class Multig
{
    private const int LinesToJudge = 5;

    public static bool Starts(TextInput input)
    {
        // Lines without edges prove nothing, since "2 0" may be an edge itself.
        var head = input.Peek().Take(LinesToJudge).Select(line => line.Words()).Where(words => words is not [_, "0"]);
        int whole = 0;
        int others = 0;
        foreach (string[] words in head)
        {
            if (IsWhole(words))
                whole++;
            else
                others++;
        }

        return whole > 0 && whole >= others;
    }

    // The line keeps its mark of having been cut off, since its last number may have lost a digit.
    public static IEnumerable<Entry> Read(Source source) =>
        source.Input.Lines().Select(line => new Entry(line with { Text = "" }, _ => Parse(source, line)));

    private static bool IsWhole(string[] words)
    {
        long[] numbers = Array.ConvertAll(words, word => long.TryParse(word, out long number) ? number : -1);
        return numbers is [> 1 and var n, > 0 and var m, .. var rest] && rest.Length == 3 * m
            && rest.Chunk(3).All(edge => edge is [>= 0 and var u, >= 0 and var v, > 0] && u < n && v < n)
            && rest.Chunk(3).Any(edge => edge[0] != edge[1]);
    }

    private static Graph Parse(Source source, Line line)
    {
        if (Array.ConvertAll(line.Words(), line.Count) is not [var n, var m, .. var rest])
            throw line.Error("expected the numbers of vertices and edges, then two ends and a multiplicity an edge");
        if (rest.Length % 3 != 0 || rest.Length / 3 != m)
            throw line.Error($"this line announces {m} edges of three numbers each, but {rest.Length} numbers follow");
        line.Blame(() => Limits.CheckGraph(n, m));
        List<Edge> edges = [.. rest.Chunk(3).Select(edge => DgonText.EdgeOf(line, n, edge[0], edge[1], edge[2]))];
        return source.NumberedGraph(line, (int)n, edges, Undirected.Marked);
    }
}
