namespace ChipScript.Formats;

/// <summary>
/// Orders the rows of an edge list. Reading takes the vertices as they are first mentioned, and a list of chips goes
/// by that order.
/// </summary>
internal static class RowOrder
{
    /// <summary>The links, so that they mention the vertices in order; null if no order of them does.</summary>
    public static List<Edge>? Keeping(Graph graph)
    {
        List<Edge> links = [.. graph.Links()];
        if (KeepsOrder(links))
            return links;

        // A vertex that has no link to an earlier one must come in with the next, before that one's other links.
        var isReached = new bool[graph.VertexCount];
        links.ForEach(link => isReached[Math.Max(link.From, link.To)] = true);
        links =
        [
            .. links.OrderBy(link => Math.Max(link.From, link.To))
                .ThenBy(link => link.To != link.From + 1 || isReached[link.From]),
        ];
        return KeepsOrder(links) ? links : null;
    }

    private static bool KeepsOrder(List<Edge> links)
    {
        int next = 0;
        foreach (int end in links.SelectMany(link => (int[])[link.From, link.To]))
        {
            if (end > next)
                return false;
            if (end == next)
                next++;
        }

        return true;
    }
}
