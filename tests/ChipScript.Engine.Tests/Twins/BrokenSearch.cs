using System.Text;

namespace ChipScript.Engine.Tests;

/// <summary>The ways in which <see cref="BrokenSearch"/> can prune too much.</summary>
internal enum Fault
{
    None,
    CapTooLow,
    BudgetTooLow,
    ThreatsOvercounted,
    RequirementDropped,
    ReducedTakenForUnreduced,
    RefutationMisread,
    TableConfusesClasses,
    FalseSymmetry,
}

/// <summary>The engine's own search, on a kernel with one fault.</summary>
internal static class BrokenSearch
{
    /// <summary>
    /// The certificate of the search's claim that no divisor of the degree has positive rank; null if it finds one.
    /// </summary>
    public static string? Refutation(Graph graph, long degree, Fault fault)
    {
        using var text = new MemoryStream();
        var log = new ProofLog(new ProofOutput(text.Write), new KeepQuota(graph.VertexCount, 0)) { Piece = 0 };
        var problem = new GonalityProblem(graph, 1);
        var options = new SearchOptions { KeptNodes = 0 };
        var solver = new Solver<BrokenKernel, WideChips>(() => new(graph, fault), problem, options)
        {
            Log = log,
            Symmetries = fault == Fault.FalseSymmetry
                ? [.. Enumerable.Range(0, 20).Select(seed =>
                    Array.ConvertAll(Samples.Permutation(graph.VertexCount, new Random(seed)), v => (byte)v))]
                : null,
        };
        if (solver.Decide(problem.Root(), degree - 1, threads: 1) is not null)
            return null;
        log.Flush();
        return $"""
            chipscript certificate 1 graph {graph.VertexCount} {graph.Edges.Count()}
            {string.Join('\n', graph.Edges.Select(edge => $"{edge.From} {edge.To} {edge.Multiplicity}"))}
            claim gonality 1 >= {degree + 1} search {problem.Targets[0]} {Encoding.UTF8.GetString(text.ToArray())} end
            """;
    }

    private readonly struct BrokenKernel(Graph graph, Fault fault) : IKernel<WideChips>
    {
        private readonly SparseKernel sound = new(graph);

        public Graph Graph => graph;

        public WideChips Create() => sound.Create();

        public WideChips From(ReadOnlySpan<long> counts) => sound.From(counts);

        public long Get(in WideChips chips, int vertex) => sound.Get(chips, vertex);

        public void Set(ref WideChips chips, int vertex, long count) => sound.Set(ref chips, vertex, count);

        public void Fill(ref WideChips chips, long count) =>
            sound.Fill(ref chips, fault == Fault.CapTooLow ? Math.Min(count, 1) : count);

        public void Copy(ref WideChips target, in WideChips source) => sound.Copy(ref target, source);

        public void Add(ref WideChips target, in WideChips left, in WideChips right) =>
            sound.Add(ref target, left, right);

        public void Excess(ref WideChips target, in WideChips left, in WideChips right) =>
            sound.Excess(ref target, left, right);

        public void Permute(ref WideChips target, in WideChips source, byte[] images) =>
            sound.Permute(ref target, source, images);

        public bool Covers(in WideChips left, in WideChips right) => sound.Covers(left, right);

        public long Degree(in WideChips chips) => sound.Degree(chips);

        public int SoleVertex(in WideChips chips) =>
            fault == Fault.RefutationMisread
                ? Array.FindIndex(chips.Values, count => count > 0)
                : sound.SoleVertex(chips);

        public bool Reach(ref WideChips chips, int vertex, ref WideChips peak) =>
            sound.Reach(ref chips, vertex, ref peak);

        public void Reduce(ref WideChips chips, int q) => sound.Reduce(ref chips, q);

        public ReadOnlySpan<byte> Key(in WideChips chips) =>
            fault == Fault.TableConfusesClasses
                ? chips.Values.Order().Select(count => (byte)count).ToArray()
                : sound.Key(chips);

        public bool ListRequirements(
            in WideChips chips, int vertex, in WideChips caps, long budget, RequirementList<WideChips> list,
            ProofLog? log)
        {
            int start = log!.Length, before = list.Count;
            long allowed = fault == Fault.BudgetTooLow ? budget - 1 : budget;
            bool listed = sound.ListRequirements(chips, vertex, caps, allowed, list, log);
            if (fault is not (Fault.ThreatsOvercounted or Fault.RequirementDropped or Fault.ReducedTakenForUnreduced))
                return listed;

            // The requirements are lost, and the steps give a false reason for each.
            string excuse = fault switch
            {
                Fault.ThreatsOvercounted => "h" + new string(',', (int)budget + 1),
                Fault.ReducedTakenForUnreduced => "u",
                _ => "l",
            };
            byte[] steps = log.Take();
            log.Write(steps.AsSpan(0, start));
            log.Write(Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(steps.AsSpan(start)).Replace("l", excuse)));
            WideChips[] earlier = [.. Enumerable.Range(0, before).Select(i => new WideChips([.. list[i].Values]))];
            list.Clear();
            foreach (var requirement in earlier)
                sound.Copy(ref list.Add(1), requirement);
            return listed;
        }
    }
}
