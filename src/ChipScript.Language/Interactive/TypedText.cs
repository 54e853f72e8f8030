using System.Text.RegularExpressions;
using ChipScript.Formats;
using ChipScript.Language.Diagnostics;
using ChipScript.Language.Hosting;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Interactive;

/// <summary>What can be told about typed or pasted text before it is run.</summary>
internal static class TypedText
{
    /// <summary>
    /// Divides the text into commands and stretches of code. A line that starts with a colon is a command, which runs
    /// to the next such line if it takes code.
    /// </summary>
    public static IEnumerable<string> Inputs(string text)
    {
        string[] inputs = text.Contains("\n:") || text.StartsWith(':')
            ? Regex.Split(text, @"(?m)^(?=:[a-z])|(?<=^:(?!time|type)[a-z].*\n)")
            : [text];
        return inputs.Where(input => !string.IsNullOrWhiteSpace(input));
    }

    /// <summary>Null if the input is code.</summary>
    public static (string Name, string Argument)? Command(string input)
    {
        if (input.Trim() is not [':', ..] command)
            return null;
        string[] words = command.Split((char[])[' ', '\t', '\n'], 2, StringSplitOptions.TrimEntries);
        return (words[0], words.ElementAtOrDefault(1) ?? "");
    }

    /// <summary>The file that the argument of a command names.</summary>
    public static string FileName(string argument) => argument switch
    {
        ['"', .. var quoted, '"'] => quoted,
        ['~', ..] => FileOutput.CheckPath(argument),
        _ => argument,
    };

    /// <summary>Whether the input is plainly unfinished.</summary>
    public static bool NeedsMore(string input)
    {
        bool hasCode = Command(input) is null or ([':', 't', ..], _);
        return hasCode && new TokenPreparer(new SourceFile("", input), new DiagnosticBag()).IsIncomplete;
    }

    public static bool HasSyntaxError(string input)
    {
        string code = Command(input) switch
        {
            null => input,
            (":time" or ":type", var argument) => argument,
            _ => "",
        };

        // An `else` may belong to the input before.
        var diagnostics = new DiagnosticBag();
        DeepStack.Call(() => ScriptParser.Parse(new SourceFile("", code), diagnostics, EarlierIf.Taken));
        return diagnostics.ErrorCount > 0;
    }
}
