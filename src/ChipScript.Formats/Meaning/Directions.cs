namespace ChipScript.Formats;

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

/// <summary>What a file says about its links that are not arcs.</summary>
internal enum Undirected
{
    Unsaid,

    /// <summary>It calls itself undirected, but each link has a source and a target.</summary>
    Declared,

    /// <summary>Its links have no first end, as in <c>a -- b</c> and graph6.</summary>
    Marked,
}

/// <summary>Decides which of a file's links are edges and which are arcs.</summary>
internal static class Directions
{
    private const string Remedy = "give the format \"directed\" to read arcs, "
        + "or \"undirected\" to make an edge of each arc, and one edge of two opposite arcs";

    public static (List<Bundle> Edges, List<Bundle> Arcs) Of(
        Document document, DirectionWord word, List<Bundle> edges, List<Bundle> arcs)
    {
        if (arcs.Count > 0 && word == DirectionWord.Undirected)
            return ([.. edges, .. Merged(arcs)], []);
        if (arcs.Count > 0)
        {
            if (word == DirectionWord.None && (edges.Count > 0 || document.Undirected != Undirected.Unsaid))
            {
                document.Doubt(arcs[0].Line, "this arc makes the whole graph directed, with an arc each way for "
                    + "every edge; give the format \"directed\" if that is meant, or else \"undirected\"");
            }

            return (edges, arcs);
        }

        if (word != DirectionWord.Directed || edges.Count == 0)
            return (EdgesOf(document, edges, word == DirectionWord.Undirected), []);
        var whole = edges[0].Line with { Number = 0 };
        if (document.Undirected == Undirected.Marked)
        {
            document.Doubt(whole, "the format \"directed\" is ignored, since these edges have no direction");
            return (EdgesOf(document, edges, mayMerge: false), []);
        }

        if (document.Undirected == Undirected.Declared)
            document.Doubt(whole, "the file calls itself undirected, but each edge is read as an arc from its source");
        return ([], edges);
    }

    private static List<Bundle> EdgesOf(Document document, List<Bundle> edges, bool mayMerge)
    {
        switch (document.Listing)
        {
            case Listing.Rows when mayMerge:
                return [.. Merged(edges)];
            case Listing.Rows when AllComeBothWays(edges):
                document.Doubt(edges[0].Line with { Number = 0 }, "every edge is listed in both directions, and so "
                    + "counts twice; for the simple graph, give the format \"undirected\"");
                return edges;
            case Listing.Edges or Listing.Rows:
                return edges;
            case Listing.OneOrBothEnds when Pairs(edges) is var pairs && !pairs.Any(pair => HasBack(pairs, pair)):
                return [.. Merged(edges)];
            default:
                if (!mayMerge)
                    CheckSymmetry(edges);
                return [.. Merged(edges)];
        }
    }

    /// <summary>Between two vertices, as many edges of each length as the fuller direction has.</summary>
    private static IEnumerable<Bundle> Merged(List<Bundle> bundles)
    {
        var totals = Totals(bundles);
        foreach (var (position, ((from, to, length), bundle)) in totals.Index())
        {
            if (!totals.TryGetValue((to, from, length), out var back, out int backPosition))
                yield return bundle;
            else if (position <= backPosition)
                yield return bundle with { Multiplicity = Math.Max(bundle.Multiplicity, back.Multiplicity) };
        }
    }

    private static void CheckSymmetry(List<Bundle> bundles)
    {
        var totals = Totals(bundles);
        foreach (var ((from, to, length), bundle) in totals)
        {
            var back = totals.GetValueOrDefault((to, from, length));
            if (back.Multiplicity == bundle.Multiplicity)
                continue;
            string kind = length is null ? "" : $" of length {length}";
            string difference = $"it has {bundle.Multiplicity}{kind} from {Notation.Name(from)} to "
                + $"{Notation.Name(to)}, but {back.Multiplicity} from {Notation.Name(to)} to {Notation.Name(from)}";
            var later = back.Line.Number > bundle.Line.Number ? back.Line : bundle.Line;
            throw later.Error($"this is not symmetric: {difference}; {Remedy}");
        }
    }

    private static bool AllComeBothWays(List<Bundle> edges)
    {
        // The first edge nearly always settles it, without a table of them all.
        if (edges.Find(edge => !Loops.IsLoop(edge)) is not { From: not null } first
            || !edges.Exists(edge => edge.From == first.To && edge.To == first.From))
            return false;
        var pairs = Pairs(edges);
        return pairs.All(pair => HasBack(pairs, pair));
    }

    private static HashSet<(string From, string To)> Pairs(List<Bundle> edges) =>
        [.. edges.Where(edge => !Loops.IsLoop(edge)).Select(edge => (edge.From, edge.To))];

    private static bool HasBack(HashSet<(string, string)> pairs, (string From, string To) pair) =>
        pairs.Contains((pair.To, pair.From));

    private static OrderedDictionary<(string From, string To, int? Length), Bundle> Totals(List<Bundle> bundles)
    {
        var totals = new OrderedDictionary<(string From, string To, int? Length), Bundle>();
        foreach (var bundle in bundles)
        {
            var key = (bundle.From, bundle.To, bundle.Length);
            totals[key] = totals.TryGetValue(key, out var sum)
                ? sum with { Multiplicity = bundle.Line.Blame(() => checked(sum.Multiplicity + bundle.Multiplicity)) }
                : bundle;
        }

        return totals;
    }
}
