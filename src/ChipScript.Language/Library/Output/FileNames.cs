using ChipScript.Drawing;
using ChipScript.Formats;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

/// <summary>Keeps the name of a file from promising another format than is written.</summary>
internal static class FileNames
{
    // No text is a file of these kinds.
    private static readonly string[] Binary = MathSymbols.Words("""
        pdf png apng jpg jpeg gif bmp tif tiff webp avif heic ico emf wmf svgz dvi mp4 m4v mpg mpeg webm mov avi mkv ogv
        doc docx ppt pptx xls xlsx odt odp ods zip
        """);

    /// <summary>The format of pictures that an extension stands for, whether or not we write it.</summary>
    public static string? PictureFormat(string extension) => extension switch
    {
        "html" or "htm" => "html",
        "tex" or "tikz" or "pgf" or "latex" => "tex",
        "dot" or "gv" => "dot",
        "svg" or "eps" or "ps" => extension,
        _ => Binary.Contains(extension) ? extension : null,
    };

    /// <summary>Whether an extension stands for some format, but not for a given one. Any text may be a .txt.</summary>
    /// <param name="extension">In lower case.</param>
    /// <param name="format">What is written.</param>
    /// <param name="isPicture">Whether that is a picture, which no reader of data could use.</param>
    public static bool Misleads(string extension, string format, bool isPicture)
    {
        if (!isPicture)
            return Binary.Contains(extension) || (extension is "svg" or "html" && extension != format);
        return PictureFormat(extension) is { } promised
            ? promised != format
            : extension is not ("txt" or "text")
                && (FileFormats.Named(extension) is not null || extension is "md" or "ipynb");
    }

    /// <summary>The format to write under a name: that of its extension, or a page if it promises nothing.</summary>
    /// <param name="file">The name.</param>
    /// <param name="described">What is written, for the message.</param>
    /// <param name="formats">The formats that it has.</param>
    public static string FormatFor(string file, string described, params string[] formats)
    {
        string extension = FileOutput.Extension(file), format = PictureFormat(extension) ?? "html";
        if (formats.Contains(format) && !Misleads(extension, format, isPicture: true))
            return format;
        string hint = formats.Contains("tex")
            ? (extension == "pdf" ? "; pdflatex makes a PDF of the .tex" : "")
            : "; for a still picture, use `save`";
        throw new ScriptError(
            $"{described} cannot be saved as {extension}",
            $"it can be saved as {string.Join(", ", formats)}{hint}");
    }
}
