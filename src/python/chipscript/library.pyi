# Generated from the library's declarations by CHIP_UPDATE=1 dotnet test.
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple, overload

from .kinds import DivisorLike, GraphLike, Number, Path
from .graph import Graph
from .values import Divisor, Orientation, Script

class _Edge(NamedTuple):
    from_: Any
    to: Any
    multiplicity: int

class _Greedy(NamedTuple):
    winnable: bool
    script: Script
    result: Divisor

class _Dhar(NamedTuple):
    unburnt: list[Any]
    burnt: list[Any]
    orientation: Orientation

class _Bounds(NamedTuple):
    lower: int
    upper: int
    lower_reason: str
    upper_reason: str

class _TransientPeriod(NamedTuple):
    transient: int
    period: int

def vertices(G: GraphLike, *, timeout: float | None = None) -> list[Any]:
    """
    The vertices, in order.
    """

def edges(G: GraphLike, *, timeout: float | None = None) -> list[_Edge]:
    """
    Each adjacent pair once, as a record with the fields from, to and multiplicity.
    """

def edge_count(G: GraphLike, *, timeout: float | None = None) -> int:
    """
    The number of edges, parallel ones included; on a directed graph, of arcs.
    """

def genus(G: GraphLike, *, timeout: float | None = None) -> int:
    """
    The number of independent cycles of a connected graph: its edges, minus its vertices, plus one. Formulas call
    it g.
    """

def neighbors(G: GraphLike, v: Hashable, *, timeout: float | None = None) -> list[Any]:
    """
    The vertices adjacent to v, each once, in order. On a directed graph, those that an arc from v leads to.
    """

def valence(G: GraphLike, v: Hashable, *, timeout: float | None = None) -> int:
    """
    The number of edges at v, which graph theory calls its degree.
    """

def min_valence(G: GraphLike, *, timeout: float | None = None) -> int:
    """
    The least valence.
    """

def max_valence(G: GraphLike, *, timeout: float | None = None) -> int:
    """
    The greatest valence.
    """

def multiplicity(G: GraphLike, u: Hashable, v: Hashable, *, timeout: float | None = None) -> int:
    """
    The number of edges between u and v, or of arcs from u to v.
    """

@overload
def outdegree(G: GraphLike, v: Hashable, S: Iterable[Hashable], *, timeout: float | None = None) -> int:
    """
    The number of edges or arcs from v to vertices outside S.
    """

@overload
def outdegree(G: GraphLike, v: Hashable, *, timeout: float | None = None) -> int:
    """
    The number of arcs from v, loops included: the chips that it needs to topple.
    """

@overload
def outdegree(O: Orientation, v: Hashable, *, timeout: float | None = None) -> int:
    """
    The number of edges directed out of v.
    """

def is_bipartite(G: GraphLike, *, timeout: float | None = None) -> bool:
    """
    Whether every cycle has even length.
    """

def is_planar(G: GraphLike, *, timeout: float | None = None) -> bool:
    """
    Whether the graph can be drawn in the plane without crossings.
    """

def independence_number(G: GraphLike, *, timeout: float | None = None) -> int:
    """
    The size of a largest set of pairwise non-adjacent vertices.
    """

def maximal_independent_sets(G: GraphLike, *, timeout: float | None = None) -> list[list[Any]]:
    """
    Every independent set that no vertex can be added to.
    """

def tutte_polynomial(G: GraphLike, *, timeout: float | None = None) -> list[list[int]]:
    """
    The Tutte polynomial as a matrix: the entry [i][j] is the coefficient of x^i y^j.
    """

def complete(n: int, *, timeout: float | None = None) -> Graph:
    """
    The complete graph on n vertices.
    """

def cycle(n: int, *, timeout: float | None = None) -> Graph:
    """
    The cycle on n vertices; for n = 2, a double edge.
    """

def path(n: int, *, timeout: float | None = None) -> Graph:
    """
    The path on n vertices.
    """

def star(n: int, *, timeout: float | None = None) -> Graph:
    """
    A hub, 0, joined to each other vertex; n counts the hub.
    """

def wheel(n: int, *, timeout: float | None = None) -> Graph:
    """
    The hub 0 joined to each vertex of a cycle; n counts the hub.
    """

def complete_bipartite(m: int, n: int, *, timeout: float | None = None) -> Graph:
    """
    Each of the first m vertices is joined to each of the other n.
    """

def complete_multipartite(sizes: Iterable[int], *, timeout: float | None = None) -> Graph:
    """
    Parts of the given sizes, with an edge between any two vertices in different parts.
    """

def banana(m: int, *, timeout: float | None = None) -> Graph:
    """
    Two vertices joined by m edges.
    """

def banana_path(multiplicities: Iterable[int], *, timeout: float | None = None) -> Graph:
    """
    A path whose edges have the given multiplicities.
    """

@overload
def chain_of_loops(lengths: Iterable[int], *, timeout: float | None = None) -> Graph:
    """
    Cycles of the given lengths on the vertices z_i_j (i from 1, j from 0), with a bridge from each z_i_0 to the
    last vertex of the next cycle.
    """

