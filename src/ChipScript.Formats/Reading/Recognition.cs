namespace ChipScript.Formats;

/// <summary>Finds a file's format from its extension and its first lines. Each format says what marks it out.</summary>
internal static class Recognition
{
    public static FileFormat FormatOf(Source source)
    {
        var input = source.Input;
        var named = ByExtension(source.Extension);
        if (named is not (null or FileFormat.Table or FileFormat.Edges or FileFormat.Matrix))
            return named.Value;
        if (MatrixMarket.Starts(input))
            return FileFormat.MatrixMarket;
        if (!input.Peek().Any())
            return named ?? FileFormat.Graph6;

        // Streams come first, since looking further would hold them up.
        if (named is null && NautyCodes.StartsPlainly(input))
            return FileFormat.Graph6;
        if (SavedTables.Starts(input, named) && (named is not null || !IsEvidentlyOther(source)))
            return named ?? FileFormat.Table;
        if (named is null && DgonText.StartsPlainly(source))
            return FileFormat.Dgon;
        if (ForeignFormats.Refusal(source) is { } refusal)
            throw source.Whole.Error(refusal);

        // A signature outweighs a table's extension. What is left is a table only if its reader can show that it is.
        return BySignature(input) ?? named ?? ByShape(source) ?? FileFormat.Table;
    }

    /// <summary>Lists of two neighbours, and DIMACS with a damaged header, have the shape of saved rows.</summary>
    private static bool IsEvidentlyOther(Source source)
    {
        var input = source.Input;
        if (SavedTables.HasHeader(input.Peek()))
            return false;
        var firsts = input.Peek().Select(line => line.Text.Split(' ')[0]);
        if (Dimacs.Starts(input))
            return firsts.Skip(1).Any() && firsts.Skip(1).All(word => word == "e");

        // One list alone is not symmetric, so it can be read only with a direction.
        return NeighborLists.Starts(input) && firsts.Distinct().Count() == firsts.Count()
            && (firsts.Skip(1).Any() || source.Given.Direction != DirectionWord.None);
    }

    private static FileFormat? ByExtension(string extension) => extension switch
    {
        // People put anything into these.
        "txt" or "text" or "in" or "lst" or "col" or "gr" => null,
        _ => ReadingFormat.Named(extension),
    };

    private static FileFormat? BySignature(TextInput input)
    {
        if (Dimacs.Starts(input))
            return FileFormat.Dimacs;
        if (GraphML.Starts(input))
            return FileFormat.GraphML;
        if (DotText.Starts(input))
            return FileFormat.Dot;
        if (Gml.Starts(input))
            return FileFormat.Gml;
        if (JsonText.Starts(input))
            return FileFormat.Json;
        return NetworkXLists.Starts(input) ? FileFormat.AdjacencyLists : null;
    }

    private static FileFormat? ByShape(Source source)
    {
        var input = source.Input;
        if (Multig.Starts(input))
            return FileFormat.Multig;
        if (DgonText.Starts(source))
            return FileFormat.Dgon;
        if (input.Peek().Take(2).Any(PaperText.IsStatement))
            return FileFormat.Text;
        if (NeighborLists.Starts(input))
            return FileFormat.AdjacencyLists;
        return NautyCodes.Starts(input) ? FileFormat.Graph6 : null;
    }
}
