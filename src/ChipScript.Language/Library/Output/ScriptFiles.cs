using ChipScript.Formats;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

/// <summary>Every file that a script writes passes through here, so that its host hears of it.</summary>
internal static class ScriptFiles
{
    public static void WriteText(string path, string text) =>
        Write(path, () => FileOutput.WriteText(path, writer => writer.Write(text)));

    public static void Write(string path, Action write)
    {
        var host = ScriptContext.Current.Host;
        if (FileOutput.IsStandardOutput(path))
        {
            // What was printed before must come first.
            host.Output.Flush();
            write();
            return;
        }

        write();
        host.Saved(path);
    }
}
