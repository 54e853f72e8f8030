using System.Text.Json;
using ChipScript.Language.Interactive;
using ChipScript.Language.Library;
using ChipScript.Language.Runtime;

namespace ChipScript.Cli.Python;

/// <summary>One thing that Python asks for: a function of the library, a script, or a method of a value.</summary>
internal sealed class Call(JsonElement call, OpenLists lists)
{
    private readonly ValueReader reader = new(call.GetProperty("graphs"));

    public void WriteResult(Utf8JsonWriter json)
    {
        string function = call.GetProperty("function").GetString()!;
        object?[] arguments = [.. call.GetProperty("arguments").EnumerateArray().Select(reader.Read)];
        var writer = new ValueWriter(json, reader.Graphs);
        switch (function, arguments)
        {
            case ("run", [string code, IMap variables]):
                writer.WriteResult(PassedScript.Run(code, variables));
                break;
            case ("check", [var value]):
                // A graph comes back with its parallel edges joined and its lengths laid out.
                writer.Forget();
                writer.WriteResult(value as Graph);
                break;
            case ("equivalent", [Divisor left, Divisor right]):
                writer.WriteResult(left.IsEquivalentTo(right));
                break;
            case ("html", [{ } value]):
                writer.WriteResult(RichValue.Of(value).Html);
                break;
            default:
                WriteResultOf(ExportedFunctions.WithSignature(function), arguments, json, writer);
                break;
        }
    }

    private void WriteResultOf(Builtin form, object?[] arguments, Utf8JsonWriter json, ValueWriter writer)
    {
        if (form.NumbersVertices)
            writer.Forget(namesToo: true);
        if (!ExportedFunctions.MayBeEndless(form))
        {
            writer.WriteResult(ExportedFunctions.Invoke(form, arguments));
            return;
        }

        string cursor = call.GetProperty("cursor").GetString()!;
        long start = call.GetProperty("start").GetInt64();
        var (part, hasMore) = lists.Read(cursor, start, () => (Seq<Graph>)ExportedFunctions.Invoke(form, arguments)!);
        writer.WriteResult(part.ToSeq());
        json.WriteBoolean("more", hasMore);
    }
}
