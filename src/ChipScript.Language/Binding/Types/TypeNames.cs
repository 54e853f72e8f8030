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
        _ => Find(((NamedTypeSyntax)syntax).Name),
    };

    private static string HelpFor(string name) => name switch
    {
        "str" => "write `string`",
        "list" or "List" => "a list of ints is `[int]`",
        _ => Spelling.Suggest(name, Named.Select(type => type.ToString()))
            ?? "the types are int, bool, string, vertex, graph, divisor, script, orientation and lists such as [int]",
    };

    private ChipType Find(Word name)
    {
        if (Named.FirstOrDefault(type => type.ToString() == name.Text) is { } found)
            return found;
        diagnostics.Error(name.Location, $"there is no type `{name.Text}`", HelpFor(name.Text));
        return ChipType.Error;
    }
}
