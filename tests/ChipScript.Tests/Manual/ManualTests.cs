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
    public void Links_lead_somewhere() => Assert.All(Pages, page => Assert.All(LinksOf(page), link =>
    {
        Assert.True(Path.Exists(link.File), $"{page}: {link.File}");
        if (link.Anchor != "")
            Assert.True(AnchorsOf(link.File).Contains(link.Anchor), $"{page}: {link.File}#{link.Anchor}");
    }));

    [Fact]
    public void The_readme_lists_every_page()
    {
        string readme = Path.Join(Repository, "README.md");
        var listed = LinksOf(readme).Select(link => link.File).Append(Path.GetFullPath(readme));
        Assert.Empty(Pages.Select(Path.GetFullPath).Except(listed));
    }

    [Fact]
    public void The_pictures_are_those_that_the_examples_make()
    {
        Write("sandpiles.chip", string.Concat(Blocks("docs/sandpiles.md", "chip")));
        Output("chip sandpiles.chip");
        Output($"chip '{Repository}/examples/pictures.chip' && chip '{Repository}/examples/sandpile_identity.chip'");
        string[] names =
            ["divisor", "fire", "orientation", "dodecahedron", "wheels", "identity", "steps", "product", "heap"];
        Assert.All(names, name =>
            Generated.AssertCurrent($"docs/images/{name}.svg", Read($"{name}.svg")));
    }

    /// <summary>The links into the repository. One that names no file leads to its own page.</summary>
    private static IEnumerable<(string File, string Anchor)> LinksOf(string page) =>
        from link in Regex.Matches(File.ReadAllText(page), @"\]\((?<file>[\w./-]*)(#(?<anchor>[^)]*))?\)")
        let file = link.Groups["file"].Value
        select (
            Path.GetFullPath(file == "" ? page : Path.Join(Path.GetDirectoryName(page), file)),
            link.Groups["anchor"].Value);

    /// <summary>The headings as GitHub names them: in lower case, without punctuation, and with hyphens.</summary>
    private static IEnumerable<string> AnchorsOf(string page) =>
        Regex.Matches(File.ReadAllText(page), "(?m)^#+ (.*)").Select(heading =>
            Regex.Replace(heading.Groups[1].Value.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));
}
