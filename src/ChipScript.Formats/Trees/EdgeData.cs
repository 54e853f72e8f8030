namespace ChipScript.Formats;

/// <summary>The attributes of an edge, of which its "multiplicity", or else its "weight", counts.</summary>
internal static class EdgeData
{
    /// <summary>Of a Python dictionary that is still text.</summary>
    public static long Multiplicity(Line line, string attributes, Document document) =>
        Multiplicity(Literals.Parse(line with { Text = attributes }), document);

    /// <summary>Most files mean a distance for drawing by it, but a tropical geometer might not.</summary>
    public static void DoubtLength(Line line, string? length, Document document)
    {
        if (length is not (null or "1" or "1.0") && Line.IsNumber(length))
            document.Doubt(line, "the edges' lengths are ignored; to make paths of them, use subdivide(G, lengths)");
    }

    public static long Multiplicity(Tree attributes, Document document)
    {
        DoubtLength(attributes.Line, (attributes.Member("length") ?? attributes.Member("len"))?.Text, document);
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
