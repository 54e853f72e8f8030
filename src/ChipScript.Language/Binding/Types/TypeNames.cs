using ChipScript.Language.Diagnostics;
using ChipScript.Language.Library;
using ChipScript.Language.Runtime;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>Reads the types that a script spells out.</summary>
internal sealed class TypeNames(DiagnosticBag diagnostics)
{
    private static readonly Type[] Records =
        [typeof(EdgeRecord), typeof(GreedyRecord), typeof(DharRecord), typeof(BoundsRecord)];

    private static IEnumerable<ChipType> Named => ChipType.Simple.Concat(Records.Select(LibraryTypes.Of));

    public ChipType Bind(TypeSyntax syntax) => syntax switch
    {
        ListTypeSyntax list => new ListType(Bind(list.Element)),
        DictionaryTypeSyntax map => new DictionaryType(Bind(map.Key), Bind(map.Value)),
        TupleTypeSyntax { Names: { } names } record => new RecordType(names, [.. record.Items.Select(Bind)]),
        TupleTypeSyntax tuple => new TupleType([.. tuple.Items.Select(Bind)]),
        _ => Find(((NamedTypeSyntax)syntax).Name),
    };

    private static string HelpFor(string name) => name switch
    {
        "str" => "write `string`",
        "list" or "List" => "a list of ints is `[int]`",
        "dict" or "Dict" or "dictionary" or "map" => "a dictionary from strings to ints is `[string: int]`",
        "tuple" or "Tuple" or "pair" => "a pair of ints is `(int, int)`",
        "record" => "a record's type lists its fields: `(n: int, name: string)`",
        "tally" => "a row of a tally of ints is `(value: int, count: int)`",
        "float" or "double" or "real" or "rational" or "decimal" => "write `fraction`, which is exact",
        _ => Spelling.Suggest(name, Named.Select(type => type.ToString()))
            ?? $"the types are {string.Join(", ", ChipType.Simple.AsEnumerable())}, "
            + "and those made of them, such as [int], (int, graph) and [string: int]",
    };

    private ChipType Find(Word name)
    {
        if (Named.FirstOrDefault(type => type.ToString() == name.Text) is { } found)
            return found;
        diagnostics.Error(name.Location, $"there is no type `{name.Text}`", HelpFor(name.Text));
        return ChipType.Error;
    }
}
