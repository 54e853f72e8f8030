using System.Text;
using System.Text.RegularExpressions;

namespace ChipScript.Tests;

/// <summary>
/// Writes random programs that are well typed and end soon. In a template, <c>$type</c> stands for an expression of
/// that type.
/// </summary>
internal sealed partial class ProgramGenerator(Random random)
{
    private static readonly Dictionary<string, Kind> Types = new()
    {
        ["int"] = new("int", ["0", "3", "(-2)", "99999999999999999999"],
        [
            "($int + $int)", "($int*$int)", "($int % 7)", "(-$int)", "($int // 2)", "len($ints)", "degree($divisor)",
            "$divisor[$vertex]", "$script[b]", "sum($ints)", "genus($graph)", "edges(G)[0].multiplicity",
            "max($int, $int)", "tally($ints + [1])[0].count", "$pair[0]", "$row.value", "len($map)", "len($string)",
            "floor($fraction)", "($fraction // 3)", "max($ints + [0], key: each => ($fraction, $string))",
            "count([$bool, $int < $int, $int > ($int)])",
        ]),
        ["fraction"] = new("fraction", ["0.5", "fraction(-7, 3)"],
        [
            "($fraction + $int)", "($int*$fraction)", "($fraction / 3)", "(-$fraction)", "($fraction % 2)",
            "($fraction^2)", "mean([$int, $fraction])", "get($map, $string, $int)", "$row.graph[1]",
            "(if $bool { $int } else { $fraction })", "min($fraction, $int)", "sum(values($map))",
        ]),
        ["bool"] = new("bool", ["true", "false"],
        [
            "($int < $int)", "($divisor ~ $divisor)", "($divisor >= 0)", "(not $bool)", "($bool and $bool)",
            "($vertex in $vertices)", "($ints == [])", "($string != $string)", "has_rank($divisor, 1)",
            "greedy($divisor).winnable", "($script <= $script)", "($pair <= $pair)", "($row == $row)", "($map != [:])",
            "($string in $map)", "($int > $fraction)", "($pair == ($fraction, $string))", "($fraction in $ints)",
            "(tally($ints) == [(value: $int, count: $int)])", "($divisor in unique([$divisor]))", "($string == \"\")",
            "($divisor not in [$divisor: 1])", "get([$divisor: true], $divisor, false)",
        ]),
        ["string"] = new("string", ["\"\"", "\"\\\"*/\\n\"", "r\"\\{\"", "pad(0, 300)"],
        [
            "($string + $string)", "str($divisor)", "join($ints, $string)", "\"{$int} and {$vertex}\"", "$pair[1]",
            "table($rows, \"latex\")", "table($map)", "decimal($fraction, 2)", "str(($row, $map))",
            "$string[0..$int % 2 - 1]",
        ]),
        ["vertex"] = new("vertex", ["G.a", "G[\"b\"]"], ["vertices($graph)[0]", "dhar(reduced($divisor), a).burnt[0]"]),
        ["graph"] = new("graph", ["G"],
        [
            "graph_of($divisor)", "graph { for end in $vertices { if $bool { continue } }; a -- b -- c -- a; a -- c }",
            "max([$graph, $graph], key: genus)", "undirected(graph { a -> b -> c -- a; a -> c : 2; b -> b })",
            "graph { a -- b -- c -- a length (if $bool { 1 } else { 1 }); a -- c }",
        ]),
        ["divisor"] = new("divisor", ["zero(G)", "(2*a - b on G)", "([1, 0, 2] on G)"],
        [
            "($divisor + $divisor)", "($divisor - 2*c)", "(($int % 5)*$divisor)", "(-$divisor)",
            "reduced($divisor, q: $vertex)", "fired($divisor, $vertices)", "fired($divisor, $script)",
            "({a: $int % 9} on $graph)", "($vertex - $vertex)", "({each: $int % 9 for each in unique($vertices)} on G)",
            "sum([2*each for each in vertices($graph)] + [$divisor])", "([a: $int % 9] on G)", "$row.graph[0]",
            "recurrent($divisor)",
        ]),
        ["script"] = new("script", ["reducing_script(zero(G))"], ["($script - 2*$script)", "greedy($divisor).script"]),
        ["ints"] = new("[int]", ["(1..3)", "[4]"],
        [
            "[$int, $int]", "($ints + [])", "chips($divisor)", "[each + $int for each in $ints if $bool]",
            "parallel [$int for each in 1..2]", "sorted($ints)", "($ints + [1, 2])[0..1]", "unique($ints, key: abs)",
            "[each + other for (each, other) in zip($ints, $ints)]", "[each.value for each in $rows]",
        ]),
        ["vertices"] = new("[vertex]", ["{a, c}", "vertices(G)"],
            ["support($divisor)", "{$vertex, b}", "($vertices + {a})", "{each for each in $vertices if $bool}"]),
        ["pair"] = new(
            "(int, string)",
            ["(1, \"\")"],
            ["($int, $string)", "enumerate([$string])[0]", "min([$pair, $pair])"]),
        ["row"] = new("(value: int, graph: (divisor, fraction))", ["(value: 0, graph: (zero(G), 0.5))"],
            ["(value: $int, graph: ($divisor, $fraction))", "max($rows + [$row], key: each => each.value)"]),
        ["rows"] = new("[(value: int, graph: (divisor, fraction))]", ["[(value: 1, graph: (zero(G), 1.0))]"],
        [
            "[$row, (value: $int, graph: ($divisor, $int))]", "sorted($rows)", "parallel [$row for (_, each) in $map]",
            "[each.value for each in tally($rows)]",
        ]),
        ["map"] = new("[string: fraction]", ["[\"k\": 1.5]"],
        [
            "[$string: $fraction]", "[str(each): $fraction for each in $ints]", "[\"\": $int, \"k\": $fraction]",
            "parallel [each: other + $int for (each, other) in $map if $bool]",
        ]),
    };

