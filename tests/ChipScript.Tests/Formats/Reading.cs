using ChipScript.Formats;

namespace ChipScript.Tests;

/// <summary>All that comes of reading a file: its graphs, and the errors and warnings among them.</summary>
internal sealed record Reading(List<Graph> Graphs, List<string> Errors, List<string> Warnings)
{
    /// <summary>
    /// The graphs in short: <c>a-b b-c:2 d</c> has a double edge and a lone vertex. An arc is <c>a>b</c>, and | parts
    /// two graphs.
    /// </summary>
    public string Brief => string.Join(" | ", Graphs.Select(Describe));

    public IEnumerable<string> Messages => Errors.Concat(Warnings);

    public static Reading Of(string path, string? format = null)
    {
        var reading = new Reading([], [], []);
        Try(() =>
        {
            foreach (var entry in FileReader.Entries(path, format, reading.Warnings.Add))
                Try(() => reading.Graphs.Add(entry.ParseGraph()));
        });
        return reading;

        void Try(Action read)
        {
            try
            {
                read();
            }
            catch (FileFormatException error)
            {
                reading.Errors.Add(error.Message);
            }
        }
    }

    /// <summary>The same text for equal graphs, whatever the order of their vertices.</summary>
    public static string Describe(Graph graph)
    {
        var edges = graph.Links().Select(link =>
        {
            string[] ends = [graph.NameOf(link.From), graph.NameOf(link.To)];
            string joined = graph.IsDirected
                ? string.Join('>', ends)
                : string.Join('-', ends.Order(StringComparer.Ordinal));
            return link.Multiplicity > 1 ? $"{joined}:{link.Multiplicity}" : joined;
        });
        var lone = graph.Names.Where((_, v) => graph.Outdegree(v) + graph.Indegree(v) == 0);
        return string.Join(' ', edges.Order(StringComparer.Ordinal).Concat(lone.Order(StringComparer.Ordinal)));
    }
}
