using System.Runtime.CompilerServices;

namespace ChipScript.Language.Runtime;

/// <summary>A parameter of the library that takes a value of one type or of another.</summary>
internal sealed record Either<TFirst, TSecond>(object Value);

/// <summary>
/// Rebuilds a value as one of a wider type, or of the type that its empty lists have since been given.
/// </summary>
internal static class Retyping
{
    /// <summary>A ValueTuple holds this many items, and then a tuple of the rest.</summary>
    public const int DirectItems = 7;

    public static object To(Type type, object value)
    {
        if (type.IsInstanceOfType(value))
            return value;
        var arguments = type.GenericTypeArguments;
        return value switch
        {
            _ when type.Name == typeof(Either<,>).Name => Activator.CreateInstance(type, value)!,
            BigInteger number when type == typeof(Fraction) => new Fraction(number),
            BigInteger or string => new Vertex(Values.Format(value)),
            ISeq list => List(type, list.Cast<object>(), list.KnownCount),
            IMap map => Activator.CreateInstance(
                type,
                List(typeof(Seq<>).MakeGenericType(arguments[0]), map.Keys.Cast<object>()),
                List(typeof(Seq<>).MakeGenericType(arguments[1]), map.Values.Cast<object>()))!,
            IRecord record =>
                Record(type, string.Join(' ', record.Fields.Select(part => part.Name)), [.. Values.PartsOf(record)]),
            _ => Tuple(type, [.. Values.PartsOf(value)]),
        };
    }

    public static object List(Type type, IEnumerable<object> items, long? count = null)
    {
        Seq.CheckLength(count ?? 0);
        var element = type.GenericTypeArguments[0];
        var all = items.ToSeq();
        var typed = Array.CreateInstance(element, all.Count);
        for (int i = 0; i < typed.Length; i++)
            typed.SetValue(To(element, all[i]), i);
        return Activator.CreateInstance(typeof(StoredSeq<>).MakeGenericType(element), [typed])!;
    }

    public static object Tuple(Type type, object[] items)
    {
        var parts = type.GenericTypeArguments
            .Select((part, i) => i < DirectItems ? To(part, items[i]) : Tuple(part, items[DirectItems..]));
        return Activator.CreateInstance(type, [.. parts])!;
    }

    public static object Record(Type type, string names, object[] fields) => IsLibraryRecord(type)
        ? Activator.CreateInstance(type, [.. ItemTypes(type).Zip(fields, To)])!
        : Activator.CreateInstance(type, names, Tuple(type.GenericTypeArguments[0], fields))!;

    /// <summary>The types of the items of a tuple, or of the fields of a record.</summary>
    public static IEnumerable<Type> ItemTypes(Type type)
    {
        var arguments = type.GenericTypeArguments;
        if (type.IsAssignableTo(typeof(ITuple)))
            return arguments.Length > DirectItems ? arguments[..^1].Concat(ItemTypes(arguments[^1])) : arguments;
        return IsLibraryRecord(type)
            ? Values.FieldsOf(type).Select(member => member.Property.PropertyType)
            : ItemTypes(arguments[0]);
    }

    private static bool IsLibraryRecord(Type type) => type.Name != typeof(Record<>).Name;
}
