using ChipScript.Formats;

namespace ChipScript.Language.Proofs;

/// <summary>The graph that a user expects a certificate to be about, and the divisor if the file holds one.</summary>
internal sealed record ExpectedSubject(Graph Graph, Divisor? Divisor)
{
    /// <summary>
    /// A graph without the numbers on its edges is likely not the one meant. So where a reader only warns that it has
    /// ignored some, this refuses, unless the user has said what the numbers mean.
    /// </summary>
    public static ExpectedSubject Load(string path, string? format, Action<string> warn)
    {
        bool numbersAreExplained = ReadingFormat.Parse(format).Numbers != NumberWord.None;
        bool numbersAreIgnored = false;
        object value = FileReader.Load<object>(path, format, warn, onIgnoredNumbers: () => numbersAreIgnored = true);
        if (numbersAreIgnored && !numbersAreExplained)
        {
            throw new ChipFiringException($"{path} has numbers on its edges that would be ignored; "
                + "say what they mean with --format lengths, --format weighted or --format unweighted");
        }

        return new ExpectedSubject(Document.GraphOf(value), value as Divisor);
    }

    /// <summary>
    /// The user's graph in the certificate's order, or null. Vertices are matched by name, or else by position if one
    /// side has no names, as in graph6.
    /// </summary>
    public Graph? Match(Graph proved)
    {
        if (proved == Graph)
            return proved;
        bool byPosition = (proved.IsNumberedInOrder || Graph.IsNumberedInOrder)
            && proved.VertexCount == Graph.VertexCount && proved.Edges.SequenceEqual(Graph.Edges);
        return byPosition ? Graph : null;
    }
}
