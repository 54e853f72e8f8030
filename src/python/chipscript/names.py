"""The program knows a vertex by its name, and Python by its node."""
import re
from typing import Any

from .errors import ChipTypeError
from .exact import as_fraction

_is_numeral = re.compile(r"0|[1-9][0-9]{0,17}").fullmatch


class Names:
    """The names that one call gives to nodes. A node is named as it prints, unless another has that name."""

    def __init__(self) -> None:
        self._names: dict[Any, str] = {}
        self._nodes: dict[str, Any] = {}

    def knows(self, node: Any) -> bool:
        try:
            return node in self._names
        except TypeError:
            return False

    def of(self, node: Any) -> str:
        try:
            name = self._names.get(node)
        except TypeError:
            raise ChipTypeError(f"a node must be hashable, but this is {type(node).__name__}") from None
        if name is None:
            name = str(node) if type(node) is int else _printed(node)
            if name in self._nodes and isinstance(node, str):
                name = ascii(node)
            while name in self._nodes:
                name += "'"
            self._names[node], self._nodes[name] = name, node
        return name

    def node(self, name: str) -> Any:
        """A vertex that the program has made is an int if its name is a number, and otherwise that name."""
        if name in self._nodes:
            return self._nodes[name]
        return int(name) if _is_numeral(name) else name


def _printed(node: Any) -> str:
    # 2.0 is the same key as 2, so it must get the name that a new vertex 2 would have.
    number = None if isinstance(node, (str, tuple)) else as_fraction(int(node) if isinstance(node, bool) else node)
    if number is not None and number.denominator == 1 and node == number.numerator:
        return str(number.numerator)
    return str(node).encode(errors="backslashreplace").decode()
