namespace ChipScript.Language.Library;

internal static class IsomorphismFunctions
{
    [Builtin(
        "Whether renaming the vertices can turn G into H, with its multiplicities and the directions of its arcs.",
        "is_isomorphic(hypercube(4), torus(4, 4))",
        "true")]
    public static bool IsIsomorphic(Graph G, Graph H) => G.IsIsomorphicTo(H);

    [Builtin(
        "G renumbered from 0, so that two graphs have equal forms exactly when they are isomorphic. The numbering"
        + " is not nauty's.",
        "len(unique([cycle(4), grid(2, 2), path(4)], key: canonical_form))",
        "2",
        Numbered = true)]
    public static Graph CanonicalForm(Graph G) => G.CanonicalForm();

    [Builtin(
        "The number of permutations of the vertices that keep every multiplicity.",
        "automorphism_count(petersen())",
        "120")]
    public static BigInteger AutomorphismCount(Graph G) => G.AutomorphismCount();
}
