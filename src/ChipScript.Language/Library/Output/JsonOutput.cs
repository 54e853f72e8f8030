using System.Runtime.CompilerServices;
using ChipScript.Formats;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

/// <summary>Any value as JSON. A fraction is a string such as "3/4", since a JSON number could not be exact.</summary>
internal static class JsonOutput
{
    public static string Of(object value) => value switch
    {
        BigInteger or bool => Values.Format(value),
        ISeq or ITuple => Array(value),
        IRecord record => Object(record.Fields.Select(part => (part.Name, Of(part.Value)))),
        IMap map when Values.PartsOf(map.Keys).All(CanBeName) =>
            Object(Values.PairsOf(map).Select(entry => (Values.FormatAsData(entry.Key), Of(entry.Value)))),
        IMap map => Array(map.Entries),
        Divisor or FiringScript =>
            Object(Document.CountsOf(value).Select(entry => (entry.Name, entry.Count.ToString()))),
        _ => PaperJson.QuoteInAscii(Values.FormatAsData(value)),
    };

    private static bool CanBeName(object key) => key is string or BigInteger or Fraction or bool or Vertex;

    private static string Array(object list)
    {
        Seq.CheckLength((list as ISeq)?.KnownCount ?? 0);
        return $"[{string.Join(", ", Values.PartsOf(list).Select(Of))}]";
    }

    private static string Object(IEnumerable<(string Key, string Json)> members) =>
        "{" + string.Join(", ", members.Select(member => $"{PaperJson.QuoteInAscii(member.Key)}: {member.Json}")) + "}";
}
