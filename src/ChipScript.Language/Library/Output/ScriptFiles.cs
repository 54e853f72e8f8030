using ChipScript.Formats;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

/// <summary>
/// Every file that a script writes passes through here, so that its host hears of it, and so that <c>-</c> is where the
/// script prints.
/// </summary>
internal static class ScriptFiles
{
    public static void WriteText(string path, string text) => WriteText(path, writer => writer.Write(text));

    public static void WriteText(string path, Action<TextWriter> write) =>
        Write(path, output => FileOutput.WriteText(path, write, output));

    /// <summary>Runs what writes a file, and hands it the script's standard output.</summary>
    public static void Write(string path, Action<TextWriter> writeGivenOutput)
    {
        var host = ScriptContext.Current.Host;
        if (FileOutput.IsStandardOutput(path))
        {
            // Compressed bytes go round the writer, and what was printed before must come first.
            host.Output.Flush();
            writeGivenOutput(host.Output);
            return;
        }

        writeGivenOutput(host.Output);
        host.Saved(path);
    }
}
