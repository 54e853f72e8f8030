using System.Text.RegularExpressions;
using ChipScript.Language.Library;

namespace ChipScript.Tests;

/// <summary>Scripts written for an earlier release keep their meaning. They may draw a warning.</summary>
public class ReleasedScriptTests
{
    private static readonly string Folder = Path.Join(Sandbox.Repository, "tests", "released");

    // Each entry is a signature on a `##` line, and then its example.
    private static IEnumerable<(string Signature, string Example)> Library =>
        File.ReadAllText(Path.Join(Folder, "library.chip")).Split("## ", StringSplitOptions.RemoveEmptyEntries)
            .Select(entry => entry.Split('\n', 2))
            .Select(parts => (parts[0], parts[1]));

    [Fact]
    public void Every_signature_takes_the_same_arguments_and_gives_the_same_type() => Assert.All(Library, entry =>
    {
        var (name, parameters, result) = Parse(entry.Signature);
        string Call(IEnumerable<string> arguments) =>
            $"{(result is "" or "[tally]" ? "" : $"let result: {result} = ")}{name}({string.Join(", ", arguments)})";

        string declared = string.Join(", ", parameters.Select((parameter, i) => $"p{i}: {parameter.Type}"));
        var program = Scripts.Check($$"""
            fn by_position({{declared}}) { {{Call(parameters.Select((_, i) => $"p{i}"))}} }
            fn by_name({{declared}}) { {{Call(parameters.Select((parameter, i) => $"{parameter.Name}: p{i}"))}} }
            fn required({{declared}}) { {{Call(parameters.Where(p => p.Default == "").Select((_, i) => $"p{i}"))}} }
            """);
        Assert.False(program.HasErrors, Scripts.Render(program.Diagnostics));
        Assert.All(parameters.Where(parameter => parameter.Default != ""), parameter =>
            Assert.Contains(Catalog.Named(name), form =>
                Regex.IsMatch(form.Signature, $@"\b{parameter.Name}: [^,=]* = {Regex.Escape(parameter.Default)}[,)]")));
    });

    [Fact]
    public void Every_example_of_the_library_prints_the_same() =>
        Assert.All(Library, entry => AssertPrints(entry.Example));

    [Fact]
    public void The_manual_and_the_seeds_print_the_same() =>
        Assert.All(Directory.GetFiles(Path.Join(Folder, "scripts")), path => AssertPrints(File.ReadAllText(path)));

    private static void AssertPrints(string script)
    {
        // A page that no browser opens is printed by its path, which varies.
        var (output, diagnostics) = Scripts.Try(script);
        string printed = Regex.Replace(output, @"^/.*\.html\n", "", RegexOptions.Multiline);
        Assert.True(Scripts.Promised(script) == printed, $"{script}\nprinted\n{printed}{Scripts.Render(diagnostics)}");
        Assert.DoesNotContain(": error: ", Scripts.Render(diagnostics));
    }

    private static (string Name, (string Name, string Type, string Default)[] Parameters, string Result) Parse(
        string signature)
    {
        var whole = Regex.Match(Regex.Replace(signature, @"\bT\b", "int"), @"^(\w+)\((.*)\)(?: -> (.*))?$").Groups;
        var parameters = Regex.Matches(whole[2].Value, @"(\w+): ([^ ,]+)(?: = ([^,]+))?")
            .Select(match => (match.Groups[1].Value, match.Groups[2].Value, match.Groups[3].Value));
        return (whole[1].Value, [.. parameters], whole[3].Value);
    }
}