@overload
def chain_of_loops(arcs: Iterable[Sequence[int]], *, timeout: float | None = None) -> Graph:
    """
    The same chain with both arcs of each loop given. The pair (a, b) is a cycle of length a + b, whose bridges are
    at z_i_0 and z_i_b.
    """

def grid(m: int, n: int, *, timeout: float | None = None) -> Graph:
    """
    The grid with m rows and n columns, numbered row by row.
    """

def torus(m: int, n: int, *, timeout: float | None = None) -> Graph:
    """
    The grid with its opposite sides joined.
    """

def hypercube(d: int, *, timeout: float | None = None) -> Graph:
    """
    The d-dimensional cube; vertices are adjacent when they differ in one binary digit.
    """

def tetrahedron(*, timeout: float | None = None) -> Graph:
    """
    The tetrahedron: the complete graph on 4 vertices.
    """

def cube(*, timeout: float | None = None) -> Graph:
    """
    The cube: 8 vertices, 12 edges.
    """

def octahedron(*, timeout: float | None = None) -> Graph:
    """
    The octahedron: 6 vertices, 12 edges.
    """

def dodecahedron(*, timeout: float | None = None) -> Graph:
    """
    The dodecahedron: 20 vertices, 30 edges.
    """

def icosahedron(*, timeout: float | None = None) -> Graph:
    """
    The icosahedron: 12 vertices, 30 edges.
    """

def petersen(*, timeout: float | None = None) -> Graph:
    """
    The Petersen graph: the pentagon 0 to 4 around the pentagram 5 to 9.
    """

def generalized_petersen(n: int, k: int, *, timeout: float | None = None) -> Graph:
    """
    The cycle 0 to n - 1, with a spoke from each v to n + v, and those inner vertices joined in steps of k.
    """

def kneser(n: int, k: int, *, timeout: float | None = None) -> Graph:
    """
    The k-subsets of n things, numbered in lexicographic order, and adjacent when they are disjoint.
    """

def circulant(n: int, steps: Iterable[int], *, timeout: float | None = None) -> Graph:
    """
    The simple graph on n vertices in which two are adjacent when they differ by one of the steps, modulo n.
    """

def rook(m: int, n: int, *, timeout: float | None = None) -> Graph:
    """
    The moves of a rook on a board of m rows and n columns.
    """

def queen(m: int, n: int, *, timeout: float | None = None) -> Graph:
    """
    The moves of a queen on a board of m rows and n columns.
    """

def king(m: int, n: int, *, timeout: float | None = None) -> Graph:
    """
    The moves of a king on a board of m rows and n columns.
    """

def knight(m: int, n: int, *, timeout: float | None = None) -> Graph:
    """
    The moves of a knight on a board of m rows and n columns.
    """

def bishop(m: int, n: int, *, timeout: float | None = None) -> Graph:
    """
    The moves of a bishop on a board of m rows and n columns. The two colours are not connected to each other.
    """

def ferrers_rook(rows: Iterable[int], *, timeout: float | None = None) -> Graph:
    """
    The moves of a rook on a board whose rows have the given lengths, and all start in the first column.
    """

def random_graph(n: int, m: int, seed: int, *, timeout: float | None = None) -> Graph:
    """
    A simple connected graph with n vertices and m edges: a uniform random tree plus random edges. A seed always
    gives the same graph.
    """

def erdos_renyi(n: int, p: Number, seed: int, *, timeout: float | None = None) -> Graph:
    """
    G(n, p): each two of n vertices are adjacent with probability p, independently. It may be disconnected. A seed
    always gives the same graph.
    """

def connected_graphs(n: int, *, timeout: float | None = None) -> Sequence[Graph]:
    """
    The connected simple graphs on n vertices, one of each isomorphism class, made as they are needed and in a
    fixed order. For n above 11, use nauty's geng.
    """

def trees(n: int, *, timeout: float | None = None) -> Sequence[Graph]:
    """
    The trees on n vertices, one of each isomorphism class; n is at most 28.
    """

def regular_graphs(n: int, k: int, *, timeout: float | None = None) -> Sequence[Graph]:
    """
    The connected simple graphs on n vertices that all have valence k, one of each isomorphism class.
    """

def connected_multigraphs(n: int, m: int, *, timeout: float | None = None) -> Sequence[Graph]:
    """
    The connected multigraphs with n vertices, m edges and no loops, one of each isomorphism class.
    """

def product(G: GraphLike, H: GraphLike, *, timeout: float | None = None) -> Graph:
    """
    The Cartesian product. The pair of u in G and v in H is the vertex u_v.
    """

def strong_product(G: GraphLike, H: GraphLike, *, timeout: float | None = None) -> Graph:
    """
    The Cartesian product, with vertices u_v, and an edge for each way to move in both graphs at once.
    """

def disjoint_union(G: GraphLike, H: GraphLike, *, timeout: float | None = None) -> Graph:
    """
    G and H side by side. H keeps the names that G does not use. If both have a vertex a, that of H becomes a_2. If
    they share a number, all numbered vertices of H are numbered on from those of G.
    """

def join(G: GraphLike, H: GraphLike, *, timeout: float | None = None) -> Graph:
    """
    The disjoint union, with an edge from each vertex of G to each vertex of H.
    """

def cone(G: GraphLike, *, timeout: float | None = None) -> Graph:
    """
    G with one more vertex, which is numbered on from the others and joined to them all.
    """

