using ChipScript.Cli.Jupyter;
using ChipScript.Formats;

namespace ChipScript.Cli.Commands;

/// <summary>
/// <c>chip verify</c> and <c>chip kernel</c> run a script of that name, as they did before they were commands, unless
/// something that follows is meant for the command.
/// </summary>
internal static class Namesakes
{
    private const string CertificateMark = "chipscript certificate";
    private const string ConnectionMark = "\"shell_port\"";
    private const int LinesWithMark = 50;

    public static bool IsScript(string[] words) => words switch
    {
        ["verify", .. var rest] => File.Exists("verify") && !rest.Any(IsForVerify),
        ["kernel", .. var rest] => File.Exists("kernel") && !rest.Any(IsForKernel),
        _ => false,
    };

    private static bool IsForVerify(string word) =>
        word.Split('=')[0] is "-" or "--graph" || MayHold(word, CertificateMark);

    private static bool IsForKernel(string word) => word == KernelCommand.Install || MayHold(word, ConnectionMark);

    private static bool MayHold(string path, string mark)
    {
        if (!File.Exists(path))
            return false;

        // A look would use up a pipe.
        if (FileTarget.Of(path).IsStream)
            return true;
        try
        {
            using var input = TextInput.Open(path);
            return input.PeekText(LinesWithMark).Contains(mark);
        }
        catch (ChipFiringException)
        {
            return false;
        }
    }
}
