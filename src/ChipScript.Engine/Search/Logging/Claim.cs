namespace ChipScript.Engine.Search.Logging;

/// <summary>
/// An answer of a search, with what it takes to write its certificate. At least one bound is given, and two are equal.
/// </summary>
/// <param name="Graph">The graph as the caller gave it.</param>
/// <param name="AtLeast">The lower bound, if one is claimed.</param>
/// <param name="AtMost">The upper bound, if one is claimed.</param>
/// <param name="Options">What the search could use, and so may the proof.</param>
/// <param name="Work">The nodes that the search took, which says how much is worth setting up.</param>
internal abstract record Claim(Graph Graph, long? AtLeast, long? AtMost, SearchOptions Options, long Work)
{
    public string Relation => AtLeast is null ? "<=" : AtMost is null ? ">=" : "=";

    public long Value => AtLeast ?? AtMost!.Value;
}

/// <summary>
/// A bound on a gonality. The witness proves the upper one; with a part, the lower one holds only if the other parts
/// agree.
/// </summary>
internal sealed record GonalityClaim(
    Graph Graph, long Rank, long? AtLeast, long? AtMost, Divisor? Witness, SearchPart? Part, SearchOptions Options,
    long Work)
    : Claim(Graph, AtLeast, AtMost, Options, Work)
{
    /// <summary>The order of targets that the search was tuned to, which makes the proof as short.</summary>
    public int[] TunedOrder { get; init; } = [];
}

/// <summary>
/// A bound on a rank. The removal proves the upper one: it makes D unwinnable, or K - D if D has degree g or more.
/// </summary>
internal sealed record RankClaim(
    Divisor Divisor, long? AtLeast, long? AtMost, long[] Removal, SearchOptions Options, long Work)
    : Claim(Divisor.Graph, AtLeast, AtMost, Options, Work);
