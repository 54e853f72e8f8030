using ChipScript.Language.Runtime;

namespace ChipScript.Language.Library;

internal static class DictionaryFunctions
{
    [Builtin("The value for a key, or the default if the dictionary lacks it.", """get(["a": 2], "z", 0)""", "0")]
    public static TValue Get<TKey, TValue>(Map<TKey, TValue> m, TKey k, TValue @default) =>
        m.TryGet(k, out var value) ? value : @default;

    [Builtin("The keys of a dictionary, in the order of insertion.", """keys(["b": 1, "a": 2])""", """["b", "a"]""")]
    public static Seq<TKey> Keys<TKey, TValue>(Map<TKey, TValue> m) => m.Keys;

    [Builtin(
        "The values of a dictionary, in the same order as its keys.",
        """values(["b": 1, "a": 2])""", "[1, 2]")]
    public static Seq<TValue> Values<TKey, TValue>(Map<TKey, TValue> m) => m.Values;
}
