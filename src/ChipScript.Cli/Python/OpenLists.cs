namespace ChipScript.Cli.Python;

/// <summary>
/// Hands out long lists of graphs in parts. It remembers where the latest few stand. Any other is made again up to the
/// part that is asked for, so Python need never close one, and may go on with it after a fork or a restart.
/// </summary>
internal sealed class OpenLists
{
    private const int MostKept = 32;
    private const int MostGraphsInPart = 1000;
    private const int MostLinksInPart = 100_000;

    private readonly OrderedDictionary<(string Cursor, long Position), IEnumerator<Graph>> open = [];

    /// <summary>The graphs from a position on, as many as make a part.</summary>
    public (List<Graph> Part, bool HasMore) Read(string cursor, long start, Func<IEnumerable<Graph>> make)
    {
        var graphs = Take(cursor, start) ?? make().SkipWhile(Before(start)).GetEnumerator();
        List<Graph> part = [];
        bool isKept = false;
        try
        {
            for (long size = 0; part.Count < MostGraphsInPart && size < MostLinksInPart; size += SizeOf(part[^1]))
            {
                if (!graphs.MoveNext())
                    return (part, false);
                part.Add(graphs.Current);
            }

            Keep(cursor, start + part.Count, graphs);
            isKept = true;
            return (part, true);
        }
        finally
        {
            if (!isKept)
                graphs.Dispose();
        }
    }

    private static Func<Graph, bool> Before(long start) => _ => start-- > 0;

    private static long SizeOf(Graph graph) => graph.VertexCount + graph.Links().LongCount();

    private IEnumerator<Graph>? Take(string cursor, long position)
    {
        lock (open)
            return open.Remove((cursor, position), out var graphs) ? graphs : null;
    }

    private void Keep(string cursor, long position, IEnumerator<Graph> graphs)
    {
        lock (open)
        {
            if (!open.TryAdd((cursor, position), graphs))
                graphs.Dispose();
            if (open.Count <= MostKept)
                return;
            open.GetAt(0).Value.Dispose();
            open.RemoveAt(0);
        }
    }
}
