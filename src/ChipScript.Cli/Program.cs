using ChipScript.Cli.Commands;
using ChipScript.Cli.Terminal;
using ChipScript.Formats;

Streams.Open();
TemporaryFile.MayWatchSignals = true;
try
{
    int code = CommandLine.Run(args);
    Streams.Flush();
    return code;
}
catch (Exception error)
{
    Streams.Fail(error);
    return error is UsageException ? ExitCode.Usage : ExitCode.Failure;
}
