namespace ChipScript.Language.Runtime;

/// <summary>
/// A top-level variable or function whose value lives in a slot of the context, where the REPL can keep it and take it
/// back.
/// </summary>
internal readonly struct Cell<T>(int slot, string name)
{
    public T Value
    {
        get => ScriptContext.Current.Slots[slot] switch
        {
            T value => value,
            null =>
                throw new ScriptError(
                    $"`{name}` is read before its `let` has run",
                    "declare it before this function is called"),
            var list => (T)Values.Retype((ISeq)list, typeof(T)),
        };
        set => ScriptContext.Current.Slots[slot] = value;
    }
}