def glue(G: GraphLike, u: Hashable, H: GraphLike, v: Hashable, *, timeout: float | None = None) -> Graph:
    """
    G and H with the vertex v of H merged into the vertex u of G. The rest of H is named as in a disjoint union.
    """

def with_edge(G: GraphLike, u: Hashable, v: Hashable, *, timeout: float | None = None) -> Graph:
    """
    The graph with one more edge between u and v.
    """

def without_edge(G: GraphLike, u: Hashable, v: Hashable, *, timeout: float | None = None) -> Graph:
    """
    The graph with one edge fewer between u and v.
    """

@overload
def without(G: GraphLike, v: Hashable, *, timeout: float | None = None) -> Graph:
    """
    The graph without a vertex and its edges.
    """

@overload
def without(G: GraphLike, S: Iterable[Hashable], *, timeout: float | None = None) -> Graph:
    """
    The graph without some vertices and their edges.
    """

def induced(G: GraphLike, S: Iterable[Hashable], *, timeout: float | None = None) -> Graph:
    """
    The vertices of S, in the order of G, and the edges between them.
    """

def contracted(G: GraphLike, u: Hashable, v: Hashable, *, timeout: float | None = None) -> Graph:
    """
    The graph with v merged into u. Any edges between them vanish, and those to a common neighbour become parallel.
    """

def simplified(G: GraphLike, *, timeout: float | None = None) -> Graph:
    """
    The graph with one edge in place of each set of parallel edges.
    """

def complement(G: GraphLike, *, timeout: float | None = None) -> Graph:
    """
    The graph with one edge between each two vertices that are not adjacent in G.
    """

def line_graph(G: GraphLike, *, timeout: float | None = None) -> Graph:
    """
    The simple graph with a vertex u_v for each edge, adjacent when they share an end. Parallel edges give u_v_1,
    u_v_2 and so on.
    """

def is_connected(G: GraphLike, *, timeout: float | None = None) -> bool:
    """
    Whether there is a path between any two vertices. On a directed graph this is strong connectivity: arcs lead
    from each vertex to each. For weak connectivity, ask it of `undirected(G)`.
    """

def components(G: GraphLike, *, timeout: float | None = None) -> Sequence[Graph]:
    """
    The connected components, as graphs, in the order of their first vertices.
    """

def edge_connectivity(G: GraphLike, *, timeout: float | None = None) -> int:
    """
    The fewest edges whose removal disconnects the graph.
    """

def vertex_connectivity(G: GraphLike, *, timeout: float | None = None) -> int:
    """
    The fewest vertices whose removal disconnects the graph, or leaves a single vertex.
    """

def distance(G: GraphLike, u: Hashable, v: Hashable, *, timeout: float | None = None) -> int:
    """
    The number of edges on a shortest path from u to v.
    """

def diameter(G: GraphLike, *, timeout: float | None = None) -> int:
    """
    The greatest distance between two vertices of a connected graph.
    """

def girth(G: GraphLike, *, timeout: float | None = None) -> int:
    """
    The length of a shortest cycle, which is 2 if there are parallel edges. There must be a cycle.
    """

def is_isomorphic(G: GraphLike, H: GraphLike, *, timeout: float | None = None) -> bool:
    """
    Whether renaming the vertices can turn G into H, with its multiplicities and the directions of its arcs.
    """

def canonical_form(G: GraphLike, *, timeout: float | None = None) -> Graph:
    """
    G renumbered from 0, so that two graphs have equal forms exactly when they are isomorphic. The numbering is not
    nauty's.
    """

def automorphism_count(G: GraphLike, *, timeout: float | None = None) -> int:
    """
    The number of permutations of the vertices that keep every multiplicity.
    """

def laplacian(G: GraphLike, *, timeout: float | None = None) -> list[list[int]]:
    """
    The Laplacian matrix, as a list of rows. The row of v is what firing v takes from each vertex.
    """

def reduced_laplacian(G: GraphLike, q: Hashable | None = None, *, timeout: float | None = None) -> list[list[int]]:
    """
    The Laplacian without the row and column of q.
    """

def adjacency_matrix(G: GraphLike, *, timeout: float | None = None) -> list[list[int]]:
    """
    The number of edges or arcs from each vertex to each, as a list of rows.
    """

def from_matrix(M: Iterable[Iterable[int]], directed: bool = False, *, timeout: float | None = None) -> Graph:
    """
    The graph on 0 to n - 1 with this adjacency matrix, which is symmetric and has zeros on its diagonal. If
    directed, M[u][v] counts the arcs from u to v.
    """

def determinant(M: Iterable[Iterable[int]], *, timeout: float | None = None) -> int:
    """
    The determinant of a square matrix, given as a list of rows.
    """

def smith_form(M: Iterable[Iterable[int]], *, timeout: float | None = None) -> list[int]:
    """
    The diagonal of the Smith normal form of any matrix: each entry divides the next, so zeros come last.
    """

@overload
def subdivide(G: GraphLike, k: int, *, timeout: float | None = None) -> Graph:
    """
    Each edge becomes a path of k edges. The old vertices come first; the new ones are numbered on from there.
    """

