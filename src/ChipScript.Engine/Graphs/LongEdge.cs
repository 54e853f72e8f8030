namespace ChipScript.Engine.Graphs;

/// <summary>An edge that was given a length, and so is a path. Its inner vertices are consecutive.</summary>
internal readonly record struct LongEdge(int From, int To, int Length, int FirstInner = 0)
{
    /// <summary>The vertex so many steps from <see cref="From"/>.</summary>
    public int this[int steps] => steps == 0 ? From : steps == Length ? To : FirstInner + steps - 1;
}
