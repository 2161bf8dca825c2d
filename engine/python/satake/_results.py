"""Several results, in one document or in a notebook."""

import html
from collections.abc import Iterable, Sequence
from typing import Any, SupportsIndex, TypeVar, overload

from ._ball import Ball
from ._congruence import Congruence, report_congruences
from ._form import Form, report_forms
from ._lfunction_record import LFunction, report_lfunctions
from ._page import Page, preformatted
from ._solution import Solution, report_solutions

_MOST_SHOWN = 30
Result = TypeVar("Result", bound=Solution | LFunction | Form | Congruence)


def report(results: Iterable[Solution | LFunction | Form | Congruence], format: str = "text", *,
           standalone: bool = False) -> Page:
    """Solutions, L-functions, forms or congruences, as their command writes them."""
    items: list[Any] = list(results)
    if all(isinstance(item, Solution) for item in items):
        return report_solutions(items, format, standalone)
    if all(isinstance(item, LFunction) for item in items):
        return report_lfunctions(items, format, standalone)
    if all(isinstance(item, Form) for item in items):
        return report_forms(items, format)
    if all(isinstance(item, Congruence) for item in items):
        return report_congruences(items, format, standalone)
    raise TypeError("a report is of solutions or of L-functions, or else of forms or congruences")


def _rounded(ball: Ball, digits: int) -> str:
    if ball.im == 0:
        return f"{ball.re:.{digits}g}"
    return f"{ball.re:.{digits}g} {'-' if ball.im < 0 else '+'} {ball.im.copy_abs():.{digits}g} i"


def _cells(solution: Solution) -> dict[str, Any]:
    digits = min(6, solution._options.digits)
    weight = solution.weight or []
    return {"label": solution.label,
            "weight": ", ".join(map(str, weight[:1] if len(set(weight)) == 1 else weight)),
            "p": solution.p,
            "embedding": solution.embedding and _rounded(solution.embedding, digits),
            "shape": solution.shape,
            "parameter": solution.parameter,
            "note": solution.note,
            **{f"α<sub>{i}</sub>": _rounded(ball, digits) for i, ball in enumerate(solution.balls)}}


def _as_a_table(solutions: Sequence[Solution]) -> str:
    rows = list(map(_cells, solutions))
    names = [name for name in max(rows, key=len) if any(row.get(name) for row in rows)]
    lines = ["".join(f"<th>{name}</th>" for name in names)]
    for row in rows:  # In <code>, MathJax leaves a label's dollar signs alone.
        texts = (html.escape(str(row.get(name) or "")) for name in names)
        lines.append("".join(f"<td><code>{text}</code></td>" for text in texts))
    return "<table>\n" + "".join(f"<tr>{line}</tr>\n" for line in lines) + "</table>"


class Results(list[Result]):
    """A list that can be written as a whole."""

    def format(self, name: str = "text", *, standalone: bool = False) -> Page:
        return report(self, name, standalone=standalone)

    @overload
    def __getitem__(self, index: SupportsIndex) -> Result: ...

    @overload
    def __getitem__(self, index: slice) -> "Results[Result]": ...

    def __getitem__(self, index: SupportsIndex | slice) -> "Result | Results[Result]":
        if isinstance(index, slice):
            return Results(super().__getitem__(index))
        return super().__getitem__(index)

    def _latex_(self) -> str:
        return r"\left[" + r",\quad ".join(result._latex_() for result in self) + r"\right]"

    def _repr_html_(self) -> str | None:
        shown: list[Any] = self[:_MOST_SHOWN]
        if len(shown) > 1 and isinstance(shown[0], Solution):
            text = _as_a_table(shown)
        elif shown and isinstance(shown[0], Congruence):
            text = preformatted(report(shown))
        else:
            text = "\n".join(result._repr_html_() for result in shown)
        more = len(self) - len(shown)
        return text + f"\n<p>and {more:,} more</p>" if more else text or None

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        with printer.group(1, "[", "]"):
            for i, result in enumerate(self[:_MOST_SHOWN]):
                printer.text(",\n" if i > 0 else "")
                printer.pretty(result)
            printer.text(",\n..." if len(self) > _MOST_SHOWN else "")
