"""Calls of the library: the choice of a form, and the wait for its value."""
import itertools
import math
import os
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Optional

from .catalog import FORMS, Form
from .decoding import decode
from .encoding import Encoder, Mismatch
from .errors import ChipError, ChipTypeError
from .exact import as_fraction
from .process import Message
from .requests import Request

LARGEST_PICTURE = 100

# The program's timers last 24 days.
LONGEST_TIMEOUT = 2_000_000


class Call:
    """A call with its arguments as they are now, so that changing a graph afterwards does not change it."""

    def __init__(self, function: str, encoder: Encoder, arguments: list[Any], timeout: Any = None) -> None:
        self.encoder = encoder
        self.timeout = _seconds(timeout)
        self.message: Message = {"function": function, "graphs": encoder.table, "arguments": arguments}
        if self.timeout is not None:
            self.message["timeout"] = self.timeout
        if function.endswith("-> [graph]"):
            self.message.update(cursor=os.urandom(12).hex(), start=0)

    def wait(self) -> Any:
        return self.value_of(Request("call", [self.message]).outcomes(self.timeout)[0])

    def value_of(self, outcome: Message) -> Any:
        value = decode(outcome, self.encoder)
        return LongList(self, value) if outcome.get("more") else value


class LongList(Sequence[Any]):
    """Graphs that are made or read as a loop asks for them. Only `len`, or indexing from the end, keeps them all."""

    def __init__(self, call: Call, first_part: list[Any]) -> None:
        self._call = call
        self._start = first_part
        self._is_whole = False

    def __iter__(self) -> Iterator[Any]:
        part, has_more, position = self._start, not self._is_whole, 0
        while True:
            yield from part
            if not has_more:
                return
            position += len(part)
            outcome = Request("call", [{**self._call.message, "start": position}]).outcomes(self._call.timeout)[0]
            part, has_more = decode(outcome, self._call.encoder), outcome["more"]

    def __len__(self) -> int:
        return len(self._whole())

    def __bool__(self) -> bool:
        return True

    def __getitem__(self, index: Any) -> Any:
        needed = _length_needed(index)
        if needed is None or self._is_whole:
            return self._whole()[index]
        return (self._start if needed <= len(self._start) else list(itertools.islice(self, needed)))[index]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, (list, LongList)) and self._whole() == list(other)

    def __repr__(self) -> str:
        return f"<{'' if self._is_whole else 'at least '}{len(self._start)} graphs>"

    def _whole(self) -> list[Any]:
        if not self._is_whole:
            self._start, self._is_whole = list(iter(self)), True
        return self._start


def _length_needed(index: Any) -> Optional[int]:
    """How many items of a list an index or slice depends on; None for all."""
    if not isinstance(index, slice):
        return int(index) + 1 if index >= 0 else None
    is_from_start = index.stop is not None and min(index.start or 0, index.stop, index.step or 1) >= 0
    return int(index.stop) if is_from_start else None


def prepare(name: str, arguments: Sequence[Any], named: Mapping[str, Any], timeout: Any = None) -> Call:
    """The call of the first form that the arguments fit."""
    forms = FORMS[name]

    # An iterator can be read only once, and several forms may try it.
    arguments = [list(value) if isinstance(value, Iterator) else value for value in arguments]
    named = {key: list(value) if isinstance(value, Iterator) else value for key, value in named.items()}
    problems: list[str] = []
    for strict in (True, False) if len(forms) > 1 else (False,):
        problems.clear()
        for form in forms:
            encoder = Encoder(strict)
            try:
                return Call(form["signature"], encoder, _encoded(form, arguments, named, encoder), timeout)
            except Mismatch as problem:
                problems.append(str(problem))
    if len(set(problems)) == 1:
        raise ChipTypeError(f"{name}() {problems[0]}")
    given = [type(value).__name__ for value in arguments] + [f"{key}={type(named[key]).__name__}" for key in named]
    raise ChipTypeError(
        f"no form of {name}() takes ({', '.join(given)}); its forms are " + " and ".join(map(signature_of, forms)))


def signature_of(form: Form) -> str:
    parameters = (f"{p['name']}: {p['hint']}" + ("" if p["default"] is None else f" = {p['default']}")
                  for p in form["parameters"])
    return f"{form['name']}({', '.join(parameters)}) -> {'Record' if '_' in form['result'] else form['result']}"


def ask(method: str, *arguments: tuple[str, Any]) -> Any:
    """Asks for what is no function of the library. Each argument is a type and a value."""
    encoder = Encoder()
    return Call(method, encoder, [encoder.encode(kind, value) for kind, value in arguments]).wait()


def picture(value: Any) -> Optional[str]:
    """HTML for a notebook, or None if the graph is too large for a picture that nobody asked for."""
    graph = getattr(value, "graph", value)
    try:
        html: Optional[str] = ask("html", ("any", value)) if len(graph) <= LARGEST_PICTURE else None
    except ChipError:
        # The text is still the answer.
        return None
    return html


def _encoded(form: Form, arguments: Sequence[Any], named: Mapping[str, Any], encoder: Encoder) -> list[Any]:
    parameters = form["parameters"]
    if len(arguments) > len(parameters):
        raise Mismatch(f"takes at most {len(parameters)} arguments, but was given {len(arguments)}")
    given = {parameter["name"]: value for parameter, value in zip(parameters, arguments)}
    for key, value in named.items():
        if key in given:
            raise Mismatch(f"was given {key} twice")
        if all(key != parameter["name"] for parameter in parameters):
            raise Mismatch(f"has no argument {key}")
        given[key] = value
    if form["result"] == "Sequence[Graph]" and isinstance(given.get("path"), (str, os.PathLike)):
        # The file is read later, perhaps from another folder.
        given["path"] = given["path"] if given["path"] == "-" else os.path.abspath(os.path.expanduser(given["path"]))
    encoded = [_argument(parameter, given, encoder) for parameter in parameters]
    if "lengths" in given and encoder.graphs:
        _check_order_of_edges(encoder.graphs[0].edges, encoder.graphs[0].nodes)
    return encoded


def _check_order_of_edges(edges: list[tuple[Any, Any, int]], nodes: Sequence[Any]) -> None:
    position = {node: i for i, node in enumerate(nodes)}
    pairs = [sorted((position[u], position[v])) for u, v, _ in edges]
    if pairs != sorted(pairs):
        raise ChipError("lengths follow the order of chipscript's edges(G), and this graph lists its edges in another; "
                        "give them as an attribute, with Graph(G, length=...)")


def _argument(parameter: dict[str, Any], given: dict[str, Any], encoder: Encoder) -> Any:
    name = parameter["name"]
    value = given.get(name)
    if value is None and parameter["default"] is not None:
        return None
    if name not in given:
        raise Mismatch(f"needs the argument {name}")
    try:
        return encoder.encode(parameter["type"], value)
    except Mismatch:
        wanted = {"graph": "a graph", "divisor": "a Divisor(G, chips)"}.get(str(parameter["type"]), parameter["hint"])
        shown = repr(value)
        raise Mismatch(f"takes {wanted} for {name}, not {shown if len(shown) < 60 else type(value).__name__}") from None


def _seconds(timeout: Any) -> Optional[float]:
    if timeout is None or timeout == math.inf:
        return None
    seconds = as_fraction(timeout)
    if seconds is None or seconds < 0:
        raise ChipError(f"timeout must be a number of seconds, but it is {timeout!r}")
    return float(seconds) if seconds < LONGEST_TIMEOUT else None