@overload
def subdivide(G: GraphLike, lengths: Iterable[int], *, timeout: float | None = None) -> Graph:
    """
    Each edge becomes a path of its own length. The lengths are in the order of edges(G), with one for each
    parallel copy.
    """

def along(G: GraphLike, u: Hashable, v: Hashable, i: int, edge: int = 0, *, timeout: float | None = None) -> Any:
    """
    The vertex that is i steps from u along an edge to v that was given a length. If there are several such edges,
    `edge` picks one, counting from 0. If there is none, paths through vertices of valence 2 are used.
    """

def smoothed(G: GraphLike, *, timeout: float | None = None) -> Graph:
    """
    The graph in which each path through vertices of valence 2 has become one edge. A path that would become a loop
    stays a double edge.
    """

def is_directed(G: GraphLike, *, timeout: float | None = None) -> bool:
    """
    Whether the graph was given any arc.
    """

def undirected(G: GraphLike, *, timeout: float | None = None) -> Graph:
    """
    The graph with an edge for each arc, one edge for two opposite arcs, and no loops.
    """

def arcs(G: GraphLike, *, timeout: float | None = None) -> list[_Edge]:
    """
    Each pair with arcs from the first to the second, as a record like those of `edges`. An edge is an arc each
    way.
    """

@overload
def indegree(G: GraphLike, v: Hashable, *, timeout: float | None = None) -> int:
    """
    The number of arcs into v, loops included.
    """

@overload
def indegree(O: Orientation, v: Hashable, *, timeout: float | None = None) -> int:
    """
    The number of edges directed into v.
    """

@overload
def degree(D: DivisorLike, *, timeout: float | None = None) -> int:
    """
    The total number of chips.
    """

@overload
def degree(s: Script, *, timeout: float | None = None) -> int:
    """
    The sum of the counts of a script.
    """

def is_effective(D: DivisorLike, *, timeout: float | None = None) -> bool:
    """
    Whether no vertex is in debt.
    """

@overload
def chips(D: DivisorLike, *, timeout: float | None = None) -> list[int]:
    """
    The chips, as a list in vertex order.
    """

@overload
def chips(s: Script, *, timeout: float | None = None) -> list[int]:
    """
    The counts of a script, as a list in vertex order.
    """

@overload
def support(D: DivisorLike, *, timeout: float | None = None) -> list[Any]:
    """
    The vertices with chips or debt.
    """

@overload
def support(s: Script, *, timeout: float | None = None) -> list[Any]:
    """
    The vertices that fire or borrow in a script.
    """

def canonical(G: GraphLike, *, timeout: float | None = None) -> Divisor:
    """
    The canonical divisor K, which has valence(G, v) - 2 chips on each vertex v.
    """

def zero(G: GraphLike, *, timeout: float | None = None) -> Divisor:
    """
    The divisor with no chips.
    """

def random_divisor(G: GraphLike, degree: int, seed: int, *, timeout: float | None = None) -> Divisor:
    """
    A uniformly random effective divisor of that degree, or its negative for a negative degree. A seed always gives
    the same divisor.
    """

@overload
def graph_of(D: DivisorLike, *, timeout: float | None = None) -> Graph:
    """
    The graph that a divisor lives on.
    """

@overload
def graph_of(s: Script, *, timeout: float | None = None) -> Graph:
    """
    The graph of a script.
    """

@overload
def graph_of(O: Orientation, *, timeout: float | None = None) -> Graph:
    """
    The graph of an orientation.
    """

@overload
def fired(D: DivisorLike, s: Script, *, timeout: float | None = None) -> Divisor:
    """
    D after the script s.
    """

@overload
def fired(D: DivisorLike, S: Iterable[Hashable], *, timeout: float | None = None) -> Divisor:
    """
    D after each vertex of S has fired once.
    """

@overload
def fired(D: DivisorLike, v: Hashable, *, timeout: float | None = None) -> Divisor:
    """
    D after v has sent a chip along each of its edges.
    """

@overload
def borrowed(D: DivisorLike, S: Iterable[Hashable], *, timeout: float | None = None) -> Divisor:
    """
    D after each vertex of S has borrowed once.
    """

@overload
def borrowed(D: DivisorLike, v: Hashable, *, timeout: float | None = None) -> Divisor:
    """
    D after v has taken a chip along each of its edges.
    """

def is_legal(D: DivisorLike, S: Iterable[Hashable], *, timeout: float | None = None) -> bool:
    """
    Whether firing S leaves none of its vertices in debt.
    """

def principal(s: Script, *, timeout: float | None = None) -> Divisor:
    """
    The principal divisor of a script: the Laplacian applied to s, which is what firing s takes away.
    """

def script_between(D: DivisorLike, E: DivisorLike, *, timeout: float | None = None) -> Script:
    """
    The firing script that leads from D to E; an error if there is none. Firing every vertex changes nothing, so
    the script with least entry 0 is given. On a directed graph, its least entry may be another.
    """

def is_winnable(D: DivisorLike, *, timeout: float | None = None) -> bool:
    """
    Whether firing moves can clear all debt.
    """

def winning_script(D: DivisorLike, *, timeout: float | None = None) -> Script:
    """
    A firing script that clears all debt, with least entry 0; an error if there is none.
    """

