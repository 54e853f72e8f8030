using System.Reflection;
using ChipScript.Language.Binding;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

/// <summary>Declares a method as a function of the library, named as the method is but in snake case.</summary>
/// <param name="summary">What it means.</param>
/// <param name="example">A script that uses it.</param>
/// <param name="prints">What that script prints, which a test checks.</param>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class BuiltinAttribute(string summary, string example, string prints) : Attribute
{
    public string Summary => summary;

    public string Example => example;

    public string Prints => prints;

    /// <summary>Whether it gives a graph whose vertices are numbers, which lets the checker catch a name.</summary>
    public bool Numbered { get; set; }
}

/// <summary>Marks a list of vertices that is fired, where a list of ints could be mistaken for a script.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class SetToFireAttribute : Attribute;

/// <summary>
/// Marks a last, optional string that scripts do not see. If the first argument is a list of records, it gets the names
/// of their fields with spaces between, so that a table without rows still has its heading.
/// </summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class ColumnsAttribute : Attribute;

/// <summary>A parameter, with its default as help shows it.</summary>
internal sealed record BuiltinParameter(string Name, ChipType Type, string? Default, ParameterInfo Declaration)
{
    /// <summary>The method of <see cref="Ops"/> that narrows an int for it, if one must.</summary>
    public string? Narrowing => System.Type.GetTypeCode(Declaration.ParameterType) switch
    {
        TypeCode.Int32 => nameof(Ops.ToInt32),
        TypeCode.Int64 => nameof(Ops.ToInt64),
        _ => null,
    };

    public bool IsSetToFire => Type is ListType && Declaration.IsDefined(typeof(SetToFireAttribute));
}

/// <summary>
/// One form of a function of the library. The checker, help, completion and the reference page all read this.
/// </summary>
internal sealed class Builtin(string topic, MethodInfo method)
{
    public string Name { get; } = Values.SnakeCase(method.Name);

    public string Topic => topic;

    public MethodInfo Method => method;

    public BuiltinAttribute Help => field ??= method.GetCustomAttribute<BuiltinAttribute>()!;

    public IReadOnlyList<BuiltinParameter> Parameters =>
        field ??= [.. method.GetParameters().Where(parameter => !IsColumns(parameter)).Select(Describe)];

    /// <summary>The name of the parameter with the <see cref="ColumnsAttribute"/>, if there is one.</summary>
    public string? Columns => Array.Find(method.GetParameters(), IsColumns)?.Name;

    public ChipType Result => field ??= LibraryTypes.Of(method.ReturnType);

    public bool NumbersVertices => Result is GraphType && Help.Numbered;

    /// <summary>Whether the result, or each of its items, lives on the graph of the first argument.</summary>
    public bool KeepsGraph => Result switch
    {
        GraphType => method.Name == nameof(DivisorFunctions.GraphOf),
        IntType or StringType or ListType { Element: IntType } => false,
        _ => !Result.Mentions(part => part is GraphType or TupleType or DictionaryType),
    };

    public IEnumerable<string> ParameterTexts =>
        Parameters.Select(p => $"{p.Name}: {p.Type}{(p.Default is null ? "" : $" = {p.Default}")}");

    public string Signature =>
        $"{Name}({string.Join(", ", ParameterTexts)}){(Result is NothingType ? "" : $" -> {Result}")}";

    private static bool IsColumns(ParameterInfo parameter) =>
        parameter.IsOptional && parameter.IsDefined(typeof(ColumnsAttribute));

    private static BuiltinParameter Describe(ParameterInfo parameter)
    {
        // Capitals such as G and D stay as they are.
        string name = char.IsLower(parameter.Name![0]) ? Values.SnakeCase(parameter.Name) : parameter.Name;
        var type = LibraryTypes.Of(parameter.ParameterType);
        return new BuiltinParameter(name, type, parameter.IsOptional ? DefaultOf(parameter, type) : null, parameter);
    }

    private static string DefaultOf(ParameterInfo parameter, ChipType type) => type switch
    {
        VertexType => "first vertex",
        FractionType => "0",
        ListType => "[]",
        DictionaryType => "[:]",
        _ => parameter.DefaultValue is { } value ? Values.FormatInside(value) : "automatic",
    };
}
