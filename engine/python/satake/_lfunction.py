from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Any, SupportsIndex

from . import _core, _table
from ._lfunction_record import LFunction, from_core, point_to_text
from ._results import Results
from ._table import Header, OnError, Table
from ._values import Value, Weight, list_to_text, to_plain, to_small, to_text, with_defaults


def _height(zeros: Any) -> str:
    """The height for `zeros` as text. Unlike other values, it may be a float."""
    is_exact = zeros is None or isinstance(zeros, (str, int, Fraction))
    return to_text(zeros) if is_exact else repr(float(zeros))


def lfunction(rows: Table | Mapping[str, Weight | None], *, genus: Value | None = None,
              weight: Weight | None = None, level: Value | None = None, field: Value | None = None,
              character: Value | None = None, sym: Value | None = None, p: Value | None = None,
              label: str | None = None, conductor: Value | None = None, sign: Value | None = None,
              atkin_lehner: Weight | Mapping[int, int] | None = None, type: str = "spinor",
              at: Value | Sequence[Value] = (), zeros: Value | float | None = None,
              digits: SupportsIndex = 20, coefficients: SupportsIndex | None = None,
              hardy_z: bool = False, reversed_order: bool = False,
              columns: Mapping[str, str] | None = None, decimal_mark: str | None = None,
              encoding: str | None = None, header: Header | None = None,
              on_error: OnError | None = None, representation: Weight | None = None,
              twist: Value | None = None, tensor: Table | None = None,
              with_representation: Weight | None = None,
              derivative: SupportsIndex | None = None) -> Results[LFunction]:
    """The L-function of each form among the rows, in each embedding.

    It takes a table as `solve_table` does, or one row as `solve` does. The keywords up to `label`
    supply the columns that the rows lack, and the next three overrule theirs. A point of `at` may
    be text such as "1/2+3*i", or "critical". A form that is refuted is no error.

    `twist` is a discriminant, or a Conrey label as text, such as "5.2". `tensor` is a second table,
    whose forms are taken in `with_representation`.

    >>> [delta] = lfunction({"T(2)": -24, "T(3)": 252, "T(5)": 4831}, genus=1, weight=12)
    >>> delta.verdict, delta.suspects
    ('refuted', [Suspect(p=5, operator='T(p)', value=4830)])
    """
    options = _core.LFunctionOptions()
    options.type = type
    points = to_plain(at)
    options.at = list(map(point_to_text, points if isinstance(points, list) else [at]))
    options.zeros = _height(zeros)
    options.digits = to_small("digits", digits)
    if coefficients is not None:
        options.coefficients = to_small("the number of coefficients", coefficients)
    options.hardy_z = hardy_z
    options.reversed_order = reversed_order
    options.conductor = to_text(conductor)
    options.sign = to_text(sign)
    options.atkin_lehner = list_to_text(
        list(atkin_lehner.items()) if isinstance(atkin_lehner, Mapping) else atkin_lehner)
    options.representation = list_to_text(representation)
    options.twist = to_text(twist)
    options.tensor = _table.to_core(tensor, {})
    options.with_representation = list_to_text(with_representation)
    if derivative is not None:
        options.derivative = to_small("the order of the derivative", derivative)
    defaults = {"genus": genus, "weight": weight, "level": level, "field": field,
                "character": character, "sym": sym, "p": p, "label": label}
    source: Any = rows
    is_one_row = isinstance(rows, Mapping) and all(isinstance(name, str) for name in rows)
    if is_one_row and not (columns or decimal_mark or on_error):
        found = _core.lfunction([with_defaults(source, defaults)], options)
    else:
        table = _table.to_core(source, defaults, columns=columns, decimal_mark=decimal_mark,
                               encoding=encoding, header=header, on_error=on_error)
        found = _core.lfunction_table(table, options)
    return Results(map(from_core, found))
