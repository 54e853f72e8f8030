using ChipScript.Drawing;
using ChipScript.Formats;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

/// <summary>What matters about a value in saving it.</summary>
internal enum SavedKind
{
    Graph,
    OnGraph,
    Fire,
    Graphs,
    Rows,
    Text,
    Other,
}

/// <summary>Chooses how any value is saved: as a picture, as the field's files, as source, or as a table.</summary>
internal static class Saving
{
    private static readonly string[] Usual = ["json", "txt", "g6", "csv", "tsv", "md", "chip", "svg", "tex"];

    private enum Way
    {
        Picture,
        GraphFile,
        Json,
        Source,
        Text,
        Separated,
        Table,
    }

    public static void Save(object value, string path, string? format, string columns, PictureArguments picture)
    {
        string name = (format ?? FileOutput.Extension(path)).ToLowerInvariant();
        string? quoted = format is null ? Notation.Quote(path) : null;
        var kind = KindOf(value);
        if (Problem(kind, "this value", name, quoted) is var (problem, help))
            throw new ScriptError(problem, help);
        var way = WayFor(kind, name);
        if (picture.AreGiven && way != Way.Picture)
        {
            throw new ScriptError(
                "only a picture has a layout, positions, labels or a highlight",
                $"a graph, or a value on one, is saved as a picture to {string.Join(", ", Pictures.Formats)}");
        }

        DoubtName(path, name, way);
        var rows = (value as IMap)?.Entries ?? value as ISeq;
        switch (way)
        {
            case Way.Picture:
                object drawn = (value as DharRecord)?.Result ?? value;
                SavePicture(drawn, Pictures.For(drawn, name, picture.For(drawn)), name, path);
                break;
            case Way.GraphFile:
                var warn = Warnings.At(ScriptContext.Current.Site);
                ScriptFiles.Write(
                    path,
                    output => FileWriter.Write(path, format, value is Seq<Graph> all ? all : [value], warn, output));
                break;
            case Way.Separated:
                char separator = FileFormats.Separator(path, format);
                ScriptFiles.WriteText(path, file => Tables.WriteSeparated(file, rows!, columns, separator));
                break;
            default:
                string text = way switch
                {
                    Way.Json => JsonOutput.Of(value),
                    Way.Source => SourceOutput.Declaration("x", null, value),
                    Way.Table => Tables.Format(rows!, columns, name),
                    _ => (string)value,
                };
                ScriptFiles.WriteText(path, text is [.., not '\n'] ? text + "\n" : text);
                break;
        }
    }

    /// <summary>Writes the picture of a value, and warns of what the format could not show.</summary>
    public static void SavePicture(object value, IPicture picture, string format, string path)
    {
        ScriptFiles.WriteText(path, Pictures.Write(value, picture, format));
        Warnings.Of(Pictures.Doubts(picture, format));
    }

    /// <summary>Why a kind of value cannot go into a format, if it cannot. The checker asks too.</summary>
    /// <param name="kind">The kind of value.</param>
    /// <param name="described">The value, as the message names it.</param>
    /// <param name="name">The format, in lower case.</param>
    /// <param name="path">The quoted path, if the format is its extension.</param>
    public static (string Problem, string Help)? Problem(SavedKind kind, string described, string name, string? path)
    {
        if (WayFor(kind, name) is not null)
            return null;
        if (Pictures.Formats.Contains(name)
            || FileFormats.Named(name) is not null
            || WayFor(SavedKind.Rows, name) is not null)
        {
            string possible = string.Join(", ", Usual.Where(other => WayFor(kind, other) is not null));
            return ($"{described} cannot be saved as {name}", $"it can be saved as {possible}");
        }

        return (
            path is null ? $"there is no format {Notation.Quote(name)}" : $"the name {path} does not show a format",
            $"the formats are {FileFormats.Names}; for pictures, {string.Join(", ", Pictures.Formats)}; "
            + "for tables, tex and md");
    }

    /// <summary>A string is written as it is, so it may be of any format that is text.</summary>
    private static void DoubtName(string path, string format, Way? way)
    {
        string extension = FileOutput.Extension(path);
        if (FileNames.Misleads(extension, way == Way.Text ? extension : format, way == Way.Picture))
        {
            string written = way == Way.Text ? "txt" : format;
            string problem = $"the name {Notation.Quote(path)} promises {extension}, but {written} is written";
            Warnings.Of(new Doubt(problem, $"end the name in .{written}"));
        }
    }

    private static SavedKind KindOf(object value) => value switch
    {
        Graph => SavedKind.Graph,
        Divisor or FiringScript or Orientation => SavedKind.OnGraph,
        DharRecord => SavedKind.Fire,
        Seq<Graph> => SavedKind.Graphs,
        ISeq or IMap => SavedKind.Rows,
        string => SavedKind.Text,
        _ => SavedKind.Other,
    };

    private static Way? WayFor(SavedKind kind, string name) => (kind, name) switch
    {
        (SavedKind.Graph or SavedKind.OnGraph or SavedKind.Fire, _) when Pictures.Formats.Contains(name) =>
            Way.Picture,
        (SavedKind.Graphs or SavedKind.Rows, "csv" or "tsv") => Way.Separated,
        (SavedKind.Graphs, "chip") => Way.Source,
        (SavedKind.Graphs, _) when Pictures.Formats.Contains(name) => null,
        (SavedKind.Graph or SavedKind.Graphs, _) => FileFormats.Named(name) is null ? null : Way.GraphFile,
        (SavedKind.OnGraph, _) =>
            FileFormats.Named(name) is FileFormat.Json or FileFormat.Text or FileFormat.Source ? Way.GraphFile : null,
        (_, "json") => Way.Json,
        (not SavedKind.Fire, "chip") => Way.Source,
        (SavedKind.Text, _) => Way.Text,
        (SavedKind.Rows, "tex" or "latex" or "md" or "markdown" or "txt" or "text") => Way.Table,
        _ => null,
    };
}
