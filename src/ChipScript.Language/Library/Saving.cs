using ChipScript.Drawing;
using ChipScript.Formats;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

/// <summary>Chooses how any value is saved: as a picture, as the field's files, as source, or as a table.</summary>
internal static class Saving
{
    public static void Save(object value, string path, string? format)
    {
        string name = (format ?? FileOutput.Extension(path)).ToLowerInvariant();
        bool isGraphLike = value is Graph or Divisor or FiringScript or Orientation;
        if (FileOutput.IsStandardOutput(path))
            ScriptContext.Current.Host.Output.Flush();
        if (Pictures.Formats.Contains(name))
        {
            string picture = isGraphLike
                || value is DharRecord ? Pictures.Draw((value as DharRecord)?.Result ?? value, name)
                : throw new ChipFiringException(
                    "only a graph, a divisor, a script, an orientation or the result of `dhar` can be drawn");
            FileOutput.WriteText(path, writer => writer.Write(picture));
        }
        else if (FileFormats.Named(name) is null)
        {
            throw new ScriptError(
                format is null
                    ? $"the name {Notation.Quote(path)} does not show a format"
                    : $"there is no format {Notation.Quote(format)}",
                $"the formats are {FileFormats.Names}; for pictures, {string.Join(", ", Pictures.Formats)}");
        }
        else if (isGraphLike || (value is Seq<Graph> && name is not ("chip" or "csv" or "tsv")))
        {
            FileWriter.Write(path, format, isGraphLike ? [value] : (Seq<Graph>)value);
        }
        else
        {
            Action<TextWriter> write = (name, value) switch
            {
                ("json", _) => writer => writer.WriteLine(Json(value)),
                ("chip", _) => writer => writer.WriteLine($"let x = {Source(value)}"),
                ("csv" or "tsv", ISeq list) => writer => WriteTable(writer, list, FileFormats.Separator(path, format)),
                _ =>
                    throw new ChipFiringException(
                        $"this value can be saved as {(value is ISeq ? "csv, tsv, " : "")}json or chip, but not as {name}"),
            };
            FileOutput.WriteText(path, write);
        }
    }

    private static void WriteTable(TextWriter writer, ISeq list, char separator)
    {
        if (list.ElementType.IsAssignableTo(typeof(IRecord)))
            writer.WriteLine(Table.Format(Values.FieldsOf(list.ElementType).Select(member => member.Name), separator));
        foreach (object row in list)
        {
            var cells = row is IRecord record ? Values.FieldsOf(record).Select(member => member.Value)
                : row is ISeq inner ? inner.Cast<object>() : [row];
            writer.WriteLine(Table.Format(cells.Select(cell =>
                cell is BigInteger ? cell : cell is Vertex vertex ? vertex.Name : Values.Format(cell)), separator));
        }
    }

    private static string Json(object value) => value switch
    {
        BigInteger or bool => Values.Format(value),
        Vertex vertex => PaperJson.QuoteInAscii(vertex.Name),
        ISeq list => $"[{string.Join(", ", list.Cast<object>().Select(Json))}]",
        IRecord record => Object(Values.FieldsOf(record).Select(member => (member.Name, Json(member.Value)))),
        Divisor or FiringScript =>
            Object(Document.CountsOf(value).Select(entry => (entry.Name, entry.Count.ToString()))),
        _ => PaperJson.QuoteInAscii(Values.Format(value)),
    };

    private static string Object(IEnumerable<(string Key, string Json)> members) =>
        "{" + string.Join(", ", members.Select(member => $"{PaperJson.QuoteInAscii(member.Key)}: {member.Json}")) + "}";

    private static string Source(object value) => value switch
    {
        Seq<Vertex> vertices => $"{{{string.Join(", ", vertices.Select(vertex => Notation.Quote(vertex.Name)))}}}",
        ISeq list => $"[{string.Join(", ", list.Cast<object>().Select(Source))}]",
        Divisor or Orientation => $"{value} on {Values.GraphOf(value)}",
        IRecord or FiringScript or Vertex =>
            throw new ChipFiringException(
                "records, lone vertices and lists of scripts have no source form; save them as json"),
        _ => Values.FormatInside(value),
    };
}
