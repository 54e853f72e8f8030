namespace ChipScript.Drawing;

/// <summary>
/// The faces of a 2-connected planar graph, by the method of Demoucron, Malgrange and Pertuiset: draw a cycle, and then
/// path after path, always from a piece that has the fewest faces left to go into.
/// </summary>
internal sealed class BlockEmbedding
{
    private readonly Graph graph;
    private readonly bool[] drawn;
    private readonly int[] seenAt;
    private readonly int[] cameFrom;
    private readonly List<List<int>> faces = [];
    private readonly List<Piece> pieces = [];
    private int clock;

    private BlockEmbedding(Graph graph)
    {
        this.graph = graph;
        drawn = new bool[graph.VertexCount];
        seenAt = new int[graph.VertexCount];
        cameFrom = new int[graph.VertexCount];
    }

    /// <summary>Each face as its vertices in order, all the same way round. Free choices are left to chance.</summary>
    public static List<List<int>> Faces(Graph graph, SeededRandom random)
    {
        // The first edge alone has one face, which runs along it and back.
        var embedding = new BlockEmbedding(graph);
        int first = random.Below(graph.VertexCount), second = graph.Neighbors(first)[0];
        embedding.drawn[first] = embedding.drawn[second] = true;
        embedding.faces.Add([first, second]);
        embedding.AddPieces([first, second], [first, second], [0]);
        while (embedding.pieces.Count > 0)
            embedding.DrawPath(random);
        return embedding.faces;
    }

    private void DrawPath(SeededRandom random)
    {
        Cancellation.Check();
        var piece = pieces.MinBy(piece => piece.Faces.Count)!;
        pieces.Remove(piece);
        var path = PathThrough(piece);
        path.ForEach(v => drawn[v] = true);

        int split = piece.Faces[random.Below(piece.Faces.Count)], added = faces.Count;
        var face = faces[split];
        int start = face.IndexOf(path[0]);
        face = [.. face[start..], .. face[..start]];
        int end = face.IndexOf(path[^1]);
        faces[split] = [.. face[..(end + 1)], .. Enumerable.Reverse(path[1..^1])];
        faces.Add([.. face[end..], .. path[..^1]]);

        HashSet<int> one = [.. faces[split]], other = [.. faces[added]];
        foreach (var waiting in pieces.Where(waiting => waiting.Faces.Contains(split)))
        {
            if (!waiting.Feet.TrueForAll(one.Contains))
                waiting.Faces.Remove(split);
            if (waiting.Feet.TrueForAll(other.Contains))
                waiting.Faces.Add(added);
        }

        AddPieces(path[1..^1], path, [split, added]);
    }

    /// <summary>Finds the pieces that hang on newly drawn vertices, which only the given faces have.</summary>
    private void AddPieces(List<int> fresh, List<int> path, List<int> candidates)
    {
        int since = ++clock;
        var members = candidates.ToDictionary(face => face, face => faces[face].ToHashSet());
        foreach (int v in fresh)
        {
            int place = path.IndexOf(v);
            foreach (int w in graph.Neighbors(v))
            {
                bool isOnPath = (place > 0 && path[place - 1] == w) || (place + 1 < path.Count && path[place + 1] == w);
                if (isOnPath || (drawn[w] ? w < v && fresh.Contains(w) : seenAt[w] >= since))
                    continue;
                List<int> feet = drawn[w] ? [v, w] : FeetOf(w, v);
                var possible = candidates.FindAll(face => feet.TrueForAll(members[face].Contains));
                pieces.Add(new Piece(feet, drawn[w] ? null : w, possible));
            }
        }
    }

    /// <summary>The drawn vertices next to the undrawn part around a vertex, starting with a given one.</summary>
    private List<int> FeetOf(int inner, int firstFoot)
    {
        List<int> feet = [firstFoot], queue = [inner];
        seenAt[firstFoot] = seenAt[inner] = ++clock;
        for (int i = 0; i < queue.Count; i++)
        {
            foreach (int w in graph.Neighbors(queue[i]))
            {
                if (seenAt[w] == clock)
                    continue;
                seenAt[w] = clock;
                cameFrom[w] = queue[i];
                (drawn[w] ? feet : queue).Add(w);
            }
        }

        return feet;
    }

    private List<int> PathThrough(Piece piece)
    {
        if (piece.Inner is not { } inner)
            return piece.Feet;
        List<int> path = [FeetOf(inner, piece.Feet[0])[^1]];
        while (path[^1] != inner)
            path.Add(cameFrom[path[^1]]);
        return [.. path, piece.Feet[0]];
    }

    /// <summary>
    /// An undrawn edge, or a connected set of undrawn vertices, of which one is next to the first foot.
    /// </summary>
    private sealed class Piece(List<int> feet, int? inner, List<int> faces)
    {
        public List<int> Feet => feet;

        public int? Inner => inner;

        public List<int> Faces => faces;
    }
}
