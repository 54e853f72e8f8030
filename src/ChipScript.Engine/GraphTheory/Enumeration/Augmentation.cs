using System.Runtime.CompilerServices;
using ChipScript.Engine.Graphs;
using ChipScript.Engine.GraphTheory.Symmetry;

namespace ChipScript.Engine.GraphTheory.Enumeration;

/// <summary>
/// Connected simple graphs, one of each isomorphism class, by McKay's canonical augmentation. Each graph has one orbit
/// of vertices that may have come last, so it is made from one parent, in one way, and nothing need be remembered.
/// The last vertex has the fewest neighbours among those that are removable: no cut vertices, so that every graph on
/// the way is connected. For regular graphs all are removable instead, which bounds the edges on the way more tightly.
/// </summary>
/// <param name="vertexCount">The vertices of a finished graph.</param>
/// <param name="mostEdges">The most edges that it may have.</param>
/// <param name="valence">The valence of all its vertices, if it is to be regular.</param>
internal sealed class Augmentation(int vertexCount, long mostEdges, int? valence)
{
    private const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    /// <summary>Each graph as the sets of its vertices' neighbours.</summary>
    public IEnumerable<ulong[]> Graphs()
    {
        var waiting = new Stack<ulong[]>([[0]]);
        List<ulong[]> children = [];
        while (waiting.TryPop(out ulong[]? graph))
        {
            if (graph.Length == vertexCount)
            {
                yield return graph;
                continue;
            }

            Cancellation.Check();
            children.Clear();
            AddChildren(graph, children);
            for (int i = children.Count - 1; i >= 0; i--)
                waiting.Push(children[i]);
        }
    }

    [MethodImpl(Hot)]
    private void AddChildren(ulong[] rows, List<ulong[]> children)
    {
        var parent = new Parent(rows, children, staysConnected: valence is null);
        int later = vertexCount - rows.Length - 1, edges = 0;
        ulong allowed = 0, needed = 0;
        for (int v = 0; v < rows.Length; v++)
        {
            int neighbors = Bits.Size(rows[v]);
            edges += neighbors;
            if (valence is null || neighbors < valence)
                allowed |= Bits.Only(v);
            if (neighbors + later < valence)
                needed |= Bits.Only(v);
        }

        edges /= 2;

        // A vertex of full valence before the last would close a component.
        long most = (later > 0 ? valence - 1 : valence) ?? Math.Min(rows.Length, mostEdges - edges - later);
        for (int size = valence is null ? 1 : 0; size <= most; size++)
        {
            // Only a new leaf can make a removable vertex a cut vertex. The others must not have fewer neighbours.
            if (size > 1 && parent.RemovableWithFewerThan(size - 1) != 0)
                break;
            ulong forced = needed | (size > 1 || valence is not null ? parent.RemovableWithFewerThan(size) : 0);
            if ((forced & ~allowed) == 0 && CanBecomeRegular(rows.Length + 1, edges + size, size))
                parent.Choose(forced, allowed & ~forced, size - Bits.Size(forced));
        }
    }

    /// <summary>
    /// The edges that the vertices lack must go to later ones, whose other edges lie among themselves.
    /// </summary>
    private bool CanBecomeRegular(int vertices, int edges, int lastValence)
    {
        if (valence is not { } wanted)
            return true;
        int later = vertexCount - vertices, lacking = (vertices * wanted) - (2 * edges);
        int among = (later * wanted) - lacking;
        if (lastValence + later < wanted || among < 0 || among > later * (later - 1))
            return false;

        // Each new vertex has at most one neighbour more than the one before it.
        for (int step = 1; step <= later; step++)
            edges += step == later ? wanted : Math.Min(wanted - 1, lastValence + step);
        return edges >= mostEdges;
    }

    /// <summary>A graph, and the ways to give it one more vertex.</summary>
    private sealed class Parent
    {
        private readonly ulong[] rows;
        private readonly ulong[] child;
        private readonly List<ulong[]> children;
        private readonly bool staysConnected;
        private readonly ulong removable;
        private List<Mapping[]>? generators;
        private HashSet<ulong>? seen;

