using ChipScript.Language.Diagnostics;
using ChipScript.Language.Library;
using ChipScript.Language.Syntax;

namespace ChipScript.Language.Binding;

/// <summary>The argument of a call for each parameter, or what is wrong with their number or labels.</summary>
internal sealed record ArgumentMatch(Expr?[] Arguments, (Location Place, string Message)? Problem)
{
    public static ArgumentMatch Of(CallExpr call, Builtin form) =>
        Of(call, [.. form.Parameters.Select(p => new Wanted(p.Name, p.Default is not null))]);

    public static ArgumentMatch Of(CallExpr call, Function function) =>
        Of(call, [.. function.Parameters.Select(p => new Wanted(p.Variable.Name, p.DefaultText is not null))]);

    private static ArgumentMatch Of(CallExpr call, Wanted[] parameters)
    {
        var matched = new Expr?[parameters.Length];
        string name = call.Function.Text;
        bool labelled = false;
        foreach (var (position, (label, value)) in call.Arguments.Index())
        {
            int index = label is { } word ? Array.FindIndex(parameters, p => p.Name == word.Text) : position;
            var place = label?.Location ?? value.Location;
            if (index < 0)
                return Failed(place, $"`{name}` has no parameter `{label!.Value.Text}`");
            if (label is null && labelled)
                return Failed(place, "an argument without a name cannot follow one with a name");
            if (index >= parameters.Length)
                return Failed(place, $"`{name}` takes {Counted(parameters)}, but is given {call.Arguments.Count}");
            if (matched[index] is not null)
                return Failed(place, $"the argument `{parameters[index].Name}` is given twice");
            matched[index] = value;
            labelled = label is not null;
        }

        foreach (var (i, parameter) in parameters.Index())
        {
            if (matched[i] is null && !parameter.IsOptional)
                return Failed(call.Location, $"`{name}` needs its argument `{parameter.Name}`");
        }

        return new ArgumentMatch(matched, null);

        ArgumentMatch Failed(Location place, string message) => new(matched, (place, message));
    }

    private static string Counted(Wanted[] parameters)
    {
        string bound = parameters.Any(p => p.IsOptional) ? "at most " : "";
        return parameters.Length switch
        {
            0 => "no arguments",
            1 => $"{bound}1 argument",
            var n => $"{bound}{n} arguments",
        };
    }

    private sealed record Wanted(string Name, bool IsOptional);
}
