using ChipScript.Language.Library;

namespace ChipScript.Language.Diagnostics;

// The functions that differ from ours only in name.
internal static partial class Habits
{
    /// <summary>Our name for a function of chipfiring, Sage, NetworkX or Mathematica.</summary>
    public static string? Renamed(string name) =>
        Translated(name) is { } ours && Catalog.Named(ours).Count > 0 ? ours : null;

    private static string? Translated(string name) => name switch
    {
        "fire" => "fired",
        "borrow" => "borrowed",
        "det" or "Det" => "determinant",
        "VertexDegree" or "vertex_degree" or "valency" => "valence",
        "nodes" or "VertexList" => "vertices",
        "EdgeList" => "edges",
        "num_edges" or "number_of_edges" or "n_edges" or "EdgeCount" => "edge_count",
        "Total" => "sum",
        "prod" or "Product" => "product",
        "cartesian_product" or "CartesianProduct" or "box_product" or "GraphProduct" => "product",
        "gnp_random_graph" or "erdos_renyi_graph" or "RandomGNP" or "gnp" => "erdos_renyi",
        "subgraph" or "induced_subgraph" or "Subgraph" => "induced",
        "remove_node" or "remove_vertex" or "delete_vertex" or "delete_vertices" or "VertexDelete" => "without",
        "connected_components" or "ConnectedComponents" => "components",
        "average" or "avg" or "Mean" => "mean",
        "sqrt" or "Sqrt" => "isqrt",
        "comb" or "choose" or "Binomial" => "binomial",
        "Fraction" or "Rational" or "QQ" => "fraction",
        "Counter" or "Tally" => "tally",
        "smith_normal_form" or "elementary_divisors" => "smith_form",
        "tabulate" or "TableForm" or "DataFrame" => "table",
        "read_csv" => "load_rows",
        "readlines" or "read_lines" => "load_lines",
        "HypercubeGraph" or "hypercube_graph" or "CubeGraph" => "hypercube",
        "q_reduction" or "q_reduced" or "reduce" => "reduced",
        "is_q_reduced" => "is_reduced",
        "EWD" => "is_winnable",
        "r" or "r_of_D" => "rank",
        "deg" or "get_total_degree" => "degree",
        "get_genus" => "genus",
        "get_valence" => "valence",
        "get_degree_sum" => "config_degree",
        "is_legal_set_firing" => "is_legal",
        "canonical_divisor" => "canonical",
        "visualize" or "draw" => "show",
        "DharAlgorithm" => "dhar",
        "GreedyAlgorithm" => "greedy",
        "CFLaplacian" or "laplacian_matrix" or "KirchhoffMatrix" => "laplacian",
        "complete_graph" or "CompleteGraph" => "complete",
        "cycle_graph" or "CycleGraph" => "cycle",
        "path_graph" or "PathGraph" => "path",
        "wheel_graph" or "WheelGraph" => "wheel",
        "grid_2d_graph" or "Grid2dGraph" => "grid",
        "petersen_graph" or "PetersenGraph" => "petersen",
        "effective_div" => "linear_system",
        "invariant_factors" or "critical_group" or "picard_group" or "picard" or "Pic" or "Jac" or "sandpile_group" =>
            "jacobian",
        "spanning_trees_count" or "number_of_spanning_trees" or "group_order" => "spanning_tree_count",
        "stabilize" => "stabilized",
        "identity" => "sandpile_identity",
        "length" or "Length" or "size" => "len",
        "sort" or "Sort" => "sorted",
        "reverse" => "reversed",
        "set" => "unique",
        "combinations" => "subsets",
        "neighbours" => "neighbors",
        _ => null,
    };
}
