namespace ChipScript.Engine;

public static partial class Dynamics
{
    /// <summary>
    /// Every recurrent configuration, with 0 on the sink, in lexicographic order.
    /// </summary>
    public static IReadOnlyList<Divisor> Recurrents(this Graph graph, int q = 0)
    {
        Superstables.RequireFewClasses(graph, q, "the list of recurrents");
        return [.. Superstables.UpToDegree(graph, q, long.MaxValue).Select(Dual).Reverse()];

        Divisor Dual(long[] chips) => new(Sandpiles.Dual(graph, chips, q), graph);
    }
}
