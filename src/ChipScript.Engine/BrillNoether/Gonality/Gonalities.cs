using ChipScript.Engine.BrillNoether.Gonality;
using ChipScript.Engine.Search.Logging;

namespace ChipScript.Engine;

/// <summary>Proved bounds on a gonality, each with the reason that it holds.</summary>
/// <param name="Lower">The gonality is at least this.</param>
/// <param name="Upper">The gonality is at most this.</param>
/// <param name="LowerReason">Why the lower bound holds.</param>
/// <param name="UpperReason">Why the upper bound holds.</param>
public sealed record GonalityBounds(long Lower, long Upper, string LowerReason, string UpperReason);

/// <summary>
/// The least degree of a divisor of a given rank on a connected graph. A cancelled search throws
/// <see cref="SearchStoppedException"/>.
/// </summary>
public static class Gonalities
{
    /// <summary>The least degree of a divisor of at least this rank.</summary>
    public static long Gonality(this Graph graph, long rank = 1, SearchOptions? options = null) =>
        new GonalityInterval(graph, rank, options).Settle().Upper;

    /// <summary>An effective divisor of at least this rank and the least degree.</summary>
    public static Divisor GonalityWitness(this Graph graph, long rank = 1, SearchOptions? options = null) =>
        new GonalityInterval(graph, rank, options).Settle().Witness;

    /// <summary>
    /// An effective divisor of at least this rank and at most this degree, or null if there is none: in the whole
    /// search tree, or in the given part of it.
    /// </summary>
    public static Divisor? FindDivisor(
        this Graph graph, long degree, long rank = 1, SearchOptions? options = null, SearchPart? part = null)
    {
        if (part is var (index, count) && (index < 1 || index > count))
            throw new ChipFiringException($"there is no part {index} of {count}");
        var interval = new GonalityInterval(graph, rank, options).Compare(degree, part);
        return interval.Upper <= degree ? interval.Witness : null;
    }

    /// <summary>The gonalities for ranks 1 to <paramref name="terms"/>.</summary>
    public static IReadOnlyList<long> GonalitySequence(this Graph graph, int terms, SearchOptions? options = null)
    {
        Limits.CheckEntries(Families.AtLeast(terms, 0, "the number of terms"), "the sequence");
        long genus = graph.Genus;
        var sequence = new List<long>();
        List<Divisor> witnesses = [Divisor.Zero(graph)];
        for (long rank = 1; rank <= terms; rank++)
        {
            Cancellation.Check();
            if (rank < genus && (rank == 1 || sequence[^1] < genus - 1))
            {
                witnesses.Add(graph.GonalityWitness(rank, options));
                sequence.Add(witnesses[^1].Degree);
                continue;
            }

            var (degree, dual) = rank >= genus ? (genus + rank, null) : ByRiemannRoch(rank);
            options?.OnClaim?.Invoke(
                new GonalityClaim(graph, rank, degree, degree, Witness(degree, dual), null, options, 0));
            sequence.Add(degree);
        }

        return sequence;

        // From degree g - 1 on, degree d has rank r exactly when degree 2g - 2 - d has rank r - (d - g + 1), which is
        // known by now.
        (long Degree, Divisor? Dual) ByRiemannRoch(long rank)
        {
            for (long degree = sequence[^1] + 1; ; degree++)
            {
                long dualRank = rank - (degree - genus + 1);
                var dual = witnesses.ElementAtOrDefault((int)dualRank);
                if (dualRank < 0 || dual?.Degree <= (2 * genus) - 2 - degree)
                    return (degree, dual);
            }
        }

        Divisor Witness(long degree, Divisor? dual)
        {
            var rest = dual is null ? witnesses[0] : Divisor.Canonical(graph) - dual;
            return rest.Plus(0, degree - rest.Degree);
        }
    }

    /// <summary>Every class of at least this rank and the least degree, reduced at the first vertex.</summary>
    public static IReadOnlyList<Divisor> GonalityDivisors(
        this Graph graph, long rank = 1, SearchOptions? options = null) =>
        graph.DivisorClasses(graph.Gonality(rank, options), rank, options);

    /// <summary>Bounds on the first gonality from theorems and short searches.</summary>
    public static GonalityBounds BoundGonality(this Graph graph)
    {
        var interval = new GonalityInterval(graph, 1, null).Sketch();
        return new GonalityBounds(interval.Lower, interval.Upper, interval.LowerReason, interval.UpperReason);
    }
}
