"""Closed forms and certified Satake parameters for Siegel modular forms.

A value is an int, a Fraction, a string such as "-2^8*3^2*5*73", or an exact value of Sage, SymPy or
PARI. Bad input raises `satake.Error`, a ValueError with the message that the program would print.
"""

from . import _load  # noqa: F401 (it must come first)
from . import _core
from ._ball import Ball
from ._codegen import GeneratedCode, codegen
from ._congruence import Congruence
from ._congruences import congruences
from ._core import Error
from ._form import Form
from ._forms import forms
from ._formula import Formula, formula, hecke
from ._lfunction import lfunction
from ._lfunction_record import BadFactor, LFunction, Pole, Shifted, Suspect
from ._lift import Lift, lift, lift_rows
from ._page import Page, Picture
from ._polynomial import Polynomial
from ._results import Results, report
from ._solution import ArthurBlock, Solution
from ._solve import SolutionStream, plot, solve, solve_table, tabulate
from ._table import Note
from ._trace import Trace, trace
from ._verify import (Claim, Identity, PolynomialVerdict, certificate, verify, verify_identity,
                      verify_polynomial)

__all__ = ["ArthurBlock", "BadFactor", "Ball", "Claim", "Congruence", "Error", "Form", "Formula",
           "GeneratedCode", "Identity", "LFunction", "Lift", "Note", "Page", "Picture", "Pole",
           "Polynomial", "PolynomialVerdict", "Results", "Shifted", "Solution", "SolutionStream",
           "Suspect", "Trace", "certificate", "codegen", "congruences", "forms", "formula", "hecke",
           "lfunction", "lift", "lift_rows", "plot", "report", "solve", "solve_table", "tabulate",
           "trace", "verify", "verify_identity", "verify_polynomial"]
__version__: str = _core.version()
