using System.Text;
using System.Text.RegularExpressions;

namespace ChipScript.Formats;

/// <summary>Formats that are not read. They are known so as to be refused by name, with the way out.</summary>
internal static partial class ForeignFormats
{
    private const string Export = "export the graph as GraphML, GML or an edge list";
    private const string SaveAsCsv = "save the sheet as CSV";
    private const int LinesOfTgf = 100_000;

    /// <summary>Why a file that starts with these bytes is not read; null if it may be text.</summary>
    public static string? Refusal(ReadOnlySpan<byte> head) => head switch
    {
        [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..] => ZipRefusal(head),
        [0xFD, (byte)'7', (byte)'z', (byte)'X', ..] => Packed("xz", "xz -dk"),
        [(byte)'B', (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', ..] => Packed("bzip2 (.bz2)", "bzip2 -dk"),
        [0x28, 0xB5, 0x2F, 0xFD, ..] => Packed("zstd", "zstd -d"),
        [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => Packed("7-Zip", "7z x"),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => Say("an Excel workbook (.xls) or another Office file", SaveAsCsv),
        [0x93, (byte)'N', (byte)'U', (byte)'M', ..] => Say("a NumPy array (.npy)", "write it with numpy.savetxt"),
        [0x80, >= 2 and <= 5, ..] => Say("a Python pickle", Export),
        [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => Say("a PNG picture", Export),
        _ when head.StartsWith("%PDF-"u8) => Say("a PDF document", Export),
        _ when head.StartsWith(@"{\rtf"u8) => Say("rich text (RTF)", "save it as plain text"),
        _ when head.StartsWith("MATLAB 5.0 MAT"u8) || head.StartsWith("MATLAB 7.3 MAT"u8) =>
            Say("a MATLAB file", "write the matrix with writematrix"),
        _ when head.StartsWith(">>planar_code"u8) => Say("planar_code", "have plantri write graph6, with -g"),
        _ when head.IndexOf("ustar"u8) == 257 && head.Contains((byte)0) => Say("a tar archive", "unpack it with tar"),
        _ => null,
    };

    /// <summary>Why this text is not read; null if it is in no format that is known and foreign.</summary>
    public static string? Refusal(Source source)
    {
        string[][] head = [.. source.Input.Peek().Take(4).Select(line => Words(line.Trimmed.ToLowerInvariant()))];
        if (head.Take(2).Any(words => words is ["*vertices" or "*network", ..]))
            return Say("a Pajek file", Export);
        if (head[0] is ["leda.graph"])
            return Say("a LEDA file", Export);
        if (head[0] is ["dl"] or ["dl", "n", _, ..] && source.Input.Peek().Take(8).Any(IsDataLine))
            return Say("a UCINET DL file", Export);
        if (head[0] is ["(tlp", ..])
            return Say("a Tulip file", Export);
        if (head.Any(words => words is ["type", "hcp" or "tsp" or "atsp"]))
            return Say("a TSPLIB file", Export);
        if (source.Input.Peek().Take(2).Any(line => Dreadnaut().IsMatch(line.Text)))
            return Say("input for dreadnaut", "convert it with nauty's dretog");
        if (source.Extension == "tgf" || IsTgf(source.Input))
            return Say("in the Trivial Graph Format (TGF)", Export);
        return source.Extension == "lgl" ? Say("an LGL file", Export) : null;

        static bool IsDataLine(Line line) => line.Trimmed.Equals("data:", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Why XML with this root is not read.</summary>
    public static string XmlRefusal(string root) => root.ToLowerInvariant() switch
    {
        "gexf" => Say("a GEXF file", Export),
        "gxl" => Say("a GXL file", Export),
        "svg" or "html" => Say("a picture or a web page", "save the graph itself, for example as JSON"),
        "workbook" => Say("an Excel workbook", SaveAsCsv),
        _ => $"expected <graphml>, but found <{root}>",
    };

    public static string Say(string what, string remedy) => $"this is {what}, which cannot be read; {remedy}";

    private static string Packed(string name, string command) =>
        Say($"compressed with {name}", $"unpack it with {command}, or compress it with gzip instead");

    private static string ZipRefusal(ReadOnlySpan<byte> head)
    {
        string text = Encoding.Latin1.GetString(head);
        if (text.Contains("opendocument.spreadsheet"))
            return Say("a spreadsheet (.ods)", SaveAsCsv);
        return text.Contains("[Content_Types].xml") || text.Contains("xl/work") || text.Contains("docProps/")
            ? Say("an Excel workbook (.xlsx) or another Office file", SaveAsCsv)
            : Say("a zip archive (.zip, or an Excel workbook, .xlsx)", $"unzip it, or {SaveAsCsv}");
    }

    private static string[] Words(string text) =>
        text.Split([' ', '\t', ':', '='], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Vertices that are numbered from 1 and have labels, then a lone #, would pass for edges.</summary>
    private static bool IsTgf(TextInput input)
    {
        int count = 0;
        foreach (var line in input.PeekAll().Take(LinesOfTgf))
        {
            if (line.Trimmed == "#")
                return count > 1;
            if (Words(line.Trimmed) is not [var first, .. var label] || first != $"{++count}"
                || (label is [var word, ..] && word != first && Line.IsNumber(word)))
                return false;
        }

        return false;
    }

    [GeneratedRegex(@"^(;n[0-9]+g|n=[0-9]+ (\$=[01] )?g\b)")]
    private static partial Regex Dreadnaut();
}
