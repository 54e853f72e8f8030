using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class SandpileFunctions
{
    [Builtin(
        "D after all toppling: a vertex other than the sink q fires whenever it has a chip for each of its edges or "
        + "arcs out. The sink keeps what falls in.",
        "stabilized([0, 4, 0] on cycle(3), 0)",
        "{0: 3, 1: 1}")]
    public static Divisor Stabilized(Divisor D, Vertex? q = null)
    {
        int sink = q.OrFirst(D.Graph);
        return Sinks.Mark(D.Stabilized(sink), sink);
    }

    [Builtin(
        "How many times each vertex topples while D stabilizes.",
        "odometer([0, 4, 0] on cycle(3), 0)",
        "{1: 2, 2: 1}")]
    public static FiringScript Odometer(Divisor D, Vertex? q = null) => D.Odometer(q.OrFirst(D.Graph));

    [Builtin(
        "Whether every vertex but the sink q has fewer chips than edges, or arcs out.",
        "is_stable([0, 1, 1] on cycle(3), 0)",
        "true")]
    public static bool IsStable(Divisor D, Vertex? q = null) => D.IsStable(q.OrFirst(D.Graph));

    [Builtin(
        "Whether D is stable and can be reached from any configuration by adding sand and stabilizing.",
        "is_recurrent(zero(cycle(3)), 0)",
        "false")]
    public static bool IsRecurrent(Divisor D, Vertex? q = null) => D.IsRecurrent(q.OrFirst(D.Graph));

    [Builtin(
        "The divisor that is equivalent to D and is recurrent away from the sink q.",
        "recurrent(zero(cycle(3)), 0)",
        "{0: -2, 1: 1, 2: 1}")]
    public static Divisor Recurrent(Divisor D, Vertex? q = null)
    {
        int sink = q.OrFirst(D.Graph);
        return Sinks.Mark(D.Recurrent(sink), sink);
    }

    [Builtin(
        "Every recurrent configuration, with 0 on the sink q.",
        "recurrents(cycle(3), 0)",
        "[{2: 1}, {1: 1}, {1: 1, 2: 1}]")]
    public static Seq<Divisor> Recurrents(Graph G, Vertex? q = null) => G.Recurrents(q.OrFirst(G)).ToSeq();

    [Builtin(
        "The identity of the sandpile group, with 0 on the sink q.",
        "chips(sandpile_identity(sandpile_grid(3, 3)))",
        "[0, 2, 1, 2, 1, 0, 1, 2, 1, 2]")]
    public static Divisor SandpileIdentity(Graph G, Vertex? q = null) => G.SandpileIdentity(q.OrFirst(G));

    [Builtin(
        "The grid for sandpiles. Vertex 0 is the sink, and 1 to m*n are the squares, row by row. Edges to the sink "
        + "bring the valence of every square up to 4.",
        "sandpile_grid(1, 2)",
        "graph { vertex 0, 1, 2; 0 -- 1 : 3; 0 -- 2 : 3; 1 -- 2 }",
        Numbered = true)]
    public static Graph SandpileGrid(int m, int n) => Families.SandpileGrid(m, n);

    [Builtin(
        "Whether firing goes on for ever when there is no sink. A vertex without edges or arcs out never fires.",
        "is_alive([2, 1, 0] on cycle(3))",
        "true")]
    public static bool IsAlive(Divisor D) => D.IsAlive();

    [Builtin(
        "The game without a sink, in which all vertices with at least as many chips as edges fire at once. A "
        + "record with the fields transient, the rounds before it starts to repeat, and period.",
        "parallel_firing([2, 1, 1, 0] on cycle(4))",
        "(transient: 0, period: 4)")]
    public static FiringCycleRecord ParallelFiring(Divisor D)
    {
        var (transient, period) = D.ParallelFiring();
        return new FiringCycleRecord(transient, period);
    }
}

internal sealed record FiringCycleRecord(BigInteger Transient, BigInteger Period) : IRecord;
