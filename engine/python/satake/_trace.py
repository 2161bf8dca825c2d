import json
from typing import Any, SupportsIndex

from . import _core
from ._page import Page, for_mathjax
from ._values import to_small


class Trace:
    """The steps of Algorithm A. Polynomials are strings, as in the JSON of `satake trace`."""

    def __init__(self, genus: int, expand: bool, back_substitute: bool) -> None:
        self._request = genus, expand, back_substitute
        record = json.loads(self.format("json"))
        self.genus = genus
        self.system: list[str] = record["system"]
        self.steps: list[dict[str, Any]] = record["steps"]
        self.result: str = record["result"]
        """P_n, up to its sign."""
        self.descent: list[dict[str, Any]] = record.get("descent", [])

    def format(self, language: str = "text", *, standalone: bool = False) -> Page:
        """In text, latex, json, c, gp, sage, magma or mathematica."""
        return Page(_core.trace(*self._request, language, standalone))

    def _repr_latex_(self) -> str | None:
        return for_mathjax(self.format("latex"))

    def __repr__(self) -> str:
        return self.format().rstrip("\n")


def trace(genus: SupportsIndex, *, expand: bool = False, back_substitute: bool = False) -> Trace:
    """Runs Algorithm A, in orbit sums unless `expand`.

    >>> trace(2).result
    'x^4 - c2*x^3 + (c1 + 2)*x^2 - c2*x + 1'
    """
    return Trace(to_small("the genus", genus), expand, back_substitute)
