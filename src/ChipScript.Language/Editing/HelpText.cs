using ChipScript.Language.Library;

namespace ChipScript.Language.Editing;

/// <summary>The help for a function of the library, from its declaration.</summary>
internal static class HelpText
{
    public static string Plain(Builtin form) =>
        $"{form.Signature}\n  {form.Help.Summary}\n\n  chip> {form.Help.Example}\n{Output(form, "  ")}";

    public static string Markdown(Builtin form) =>
        $"`{form.Signature}`  \n{form.Help.Summary.Replace("*", "\\*")}\n\n"
        + $"```chip\n{form.Help.Example}\n{Output(form, "#> ")}```\n";

    private static string Output(Builtin form, string margin) => string.Concat(
        form.Help.Prints.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => $"{margin}{line}\n"));
}
