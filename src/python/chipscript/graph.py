"""Graphs on the user's own nodes."""
import functools
import math
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import Any, Optional

from . import foreign
from .errors import ChipError
from .exact import as_fraction


class Graph:
    """A graph that never changes, on nodes of any hashable kind.

    `source` is a graph of NetworkX, SageMath, igraph or chipfiring, a graph6 code, or a list of edges `(u, v)` or
    `(u, v, multiplicity)`. Parallel edges count. An attribute of the edges counts only if you name it:
    `multiplicity="weight"` makes so many parallel edges, and `length="weight"` makes each edge a path so long.
    """

    _nodes: tuple[Any, ...]
    _directed: bool

    # Flat lists of ints: the two positions and the multiplicity of each link, and what the program notes of its paths.
    _links: list[int]
    _paths: Sequence[int] = ()

    # Only on the way to the program, which lays the paths out.
    _lengths: Optional[list[int]] = None

    def __init__(self, source: Any, *, multiplicity: Optional[str] = None, length: Optional[str] = None) -> None:
        from .calls import ask

        if isinstance(source, (Graph, str, bytes)):
            if multiplicity is not None or length is not None:
                raise ChipError("these edges have no attributes; use subdivide to give them lengths")
        else:
            source = snapshot(source, multiplicity, length)
        self.__dict__.update(ask("check", ("graph", source)).__dict__)

    @property
    def nodes(self) -> tuple[Any, ...]:
        """In their order, which is that of a list of chips. The first is the sink wherever `q` is left out."""
        return self._nodes

    @property
    def edges(self) -> list[tuple[Any, Any, int]]:
        """Each as `(u, v, multiplicity)`. In a directed graph they are arcs from `u` to `v`."""
        numbers = iter(self._links)
        return [(self._nodes[u], self._nodes[v], count) for u, v, count in zip(numbers, numbers, numbers)]

    def is_directed(self) -> bool:
        return self._directed

    def to_networkx(self) -> Any:
        """A `Graph` or `DiGraph`, or if there are parallel edges, a `MultiGraph` or `MultiDiGraph`."""
        import networkx

        graph = getattr(networkx, f"{'Multi' * self._has_parallels}{'Di' * self._directed}Graph")()
        graph.add_nodes_from(self._nodes)
        graph.add_edges_from(self._one_by_one())
        return graph

    def to_sage(self) -> Any:
        """A `Graph` or `DiGraph` of SageMath."""
        import sage.all

        make = sage.all.DiGraph if self._directed else sage.all.Graph
        edges = list(self._one_by_one())
        return make([list(self._nodes), edges], format="vertices_and_edges",
                    multiedges=self._has_parallels, loops=any(u == v for u, v in edges))

    def __len__(self) -> int:
        return len(self._nodes)

    def __iter__(self) -> Iterator[Any]:
        return iter(self._nodes)

    def __contains__(self, node: object) -> bool:
        return isinstance(node, Hashable) and node in self._positions

    def __eq__(self, other: object) -> bool:
        """The same nodes and edges, in any order. For the same shape, use `is_isomorphic`."""
        if not isinstance(other, Graph):
            return NotImplemented
        return self is other or self._content == other._content

    def __hash__(self) -> int:
        return hash(self._content)

    def __repr__(self) -> str:
        links = f"{sum(self._links[2::3])} {'arcs' if self._directed else 'edges'}"
        return f"<Graph with {len(self._nodes)} nodes and {links}>"

    def _repr_html_(self) -> Optional[str]:
        from .calls import picture

        return picture(self)

    @functools.cached_property
    def _positions(self) -> dict[Any, int]:
        return {node: position for position, node in enumerate(self._nodes)}

    @functools.cached_property
    def _content(self) -> tuple[frozenset[Any], frozenset[Any]]:
        arcs: Counter[tuple[Any, Any]] = Counter()
        for u, v, count in self.edges:
            arcs[u, v] += count
            if not self._directed:
                arcs[v, u] += count
        return frozenset(self._nodes), frozenset(arcs.items())

    @property
    def _has_parallels(self) -> bool:
        return any(count > 1 for _, count in self._content[1])

    def _one_by_one(self) -> Iterator[tuple[Any, Any]]:
        return ((u, v) for u, v, count in self.edges for _ in range(count))


def make_graph(nodes: Iterable[Any], links: list[int], directed: bool, paths: Sequence[int] = ()) -> Graph:
    graph = Graph.__new__(Graph)
    graph._nodes, graph._links, graph._directed, graph._paths = tuple(nodes), links, directed, paths
    return graph


def snapshot(source: Any, multiplicity: Optional[str] = None, length: Optional[str] = None) -> Graph:
    """Another library's graph as it is now. The program checks it when it is used."""
    nodes, edges, directed, count = foreign.read_graph(source)
    positions = {node: position for position, node in enumerate(nodes)}
    if multiplicity is None and length is None and count is None:
        return make_graph(nodes, [n for u, v, _ in edges for n in (positions[u], positions[v], 1)], directed)
    edges = list(edges)
    if multiplicity is not None and edges and all(data.get(multiplicity) is None for _, _, data in edges):
        raise ChipError(f"no edge has the attribute {multiplicity!r}")
    counted = [(edge, _multiplicity(edge, multiplicity or count)) for edge in edges]
    counted = [(edge, times) for edge, times in counted if times > 0]
    links = [n for (u, v, _), times in counted for n in (positions[u], positions[v], times)]
    graph = make_graph(nodes, links, directed)
    if length is not None:
        if directed:
            raise ChipError("arcs cannot have lengths; make the graph undirected first")
        graph._lengths = _lengths([edge for edge, _ in counted], length)
    return graph


def _multiplicity(edge: tuple[Any, Any, Any], attribute: Optional[str]) -> int:
    u, v, data = edge
    given = data.get(attribute)
    count = 1 if given is None else as_fraction(given)
    if count is None or count < 0 or count.denominator != 1:
        raise ChipError(f"the multiplicity of {(u, v)!r} must be a whole number of at least 0, but it is {given!r}")
    return int(count)


def _lengths(edges: list[tuple[Any, Any, Any]], attribute: str) -> list[int]:
    lengths = []
    for u, v, data in edges:
        length = as_fraction(data.get(attribute))
        if length is None or length <= 0:
            raise ChipError(
                f"the {attribute!r} of {(u, v)!r} must be a positive length, but it is {data.get(attribute)!r}")
        lengths.append(length)
    factor = math.lcm(*(length.denominator for length in lengths))
    if factor > 1:
        raise ChipError(f"the lengths must be whole; multiply them all by {factor}")
    return [int(length) for length in lengths]
