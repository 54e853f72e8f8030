using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ChipScript.Tests;

/// <summary>
/// The engine's top folders depend one way. Its public types all share a namespace, so the compiler cannot hold that.
/// </summary>
public class WingTests
{
    private static readonly string Engine = Path.Join(Sandbox.Repository, "src", "ChipScript.Engine");

    private static readonly Dictionary<string, string[]> MayUse = new()
    {
        ["Basics"] = [],
        ["Arithmetic"] = ["Basics"],
        ["Graphs"] = ["Basics"],
        ["GraphTheory"] = ["Basics", "Graphs"],
        ["Divisors"] = ["Basics", "Graphs", "GraphTheory"],
        ["Groups"] = ["Basics", "Arithmetic", "Graphs", "GraphTheory", "Divisors"],
        ["Search"] = ["Basics", "Graphs", "GraphTheory", "Divisors"],
        ["BrillNoether"] = ["Basics", "Graphs", "GraphTheory", "Divisors", "Groups", "Search"],
    };

    private static readonly SyntaxTree[] Files =
    [
        .. Directory.GetFiles(Engine, "*.cs", SearchOption.AllDirectories)
            .Select(path =>
                CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: Path.GetRelativePath(Engine, path))),
    ];

    [Fact]
    public void Each_wing_uses_only_those_that_it_may()
    {
        var compilation = Compile();
        Assert.DoesNotContain(
            compilation.GetDeclarationDiagnostics(), found => found.Severity == DiagnosticSeverity.Error);
        var uses = (
            from file in Files
            let model = compilation.GetSemanticModel(file)
            from name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let symbol = model.GetSymbolInfo(name).Symbol
            where symbol is not (null or INamespaceSymbol)
            let homes = symbol.DeclaringSyntaxReferences.Select(home => WingOf(home.SyntaxTree)).ToList()
            where homes.Count > 0 && !homes.Contains(WingOf(file))
            select (File: file, Name: name.Identifier.Text, Homes: homes)).ToList();
        Assert.Contains(uses, use => use.Name == "Reduced" && WingOf(use.File) == "BrillNoether");
        var faults = uses.Where(use => !use.Homes.Intersect(MayUse[WingOf(use.File)]).Any())
            .Select(use => $"{use.File.FilePath} uses {use.Name} of {use.Homes[0]}").Distinct().ToList();
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Fact]
    public void Internal_types_have_the_namespace_of_their_folder() => Assert.All(Files, file =>
    {
        Assert.Contains(WingOf(file), MayUse.Keys);
        string folder = Path.GetDirectoryName(file.FilePath)!.Replace(Path.DirectorySeparatorChar, '.');
        var space = Assert.Single(file.GetRoot().DescendantNodes().OfType<BaseNamespaceDeclarationSyntax>());
        Assert.All(space.Members, type => Assert.Equal(
            type.Modifiers.Any(SyntaxKind.PublicKeyword) ? "ChipScript.Engine" : $"ChipScript.Engine.{folder}",
            space.Name.ToString()));
    });

    private static string WingOf(SyntaxTree file) => file.FilePath.Split(Path.DirectorySeparatorChar)[0];

    private static CSharpCompilation Compile()
    {
        string[] implicitUsings = ["", ".Collections.Generic", ".IO", ".Linq", ".Threading", ".Threading.Tasks"];
        var usings = CSharpSyntaxTree.ParseText(
            string.Concat(implicitUsings.Select(name => $"global using System{name};")));
        var framework = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).StartsWith("System.", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true);
        return CSharpCompilation.Create("engine", [usings, .. Files], framework, options);
    }
}
