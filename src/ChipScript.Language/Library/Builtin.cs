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
/// A parameter; the conversion is the method of <see cref="Ops"/> that narrows an int for it, if one must.
/// </summary>
internal sealed record BuiltinParameter(
    string Name,
    ChipType Type,
    string? Default,
    string Conversion,
    bool IsSetToFire);

/// <summary>
/// One form of a function of the library. The checker, help, completion and the reference page all read this.
/// </summary>
internal sealed class Builtin(string topic, MethodInfo method)
{
    public string Name { get; } = Values.SnakeCase(method.Name);

    public string Topic => topic;

    public MethodInfo Method => method;

    public BuiltinAttribute Help => field ??= method.GetCustomAttribute<BuiltinAttribute>()!;

    public IReadOnlyList<BuiltinParameter> Parameters => field ??= Array.ConvertAll(method.GetParameters(), Describe);

    public ChipType Result => field ??= LibraryTypes.Of(method.ReturnType);

    public bool NumbersVertices => Result is GraphType && Help.Numbered;

    /// <summary>Whether the result, or each of its items, lives on the graph of the first argument.</summary>
    public bool KeepsGraph => Result switch
    {
        GraphType => method.Name == nameof(DivisorFunctions.GraphOf),
        IntType or StringType or ListType { Element: IntType } => false,
        _ => true,
    };

    public IEnumerable<string> ParameterTexts =>
        Parameters.Select(p => $"{p.Name}: {p.Type}{(p.Default is null ? "" : $" = {p.Default}")}");

    public string Signature =>
        $"{Name}({string.Join(", ", ParameterTexts)}){(Result is NothingType ? "" : $" -> {Result}")}";

    private static BuiltinParameter Describe(ParameterInfo parameter)
    {
        var type = parameter.ParameterType;
        string conversion = type == typeof(int) ? nameof(Ops.ToInt32) : type == typeof(long) ? nameof(Ops.ToInt64) : "";
        bool isSetToFire = type.IsGenericType && parameter.IsDefined(typeof(SetToFireAttribute));
        return new BuiltinParameter(
            parameter.Name!,
            LibraryTypes.Of(type),
            DefaultOf(parameter),
            conversion,
            isSetToFire);
    }

    private static string? DefaultOf(ParameterInfo parameter)
    {
        if (!parameter.IsOptional)
            return null;
        return parameter.ParameterType == typeof(Vertex)
            ? "first vertex"
            : Values.FormatInside(parameter.DefaultValue!);
    }
}
