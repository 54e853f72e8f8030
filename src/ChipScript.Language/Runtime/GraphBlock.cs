namespace ChipScript.Language.Runtime;

/// <summary>The graph that a block is building.</summary>
internal sealed class GraphBlock
{
    // A line has one of these marks between each two of its vertices; a `vertex` line has none.
    public const char Edge = '-';
    public const char Arc = '>';
    public const char Path = '=';

    private readonly Dictionary<string, int> variablesAsEnds = [];
    private readonly GraphBuilder builder = new();

    public static string HelpWithLoop(string vertex) =>
        $"a loop needs a length of at least 2, as in `{Notation.Name(vertex)} -- {Notation.Name(vertex)} length 2`, "
        + "which makes it a cycle; in a directed graph, it is an arc with `->`";

    /// <summary>Each end is a string or a <see cref="Vertex"/>.</summary>
    public void Add(string marks, long multiplicity, int length, IEnumerable<object> ends)
    {
        string[] names = [.. ends.Select(NameOf)];
        if (marks == "")
            Array.ForEach(names, name => builder.AddVertex(name));
        for (int i = 0; i < marks.Length; i++)
        {
            var (from, to) = (names[i], names[i + 1]);
            if (marks[i] == Arc)
                builder.AddArc(from, to, multiplicity);
            else if (marks[i] == Path)
                AddPaths(from, to, multiplicity, length);
            else if (from == to)
                throw new ScriptError(GraphBuilder.ProblemWithEdge(from, to, 1)!, HelpWithLoop(from));
            else
                builder.AddEdge(from, to, multiplicity);
        }
    }

    public Graph Build()
    {
        var graph = builder.Build();
        foreach (var (variable, site) in variablesAsEnds)
            Vertex.WarnIfShadowed(graph, variable, site);
        return graph;
    }

    private void AddPaths(string from, string to, long copies, int length)
    {
        Families.AtLeast((int)Math.Clamp(copies, int.MinValue, 1), 1, "a multiplicity");
        Limits.CheckGraph(copies * (length - 1.0), (double)copies * length);
        for (long copy = 0; copy < copies; copy++)
            builder.AddPath(from, to, length);
    }

    private string NameOf(object end)
    {
        if (end is Vertex { Variable: { } variable } named)
            variablesAsEnds.TryAdd(variable, named.Site);
        return end as string ?? ((Vertex)end).Name;
    }
}
