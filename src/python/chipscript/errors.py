"""Errors and warnings, with the program's messages put in Python's terms."""
import os
import re
import sys
import warnings
from types import FrameType
from typing import Any, Optional


class ChipError(ValueError):
    """A question that has no answer, such as the rank of a divisor on a disconnected graph."""


class ChipTypeError(ChipError, TypeError):
    """An argument of the wrong kind."""


class Stopped(ChipError, TimeoutError):
    """Time ran out. `lower` and `upper` bound the number that the message names, or are None if nothing was proved.

    In a script, or a function that makes several searches, that number is the one being searched for, not the result.
    """

    lower: Optional[int] = None
    upper: Optional[int] = None


class ChipWarning(UserWarning):
    """A result that may not be what was meant."""


def failure(outcome: dict[str, Any]) -> ChipError:
    message = in_python(outcome["error"], outcome["help"])
    if not outcome["stopped"]:
        return ChipError(message)
    stopped = Stopped(message if message.startswith("script:") else f"timed out: {message}".rstrip(": "))
    interval = re.search(r"is between (-?\d+) and (-?\d+)", message.partition("\n")[0])
    if interval:
        stopped.lower, stopped.upper = int(interval[1]), int(interval[2])
    return stopped


def in_python(message: str, advice: Optional[str]) -> str:
    """Advice that needs a statement of the language is left out."""
    if advice is None or re.search(r"`[^`]*\b(let|script|on|at) ", advice):
        return message
    pieces = advice.split("`")
    pieces[1::2] = map(_as_python, pieces[1::2])
    return f"{message}; {'`'.join(pieces)}"


def _as_python(code: str) -> str:
    code = re.sub(r"\b([a-z_]+): ", r"\1=", code)
    code = re.sub(r'"(\d+|\(.*?\))"', r"\1", code)
    return re.sub(r"(\w+) ~ (\w+)", r"\1.is_equivalent_to(\2)", code)


def warn(message: str) -> None:
    """Blames the first caller outside this package."""
    level = 1
    frame: Optional[FrameType] = sys._getframe()
    while frame is not None and os.path.dirname(frame.f_code.co_filename) == os.path.dirname(__file__):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, ChipWarning, stacklevel=level)
