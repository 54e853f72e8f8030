using System.Runtime.ExceptionServices;

namespace ChipScript.Cli.Sweeps;

/// <summary>The graphs of a sweep, from which any thread may take the next few.</summary>
internal sealed class SharedInput : IDisposable
{
    private readonly Lock gate = new();
    private readonly IEnumerator<InputItem> source;
    private readonly Queue<InputItem> ahead = new();
    private long batchesTaken;

    public SharedInput(IEnumerable<InputItem> items)
    {
        source = items.GetEnumerator();
        while (ahead.Count < 2 && TryRead(out var item))
            ahead.Enqueue(item);
        IsOneGraph = ahead.Count == 1 && ahead.Peek().Index == 1;
    }

    public bool IsOneGraph { get; }

    /// <summary>Why the input ended early. The graphs before the damage still get their rows.</summary>
    public ExceptionDispatchInfo? Damage { get; private set; }

    /// <summary>Fills a list with up to so many graphs, and gives the number of that batch; null at the end.</summary>
    public long? Take(List<InputItem> items, int most)
    {
        items.Clear();
        lock (gate)
        {
            while (items.Count < most && (ahead.TryDequeue(out var item) || TryRead(out item)))
                items.Add(item);
            return items.Count > 0 ? batchesTaken++ : null;
        }
    }

    public void Dispose() => source.Dispose();

    private bool TryRead(out InputItem item)
    {
        item = default;
        try
        {
            if (Damage is not null || !source.MoveNext())
                return false;
            item = source.Current;
            return true;
        }
        catch (ChipFiringException error)
        {
            Damage = ExceptionDispatchInfo.Capture(error);
            return false;
        }
    }
}
