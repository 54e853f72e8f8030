namespace ChipScript.Language.Runtime;

/// <summary>A list of divisors or scripts, some of which are kept as drafts.</summary>
internal sealed class DraftSeq<T>(Seq<object> drafts) : ComputedSeq<T>(drafts.Count, i => Ops.Settle<T>(drafts[i]))
{
    private Seq<object> Drafts { get; } = drafts;

    /// <summary>The items of any list, drafts left as they are.</summary>
    public static Seq<object> DraftsOf(Seq<T> list) => (list as DraftSeq<T>)?.Drafts ?? list.Cast<object>().ToSeq();

    public override bool Holds(T item) => this.Contains(item);

    public override Seq<T> With(long index, T item) => new DraftSeq<T>(Drafts.With(index, item!));

    public override Seq<T> Slice(long start, long length) => new DraftSeq<T>(Drafts.Slice(start, length));
}
