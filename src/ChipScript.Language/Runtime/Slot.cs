namespace ChipScript.Language.Runtime;

/// <summary>
/// A top-level variable or function whose value lives in a slot, which the REPL can keep and take back.
/// </summary>
internal readonly struct Slot<T>(int index, string name)
{
    public T Value
    {
        get => Ops.Settle<T>(Draft);
        set => ScriptContext.Current.Slots[index] = value;
    }

    /// <summary>The value, or a draft of it.</summary>
    public object Draft
    {
        get => ScriptContext.Current.Slots[index] ?? throw new ScriptError(
            $"`{name}` is read before its `let` has run",
            "declare it before this function is called");
        set => ScriptContext.Current.Slots[index] = value;
    }
}
