"""Our JSON expressions as SymPy's. Only the methods for SymPy import this."""

import re
from typing import Any

import sympy

_NAME = r"[A-Za-z]\w*"


def _gaussian_binomial(a: Any, b: Any, q: Any) -> Any:
    t = sympy.Dummy("t")
    return sympy.Product((q**(a + 1 - t) - 1) / (q**t - 1), (t, 1, b))


def _indexed(stem: Any, index: Any) -> Any:
    return sympy.IndexedBase(stem)[index]


class indexed_or(sympy.Function):  # type: ignore[misc]
    """Not a Piecewise, whose condition SymPy would move out of the sum over its index."""

    @classmethod
    def eval(cls, stem: Any, index: Any, special: Any, value: Any) -> Any:
        if index == special:
            return value
        return _indexed(stem, index) if index.is_number and special.is_number else None


_GENERAL_FUNCTIONS = {
    "sum": lambda term, *limits: sympy.Sum(term, limits),
    "list": lambda item, *limits: sympy.SeqFormula(item, limits),
    "matrix": lambda entry, row, column, last: sympy.FunctionMatrix(
        last + 1, last + 1, sympy.Lambda((row, column), entry)),
    "binomial": sympy.binomial,
    "gaussian_binomial": _gaussian_binomial,
    "floor": sympy.floor,
    "ceiling": sympy.ceiling,
    "abs": sympy.Abs,
    "indexed": _indexed,
    "indexed_or": indexed_or,
}


def convert(value: Any, is_general: bool) -> Any:
    if isinstance(value, list):
        items = [convert(item, is_general) for item in value]
        return sympy.Matrix(items) if isinstance(value[0], list) else items
    functions = _GENERAL_FUNCTIONS if is_general else {}
    # SymPy parses Python, so a name such as lambda or Integer must not reach it.
    names = {name + "_": functions.get(name) or sympy.Symbol(name)
             for name in re.findall(_NAME, value)}
    return sympy.parse_expr(re.sub(_NAME, r"\g<0>_", value).replace("^", "**"), names)


def polynomial(coefficients: list[Any], field: str | None) -> Any:
    x = sympy.Symbol("Y" if "X" in re.findall(_NAME, field or "") else "X")
    exact = (convert(a, False) if isinstance(a, str) else sympy.Rational(a) for a in coefficients)
    return sympy.Add(*(a * x**i for i, a in enumerate(exact)))
