namespace ChipScript.Language.Binding;

/// <summary>
/// A type of the language. Each kind is a record of its own. One that is made of other types says so through
/// <see cref="Parts"/>, and everything here then works on it.
/// </summary>
internal abstract record ChipType
{
    public static readonly ChipType Int = new IntType();
    public static readonly ChipType Fraction = new FractionType();
    public static readonly ChipType Bool = new BoolType();
    public static readonly ChipType String = new StringType();
    public static readonly ChipType Vertex = new VertexType();
    public static readonly ChipType Graph = new GraphType();
    public static readonly ChipType Divisor = new DivisorType();
    public static readonly ChipType Script = new ScriptType();
    public static readonly ChipType Orientation = new OrientationType();
    public static readonly ChipType Nothing = new NothingType();
    public static readonly ChipType Sum = new SumType();
    public static readonly ChipType Draft = new DraftType();
    public static readonly ChipType BareName = new BareNameType();
    public static readonly ChipType Error = new ErrorType();

    /// <summary>The types that have a name and no parts.</summary>
    public static readonly ChipType[] Simple =
        [Int, Fraction, Bool, String, Vertex, Graph, Divisor, Script, Orientation];

    /// <summary>This type, or what it turned out to be if it is a hole.</summary>
    public virtual ChipType Actual => this;

    public virtual IReadOnlyList<ChipType> Parts => [];

    /// <summary>The C# type of its values.</summary>
    public abstract string CSharp { get; }

    /// <summary>The type as a message names it: "an int", "a list [graph]".</summary>
    public virtual string Described => $"{("aeiou".Contains(Spelled[0]) ? "an" : "a")} {Spelled}";

    public bool HasHole => Mentions(part => part is Hole);

    public bool HasError => Mentions(part => part is ErrorType);

    public int Depth => Parts.Count == 0 ? 0 : 1 + Parts.Max(part => part.Depth);

    /// <summary>How many types it takes to write this one out.</summary>
    public int Size => 1 + Parts.Sum(part => part.Size);

    /// <summary>The type as a script writes it.</summary>
    protected abstract string Spelled { get; }

    public sealed override string ToString() => Actual.Spelled;

    public bool Mentions(Func<ChipType, bool> test) => test(Actual) || Parts.Any(part => part.Mentions(test));

    /// <summary>The type with each part replaced for which there is a replacement.</summary>
    public ChipType Replace(Func<ChipType, ChipType?> replacement) =>
        replacement(Actual) ?? Actual.WithParts([.. Parts.Select(part => part.Replace(replacement))]);

    /// <summary>The type with a new hole for each open one, so that filling them changes nothing else.</summary>
    public ChipType WithNewHoles() => Replace(part => part is Hole or TypeParameter ? new Hole() : null);

    /// <summary>Whether the two are the same type, filling holes to make them so.</summary>
    public bool Unify(ChipType other) => CouldUnify(other) && Match(this, other, fillsHoles: true);

    public bool CouldUnify(ChipType other) => Match(this, other, fillsHoles: false);

    /// <summary>Whether the two could differ only in their parts.</summary>
    public virtual bool HasShapeOf(ChipType other) => GetType() == other.GetType() && Parts.Count == other.Parts.Count;

    /// <summary>A type of the same shape, with other parts.</summary>
    public virtual ChipType WithParts(IReadOnlyList<ChipType> parts) => this;

    private static bool Match(ChipType first, ChipType second, bool fillsHoles)
    {
        var (left, right) = (first.Actual, second.Actual);
        if (ReferenceEquals(left, right))
            return true;
        if (left is Hole || right is Hole)
        {
            var (hole, value) = left is Hole open ? (open, right) : ((Hole)right, left);
            if (value is NothingType or SumType or BareNameType || value.Mentions(part => part == hole))
                return false;
            if (fillsHoles)
                hole.Fill(value);
            return true;
        }

        if (left is ErrorType || right is ErrorType)
            return true;
        bool matches = left.HasShapeOf(right);
        var (lefts, rights) = (left.Parts, right.Parts);
        for (int i = 0; matches && i < lefts.Count; i++)
            matches = Match(lefts[i], rights[i], fillsHoles);
        return matches;
    }
}
