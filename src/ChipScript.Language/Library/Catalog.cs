using System.Reflection;

namespace ChipScript.Language.Library;

/// <summary>The library: every public method of the classes below.</summary>
internal static class Catalog
{
    /// <summary>
    /// Of the forms of one name, the first that fits is meant. So the order matters for a name in several topics.
    /// </summary>
    private static readonly Topic[] Topics =
    [
        new("Graphs", typeof(GraphFunctions), "structure invariants"),
        new("Families", typeof(FamilyFunctions), "random"),
        new("All graphs", typeof(EnumerationFunctions)),
        new("Operations", typeof(OperationFunctions), "building"),
        new("Connectivity", typeof(ConnectivityFunctions), "structure invariants"),
        new("Isomorphism", typeof(IsomorphismFunctions), "structure symmetry"),
        new("Matrices", typeof(MatrixFunctions), "matrix"),
        new("Metric graphs", typeof(MetricFunctions), "building tropical"),
        new("Directed graphs", typeof(DirectedFunctions), "digraphs"),
        new("Divisors", typeof(DivisorFunctions)),
        new("Firing", typeof(FiringFunctions), "moves equivalence"),
        new("Dollar game", typeof(DollarGameFunctions)),
        new("Reduction", typeof(ReductionFunctions), "burning"),
        new("Configurations", typeof(ConfigurationFunctions)),
        new("Orientations", typeof(OrientationFunctions)),
        new("Rank", typeof(RankFunctions)),
        new("Linear systems", typeof(LinearSystemFunctions)),
        new("Gonality", typeof(GonalityFunctions), "bounds"),
        new("Scrambles", typeof(ScrambleFunctions), "bounds invariants"),
        new("Certificates", typeof(CertificateFunctions), "proofs"),
        new("Jacobian", typeof(JacobianFunctions), "critical group"),
        new("Sandpiles", typeof(SandpileFunctions)),
        new("Files", typeof(FileFunctions)),
        new("Pictures", typeof(PictureFunctions)),
        new("Lists", typeof(ListFunctions), "general collections"),
        new("Choices", typeof(ChoiceFunctions), "general collections random"),
        new("Dictionaries", typeof(DictionaryFunctions), "collections dictionary"),
        new("Numbers", typeof(NumberFunctions), "general"),
        new("Text", typeof(TextFunctions), "general strings"),
    ];

    /// <summary>By topic, in the order of declaration.</summary>
    public static IReadOnlyList<Builtin> All { get; } =
    [
        .. Topics.SelectMany(topic => topic.Functions.GetMethods(BindingFlags.Public | BindingFlags.Static)
            .OrderBy(method => method.MetadataToken).Select(method => new Builtin(topic.Title, method))),
    ];

    public static IEnumerable<string> Names => ByName.Keys;

    private static Dictionary<string, Builtin[]> ByName { get; } =
        All.GroupBy(builtin => builtin.Name).ToDictionary(group => group.Key, group => group.ToArray());

    public static IReadOnlyList<Builtin> Named(string name) => ByName.GetValueOrDefault(name, []);

    /// <summary>The words by which help finds a topic.</summary>
    public static string WordsFor(string title) => $"{title} {Topics.First(topic => topic.Title == title).OtherWords}";

    private sealed record Topic(string Title, Type Functions, string OtherWords = "");
}
