using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

/// <summary>From the values of the language to what the engine takes.</summary>
internal static class Arguments
{
    /// <summary>The position of q, which is the first vertex unless it is given.</summary>
    public static int OrFirst(this Vertex? q, Graph graph) => q?.In(graph) ?? 0;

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
}
