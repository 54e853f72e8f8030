using System.Collections.Concurrent;
using System.Numerics;
using System.Reflection;
using ChipScript.Language.Binding;
using ChipScript.Language.Library;
using ChipScript.Language.Runtime;

namespace ChipScript.Cli.Python;

/// <summary>The part of the library that Python gets, and how it is called without a compiled script.</summary>
internal static class ExportedFunctions
{
    // Python has these of its own.
    private static readonly string[] GeneralTopics = ["Lists", "Choices", "Dictionaries", "Numbers", "Text"];

    private static readonly ConcurrentDictionary<string, Builtin?> BySignature = [];

    public static IEnumerable<Builtin> All => Catalog.All.Where(form => !GeneralTopics.Contains(form.Topic));

    /// <summary>Python names a form by its whole signature, so another version cannot mistake it.</summary>
    public static Builtin WithSignature(string signature) =>
        BySignature.GetOrAdd(
            signature, _ => Catalog.Named(signature.Split('(')[0]).FirstOrDefault(form => form.Signature == signature))
        ?? throw new ScriptError(
            $"the program chip has no function {signature}",
            "install the same version of the program and of the package");

    /// <summary>Whether its result may be too long to hold, and so is sent in parts.</summary>
    public static bool MayBeEndless(Builtin form) => form.Method.ReturnType == typeof(Seq<Graph>);

    /// <summary>A null stands for an argument that was left out.</summary>
    public static object? Invoke(Builtin form, object?[] given)
    {
        var method = form.Method;
        var anyType = method.IsGenericMethod ? PassedValues.TypeOf(given[0]!) : null;
        if (anyType is not null)
        {
            if (form.Name == "plot" && PlotCheck.Problem(anyType, null, null) is var (problem, help))
                throw new ScriptError(problem, help);
            given[0] = PassedValues.As(anyType, given[0]!);
            method = method.MakeGenericMethod(typeof(object));
        }

        var arguments = method.GetParameters().Select((parameter, i) => given.ElementAtOrDefault(i) switch
        {
            { } value => Converted(value, parameter, form.Parameters[i]),
            _ when parameter.Name == form.Columns && anyType is ListType { Element: RecordType row } =>
                string.Join(' ', row.Names),
            _ => parameter.DefaultValue,
        });
        return method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [.. arguments], null);
    }

    private static object Converted(object value, ParameterInfo parameter, BuiltinParameter described)
    {
        var type = parameter.ParameterType;
        if (type == typeof(int))
            return Ops.ToInt32((BigInteger)value);
        if (type == typeof(long))
            return Ops.ToInt64((BigInteger)value);
        if (described.Type is EitherType)
        {
            int side = Conversions.Exists(PassedValues.TypeOf(value), described.Type.Parts[0]) ? 0 : 1;
            value = Retyping.To(type.GenericTypeArguments[side], value);
        }

        value = Retyping.To(type, value);
        return described.IsSetToFire
            ? Ops.ToMove((Seq<Vertex>)value, 0, "to give each vertex a count, pass a `Script`")
            : value;
    }
}
