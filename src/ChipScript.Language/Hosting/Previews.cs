using ChipScript.Drawing;
using ChipScript.Language.Runtime;

namespace ChipScript.Language.Hosting;

/// <summary>The picture that a host may put beside a value's text.</summary>
internal static class Previews
{
    // A picture that nobody asked for must come at once, and be legible.
    private const int MostVertices = 100;
    private const int MostEdges = 500;

    /// <summary>Null if the value has none, or is too large.</summary>
    public static string? SvgOf(object value)
    {
        var (drawn, graph) = value switch
        {
            DharRecord fire => (fire.Result, fire.Result.Divisor.Graph),
            Graph or Divisor or FiringScript or Orientation => (value, Values.GraphOf(value)),
            _ => (value, null),
        };
        try
        {
            return graph is { VertexCount: > 0 and <= MostVertices, LinkCount: <= MostEdges }
                ? Pictures.Draw(drawn, "svg")
                : null;
        }
        catch (ChipFiringException)
        {
            // The text is still the answer.
            return null;
        }
    }
}
