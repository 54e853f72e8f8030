using ChipScript.Language.Binding;
using ChipScript.Language.Library;

namespace ChipScript.Language.Diagnostics;

/// <summary>The ChipScript for what people are used to typing in Python, Sage, Mathematica and chipfiring.</summary>
internal static partial class Habits
{
    public const string ForSlashes = "`//` divides; a comment starts with `#`";

    /// <summary>The correction for a word that starts a statement elsewhere.</summary>
    public static string? ForStatement(string word) => word switch
    {
        "def" or "function" or "func" or "lambda" =>
            "define a function with `fn`, as in `fn square(n: int) -> int { return n^2 }`",
        "elif" or "elseif" or "elsif" => "write `else if`",
        "import" or "from" or "include" or "require" =>
            "the library needs no import; to run another script, write `use \"file.chip\"`",
        "var" or "const" or "val" or "int" or "bool" or "string" => "declare a variable with `let`, as in `let n = 3`",
        "foreach" => "write `for x in xs { … }`",
        _ => null,
    };

    public static string? ForValue(string name) => name switch
    {
        "True" or "TRUE" => "write `true`",
        "False" or "FALSE" => "write `false`",
        "None" or "null" or "nil" => "every variable has a value; an empty list `[]` often serves for none",
        "pass" => "an empty block `{}` does nothing",
        "exit" or "quit" => "in the REPL, type `:quit` or press Ctrl+D",
        "help" => "in the REPL, type `:help`",
        "_" => "in the REPL, `_` is the last value shown",
        "graphs" => "families of graphs are functions, such as `petersen()` and `cycle(5)`",
        _ => null,
    };

    /// <summary>
    /// The correction for a name that is neither a variable nor a vertex, where a divisor is expected.
    /// </summary>
    public static string? ForDivisor(string name, string graph) =>
        name is "K" or "KG" or "K_G" ? $"for the canonical divisor, write `canonical({graph})`" : null;

    /// <summary>The correction for a call of one of our functions that means something else elsewhere.</summary>
    /// <param name="name">The function.</param>
    /// <param name="firstType">The type of its first argument.</param>
    /// <param name="arguments">The text of its arguments.</param>
    public static string? ForMisuse(string name, ChipType firstType, string[] arguments) =>
        (name, firstType, arguments) switch
        {
            ("degree", GraphType, [var graph, var vertex]) =>
                $"for the edges at a vertex, write `valence({graph}, {vertex})`",
            ("degree", GraphType, [var graph]) =>
                $"for the valences, write `[valence({graph}, v) for v in vertices({graph})]`",
            ("degree", DivisorType, [var divisor, var vertex]) =>
                $"for the chips on a vertex, write `{divisor}[{vertex}]`",
            ("sorted", _, [.. var others, var last]) when last.StartsWith("reverse:", StringComparison.Ordinal) =>
                $"write `reversed(sorted({string.Join(", ", others)}))`",
            ("int", FractionType, [var number]) => $"write `floor({number})` or `ceil({number})`",
            ("int", BoolType, [var truth]) => $"write `if {truth} {{ 1 }} else {{ 0 }}`",
            ("sum", ListType { Element: BoolType }, [var list]) => $"for how many are true, write `count({list})`",
            ("mean", ListType { Element: BoolType }, [var list]) =>
                $"for the share that is true, write `fraction(count({list}), len({list}))`",
            ("product", ListType, [var xs, var ys]) => $"for the pairs, write `[(x, y) for x in {xs} for y in {ys}]`",
            ("count", ListType { Element: not (BoolType or Hole) }, [var list, var item]) =>
                $"write `count([x == {item} for x in {list}])`",
            ("order" or "len", GraphType, [_]) => ForCall("num_vertices", arguments),
            ("plot", ListType { Element: NumberType }, [var xs, var ys, ..]) when !ys.Contains(':') =>
                $"it takes pairs: write `plot(zip({xs}, {ys}))`",
            ("graphs", IntType, [var n]) =>
                $"`graphs` reads a file; to enumerate graphs, write `connected_graphs({n})`",
            _ => null,
        };

