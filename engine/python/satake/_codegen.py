import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import SupportsIndex

from . import _core
from ._page import Page
from ._values import to_small


@dataclass(frozen=True)
class GeneratedCode:
    """The text of prefix.h and prefix.c."""

    prefix: str
    header: Page = field(repr=False)
    source: Page = field(repr=False)

    def save(self, folder: str | os.PathLike[str] = ".") -> None:
        Path(folder).mkdir(parents=True, exist_ok=True)
        self.header.save(Path(folder, self.prefix + ".h"))
        self.source.save(Path(folder, self.prefix + ".c"))


def codegen(genus: SupportsIndex, *, arithmetic: str = "double",
            prefix: str | None = None) -> GeneratedCode:
    """C99 for one genus, in "double" or in the rationals of "gmp".

    >>> "int satake3_parameters(" in codegen(3).header
    True
    """
    name, header, source = _core.codegen(to_small("the genus", genus), arithmetic, prefix)
    return GeneratedCode(name, Page(header), Page(source))