def greedy(D: DivisorLike, *, timeout: float | None = None) -> _Greedy:
    """
    Lets vertices in debt borrow until the game is won or all have borrowed. A record with the fields winnable,
    script and result.
    """

def is_maximal_unwinnable(D: DivisorLike, *, timeout: float | None = None) -> bool:
    """
    Whether D is unwinnable, but one more chip anywhere would win.
    """

def reduced(D: DivisorLike, q: Hashable | None = None, *, timeout: float | None = None) -> Divisor:
    """
    The q-reduced form of D: the one equivalent divisor in which only q may be in debt, and no set without q can
    fire without going into debt.
    """

def is_reduced(D: DivisorLike, q: Hashable | None = None, *, timeout: float | None = None) -> bool:
    """
    Whether D is q-reduced: no vertex but q is in debt, and no set without q can fire without going into debt.
    """

def reducing_script(D: DivisorLike, q: Hashable | None = None, *, timeout: float | None = None) -> Script:
    """
    The firing script that leads from D to its q-reduced form, and in which q does not fire.
    """

def dhar(D: DivisorLike, q: Hashable | None = None, *, timeout: float | None = None) -> _Dhar:
    """
    Dhar's fire: it starts at q, and burns each vertex that has more burning edges than chips. Only q may be in
    debt. A record with the fields unburnt (in vertex order), burnt (in burning order) and orientation (of the
    edges between burnt vertices).
    """

def is_superstable(D: DivisorLike, q: Hashable | None = None, *, timeout: float | None = None) -> bool:
    """
    Whether no vertex but q is in debt, and no set without q can fire without going into debt. On a directed graph,
    no script that leaves q alone may be legal either.
    """

def superstables(G: GraphLike, q: Hashable | None = None, *, timeout: float | None = None) -> list[Divisor]:
    """
    Every superstable configuration, with 0 on q.
    """

def is_maximal_superstable(D: DivisorLike, q: Hashable | None = None, *, timeout: float | None = None) -> bool:
    """
    Whether D is superstable, but would not be with one more chip on any vertex other than q. On an undirected
    graph, it then has genus(G) chips away from q.
    """

def maximal_superstables(G: GraphLike, q: Hashable | None = None, *, timeout: float | None = None) -> list[Divisor]:
    """
    Every superstable configuration that can take no chip more, with 0 on q.
    """

def config(D: DivisorLike, q: Hashable | None = None, *, timeout: float | None = None) -> Divisor:
    """
    The configuration of D, which is D with 0 on q. Compare sandpiles in this form, since the sink keeps what falls
    in.
    """

def config_degree(D: DivisorLike, q: Hashable | None = None, *, timeout: float | None = None) -> int:
    """
    The number of chips away from q.
    """

def config_equivalent(
    D: DivisorLike,
    E: DivisorLike,
    q: Hashable | None = None,
    *,
    timeout: float | None = None,
) -> bool:
    """
    Whether firing moves make D and E agree away from q.
    """

def parking_functions(n: int, *, timeout: float | None = None) -> list[list[int]]:
    """
    Every parking function of length n, with entries from 1.
    """

def is_parking_function(xs: Iterable[int], *, timeout: float | None = None) -> bool:
    """
    Whether the i-th smallest entry lies between 1 and i, for every i.
    """

def orientation_divisor(O: Orientation, *, timeout: float | None = None) -> Divisor:
    """
    The divisor of an orientation: each vertex has one chip fewer than its indegree.
    """

def acyclic_orientations(G: GraphLike, q: Hashable | None = None, *, timeout: float | None = None) -> list[Orientation]:
    """
    Every acyclic orientation whose only source is q, in the same order as the maximal superstables that they
    correspond to.
    """

def is_acyclic(O: Orientation, *, timeout: float | None = None) -> bool:
    """
    Whether the arrows form no directed cycle.
    """

def is_full(O: Orientation, *, timeout: float | None = None) -> bool:
    """
    Whether every edge has a direction.
    """

def sources(O: Orientation, *, timeout: float | None = None) -> list[Any]:
    """
    The vertices that no arrow enters.
    """

def sinks(O: Orientation, *, timeout: float | None = None) -> list[Any]:
    """
    The vertices that no arrow leaves.
    """

def reversed(O: Orientation, *, timeout: float | None = None) -> Orientation:
    """
    The orientation with every arrow turned round.
    """

def rank(D: DivisorLike, *, timeout: float | None = None) -> int:
    """
    The Baker-Norine rank: the most chips that can be taken from anywhere with D staying winnable; -1 if D is
    unwinnable.
    """

def has_rank(D: DivisorLike, r: int, *, timeout: float | None = None) -> bool:
    """
    Whether the rank is at least r; often much quicker than the rank itself.
    """

def rank_witness(D: DivisorLike, *, timeout: float | None = None) -> Divisor:
    """
    Chips whose removal shows that the rank is no higher: an effective E of degree rank(D) + 1 with D - E
    unwinnable.
    """

def rank_bounds(D: DivisorLike, seconds: Number = 0, *, timeout: float | None = None) -> _Bounds:
    """
    Proved bounds on the rank: from theorems, and then from so many seconds of search. A record with the fields
    lower, upper, lower_reason and upper_reason.
    """

