using System.Reflection;

namespace ChipScript.Language.Library;

/// <summary>The library: every public method of the classes below.</summary>
internal static class Catalog
{
    private static readonly (string Topic, Type Functions)[] Topics =
    [
        ("Families", typeof(FamilyFunctions)),
        ("All graphs", typeof(EnumerationFunctions)),
        ("Building", typeof(BuildingFunctions)),
        ("Graphs", typeof(GraphFunctions)),
        ("Directed graphs", typeof(DirectedFunctions)),
        ("Structure", typeof(StructureFunctions)),
        ("Divisors", typeof(DivisorFunctions)),
        ("Dollar game", typeof(DollarGameFunctions)),
        ("Configurations", typeof(ConfigurationFunctions)),
        ("Orientations", typeof(OrientationFunctions)),
        ("Rank", typeof(RankFunctions)),
        ("Gonality", typeof(GonalityFunctions)),
        ("Bounds", typeof(BoundFunctions)),
        ("Proofs", typeof(ProofFunctions)),
        ("Jacobian", typeof(JacobianFunctions)),
        ("Linear systems", typeof(LinearSystemFunctions)),
        ("Sandpiles", typeof(SandpileFunctions)),
        ("Invariants", typeof(InvariantFunctions)),
        ("Files", typeof(FileFunctions)),
        ("Pictures", typeof(PictureFunctions)),
        ("General", typeof(GeneralFunctions)),
        ("Numbers", typeof(NumberFunctions)),
        ("Collections", typeof(ListFunctions)),
        ("Text", typeof(TextFunctions)),
    ];

    /// <summary>By topic, in the order of declaration.</summary>
    public static IReadOnlyList<Builtin> All { get; } =
    [
        .. Topics.SelectMany(topic => topic.Functions.GetMethods(BindingFlags.Public | BindingFlags.Static)
            .OrderBy(method => method.MetadataToken).Select(method => new Builtin(topic.Topic, method))),
    ];

    public static IEnumerable<string> Names => ByName.Keys;

    private static Dictionary<string, Builtin[]> ByName { get; } =
        All.GroupBy(builtin => builtin.Name).ToDictionary(group => group.Key, group => group.ToArray());

    public static IReadOnlyList<Builtin> Named(string name) => ByName.GetValueOrDefault(name, []);
}
