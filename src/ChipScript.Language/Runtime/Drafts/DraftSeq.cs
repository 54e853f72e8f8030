namespace ChipScript.Language.Runtime;

/// <summary>A list, some of whose items are kept as drafts.</summary>
internal sealed class DraftSeq<T>(Seq<object> drafts) : ComputedSeq<T>(drafts.Count, i => Ops.Settle<T>(drafts[i]))
{
    private Seq<object> Drafts { get; } = drafts;

    /// <summary>The items of any list, drafts left as they are.</summary>
    public static Seq<object> DraftsOf(Seq<T> list) => (list as DraftSeq<T>)?.Drafts ?? list.Cast<object>().ToSeq();

    public override object HeldAt(long index) => Drafts[index];

    /// <summary>An index would make all the items at once, and large divisors may not fit.</summary>
    public override bool Holds(T item) => item is Divisor or FiringScript ? this.Contains(item) : base.Holds(item);

    public override Seq<T> Plus(Seq<T> more) => new DraftSeq<T>(Drafts.Plus(DraftsOf(more)));

    public override Seq<T> With(long index, T item) => new DraftSeq<T>(Drafts.With(index, item!));

    public override Seq<T> Slice(long start, long length) => new DraftSeq<T>(Drafts.Slice(start, length));
}
