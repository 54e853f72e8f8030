"""Reads the graphs and divisors of other libraries. They are known by their classes' names, so none is imported."""
import copy
import functools
from collections.abc import Hashable, Iterable, Iterator, Mapping, Set, Sized
from typing import Any, Callable, NamedTuple, Optional

from .errors import ChipError, ChipTypeError
from .exact import as_int


class Reading(NamedTuple):
    """Each edge is its two ends and its attributes, of which the one named `counter` is its multiplicity."""

    nodes: list[Hashable]
    edges: Iterable[tuple[Any, Any, Any]]
    directed: bool = False
    counter: Optional[str] = None


def read_graph(source: Any) -> Reading:
    """Reads a graph of another library, or else a list of edges."""
    reader = _reader(source)
    return reader(source) if reader is not None else _edge_list(source)


def is_graph(value: Any) -> bool:
    return _reader(value) is not None


def is_sandpile(value: Any) -> bool:
    return _reader(value) is _sandpile


def copy_if_graph(value: Any) -> Any:
    """Only Sage and igraph make a whole new graph for `copy.copy`."""
    reader = _reader(value)
    if reader is _networkx:
        return value.copy()
    if reader is _chipfiring:
        return copy.deepcopy(value)
    return copy.copy(value) if reader in (_sage, _igraph) else value


def is_list(value: Any) -> bool:
    """Whether it is a collection of items, as opposed to text, a dictionary or a graph."""
    if isinstance(value, (str, bytes)) or hasattr(value, "is_directed"):
        return False

    # NetworkX's views of nodes and of edges are both sets and mappings, and Sage's vectors only have a length.
    if isinstance(value, Mapping):
        return isinstance(value, Set)
    return hasattr(value, "__iter__") or (hasattr(value, "__len__") and hasattr(value, "__getitem__"))


def read_divisor(source: Any) -> Optional[tuple[Any, Mapping[Any, Any]]]:
    """The graph and the chips of another library's divisor; None if it is none."""
    classes = _classes(source.__class__)
    if "chipfiring.CFDivisor" in classes:
        return source.graph, {vertex.name: chips for vertex, chips in source.degrees.items()}
    if "sage.SandpileDivisor" in classes or "sage.SandpileConfig" in classes:
        return source.sandpile(), dict(source)
    return None


@functools.lru_cache(maxsize=256)
def _classes(kind: Any) -> frozenset[str]:
    return frozenset(f"{base.__module__.partition('.')[0]}.{base.__name__}" for base in kind.__mro__)


def _reader(source: Any) -> Optional[Callable[[Any], Reading]]:
    classes = _classes(source.__class__)
    readers = {
        "networkx.Graph": _networkx,
        "sage.Sandpile": _sandpile,
        "sage.GenericGraph": _sage,
        "igraph.Graph": _igraph,
        "chipfiring.CFGraph": _chipfiring,
    }
    return next((reader for name, reader in readers.items() if name in classes), None)


def _networkx(graph: Any) -> Reading:
    return Reading(list(graph), graph.edges(data=True), graph.is_directed())


def _sage(graph: Any) -> Reading:
    """A label that is no dictionary is the edge's weight."""
    edges = ((u, v, label if isinstance(label, dict) else {"weight": label}) for u, v, label in graph.edge_iterator())
    return Reading(_sorted_if_possible(graph.vertex_iterator()), edges, graph.is_directed())


def _sandpile(pile: Any) -> Reading:
    """Its weights count arcs. The sink comes first, so that it is the sink wherever `q` is left out."""
    arcs = {(u, v): weight for u, v, weight in pile.edge_iterator()}
    nodes = [pile.sink(), *(node for node in _sorted_if_possible(pile.vertex_iterator()) if node != pile.sink())]
    place = {node: position for position, node in enumerate(nodes)}
    directed = any(u == v or arcs.get((v, u)) != weight for (u, v), weight in arcs.items())
    edges = [(u, v, {"count": weight}) for (u, v), weight in arcs.items() if directed or place[u] < place[v]]
    return Reading(nodes, edges, directed, "count")


def _igraph(graph: Any) -> Reading:
    names = graph.vs["name"] if "name" in graph.vs.attributes() else []
    nodes = names if len(set(names)) == graph.vcount() else list(range(graph.vcount()))
    edges = ((nodes[edge.source], nodes[edge.target], edge.attributes()) for edge in graph.es)
    return Reading(nodes, edges, graph.is_directed())


def _chipfiring(graph: Any) -> Reading:
    """Its vertices are a set, whose order differs from run to run, so they are sorted by name."""
    nodes = _sorted_if_possible(vertex.name for vertex in graph.vertices)
    place = {node: position for position, node in enumerate(nodes)}
    edges = [(u.name, v.name, {"count": count})
             for u, neighbors in graph.graph.items() for v, count in neighbors.items() if place[u.name] < place[v.name]]
    return Reading(nodes, edges, counter="count")


def _edge_list(source: Any) -> Reading:
    if not is_list(source) or "networkx.NodeView" in _classes(source.__class__):
        raise ChipTypeError(
            "a graph is one of NetworkX, SageMath, igraph or chipfiring, a graph6 code, a list of edges or a Graph, "
            f"but this is {type(source).__name__}")
    rows = list(source)
    if rows and all(isinstance(row, Sized) and not isinstance(row, (tuple, str)) and len(row) == len(rows)
                    for row in rows) and not any(isinstance(row, (set, frozenset)) for row in rows):
        raise ChipError("this could be an adjacency matrix or a list of edges; "
                        "use from_matrix for the first, or make each edge a tuple for the second")
    edges = list(_edges(rows))
    try:
        nodes = list(dict.fromkeys(end for edge in edges for end in edge[:2]))
    except TypeError as problem:
        raise ChipTypeError(f"the end of an edge must be hashable: {problem}") from None
    return Reading(nodes, edges, counter="count")


def _edges(rows: list[Any]) -> Iterator[tuple[Any, Any, Any]]:
    for row in rows:
        parts = list(row) if isinstance(row, Iterable) and not isinstance(row, (str, bytes, Mapping)) else []
        if len(parts) not in (2, 3) or (len(parts) == 3 and isinstance(row, (set, frozenset))):
            raise ChipTypeError(f"an edge is two nodes and perhaps a multiplicity, but this one is {row!r}")
        third = parts[2] if len(parts) == 3 else None
        if as_int(third) == 0:
            raise ChipError(f"the multiplicity in {row!r} must be at least 1; "
                            "if it is the key of a NetworkX edge, pass the graph itself")
        yield parts[0], parts[1], {**third, "count": None} if isinstance(third, Mapping) else {"count": third}


def _sorted_if_possible(nodes: Iterable[Any]) -> list[Any]:
    listed = list(nodes)
    try:
        return sorted(listed)
    except TypeError:
        return listed
