namespace ChipScript.Engine.GraphTheory.Symmetry;

/// <summary>Lists symmetries of a small graph. The searches are sound with any subset of the group.</summary>
internal static class Automorphisms
{
    // An image is a byte.
    private const int MostVertices = 256;
    private const int MostKept = 50_000;
    private const int EffortPerElement = 8;

    /// <summary>
    /// Automorphisms other than the identity, as far as about <paramref name="effort"/> steps find them; those that fix
    /// <paramref name="first"/> lead.
    /// </summary>
    public static List<byte[]> Of(Graph graph, int first, long effort) => graph.VertexCount > MostVertices
        ? []
        : Elements(
            Labelling.Subgroup(graph.Adjacency, first, effort),
            (int)Math.Min(effort / EffortPerElement, MostKept));

    /// <summary>
    /// Up to a number of the group's elements, without the identity: each stabilizer, then its other cosets.
    /// </summary>
    public static List<byte[]> Elements(Labelling group, int most)
    {
        if (group.Generators.Count == 0)
            return [];
        byte[] identity = [.. Enumerable.Range(0, group.CanonicalOrder.Length).Select(v => (byte)v)];
        var byFirstMoved = group.Generators
            .Select(moves => Images(identity, moves))
            .ToLookup(images => Array.FindIndex(group.Base, v => images[v] != v));
        List<byte[]> generators = [], elements = [identity];
        for (int level = group.Base.Length - 1; level >= 0 && elements.Count <= most; level--)
        {
            Cancellation.Check();
            generators.AddRange(byFirstMoved[level]);
            int stabilizer = elements.Count;
            foreach (byte[] coset in Transversal(identity, generators, group.Base[level]).Skip(1))
            {
                for (int i = 0; i < stabilizer && elements.Count <= most; i++)
                    elements.Add(Compose(coset, elements[i]));
            }
        }

        elements.RemoveAt(0);
        return elements;
    }

    /// <summary>For each vertex in the orbit of one, an element that takes it there; the identity leads.</summary>
    private static List<byte[]> Transversal(byte[] identity, List<byte[]> generators, int vertex)
    {
        List<byte[]> found = [identity];
        var isReached = new bool[identity.Length];
        isReached[vertex] = true;
        for (int i = 0; i < found.Count; i++)
        {
            foreach (byte[] generator in generators)
            {
                int image = generator[found[i][vertex]];
                if (!isReached[image])
                    found.Add(Compose(generator, found[i]));
                isReached[image] = true;
            }
        }

        return found;
    }

    private static byte[] Images(byte[] identity, Mapping[] moves)
    {
        byte[] images = [.. identity];
        foreach (var (from, to) in moves)
            images[from] = (byte)to;
        return images;
    }

    private static byte[] Compose(byte[] outer, byte[] inner)
    {
        var images = new byte[inner.Length];
        for (int v = 0; v < images.Length; v++)
            images[v] = outer[inner[v]];
        return images;
    }
}
