namespace ChipScript.Drawing;

/// <summary>The faces of a connected planar graph, each as the walk around it.</summary>
internal static class Embedding
{
    /// <summary>
    /// Each block goes into the longest face at its cut vertex, so that as much as possible is outside.
    /// </summary>
    public static List<List<int>> Faces(Graph graph, int seed)
    {
        var random = new SeededRandom(seed);
        List<int[]> blocks = [.. BlockNode.Pieces(graph).OrderByDescending(block => block.Length)];
        var blocksAt = blocks.SelectMany(block => block.Select(v => (v, block))).ToLookup(at => at.v, at => at.block);
        List<List<int>> faces = [];
        var facesAt = new List<List<int>>[graph.VertexCount];
        var waiting = new Queue<(int[] Block, int Cut)>([(blocks[0], -1)]);
        while (waiting.TryDequeue(out var next))
        {
            var (block, cut) = next;
            var own = FacesOfBlock(graph, block, random);
            var outer = own.Where(face => face.Contains(cut)).MaxBy(face => face.Sum(v => blocksAt[v].Count()));
            var host = outer is null ? null : facesAt[cut].MaxBy(face => face.Count);
            foreach (var face in own)
            {
                foreach (int v in face.Where(v => v != cut))
                    (facesAt[v] ??= []).Add(face == outer ? host! : face);
                if (face != outer)
                    faces.Add(face);
            }

            if (outer?.IndexOf(cut) is { } start)
                host!.InsertRange(host.IndexOf(cut), [.. outer[start..], .. outer[..start]]);
            foreach (int v in block.Where(v => v != cut))
            {
                foreach (int[] child in blocksAt[v].Where(other => other != block))
                    waiting.Enqueue((child, v));
            }
        }

        return faces;
    }

    private static List<List<int>> FacesOfBlock(Graph graph, int[] block, SeededRandom random)
    {
        if (block.Length == 2)
            return [[.. block]];
        int[] members = [.. block.Order()];
        var part = Graph.FromEdges(members.Length, graph.Induced(members).Edges);
        var faces = OuterplanarFaces(part, random) ?? BlockEmbedding.Faces(part, random);
        return faces.ConvertAll(face => face.ConvertAll(v => members[v]));
    }

    /// <summary>All vertices can lie on one face if the graph stays planar with a new vertex joined to them.</summary>
    private static List<List<int>>? OuterplanarFaces(Graph block, SeededRandom random)
    {
        int apex = block.VertexCount;
        var cone =
            Graph.FromEdges(apex + 1, block.Edges.Concat(Enumerable.Range(0, apex).Select(v => new Edge(v, apex))));
        if (!Planarity.Holds(cone))
            return null;
        var faces = BlockEmbedding.Faces(cone, random);
        var after = faces.Where(face => face.Contains(apex))
            .ToDictionary(face => face[(face.IndexOf(apex) + 1) % 3], face => face[(face.IndexOf(apex) + 2) % 3]);
        List<int> outer = [0];
        while (outer.Count < apex)
            outer.Add(after[outer[^1]]);
        return [outer, .. faces.Where(face => !face.Contains(apex))];
    }
}