@overload
def explain(D: DivisorLike, *, timeout: float | None = None) -> None:
    """
    Prints the steps and theorems that settle the rank.
    """

@overload
def explain(G: GraphLike, *, timeout: float | None = None) -> None:
    """
    Prints the bounds and searches that settle the gonality, and a scramble that proves it, if one is at hand.
    """

def linear_system(D: DivisorLike, *, timeout: float | None = None) -> list[Divisor]:
    """
    The complete linear system |D|: every effective divisor that is equivalent to D.
    """

def base_points(D: DivisorLike, *, timeout: float | None = None) -> list[Any]:
    """
    The vertices v where losing a chip does not lower the rank: rank(D - v) == rank(D).
    """

def divisor_classes(G: GraphLike, degree: int, rank: int = -1, *, timeout: float | None = None) -> list[Divisor]:
    """
    One divisor from each equivalence class that has this degree and at least this rank. Each is reduced at the
    first vertex.
    """

def brill_noether_number(g: int, r: int, d: int, *, timeout: float | None = None) -> int:
    """
    The Brill-Noether number g - (r + 1)(g - d + r), for the genus g, the rank r and the degree d.
    """

@overload
def weierstrass_points(G: GraphLike, *, timeout: float | None = None) -> list[Any]:
    """
    The vertices v with rank(g*v) >= 1, where g is the genus.
    """

@overload
def weierstrass_points(D: DivisorLike, *, timeout: float | None = None) -> list[Any]:
    """
    For a winnable D, the vertices v with D - (rank(D) + 1)*v winnable.
    """

@overload
def weierstrass_gaps(G: GraphLike, v: Hashable, *, timeout: float | None = None) -> list[int]:
    """
    The positive numbers k with rank(k*v) == rank((k - 1)*v). There are genus(G) of them.
    """

@overload
def weierstrass_gaps(D: DivisorLike, v: Hashable, *, timeout: float | None = None) -> list[int]:
    """
    The positive numbers k with rank(D - k*v) < rank(D - (k - 1)*v). There are rank(D) + 1 of them.
    """

def gonality(G: GraphLike, rank: int = 1, *, timeout: float | None = None) -> int:
    """
    The fewest chips that can be placed so as to pay off a debt of one chip at any vertex. In general, the least
    degree of a divisor whose rank is at least `rank`.
    """

def gonality_witness(G: GraphLike, rank: int = 1, *, timeout: float | None = None) -> Divisor:
    """
    A divisor that attains the gonality: it is effective, has at least that rank, and has the least degree.
    """

def gonality_at_most(G: GraphLike, d: int, rank: int = 1, *, timeout: float | None = None) -> bool:
    """
    Whether some divisor of degree at most d has at least that rank.
    """

def gonality_bounds(G: GraphLike, rank: int = 1, seconds: Number = 0, *, timeout: float | None = None) -> _Bounds:
    """
    Proved bounds on the gonality: from theorems and short searches, and then from so many seconds of the full
    search. A record with the fields lower, upper, lower_reason and upper_reason.
    """

def gonality_sequence(G: GraphLike, terms: int, *, timeout: float | None = None) -> list[int]:
    """
    The gonalities for the ranks 1, 2, 3 and so on, as many as `terms` says.
    """

def gonality_divisors(G: GraphLike, rank: int = 1, *, timeout: float | None = None) -> list[Divisor]:
    """
    One divisor from each equivalence class that attains the gonality for that rank. Each is reduced at the first
    vertex.
    """

def losing_vertices(D: DivisorLike, *, timeout: float | None = None) -> list[Any]:
    """
    The vertices v where D cannot pay off a debt of one chip, so that D - v is unwinnable. There the opponent wins
    the gonality game.
    """

def multiplicity_free_gonality(G: GraphLike, *, timeout: float | None = None) -> int:
    """
    The least degree of a divisor of positive rank with at most one chip on each vertex.
    """

def multiplicity_free_witness(G: GraphLike, *, timeout: float | None = None) -> Divisor:
    """
    A divisor of positive rank with at most one chip on each vertex, and the least degree.
    """

def scramble_number(G: GraphLike, *, timeout: float | None = None) -> int:
    """
    The greatest order of a scramble, which is a collection of connected sets of vertices, called eggs. It is at
    least the treewidth, and at most the gonality.
    """

def scramble_witness(G: GraphLike, *, timeout: float | None = None) -> list[list[Any]]:
    """
    The eggs of a scramble of the greatest order.
    """

def scramble_order(G: GraphLike, eggs: Iterable[Iterable[Hashable]], *, timeout: float | None = None) -> int:
    """
    The order of a scramble, which is the lesser of two numbers: the fewest vertices that meet every egg, and the
    fewest edges whose removal separates two whole eggs. Each egg is a connected set of vertices.
    """

def screewidth(G: GraphLike, *, timeout: float | None = None) -> int:
    """
    The least width of a way to put the vertices into the nodes of a tree. A link of the tree counts the edges
    along it, a node counts its vertices and the edges that pass through, and the width is the greatest count. It
    is an upper bound on the scramble number.
    """

def treewidth(G: GraphLike, *, timeout: float | None = None) -> int:
    """
    The exact treewidth, a lower bound on gonality.
    """

