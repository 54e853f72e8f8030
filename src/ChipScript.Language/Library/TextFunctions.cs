using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class TextFunctions
{
    [Builtin("The text that `print` would show.", "str([1, 2]) + \"!\"", "[1, 2]!")]
    public static string Str<T>(T x) => Values.Format(x!);

    [Builtin("The number of characters.", """len("σ + 1")""", "5")]
    public static int Len(string text) => TextDraft.LengthOf(text);

    [Builtin("The printed items with a separator between them.", """join(1..3, " < ")""", "1 < 2 < 3")]
    public static string Join<T>(Seq<T> xs, string separator) => Ops.Join(xs.Stored().Cast<object>(), separator);

    [Builtin("The pieces of a text between its separators.", """split("1,2,,3", ",")""", """["1", "2", "", "3"]""")]
    public static Seq<string> Split(string text, string separator)
    {
        if (separator == "")
            throw new ScriptError(
                "the separator is empty",
                "for the characters, write `[s[i] for i in 0..len(s) - 1]`");
        Seq.CheckLength(text.AsSpan().Count(separator) + 1.0);
        return new StoredSeq<string>(text.Split(separator));
    }

    [Builtin(
        "The printed form, filled with spaces to a width: before a number, and after anything else.",
        "pad(7, 3) + \"|\" + pad(\"ab\", 3) + \"|\"",
        "  7|ab |")]
    public static string Pad<T>(T x, int width)
    {
        Values.CheckLength(Families.AtLeast(width, 0, "the width"));
        return TextColumns.Pad(Values.Format(x!), width, toTheRight: x is BigInteger or Fraction);
    }

    [Builtin(
        "Records, tuples, lists or the entries of a dictionary as a table, in the format \"text\", \"markdown\" or "
        + "\"latex\". Text stays text, except for plain formulas between dollar signs.",
        "table([(n: n, genus: genus(complete(n))) for n in 5..6])",
        "n  genus\n5      6\n6     10")]
    public static string Table<T>(Seq<T> rows, string format = "text", [Columns] string columns = "") =>
        Tables.Format(rows.Stored(), columns, format);
}
