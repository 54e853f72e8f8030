namespace ChipScript.Engine.GraphTheory.Symmetry;

/// <summary>A vertex that a permutation moves, and where to. A permutation is kept as the list of these.</summary>
internal readonly record struct Mapping(int From, int To);

/// <summary>The orbits of the group that some permutations generate, as a union-find forest.</summary>
internal sealed class Orbits
{
    // A vertex nearer the root of the tree, or at a root, minus the size of the orbit.
    private readonly int[] links;

    public Orbits(int vertexCount)
    {
        links = new int[vertexCount];
        Array.Fill(links, -1);
    }

    /// <summary>The same vertex for all of an orbit.</summary>
    public int Of(int vertex)
    {
        while (links[vertex] >= 0)
            vertex = links[vertex];
        return vertex;
    }

    public int Size(int vertex) => -links[Of(vertex)];

    public void Add(Mapping[] permutation)
    {
        foreach (var (from, to) in permutation)
        {
            int large = Of(from), small = Of(to);
            if (large == small)
                continue;
            if (links[large] > links[small])
                (large, small) = (small, large);
            links[large] += links[small];
            links[small] = large;
        }
    }
}