    /// <summary>The correction for a call of one of our functions, if its second argument is a fraction.</summary>
    public static string? ForFraction(string name, string[] arguments) => name switch
    {
        "random_graph" => $"it takes a number of edges; for a probability, {ForCall("gnp_random_graph", arguments)}",
        "subdivide" => "scale every length by one factor that makes all whole",
        _ => null,
    };

    /// <summary>The correction for the name of a type that is called as a function.</summary>
    /// <param name="type">The name.</param>
    /// <param name="arguments">The text of its arguments.</param>
    /// <param name="isOperand">Whether an operator stands beside the call.</param>
    public static string ForConstructor(string type, string[] arguments, bool isOperand = false)
    {
        var (graph, content) = arguments switch
        {
            [['[' or '{', ..] first, var second] => (second, first),
            [var first, var second] => (first, second),
            [['[' or '{', ..] only] => ("G", only),
            [var only] => (only, "{}"),
            _ => ("G", "{…}"),
        };
        return (type, arguments) switch
        {
            ("graph", [['[', '(', ..] pairs]) => $"write `graph {{ for (u, v) in {pairs} {{ u -- v }} }}`",
            ("graph", _) => "write `graph { a -- b; b -- c : 2 }`",
            ("vertex", _) => $"write `{graph}[{(arguments.Length == 2 ? content : "…")}]`",
            ("script", _) => $"write `script s on {graph} = {content}`, and use `s`",
            _ => isOperand ? $"write `({content} on {graph})`" : $"write `{content} on {graph}`",
        };
    }

    /// <summary>The correction for a call in the style of Mathematica.</summary>
    public static string? ForSquareBrackets(string name, string[] arguments) =>
        Catalog.Named(name).Count > 0 ? $"write `{name}({string.Join(", ", arguments)})`" : ForCall(name, arguments);

