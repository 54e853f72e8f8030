using System.Text.RegularExpressions;

namespace ChipScript.Formats;

/// <summary>Knows the tables that <c>save</c> writes, in which a name may look like a piece of any format.</summary>
internal static partial class SavedTables
{
    /// <summary>The top left cell of a matrix with names.</summary>
    public const string Corner = "vertex";

    public static string[] EdgeHeader { get; } = ["source", "target", "multiplicity"];

    /// <summary>Whether this is the header of a saved graph, or of its saved list of edges.</summary>
    public static bool IsEdgeHeader(string[] cells) =>
        cells.SequenceEqual(EdgeHeader) || cells is ["from", "to", "multiplicity"];

    public static bool HasHeader(IEnumerable<Line> lines) =>
        lines.Take(2).ToList() is [var first, var second]
        && (IsEdgeHeader(first.Text.Split(',', '\t')) || MatrixStart().IsMatch($"{first.Text}\n{second.Text}"));

    /// <summary>An edge list with spaces has no header, but every line of it is two names and a count.</summary>
    public static bool IsEdgeList(IEnumerable<Line> lines) => lines.All(line => EdgeRow().IsMatch(line.Text));

    public static bool Starts(TextInput input, FileFormat? format) =>
        HasHeader(input.Peek())
        || (format == FileFormat.Edges ? IsEdgeList(input.Peek().Take(1)) : IsEdgeList(input.PeekAll()));

    [GeneratedRegex($@"^{Corner}(?<mark>[ ,\t])(?<name>.+?)(\k<mark>.*)?\n\k<name>\k<mark>0(\k<mark>|$)")]
    private static partial Regex MatrixStart();

    [GeneratedRegex(@"^((""([^""]|"""")*""|[^ ,;""#\t]+) ){2}[1-9][0-9]*$")]
    private static partial Regex EdgeRow();
}