    // What can be done to a variable, which stands at the @, besides assigning it.
    private static readonly Dictionary<string, string[]> Changes = new()
    {
        ["int"] = ["@ //= 2", "(@, @) = ($int, $int)"],
        ["fraction"] = ["@ = $int", "@ /= 2"],
        ["string"] = ["@ += $string", "@ = \"{@}{$int}\"", "@ = @[0..len(@) - 1]"],
        ["divisor"] =
            ["fire $vertex in @", "borrow a, b in @", "fire $script in @", "@[$vertex] += $int % 9", "@ += $vertex"],
        ["script"] = ["@[a] = $int % 9"],
        ["ints"] = ["@ += [$int]; @[0] = $int"],
        ["pair"] = ["@[1] += $string", "@ = ($int, @[1] + $string)", "(@[0], @[1]) = $pair"],
        ["row"] = ["@.graph[0][b] -= 1", "@.value = $int"],
        ["rows"] = ["@ += [$row]; @[0].graph[1] *= $int", "@ += [$row]; @[0].graph[0] += $vertex"],
        ["map"] = ["@[$string] = $int", "@[\"k\"] = 1; @[\"k\"] += $fraction"],
    };

    private static readonly string[] Stems =
        ["x", "σ", "class", "Ops", "list", "item", "D'", "_", "int", "Seq", "value", "await"];

    private readonly List<(string Name, string Type, bool Assignable)> variables = [];
    private readonly List<(string Call, string Type)> functions = [];
    private readonly StringBuilder text = new("graph G { a -- b -- c -- a; a -- c }\n");
    private int names;

    public string Program()
    {
        for (int i = 0; i < 12; i++)
        {
            if (random.Next(4) == 0)
                Function();
            else
                Statement(2, inLoop: false);
        }

        return text.ToString();
    }

    [GeneratedRegex(@"\$([a-z]+)")]
    private static partial Regex Hole();

    private T Pick<T>(IEnumerable<T> choices) => choices.ElementAt(random.Next(choices.Count()));

    private string NewName() => Stems[names % Stems.Length] + new string('\'', names++ / Stems.Length * 2);

    private string Fill(string template, int depth = 3) =>
        Hole().Replace(template, match => Expression(match.Groups[1].Value, depth));

    private string Expression(string type, int depth)
    {
        var (_, leaves, templates) = Types[type];
        if (depth == 0 || random.Next(4) == 0)
            return Pick(
                leaves.Concat(variables.Where(variable => variable.Type == type).Select(variable => variable.Name)));
        return Fill(Pick([.. templates, $"(if $bool {{ ${type} }} else {{ ${type} }})",
            .. functions.Where(function => function.Type == type).Select(function => function.Call)]), depth - 1);
    }

    private void Function()
    {
        var (name, parameter, given, result) = (NewName(), NewName(), Pick(Types.Keys), Pick(Types.Keys));
        var outer = variables.ToList();
        variables.Clear();
        variables.AddRange(
            [.. outer.Select(variable => variable with { Assignable = false }), (parameter, given, true)]);
        text.Append(
            $"fn f{name}({parameter}: {Types[given].Name}, spare: int = 1)"
            + (random.Next(2) == 0 ? $" -> {Types[result].Name} {{\n" : " {\n"));
        Statement(1, inLoop: false);
        text.Append(Fill($"return ${result}\n}}\n"));
        variables.Clear();
        variables.AddRange(outer);
        functions.Add(($"f{name}(${given})", result));
    }

    private void Statement(int depth, bool inLoop)
    {
        var changeable = variables.Where(variable => variable.Assignable).Select(variable => variable.Type).ToList();
        string type = Pick(changeable.Count > 0 && random.Next(2) == 0 ? changeable : [.. Types.Keys]);
        string name = NewName();
        var assignable = variables.Where(variable => variable.Assignable && variable.Type == type)
            .Select(variable => variable.Name)
            .ToList();
        switch (random.Next(depth > 0 ? 10 : 7))
        {
            case 0 or 1:
                text.Append(Fill($"let {name} = ${type}\n"));
                variables.Add((name, type, true));
                break;
            case 2 or 3 when assignable.Count > 0:
                string change = Pick([.. Changes.GetValueOrDefault(type, []), $"@ = ${type}"]);
                text.Append(Fill(change.Replace("@", Pick(assignable)) + "\n"));
                break;
            case 5 when name != "_" && NewName() is not "_" and var other:
                text.Append(Fill($"let ({name}, (_, {other})) = (${type}, $pair)\n"));
                variables.AddRange((name, type, true), (other, "string", true));
                break;
            case 4:
                text.Append(
                    Fill(
                        inLoop
                            ? $"if $bool {{ {Pick(["break", "continue"])} }}\n"
                            : "assert $bool or true, $string\n"));
                break;
            case 9:
                Block(Fill("if $bool"), depth, inLoop);
                break;
            case 7 or 8:
                string header = Fill($"for {name} in [${type}]");
                variables.Add((name, type, true));
                Block(header, depth, inLoop: true);
                variables.RemoveAt(variables.Count - 1);
                break;
            default:
                text.Append(Fill($"{Pick(["", "print $int, "])}${type}\n"));
                break;
        }
    }

    private void Block(string header, int depth, bool inLoop)
    {
        int known = variables.Count;
        text.Append(header + " {\n");
        for (int i = random.Next(3); i >= 0; i--)
            Statement(depth - 1, inLoop);
        text.Append("}\n");
        variables.RemoveRange(known, variables.Count - known);
    }

    private sealed record Kind(string Name, string[] Leaves, string[] Templates);
}
