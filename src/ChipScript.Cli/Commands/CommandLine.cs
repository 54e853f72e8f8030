using System.CommandLine;
using ChipScript.Cli.Jupyter;
using ChipScript.Cli.LanguageServer;
using ChipScript.Cli.Repl;
using ChipScript.Cli.Sweeps;
using ChipScript.Cli.Terminal;
using ChipScript.Formats;
using ChipScript.Language.Diagnostics;

namespace ChipScript.Cli.Commands;

/// <summary>The commands and their options.</summary>
internal sealed class CommandLine
{
    private static readonly string[] Subcommands =
        ["check", "emit", "gonality", "convert", "merge", "verify", "lsp", "kernel"];

    private readonly Resources resources = new();
    private readonly Option<string> code =
        new("-e") { Description = "Run this code instead of a file", HelpName = "CODE" };
    private readonly Option<bool> stay = new("-i") { Description = "Stay in the REPL after the script" };
    private readonly Option<bool> simple = new("--simple") { Description = "Use a plain line editor in the REPL" };
    private readonly Argument<string[]> words =
        new("FILE ARG")
        {
            Description = "A script and its arguments; after --, all are the script's. With none, the REPL starts.",
        };

    public static int Run(string[] args)
    {
        // The commonest calls have no options, and building the parser takes as long as running a cached script.
        if (!args.Any(arg => arg.StartsWith('-')) && !Subcommands.Contains(args.FirstOrDefault()))
            return Start(null, args, stay: false, simple: false, new SearchOptions(), null);
        var line = new CommandLine();
        args = line.WithoutLeadingVerify(args);
        var parsed = line.Root(args)
            .Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        line.CheckValues(args, parsed.CommandResult.Command);
        if (parsed.Errors is [var error, ..] && parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
            throw new UsageException($"{error.Message.TrimEnd('.')}; see chip --help");
        return parsed.Invoke(new InvocationConfiguration
        {
            EnableDefaultExceptionHandler = false,
            Output = Streams.Output,
            ProcessTerminationTimeout = null
        });
    }

    /// <summary>The files that names and patterns stand for.</summary>
    public static string[] Files(IEnumerable<string>? names) =>
        [.. (names ?? []).Select(FileName).SelectMany(Wildcards.Expand)];

    public static string? InputFormat(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is not { } name ? null
            : ReadingFormat.IsKnown(name) ? name : throw Resources.Refusal(option, ReadingFormat.Names, name);

    /// <summary>Where a file is wanted, a stray option is a mistake.</summary>
    private static string FileName(string name) => name switch
    {
        ['-', _, ..] when !File.Exists(name) => throw new UsageException($"there is no option {name}; see chip --help"),
        ['~', ..] => FileOutput.CheckPath(name),
        _ => name,
    };

    private static string? OutputFormat(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is not { } name ? null
            : FileFormats.Named(name) is null ? throw Resources.Refusal(option, FileFormats.Names, name) : name;

    private static int Start(
        string? code, string[] words, bool stay, bool simple, SearchOptions search, TimeSpan? timeout)
    {
        bool fromInput = code is null
            && (words is ["-", ..] || (words.Length == 0 && Console.IsInputRedirected && !stay));
        var source = code is not null ? new SourceFile("-e", code)
            : fromInput ? new SourceFile("stdin", TextInput.ReadAllText("-", Streams.Warn))
            : words.Length > 0 ? ScriptCommands.Load(FileName(words[0]), Subcommands)
            : null;
        if (code is null && words is [var name, ..] && Subcommands.Contains(name))
            Streams.Warn($"this runs the script ./{name}, and not the command chip {name}");
        bool isMisplaced = code is null && search.OnClaim is null && words.Skip(1).Contains("--verify");
        if (isMisplaced && !source!.Text.Contains("args"))
            Streams.Warn($"nothing is verified: --verify goes before the script, as in chip --verify {words[0]}");
        var settings =
            new ScriptSettings(code is null && words.Length > 0 ? words[1..] : words, search, timeout, fromInput);
        return source is not null && !stay
            ? ScriptCommands.Run(source, settings)
            : ReadEvalPrint.Run(source, settings, simple);
    }

    /// <summary>The parser would take the option after one whose value was forgotten for that value.</summary>
    private void CheckValues(string[] args, Command command)
    {
        string[] words = [.. args.TakeWhile(arg => arg != "--")];
        foreach (var (name, next) in args.Zip(args.Skip(1)).Take(words.Length))
        {
            if (Find(name) is not Option<string> option)
                continue;

            // Code and numbers may start with a minus.
            bool looksLikeOption = next is ['-', '-', ..] || (next is ['-', var letter, ..] && char.IsLetter(letter));
            if (option == code ? Find(next.Split('=')[0]) is not null : looksLikeOption)
                throw new UsageException($"{name} needs its {option.HelpName}, but {next} follows it; see chip --help");
        }

        Option? Find(string name) =>
            command.Options.FirstOrDefault(option => option.Name == name || option.Aliases.Contains(name));
    }

    /// <summary>
    /// After a script, --verify is that script's argument, so the parser must not know it. Code given with -e has no
    /// name to stand before, so after that it verifies as well.
    /// </summary>
    private string[] WithoutLeadingVerify(string[] args)
    {
        int scriptStart = ScriptStart(args), flag = Array.IndexOf(args, resources.Verify.Name);
        if (scriptStart < 0 || flag < 0 || args.AsSpan(0, flag).Contains("--"))
            return args;
        resources.AlwaysVerifies = flag < scriptStart || args.Contains(code.Name);
        return flag < scriptStart ? [.. args[..flag], .. args[(flag + 1)..]] : args;
    }

    /// <summary>
    /// The position of a script's name or code; -1 if there is none. After it, a word such as "check" is its argument.
    /// </summary>
    private int ScriptStart(string[] args)
    {
        for (int i = 0; i < args.Length; i++)
        {
            if (resources.Options.Any(option => option.Name == args[i]))
                i++;
            else if (args[i] == code.Name || args[i] is "-" or not ['-', ..])
                return IsCommand(args[i..]) && !args.Contains(code.Name) ? -1 : i;
        }

        return -1;
    }

    private static bool IsCommand(string[] words) => Subcommands.Contains(words[0]) && !Namesakes.IsScript(words);

    private RootCommand Root(string[] args)
    {
        var root = new RootCommand("ChipScript: chip-firing on graphs.") { words, code, stay, simple };
        foreach (var option in resources.Options)
            root.Options.Add(option);
        root.SetAction(parsed => Start(parsed.GetValue(code), parsed.GetValue(words)
            ?? [], parsed.GetValue(stay), parsed.GetValue(simple), resources.Search(parsed),
                resources.Timeout(parsed)));
        if (ScriptStart(args) >= 0)
            return root;
        root.Options.Add(resources.Verify);
        Command[] commands =
        [
            Check(), Emit(), new GonalityCommand(resources).Command, Convert(), Merge(), VerifyCommand.Create(), Lsp(),
            KernelCommand.Create(resources),
        ];
        foreach (var command in commands)
            root.Subcommands.Add(command);
        return root;
    }

    private static Command Check()
    {
        var files = new Argument<string[]>("FILE") { Arity = ArgumentArity.OneOrMore };
        var command = new Command("check", "Check scripts without running them") { files };
        command.SetAction(parsed => ScriptCommands.Check(Files(parsed.GetValue(files))));
        return command;
    }

    private static Command Emit()
    {
        var file = new Argument<string>("FILE");
        var command = new Command("emit", "Print the C# that a script compiles to") { file };
        command.SetAction(parsed => ScriptCommands.Emit(parsed.GetRequiredValue(file)));
        return command;
    }

    private static Command Convert()
    {
        var (input, output) = (new Argument<string>("IN"), new Argument<string>("OUT"));
        var from = new Option<string>("--format", "--from")
        {
            Description = $"The format of IN: {ReadingFormat.Names}",
            HelpName = "NAME",
        };
        var to = new Option<string>(
            "--to")
        { Description = "The format of OUT, if its extension does not show it", HelpName = "NAME" };
        var command = new Command(
            "convert", "Convert between file formats; - is standard input or output") { input, output, from, to };
        command.SetAction(parsed =>
        {
            string source = FileName(parsed.GetRequiredValue(input));
            string target = FileName(parsed.GetRequiredValue(output));
            return ConvertCommand.Run(source, InputFormat(parsed, from), target, OutputFormat(parsed, to));
        });
        return command;
    }

    private static Command Merge()
    {
        var files = new Argument<string[]>("FILE") { Arity = ArgumentArity.OneOrMore };
        var output = new Option<string>("--output") { Description = "Write to this file", HelpName = "FILE" };
        var command = new Command("merge", "Join the outputs of chip gonality --shard or --split") { files, output };
        command.SetAction(parsed => Merger.Run(Files(parsed.GetValue(files)), parsed.GetValue(output) ?? "-"));
        return command;
    }

    private static Command Lsp()
    {
        // Many editors pass these to every server.
        var command = new Command("lsp", "Serve the Language Server Protocol on standard input and output")
        {
            new Option<bool>("--stdio") { Hidden = true },
            new Option<int>("--clientProcessId") { Hidden = true },
        };
        command.SetAction(_ => Server.Run(Console.OpenStandardInput(), Console.OpenStandardOutput()));
        return command;
    }
}
