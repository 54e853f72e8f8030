using System.Text.RegularExpressions;

namespace ChipScript.Language.Syntax;

/// <summary>Python's formats in an interpolation, such as <c>{x:.2f}</c>, and our functions for them.</summary>
internal static partial class FormatSpecs
{
    public const string Message = "an interpolation takes no format";
    public const string Advice = "`decimal(x, 2)` gives digits after the point, and `pad(x, 8)` fills a width";

    /// <summary>The format after the colon at an offset, if a closing brace follows it.</summary>
    public static string? After(string source, int colon) =>
        Spec().Match(source, colon + 1) is { Success: true } spec ? spec.Value : null;

    public static string Help(string value, string spec) => Translated(value, spec.Trim()) switch
    {
        null => Advice,
        var hole when spec.Trim().IndexOf('.') > 0 => $"write `{hole}`; `table` lines up columns",
        var hole => $"write `{hole}`",
    };

    /// <summary>A string with each format that we have a function for replaced.</summary>
    public static string Mended(string text) => Interpolation().Replace(
        text,
        hole => Translated(hole.Groups["value"].Value, hole.Groups["spec"].Value) ?? hole.Value);

    private static string? Translated(string value, string spec)
    {
        if (Known().Match(spec) is not { Success: true, Groups: var parts } || value == "")
            return null;
        string digits = parts["digits"].Success ? parts["digits"].Value : "6";
        string width = parts["width"].Value;
        return parts["kind"].Value switch
        {
            "f" => $"{{decimal({value}, {digits})}}",
            "%" => $"{{decimal(100*({value}), {digits})}}%",
            _ when parts["digits"].Success => null,
            _ when width == "" => $"{{{value}}}",
            _ => spec[0] == '<' ? $"{{pad(str({value}), {width})}}" : $"{{pad({value}, {width})}}",
        };
    }

    [GeneratedRegex(@"\G( (?=\.))?[-+<>^=,_.%0-9]*[bdefgsx]?(?=\})")]
    private static partial Regex Spec();

    [GeneratedRegex(@"^[<>]?(?<width>[1-9][0-9]*)?(\.(?<digits>[0-9]+))?(?<kind>[dfs%])?$")]
    private static partial Regex Known();

    [GeneratedRegex(@"\{(?<value>[^{}]+):(?<spec>[^{}:\s]+)\}")]
    private static partial Regex Interpolation();
}
