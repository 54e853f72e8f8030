using System.Text.RegularExpressions;

namespace ChipScript.Tests;

/// <summary>
/// The examples of the README and the docs. The library's run in <see cref="LibraryTests"/>, and the C# one in CI,
/// against the packages.
/// </summary>
public class ManualTests : Sandbox
{
    private static IEnumerable<string> Pages =>
        Directory.GetFiles(Path.Join(Repository, "docs"), "*.md").Append(Path.Join(Repository, "README.md"));

    public static IEnumerable<string> Blocks(string page, string language) =>
        Regex.Matches(File.ReadAllText(Path.Combine(Repository, page)), $"^```{language}\n(.*?)^```",
            RegexOptions.Multiline | RegexOptions.Singleline)
            .Select(match => match.Groups[1].Value);

    [Fact]
    public void The_script_blocks_of_each_page_run_as_one_script() =>
        Assert.All(Pages.Where(page => !page.EndsWith("library.md", StringComparison.Ordinal)), page =>
    {
        string script = string.Concat(Blocks(page, "chip"));
        Assert.Equal(Scripts.Promised(script), Scripts.Run(script));
    });

    [Needs("nauty-geng")]
    public void The_console_blocks_print_what_they_show() =>
        Assert.All(Pages.SelectMany(page => Blocks(page, "console")), block =>
    {
        var lines = block.Split('\n').ToLookup(line => line.StartsWith("$ ", StringComparison.Ordinal));
        Assert.Equal(string.Join('\n', lines[false]),
            Shell($"exec 2>&1\n{string.Join('\n', lines[true].Select(line => line[2..]))}").Output);
    });

    [Fact]
    public void Links_lead_somewhere() => Assert.All(Pages, page => Assert.All(
        Regex.Matches(File.ReadAllText(page), @"\]\(([\w./-]+)[)#]"), link =>
            Assert.True(Path.Exists(Path.Join(Path.GetDirectoryName(page), link.Groups[1].Value)), $"{page}: {link}")));

    [Fact]
    public void The_pictures_are_those_that_the_examples_make()
    {
        Output($"chip '{Repository}/examples/pictures.chip' && chip '{Repository}/examples/sandpile_identity.chip'");
        string[] names = ["divisor", "fire", "orientation", "dodecahedron", "wheels", "identity", "steps", "product"];
        Assert.All(names, name =>
            Generated.AssertCurrent($"docs/images/{name}.svg", Read($"{name}.svg")));
    }
}
