namespace ChipScript.Engine.Divisors.Sand;

/// <summary>
/// Whether firing without a sink ever stops. The order of the moves makes no difference (Björner and Lovász), so all
/// that can reach a closed component is sent there first. Deciding the rest is NP-hard on a directed graph.
/// </summary>
internal static class EndlessFiring
{
    public static bool Holds(Divisor divisor)
    {
        var arcs = divisor.Graph.Digraph;
        var components = arcs.Components;
        int[] open = components.OpenVertices;
        Int128[] chips = [.. divisor.Chips];
        if (open.Length > 0)
        {
            var draining = new Divisor(components.WithDrain(open), open.Select(v => divisor[v]).Append(0));
            foreach (var (v, times) in open.Zip(Sandpiles.Topple(draining, open.Length).Odometer))
            {
                foreach (var (_, head, multiplicity) in arcs.ArcsFrom(v))
                    chips[head] = checked(chips[head] + (times * multiplicity));
            }
        }

        // A vertex without arcs cannot fire.
        return components.Closed.Exists(component => arcs.Outdegree[component[0]] > 0
            && (CannotBeStable(component) || ComesBack(Within(component))));

        bool CannotBeStable(int[] component) =>
            component.Aggregate(Int128.Zero, (excess, v) => excess + chips[v] - arcs.Outdegree[v] + 1) > 0;

        Divisor Within(int[] component) =>
            new(components.Alone(component), component.Select(v => checked((long)chips[v])));
    }

    /// <summary>Vertex 0 fires only when no other can. Brent's method notices a position that comes back.</summary>
    private static bool ComesBack(Divisor start)
    {
        var arcs = start.Graph.Digraph;
        var here = start.Stabilized(0);
        var earlier = here;
        for (long round = 1; here[0] >= arcs.Outdegree[0]; round++)
        {
            long times = ((here[0] - arcs.Outdegree[0]) / arcs.Loss[0]) + 1;
            here = here.Fire(new FiringScript(Counts.Indicator(start.Graph, [0], times), start.Graph)).Stabilized(0);
            if (here == earlier)
                return true;
            if (long.IsPow2(round))
                earlier = here;
        }

        return false;
    }
}
