using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;

namespace ChipScript.Formats;

/// <summary>The encodings of files that are not Unicode.</summary>
internal static partial class Encodings
{
    private const int LongestDeclaration = 200;

    /// <summary>Windows-1252, which is assumed of what is not UTF-8.</summary>
    public static Encoding Western => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>The code page that an XML declaration names. Unicode shows in the bytes, and gives null.</summary>
    public static Encoding? DeclaredByXml(string file, ReadOnlySpan<byte> head)
    {
        head = head.TrimStart(" \t\r\n"u8);
        if (!head.StartsWith("<?xml"u8))
            return null;
        string declaration = Encoding.Latin1.GetString(head[..Math.Min(head.Length, LongestDeclaration)]);
        string name = Declaration().Match(declaration).Groups["name"].Value.ToLowerInvariant();
        if (name is "" or "ascii" or "us-ascii" or ['u', 't', 'f', ..] or ['u', 'c', 's', ..])
            return null;
        if (name is "iso-8859-1" or "latin1" or "latin-1" or "iso8859-1")
            return Western;

        // Python writes its own names, such as cp1251.
        var provider = CodePagesEncodingProvider.Instance;
        var encoding = name is ['c', 'p', .. var digits] && ushort.TryParse(digits, out ushort page) && page > 0
            ? provider.GetEncoding(page)
            : provider.GetEncoding(name) ?? provider.GetEncoding(name.Replace('_', '-'));
        return encoding
            ?? throw new FileFormatException(file, 1, $"the encoding {Line.Excerpt(name)} is not known; use UTF-8");
    }

    /// <summary>Why a line that is not UTF-8 is hardly Windows-1252 either; null if it well may be.</summary>
    public static string? DoubtAboutWestern(ReadOnlySpan<byte> bytes, string text)
    {
        const string Remedy = "so it is read as Windows-1252 and names may be garbled; save it as UTF-8";
        for (int i = 0; i < bytes.Length; i++)
        {
            if (Rune.DecodeFromUtf8(bytes[i..], out _, out int length) == OperationStatus.Done && length > 1)
                return $"the file seems to be UTF-8 with a stray byte, or in another code page, {Remedy}";
        }

        return NotWestern().IsMatch(text) ? $"the file is in a code page that cannot be told, {Remedy}" : null;
    }

    [GeneratedRegex(@"^<\?xml[^>]*\sencoding\s*=\s*[""'](?<name>[^""']*)")]
    private static partial Regex Declaration();

    // Western words have few accents among plain letters; other scripts give runs of them, and rare signs.
    [GeneratedRegex(@"[\u0080-\u009F‚ƒ†‡ˆ‰˜¤¦¨¬¯¶¸]|[^\0-\x7F\u00A0]{3}"
        + @"|(?<!\p{L})(?![àéèå](?!\p{L}))[À-ÖØ-öø-ÿ]+(?!\p{L})")]
    private static partial Regex NotWestern();
}
