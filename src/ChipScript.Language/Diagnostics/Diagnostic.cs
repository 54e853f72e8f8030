namespace ChipScript.Language.Diagnostics;

/// <summary>An error or a warning: the place, the cause, and what to do about it.</summary>
internal sealed record Diagnostic(Location Location, string Message, string? Help = null, bool IsWarning = false)
{
    /// <summary>Further facts, such as both sides of a failed comparison and the chain of calls.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}

internal sealed class DiagnosticBag
{
    private readonly List<Diagnostic> all = [];
    private readonly HashSet<Location> blamed = [];

    public int ErrorCount => blamed.Count;

    /// <summary>In the order of the text, file by file.</summary>
    public IReadOnlyList<Diagnostic> Sorted =>
        [.. all.GroupBy(d => d.Location.File).SelectMany(file => file.OrderBy(d => d.Location.Start))];

    /// <summary>One error for a place is enough.</summary>
    public void Error(Location location, string message, string? help = null)
    {
        if (blamed.Add(location))
            all.Add(new Diagnostic(location, message, help));
    }

    public void Warn(Location location, string message, string? help = null) =>
        all.Add(new Diagnostic(location, message, help, IsWarning: true));
}
