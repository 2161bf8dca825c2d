"""Text that a notebook shows as it is meant."""

import html
import os
from pathlib import Path
from typing import Any


class Page(str):
    """A string that is shown without quotes and escapes."""

    def save(self, path: str | os.PathLike[str]) -> None:
        Path(path).write_text(self, encoding="utf-8")

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(self.rstrip("\n"))


class Picture(Page):
    """The text of an SVG picture."""

    def _repr_svg_(self) -> str:
        return str(self)

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text("an SVG picture")


def preformatted(text: str) -> str:
    return f"<pre>{html.escape(text.rstrip(), quote=False)}</pre>"


def for_mathjax(latex: str) -> str | None:
    """MathJax knows neither comments nor pages. None for what would freeze a browser."""
    if len(latex) > 100_000:
        return None
    unknown = ("%", "\\begingroup", "\\endgroup")
    lines = [line for line in latex.splitlines() if not line.startswith(unknown)]
    return "\n".join("$$" if line in ("\\[", "\\]") else line for line in lines)
