namespace ChipScript.Formats;

/// <summary>
/// The names of vertices that a file refers to by ids: their labels if all have one and no two the same.
/// </summary>
internal sealed class VertexNames
{
    private readonly Dictionary<string, string> names = [];

    /// <param name="ids">The id of each vertex.</param>
    /// <param name="choices">Lists of labels in step with the ids, the preferred first.</param>
    public VertexNames(List<string> ids, params List<string?>[] choices)
    {
        var labels = Array.Find(choices, labels => !labels.Contains(null) && labels.Distinct().Count() == ids.Count);
        if (labels is not null && ids.Distinct().Count() == ids.Count)
            names = ids.Zip(labels).ToDictionary(vertex => vertex.First, vertex => vertex.Second!);
    }

    /// <summary>
    /// The name for an id. An id that no vertex has must not be taken for the label that it may equal.
    /// </summary>
    public string Of(Line line, string id) => names.Count == 0 ? id : names.GetValueOrDefault(id)
        ?? throw line.Error($"the edge ends at {Notation.Name(id)}, which is not among the listed vertices");
}
