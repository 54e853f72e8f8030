namespace ChipScript.Drawing;

/// <summary>
/// Finds automorphisms that a drawing can show as a rotation: their cycles have one length, but for at most one vertex
/// that stays in the centre.
/// </summary>
internal static class Rotations
{
    private const int Samples = 300;
    private const int MostSearchNodes = 2000;

    public static Labelling GroupOf(Graph graph) => Labelling.Subgroup(graph.Adjacency, 0, MostSearchNodes);

    /// <summary>One of each kind that a walk through the group meets, as its long cycles; the longest first.</summary>
    public static IEnumerable<List<int[]>> Of(Graph graph) => Elements(graph)
        .SelectMany(Powers)
        .DistinctBy(cycles => Kind(graph, cycles))
        .OrderBy(cycles => cycles.Count);

    /// <summary>Whether adding 1 to each vertex is an automorphism, as in a circulant.</summary>
    public static bool NumberingGoesRound(Graph graph) => graph.Edges.All(edge => edge.Multiplicity
        == graph.Multiplicity((edge.From + 1) % graph.VertexCount, (edge.To + 1) % graph.VertexCount));

    private static IEnumerable<int[]> Elements(Graph graph)
    {
        // If the numbering already goes round, the drawing should follow it.
        int n = graph.VertexCount;
        if (NumberingGoesRound(graph))
            yield return [.. Enumerable.Range(1, n).Select(v => v % n)];

        var generators = GroupOf(graph).Generators;
        var random = new SeededRandom(n);
        int[] element = [.. Enumerable.Range(0, n)];
        for (int sample = 0; sample < Samples && generators.Count > 0; sample++)
        {
            Cancellation.Check();
            foreach (var generator in generators.Concat(generators).Where(_ => random.Below(2) == 0))
            {
                int[] images = Array.ConvertAll(generator, mapping => element[mapping.To]);
                foreach (var (i, mapping) in generator.Index())
                    element[mapping.From] = images[i];
            }

            yield return [.. element];
        }
    }

    /// <summary>The powers that qualify. Their order divides the length of every cycle, which is itself long.</summary>
    private static IEnumerable<List<int[]>> Powers(int[] element)
    {
        var cycles = CyclesOf(element);
        if (cycles.RemoveAll(cycle => cycle.Length == 1) > 1 || cycles.Count == 0)
            yield break;
        for (int order = cycles.Min(cycle => cycle.Length); order > 1; order--)
        {
            // In one power, all cycles fall into pieces of this order only if what remains of each is prime to it.
            long power = cycles.Aggregate(1L, (lcm, cycle) => Lcm(lcm, Math.Max(1, cycle.Length / order)));
            if (!cycles.TrueForAll(cycle => cycle.Length == order * Gcd(cycle.Length, power)))
                continue;
            yield return [.. from cycle in cycles
                             from start in Enumerable.Range(0, cycle.Length / order)
                             select Enumerable.Range(0, order)
                                 .Select(i => cycle[(start + (i * (power % cycle.Length))) % cycle.Length])
                                 .ToArray()];
        }
    }

    public static long Gcd(long a, long b) => b == 0 ? a : Gcd(b, a % b);

    private static long Lcm(long a, long b) => Math.Min(int.MaxValue, a / Gcd(a, b) * b);

    private static List<int[]> CyclesOf(int[] element)
    {
        List<int[]> cycles = [];
        var seen = new bool[element.Length];
        for (int first = 0; first < element.Length; first++)
        {
            List<int> cycle = [];
            for (int v = first; !seen[v]; v = element[v])
            {
                seen[v] = true;
                cycle.Add(v);
            }

            if (cycle.Count > 0)
                cycles.Add([.. cycle]);
        }

        return cycles;
    }

    /// <summary>The order, and how many edges stay within each cycle.</summary>
    private static string Kind(Graph graph, List<int[]> cycles) => $"{cycles[0].Length}: " + string.Join(
        ' ',
        cycles.Select(cycle => cycle.Count(v => graph.Slot(cycle[0], v) >= 0)).Order());
}
