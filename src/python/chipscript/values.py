"""Divisors, firing scripts and orientations. Like graphs, they never change."""
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Optional, TypeVar

from . import foreign
from .errors import ChipError, ChipTypeError, warn
from .exact import as_int
from .graph import Graph, snapshot

Same = TypeVar("Same", bound="Counts")


class Counts(Mapping[Any, int]):
    """A read-only mapping from each node of a graph to an int."""

    _graph: Graph
    _counts: list[int]

    # Otherwise a number of NumPy would multiply the nodes, as if this were a list.
    __array_ufunc__ = None

    def __init__(self, graph: Any, counts: Any = None) -> None:
        self._graph = _own_graph(graph)
        _, counts = foreign.read_divisor(counts) or (None, counts)
        if counts is None or isinstance(counts, Mapping):
            self._counts = [0] * len(self._graph)
            for node, count in (counts or {}).items():
                self._counts[_position(self._graph, node)] = _count(count)
        elif foreign.is_sandpile(graph):
            raise ChipError("a list would be misleading here, since the sink comes first; "
                            "give a dictionary or a SandpileDivisor")
        else:
            self._counts = _listed(self._graph, counts)

    @property
    def graph(self) -> Graph:
        return self._graph

    def __getitem__(self, node: Any) -> int:
        return self._counts[self._graph._positions[node]]

    def __iter__(self) -> Iterator[Any]:
        return iter(self._graph.nodes)

    def __len__(self) -> int:
        return len(self._counts)

    def __add__(self: Same, other: Any) -> Same:
        theirs = self._aligned(other)
        if theirs is None:
            return NotImplemented
        return self._with(a + b for a, b in zip(self._counts, theirs))

    def __radd__(self: Same, other: Any) -> Same:
        return self.__add__(other)

    def __sub__(self: Same, other: Any) -> Same:
        theirs = self._aligned(other)
        if theirs is None:
            return NotImplemented
        return self._with(a - b for a, b in zip(self._counts, theirs))

    def __rsub__(self: Same, other: Any) -> Same:
        return (-self).__add__(other)

    def __neg__(self: Same) -> Same:
        return self._with(-count for count in self._counts)

    def __mul__(self: Same, factor: int) -> Same:
        times = as_int(factor)
        if times is None:
            return NotImplemented
        return self._with(times * count for count in self._counts)

    def __rmul__(self: Same, factor: int) -> Same:
        return self.__mul__(factor)

    def __le__(self, other: Any) -> bool:
        """Node by node, so that neither of two may be the smaller."""
        theirs = self._aligned(other)
        if theirs is None:
            return NotImplemented
        return all(a <= b for a, b in zip(self._counts, theirs))

    def __ge__(self, other: Any) -> bool:
        theirs = self._aligned(other)
        if theirs is None:
            return NotImplemented
        return all(a >= b for a, b in zip(self._counts, theirs))

    def __lt__(self, other: Any) -> bool:
        return self <= other and not self >= other

    def __gt__(self, other: Any) -> bool:
        return self >= other and not self <= other

    def __eq__(self, other: object) -> bool:
        """A plain dictionary may leave out its zeros, as in making a divisor."""
        other = _own(other)
        if isinstance(other, Counts):
            return type(other) is type(self) and self._graph == other._graph and self._counts == self._aligned(other)
        if isinstance(other, Mapping):
            return all(node in self for node in other) and all(other.get(node, 0) == n for node, n in self.items())
        if as_int(other) != 0:
            return NotImplemented
        return not any(self._counts)

    def __hash__(self) -> int:
        return hash(frozenset(self._nonzero().items()))

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self._nonzero()!r})"

    def _repr_html_(self) -> Optional[str]:
        from .calls import picture

        return picture(self)

    def _nonzero(self) -> dict[Any, int]:
        return {node: count for node, count in zip(self._graph.nodes, self._counts) if count}

    def _with(self: Same, counts: Iterable[int]) -> Same:
        return make_counts(type(self), self._graph, list(counts))

    def _aligned(self, other: Any) -> Optional[list[int]]:
        """The counts of one of the same kind, or of 0, in the order of this one's nodes."""
        if as_int(other) == 0:
            return [0] * len(self._counts)
        other = _own(other)
        if type(other) is not type(self):
            return None
        if other._graph is self._graph:
            return list(other._counts)
        if other._graph != self._graph:
            raise ChipError(f"these are on different graphs; {type(self).__name__}(H, D) carries D over to H")
        return [other[node] for node in self._graph.nodes]


