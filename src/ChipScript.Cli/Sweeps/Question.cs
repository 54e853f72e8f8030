using System.Text.Json.Serialization;

namespace ChipScript.Cli.Sweeps;

/// <summary>
/// Everything that decides what a sweep writes. It is stored in the state file, so its names are part of that format.
/// </summary>
internal sealed record Question
{
    /// <summary>The name of what is asked for, if that is not gonality.</summary>
    public string? Invariant { get; init; }

    public long Rank { get; init; } = 1;

    public int Subdivide { get; init; } = 1;

    public long? AtMost { get; init; }

    public bool Witness { get; init; }

    public bool Json { get; init; }

    public bool Summary { get; init; }

    public SearchPart Shard { get; init; } = new(1, 1);

    public SearchPart? Split { get; init; }

    /// <summary>
    /// For a split, the build of the engine: another may number the tasks differently, and parts of two would not cover
    /// the tree.
    /// </summary>
    public Guid? Build { get; init; }

    /// <summary>Whether each answer is proved. The parts of a split then follow another tree.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Proved { get; init; }

    /// <summary>The word for loops, if any. A code is the same input under either, but not the same graph.</summary>
    public string? Loops { get; init; }

    public bool Takes(long index) => (index - 1) % Shard.Count == Shard.Index - 1;
}
