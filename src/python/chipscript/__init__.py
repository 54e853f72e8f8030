"""Exact chip-firing on graphs: the dollar game, Baker-Norine rank, gonality, Jacobians and sandpiles.

The functions take graphs of NetworkX, SageMath, igraph and chipfiring, graph6 codes and lists of edges:

    import chipscript as cs
    cs.gonality([(0, 1), (1, 2), (2, 0)])

The work is done by the program `chip`, which starts on first use and ends with Python.
"""
import builtins as _builtins
import typing as _typing

from . import library as _library
from .catalog import VERSION as _VERSION
from .errors import ChipError as ChipError, ChipWarning as ChipWarning, Stopped as Stopped
from .graph import Graph as Graph
from .library import *  # noqa: F401, F403
from .mapping import map as map  # noqa: F401
from .scripts import run as run
from .values import Divisor as Divisor, Orientation as Orientation, Script as Script

__version__ = _VERSION

if not _typing.TYPE_CHECKING:
    # `from chipscript import *` leaves Python's own `map` and `reversed` alone.
    __all__ = [name for name in _library.__all__ if not hasattr(_builtins, name)]
    __all__ += ["ChipError", "ChipWarning", "Divisor", "Graph", "Orientation", "Script", "Stopped", "run"]
