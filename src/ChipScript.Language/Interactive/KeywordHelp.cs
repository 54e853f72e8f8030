namespace ChipScript.Language.Interactive;

/// <summary>What a group of keywords is for, and a script that shows them.</summary>
internal sealed record KeywordHelp(string[] Words, string Summary, string Example)
{
    public static IReadOnlyList<KeywordHelp> All { get; } =
    [
        new(["graph", "vertex"],
            "`graph` declares a multigraph. In its block, `--` is an edge, `->` an arc, `: k` makes k of them, "
            + "`length k` makes an edge a path, and `vertex` lists vertices. Their order is that of first mention.",
            "graph G { vertex a, b, c; a -- b : 2; for v in {a, b} { v -- c } }\ngraph H = grid(3, 4)"),
        new(["divisor", "on"],
            "A divisor gives each vertex a number of chips; a negative number is debt. `on` says which graph it is on.",
            "graph G { a -- b -- c }\ndivisor D on G = 2*a - b   # or {a: 2, b: -1}, or [2, -1, 0]\nrank({a: 1} on G)"),
        new(["script"],
            "A firing script says how often each vertex fires.",
            "script s on cycle(3) = {0: 1, 2: -1}   # a negative count borrows\nfired(zero(cycle(3)), s)"),
        new(["orientation"],
            "An orientation gives a direction to some or all of the edges.",
            "orientation O on cycle(3) = {0 -> 1, 1 -> 2}"),
        new(["fire", "borrow", "in"],
            "`fire v in D` sends one chip from v along each of its edges, and `borrow v in D` takes one along each. "
            + "Several vertices move at once, and a script can be fired too. Both change the variable D; the functions "
            + "`fired` and `borrowed` give a new divisor instead. Elsewhere `x in xs` searches a list.",
            "divisor D on cycle(4) = [3, 0, -1, 0]\nfire 0 in D\nborrow {1, 2} in D\nfired(D, {0, 3})"),
        new(["reduce", "at"],
            "`reduce D at q` changes the variable D to the equivalent q-reduced divisor: only q may be in debt, and no "
            + "set without q can fire. Without `at`, q is the first vertex. The function `reduced` leaves D as it is.",
            "divisor D on cycle(4) = [3, 0, -1, 0]\nreduce D at 2"),
        new(["let"],
            "`let` declares a variable. Its type is inferred, and it can be assigned again.",
            "let n = 3\nn += 1\nlet seen: [graph] = []"),
        new(["fn", "return"],
            "`fn` defines a function. Each parameter has a type, and may have a default.",
            "fn power(n: int, k: int = 2) -> int { return n^k }\npower(3, k: 4)"),
        new(["if", "else", "and", "or", "not", "true", "false"],
            "`if` runs a block when its condition is true. With an `else`, it can also give a value.",
            "if 2 < 3 and not false { print \"yes\" } else { print \"no\" }\nlet sign = if true { 1 } else { -1 }"),
        new(["for", "while", "break", "continue"],
            "`for` runs a block for each item of a list, and `while` as long as a condition holds. `break` leaves the "
            + "loop, and `continue` goes on to its next round.",
            "for n in 3..5 { print n, gonality(complete(n)) }\nwhile true { break }"),
        new(["parallel"],
            "`parallel` computes the items of a comprehension on all cores. The result is the same.",
            "parallel [gonality(grid(n, n)) for n in 2..5]"),
        new(["print", "assert"],
            "`print` shows values with spaces between them. `assert` stops the script if its condition is false.",
            "print \"the genus is {genus(cube())}\", 2^10\nassert gonality(cube()) == 4, \"an optional message\""),
        new(["use"],
            "`use` runs another file, once. The path starts from the folder of the file that says so.",
            "save(cube(), \"cube.chip\")   # then `use \"cube.chip\"` runs that file"),
    ];
}
