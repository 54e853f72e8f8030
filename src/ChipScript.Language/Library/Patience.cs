using System.Text.RegularExpressions;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

/// <summary>Runs a search for a limited time, and keeps the best bounds that it reports on the way.</summary>
internal sealed partial class Patience
{
    // The longest wait of a timer, which is over three weeks.
    private const int MostMilliseconds = int.MaxValue;

    private readonly System.Diagnostics.Stopwatch clock = System.Diagnostics.Stopwatch.StartNew();
    private readonly long milliseconds;
    private (BigInteger Bound, string Reason)? lower;
    private (BigInteger Bound, string Reason)? upper;

    public Patience(Fraction seconds)
    {
        if (seconds.Numerator.Sign < 0)
            throw new ChipFiringException($"the number of seconds must be at least 0, but it is {seconds}");
        milliseconds = (long)BigInteger.Min(MostMilliseconds, seconds.Times(new Fraction(1000)).Floor);
    }

    public BoundsRecord Bounds => new(lower!.Value.Bound, upper!.Value.Bound, lower.Value.Reason, upper.Value.Reason);

    /// <summary>Whether there are bounds, and no time or no need to better them.</summary>
    public bool IsOver => lower is { } least && upper is { } most
        && (least.Bound == most.Bound || clock.ElapsedMilliseconds >= milliseconds);

    public void AtLeast(BigInteger bound, string reason)
    {
        if (lower is null || bound > lower.Value.Bound)
            lower = (bound, reason);
    }

    public void AtMost(BigInteger bound, string reason)
    {
        if (upper is null || bound < upper.Value.Bound)
            upper = (bound, reason);
    }

    /// <summary>Searches until the bounds meet or the time is up, but at least until there are bounds.</summary>
    public void Search(string quantity, Func<SearchOptions, long> search)
    {
        if (IsOver)
            return;
        var outer = Cancellation.Token;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(outer);
        try
        {
            using var watch = Cancellation.Watch(stop.Token);
            long value = Arguments.Searching(quantity, options => search(options with
            {
                OnProgress = progress =>
                {
                    options.OnProgress?.Invoke(progress);
                    Note(progress);
                    if (IsOver)
                        stop.Cancel();
                    else if (lower is not null && upper is not null)
                        stop.CancelAfter((int)Math.Max(0, milliseconds - clock.ElapsedMilliseconds));
                },
            }));
            AtLeast(value, "the search has finished");
            AtMost(value, "the search has finished");
        }
        catch (OperationCanceledException) when (!outer.IsCancellationRequested)
        {
            // Every bound was reported when it was proved.
        }
    }

    [GeneratedRegex(@"^at (least|most) -?[0-9]+: ")]
    private static partial Regex Side();

    private void Note(SearchProgress progress)
    {
        string step = progress.Step;
        var side = Side().Match(step);
        if (side.Groups[1].Value == "least")
        {
            AtLeast(progress.Lower, step[side.Length..]);
        }
        else if (side.Success)
        {
            AtMost(progress.Upper, step[side.Length..]);
        }
        else if (lower?.Bound == progress.Lower && upper?.Bound == progress.Upper && lower?.Reason == upper?.Reason)
        {
            // The first bounds on a rank may take two steps to explain.
            lower = (progress.Lower, $"{lower?.Reason}; {step}");
            upper = (progress.Upper, lower.Value.Reason);
        }
        else
        {
            AtLeast(progress.Lower, step);
            AtMost(progress.Upper, step);
        }
    }
}
