"""Closed forms and certified Satake parameters for Siegel modular forms.

A value is an int, a Fraction, anything with __index__, or a string such as "-2^8*3^2*5*73".
Bad input raises `satake.Error`, a ValueError with the message that the program would print.
"""

from collections.abc import Mapping
from typing import Literal, SupportsIndex

from . import _core
from ._core import Error
from ._formula import Formula
from ._lfunction import BadFactor, LFunction, Shifted, Suspect, lfunction, report
from ._lift import Lift, lift, lift_rows
from ._solution import ArthurBlock, Ball, Solution, solution_from_json
from ._values import Value, Weight, to_small, to_text, weight_to_text, with_defaults
from ._verify import Claim, Identity, certificate, verify, verify_identity

__all__ = ["ArthurBlock", "BadFactor", "Ball", "Claim", "Error", "Formula", "Identity", "LFunction",
           "Lift", "Shifted", "Solution", "Suspect", "certificate", "formula", "hecke", "lfunction",
           "lift", "lift_rows", "report", "solve", "verify", "verify_identity"]
__version__: str = _core.version()


def solve(row: Mapping[str, Weight | None], *, genus: Value | None = None,
          weight: Weight | None = None, p: Value | None = None, level: Value | None = None,
          field: str | None = None, character: Value | None = None, label: str | None = None,
          digits: SupportsIndex = 20, spinor: bool | None = None,
          reversed_order: bool = False, representation: Weight | None = None,
          skip_incomplete: bool = False, arthur: bool = False) -> list[Solution]:
    """Solves one row: one Solution, or over a number field one for each embedding.

    `row` maps columns such as "T(p)" to values. The keywords supply the columns that it lacks.
    "spinor", "standard" and "c" may be lists. Columns such as "T(2)" give the primes in turn.

    >>> [delta] = solve({"T(p)": -24}, genus=1, weight=12, p=2)
    >>> delta.spinor, delta.tempered
    ([1, 24, 2048], True)
    """
    keywords = {"genus": genus, "weight": weight, "p": p, "level": level, "field": field,
                "character": character, "label": label}
    records = _core.solve(with_defaults(row, keywords), to_small("digits", digits), spinor,
                          reversed_order, weight_to_text(representation), skip_incomplete, arthur)
    return [solution_from_json(record) for record in records]


def formula(name: str, genus: SupportsIndex | Literal["n"] | None = None, *,
            symbols: str | None = None, expand: bool = False, p: Value | None = None,
            weight: Weight | None = None, representation: Weight | None = None,
            order: SupportsIndex | None = None) -> Formula:
    """A closed form, as `satake formula` has it. `symbols` is "eigenvalues" or "constants".

    Without a genus it is the formula for every n.

    >>> formula("reduced", 2).value
    'y^2 - c2*y + c1'
    >>> formula("euler", 2, representation=(1, 1), symbols="constants", order=1).value
    '1 - (T^2 - c2 - 2)*X'
    """
    number = None if genus is None or genus == "n" else to_small("the genus", genus)
    return Formula(_core.formula(name, number, symbols or "", expand,
                                 to_text(p), weight_to_text(weight), weight_to_text(representation),
                                 None if order is None else to_small("the order", order)))


def hecke(expression: str, genus: SupportsIndex, *, basis: str = "generators",
          p: Value | None = None, weight: Weight | None = None) -> Formula:
    """An element of the local Hecke algebra, in "generators", "cosets", "orbits" or "characters".

    >>> hecke("T(p^2)", 1).value
    'T^2 - p*T1'
    """
    return Formula(_core.hecke(expression, to_small("the genus", genus), basis, to_text(p),
                               weight_to_text(weight)))