        public Parent(ulong[] rows, List<ulong[]> children, bool staysConnected)
        {
            this.staysConnected = staysConnected;
            this.rows = rows;
            this.children = children;
            child = new ulong[rows.Length + 1];
            for (int v = 0; v < rows.Length; v++)
            {
                if (!staysConnected || Bits.IsConnected(rows, Bits.Below(rows.Length) & ~Bits.Only(v)))
                    removable |= Bits.Only(v);
            }
        }

        /// <summary>The removable vertices that have fewer neighbours than this.</summary>
        public ulong RemovableWithFewerThan(int neighbors)
        {
            ulong found = 0;
            foreach (int v in Bits.Of(removable))
                found |= Bits.Size(rows[v]) < neighbors ? Bits.Only(v) : 0;
            return found;
        }

        /// <summary>Tries every way to add a number of the candidates to the new vertex's neighbours.</summary>
        [MethodImpl(Hot)]
        public void Choose(ulong chosen, ulong candidates, int count)
        {
            if (count == 0)
                Try(chosen);
            for (; count > 0 && Bits.Size(candidates) >= count; candidates &= candidates - 1)
                Choose(chosen | Bits.Only(Bits.First(candidates)), candidates & (candidates - 1), count - 1);
        }

        [MethodImpl(Hot)]
        private void Try(ulong neighbors)
        {
            int last = rows.Length;
            for (int v = 0; v < last; v++)
                child[v] = rows[v] | (((neighbors >> v) & 1) << last);
            child[last] = neighbors;
            if (MayBeLast(out ulong rivals) && IsFirstOfOrbit(neighbors) && (rivals == 0 || WinsTie(rivals)))
                children.Add([.. child]);
        }

        /// <summary>
        /// Compares the new vertex with the others by cheap invariants. Its rivals are those that tie.
        /// </summary>
        [MethodImpl(Hot)]
        private bool MayBeLast(out ulong rivals)
        {
            int last = rows.Length, size = Bits.Size(child[last]);
            long merit = Merit(last);
            rivals = 0;
            for (int v = 0; v < last; v++)
            {
                int neighbors = Bits.Size(child[v]);
                if (neighbors > size)
                    continue;
                long lead = neighbors < size ? 1 : Merit(v) - merit;
                if (lead < 0 || !IsRemovable(v))
                    continue;
                if (lead > 0)
                    return false;
                bool isTwin = ((child[v] ^ child[last]) & ~Bits.Only(v) & ~Bits.Only(last)) == 0;
                rivals |= isTwin ? 0 : Bits.Only(v);
            }

            return true;
        }

        private bool IsRemovable(int vertex) =>
            !staysConnected
            || (Bits.Has(removable, vertex) && child[^1] != Bits.Only(vertex))
            || Bits.IsConnected(child, Bits.Below(child.Length) & ~Bits.Only(vertex));

        /// <summary>A summary of the neighbours' valences, and of the triangles at a vertex.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private long Merit(int vertex)
        {
            long merit = 0;
            foreach (int w in Bits.Of(child[vertex]))
            {
                long code = (Bits.Size(child[w]) * 67) + Bits.Size(child[w] & child[vertex]);
                merit += code * code * code;
            }

            return merit;
        }

        // Twins of the new vertex are in its orbit, and so need no place among the rivals.
        private bool WinsTie(ulong rivals)
        {
            var labelling = Labelling.Canonical(new Adjacency(child));
            int own = labelling.Orbits.Of(rows.Length);
            foreach (int v in labelling.CanonicalOrder)
            {
                if (labelling.Orbits.Of(v) == own)
                    return true;
                if (Bits.Has(rivals, v))
                    break;
            }

            return false;
        }

        private bool IsFirstOfOrbit(ulong neighbors)
        {
            generators ??= Labelling.Group(new Adjacency(rows)).Generators;
            if (generators.Count == 0)
                return true;
            if (!(seen ??= []).Add(neighbors))
                return false;
            for (var waiting = new Stack<ulong>([neighbors]); waiting.TryPop(out ulong set);)
            {
                foreach (var generator in generators)
                {
                    ulong image = set;
                    foreach (var (from, to) in generator)
                        image = (image & ~Bits.Only(to)) | (((set >> from) & 1) << to);
                    if (seen.Add(image))
                        waiting.Push(image);
                }
            }

            return true;
        }
    }
}
