namespace ChipScript.Language.Binding;

/// <summary>The first lines of a saved session, which follows the rules of the REPL.</summary>
/// <remarks>
/// A session may call a function of the library and later define its own of that name. It may also call its own before
/// defining it, under a name that the library has taken since. So it says which names were the library's.
/// </remarks>
internal static class SessionHeader
{
    public const string FirstLine = "# ChipScript session";

    private const string LibraryFirst = "# From the library until they are defined here:";

    // The sessions of release 0.1 have no such line, and these were its functions.
    private const string FirstLibrary = """
        abel_jacobi abs acyclic_orientations all animate any banana base_points borrowed brill_noether_number
        canonical chain_of_loops chips complement complete complete_multipartite config_degree config_equivalent cube
        cycle degree dhar divisor_classes dodecahedron edge_connectivity edges explain fired genus gonality
        gonality_at_most gonality_bounds gonality_divisors gonality_sequence gonality_witness graph6 graph_of graphs
        greedy grid has_rank hypercube icosahedron indegree independence_number int is_acyclic is_bipartite
        is_connected is_effective is_full is_legal is_maximal_superstable is_maximal_unwinnable is_parking_function
        is_recurrent is_reduced is_stable is_superstable is_winnable jacobian jacobian_generators join king laplacian
        len linear_system load_divisor load_graph load_orientation load_script losing_vertices max max_valence
        maximal_independent_sets maximal_superstables min min_valence multiplicity neighbors octahedron odometer order
        orientation_divisor outdegree parking_functions path petersen play principal product queen random_divisor
        random_graph rank rank_witness recurrent reduced reduced_laplacian reducing_script reversed rook sandpile_grid
        sandpile_identity save script_between show sinks sorted sources spanning_tree_count stabilized str subdivide
        subsets sum superstables support tally tetrahedron to_graph6 torus treewidth tuples unique valence vertices
        weierstrass_gaps weierstrass_points wheel winning_script without zero
        """;

    public static bool Starts(string text) => text.StartsWith(FirstLine + "\n", StringComparison.Ordinal);

    /// <summary>
    /// The header of a session that has both called these functions of the library and defined its own.
    /// </summary>
    public static string Write(IReadOnlyCollection<string> replaced) =>
        replaced.Count == 0 ? $"{FirstLine}\n" : $"{FirstLine}\n{LibraryFirst} {string.Join(' ', replaced)}\n";

    /// <summary>The names that mean the library's functions in a saved session, until it defines them.</summary>
    public static HashSet<string> LibraryNames(string text)
    {
        string second = text.Split('\n', 3)[1];
        string listed = second.StartsWith(LibraryFirst, StringComparison.Ordinal) ? second[LibraryFirst.Length..] : "";
        return [.. $"{listed} {FirstLibrary}".Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)];
    }
}
