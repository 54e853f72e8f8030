using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using ChipScript.Engine.Search.Kernels;

namespace ChipScript.Engine.Search;

/// <summary>
/// A node that was handed over. For a certificate, it has the leader's steps since the task before, and its count of
/// lemmas.
/// </summary>
internal readonly record struct SearchTask(long Number, long Budget, int Refuted, byte[]? StepsBefore, int Lemmas);

/// <summary>Nodes to be searched by another thread.</summary>
/// <param name="piece">Where in a certificate their steps belong.</param>
internal sealed class TaskBatch<TChips>(long piece)
{
    public long Piece => piece;

    public List<SearchTask> Tasks { get; } = [];

    /// <summary>For each task, its chips, peak, placed part and caps.</summary>
    public List<TChips> Chips { get; } = [];

    public List<(TChips Chips, int Lemma)> Refuted { get; } = [];
}

/// <summary>
/// One search on several threads. The leader walks the top of the tree as if each node that it hands over were refuted,
/// so a task's caps rely on the tasks before it. If all tasks fail, then by induction on their order all are truly
/// refuted.
/// </summary>
internal sealed class Team<TKernel, TChips>(
    TreeSearch<TKernel, TChips> leader, Func<TreeSearch<TKernel, TChips>> newWorker, long queueMemory) : IDisposable
    where TKernel : struct, IKernel<TChips>
    where TChips : struct
{
    // A batch is full at about this many nodes of work, or divisors of memory.
    private const int BatchWork = 1024;
    private const int BatchChips = 512;
    private const int MostBatches = 4096;
    private const int StackSize = 64 << 20;

    private readonly BlockingCollection<TaskBatch<TChips>> queue = [];
    private readonly CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(Cancellation.Token);
    private long[]? solution;
    private ExceptionDispatchInfo? failure;
    private long work;

    /// <summary>The nodes that the workers visited.</summary>
    public long Work => work;

    public long[]? Search(long handOver, int threads, SearchPart part)
    {
        var others = Enumerable.Range(1, threads - 1)
            .Select(_ => new Thread(() => Serve(null), StackSize) { IsBackground = true }).ToList();
        others.ForEach(thread => thread.Start());
        Serve(worker => Lead(worker, handOver, threads, part));
        others.ForEach(thread => thread.Join());
        if (solution is null)
            failure?.Throw();
        return solution;
    }

    public void Dispose()
    {
        queue.Dispose();
        stop.Dispose();
    }

    private void Serve(Action<TreeSearch<TKernel, TChips>>? first)
    {
        using var watch = Cancellation.Watch(stop.Token);
        TreeSearch<TKernel, TChips>? worker = null;
        try
        {
            worker = newWorker();
            first?.Invoke(worker);
            foreach (var batch in queue.GetConsumingEnumerable(stop.Token))
                Run(worker, batch);
        }
        catch (Exception error)
        {
            Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            stop.Cancel();
        }

        Interlocked.Add(ref work, worker?.Work ?? 0);
    }

    /// <summary>
    /// The leader runs far ahead, so that the others have work while it lists a large node. With the queue full, it
    /// works too.
    /// </summary>
    private void Lead(TreeSearch<TKernel, TChips> worker, long handOver, int threads, SearchPart part)
    {
        long batchBytes = 2L * BatchChips * leader.ChipsSize;
        long mostBatches = threads == 1 ? 0 : Math.Min(queueMemory / batchBytes, MostBatches);
        long weight = 0;

        // The leader's steps reach a certificate with the tasks that follow them.
        var batch = new TaskBatch<TChips>(leader.Log?.Piece ?? 0);
        leader.Log?.Piece = null;
        Outcome outcome;
        for (; (outcome = leader.Run(handOver: handOver)) == Outcome.HandedOver; leader.Task++)
        {
            if (leader.Task % part.Count != part.Index - 1)
                continue;
            leader.HandOver(batch);

            // A task is taken to grow fourfold with each chip of its budget.
            weight += 1L << (int)Math.Min(2 * leader.Current.Budget, 20);
            if (weight < BatchWork && batch.Chips.Count + batch.Refuted.Count < BatchChips)
                continue;
            queue.Add(batch);
            batch = new(batch.Piece + 1);
            weight = 0;
            if (queue.Count > mostBatches && queue.TryTake(out var oldest))
                Run(worker, oldest);
        }

        if (outcome == Outcome.Solved)
            Found(leader);
        leader.Log?.Piece = batch.Piece + 1;
        queue.Add(batch);
        queue.CompleteAdding();
    }

    private void Run(TreeSearch<TKernel, TChips> worker, TaskBatch<TChips> batch)
    {
        if (worker.Solves(batch))
            Found(worker);
    }

    private void Found(TreeSearch<TKernel, TChips> search)
    {
        Interlocked.CompareExchange(ref solution, search.ToArray(search.Current.Placed), null);
        stop.Cancel();
    }
}
