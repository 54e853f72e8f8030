using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using ChipScript.Cli.Jupyter;

namespace ChipScript.Tests;

/// <summary>The tutorial as a notebook. What a block promises to print goes into its cell's metadata.</summary>
internal static class TutorialNotebook
{
    public const string File = "examples/tutorial.ipynb";

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
    };

    public static string From(string tutorial)
    {
        string text =
            Regex.Replace(tutorial, @"Start the REPL[^`]*`chip`.*?\n\n", "Run each cell with Shift+Enter.\n\n",
            RegexOptions.Singleline);

        // The notebook draws its own pictures.
        text = Regex.Replace(text, @"(?m)^!\[.*\n\n", "");
        text = Regex.Replace(text, @"\]\((?!\w+:|#)", "](../docs/").Replace("../docs/../", "../");
        string[] parts = Regex.Split(text, @"(?ms)^```chip\n(.*?)^```\n");
        var notebook = new
        {
            Cells = parts.SelectMany((part, index) => index % 2 == 0 ? Prose(part) : [Code(part)]),
            Metadata = new
            {
                Kernelspec = new { KernelSpec.DisplayName, KernelSpec.Language, KernelSpec.Name },
            },
            Nbformat = 4,
            NbformatMinor = 4,
        };
        return JsonSerializer.Serialize(notebook, Json) + "\n";
    }

    /// <summary>A paragraph that invites the reader to open a page is followed by a cell that does.</summary>
    private static IEnumerable<object> Prose(string text)
    {
        string pending = "";
        foreach (string paragraph in text.Split("\n\n"))
        {
            pending += paragraph + "\n\n";
            if (Regex.Match(paragraph, "`((?:show|play|animate)[ (][^`]+)`") is not { Success: true } invitation)
                continue;
            yield return Markdown(pending);
            yield return Code(invitation.Groups[1].Value);
            pending = "";
        }

        if (pending.Trim() != "")
            yield return Markdown(pending);
    }

    private static object Markdown(string text) =>
        new { CellType = "markdown", Metadata = new { }, Source = Lines(text) };

    private static object Code(string block) => new
    {
        CellType = "code",
        ExecutionCount = (int?)null,
        Metadata = new { Prints = Scripts.Promised(block) },
        Outputs = Array.Empty<object>(),
        Source = Lines(Regex.Replace(block, @"(?m)^#>.*\n", "")),
    };

    private static string[] Lines(string text) => Regex.Split(text.Trim(), @"(?<=\n)");
}