@overload
def certify(G: GraphLike, path: Path, rank: int = 1, *, timeout: float | None = None) -> int:
    """
    The gonality. Writes a proof of it that `chip verify` checks, compressed if the name ends in .gz.
    """

@overload
def certify(D: DivisorLike, path: Path, *, timeout: float | None = None) -> int:
    """
    The rank. Writes a proof of it that `chip verify` checks, compressed if the name ends in .gz.
    """

def jacobian(G: GraphLike, q: Hashable | None = None, *, timeout: float | None = None) -> list[int]:
    """
    The Jacobian, or critical group: the divisors of degree 0, up to equivalence. The list has the orders of its
    cyclic factors, all above 1 and each dividing the next. For a directed graph, it is the sandpile group with the
    sink q.
    """

def spanning_tree_count(G: GraphLike, q: Hashable | None = None, *, timeout: float | None = None) -> int:
    """
    The number of spanning trees of a connected graph, which is the order of its Jacobian. For a directed graph,
    those whose arcs all lead towards q.
    """

def jacobian_generators(G: GraphLike, *, timeout: float | None = None) -> list[Divisor]:
    """
    For each cyclic factor of the Jacobian, a divisor of degree 0 that generates it.
    """

def abel_jacobi(D: DivisorLike, *, timeout: float | None = None) -> list[int]:
    """
    The coordinates in the Jacobian of a divisor of degree 0: how many times to take each of `jacobian_generators`
    to get an equivalent divisor.
    """

@overload
def order(D: DivisorLike, *, timeout: float | None = None) -> int:
    """
    The least k > 0 for which k*D is equivalent to the zero divisor. D must have degree 0. Every vertex may fire,
    also on a directed graph.
    """

@overload
def order(D: DivisorLike, q: Hashable, *, timeout: float | None = None) -> int:
    """
    The order of any configuration in the sandpile group with the sink q. The chips on q do not count.
    """

def stabilized(D: DivisorLike, q: Hashable | None = None, *, timeout: float | None = None) -> Divisor:
    """
    D after all toppling: a vertex other than the sink q fires whenever it has a chip for each of its edges or arcs
    out. The sink keeps what falls in.
    """

def odometer(D: DivisorLike, q: Hashable | None = None, *, timeout: float | None = None) -> Script:
    """
    How many times each vertex topples while D stabilizes.
    """

def is_stable(D: DivisorLike, q: Hashable | None = None, *, timeout: float | None = None) -> bool:
    """
    Whether every vertex but the sink q has fewer chips than edges, or arcs out.
    """

def is_recurrent(D: DivisorLike, q: Hashable | None = None, *, timeout: float | None = None) -> bool:
    """
    Whether D is stable and can be reached from any configuration by adding sand and stabilizing.
    """

def recurrent(D: DivisorLike, q: Hashable | None = None, *, timeout: float | None = None) -> Divisor:
    """
    The divisor that is equivalent to D and is recurrent away from the sink q.
    """

def recurrents(G: GraphLike, q: Hashable | None = None, *, timeout: float | None = None) -> list[Divisor]:
    """
    Every recurrent configuration, with 0 on the sink q.
    """

def sandpile_identity(G: GraphLike, q: Hashable | None = None, *, timeout: float | None = None) -> Divisor:
    """
    The identity of the sandpile group, with 0 on the sink q.
    """

def sandpile_grid(m: int, n: int, *, timeout: float | None = None) -> Graph:
    """
    The grid for sandpiles. Vertex 0 is the sink, and 1 to m*n are the squares, row by row. Edges to the sink bring
    the valence of every square up to 4.
    """

def is_alive(D: DivisorLike, *, timeout: float | None = None) -> bool:
    """
    Whether firing goes on for ever when there is no sink. A vertex without edges or arcs out never fires.
    """

def parallel_firing(D: DivisorLike, *, timeout: float | None = None) -> _TransientPeriod:
    """
    The game without a sink, in which all vertices with at least as many chips as edges fire at once. A record with
    the fields transient, the rounds before it starts to repeat, and period.
    """

def load_graph(path: Path, format: str = "", *, timeout: float | None = None) -> Graph:
    """
    The graph in a file. The extension or the content shows the format, unless one is given. The format may also
    say directed or undirected; weighted, unweighted or lengths; and loopless or loops.
    """

def save(
    x: Any,
    path: Path,
    format: str = "",
    layout: str = "",
    positions: Mapping[Any, Sequence[Number]] | None = None,
    labels: bool | Mapping[Any, str] | None = None,
    highlight: Iterable[Hashable] | None = None,
    *,
    timeout: float | None = None,
) -> None:
    """
    Writes a value in the format that the extension shows: data (.json .txt .g6 .s6 .graphml .csv .tsv .chip …), a
    picture (.svg .html .tex .dot), or for a list or dictionary a table (.tex .md .txt). A string is written as it
    is, with a final line break, except to .json and .chip. A picture takes the options of `show`.
    """

def graphs(path: Path, format: str = "", *, timeout: float | None = None) -> Sequence[Graph]:
    """
    The graphs in a file, read as they are needed; "-" is standard input, which can be read once.
    """

def load_divisor(path: Path, format: str = "", *, timeout: float | None = None) -> Divisor:
    """
    The divisor in a JSON or TXT file.
    """

