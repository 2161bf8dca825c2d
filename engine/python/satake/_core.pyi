from collections.abc import Callable

_Row = list[tuple[str, str]]

class Error(ValueError): ...

class Formula:
    @property
    def name(self) -> str: ...
    @property
    def genus(self) -> int: ...
    @property
    def notes(self) -> list[str]: ...
    @property
    def warnings(self) -> list[str]: ...
    def format(self, language: str, standalone: bool, layout: str, notation: str, label: str,
               /) -> str: ...
    def on_one_line(self, language: str, /) -> str: ...

class FormulaOptions:
    symbols: str
    expand: bool
    p: str
    weight: str
    representation: str
    order: int | None
    character: str
    with_genus: int
    with_representation: str
    with_weight: str
    with_character: str


class LFunction: ...

class Solution:
    label: str
    note: str | None
    def to_json(self) -> str: ...

class Stream:
    def next(self) -> Solution | None: ...

class FormsOptions:
    genus: int
    weight: str
    sym: int
    p: str
    squares_to: int | None
    only: str
    space: str
    fourier: int | None
    jobs: int
    table: Table
    level: str
    character: str
    field: str
    label: str

class Form: ...

class Tabulation:
    def __init__(self, kind: str, digits: int, factor: bool, format: str, standalone: bool,
                 /) -> None: ...

class Table:
    paths: list[bytes]
    read: Callable[[], bytes]
    name: str
    defaults: _Row
    columns: _Row
    decimal_mark: str
    encoding: str
    header: str
    on_note: Callable[[str], None]
    def pass_errors_to(self, handler: Callable[[str], None], /) -> None: ...

class SolveOptions:
    digits: int
    spinor: bool | None
    reversed_order: bool
    representation: str
    skip_incomplete: bool
    arthur: bool

class CongruenceOptions:
    def __init__(self, with_: str, reversed_order: bool, jobs: int, /) -> None: ...

class Congruence: ...

class LFunctionOptions:
    type: str
    at: list[str]
    zeros: str
    digits: int
    coefficients: int | None
    hardy_z: bool
    reversed_order: bool
    conductor: str
    sign: str
    atkin_lehner: str
    representation: str
    twist: str
    tensor: Table
    with_representation: str
    derivative: int | None

class LiftOptions:
    genus: int
    weight: str
    p: str
    ap: str
    ag: str
    type: str
    alpha: list[str]
    source: _Row
    level: str
    field: str
    label: str
    parameter: str
    table: Table
    table_labels: list[str]

def version() -> str: ...
def solve(row: _Row, options: SolveOptions, /) -> list[Solution]: ...
def solve_table(table: Table, options: SolveOptions, /) -> Stream: ...
def forms(options: FormsOptions, /) -> list[Form]: ...
def congruences(table: Table, options: CongruenceOptions, /) -> list[Congruence]: ...
def report_congruences(found: list[Congruence], format: str, standalone: bool, /) -> str: ...
def report_forms(forms: list[Form], format: str, /) -> str: ...
def rows_of(form: Form, /) -> list[list[tuple[str, str]]]: ...
def tabulate(table: Table, tabulation: Tabulation, options: SolveOptions, /) -> str: ...
def plot(table: Table, kind: str, options: SolveOptions, /) -> str: ...
def lfunction(rows: list[_Row], options: LFunctionOptions, /) -> list[LFunction]: ...
def value_at(lfunction: LFunction, s: str, digits: int, derivative: int, /) -> list[str]: ...
def lfunction_table(table: Table, options: LFunctionOptions, /) -> list[LFunction]: ...
def report_solutions(solutions: list[Solution], options: SolveOptions, format: str,
                     standalone: bool, /) -> str: ...
def report_lfunctions(lfunctions: list[LFunction], format: str, standalone: bool, /) -> str: ...
def formula(name: str, genus: int | None, options: FormulaOptions, /) -> Formula: ...
def hecke(expression: str, genus: int, basis: str, p: str, weight: str, /) -> Formula: ...
def verify(genus: int | None, /) -> list[tuple[str, str, bool | None]]: ...
def certificate(system: str, genus: int, /) -> str: ...
def verify_identity(equation: str, genus: int, basis: str, p: str, weight: str,
                    /) -> tuple[bool, Formula]: ...
def verify_polynomial(polynomial: str, variable: str, reciprocal: bool, /) -> tuple[str, str]: ...
def trace(genus: int, expand: bool, back_substitute: bool, language: str, standalone: bool,
          /) -> str: ...
def codegen(genus: int, arithmetic: str, prefix: str | None, /) -> tuple[str, str, str]: ...
def lift(kind: str, options: LiftOptions, /) -> tuple[Formula, _Row | None]: ...
def lift_rows(kind: str, options: LiftOptions, /) -> list[_Row]: ...
def doubt_about_lift(kind: str, options: LiftOptions, /) -> str | None: ...
