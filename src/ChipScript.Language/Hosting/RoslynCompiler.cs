using ChipScript.Language.Runtime;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;
using Microsoft.CodeAnalysis.Text;

namespace ChipScript.Language.Hosting;

/// <summary>
/// Compiles emitted C# as a Roslyn script. Nothing else mentions Roslyn, so it loads only when a script must be
/// compiled.
/// </summary>
internal static class RoslynCompiler
{
    // Each script replaces the text of this one, so that the references are read once and no script depends on an
    // earlier one.
    private static readonly Lazy<Compilation> Template = new(CreateTemplate);

    public static byte[] Compile(string code)
    {
        var blank = Template.Value.SyntaxTrees.First();
        var compilation = Template.Value.ReplaceSyntaxTree(blank,
            CSharpSyntaxTree.ParseText(
                SourceText.From(code),
                (CSharpParseOptions)blank.Options,
                cancellationToken: Cancellation.Token));
        using var image = new MemoryStream();
        var result = compilation.Emit(image, cancellationToken: Cancellation.Token);
        if (result.Success)
            return image.ToArray();
        var error = result.Diagnostics.First(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        throw new ChipFiringException(error.Id is "CS8103" or "CS8078" or "CS0204"
            ? "this script is too large to compile; keep its data in a file, and load that"
            : $"internal error: the checker accepted a script that does not compile; please report it ({error})");
    }

    private static Compilation CreateTemplate()
    {
        string framework = Path.GetDirectoryName(typeof(object).Assembly.Location)!;
        string[] assemblies =
        [
            Path.Join(framework, "System.Runtime.dll"),
            typeof(BigInteger).Assembly.Location,
            typeof(Graph).Assembly.Location,
            typeof(Ops).Assembly.Location,
        ];
        var options = ScriptOptions.Default
            .WithReferences(assemblies.Select(path => MetadataReference.CreateFromFile(path)))
            .WithOptimizationLevel(OptimizationLevel.Release);
        var compilation = CSharpScript.Create("", options).GetCompilation();

        // Under this name a script sees the runtime, which is internal. It resolves no further references and stays on
        // the caller's deep stack.
        return compilation.WithAssemblyName("ChipScript.Script")
            .WithOptions(compilation.Options.WithConcurrentBuild(false).WithMetadataReferenceResolver(null)
                .WithGeneralDiagnosticOption(ReportDiagnostic.Suppress));
    }
}
