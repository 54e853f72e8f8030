"""The program's values as Python's, on the nodes that went in."""
import functools
import keyword
from collections import namedtuple
from fractions import Fraction
from typing import Any

from .encoding import Encoder
from .errors import failure
from .graph import Graph, make_graph
from .values import Divisor, Script, make_counts, make_orientation


def decode(outcome: dict[str, Any], sent: Encoder) -> Any:
    """The value of a call. Its failure is raised."""
    if "error" in outcome:
        raise failure(outcome)
    value = outcome["value"]
    return Decoder(outcome["graphs"], sent).decode(value) if isinstance(value, (list, dict)) else value


class Decoder:
    def __init__(self, table: list[dict[str, Any]], sent: Encoder) -> None:
        self._names = sent.names
        self._graphs = sent.graphs + [self._graph(entry) for entry in table]

    def decode(self, value: Any) -> Any:
        if isinstance(value, list):
            return [item if type(item) is int else self.decode(item) for item in value]
        if not isinstance(value, dict):
            return value
        kind, content = next(iter(value.items()))
        if kind == "int":
            return int(content, 16)
        if kind == "fraction":
            return Fraction(*self.decode(content))
        if kind == "vertex":
            return self._names.node(content)
        if kind == "tuple":
            return tuple(self.decode(content))
        if kind == "keys":
            return dict(zip(map(_frozen, self.decode(content)), self.decode(value["values"])))
        if kind == "record":
            return self._record(value)
        return self._on_graph(kind, self._graphs[content], value)

    def _graph(self, entry: dict[str, Any]) -> Graph:
        vertices = entry["vertices"]
        nodes = range(vertices) if isinstance(vertices, int) else map(self._names.node, vertices)
        return make_graph(nodes, entry["links"], entry["directed"], entry["paths"])

    def _on_graph(self, kind: str, graph: Graph, value: dict[str, Any]) -> Any:
        if kind == "graph":
            return graph
        if kind == "orientation":
            return make_orientation(graph, value["arrows"])
        if kind == "script":
            return make_counts(Script, graph, value["counts"])
        divisor = make_counts(Divisor, graph, value["counts"])
        divisor._sink = value.get("sink")
        return divisor

    def _record(self, value: dict[str, Any]) -> Any:
        fields = value["record"]
        record = make_record(tuple(fields), self.decode(list(fields.values())))
        if "dhar" in value:
            record.orientation._fire = self.decode(value["dhar"]), value["q"]
        return record


def make_record(names: tuple[str, ...], values: list[Any]) -> Any:
    return _record_class(names)(*values)


@functools.lru_cache(maxsize=None)
def _record_class(names: tuple[str, ...]) -> Any:
    """A named tuple. A field that Python has as a keyword, such as `from`, gets an underscore after it."""
    fields = [f"{name}_" if keyword.iskeyword(name) else name for name in names]
    made = namedtuple("Record", fields, rename=True)  # type: ignore[misc]
    setattr(made, "__reduce__", lambda record: (make_record, (names, list(record))))
    return made


def _frozen(key: Any) -> Any:
    """A script may use a list as a key."""
    return tuple(map(_frozen, key)) if type(key) in (list, tuple) else key
