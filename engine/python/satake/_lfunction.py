import dataclasses
import json
import os
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any, SupportsIndex

from . import _core
from ._solution import Ball
from ._values import (Exact, Value, Weight, to_exact, to_int, to_small, to_text, weight_to_text,
                      with_defaults)


@dataclasses.dataclass(frozen=True)
class BadFactor:
    factor: list[Exact]
    source: str
    """Either "given" or "recovered"."""


@dataclasses.dataclass(frozen=True)
class Suspect:
    """A single change after which the data are not refuted."""

    p: int | None
    operator: str
    value: Exact | None
    """None if the data do not determine it."""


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
    """Their heights."""
    hypotheses: list[str]
    note: str | None
    parameter: str | None
    """The Arthur parameter of a lift of level 1, for its standard L-function."""
    product: list[Shifted]
    """L(s) is then the product of these."""
    _core_value: _core.LFunction = dataclasses.field(compare=False)

    def format(self, name: str = "text", *, standalone: bool = False) -> str:
        """As text, jsonl, latex, gp, sage, magma or svg. The last needs `hardy_z=True`."""
        return report([self], name, standalone=standalone)

    def __repr__(self) -> str:
        return self.format().rstrip("\n")


def report(lfunctions: Iterable[LFunction], format: str = "text", *,
           standalone: bool = False) -> str:
    """Several L-functions in one document, as `satake lfunction` writes it."""
    return _core.report([one._core_value for one in lfunctions], format, standalone)


def _ball(record: dict[str, str], real_part: str = "re") -> Ball:
    return Ball(Decimal(record[real_part]), Decimal(record.get("im", 0)), Decimal(record["radius"]))


def _exact(text: str | None) -> Exact | None:
    return None if text is None else to_exact(text)


def _bad_factor(record: dict[str, Any] | None) -> BadFactor | None:
    return BadFactor(list(map(to_exact, record["factor"])), record["source"]) if record else None


def _from_core(value: _core.LFunction) -> LFunction:
    record = json.loads(_core.report([value], "jsonl", False), parse_int=to_int)
    fields = {name: record.get(name) for name in LFunction.__dataclass_fields__}
    fields.update(
        _core_value=value,
        conductor=int(record["conductor"]),
        embedding=_ball(record["embedding"]) if "embedding" in record else None,
        coefficients=list(map(_exact, record["coefficients"])),
        bad_factors={int(p): _bad_factor(bad) for p, bad in record["bad_factors"].items()},
        suspects=[Suspect(one["p"], one["operator"], _exact(one["value"]))
                  for one in record["suspects"]],
        product=[Shifted(**one) for one in record.get("product", [])],
        values={one["s"]: _ball(one) for one in record["values"]},
        zeros=[_ball(one, "t") for one in record["zeros"]] if "zeros" in record else None)
    return LFunction(**fields)


def lfunction(rows: Iterable[Mapping[str, Weight | None]] | Mapping[str, Weight | None], *,
              genus: Value | None = None, weight: Weight | None = None,
              level: Value | None = None, field: str | None = None, label: str | None = None,
              conductor: Value | None = None, sign: Value | None = None,
              atkin_lehner: Weight | Mapping[int, int] | None = None, type: str = "spinor",
              at: Value | Sequence[Value] = (), zeros: Value | float | None = None,
              digits: SupportsIndex = 20, coefficients: SupportsIndex | None = None,
              hardy_z: bool = False, reversed_order: bool = False) -> list[LFunction]:
    """The L-function of each form among the rows, in each embedding.

    The rows are as for `solve`. The keywords up to `label` supply the columns that they lack, and
    the next three overrule theirs. A point of `at` may be text such as "1/2+3*i". A form that is
    refuted is no error.

    >>> [delta] = lfunction({"T(2)": -24, "T(3)": 252, "T(5)": 4831}, genus=1, weight=12)
    >>> delta.verdict, delta.suspects
    ('refuted', [Suspect(p=5, operator='T(p)', value=4830)])
    """
    if isinstance(rows, (str, os.PathLike)):
        raise TypeError("give the rows, as csv.DictReader does, and not the name of a file")
    defaults = {"genus": genus, "weight": weight, "level": level, "field": field, "label": label}
    signs: Any = list(atkin_lehner.items()) if isinstance(atkin_lehner, Mapping) else atkin_lehner
    height = repr(zeros) if isinstance(zeros, float) else to_text(zeros)
    table = [rows] if isinstance(rows, Mapping) else rows
    points = at if isinstance(at, Sequence) and not isinstance(at, str) else [at]
    count = None if coefficients is None else to_small("the number of coefficients", coefficients)
    found = _core.lfunction([with_defaults(row, defaults) for row in table], type,
                            list(map(to_text, points)), height, to_small("digits", digits), count,
                            hardy_z, reversed_order, to_text(conductor), to_text(sign),
                            weight_to_text(signs))
    return [_from_core(value) for value in found]
