from collections.abc import Iterable
from typing import Any

from ._values import Exact


class Polynomial(list[Exact]):
    """A list of coefficients, constant term first, that Sage and SymPy take as a polynomial."""

    def __init__(self, coefficients: Iterable[Exact] = (), field: str | None = None) -> None:
        super().__init__(coefficients)
        self.field = field

    def to_sage(self) -> Any:
        """In X, over QQ or over the number field."""
        from . import _sage

        return _sage.polynomial(self, _sage.field_of(self.field))

    def to_sympy(self) -> Any:
        """An expression in X, with the generator of a number field as a symbol."""
        from . import _sympy

        return _sympy.polynomial(self, self.field)

    _sage_ = to_sage
    _sympy_ = to_sympy

    def _latex_(self) -> str:
        return str(self.to_sage()._latex_())
