namespace ChipScript.Cli.Sweeps;

/// <summary>A number, and what attains it if that was wanted: a divisor, or the eggs of a scramble.</summary>
internal readonly record struct Finding(
    long Value,
    Divisor? Witness = null,
    IEnumerable<IEnumerable<int>>? Eggs = null);

/// <summary>What a sweep can ask for in place of gonality.</summary>
/// <param name="Name">As in the library. It is also the key in a row of JSON, and is stored in the state file.</param>
/// <param name="Words">As in a sentence.</param>
/// <param name="HasWitness">Whether a finding can show what attains it.</param>
/// <param name="Find">Takes a graph, the options of the search, and whether a witness is wanted.</param>
internal sealed record Invariant(
    string Name,
    string Words,
    bool HasWitness,
    Func<Graph, SearchOptions, bool, Finding> Find)
{
    public const string Gonality = "gonality";

    private static readonly Invariant[] Others =
    [
        new("scramble_number", "scramble number", true, (graph, _, wantsEggs) =>
            new(graph.ScrambleNumber(), Eggs: wantsEggs ? graph.ScrambleWitness() : null)),
        new("screewidth", "screewidth", false, (graph, _, _) => new(graph.Screewidth())),
        new("treewidth", "treewidth", false, (graph, _, _) => new(graph.Treewidth())),
        new("multiplicity_free_gonality", "multiplicity-free gonality", true, (graph, options, _) =>
            Attained(graph.MultiplicityFreeWitness(options))),
    ];

    public static IEnumerable<string> Names => Others.Select(other => other.Name).Prepend(Gonality);

    /// <summary>The one with this name, or with the first words of it, which may be joined by hyphens.</summary>
    public static Invariant? Named(string? name) => name is null ? null
        : Array.Find(
            Others,
            other => $"{other.Name}_".StartsWith($"{name.Replace('-', '_')}_", StringComparison.Ordinal));

    private static Finding Attained(Divisor witness) => new(witness.Degree, witness);
}
