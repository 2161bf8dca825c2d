"""Our Mathematica output in Mathics3, by its values."""

import unittest
from fractions import Fraction

from mathics import __version__
from mathics.core.load_builtin import import_and_load_builtins
from mathics.session import MathicsSession

import satake
from cases import FORMULAS, GENERAL, expected, value_of, values_in

import_and_load_builtins()
SESSION = MathicsSession(add_builtin=True)


def values_of(code):
    SESSION.evaluate(f"value = Flatten[{{{code}}}];")
    symbols = SESSION.evaluate("Union[Cases[value, _Symbol, Infinity]]").elements
    names = [symbol.short_name for symbol in symbols]
    rules = ", ".join(f"{name} -> {value_of(name)}" for name in names)
    pairs = SESSION.evaluate(f"{{Numerator[#], Denominator[#]}} & /@ (value /. {{{rules}}})")
    return [Fraction(*(part.value for part in pair.elements)) for pair in pairs.elements]


class Output(unittest.TestCase):
    def test_one_genus(self):
        for formula in FORMULAS:
            with self.subTest(name=formula.name, genus=formula.genus):
                self.assertEqual(values_of(formula.format("mathematica")), expected(formula.value))

    def test_every_genus(self):
        for name in GENERAL:
            with self.subTest(name=name):
                function = satake.formula(name).format("mathematica")
                self.assertEqual(values_of(f"({function})[3]"),
                                 expected(satake.formula(name, 3).value))

    def test_trace(self):
        trace = satake.trace(3)
        self.assertEqual(values_of(trace.format("mathematica")), expected(values_in(trace)))


if __name__ == "__main__":
    print("Mathics3", __version__)
    unittest.main()
