using System.Text;
using ChipScript.Language.Binding;

namespace ChipScript.Language.Diagnostics;

/// <summary>What to say of parameters without types.</summary>
internal static class ParameterHints
{
    public const string Message = "a parameter needs its type";

    /// <summary>The type that a name has by custom, if it has one.</summary>
    public static ChipType? Customary(string name) => name.TrimEnd("0123456789_'".ToCharArray()) switch
    {
        "G" or "H" => ChipType.Graph,
        "D" or "E" or "F" or "K" => ChipType.Divisor,
        "O" => ChipType.Orientation,
        "σ" or "sigma" => ChipType.Script,
        "u" or "v" or "w" or "q" or "sink" => ChipType.Vertex,
        "S" => new ListType(ChipType.Vertex),
        "name" or "text" or "path" or "file" => ChipType.String,
        "xs" or "ys" => new ListType(ChipType.Int),
        "Gs" or "graphs" => new ListType(ChipType.Graph),
        "Ds" or "divisors" => new ListType(ChipType.Divisor),
        _ => null,
    };

    /// <summary>A function's header through its parameters, with a type after each of some names.</summary>
    public static string Help(Location header, IEnumerable<(Location Name, ChipType Type)> types)
    {
        var text = new StringBuilder(header.Text);
        foreach (var (name, type) in types.Reverse())
            text.Insert(name.End - header.Start, $": {type}");
        var lines = text.ToString().Split('\n', StringSplitOptions.TrimEntries);
        return $"write `{string.Join(' ', lines)}`";
    }
}
