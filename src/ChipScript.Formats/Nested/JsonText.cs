using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace ChipScript.Formats;

/// <summary>
/// JSON, with comments and trailing commas allowed. Graphs may follow one another or stand in a list, and are read one
/// at a time.
/// </summary>
internal sealed partial class JsonText(TextInput input)
{
    private readonly Queue<Datum> tokens = [];
    private JsonReaderState state = new(new JsonReaderOptions
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        AllowMultipleValues = true,
    });

    private byte[] unread = [];
    private Line line;
    private bool ended;

    public static bool Starts(TextInput input) => ObjectStart().IsMatch(input.PeekText(3));

    public static IEnumerable<Entry> Read(Source source) =>
        from datum in new JsonText(source.Input).Graphs()
        select source.Entry(datum.Line, () => Collections.Read(datum, FileFormat.Table, source.Given));

    private static bool IsEnd(Datum token) => token is { Kind: DatumKind.Word, Text: "]" or "}" };

    /// <summary>Python writes NaN and Infinity, which JSON lacks. They become strings that nobody spells so.</summary>
    private static string WithWordsQuoted(string text) => text.Contains("NaN") || text.Contains("Infinity")
        ? StringOrWord().Replace(text, match =>
            match.Value[0] == '"' ? match.Value : $"\"\\u{(int)match.Value[0]:x4}{match.Value[1..]}\"")
        : text;

    private IEnumerable<Datum> Graphs()
    {
        while (Token() is { } token)
        {
            if (token.Kind != DatumKind.List)
            {
                yield return Complete(token);
                continue;
            }

            // The first item shows whether this is a list of graphs, or one graph as a list of edges or rows.
            bool? holdsGraphs = null;
            while (Token() is { } next && !IsEnd(next))
            {
                var item = Complete(next);
                if (holdsGraphs ??= Collections.IsWholeGraph(item))
                    yield return item;
                else
                    token.Items.Add(item);
            }

            if (holdsGraphs == false)
                yield return token;
        }
    }

    /// <summary>The value that starts with this token.</summary>
    private Datum Complete(Datum token)
    {
        while (!token.IsScalar && Token() is { } next && !IsEnd(next))
            token.Items.Add(token.Kind == DatumKind.Map ? Complete(Token()!) with { Key = next.Text } : Complete(next));
        return token;
    }

    private Datum? Token()
    {
        while (tokens.Count == 0 && !ended)
        {
            var next = input.Next();
            ended = next is null;
            line = next is { } read ? new Line(read.File, read.Number, "") : line;
            string text = next is null || next.Value.Trimmed is ['#', ..] ? "" : next.Value.Text;
            Scan([.. unread, .. Encoding.UTF8.GetBytes(WithWordsQuoted(text)), (byte)'\n']);
        }

        return tokens.TryDequeue(out var token) ? token : null;
    }

    private void Scan(byte[] bytes)
    {
        var reader = new Utf8JsonReader(bytes, isFinalBlock: ended, state);
        try
        {
            while (reader.Read())
            {
                var kind = reader.TokenType switch
                {
                    JsonTokenType.StartArray => DatumKind.List,
                    JsonTokenType.StartObject => DatumKind.Map,
                    JsonTokenType.String or JsonTokenType.PropertyName => DatumKind.Text,
                    _ => DatumKind.Word,
                };
                string text = kind == DatumKind.Text ? reader.GetString()! : Encoding.UTF8.GetString(reader.ValueSpan);
                bool isWord = reader.ValueIsEscaped && text is "NaN" or "Infinity" or "-Infinity";
                tokens.Enqueue(new Datum(line, isWord ? DatumKind.Opaque : kind, text, []));
            }
        }
        catch (JsonException error)
        {
            string cause = error.Message.Split(" LineNumber")[0].Split(". ")[0].TrimEnd('.');
            throw line.Error($"this is not valid JSON: {cause}");
        }
        catch (InvalidOperationException)
        {
            throw line.Error("this is not valid JSON: a string has half of a surrogate pair");
        }

        unread = bytes[(int)reader.BytesConsumed..];
        state = reader.CurrentState;
    }

    [GeneratedRegex(@"^\[?\s*\{\s*(""([^""\\]|\\.)*""\s*:|/[/*])|^\[\s*\]$")]
    private static partial Regex ObjectStart();

    [GeneratedRegex(@"""([^""\\]|\\.)*""|NaN|-?Infinity")]
    private static partial Regex StringOrWord();
}
