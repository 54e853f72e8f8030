using ChipScript.Language.Diagnostics;

namespace ChipScript.Language.Runtime;

/// <summary>The sink of a sandpile, and the warnings for when its chips decide a comparison.</summary>
/// <param name="Name">The vertex.</param>
/// <param name="IsFirst">Whether it is the one that is meant when <c>q</c> is left out.</param>
internal sealed record Sink(string Name, bool IsFirst)
{
    private const string Meaning = "`config(D, q)` is D with 0 on the sink q";

    public string Cause => $"only the chips on the sink {Notation.Name(Name)} make the difference here";

    public string HelpWithKeys => $"make each key with `{Config("D")}`; {Meaning}";

    // In quotes, the name cannot be taken for a variable.
    private string Argument => IsFirst ? "" : $", {(Notation.IsNumeral(Name) ? Name : Notation.Quote(Name))}";

    private static ScriptContext Context => ScriptContext.Current;

    public Divisor Emptied(Divisor divisor) =>
        divisor.Graph.Find(Name) is >= 0 and var q ? Ops.Settle<Divisor>(CountsDraft.With(divisor, q, 0)) : divisor;

    public bool IsAllThatDiffers(Divisor left, Divisor right)
    {
        long[] others = left.Aligned(right);
        int first = left.Chips.CommonPrefixLength(others);
        return first < others.Length
            && left.Graph.NameOf(first) == Name
            && left.Chips[(first + 1)..].SequenceEqual(others.AsSpan(first + 1));
    }

    /// <summary>Whether two divisors that are not equivalent are so as configurations.</summary>
    public bool Separates(Divisor left, Divisor right)
    {
        try
        {
            return left.ExactDegree != right.ExactDegree
                && left.IsConfigurationEquivalentTo(right, left.Graph.IndexOf(Name));
        }
        catch (Exception error) when (error is ChipFiringException or OverflowException)
        {
            // The script did not ask this, and must not fail by it.
            return false;
        }
    }

    public void WarnOfSides(object left, int leftSite, object right, int rightSite)
    {
        var (first, second) = (Context.Sites[leftSite], Context.Sites[rightSite]);
        string op = first.File.Text[first.End..second.Start].Trim();
        Warn(Mended(left, first) is { } mendedLeft && Mended(right, second) is { } mendedRight
            ? $"write `{mendedLeft} {op} {mendedRight}`; {Meaning}"
            : $"put `{Config("…")}` around each result of `stabilized` or `recurrent`; {Meaning}");
    }

    public void WarnOfEquivalence(int leftSite, int rightSite) => Warn(
        $"write `config_equivalent({Context.Sites[leftSite].Brief}, {Context.Sites[rightSite].Brief}{Argument})`, "
        + $"which ignores the sink; {Meaning}");

    public void WarnOfKeys() => Warn(HelpWithKeys);

    public void WarnOfItems(Seq<Divisor> list) =>
        Warn($"write `{Mended(list, Context.Sites[Context.Site])}`; {Meaning}");

    private void Warn(string help) => Warnings.Once(Context.Site, Cause, help);

    private string Config(string divisor) => $"config({divisor}{Argument})";

    private bool Matters(Divisor divisor) => Sinks.MarkOn(divisor) is not null || divisor != Emptied(divisor);

    /// <summary>A side of a comparison with nothing on the sink, or null if there is no short way to say it.</summary>
    private string? Mended(object value, Location place) => value switch
    {
        Divisor divisor => Matters(divisor) ? Config(place.Brief) : place.Brief,
        Seq<Divisor> list => list.Any(Matters) ? $"[{Config("D")} for D in {place.Brief}]" : place.Brief,
        IMap { Keys: Seq<Divisor> keys } when !keys.Any(Matters) => place.Brief,
        FormalSum sum when sum.Terms.All(term => term.Term is Vertex vertex && vertex.Name != Name) => place.Brief,
        _ => null,
    };
}
