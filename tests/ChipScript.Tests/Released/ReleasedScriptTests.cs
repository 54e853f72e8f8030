using System.Text.RegularExpressions;
using ChipScript.Language.Library;

namespace ChipScript.Tests;

/// <summary>Scripts written for an earlier release keep their meaning. They may draw a warning.</summary>
public class ReleasedScriptTests
{
    private static readonly string Folder = Path.Join(Sandbox.Repository, "tests", "released");

    // Each entry is a signature on a `##` line, and then its example.
    private static IEnumerable<(string Signature, string Example)> Library =>
        Directory.GetFiles(Folder, "library.chip", SearchOption.AllDirectories)
            .SelectMany(path => File.ReadAllText(path).Split("## ", StringSplitOptions.RemoveEmptyEntries))
            .Select(entry => entry.Split('\n', 2))
            .Select(parts => (parts[0], parts[1]));

    [Fact]
    public void Every_signature_takes_the_same_arguments_and_gives_the_same_type() => Assert.All(Library, entry =>
    {
        // A parameter of the type `A or B` is tried with each.
        AssertCallable(Regex.Replace(entry.Signature, @"\w+ or ", ""));
        AssertCallable(Regex.Replace(entry.Signature, @" or \[.*?\]", ""));
    });

    [Fact]
    public void Every_example_of_the_library_prints_the_same() =>
        Assert.All(Library, entry => AssertPrints(entry.Example));

    [Fact]
    public void The_manual_and_the_seeds_print_the_same() =>
        Assert.All(
            Directory.GetDirectories(Folder, "scripts", SearchOption.AllDirectories).SelectMany(Directory.GetFiles),
            path => AssertPrints(File.ReadAllText(path)));

    private static void AssertCallable(string signature)
    {
        string concrete = Regex.Replace(signature.Replace("points: T", "points: [(T, U)]"), @"\b[TUKV]\b", "int");
        var whole = Regex.Match(concrete, @"^(\w+)\((.*?)\)(?: -> (.*))?$");
        string name = whole.Groups[1].Value;
        string result = whole.Groups[3].Value;
        var parameters = Parameters(whole.Groups[2].Value);
        string declared = string.Join(", ", parameters.Where(p => !p.IsKey).Select(p => $"{p.Argument}: {p.Type}"));
        var program = Scripts.Check($$"""
            fn by_position({{declared}}) { {{Call(parameters.Select(p => p.Argument))}} }
            fn by_name({{declared}}) { {{Call(parameters.Select(p => $"{p.Name}: {p.Argument}"))}} }
            fn required({{declared}}) { {{Call(parameters.Where(p => p.Default == "").Select(p => p.Argument))}} }
            """);
        Assert.False(program.HasErrors, Scripts.Render(program.Diagnostics));
        Assert.All(parameters.Where(parameter => parameter.Default != ""), parameter =>
            Assert.Contains(Catalog.Named(name).SelectMany(form => form.Parameters), today =>
                today.Name == parameter.Name && today.Default == parameter.Default));

        string Call(IEnumerable<string> arguments) =>
            $"{(result is "" or "[tally]" ? "" : $"let result: {result} = ")}{name}({string.Join(", ", arguments)})";
    }

    private static void AssertPrints(string script)
    {
        // A page that no browser opens is printed by its path, which varies.
        var (output, diagnostics) = Scripts.Try(script);
        string printed = Regex.Replace(output, @"^/.*\.html\n", "", RegexOptions.Multiline);
        Assert.True(Scripts.Promised(script) == printed, $"{script}\nprinted\n{printed}{Scripts.Render(diagnostics)}");
        Assert.DoesNotContain(": error: ", Scripts.Render(diagnostics));
    }

    private static List<Parameter> Parameters(string list) =>
    [
        .. Regex.Matches(list, @"\G(\w+): (.+?)(?: = (.+?))?(?:, (?=\w+: )|$)")
            .Select(match => new Parameter(match.Groups[1].Value, match.Groups[2].Value, match.Groups[3].Value)),
    ];

    private sealed record Parameter(string Name, string Type, string Default)
    {
        public bool IsKey => Type.Contains("=>");

        public string Argument => IsKey ? "x => x" : $"the_{Name}";
    }
}
