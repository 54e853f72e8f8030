namespace ChipScript.Drawing;

/// <summary>
/// The Platonic solids as plane drawings, and the Petersen graph as a star in a pentagon, however their vertices are
/// numbered.
/// </summary>
internal static class Solids
{
    private static readonly int[] IcosahedronSixths = [0, 2, 4, 5, 0, 1, 2, 3, 4, 5, 1, 3];

    private static readonly (Func<Graph> Model, int Vertices, Func<int, Point> Place)[] Drawings =
    [
        (Families.Tetrahedron, 4, v => v == 3 ? default : Point.OnCircle(1.2, v / 3.0)),
        (Families.Cube, 8, v => (v < 4 ? 1.4 : 0.6) * new Point((v & 1) == 0 ? -1 : 1, (v & 2) == 0 ? -1 : 1)),
        (Families.Octahedron, 6, v => Point.OnCircle(v % 2 == 0 ? 2.3 : -0.65, v / 2 / 3.0)),
        (Families.Petersen, 10, v => Point.OnCircle(v < 5 ? 1.9 : 0.95, v / 5.0)),
        (Families.Dodecahedron, 20, v =>
            Point.OnCircle(v < 10 ? (v % 2 == 0 ? 2.05 : 1.5) : v % 2 == 0 ? 3 : 0.75, v / 10.0)),
        (Families.Icosahedron, 12, v =>
            Point.OnCircle(v <= 2 ? 4.6 : v >= 9 ? 0.65 : v % 2 == 0 ? 1.9 : 1.5, IcosahedronSixths[v] / 6.0)),
    ];

    public static Point[]? Layout(Graph graph)
    {
        foreach (var (create, vertices, place) in Drawings)
        {
            if (vertices == graph.VertexCount && Match(graph, create(), []) is { } images)
                return [.. images.Select(place)];
        }

        return null;
    }

    /// <summary>
    /// Extends the images of the first vertices to an isomorphism onto the model, ignoring multiplicities.
    /// </summary>
    private static List<int>? Match(Graph graph, Graph model, List<int> images)
    {
        int v = images.Count;
        if (v == graph.VertexCount)
            return images;
        int[] here = graph.DistancesFrom(v);
        return Enumerable.Range(0, model.VertexCount)
            .Where(w => model.Neighbors(w).Length == graph.Neighbors(v).Length && model.DistancesFrom(w) is var there
                && images.Index().All(u => here[u.Index] == there[u.Item]))
            .Select(w => Match(graph, model, [.. images, w]))
            .FirstOrDefault(complete => complete is not null);
    }
}
