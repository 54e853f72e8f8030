using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

/// <summary>From the values of the language to what the engine takes.</summary>
internal static class Arguments
{
    /// <summary>
    /// The position of q, which is the first vertex unless it is given. That draws a warning if another could be the
    /// sink and would give another group. The caller must refuse a sink that some vertex does not reach.
    /// </summary>
    public static int OrFirst(this Vertex? q, Graph graph)
    {
        if (q is null && RivalSinks(graph) is [0, _, ..] sinks)
            WarnOfSink(graph, sinks);
        return q?.In(graph) ?? 0;
    }

    /// <summary>The same for a caller that takes any vertex, where one that is no sink needs a warning too.</summary>
    public static int OrFirstUnchecked(this Vertex? q, Graph graph)
    {
        if (q is null && RivalSinks(graph) is [> 0, ..] sinks)
            WarnOfSink(graph, sinks);
        return q.OrFirst(graph);
    }

    public static int[] In(this Seq<Vertex> vertices, Graph graph)
    {
        Vertex.WarnIfCounts(vertices, graph);
        return [.. vertices.Select(vertex => vertex.In(graph))];
    }

    public static int[] ToSizes(this Seq<BigInteger> sizes) => [.. sizes.Stored().Select(Ops.ToInt32)];

    public static T Searching<T>(string quantity, Func<SearchOptions, T> search) =>
        ScriptContext.Current.Search(quantity, search);

    /// <summary>Options for a search that prints each step. One thread makes the steps the same on every run.</summary>
    public static SearchOptions Explaining() => ScriptContext.Current.Host.Search with
    {
        Threads = 1,
        OnProgress = progress =>
        {
            Ops.Print(progress.Step);
            ScriptContext.Current.Host.Output.Flush();
        },
    };

    /// <summary>An Eulerian graph has none, since its group is the same for every sink, as with edges.</summary>
    private static int[] RivalSinks(Graph graph) =>
        graph.IsDirected && !graph.Digraph.IsBalanced ? graph.Digraph.Components.PossibleSinks : [];

    private static void WarnOfSink(Graph graph, int[] sinks)
    {
        const int MostListed = 5;
        var context = ScriptContext.Current;
        if (Warnings.WasGivenAt(context.Site))
            return;
        string listed = string.Join(", ", sinks.Take(MostListed).Select(graph.Show));
        string sink = Notation.Quote(graph.NameOf(sinks[0]));
        bool isStatement = context.Sites[context.Site].Text.StartsWith("reduce ", StringComparison.Ordinal);
        Warnings.Once(
            context.Site,
            $"no sink is given, so the first vertex, {graph.Show(0)}, is taken; on this directed graph that matters",
            $"every vertex reaches {listed}{(sinks.Length > MostListed ? ", …" : "")}; "
            + $"to choose the sink, add `{(isStatement ? "at" : "q:")} {sink}`");
    }
}