    /// <summary>The correction for a call of an unknown function, given the text of its arguments.</summary>
    public static string? ForCall(string name, string[] arguments) => (name, arguments) switch
    {
        ("range", [var end]) => $"write `0..{end} - 1`: a range includes both ends",
        ("range", [var start, var end]) => $"write `{start}..{end} - 1`: a range includes both ends",
        ("range", _) => "write `a..b`, which includes both ends; for steps, use a list such as `[2*i for i in 0..4]`",
        ("Range", [var end]) => $"write `1..{end}`",
        ("Range", [var start, var end]) => $"write `{start}..{end}`",
        ("linear_equivalence" or "is_linearly_equivalent" or "is_equivalent" or "equivalent" or "are_equivalent"
            or "linearly_equivalent", [var left, var right, ..]) => $"write `{left} ~ {right}`",
        ("append" or "push", [var list, var item]) => $"write `{list} += [{item}]`",
        ("pow", [var number, var exponent]) => $"write `{number}^{exponent}`",
        ("mod" or "Mod", [var number, var modulus]) => $"write `({number}) % ({modulus})`",
        ("map" or "Map", [var function, var list]) when Applied(function) is var (x, value) =>
            $"write `[{value} for {x} in {list}]`",
        ("filter", [var test, var list]) when Applied(test) is var (x, condition) =>
            $"write `[{x} for {x} in {list} if {condition}]`",
        ("Select", [var list, var test]) => ForCall("filter", [test, list]),
        ("Table", [var item, _, ..]) => $"write `{Comprehension(item, arguments[1..])}`",
        ("Sum", [var item, _, ..]) => $"write `sum({Comprehension(item, arguments[1..])})`",
        ("dict" or "Dict" or "defaultdict", _) => "write `[:]`, or `[\"a\": 1]`; `get(m, key, 0)` gives a default",
        ("items" or "entries", [var map]) => $"write `[(k, v) for (k, v) in {map}]`: a `for` gives the pairs",
        ("has_key" or "contains", [var whole, var key]) => $"write `{key} in {whole}`",
        ("round", [var number]) => $"write `floor({number} + 0.5)`",
        ("round", [var number, var digits]) => $"write `decimal({number}, {digits})`, which is a string",
        ("float" or "N", [var number]) => $"write `decimal({number}, 6)`: there is no floating point",
        ("format" or "sprintf" or "printf", _) => $"interpolate: \"…{{x}}\"; {Syntax.FormatSpecs.Advice}",
        (_, [var n, var p, .. var seed]) when Renamed(name) == "erdos_renyi" =>
            $"write `erdos_renyi({n}, {p.Replace("m: ", "p: ")}, {seed.FirstOrDefault("seed: 1")})`",
        ("choice" or "random_choice" or "RandomChoice", [var list]) =>
            $"write `shuffled({list}, 1)[0]`; the 1 is a seed",
        ("random_vertex", [var graph]) => $"write `shuffled(vertices({graph}), 1)[0]`; the 1 is a seed",
        ("randint" or "random" or "random_int", [var low, var high]) =>
            $"write `random_ints(1, {low}, {high}, 1)[0]`; the last 1 is a seed",
        ("shuffle", [var list]) => $"write `shuffled({list}, 1)`; the 1 is a seed",
        ("list" or "List", [var items]) => $"write `[x for x in {items}]`",
        ("num_vertices" or "num_verts" or "number_of_nodes" or "number_of_vertices" or "vertex_count" or "n_vertices"
            or "VertexCount", [var graph]) => $"write `len(vertices({graph}))`",
        ("lend" or "topple", [var move]) when move.Contains(" in ") => $"write `fire {move}`",
        ("lend" or "topple", [.., var last]) when last.Contains(" in ") =>
            $"write `fire {string.Join(", ", arguments)}`",
        ("fire" or "lend", [var divisor, var set]) =>
            $"write `fired({divisor}, {set})`; to change the variable, write `fire {set} in {divisor}`",
        ("borrow", [var divisor, var set]) =>
            $"write `borrowed({divisor}, {set})`; to change the variable, write `borrow {set} in {divisor}`",
        ("reduce", [var divisor, var q]) =>
            $"write `reduced({divisor}, {q})`; to change the variable, write `reduce {divisor} at {q}`",
        ("set_fire" or "lending_move" or "firing_move" or "fire_vertex" or "fire_set", [var divisor, var set]) =>
            $"write `fire {set} in {divisor}`",
        ("borrowing_move", [var divisor, var set]) => $"write `borrow {set} in {divisor}`",
        ("GridGraph", [['{', .. var sides, '}']]) => $"write `grid({sides})`",
        ("Divisor" or "SandpileDivisor", [_, ['[' or '{', ..]]) => ForConstructor("divisor", arguments),
        ("CFGraph" or "Graph" or "Sandpile", _) => "write `graph G { a -- b; b -- c : 2 }`",
        ("CFDivisor" or "Divisor" or "SandpileDivisor" or "CFConfig" or "SandpileConfig", _) =>
            "write `divisor D on G = {a: 2, b: -1}`",
        ("CFiringScript", _) => "write `script s on G = {a: 1, b: -1}`",
        ("CFOrientation", _) => "write `orientation O on G = {a -> b}`",
        ("exit" or "quit" or "help", _) => ForValue(name),
        _ => Renamed(name) is { } ours ? $"write `{ours}({string.Join(", ", arguments)})`" : ForStatement(name),
    };

    /// <summary>
    /// Mathematica's iterators, <c>{i, n}</c>, <c>{i, a, b}</c> and <c>{n}</c>, as nested comprehensions.
    /// </summary>
    private static string Comprehension(string item, string[] iterators) => iterators.Reverse().Aggregate(
        item,
        (inner, iterator) => iterator.Trim('{', '}').Split(',', StringSplitOptions.TrimEntries) switch
        {
            [var count] => $"[{inner} for i in 1..{count}]",
            [var name, var last] => $"[{inner} for {name} in 1..{last}]",
            [var name, var first, var last] => $"[{inner} for {name} in {first}..{last}]",
            _ => $"[{inner} for … in …]",
        });

    /// <summary>A variable and what a function, or <c>x => …</c>, makes of it.</summary>
    private static (string Variable, string Value) Applied(string function) =>
        function.Split("=>", 2, StringSplitOptions.TrimEntries) is [var name, var body]
            ? (name, body)
            : ("x", $"{function}(x)");
}
