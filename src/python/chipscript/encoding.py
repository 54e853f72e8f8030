"""Python's values as the program reads them."""
import os
from collections.abc import Iterable, Mapping, Set
from fractions import Fraction
from typing import Any

from . import foreign
from .errors import ChipError, ChipTypeError
from .exact import as_fraction, as_int, is_bool
from .graph import Graph, snapshot
from .names import Names
from .values import Counts, Divisor, Orientation, Script

LARGEST_PLAIN_INT = 2**63 - 1


class Mismatch(Exception):
    """A value is not of the type that one form of a function takes."""


class Encoder:
    """Encodes the arguments of one call, each as a type of the catalog: a name, or a list such as ["list", "int"]."""

    def __init__(self, strict: bool = False) -> None:
        self.names = Names()
        self.graphs: list[Graph] = []
        self.table: list[dict[str, Any]] = []

        # A tuple may be a node or a list of nodes. Strictly, it is a node exactly if the graph has it.
        self._strict = strict

        # Only the program knows the vertices of a graph6 code.
        self._has_code = False
        self._numbers: dict[int, int] = {}
        self._sources: list[Any] = []

    def encode(self, kind: Any, value: Any) -> Any:
        if isinstance(kind, str):
            return getattr(self, f"_{kind}")(value)
        return getattr(self, f"_{kind[0]}")(value, *kind[1:])

    def meet_graphs(self, values: Iterable[Any]) -> None:
        """Makes the nodes of the graphs among these values known, wherever they stand."""
        for value in values:
            if isinstance(value, (Counts, Orientation)):
                self._number_of(value.graph)
            elif isinstance(value, Graph) or foreign.is_graph(value):
                self._number_of(value)

    def _bool(self, value: Any) -> bool:
        _require(is_bool(value))
        return bool(value)

    def _int(self, value: Any) -> Any:
        number = as_int(value)
        if number is None:
            raise Mismatch
        return number if abs(number) <= LARGEST_PLAIN_INT else {"int": f"{number:x}"}

    def _fraction(self, value: Any) -> Any:
        number = as_fraction(value)
        if number is None:
            raise Mismatch
        return {"fraction": [self._int(number.numerator), self._int(number.denominator)]}

    def _string(self, value: Any) -> str:
        text = os.fspath(value) if isinstance(value, os.PathLike) else value
        _require(isinstance(text, str))
        try:
            text.encode()
        except UnicodeEncodeError:
            raise ChipError(f"{text!a} is not valid Unicode") from None
        return str(text)

    def _vertex(self, value: Any) -> Any:
        _require(self.names.knows(value) if self._strict else not isinstance(value, (list, set, Mapping, Graph)))
        if not self.names.knows(value) and not self._has_code:
            raise ChipError(f"the graph has no node {value!r}")

        # True equals 1, but a list of such is more likely a mask.
        name = self.names.of(value)
        _require(is_bool(value) == is_bool(self.names.node(name)))
        return {"vertex": name}

    def _graph(self, value: Any) -> Any:
        if isinstance(value, (str, bytes)):
            self._has_code = True
            return {"code": self._string(value if isinstance(value, str) else value.decode("latin-1"))}
        _require(isinstance(value, Graph) or foreign.is_graph(value) or _is_list(value))
        return {"graph": self._number_of(value)}

    def _divisor(self, value: Any) -> Any:
        if not isinstance(value, Divisor):
            _require(foreign.read_divisor(value) is not None)
            value = Divisor(value)
        return {"divisor": self._number_of(value.graph), "counts": _small(value._counts)}

    def _script(self, value: Any) -> Any:
        _require(isinstance(value, Script))
        return {"script": self._number_of(value.graph), "counts": _small(value._counts)}

    def _orientation(self, value: Any) -> Any:
        _require(isinstance(value, Orientation))
        return {"orientation": self._number_of(value.graph), "arrows": value._arrows}

    def _dhar(self, value: Any) -> Any:
        _require(_is_fire(value))
        divisor, q = value.orientation._fire
        return {"dhar": self._divisor(divisor), "q": q}

    def _list(self, value: Any, item: Any) -> Any:
        _require(_is_list(value) and not (self._strict and item == "vertex" and self.names.knows(value)))
        return [self.encode(item, part) for part in value]

    def _tuple(self, value: Any, *items: Any) -> Any:
        parts = list(value) if _is_list(value) and not isinstance(value, Set) else []
        _require(len(parts) == len(items))
        return {"tuple": [self.encode(item, part) for item, part in zip(items, parts)]}

    def _dict(self, value: Any, key: Any, item: Any) -> Any:
        _require(isinstance(value, Mapping))
        return {"keys": [self.encode(key, part) for part in value],
                "values": [self.encode(item, part) for part in value.values()]}

    def _either(self, value: Any, first: Any, second: Any) -> Any:
        try:
            return self.encode(first, value)
        except Mismatch:
            return self.encode(second, value)

    def _any(self, value: Any) -> Any:
        """Where any type will do, the value must show which it has. An int or string names its own vertex."""
        if isinstance(value, Graph) or foreign.is_graph(value):
            return self._graph(value)
        if _is_fire(value):
            return self._dhar(value)
        if type(value) in (int, str) and self.names.knows(value) and self.names.of(value) != str(value):
            return self._vertex(value)
        for encode in (self._divisor, self._script, self._orientation, self._bool, self._int, self._string):
            try:
                return encode(value)
            except Mismatch:
                pass
        if self.names.knows(value) and not isinstance(value, (float, Fraction)):
            return self._vertex(value)
        return self._compound(value)

    def _compound(self, value: Any) -> Any:
        if isinstance(value, tuple) and hasattr(value, "_fields"):
            names = [name[:-1] if name.endswith("_") else name for name in value._fields]
            return {"record": {name: self._any(part) for name, part in zip(names, value)}}
        if isinstance(value, tuple) and len(value) > 1:
            return {"tuple": [self._any(part) for part in value]}
        if _is_list(value):
            return self._list(value, "any")
        if isinstance(value, Mapping):
            return self._dict(value, "any", "any")
        if as_fraction(value) is not None:
            return self._fraction(value)
        raise ChipTypeError(f"ChipScript has no value like {value!r}")

    def _number_of(self, source: Any) -> int:
        # The source is kept beside its number, so that no other object can get its id.
        if id(source) not in self._numbers:
            graph = source if isinstance(source, Graph) else snapshot(source)
            self._numbers[id(source)] = len(self.graphs)
            self._sources.append(source)
            self.graphs.append(graph)
            self.table.append(self._entry(graph))
        return self._numbers[id(source)]

    def _entry(self, graph: Graph) -> dict[str, Any]:
        names = [self.names.of(node) for node in graph._nodes]
        entry: dict[str, Any] = {"vertices": names, "links": _small(graph._links), "directed": graph._directed}
        if graph._lengths is not None:
            entry["lengths"] = _small(graph._lengths)
        elif names == [str(position) for position in range(len(names))]:
            entry["vertices"] = len(names)
        if graph._paths:
            entry["paths"] = graph._paths
        return entry


def _require(holds: bool) -> None:
    if not holds:
        raise Mismatch


def _is_list(value: Any) -> bool:
    return foreign.is_list(value) and not isinstance(value, Orientation) and not _is_fire(value)


def _is_fire(value: Any) -> bool:
    return isinstance(value, tuple) and getattr(getattr(value, "orientation", None), "_fire", None) is not None


def _small(numbers: list[int]) -> list[int]:
    if numbers and max(max(numbers), -min(numbers) - 1) > LARGEST_PLAIN_INT:
        raise ChipError("a count of chips, firings or edges must fit in 64 bits")
    return numbers
