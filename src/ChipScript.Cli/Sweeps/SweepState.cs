using System.Text.Json;
using System.Text.Json.Serialization;
using ChipScript.Formats;

namespace ChipScript.Cli.Sweeps;

/// <summary>
/// The file FILE.state beside a sweep's output: what was asked, of which input, and whether it is all answered.
/// </summary>
/// <param name="Version">The version of this format.</param>
/// <param name="Question">What was asked.</param>
/// <param name="Read">
/// The input that the rows may cover. It is saved before they are, so that no row is ever unaccounted for.
/// </param>
internal sealed record SweepState(int Version, Question Question, InputMark Read)
{
    private const int FirstVersion = 1;

    // A program that knows only the first version would go on with gonalities where another invariant was asked for.
    private const int InvariantVersion = 2;

    /// <summary>A hash of the input's bytes, if it is in ordinary files.</summary>
    public ulong? Files { get; init; }

    /// <summary>A hash of the first graph, saved before any is answered.</summary>
    public ulong? First { get; init; }

    /// <summary>For a summary, which has no rows, the answers up to <see cref="Read"/>.</summary>
    public Dictionary<string, long>? Counts { get; init; }

    /// <summary>The length of the output, once the run has finished.</summary>
    public long? FinishedLength { get; init; }

    public static int VersionFor(Question question) => question.Invariant is null ? FirstVersion : InvariantVersion;

    public static string PathFor(string output) => output + ".state";

    public static SweepState? Load(string output)
    {
        string path = PathFor(output);
        string file = FileTarget.Of(path).Path;
        try
        {
            var state = File.Exists(file)
                ? JsonSerializer.Deserialize(File.ReadAllBytes(file), SweepStateJson.Default.SweepState)
                    ?? throw new JsonException()
                : null;
            return state switch
            {
                null or { Version: FirstVersion or InvariantVersion, Question.Shard.Count: > 0 } => state,
                { Version: > InvariantVersion } =>
                    throw new FileFormatException(path, 0, "this was written by a later version of chip"),
                _ => throw new JsonException(),
            };
        }
        catch (JsonException)
        {
            throw new FileFormatException(path, 0, "this is not the state of a sweep, or it is damaged");
        }
    }

    public void Save(string output) =>
        FileOutput.WriteBytes(
            PathFor(output), stream => JsonSerializer.Serialize(stream, this, SweepStateJson.Default.SweepState));
}

[JsonSerializable(typeof(SweepState))]
[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    WriteIndented = true)]
internal sealed partial class SweepStateJson : JsonSerializerContext;
