import json
from typing import Any

from . import _core


class Formula:
    """A closed form. It prints as text, and shows as LaTeX in a notebook."""

    def __init__(self, formula: _core.Formula) -> None:
        self._formula = formula
        self.name: str = formula.name
        self.genus: int = formula.genus
        """0 in a formula for every genus."""
        self.notes: list[str] = formula.notes
        """What the symbols mean, and any doubt about the result."""

    def format(self, language: str = "text", *, standalone: bool = False,
               layout: str | None = None, notation: str | None = None) -> str:
        """In text, latex, json, c, gp, sage, magma or mathematica.

        `layout` is "inline" or "coefficients", and `notation` is "full" or "short".
        """
        return self._formula.format(language, standalone, layout or "", notation or "")

    @property
    def value(self) -> Any:
        """An expression as a string, or nested lists of them."""
        return json.loads(self.format("json"))["value"]

    def to_sympy(self) -> Any:
        """A SymPy expression, a list of them, or a Matrix."""
        from ._sympy import convert

        return convert(self.value, self.genus == 0)

    def _sympy_(self) -> Any:
        return self.to_sympy()

    def _repr_latex_(self) -> str:
        # MathJax knows neither comments nor pages.
        unknown = ("%", "\\begingroup", "\\endgroup")
        lines = [line for line in self.format("latex").splitlines() if not line.startswith(unknown)]
        return "\n".join("$$" if line in ("\\[", "\\]") else line for line in lines)

    def __repr__(self) -> str:
        return self.format().rstrip("\n")
