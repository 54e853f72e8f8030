using System.Runtime.CompilerServices;
using ChipScript.Language.Binding;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

/// <summary>The type of the language that a C# type in a signature of the library stands for.</summary>
internal static class LibraryTypes
{
    public static ChipType Of(Type type)
    {
        if (type.IsGenericParameter)
            return new TypeParameter(type.Name.Length > 1 ? type.Name[1..2] : type.Name);
        if (type.IsAssignableTo(typeof(IRecord)))
            return RecordClass.Of(type).TypeOf(type);
        if (!type.IsGenericType)
            return Simple(type);
        if (type.IsAssignableTo(typeof(ITuple)))
            return new TupleType([.. Retyping.ItemTypes(type).Select(Of)]);

        var parts = Array.ConvertAll(type.GenericTypeArguments, Of);
        return type.Name.Split('`')[0] switch
        {
            nameof(Seq<>) => new ListType(parts[0]),
            nameof(Map<,>) => new DictionaryType(parts[0], parts[1]),
            nameof(Func<,>) => new FunctionType(parts[0], parts[1]),
            nameof(Either<,>) => new EitherType(parts[0], parts[1]),
            _ => throw Unknown(type),
        };
    }

    private static ChipType Simple(Type type)
    {
        if (type == typeof(void))
            return ChipType.Nothing;
        if (type == typeof(long) || type == typeof(int))
            return ChipType.Int;
        string name = type == typeof(bool) ? "bool" : type.Name;
        return Array.Find(ChipType.Simple, simple => simple.CSharp.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw Unknown(type);
    }

    private static NotSupportedException Unknown(Type type) => new($"scripts have no type for {type}");
}
