using System.Collections.Concurrent;
using ChipScript.Language.Binding;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

/// <summary>The type of the language that a C# type in a signature of the library stands for.</summary>
internal static class LibraryTypes
{
    public static ChipType Of(Type type)
    {
        if (type.IsGenericParameter)
            return new TypeParameter(type.Name);
        if (type.IsAssignableTo(typeof(IRecord)))
            return RecordClass.Of(type).TypeOf(type);
        if (!type.IsGenericType)
            return Simple(type);
        var parts = Array.ConvertAll(type.GenericTypeArguments, Of);
        return new ListType(parts[0]);
    }

    private static ChipType Simple(Type type)
    {
        if (type == typeof(void))
            return ChipType.Nothing;
        if (type == typeof(long) || type == typeof(int))
            return ChipType.Int;
        if (type == typeof(bool))
            return ChipType.Bool;
        return Array.Find(
            ChipType.Simple,
            simple => simple.CSharp.Equals(type.Name, StringComparison.OrdinalIgnoreCase))
            ?? throw new NotSupportedException($"scripts have no type for {type}");
    }
}

/// <summary>A C# class that holds records of the library. Its public properties are the fields.</summary>
internal sealed class RecordClass
{
    private static readonly ConcurrentDictionary<Type, RecordClass> Known = [];

    private readonly Type definition;
    private readonly Type[] fieldTypes;

    private RecordClass(Type definition)
    {
        var fields = Values.FieldsOf(definition);
        this.definition = definition;
        fieldTypes = Array.ConvertAll(fields, member => member.Property.PropertyType);
        FieldNames = Array.ConvertAll(fields, member => member.Name);
        Properties = Array.ConvertAll(fields, member => member.Property.Name);
    }

    /// <summary>What scripts call it.</summary>
    public string Name => Values.SnakeCase(ClassName[..^"Record".Length]);

    public IReadOnlyList<string> FieldNames { get; }

    public IReadOnlyList<string> Properties { get; }

    private string ClassName => definition.Name.Split('`')[0];

    public static RecordClass Of(Type type) =>
        Known.GetOrAdd(type.IsGenericType ? type.GetGenericTypeDefinition() : type, found => new RecordClass(found));

    public RecordType TypeOf(Type type) =>
        new(this, Array.ConvertAll(Values.FieldsOf(type), member => LibraryTypes.Of(member.Property.PropertyType)));

    /// <summary>The class for fields of these types. Each of its type parameters is the type of some field.</summary>
    public string CSharpFor(IReadOnlyList<ChipType> fields)
    {
        var arguments = definition.GetGenericArguments().Select(open => fields[Array.IndexOf(fieldTypes, open)].CSharp);
        return definition.IsGenericType ? $"{ClassName}<{string.Join(", ", arguments)}>" : ClassName;
    }
}
