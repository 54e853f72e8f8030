using System.Runtime.CompilerServices;
using ChipScript.Engine.Graphs;

namespace ChipScript.Engine.GraphTheory.Scrambles;

/// <summary>
/// Decides whether a connected graph of at most 64 vertices has a tree-cut decomposition of a given width.
/// <para>
/// Hang the tree from a centroid, so that each branch holds at most half the vertices. A branch may be taken connected,
/// since splitting it into its components widens nothing. A node then divides its set into a bag and smaller branches,
/// and pays for each vertex of the bag, and for each edge from a branch to another or to the outside.
/// </para>
/// </summary>
internal sealed class ScrewidthSearch
{
    private const int MostRemembered = 4_000_000;

    private readonly Graph graph;
    private readonly ulong[] rows;
    private readonly int width;
    private readonly Effort effort = Effort.Unlimited;
    private readonly Dictionary<ulong, bool> isBranch = [];

    // For vertices to be divided, and the part of the bag beside them, what is known of the least price.
    private readonly Dictionary<(ulong Vertices, ulong Bag), (int AtLeast, bool IsExact)> prices = [];

    private ScrewidthSearch(Graph graph, int width)
    {
        this.graph = graph;
        this.width = width;
        rows = Bits.Rows(graph);
    }

    public static bool Fits(Graph graph, int width)
    {
        if (graph.VertexCount <= width)
            return true;
        var search = new ScrewidthSearch(graph, width);
        ulong[] sets = [.. SmallCuts.Sides(graph, width, search.effort).OrderByDescending(Bits.Size)];
        return search.Divide(Bits.Below(graph.VertexCount), 0, width, sets, isWhole: true) <= width;
    }

    private bool IsBranch(ulong set, ulong[] sets)
    {
        if (Bits.Size(set) <= width)
            return true;
        if (!isBranch.TryGetValue(set, out bool fits))
        {
            ulong[] smaller = Array.FindAll(sets, other => other != set && (other & ~set) == 0);
            isBranch[set] = fits = Divide(set, 0, width, smaller, isWhole: true) <= width;
        }

        return fits;
    }

    /// <summary>The least price of dividing some vertices, or any number above the budget if it is more.</summary>
    private int Price(ulong rest, ulong bag, int budget, ulong[] sets)
    {
        int least = Exposed(rest, bag), price = 0;
        foreach (ulong part in Bits.Components(rows, rest))
        {
            if (price + least > budget)
                return budget + 1;
            least -= Exposed(part, bag);
            price += PriceOfConnected(part, bag & Bits.Around(rows, part), budget - price - least, sets);
        }

        return price;
    }

    private int PriceOfConnected(ulong rest, ulong bag, int budget, ulong[] sets)
    {
        if (prices.TryGetValue((rest, bag), out var known) && (known.IsExact || known.AtLeast > budget))
            return known.AtLeast;
        int price = Divide(rest, bag, budget, Array.FindAll(sets, set => (set & ~rest) == 0), isWhole: false);
        if (prices.Count == MostRemembered)
            prices.Clear();
        prices[(rest, bag)] = (price, price <= budget);
        return price;
    }

    /// <summary>
    /// Puts one vertex into each branch that could hold it, or into the bag. For a whole node, any price will do.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Divide(ulong rest, ulong bag, int budget, ulong[] sets, bool isWhole)
    {
        effort.Spend(1 + (sets.Length / 16));
        Span<int> exposure = stackalloc int[rows.Length];
        int vertex = Bits.First(rest), best = budget + 1;
        foreach (int v in Bits.Of(rest))
        {
            exposure[v] = Edges(v, ~(rest | bag));
            if (exposure[v] > exposure[vertex])
                vertex = v;
        }

        int enough = isWhole ? budget : Exposed(rest, bag);
        for (int i = 0; i < sets.Length && best > enough; i++)
        {
            ulong set = sets[i];
            if (!Bits.Has(set, vertex))
                continue;
            int paid = 0;
            foreach (int v in Bits.Of(set))
                paid += exposure[v];
            if (paid + Exposed(rest & ~set, bag) >= best || !IsBranch(set, sets))
                continue;
            best = Math.Min(best, paid + Price(rest & ~set, bag, best - 1 - paid, sets));
        }

        if (best > enough && best > 1)
            best = Math.Min(best, 1 + Price(rest & ~Bits.Only(vertex), bag | Bits.Only(vertex), best - 2, sets));
        return best;
    }

    /// <summary>
    /// The vertices beside a branch or the outside. Each will cost at least one, in the bag or out of it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Exposed(ulong rest, ulong bag)
    {
        int count = 0;
        foreach (int v in Bits.Of(rest))
            count += (rows[v] & ~(rest | bag)) != 0 ? 1 : 0;
        return count;
    }

    private int Edges(int vertex, ulong set)
    {
        int count = 0;
        for (int i = graph.Adjacency.Start[vertex]; i < graph.Adjacency.Start[vertex + 1]; i++)
        {
            if (Bits.Has(set, graph.Adjacency.Target[i]))
                count += (int)Math.Min(graph.Adjacency.Weight[i], width + 1);
        }

        return count;
    }
}
