"""What the functions take, for type checkers. Other libraries' classes are described, so that none is imported."""
import os
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any, Protocol, Union

from .graph import Graph


class OtherGraph(Protocol):
    """A graph of NetworkX, SageMath or igraph."""

    def is_directed(self) -> Any: ...


class ChipfiringGraph(Protocol):
    def get_genus(self) -> Any: ...


class ChipfiringDivisor(Protocol):
    def get_total_degree(self) -> Any: ...


GraphLike = Union[Graph, OtherGraph, ChipfiringGraph, str, bytes, Iterable[Iterable[Any]]]
DivisorLike = Union[Mapping[Any, int], ChipfiringDivisor]
Number = Union[int, float, Fraction]
Path = Union[str, "os.PathLike[str]"]
