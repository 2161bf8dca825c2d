from dataclasses import dataclass
from typing import SupportsIndex

from . import _core
from ._formula import Formula
from ._values import Value, to_small, to_text


@dataclass(frozen=True)
class Claim:
    """One line of `satake verify`."""

    statement: str
    method: str
    """What was checked, or why it was not."""
    holds: bool | None
    """None if it was left out."""


@dataclass(frozen=True)
class Identity:
    """It is true if the identity holds."""

    holds: bool
    difference: Formula
    """The left side minus the right."""

    def __bool__(self) -> bool:
        return self.holds


def verify(genus: SupportsIndex | None = None) -> list[Claim]:
    """Checks Algorithm A and the closed forms in one genus, or without one the induction for all.

    >>> all(claim.holds for claim in verify(3))
    True
    """
    number = None if genus is None else to_small("the genus", genus)
    return [Claim(*claim) for claim in _core.verify(number)]


def verify_identity(equation: str, genus: SupportsIndex, *, basis: str = "generators",
                    p: Value | None = None) -> Identity:
    """Decides an equation between two expressions such as `hecke` takes, for all primes or at p.

    >>> verify_identity("T(p)^2 = T0 + p*T1", 1).difference.value
    'T1'
    """
    holds, difference = _core.verify_identity(equation, to_small("the genus", genus), basis,
                                              to_text(p))
    return Identity(holds, Formula(difference))


def certificate(system: str, genus: SupportsIndex = 0) -> str:
    """For "coq" the proof for every genus, and for "singular" a script that checks one genus."""
    return _core.certificate(system, to_small("the genus", genus))
