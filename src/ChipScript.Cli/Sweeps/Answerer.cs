using System.Collections.Concurrent;
using ChipScript.Engine.Search.Logging;
using ChipScript.Formats;
using ChipScript.Language.Hosting;
using ChipScript.Language.Runtime;

namespace ChipScript.Cli.Sweeps;

/// <summary>Makes the row of one graph, on any thread. An error or a timeout is a row too.</summary>
internal sealed class Answerer(Question question, TimeSpan? timeoutEach)
{
    private const int MostVerticesForGraph6 = 1000;

    private readonly Invariant? invariant = Invariant.Named(question.Invariant);
    private readonly Lock gate = new();

    // The answers that a search has found and whose proofs are under way, by the index of the graph.
    private readonly ConcurrentDictionary<long, string> uncertified = [];
    private (long Index, OperationCanceledException Search)? stopped;

    /// <summary>What is being computed, in words.</summary>
    public string Quantity => invariant?.Words ?? Invariant.Gonality;

    /// <summary>After a stop, what was known about the first graph that was under way.</summary>
    public string Unfinished =>
        uncertified.ToArray().OrderBy(entry => entry.Key).ToList() is [var (index, answer), ..]
        && !(stopped?.Index < index)
            ? $": for graph {index}, the search's answer is {answer}, but it is not certified"
            : BoundsAtStop;

    private string BoundsAtStop => stopped switch
    {
        (var index, SearchStoppedException error) =>
            $": for graph {index}, {error.Message}; the best divisor found is {error.Progress.Witness}",
        var (index, error) => $": for graph {index}, {error.Message}",
        null => "",
    };

    public Row Answer(InputItem item, SearchOptions options)
    {
        if (options.OnClaim is not { } prove)
            return RowOf(item, options);
        var row = RowOf(item, options with { OnClaim = NoteAndProve });
        uncertified.TryRemove(item.Index, out string? found);
        return row.Answer == Row.Timeout ? row with { Uncertified = found } : row;

        void NoteAndProve(Claim claim)
        {
            uncertified[item.Index] = AnswerIn(claim);
            prove(claim);
        }
    }

    private string AnswerIn(Claim claim) => (question.AtMost, question.Split) switch
    {
        (null, _) => $"{claim.Value}",
        (var most, _) when claim.AtMost is not null => $"<={most}",
        (_, var (index, count)) => $"{Row.NoneInPart} in part {index}/{count}",
        (var most, null) => $">{most}",
    };

    private Row RowOf(InputItem item, SearchOptions options)
    {
        Cancellation.Check();
        var outer = Cancellation.Token;
        Graph? graph = null;
        string? code = question.Json ? CodeIn(item.Entry.Line) : null;
        using var limit = timeoutEach is null ? null : CancellationTokenSource.CreateLinkedTokenSource(outer);
        try
        {
            graph = item.Entry.ParseGraph();
            if (question.Json)
                code ??= CodeOf(graph);
            graph = graph.Subdivide(question.Subdivide);
            limit?.CancelAfter(timeoutEach!.Value);
            using var watch = limit is null ? null : Cancellation.Watch(limit.Token);
            return Search(item.Index, graph, options) with { Code = code, Graph = graph };
        }
        catch (OperationCanceledException error) when (!outer.IsCancellationRequested)
        {
            return TimedOut(item.Index, error) with { Code = code, Graph = graph };
        }
        catch (OperationCanceledException error) when (error is SearchStoppedException or BoundsStoppedException)
        {
            lock (gate)
                stopped = stopped?.Index < item.Index ? stopped : (item.Index, error);
            throw;
        }
        catch (Exception error)
            when (error is ChipFiringException or OverflowException or InsufficientExecutionStackException)
        {
            return new Row(item.Index, Row.Error) { Code = code, Graph = graph, Problem = ScriptError.CauseOf(error) };
        }
    }

    private static string? CodeIn(Line line) => line.Text is "" ? null : Graph6.WithoutHeader(line.Trimmed).ToString();

    private static string? CodeOf(Graph graph) => graph switch
    {
        _ when graph.EdgeCount > Limits.Edges => null,
        { VertexCount: > MostVerticesForGraph6 } => Graph6.FormatSparse(graph),
        _ => Graph6.Format(graph),
    };

    /// <summary>
    /// A search that outgrows its stack starts again on a deep one, so any thread gives the same row.
    /// </summary>
    private Row Search(long index, Graph graph, SearchOptions options)
    {
        try
        {
            return Run();
        }
        catch (InsufficientExecutionStackException)
        {
            return DeepStack.Run(Run, Cancellation.Token).GetAwaiter().GetResult();
        }

        Row Run() => invariant is null ? Gonality(index, graph, options) : Other(index, graph, options);
    }

    private Row Gonality(long index, Graph graph, SearchOptions options)
    {
        if (question.AtMost is not { } most)
        {
            var witness = graph.GonalityWitness(question.Rank, options);
            return new Row(index, witness.Degree.ToString()) { Witness = witness };
        }

        return graph.FindDivisor(most, question.Rank, options, question.Split) is { } found
            ? new Row(index, $"<={most}") { Witness = found }
            : new Row(index, question.Split is null ? $">{most}" : Row.NoneInPart);
    }

    private Row Other(long index, Graph graph, SearchOptions options)
    {
        var (value, witness, eggs) = invariant!.Find(graph, options, question.Witness && !question.Summary);
        string answer = question.AtMost switch
        {
            null => value.ToString(),
            var most => value <= most ? $"<={most}" : $">{most}",
        };
        return new Row(index, answer) { Witness = value > question.AtMost ? null : witness, Eggs = eggs };
    }

    private Row TimedOut(long index, OperationCanceledException stop) => stop switch
    {
        SearchStoppedException { Progress: var proved } => new Row(index, Row.Timeout)
        {
            Bounds = (proved.Lower, proved.Upper),
            Witness = question.Witness ? proved.Witness : null,
        },
        BoundsStoppedException proved => new Row(index, Row.Timeout) { Bounds = (proved.Lower, proved.Upper) },
        _ => new Row(index, Row.Timeout),
    };
}
