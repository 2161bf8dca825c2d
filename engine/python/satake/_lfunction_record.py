import dataclasses
import json
from collections.abc import Sequence
from decimal import Decimal
from typing import Any, SupportsIndex

from . import _core
from ._ball import Ball
from ._foreign import system_of
from ._page import Page, Picture, preformatted
from ._polynomial import Polynomial
from ._values import Exact, to_exact, to_int, to_small, to_text


def point_to_text(s: Any) -> str:
    """A float means the decimal that it prints as, and Sage's 1 + I is a complex number."""
    if isinstance(s, Decimal):
        return f"{s:f}"
    if isinstance(s, (float, complex)):
        parts = [f"{Decimal(repr(float(part))):f}" for part in (s.real, s.imag)]
    elif system_of(s) == "sage" and hasattr(s, "prec") and not s.parent().is_exact():
        return point_to_text(complex(s))
    elif system_of(s) == "sage" and to_text(s).startswith("Mod("):
        parts = [to_text(s.real()), to_text(s.imag())]
    else:
        return to_text(s)
    return parts[0] if parts[1] == "0.0" else f"{parts[0]} + {parts[1]}*i".replace("+ -", "- ")


@dataclasses.dataclass(frozen=True)
class BadFactor:
    factor: Polynomial
    source: str
    """Either "given" or "recovered"."""


@dataclasses.dataclass(frozen=True)
class Suspect:
    """A single change after which the data are not refuted."""

    p: int | None
    operator: str
    value: Exact | None
    """None if the data do not determine it."""
    table: int = dataclasses.field(default=1, repr=False)
    """2 for the second form of a tensor product."""


@dataclasses.dataclass(frozen=True)
class Pole:
    """L(s + x) = leading * x^-order + ..."""

    order: int
    leading: Ball


@dataclasses.dataclass(frozen=True)
class Shifted:
    """L(of, s + shift), where `of` is a name such as "Delta_11", or "1" for zeta."""

    of: str
    shift: int


@dataclasses.dataclass(frozen=True)
class LFunction:
    """One record of `satake lfunction`. It prints as that command's report."""

    label: str
    genus: int
    weight: list[int]
    level: int | None
    field: str | None
    embedding: Ball | None
    embedding_index: int | None
    type: str
    degree: int
    conductor: int
    motivic_weight: int
    gamma: list[int]
    sign: int | None
    sign_source: str | None
    coefficients: list[Exact | None]
    """a(1), a(2), ..."""
    bad_factors: dict[int, BadFactor | None]
    verdict: str
    tested_to: int | None
    primes_needed: int | None
    suspects: list[Suspect]
    values: dict[str, Ball]
    """L(s) by the text of s, in the order of `at`."""
    zeros: list[Ball] | None
    """The heights t of the zeros that were found on the critical line."""
    hypotheses: list[str]
    note: str | None
    parameter: str | None
    """The Arthur parameter of a lift of level 1, for its standard L-function."""
    product: list[Shifted]
    """For a lift of level 1, the shifted L-functions whose product is L(s)."""
    _core_value: _core.LFunction = dataclasses.field(compare=False)
    root_number: Ball | None = None
    twist: str | None = None
    """The Conrey label of the character."""
    tensor: str | None = None
    """The label of the second form."""
    derivatives: dict[str, list[Ball]] | None = None
    """L(s), L'(s), ... by the text of s, if `derivative` was given."""
    poles: dict[str, Pole] | None = None
    """The points of `at` that are poles, if there are any."""

    def __call__(self, s: Any, digits: SupportsIndex = 20, derivative: SupportsIndex = 0) -> Ball:
        """L(s) or a derivative, to at most so many digits. s may be text such as "1/2+3*i"."""
        parts = _core.value_at(self._core_value, point_to_text(s), to_small("digits", digits),
                               to_small("the order of the derivative", derivative))
        return Ball(*map(Decimal, parts))

    def format(self, name: str = "text", *, standalone: bool = False) -> Page:
        """As text, jsonl, latex, gp, sage, magma or svg. The last needs `hardy_z=True`."""
        return report_lfunctions([self], name, standalone)

    def __repr__(self) -> str:
        return self.format().rstrip("\n")

    def _repr_html_(self) -> str:
        return preformatted(self.format())

    def _latex_(self) -> str:
        """The start of the Dirichlet series."""
        from . import _sage

        field = _sage.field_of(self.field)
        terms = ["1"]
        for n, a in enumerate(self.coefficients[1:8], 2):
            if a is None or "e(" in str(a):
                break
            if a != 0:
                is_negative = not isinstance(a, str) and a < 0
                size = _sage.exact(a, field) * (-1 if is_negative else 1)
                terms.append(rf"{'-' if is_negative else '+'} \frac{{{size._latex_()}}}{{{n}^s}}")
        return " ".join(terms) + r" + \cdots"


def report_lfunctions(lfunctions: Sequence[LFunction], format: str, standalone: bool) -> Page:
    text = _core.report_lfunctions([one._core_value for one in lfunctions], format, standalone)
    return Picture(text) if format == "svg" else Page(text)


def _ball(record: dict[str, str], real_part: str = "re") -> Ball:
    return Ball(Decimal(record[real_part]), Decimal(record.get("im", 0)), Decimal(record["radius"]))


def _exact(text: str | None) -> Exact | None:
    return None if text is None else to_exact(text)


def _bad_factor(record: dict[str, Any] | None, field: str | None) -> BadFactor | None:
    if record is None:
        return None
    return BadFactor(Polynomial(map(to_exact, record["factor"]), field), record["source"])


def _derivatives(values: list[dict[str, Any]]) -> dict[str, list[Ball]] | None:
    by_point: dict[str, list[Ball]] = {}
    for one in values:
        if "derivative" in one:
            by_point[one["s"]] = by_point.get(one["s"], [])[:one["derivative"]] + [_ball(one)]
    return by_point or None


def from_core(value: _core.LFunction) -> LFunction:
    record = json.loads(_core.report_lfunctions([value], "jsonl", False), parse_int=to_int)
    fields = {name: record.get(name) for name in LFunction.__dataclass_fields__}
    fields.update(
        _core_value=value,
        conductor=int(record["conductor"]),
        embedding=_ball(record["embedding"]) if "embedding" in record else None,
        coefficients=list(map(_exact, record["coefficients"])),
        bad_factors={int(p): _bad_factor(bad, fields["field"])
                     for p, bad in record["bad_factors"].items()},
        suspects=[Suspect(one["p"], one["operator"], _exact(one["value"]), one.get("table", 1))
                  for one in record["suspects"]],
        product=[Shifted(**one) for one in record.get("product", [])],
        values={one["s"]: _ball(one) for one in record["values"] if not one.get("derivative")},
        derivatives=_derivatives(record["values"]),
        poles={one["s"]: Pole(one["order"], _ball(one["leading"]))
               for one in record.get("poles", [])} or None,
        root_number=record["root_number"] and _ball(record["root_number"]),
        twist=record.get("twist", {}).get("label"),
        tensor=record.get("tensor", {}).get("label"),
        zeros=[_ball(one, "t") for one in record["zeros"]] if "zeros" in record else None)
    return LFunction(**fields)
