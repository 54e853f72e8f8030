using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using ChipScript.Language.Hosting;

namespace ChipScript.Language.Runtime;

/// <summary>
/// Computes the items of a comprehension on all threads. Items, printed output and the first error come out as if it
/// had run in order.
/// </summary>
internal sealed class ParallelList<T>(Collector<T> target) : IDisposable
{
    // Enough to keep the threads busy past one slow item, and few enough for a stream to need little memory.
    private const int MostWaiting = 4096;

    private readonly ScriptContext context = ScriptContext.Current;
    private readonly CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(Cancellation.Token);
    private readonly BlockingCollection<Job> unstarted = [];
    private readonly Queue<Job> unfinished = [];
    private readonly List<Thread> threads = [];

    public Collector<T> Target => target;

    private int Threads => context.Host.Search.Threads;

    public void Run(Action<ParallelList<T>> submit)
    {
        try
        {
            submit(this);
        }
        finally
        {
            // Also after an error in a clause: the items before it come first.
            while (unfinished.Count > 0)
                FinishOldest();
        }
    }

    public void Add(Action<Collector<T>> compute)
    {
        if (Threads == 1)
        {
            compute(target);
            return;
        }

        if (threads.Count < Threads)
            threads.Add(DeepStack.Start(Serve, among: Threads));
        var job = new Job(compute);
        unfinished.Enqueue(job);
        unstarted.Add(job);
        if (unfinished.Count < MostWaiting)
            return;

        // Waking once for many jobs leaves the cores to them.
        unfinished.ElementAt(MostWaiting / 8).Done.Task.Wait(stop.Token);
        while (unfinished.Count > MostWaiting * 7 / 8)
            FinishOldest();
    }

    public void Dispose()
    {
        stop.Cancel();
        unstarted.CompleteAdding();
        threads.ForEach(thread => thread.Join());
        unstarted.Dispose();
        stop.Dispose();
    }

    private void FinishOldest()
    {
        var job = unfinished.Dequeue();
        job.Done.Task.Wait();
        context.Host.Output.Write(job.Output);
        if (job.Failure is var (error, failed))
        {
            unfinished.Clear();
            context.Site = failed.Site;
            context.Calls.Clear();
            context.Calls.AddRange(failed.Calls);
            error.Throw();
        }

        context.Site = job.Site;
        foreach (var item in job.Items.Build().Items)
            target.Add(item);
    }

    private void Serve()
    {
        using var watch = Cancellation.Watch(stop.Token);
        using var output = new StringWriter { NewLine = context.Host.Output.NewLine };
        var search = context.Host.Search with { Threads = 1, MemoryLimit = context.Host.Search.MemoryLimit / Threads };
        var host = context.Host with { Output = output, Search = search, Monitor = null };
        foreach (var job in unstarted.GetConsumingEnumerable())
        {
            var own = new ScriptContext(host, context.Sites, context.Slots) { Site = job.Site, Calls = [.. job.Calls] };
            ScriptContext.Current = own;
            try
            {
                Cancellation.Check();
                job.Compute(job.Items);
            }
            catch (Exception error)
            {
                job.Failure = (ExceptionDispatchInfo.Capture(error), own);
            }

            job.Output = output.ToString();
            output.GetStringBuilder().Clear();
            job.Done.SetResult();
        }
    }

    private sealed class Job(Action<Collector<T>> compute)
    {
        public Action<Collector<T>> Compute => compute;

        public int Site { get; } = ScriptContext.Current.Site;

        public (string, int)[] Calls { get; } = [.. ScriptContext.Current.Calls];

        public ListBuilder<T> Items { get; } = new();

        public TaskCompletionSource Done { get; } = new();

        public string Output { get; set; } = "";

        public (ExceptionDispatchInfo Error, ScriptContext Context)? Failure { get; set; }
    }
}
