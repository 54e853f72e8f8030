namespace ChipScript.Formats;

/// <summary>
/// One graph, divisor, script or orientation of a file, not yet parsed, so that a bad one spoils no other and threads
/// can share the work.
/// </summary>
/// <param name="Line">Where it starts; the text is its graph6 code, or else empty.</param>
/// <param name="Parser">Gives the value, or throws <see cref="FileFormatException"/>.</param>
internal readonly record struct Entry(Line Line, Func<Line, object> Parser)
{
    public object Parse() => Parser(Line);

    public Graph ParseGraph() => Document.GraphOf(Parse());
}
