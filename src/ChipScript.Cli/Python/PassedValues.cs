using System.Numerics;
using System.Runtime.CompilerServices;
using ChipScript.Language.Binding;
using ChipScript.Language.Runtime;

namespace ChipScript.Cli.Python;

/// <summary>A tuple from Python, before the types of its items are known.</summary>
internal sealed class PassedTuple(object[] items) : ITuple
{
    public int Length => items.Length;

    public object this[int index] => items[index];
}

/// <summary>A named tuple from Python, likewise.</summary>
internal sealed record PassedRecord(IEnumerable<(string Name, object Value)> Fields) : IRecord;

/// <summary>Finds the type of a value that Python passes where any will do.</summary>
internal static class PassedValues
{
    private static readonly Dictionary<Type, ChipType> Simple = new()
    {
        [typeof(BigInteger)] = ChipType.Int,
        [typeof(Fraction)] = ChipType.Fraction,
        [typeof(bool)] = ChipType.Bool,
        [typeof(string)] = ChipType.String,
        [typeof(Vertex)] = ChipType.Vertex,
        [typeof(Graph)] = ChipType.Graph,
        [typeof(Divisor)] = ChipType.Divisor,
        [typeof(FiringScript)] = ChipType.Script,
        [typeof(Orientation)] = ChipType.Orientation,
    };

    public static ChipType TypeOf(object value) => value switch
    {
        ISeq list => new ListType(Common(list)),
        IMap map => new DictionaryType(Common(map.Keys), Common(map.Values)),
        ITuple => new TupleType([.. Values.PartsOf(value).Select(TypeOf)]),
        PassedRecord record => new RecordType(
            [.. record.Fields.Select(part => part.Name)], [.. record.Fields.Select(part => TypeOf(part.Value))]),
        _ => Simple.GetValueOrDefault(value.GetType()) ?? Language.Library.LibraryTypes.Of(value.GetType()),
    };

    /// <summary>The value as a script would hold it. Records and empty lists are converted when read.</summary>
    public static object As(ChipType type, object value) =>
        ClassOf(type) is { } held ? Retyping.To(held, value) : value;

    private static Type? ClassOf(ChipType type)
    {
        var parts = type.Parts.Select(ClassOf).OfType<Type>().ToArray();
        return type.Actual switch
        {
            _ when parts.Length < type.Parts.Count => null,
            ListType => typeof(Seq<>).MakeGenericType(parts),
            DictionaryType => typeof(Map<,>).MakeGenericType(parts),
            TupleType => Type.GetType($"System.ValueTuple`{parts.Length}") is { } tuple && parts.Length < 8
                ? tuple.MakeGenericType(parts)
                : null,
            var simple => Simple.FirstOrDefault(known => known.Value == simple).Key,
        };
    }

    private static ChipType Common(ISeq items) => items.Cast<object>().Select(TypeOf).Aggregate(
        (ChipType)new Hole(),
        (known, next) => Conversions.Common(known, next) ?? throw new ScriptError(
            "the items of a list or dictionary must be of one type, "
            + $"but here are {known.Described} and {next.Described}"));
}
