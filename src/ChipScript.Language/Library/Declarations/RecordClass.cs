using System.Collections.Concurrent;
using ChipScript.Language.Binding;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

/// <summary>A C# class that holds records of the library. Its public properties are the fields.</summary>
internal sealed class RecordClass
{
    private static readonly ConcurrentDictionary<Type, RecordClass> Known = [];

    // Any other record is known by its fields, which tell a user more.
    private static readonly string[] Named = ["edge", "greedy", "dhar", "bounds", "tally"];

    private readonly Type definition;
    private readonly Type[] fieldTypes;

    private RecordClass(Type definition)
    {
        var fields = Values.FieldsOf(definition);
        this.definition = definition;
        fieldTypes = Array.ConvertAll(fields, member => member.Property.PropertyType);
        FieldNames = Array.ConvertAll(fields, member => member.Name);
        Properties = Array.ConvertAll(fields, member => member.Property.Name);
        Name = Array.Find(Named, name => ClassName.Equals(name + "Record", StringComparison.OrdinalIgnoreCase));
        IsOpaque = definition.GetConstructor(fieldTypes) is null;
    }

    /// <summary>Those that some function gives.</summary>
    public static IReadOnlyList<RecordClass> All => field ??=
        [.. Catalog.All.SelectMany(form => Within(form.Method.ReturnType)).Distinct()];

    public string? Name { get; }

    /// <summary>Whether it cannot be made from its fields.</summary>
    public bool IsOpaque { get; }

    public IReadOnlyList<string> FieldNames { get; }

    public IReadOnlyList<string> Properties { get; }

    private string ClassName => definition.Name.Split('`')[0];

    public static RecordClass Of(Type type) =>
        Known.GetOrAdd(type.IsGenericType ? type.GetGenericTypeDefinition() : type, found => new RecordClass(found));

    /// <summary>The class for a record that a script makes, if the library has one.</summary>
    public static RecordClass? For(RecordType type) =>
        All.FirstOrDefault(known => !known.IsOpaque && known.Holds(type));

    public bool Holds(RecordType type) => FieldNames.SequenceEqual(type.Names) && fieldTypes
        .Zip(type.Parts)
        .All(pair => pair.First.IsGenericParameter || LibraryTypes.Of(pair.First).CSharp == pair.Second.CSharp);

    public RecordType TypeOf(Type type)
    {
        var fields = Array.ConvertAll(Values.FieldsOf(type), member => LibraryTypes.Of(member.Property.PropertyType));
        return new RecordType(FieldNames, fields) { Origin = this };
    }

    /// <summary>The class for fields of these types. Each of its type parameters is the type of one field.</summary>
    public string CSharpFor(IReadOnlyList<ChipType> fields)
    {
        var arguments = definition.GetGenericArguments().Select(open => fields[Array.IndexOf(fieldTypes, open)].CSharp);
        return definition.IsGenericType ? $"{ClassName}<{string.Join(", ", arguments)}>" : ClassName;
    }

    private static IEnumerable<RecordClass> Within(Type type) => type.IsAssignableTo(typeof(IRecord))
        ? Of(type).fieldTypes.SelectMany(Within).Append(Of(type))
        : type.GenericTypeArguments.SelectMany(Within);
}