class Divisor(Counts):
    """Chips on the nodes of a graph: a read-only mapping from every node to an int, with `+`, `-`, `*` and `==`.

    `Divisor(G, {"a": 2, "b": -1})` may leave nodes out, and `Divisor(G, [2, -1, 0])` follows the order of the nodes.
    `Divisor(D)` converts a divisor of chipfiring or SageMath.
    """

    # The position of the sink, in a result of `stabilized` or `recurrent`.
    _sink: Optional[int] = None

    def __init__(self, graph: Any, counts: Any = None) -> None:
        if counts is None and isinstance(graph, Divisor):
            graph, counts = graph.graph, graph
        elif counts is None:
            graph, counts = foreign.read_divisor(graph) or (graph, None)
        super().__init__(graph, counts)

    def is_equivalent_to(self, other: Any) -> bool:
        """Whether firing moves lead from this divisor to the other, which a script writes `D ~ E`."""
        from .calls import ask

        theirs = self._aligned(other)
        if theirs is None:
            raise ChipTypeError(f"is_equivalent_to() takes a divisor or 0, not {type(other).__name__}")
        return bool(ask("equivalent", ("divisor", self), ("divisor", self._with(theirs))))

    def __eq__(self, other: object) -> bool:
        equal = super().__eq__(other)
        if equal is False and isinstance(other, Divisor) and self._graph == other._graph:
            sinks = [pile._graph.nodes[pile._sink] for pile in (self, other) if pile._sink is not None]
            if sinks and list((self - other)._nonzero()) == sinks[:1]:
                warn(f"only the chips on the sink {sinks[0]!r} make the difference here; "
                     f"compare config(D, {sinks[0]!r}), which has 0 there")
        return equal

    __hash__ = Counts.__hash__


class Script(Counts):
    """How often each node fires; a negative count borrows. It is made as a `Divisor` is."""


class Orientation:
    """A direction for some or all edges of a graph, given as pairs `(from, to)`."""

    _graph: Graph

    # The two positions of each arrow, in one flat list.
    _arrows: list[int]

    # In a result of `dhar`, the divisor and the position of q.
    _fire: Optional[tuple[Divisor, int]] = None

    def __init__(self, graph: Any, arrows: Iterable[tuple[Any, Any]] = ()) -> None:
        from .calls import ask

        self._graph = _own_graph(graph)
        pairs = list(arrows) if foreign.is_list(arrows) else None
        if pairs is None or not all(isinstance(pair, (tuple, list)) and len(pair) == 2 for pair in pairs):
            raise ChipTypeError("the arrows must be a list of pairs of nodes")
        distinct = dict.fromkeys((_position(self._graph, u), _position(self._graph, v)) for u, v in pairs)
        self._arrows = [end for pair in distinct for end in pair]
        ask("check", ("orientation", self))

    @property
    def graph(self) -> Graph:
        return self._graph

    def __iter__(self) -> Iterator[tuple[Any, Any]]:
        ends = (self._graph.nodes[position] for position in self._arrows)
        return zip(ends, ends)

    def __len__(self) -> int:
        return len(self._arrows) // 2

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Orientation):
            return NotImplemented
        return self._graph == other._graph and set(self) == set(other)

    def __hash__(self) -> int:
        return hash(frozenset(self))

    def __repr__(self) -> str:
        return f"Orientation({list(self)!r})"

    def _repr_html_(self) -> Optional[str]:
        from .calls import picture

        return picture(self)


def make_counts(kind: type[Same], graph: Graph, counts: list[int]) -> Same:
    made = kind.__new__(kind)
    made._graph, made._counts = graph, counts
    return made


def make_orientation(graph: Graph, arrows: list[int]) -> Orientation:
    made = Orientation.__new__(Orientation)
    made._graph, made._arrows = graph, arrows
    return made


def _own(value: Any) -> Any:
    return value if foreign.read_divisor(value) is None else Divisor(value)


def _own_graph(source: Any) -> Graph:
    if isinstance(source, Graph):
        return source
    return Graph(source) if isinstance(source, (str, bytes)) else snapshot(source)


def _position(graph: Graph, node: Any) -> int:
    if node not in graph:
        raise ChipError(f"the graph has no node {node!r}")
    return graph._positions[node]


def _count(value: Any) -> int:
    count = as_int(value)
    if count is None:
        raise ChipTypeError(f"a count must be an int, but it is {value!r}")
    return count


def _listed(graph: Graph, counts: Any) -> list[int]:
    if not foreign.is_list(counts) or isinstance(counts, (set, frozenset)):
        raise ChipTypeError(f"the counts must be a dictionary or a list, but they are {type(counts).__name__}")
    listed = [_count(count) for count in counts]
    if len(listed) != len(graph):
        raise ChipError(f"the graph has {len(graph)} nodes, but the list has {len(listed)} entries")
    if all(as_int(node) is not None for node in graph) and list(graph) != sorted(graph):
        raise ChipError("a list would be misleading here, since the nodes are numbers but out of order; "
                        "give a dictionary such as {0: 2, 1: -1}")
    return listed
