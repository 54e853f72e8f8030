using ChipScript.Language.Diagnostics;

namespace ChipScript.Language.Runtime;

/// <summary>
/// A vertex is its name. It may also know the graph that it came from, or the place in the script that named it.
/// </summary>
internal sealed record Vertex : IComparable
{
    public Vertex(Graph graph, int position) => (Graph, Position, Name) = (graph, position, graph.NameOf(position));

    public Vertex(string name) => Name = name;

    public string Name { get; }

    public Graph? Graph { get; init; }

    public int Position { get; init; } = -1;

    public int Site { get; init; } = -1;

    /// <summary>The variable whose bare name gave this vertex.</summary>
    public string? Variable { get; init; }

    /// <summary>If a list of ints with repeats gave this vertex, what to say about that list.</summary>
    public Advice? RepeatingInts { get; init; }

    /// <summary>On the first vertex of a move that has repeats, what to say about them.</summary>
    public Advice? RepeatingMove { get; init; }

    /// <summary>What to say if it is in no graph.</summary>
    public string? Help { get; init; }

    private int Digits => Notation.IsNumeral(Name) ? Name.Length : int.MaxValue;

    public static string Missing(string name) => $"the graph has no vertex {Notation.Name(name)}";

    public static string? Suggest(string name, Graph? graph) =>
        graph is null ? null : Spelling.Suggest(name, graph.Names, Notation.Name);

    public static string Describe(Graph? graph)
    {
        const int MostListed = 8;
        if (graph is null)
            return "its vertices are numbers from 0";
        if (graph.VertexCount == 0)
            return "it has no vertices";
        string first = string.Join(", ", graph.Names.Take(MostListed).Select(Notation.Name));
        string last = graph.VertexCount > MostListed ? $", … {graph.Show(graph.VertexCount - 1)}" : "";
        return $"its vertices are {first}{last}";
    }

    public static (string Message, string Help) Shadowed(string name) =>
        ($"`{name}` means the variable here, but the graph has a vertex of that name too",
            $"write `\"{name}\"` for the vertex, or `({name})` for the variable");

    public static void WarnIfShadowed(Graph graph, string variable, int site)
    {
        if (graph.Find(variable) < 0)
            return;
        var (message, help) = Shadowed(variable);
        Warnings.Once(site, message, help, topic: variable);
    }

    /// <summary>The first vertex that a list has twice.</summary>
    public static Vertex? Repeated(Seq<Vertex> vertices)
    {
        const int MostComparedInPairs = 12;
        var all = vertices.Stored().Items;
        var seen = all.Length > MostComparedInPairs ? new HashSet<string>(all.Length) : null;
        for (int i = 0; i < all.Length; i++)
        {
            if (seen is null ? all[..i].Contains(all[i]) : !seen.Add(all[i].Name))
                return all[i];
        }

        return null;
    }

    /// <summary>Repeats in a move, or in ints with one for each vertex, were meant as the counts of a script.</summary>
    public static void WarnIfCounts(Seq<Vertex> vertices, Graph graph)
    {
        var first = vertices.KnownCount > 0 ? vertices[0] : null;
        if (vertices.KnownCount == graph.VertexCount && first?.RepeatingInts is var (site, advice))
        {
            Warnings.Once(
                site,
                "these ints are taken as a set of vertices, though they look like one count for each vertex",
                advice);
        }
        else if (first?.RepeatingMove is var (place, help))
        {
            string message = $"the vertex {Repeated(vertices)} is named more than once, but it moves only once";
            Warnings.Once(place, message, help);
        }
    }

    /// <summary>The position of the vertex of this name in a graph.</summary>
    public int In(Graph graph)
    {
        if (Variable is not null)
            WarnIfShadowed(graph, Variable, Site);
        if ((ReferenceEquals(graph, Graph) ? Position : graph.Find(Name)) is >= 0 and var position)
            return position;
        if (Site >= 0)
            ScriptContext.Current.Site = Site;
        throw new ScriptError(Missing(Name), Help ?? Suggest(Name, graph) ?? Describe(graph));
    }

    public bool Equals(Vertex? other) => Name == other?.Name;

    public override int GetHashCode() => Name.GetHashCode();

    public override string ToString() => Notation.Name(Name);

    /// <summary>In their graph's order, and otherwise by name: numerals first, and by their value.</summary>
    public int CompareTo(object? obj)
    {
        var other = (Vertex)obj!;
        if (Position != other.Position)
            return Position.CompareTo(other.Position);
        return Digits != other.Digits ? Digits.CompareTo(other.Digits) : string.CompareOrdinal(Name, other.Name);
    }
}

/// <summary>The help for a warning that may yet be given, and its place.</summary>
internal sealed record Advice(int Site, string Help);
