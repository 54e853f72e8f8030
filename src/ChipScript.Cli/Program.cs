using ChipScript.Cli.Commands;
using ChipScript.Cli.Python;
using ChipScript.Cli.Terminal;
using ChipScript.Formats;

TemporaryFile.MayWatchSignals = true;
if (args is [RpcServer.Flag])
    return RpcServer.Run();
Streams.Open();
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
