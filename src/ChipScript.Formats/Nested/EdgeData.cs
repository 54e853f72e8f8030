namespace ChipScript.Formats;

/// <summary>The numbers among the attributes of an edge.</summary>
internal static class EdgeData
{
    /// <summary>Of a Python dictionary that is still text.</summary>
    public static EdgeNumber[] Numbers(Line line, string attributes) =>
        Numbers(Literals.Parse(line with { Text = attributes }));

    public static EdgeNumber[] Numbers(Datum attributes)
    {
        // These refuse a count that stands twice.
        attributes.Member("multiplicity");
        attributes.Member("weight");
        return EdgeNumber.Among(
            attributes.Items.Where(member => !member.IsNothing).Select(member => (member.Key, member.Text)));
    }
}
