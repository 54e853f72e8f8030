using ChipScript.Engine.Divisors;
using ChipScript.Engine.Divisors.Reduction;
using ChipScript.Engine.Divisors.Sand;
using ChipScript.Engine.Groups;

namespace ChipScript.Engine;

/// <summary>Superstable configurations and their relatives, listed with a polynomial amount of work for each.</summary>
public static class Superstables
{
    /// <summary>Every superstable configuration, with 0 on <paramref name="q"/>, in lexicographic order.</summary>
    public static IReadOnlyList<Divisor> SuperstableConfigurations(this Graph graph, int q = 0)
    {
        RequireFewClasses(graph, q, "the list of superstables");
        return [.. UpToDegree(graph, q, long.MaxValue).Select(chips => new Divisor(chips, graph))];
    }

    /// <summary>Every superstable configuration that can take no chip more, with 0 on <paramref name="q"/>.</summary>
    public static IReadOnlyList<Divisor> MaximalSuperstables(this Graph graph, int q = 0) => graph.IsDirected
        ? [.. graph.SuperstableConfigurations(q).Where(divisor => divisor.IsMaximalSuperstable(q))]
        : [.. BurningOrders.Of(graph, q).Select(order => Orientation.FromOrder(graph, order).ToDivisor().Plus(q))];

    /// <summary>
    /// Every acyclic orientation whose only source is <paramref name="q"/>, in step with
    /// <see cref="MaximalSuperstables"/>.
    /// </summary>
    public static IReadOnlyList<Orientation> AcyclicOrientations(this Graph graph, int q = 0) =>
        [.. BurningOrders.Of(graph, q).Select(order => Orientation.FromOrder(graph, order))];

    /// <summary>Every parking function of a length, with entries from 1, in lexicographic order.</summary>
    public static IReadOnlyList<IReadOnlyList<long>> ParkingFunctions(int length)
    {
        Limits.CheckEntries(Families.AtLeast(length, 0, "the length") * Math.Pow(length + 1.0, length - 1),
            "the list of parking functions");
        return [.. UpToDegree(Families.Complete(length + 1), 0, long.MaxValue)
            .Select(chips => Array.ConvertAll(chips[1..], count => count + 1))];
    }

    /// <summary>Whether the i-th smallest entry lies between 1 and i, for every i.</summary>
    public static bool IsParkingFunction(IEnumerable<long> entries) =>
        entries.Order().Index().All(entry => entry.Item >= 1 && entry.Item <= entry.Index + 1);

    internal static void RequireFewClasses(Graph graph, int q, string what)
    {
        // The cheap bound refuses large graphs before their determinant is taken.
        what += " (one for each spanning tree)";
        Limits.CheckEntries(FewestTrees(graph.RequireSink(q), q) * graph.VertexCount, what);
        Limits.CheckEntries((double)Jacobian.Of(graph, q).Order * graph.VertexCount, what);
    }

    /// <summary>
    /// A lower bound on the spanning trees into q. In the order of a search from q, each vertex may take any of its
    /// arcs to an earlier one.
    /// </summary>
    internal static double FewestTrees(Graph graph, int q)
    {
        var into = graph.Digraph.Reversed;
        var choices = new long[graph.VertexCount];
        choices[q] = 1;
        double trees = 1;
        for (var waiting = new Queue<int>([q]); waiting.TryDequeue(out int v);)
        {
            trees *= choices[v];
            foreach (var (_, tail, multiplicity) in into.ArcsFrom(v))
            {
                if (choices[tail] == 0)
                    waiting.Enqueue(tail);
                choices[tail] = long.CreateSaturating((Int128)choices[tail] + multiplicity);
            }
        }

        return trees;
    }

    /// <summary>
    /// Counts like an odometer. Taking chips keeps a configuration superstable, so a digit that fails can be carried.
    /// </summary>
    internal static IEnumerable<long[]> UpToDegree(Graph graph, int q, long degree)
    {
        var fire = graph.RequireSink(q).IsDirected ? null : new DharFire(graph);
        long[] bounds = graph.Digraph.Loss;
        var chips = new long[graph.VertexCount];
        for (int v = 0; v >= 0 && degree >= 0;)
        {
            yield return [.. chips];
            for (v = chips.Length - 1; v >= 0; v--)
            {
                if (v == q)
                    continue;
                chips[v]++;
                if (--degree >= 0 && chips[v] < bounds[v] && Burns())
                    break;
                degree = degree + chips[v];
                chips[v] = 0;
            }
        }

        bool Burns()
        {
            if (fire is null)
                return DirectedSandpile.Of(graph, q).IsSuperstable(chips);
            fire.Burn(chips, q);
            return fire.BurntAll;
        }
    }
}
