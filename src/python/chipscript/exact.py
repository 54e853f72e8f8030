"""Exact numbers from those of Python, NumPy and SageMath."""
import math
import numbers
import operator
from decimal import Decimal
from fractions import Fraction
from typing import Any, Optional


def as_int(value: Any) -> Optional[int]:
    """None for anything but an integer. True is not taken for 1, nor 2.0 or a residue for 2."""
    if type(value) is int:
        return value
    if is_bool(value) or not hasattr(value, "__index__") or _is_residue(value):
        return None
    try:
        return operator.index(value)
    except TypeError:
        return None


def is_bool(value: Any) -> bool:
    return type(value).__name__ in ("bool", "bool_")


def _is_residue(value: Any) -> bool:
    return type(value).__module__.startswith("sage.rings.finite_rings")


def as_fraction(value: Any) -> Optional[Fraction]:
    """A float is taken as it is printed, so that 0.1 is one tenth."""
    whole = as_int(value)
    if whole is not None:
        return Fraction(whole)
    if type(value).__module__.startswith("sage.rings.rational"):
        return Fraction(int(value.numerator()), int(value.denominator()))
    if is_bool(value) or _is_residue(value) or not isinstance(value, (numbers.Real, Decimal)):
        return None
    if isinstance(value, (Fraction, Decimal)) and value == value and abs(value) != math.inf:
        return Fraction(value)
    try:
        return Fraction(repr(float(value)))
    except (TypeError, ValueError, OverflowError):
        return None
