using ChipScript.Engine.Search.Logging;

namespace ChipScript.Engine.Search.Kernels;

/// <summary>
/// What the searches do with effective divisors on one connected graph, held as <typeparamref name="TChips"/>.
/// A kernel has scratch space, so each thread needs its own. Only the creating methods allocate.
/// </summary>
internal interface IKernel<TChips>
    where TChips : struct
{
    Graph Graph { get; }

    TChips Create();

    TChips From(ReadOnlySpan<long> counts);

    long Get(in TChips chips, int vertex);

    void Set(ref TChips chips, int vertex, long count);

    void Fill(ref TChips chips, long count);

    void Copy(ref TChips target, in TChips source);

    void Add(ref TChips target, in TChips left, in TChips right);

    /// <summary>The difference, with 0 wherever it would be negative.</summary>
    void Excess(ref TChips target, in TChips left, in TChips right);

    /// <summary>Gives each vertex the chips of its image.</summary>
    void Permute(ref TChips target, in TChips source, byte[] images);

    /// <summary>Whether left is at least right on every vertex.</summary>
    bool Covers(in TChips left, in TChips right);

    long Degree(in TChips chips);

    /// <summary>
    /// The only vertex with chips, or else <see cref="NoSoleVertex.Empty"/> or <see cref="NoSoleVertex.Several"/>.
    /// </summary>
    int SoleVertex(in TChips chips);

    /// <summary>
    /// Fires towards a vertex until it has a chip. If that is impossible, returns false with the chips reduced there.
    /// <paramref name="peak"/> is raised to cover every divisor on the way.
    /// </summary>
    bool Reach(ref TChips chips, int vertex, ref TChips peak);

    void Reduce(ref TChips chips, int q);

    /// <summary>The bytes that identify the chips, valid until the next call.</summary>
    ReadOnlySpan<byte> Key(in TChips chips);

    /// <summary>
    /// For chips reduced at a vertex and with none on it, lists ways to make a set without that vertex legal to fire.
    /// Every X that does so, and is itself reduced at the vertex, within the caps and of degree at most the budget,
    /// covers a listed one. Returns false if the list turned one down. The log gets the splits that show this.
    /// </summary>
    bool ListRequirements(
        in TChips chips, int vertex, in TChips caps, long budget, RequirementList<TChips> list, ProofLog? log);
}

/// <summary>What stands for the sole vertex of a divisor that has none.</summary>
internal static class NoSoleVertex
{
    public const int Empty = -1;
    public const int Several = -2;
}
