namespace ChipScript.Drawing;

/// <summary>What one panel of a storyboard shows.</summary>
/// <param name="Chips">The divisor.</param>
/// <param name="Movers">The vertices that move next.</param>
/// <param name="Burnt">The vertices that have burnt, in order.</param>
/// <param name="Text">What happens.</param>
internal sealed record Scene(Divisor Chips, int[] Movers, int[] Burnt, string Text);

/// <summary>Tells a run as a storyboard, with a scene for each move and one for the result.</summary>
internal static class Scenes
{
    public const int Most = 60;

    private const int MostToBurnSlowly = 12;
    private const int LongestList = 24;

    public static Storyboard OfDhar(Divisor divisor, int q, PictureOptions options)
    {
        divisor.Graph.RequireConnected();
        var moves = Few(Moves.OfDhar(divisor, q), Most);
        var (reduced, order) = (moves[^1].Before, moves[^1].Burnt);
        var last = new Scene(reduced, [], order, $"all burns: reduced, and {Verdict(reduced[q] >= 0)}");

        // If there is only one fire, its spreading is all there is to tell.
        if (moves.Count == 1 && order.Length <= MostToBurnSlowly)
        {
            var spreading = order[..^1].Select((v, i) => new Scene(reduced, [], order[..(i + 1)], i == 0
                ? "the fire starts at q"
                : $"{Called(reduced.Graph, [v], options) ?? "one more vertex"} burns"));
            if (new Storyboard([.. spreading, last], q, options) is { TextSize: >= Tikz.LeastTextSize } board)
                return board;
        }

        return new Storyboard([.. moves[..^1].Select(move => Before(move, options)), last], q, options);
    }

    public static Storyboard OfGreedy(Divisor divisor, PictureOptions options)
    {
        var (winnable, _, result) = divisor.PlayGreedily();
        var scenes = Few(Moves.OfGreedy(divisor), Most - 1).Select(move => Before(move, options));
        string reason = winnable ? "no debt is left" : "all have borrowed";
        return new Storyboard([.. scenes, new Scene(result, [], [], $"{reason}: {Verdict(winnable)}")], null, options);
    }

    public static Storyboard OfToppling(Divisor divisor, int q, PictureOptions options)
    {
        var last = new Scene(divisor.Stabilized(q), [], [], "stable");
        var moves = Few(Moves.OfToppling(divisor, q), Most - 1);
        if (q != 0 || options.NeedsVertices || divisor.Graph.IsDirected || Boards.SandpileColumns(divisor.Graph) == 0)
            return new Storyboard([.. moves.Select(move => Before(move, options)), last], q, options);

        // The sink of a sandpile grid lies all round it, and its edges would hide the grid.
        var grid = divisor.Graph.Induced([.. Enumerable.Range(1, divisor.Graph.VertexCount - 1)]);
        options = options with { ShowsNames = options.ShowsNames ?? false };
        var scenes = moves.Select(move => Before(move, options))
            .Append(last with { Text = "stable; the sink q lies all round" })
            .Select(scene => scene with
            {
                Chips = new Divisor(grid, scene.Chips.Chips[1..].ToArray()),
                Movers = Array.ConvertAll(scene.Movers, v => v - 1),
            });
        return new Storyboard([.. scenes], null, options);
    }

    private static string Verdict(bool winnable) => winnable ? "winnable" : "unwinnable";

    private static List<Move> Few(IEnumerable<Move> run, int most)
    {
        List<Move> moves = [.. run.Take(most + 1)];
        return moves.Count <= most ? moves : throw new ChipFiringException(
            $"this run has more than {Most} steps, which is too many for one figure; "
            + "write it to an .html file, or start from a divisor that is nearer to the result");
    }

    private static Scene Before(Move move, PictureOptions options)
    {
        string movers = Called(move.Before.Graph, move.Movers, options)
            ?? (move.Movers.Length == 1 ? "ringed vertex" : "ringed set");
        return new Scene(move.Before, move.Movers, move.Burnt, $"{movers} {move.Deed}");
    }

    /// <summary>Vertices by their names, if those are short and the picture shows them.</summary>
    private static string? Called(Graph graph, int[] vertices, PictureOptions options)
    {
        bool areShown = options.Labels is null && (options.ShowsNames ?? !Array.Exists(vertices, IsInner));
        string names = string.Join(", ", vertices.Order().Select(graph.NameOf));
        return !areShown || names.Length > LongestList ? null
            : vertices.Length > 1 ? $"{{{names}}}"
            : Notation.IsNumeral(names) ? $"vertex {names}"
            : names;

        bool IsInner(int v) =>
            graph.LongEdges.Any(edge => v >= edge.FirstInner && v < edge.FirstInner + edge.Length - 1);
    }
}
