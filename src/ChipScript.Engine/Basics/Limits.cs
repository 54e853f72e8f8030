namespace ChipScript.Engine;

/// <summary>Sizes beyond which a request is refused at once, rather than left to exhaust memory.</summary>
public static class Limits
{
    /// <summary>The most vertices in a graph.</summary>
    public static int Vertices => 10_000_000;

    /// <summary>The most adjacent pairs in a graph; parallel edges count once.</summary>
    public static int Edges => 50_000_000;

    /// <summary>The most numbers in one matrix or enumeration.</summary>
    public static int Entries => 50_000_000;

    /// <summary>Refuses a graph of this size if it is beyond the limits.</summary>
    public static void CheckGraph(double vertices, double edges)
    {
        if (vertices > Vertices)
            throw new ChipFiringException(
                $"this graph would have {Roughly(vertices)} vertices; the limit is {Vertices:N0}");
        if (edges > Edges)
            throw new ChipFiringException($"this graph would have {Roughly(edges)} edges; the limit is {Edges:N0}");
    }

    internal static void CheckEntries(double entries, string what)
    {
        if (entries > Entries)
            throw new ChipFiringException(
                $"{what} would hold more than {Entries:N0} numbers, which is too large to keep");
    }

    private static string Roughly(double count) =>
        count < 1e15 ? $"{count:N0}" : double.IsFinite(count) ? $"about 10^{Math.Log10(count):F0}" : "far too many";
}
