using System.Text.Encodings.Web;
using System.Text.Json;
using ChipScript.Cli.Python;
using ChipScript.Language.Binding;
using ChipScript.Language.Interactive;
using ChipScript.Language.Library;

namespace ChipScript.Tests;

/// <summary>What the Python package knows of the library: its functions as data, and their type stubs.</summary>
internal static class PythonCatalog
{
    private const int Width = 120;

    private static readonly JsonSerializerOptions Plain =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private static List<IGrouping<string, Builtin>> Functions => [.. ExportedFunctions.All.GroupBy(form => form.Name)];

    public static string Data()
    {
        var forms = ExportedFunctions.All.Select(form => JsonSerializer.Serialize(
            new
            {
                name = form.Name,
                signature = form.Signature,
                parameters = form.Parameters.Select(parameter => new
                {
                    name = parameter.Name,
                    type = Shape(parameter.Type),
                    hint = Hint(parameter.Type, isResult: false),
                    @default = DefaultOf(parameter),
                }),
                result = Hint(form.Result, isResult: true),
                summary = form.Help.Summary,
                example = form.Help.Example,
                prints = form.Help.Prints,
            },
            Plain));
        return $"{{\"version\": \"{Interpreter.Version}\", \"protocol\": {RpcServer.Protocol}, \"forms\": [\n"
            + $"{string.Join(",\n", forms)}\n]}}\n";
    }

    public static string Stubs()
    {
        var records = ExportedFunctions.All.Select(form => (form.Result as ListType)?.Element ?? form.Result)
            .OfType<RecordType>().DistinctBy(ClassName);
        return $"""
            # Generated from the library's declarations by CHIP_UPDATE=1 dotnet test.
            from collections.abc import Hashable, Iterable, Mapping, Sequence
            from typing import Any, NamedTuple, overload

            from .kinds import DivisorLike, GraphLike, Number, Path
            from .graph import Graph
            from .values import Divisor, Orientation, Script

            {string.Join("\n", records.Select(Class))}
            {string.Join("\n", Functions.SelectMany(forms => forms.Select(form => Stub(form, forms.Count() > 1))))}
            """;
    }

    private static object Shape(ChipType type) => type switch
    {
        ListType => (object[])["list", .. type.Parts.Select(Shape)],
        TupleType => (object[])["tuple", .. type.Parts.Select(Shape)],
        DictionaryType => (object[])["dict", .. type.Parts.Select(Shape)],
        EitherType => (object[])["either", .. type.Parts.Select(Shape)],
        TypeParameter => "any",
        _ => type.ToString(),
    };

    private static string Hint(ChipType type, bool isResult)
    {
        string[] parts = [.. type.Parts.Select(part => Hint(part, isResult))];
        return type switch
        {
            ListType { Element: GraphType } when isResult => "Sequence[Graph]",
            ListType => $"{(isResult ? "list" : "Iterable")}[{parts[0]}]",
            TupleType => isResult ? $"tuple[{string.Join(", ", parts)}]" : $"Sequence[{parts[0]}]",
            DictionaryType => $"Mapping[Any, {parts[1]}]",
            EitherType => string.Join(" | ", parts),
            RecordType record => ClassName(record),
            VertexType => isResult ? "Any" : "Hashable",
            GraphType => isResult ? "Graph" : "GraphLike",
            DivisorType => isResult ? "Divisor" : "DivisorLike",
            FractionType when !isResult => "Number",
            ScriptType => "Script",
            OrientationType => "Orientation",
            StringType => "str",
            IntType or BoolType => type.ToString(),
            NothingType => "None",
            TypeParameter => "Any",
            _ => throw new NotSupportedException($"the Python package has no type for {type}"),
        };
    }

    private static string ClassName(RecordType record) =>
        $"_{string.Concat((record.Name is { } name ? [name] : record.Names).Select(Capitalised))}";

    private static string Capitalised(string word) => char.ToUpperInvariant(word[0]) + word[1..];

    private static string? DefaultOf(BuiltinParameter parameter) => (parameter.Type, parameter.Default) switch
    {
        (_, null) => null,
        (BoolType, var truth) => Capitalised(truth),
        (IntType or FractionType or StringType, var literal) => literal,
        _ => "None",
    };

    private static string Class(RecordType record) =>
        $"class {ClassName(record)}(NamedTuple):\n" + string.Concat(record.Names.Zip(record.Parts, (name, type) =>
            $"    {(name == "from" ? "from_" : name)}: {Hint(type, isResult: true)}\n"));

    private static string Stub(Builtin form, bool isOverload)
    {
        var parameters = form.Parameters.Select(parameter =>
        {
            string hint = parameter.Name is "path" or "file" ? "Path" : Hint(parameter.Type, isResult: false);
            return DefaultOf(parameter) switch
            {
                null => $"{parameter.Name}: {hint}",
                "None" => $"{parameter.Name}: {hint} | None = None",
                var literal => $"{parameter.Name}: {hint} = {literal}",
            };
        }).Concat(["*", "timeout: float | None = None"]).ToList();
        string result = Hint(form.Result, isResult: true);
        string head = $"def {form.Name}({string.Join(", ", parameters)}) -> {result}:";
        if (head.Length > Width)
            head = $"def {form.Name}(\n{string.Concat(parameters.Select(text => $"    {text},\n"))}) -> {result}:";
        string summary = string.Join("\n    ", Wrapped(form.Help.Summary.Replace(@"\", @"\\")));
        return $"{(isOverload ? "@overload\n" : "")}{head}\n    \"\"\"\n    {summary}\n    \"\"\"\n";
    }

    private static IEnumerable<string> Wrapped(string text) =>
        System.Text.RegularExpressions.Regex.Matches(text, @"\S.{0,110}(?= |$)").Select(line => line.Value);
}
