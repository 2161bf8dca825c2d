import dataclasses
import json
from collections.abc import Sequence

from . import _core
from ._page import Page, preformatted
from ._values import to_int


@dataclasses.dataclass(frozen=True)
class Congruence:
    """One record of `satake congruences`: evidence at finitely many primes, and not a proof."""

    labels: list[str]
    weights: list[list[int]]
    kind: str
    field: str | None
    """The field that the two forms generate, or None for the rationals."""
    degree: int
    modulus: int
    """0 if the forms agree at every prime compared."""
    factors: dict[int, int]
    cofactor: int
    """The part of the modulus that did not split."""
    primes: list[int]
    squares: list[int]
    """The primes at which an operator at p^2 was compared."""
    note: str
    _core_value: _core.Congruence = dataclasses.field(compare=False, repr=False)

    def format(self, name: str = "text", *, standalone: bool = False) -> Page:
        """As text, jsonl, csv or latex."""
        return report_congruences([self], name, standalone)

    def _repr_html_(self) -> str:
        return preformatted(self.format())

    def _latex_(self) -> str:
        powers = [f"{p}^{{{e}}}" if e > 1 else str(p) for p, e in self.factors.items()]
        return r" \cdot ".join(powers + ([] if self.cofactor == 1 else [str(self.cofactor)]))


def report_congruences(found: Sequence[Congruence], format: str, standalone: bool) -> Page:
    return Page(_core.report_congruences([one._core_value for one in found], format, standalone))


def from_core(value: _core.Congruence) -> Congruence:
    record = json.loads(_core.report_congruences([value], "jsonl", False))
    record.update(field=record.get("field"), modulus=to_int(record["modulus"]),
                  cofactor=to_int(record["cofactor"]), _core_value=value,
                  factors={to_int(p): e for p, e in record["factors"]})
    return Congruence(**record)
