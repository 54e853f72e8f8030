using System.Text;
using System.Text.Json;
using ChipScript.Formats;

namespace ChipScript.Cli.Sweeps;

/// <summary>What a sweep found about one graph.</summary>
/// <param name="Index">The graph's place in the whole input, from 1.</param>
/// <param name="Answer">The number, <c>&lt;=D</c>, <c>&gt;D</c>, or one of the words below.</param>
internal sealed record Row(long Index, string Answer)
{
    public const string Error = "error";
    public const string Timeout = "timeout";

    /// <summary>This part of a split search has no solution; the others may.</summary>
    public const string NoneInPart = "none";

    public string? Code { get; init; }

    public Graph? Graph { get; init; }

    public Divisor? Witness { get; init; }

    public string? Problem { get; init; }

    public IEnumerable<IEnumerable<int>>? Eggs { get; init; }

    /// <summary>After a timeout, what was proved.</summary>
    public (long Lower, long Upper)? Bounds { get; init; }

    /// <summary>After a timeout during the proof, the answer that the search had found.</summary>
    public string? Uncertified { get; init; }

    /// <summary>
    /// The index and the answer of a line that <see cref="Write"/> wrote; null if it is no such line.
    /// </summary>
    public static (long Index, string Answer)? Parse(string line)
    {
        if (line.Split('\t') is [var first, _, _, var answer, ..])
            return long.TryParse(first, out long number) ? (number, answer.Split(':', ' ')[0]) : null;
        try
        {
            using var json = JsonDocument.Parse(line);
            var row = json.RootElement;
            string key = Invariant.Names.FirstOrDefault(name => row.TryGetProperty(name, out _), "status");
            return (row.GetProperty("index").GetInt64(), row.GetProperty(key).ToString());
        }
        catch (Exception error)
            when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            return null;
        }
    }

    /// <summary>Counts by answer: numbers in order, then the rest.</summary>
    public static string Summary(IReadOnlyDictionary<string, long> counts, Question question) => string.Concat(counts
        .OrderBy(entry => Notation.IsNumeral(entry.Key) ? entry.Key.Length : int.MaxValue)
        .ThenBy(entry => entry.Key, StringComparer.Ordinal)
        .Select(entry => question.Json
            ? $"{{{Member(entry.Key, question)},\"count\":{entry.Value}}}\n"
            : $"{entry.Key}\t{entry.Value}\n"));

    public void Write(StringBuilder text, Question question)
    {
        long? genus = Graph is { IsDirected: false, IsConnected: true } ? Graph.Genus : null;
        if (question.Json)
            WriteJson(text, question, genus);
        else
            WriteColumns(text, question, genus);
    }

    private static string Member(string answer, Question question) => Notation.IsNumeral(answer)
        ? $"\"{question.Invariant ?? Invariant.Gonality}\":{answer}"
        : $"\"status\":\"{answer}\"";

    private void WriteColumns(StringBuilder text, Question question, long? genus)
    {
        text.Append($"{Index}\t{Graph?.VertexCount.ToString() ?? "?"}\t{genus?.ToString() ?? "?"}\t{Answer}");
        if (Problem is not null)
            text.Append($": {Problem.ReplaceLineEndings(" ").Replace('\t', ' ')}");
        if (Bounds is var (lower, upper))
            text.Append($": {lower}..{upper}");
        if (Uncertified is not null)
            text.Append($"{(Bounds is null ? ':' : ';')} {Uncertified} (not certified)");
        if (Answer == NoneInPart)
            text.Append($" in part {question.Split!.Value.Index}/{question.Split.Value.Count}");
        if (question.Witness && Witness is not null)
            text.Append($"\t{Witness}");
        if (Eggs is not null)
            text.Append($"\t{ListEggs(", ", Graph!.Show)}");
        text.Append('\n');
    }

    private void WriteJson(StringBuilder text, Question question, long? genus)
    {
        text.Append($"{{\"index\":{Index},\"graph\":{(Code is null ? "null" : PaperJson.Quote(Code))},");
        text.Append($"\"vertices\":{Graph?.VertexCount.ToString() ?? "null"},\"genus\":{genus?.ToString() ?? "null"},");
        text.Append(Member(Answer, question));
        if (Problem is not null)
            text.Append($",\"error\":{PaperJson.Quote(Problem)}");
        if (Bounds is var (lower, upper))
            text.Append($",\"lower\":{lower},\"upper\":{upper}");
        if (Uncertified is not null)
            text.Append($",\"uncertified\":\"{Uncertified}\"");
        if (question.Witness && Witness is not null)
            text.Append($",\"witness\":[{string.Join(',', Witness.Chips.ToArray())}]");
        if (Eggs is not null)
            text.Append($",\"witness\":{ListEggs(",", position => position.ToString())}");
        text.Append("}\n");
    }

    private string ListEggs(string comma, Func<int, string> show) =>
        $"[{string.Join(comma, Eggs!.Select(egg => $"[{string.Join(comma, egg.Select(show))}]"))}]";
}
