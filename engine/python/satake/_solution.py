import json
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from ._values import Exact, to_exact, to_int


@dataclass(frozen=True)
class Ball:
    """A complex number at full precision. The true value is within `radius` of re + i im."""

    re: Decimal
    im: Decimal
    radius: Decimal

    def __complex__(self) -> complex:
        return complex(self.re, self.im)


@dataclass(frozen=True)
class ArthurBlock:
    """The `rank` strings z p^((d-1)/2), ..., z p^(-(d-1)/2) of length d, with |z| = 1."""

    d: int
    rank: int
    factor: list[Exact]
    """The product of 1 - z p^((d-1)/2) X."""


@dataclass(frozen=True)
class Solution:
    """One record of `satake solve`. Polynomials are their coefficients, constant term first."""

    label: str
    genus: int
    p: int
    weight: list[int] | None
    level: int | None
    character: Exact | None
    eigenvalues: dict[str, Exact | None]
    c: list[Exact]
    palindromic: list[Exact]
    standard: list[Exact]
    spinor: list[Exact] | None
    tempered: bool
    shape: str
    ap: Exact | None
    balls: list[Ball]
    """alpha_0 ... alpha_n."""
    field: str | None
    embedding: Ball | None
    embedding_index: int | None
    note: str | None
    highest_weight: str | None = None
    euler: list[Exact] | None = None
    """The Euler factor of the representation that was asked for."""
    arthur: list[ArthurBlock] | None = None
    """With `arthur=True`, the blocks by decreasing d, if the row has an Arthur type."""
    parameter: str | None = None
    """Their name, such as "Delta_11[4] + [1]"."""

    @property
    def alpha(self) -> list[complex]:
        """alpha_0 ... alpha_n, rounded to doubles. Past their range, use `balls`."""
        return [complex(ball) for ball in self.balls]


def _typed(value: Any) -> Any:
    if isinstance(value, list):
        return [_typed(item) for item in value]
    if isinstance(value, dict) and "radius" in value:
        return Ball(**{key: Decimal(text) for key, text in value.items()})
    if isinstance(value, dict) and "rank" in value:
        return ArthurBlock(value["d"], value["rank"], _typed(value["factor"]))
    if isinstance(value, dict):
        return {key: _typed(item) for key, item in value.items()}
    return to_exact(value) if isinstance(value, str) else value


def solution_from_json(text: str) -> Solution:
    record = json.loads(text, parse_int=to_int)
    record["balls"] = record.pop("alpha")
    fields = {name: record.get(name) for name in Solution.__dataclass_fields__}
    return Solution(**{name: value if name == "label" else _typed(value)
                       for name, value in fields.items()})
