namespace ChipScript.Language.Binding;

/// <summary>
/// What the type parameters of a built-in stand for in one call. Each is a hole until an argument fills it.
/// </summary>
internal sealed class Instantiation
{
    private readonly Dictionary<TypeParameter, Hole> holes = [];

    public ChipType Of(ChipType type) =>
        type.Replace(part => part is TypeParameter parameter ? HoleFor(parameter) : null);

    /// <summary>After an error in an argument, what is still open will never be known.</summary>
    public void Fail()
    {
        foreach (var hole in holes.Values)
            hole.Unify(ChipType.Error);
    }

    private Hole HoleFor(TypeParameter parameter) =>
        holes.TryGetValue(parameter, out var known) ? known : holes[parameter] = new Hole();
}
