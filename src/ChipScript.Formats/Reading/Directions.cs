namespace ChipScript.Formats;

/// <summary>An edge or an arc, as a file gives it.</summary>
internal readonly record struct Link(Line Line, string From, string To, long Multiplicity);

/// <summary>What a format means by giving both <c>a b</c> and <c>b a</c>.</summary>
internal enum Listing
{
    /// <summary>Two edges.</summary>
    Edges,

    /// <summary>Two edges, but if all come so, the writer may have meant one.</summary>
    Rows,

    /// <summary>One edge, and all must come so: a matrix.</summary>
    BothEnds,

    /// <summary>One edge, and all must come so or none: lists of neighbours.</summary>
    OneOrBothEnds,
}

/// <summary>Turns the links that a file gives into the edges and arcs of its graph.</summary>
internal static class Directions
{
    private const string Remedy = "give the format \"directed\" to read arcs, "
        + "or \"undirected\" to make an edge of each arc, and one edge of two opposite arcs";

    public static (IEnumerable<Link> Edges, IEnumerable<Link> Arcs) Of(Document document, Direction asked)
    {
        var (edges, arcs) = (document.Edges, document.Arcs);
        if (arcs.Count > 0)
        {
            return asked == Direction.Undirected
                ? (edges.Concat(Merged(arcs.FindAll(arc => arc.From != arc.To))), [])
                : (edges, arcs);
        }

        if (asked == Direction.Directed && document.Listing != Listing.Edges && !document.SaysUndirected)
            return ([], edges);
        return (EdgesOf(document, asked == Direction.Undirected), []);
    }

    public static bool IsSymmetric(List<Link> links) => Asymmetry(links) is null;

    private static IEnumerable<Link> EdgesOf(Document document, bool undirected)
    {
        var edges = document.Edges;
        switch (document.Listing)
        {
            case Listing.Rows when undirected:
                return Merged(edges);
            case Listing.Rows when AllComeBothWays(edges):
                document.Doubt(edges[0].Line with { Number = 0 }, "every edge is listed in both directions, and so "
                    + "counts twice; for the simple graph, give the format \"undirected\"");
                return edges;
            case Listing.Edges or Listing.Rows:
            case Listing.OneOrBothEnds when NoneComesBothWays(edges):
                return edges;
            default:
                return !undirected && Asymmetry(edges) is var (line, difference)
                    ? throw line.Error($"this is not symmetric: {difference}; {Remedy}")
                    : Merged(edges);
        }
    }

    /// <summary>Between two vertices, as many edges as the fuller direction has.</summary>
    private static IEnumerable<Link> Merged(List<Link> links)
    {
        var totals = Totals(links);
        foreach (var (position, ((from, to), link)) in totals.Index())
        {
            if (!totals.TryGetValue((to, from), out var back, out int backPosition))
                yield return link;
            else if (position <= backPosition)
                yield return link with { Multiplicity = Math.Max(link.Multiplicity, back.Multiplicity) };
        }
    }

    private static (Line Line, string Difference)? Asymmetry(List<Link> links)
    {
        var totals = Totals(links);
        foreach (var ((from, to), link) in totals)
        {
            var back = totals.GetValueOrDefault((to, from));
            if (back.Multiplicity == link.Multiplicity)
                continue;
            string difference = $"it has {link.Multiplicity} from {Show(from)} to {Show(to)}, "
                + $"but {back.Multiplicity} from {Show(to)} to {Show(from)}";
            return (back.Line.Number > link.Line.Number ? back.Line : link.Line, difference);
        }

        return null;
    }

    private static bool AllComeBothWays(List<Link> links)
    {
        // The first edge nearly always settles it, without a table of them all.
        if (links is not [var first, ..] || !links.Exists(link => link.From == first.To && link.To == first.From))
            return false;
        var pairs = links.Select(link => (link.From, link.To)).ToHashSet();
        return pairs.All(pair => pairs.Contains((pair.To, pair.From)));
    }

    private static bool NoneComesBothWays(List<Link> links)
    {
        var pairs = links.Select(link => (link.From, link.To)).ToHashSet();
        return !pairs.Any(pair => pairs.Contains((pair.To, pair.From)));
    }

    private static OrderedDictionary<(string From, string To), Link> Totals(List<Link> links)
    {
        var totals = new OrderedDictionary<(string From, string To), Link>();
        foreach (var link in links)
        {
            if (link.Multiplicity < 1)
            {
                throw link.Line.Error($"the multiplicity of {Show(link.From)} -- {Show(link.To)} must be at least 1, "
                    + $"but it is {link.Multiplicity}");
            }

            totals[(link.From, link.To)] = totals.TryGetValue((link.From, link.To), out var sum)
                ? sum with { Multiplicity = link.Line.Blame(() => checked(sum.Multiplicity + link.Multiplicity)) }
                : link;
        }

        return totals;
    }

    private static string Show(string name) => Notation.Name(name);
}
