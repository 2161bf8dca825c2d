"""Exact numbers between Python and the library's text.

Both ways go through Decimal, since int and str refuse to convert more than 4,300 digits.
"""

import numbers
import operator
from collections.abc import Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, SupportsIndex

from ._core import Error

Value = SupportsIndex | Fraction | str
Weight = Value | Sequence[Value]
Exact = int | Fraction | str
"""A string is an irrational element of the row's number field."""


def to_text(value: Any) -> str:
    if value is None or isinstance(value, str):
        return value or ""
    if isinstance(value, numbers.Rational) and not isinstance(value, numbers.Integral):
        parts: list[Any] = [value.numerator, value.denominator]  # in Sage, these are methods
        return "/".join(to_text(part() if callable(part) else part) for part in parts)
    if not hasattr(value, "__index__"):
        raise TypeError(f"{value!r} is not exact: give an int, a Fraction or a string")
    return str(Decimal(operator.index(value)))


def weight_to_text(weight: Weight | None) -> str:
    if isinstance(weight, Sequence) and not isinstance(weight, str):
        return "(" + ",".join(map(weight_to_text, weight)) + ")"
    return to_text(weight)


def to_row(cells: Mapping[str, Any]) -> list[tuple[str, str]]:
    return [(name, weight_to_text(value)) for name, value in cells.items()]


def with_defaults(row: Mapping[str, Any], defaults: Mapping[str, Any]) -> list[tuple[str, str]]:
    """The defaults fill the cells that the row lacks or leaves empty."""
    return to_row({name: value for source in (defaults, row) for name, value in source.items()
                   if value is not None and not (isinstance(value, str) and value == "")})


def to_small(name: str, value: SupportsIndex) -> int:
    number = operator.index(value)
    if abs(number) >= 2**31:
        raise Error(f"{name} is past every limit")
    return number


def to_int(digits: str) -> int:
    return int(Decimal(digits))


def to_exact(text: str) -> Exact:
    if not text.lstrip("-").replace("/", "").isdigit():
        return text
    numerator, _, denominator = text.partition("/")
    return Fraction(to_int(numerator), to_int(denominator)) if denominator else to_int(numerator)
