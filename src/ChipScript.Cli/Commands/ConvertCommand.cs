using ChipScript.Cli.Terminal;
using ChipScript.Formats;

namespace ChipScript.Cli.Commands;

internal static class ConvertCommand
{
    public static int Run(string input, string? inputFormat, string output, string? outputFormat)
    {
        if (outputFormat is null && FileFormats.Named(FileOutput.Extension(output)) is null)
            throw new UsageException(
                $"{output}: the name does not show a format; give --to with one of {FileFormats.Names}");

        // A file that is named is replaced at the end, but one behind a descriptor would grow as it is read.
        if ((output == "-" || FileTarget.Of(output).IsStream) && FileTarget.Overwrites(output, input))
            throw new UsageException("the output goes to the file being read");
        using var supervisor = new Supervisor(null);
        return supervisor.TryRun(Write, out int code) ? code : supervisor.StopCode;

        int Write()
        {
            FileWriter.Write(output, outputFormat, Values(), Streams.Warn);
            return ExitCode.Success;
        }

        IEnumerable<object> Values()
        {
            bool any = false;
            foreach (var entry in FileReader.Entries(input, inputFormat, Streams.Warn))
            {
                any = true;
                yield return entry.Parse();
            }

            if (!any)
                throw new FileFormatException(input, 0, "the file holds no graph");
        }
    }
}
