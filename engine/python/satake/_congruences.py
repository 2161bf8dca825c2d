from collections.abc import Mapping
from typing import SupportsIndex

from . import _core, _table
from ._congruence import Congruence, from_core
from ._results import Results
from ._table import Header, OnError, Table
from ._values import Value, Weight, to_small


def congruences(rows: Table, with_: str | None = None, *, genus: Value | None = None,
                weight: Weight | None = None, level: Value | None = None,
                field: Value | None = None, character: Value | None = None,
                sym: Value | None = None, label: str | None = None, reversed_order: bool = False,
                jobs: SupportsIndex = 1, columns: Mapping[str, str] | None = None,
                decimal_mark: str | None = None, encoding: str | None = None,
                header: Header | None = None,
                on_error: OnError | None = None) -> Results[Congruence]:
    """The congruences between each pair of forms among the rows, or with `with_="lifts"` between
    each form and the lifts of its weight. It takes a table as `solve_table` does.

    >>> from satake import forms
    >>> [harder] = congruences(forms(2, 10, sym=4, p="2..20"), "lifts")[-1:]
    >>> harder.kind, max(harder.factors)
    ('harder', 41)
    """
    defaults = {"genus": genus, "weight": weight, "level": level, "field": field,
                "character": character, "sym": sym, "label": label}
    table = _table.to_core(rows, defaults, columns=columns, decimal_mark=decimal_mark,
                           encoding=encoding, header=header, on_error=on_error)
    options = _core.CongruenceOptions(with_ or "", reversed_order, to_small("jobs", jobs))
    return Results(map(from_core, _core.congruences(table, options)))
