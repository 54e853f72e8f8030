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
        var nested = attributes.Items.Where(member => member.Kind == DatumKind.Map && member.HasKey("data"))
            .SelectMany(Among).Select(number => number with { Role = Role.Other });
        return [.. Among(attributes), .. nested];
    }

    private static EdgeNumber[] Among(Datum map) =>
        EdgeNumber.Among(map.Items.Where(member => !member.IsNothing).Select(member => (member.Key, member.Text)));
}
