using System.Numerics;

namespace ChipScript.Engine.GraphTheory.Structure;

internal sealed class IndependentSets<TSet>(Graph graph) : BitGraph<TSet>(graph)
    where TSet : IBinaryInteger<TSet>
{
    private int best;

    public int Largest()
    {
        Grow(All, 0);
        return best;
    }

    /// <summary>Bron and Kerbosch with a pivot, on the complement.</summary>
    public List<IReadOnlyList<int>> Maximal()
    {
        var sets = new List<int[]>();
        var chosen = new Stack<int>();
        long entries = 0;
        Extend(All, TSet.Zero);
        sets.Sort((a, b) => a.AsSpan().SequenceCompareTo(b));
        return [.. sets];

        void Extend(TSet candidates, TSet excluded)
        {
            Descending();
            if (!Any(candidates | excluded))
            {
                Limits.CheckEntries(entries += chosen.Count, "the list of maximal independent sets");
                sets.Add([.. chosen.Order()]);
                return;
            }

            // A maximal set contains the pivot or one of its neighbours.
            var branches = candidates;
            for (var pivots = candidates | excluded; Any(pivots); pivots = Rest(pivots))
            {
                if ((Closed(First(pivots)) & candidates) is var near && Size(near) < Size(branches))
                    branches = near;
            }

            for (; Any(branches); branches = Rest(branches))
            {
                int v = First(branches);
                chosen.Push(v);
                Extend(candidates & ~Closed(v), excluded & ~Closed(v));
                chosen.Pop();
                (candidates, excluded) = (candidates & ~Bit(v), excluded | Bit(v));
            }
        }
    }

    private TSet Closed(int vertex) => Neighbors[vertex] | Bit(vertex);

    private void Grow(TSet candidates, int size)
    {
        while (Any(candidates))
        {
            Descending();
            int busiest = -1, most = -1, leaf = -1;
            for (var rest = candidates; Any(rest) && leaf < 0; rest = Rest(rest))
            {
                int v = First(rest), valence = Size(Neighbors[v] & candidates);
                if (valence <= 1)
                    leaf = v;
                else if (valence > most)
                    (busiest, most) = (v, valence);
            }

            // Some largest set contains a vertex with at most one neighbour, since it can replace that neighbour.
            if (leaf >= 0)
            {
                candidates = candidates & ~Closed(leaf);
                size = size + 1;
                continue;
            }

            if (size + CliqueCover(candidates) <= best)
                return;
            Grow(candidates & ~Bit(busiest), size);
            candidates = candidates & ~Closed(busiest);
            size = size + 1;
        }

        best = Math.Max(best, size);
    }

    /// <summary>An independent set has at most one vertex in each clique.</summary>
    private int CliqueCover(TSet set)
    {
        int cliques = 0;
        for (; Any(set); cliques++)
        {
            for (var common = set; Any(common); common &= Neighbors[First(common)])
                set &= ~Bit(First(common));
        }

        return cliques;
    }
}
