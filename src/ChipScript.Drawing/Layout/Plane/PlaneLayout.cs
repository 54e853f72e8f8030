namespace ChipScript.Drawing;

/// <summary>
/// Draws a connected planar graph without crossings: the best of several starts, each left to settle.
/// </summary>
internal static class PlaneLayout
{
    private const int MostWithManyStarts = 40;
    private const int MostWithSeveralStarts = 150;
    private const int MostForSprings = 600;
    private const int Reweightings = 4;
    private const double LeastOpenness = 1e-3;

    public static Point[] Of(Graph graph)
    {
        var loose = new Lazy<Forces>(() => Forces.OfDistances(graph, isPlane: true));
        var taut = Forces.OfTautEdges(graph);
        List<Sketch> found = [];
        bool isSmall = graph.VertexCount <= MostWithSeveralStarts, isTree = Trees.IsTree(graph);
        if (isTree)
            Settle(new Sketch(graph, Trees.Radial(graph)), graph.VertexCount <= MostForSprings ? loose.Value : taut);
        else if (graph.VertexCount <= MostForSprings)
            Settle(SpringLayout.Sketch(graph), loose.Value);

        if (found.Count == 0 || (isSmall && !isTree))
        {
            foreach (var (mesh, outer) in Meshes(graph))
                SettleMesh(mesh, outer);
        }

        if (graph.VertexCount <= MostWithManyStarts && !isTree && found.TrueForAll(sketch => sketch.Symmetry.Order < 3))
        {
            foreach (var sketch in RotationLayout.Sketches(graph, isPlane: true))
                Settle(sketch, loose.Value);
        }

        return found.MinBy(sketch => Math.Round(sketch.Cost, 3))!.Finished();

        void SettleMesh(Mesh mesh, List<int> outer)
        {
            var start = mesh.Barycentric().Take(isSmall ? 2 * Reweightings : Reweightings)
                .Select(points => new Sketch(graph, points))
                .MaxBy(Openness)!;
            bool hasFrame = outer.Distinct().Count() == outer.Count;
            if (Openness(start) < LeastOpenness)
            {
                var grid = new Sketch(graph, mesh.OnGrid());
                if (Openness(grid) > Openness(start) * (start.Symmetry.Order > 1 ? 100 : 1))
                    (start, hasFrame) = (grid, false);
            }

            Settle(start, taut, hasFrame ? outer : null);
            if (isSmall)
                Settle(start, loose.Value);
        }

        void Settle(Sketch start, Forces forces, List<int>? frame = null)
        {
            if (start.IsPlane)
                found.Add(Relaxation.Of(graph, start, forces, frame) is { IsPlane: true } settled ? settled : start);
        }
    }

    private static double Openness(Sketch sketch) => sketch.IsPlane ? sketch.Clearance / sketch.EdgeLength : 0;

    /// <summary>Outer faces worth a try: the longest, and those whose vertices are most alike.</summary>
    private static IEnumerable<(Mesh Mesh, List<int> Outer)> Meshes(Graph graph)
    {
        int n = graph.VertexCount;
        var (embeddings, longest, evenest) = n switch
        {
            <= MostWithManyStarts => (6, 4, 2),
            <= MostWithSeveralStarts => (3, 2, 2),
            _ => (1, 1, 0),
        };
        var orbits = n <= MostWithSeveralStarts ? Rotations.GroupOf(graph).Orbits : new Orbits(n);
        var choices = Enumerable.Range(0, embeddings)
            .Select(seed => Embedding.Faces(graph, seed))
            .DistinctBy(faces => string.Join(',', faces.Select(Kind).Order(StringComparer.Ordinal)))
            .SelectMany(faces => faces.DistinctBy(Kind).Select(outer => (Faces: faces, Outer: outer)))
            .OrderByDescending(choice => choice.Outer.Count)
            .ThenByDescending(choice => choice.Outer.Sum(v => graph.Neighbors(v).Length))
            .ToList();
        var even = choices.Where(choice => Repeats(choice.Outer) > 1)
            .OrderByDescending(choice => Repeats(choice.Outer));
        return choices.Take(longest).Union(even.Take(evenest))
            .Select(choice => (new Mesh(n, choice.Faces, choice.Outer), choice.Outer));

        string Kind(List<int> face) => string.Join(' ', face.Select(orbits.Of).Order());

        int Repeats(List<int> face) => face.CountBy(orbits.Of).Min(orbit => orbit.Value);
    }
}
