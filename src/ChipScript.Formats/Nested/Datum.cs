namespace ChipScript.Formats;

internal enum DatumKind
{
    /// <summary>A number, or anything else without quotes.</summary>
    Word,
    Text,
    List,
    Tuple,
    Map,

    /// <summary>Two items joined as in Mathematica's <c>1 &lt;-&gt; 2</c>.</summary>
    Edge,
    Arc,

    /// <summary>A graph6 code, as in Sage's <c>Graph('Bw')</c>.</summary>
    Code,

    /// <summary>An object that means nothing to us, such as a date. It is an error only where it is used.</summary>
    Opaque,
}

/// <summary>A value of JSON, GML, Python or Mathematica, which remembers its line.</summary>
internal sealed record Datum(Line Line, DatumKind Kind, string Text, List<Datum> Items)
{
    /// <summary>For a member of a map, its key.</summary>
    public string Key { get; init; } = "";

    /// <summary>Whether it was given to something that makes directed graphs, such as <c>DiGraph(…)</c>.</summary>
    public bool IsDirected { get; init; }

    /// <summary>Whether it was given to something that forbids parallel edges.</summary>
    public bool IsSimple { get; init; }

    public bool IsScalar => Kind is DatumKind.Word or DatumKind.Text or DatumKind.Opaque;

    public bool IsSequence => Kind is DatumKind.List or DatumKind.Tuple;

    public bool IsNothing => Kind == DatumKind.Word && Text is "None" or "null" or "Null";

    /// <summary>The member with this key; failing that, with the key in another case.</summary>
    public Datum? Member(string key) => Members(key) switch
    {
        [] => null,
        [var only] => only,
        var several => throw several[1].Line.Error($"the key {Line.Excerpt(key)} stands twice"),
    };

    public List<Datum> Members(string key)
    {
        var alike = Items.FindAll(member => member.HasKey(key));
        return alike.Count > 1 && alike.FindAll(member => member.Key == key) is [_, ..] exact ? exact : alike;
    }

    public bool HasKey(string key) => Key.AsSpan().Trim().Equals(key, StringComparison.OrdinalIgnoreCase);

    public List<Datum> AsList(string what) => IsSequence ? Items : throw Line.Error($"{what} must be a list in [ ]");

    public List<Datum> AsMap(string what) =>
        Kind == DatumKind.Map ? Items : throw Line.Error($"{what} must be an object in {{ }}");

    public bool AsTruth() => Text.ToLowerInvariant() switch
    {
        "true" or "1" => true,
        "false" or "0" => false,
        _ => throw Line.Error($"{Line.Excerpt(Key)} must be true or false, but it is {Line.Excerpt(Text)}"),
    };

    public string AsName() => Kind switch
    {
        DatumKind.Text => Text,
        DatumKind.Word when Line.IsNumber(Text) => $"{Line.Integer(Text, "a number that names a vertex")}",
        DatumKind.Word when !new Cell(Text).IsMissing && Text is not ("true" or "false") => Text,
        _ => throw Line.Error($"a vertex must be named by a string or a whole number, not by {Line.Excerpt(Text)}"),
    };

    /// <summary>A name, or a tuple of them written as Python prints it.</summary>
    public string AsNameOrTuple()
    {
        if (!IsSequence)
            return AsName();
        var parts = Items.Select(item => item.Kind == DatumKind.Text ? $"'{item.Text}'" : item.AsNameOrTuple());
        return $"({string.Join(", ", parts)}{(Items.Count == 1 ? "," : "")})";
    }
}