def load_script(path: Path, format: str = "", *, timeout: float | None = None) -> Script:
    """
    The firing script in a JSON or TXT file.
    """

def load_orientation(path: Path, format: str = "", *, timeout: float | None = None) -> Orientation:
    """
    The orientation in a JSON or TXT file.
    """

def load_rows(path: Path, *, timeout: float | None = None) -> list[list[str]]:
    """
    Every row of a table as strings, its heading too. Cells are separated by tabs, commas, semicolons or spaces.
    """

def load_lines(path: Path, *, timeout: float | None = None) -> list[str]:
    """
    The lines of a text file, without their line breaks.
    """

def parse_graph(text: str, format: str = "", *, timeout: float | None = None) -> Graph:
    """
    The graph in a string that holds what a file might. The content shows the format, unless one is given.
    """

def graph6(text: str, *, timeout: float | None = None) -> Graph:
    """
    The graph of a graph6, sparse6 or digraph6 code. Codes need a raw string, r"…".
    """

def to_graph6(G: GraphLike, *, timeout: float | None = None) -> str:
    """
    The graph6 code; sparse6 for a multigraph, and digraph6 for a directed graph. Names are not kept.
    """

@overload
def show(
    G: GraphLike,
    layout: str = "",
    positions: Mapping[Any, Sequence[Number]] | None = None,
    labels: bool | Mapping[Any, str] | None = None,
    highlight: Iterable[Hashable] | None = None,
    *,
    timeout: float | None = None,
) -> None:
    """
    Opens a picture in the browser; with no browser, prints the path of the page. The layouts are "circle",
    "planar", "spring" and "layers". `positions` places vertices, `labels` is false or gives the only labels, and
    `highlight` rings vertices.
    """

@overload
def show(
    D: DivisorLike,
    layout: str = "",
    positions: Mapping[Any, Sequence[Number]] | None = None,
    labels: bool | Mapping[Any, str] | None = None,
    highlight: Iterable[Hashable] | None = None,
    *,
    timeout: float | None = None,
) -> None:
    """
    Opens a picture of a divisor.
    """

@overload
def show(
    s: Script,
    layout: str = "",
    positions: Mapping[Any, Sequence[Number]] | None = None,
    labels: bool | Mapping[Any, str] | None = None,
    highlight: Iterable[Hashable] | None = None,
    *,
    timeout: float | None = None,
) -> None:
    """
    Opens a picture of a firing script.
    """

@overload
def show(
    O: Orientation,
    layout: str = "",
    positions: Mapping[Any, Sequence[Number]] | None = None,
    labels: bool | Mapping[Any, str] | None = None,
    highlight: Iterable[Hashable] | None = None,
    *,
    timeout: float | None = None,
) -> None:
    """
    Opens a picture of an orientation.
    """

@overload
def show(
    fire: _Dhar,
    layout: str = "",
    positions: Mapping[Any, Sequence[Number]] | None = None,
    labels: bool | Mapping[Any, str] | None = None,
    highlight: Iterable[Hashable] | None = None,
    *,
    timeout: float | None = None,
) -> None:
    """
    Opens a picture of what Dhar's fire burnt.
    """

def play(
    D: DivisorLike,
    file: Path = "",
    layout: str = "",
    positions: Mapping[Any, Sequence[Number]] | None = None,
    labels: bool | Mapping[Any, str] | None = None,
    highlight: Iterable[Hashable] | None = None,
    *,
    timeout: float | None = None,
) -> None:
    """
    Opens the dollar game, or on arcs plain chip-firing, to be played with the mouse; with a file, writes the page
    there instead. The other options are those of `show`.
    """

@overload
def animate(
    D: DivisorLike,
    q: Hashable | None = None,
    positions: Mapping[Any, Sequence[Number]] | None = None,
    labels: bool | Mapping[Any, str] | None = None,
    highlight: Iterable[Hashable] | None = None,
    layout: str = "",
    file: Path = "",
    *,
    timeout: float | None = None,
) -> None:
    """
    Opens Dhar's algorithm step by step, or on a directed graph, toppling. With a file, writes the page there
    instead, or to .svg or .tex, the steps side by side as one figure. The other options are those of `show`.
    """

@overload
def animate(
    D: DivisorLike,
    q: Hashable | None = None,
    method: str = "dhar",
    file: Path = "",
    layout: str = "",
    positions: Mapping[Any, Sequence[Number]] | None = None,
    labels: bool | Mapping[Any, str] | None = None,
    highlight: Iterable[Hashable] | None = None,
    *,
    timeout: float | None = None,
) -> None:
    """
    The same for a method: winnability by "dhar" or "greedy", or stabilization by "topple".
    """

def plot(
    points: Any,
    kind: str = "line",
    file: Path = "",
    x_label: str = "",
    y_label: str = "",
    log_x: bool = False,
    log_y: bool = False,
    bins: int | Iterable[Number] | None = None,
    *,
    timeout: float | None = None,
) -> None:
    """
    Plots pairs, a tally, records, numbers, or a dictionary of named series of those, as "line", "scatter" or
    "bars"; with a file (.svg .tex .html), writes it there instead. A "histogram" counts numbers, in so many `bins`
    or between the edges that it lists.
    """
