namespace ChipScript.Formats;

/// <summary>The attributes of an edge, of which its "multiplicity", or else its "weight", counts.</summary>
internal static class EdgeData
{
    /// <summary>Of a Python dictionary that is still text.</summary>
    public static long Multiplicity(Line line, string attributes, Document document) =>
        Multiplicity(Literals.Parse(line with { Text = attributes }), document);

    public static long Multiplicity(Tree attributes, Document document)
    {
        foreach (string key in (ReadOnlySpan<string>)["multiplicity", "weight"])
        {
            if (attributes.Member(key) is { Text: not "", IsNothing: false } count)
                return count.Line.Integer(count.Text, $"the {key}");
        }

        if (attributes.Items.Find(MayCount) is { } other)
        {
            document.Doubt(other.Line, $"the edges' {Line.Excerpt(other.Key)} is ignored; "
                + "if it counts parallel edges, call it \"multiplicity\"");
        }

        return 1;

        static bool MayCount(Tree member) =>
            EdgeColumns.IsCountHeading(member.Key) && Line.IsNumber(member.Text) && member.Text is not ("1" or "1.0");
    }
}
