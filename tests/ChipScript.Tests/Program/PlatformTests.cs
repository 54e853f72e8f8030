using ChipScript.Cli.Commands;
using ChipScript.Cli.LanguageServer;
using ChipScript.Cli.Terminal;

namespace ChipScript.Tests;

/// <summary>What Windows needs, as far as it shows elsewhere. The check of the archives tries the rest.</summary>
public class PlatformTests : Sandbox
{
    [Theory]
    [InlineData("file:///c%3A/My%20Work/a.chip")]
    [InlineData("file:///c%3a/My%20Work/a.chip")]
    [InlineData("file:///c:/My%20Work/a.chip")]
    public void A_drive_is_read_however_its_colon_is_written(string uri) =>
        Assert.Equal(@"c:\My Work\a.chip", FileUris.Parse(uri)!.LocalPath);

    [Theory]
    [InlineData("/work/100% é#?/a.chip")]
    [InlineData("/work/c:/%3A.chip")]
    public void A_path_survives_as_a_uri(string path) => Assert.Equal(path, FileUris.PathOf(FileUris.Of(path)));

    [Theory]
    [InlineData("part-*.tsv", "part-1.tsv part-10.tsv part-2.tsv")]
    [InlineData("part-?.tsv", "part-1.tsv part-2.tsv")]
    [InlineData("*/x.g6", "a/x.g6 b/x.g6")]
    [InlineData("?/*", "a/x.g6 b/x.g6")]
    [InlineData("odd*", "odd*")]
    [InlineData("missing", "missing")]
    public void Wildcards_expand_as_in_a_shell(string pattern, string expected)
    {
        string[] names =
        [
            "part-2.tsv", "part-1.tsv", "part-10.tsv", "part-.tsv.state", "b/x.g6", "a/x.g6", "a/.hidden", "c/d/y",
            "odd*", "odder",
        ];
        Array.ForEach(names, name => Write(name, ""));
        Assert.Equal(expected.Split(' ').Select(PathTo), CommandLine.Files([PathTo(pattern)]));
    }

    [Fact]
    public void A_pattern_that_matches_nothing_is_an_error() =>
        Assert.Throws<UsageException>(() => CommandLine.Files([PathTo("nowhere/*.g6")]));
}
