namespace ChipScript.Language.Runtime;

/// <summary>A tuple or a record, some of whose parts are drafts.</summary>
internal sealed class PartsDraft(object[] parts, Func<object[], object> make) : IDraft
{
    public object Value => field ??= make(parts);

    public object this[int position] => parts[position];
}
