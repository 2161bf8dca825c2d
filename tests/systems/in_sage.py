"""Our Sage output and our module in Sage or passagemath, by their values."""

import os
import signal
import threading
import unittest
import warnings
from fractions import Fraction
from pathlib import Path

try:
    import sage.all as sage
except ImportError:  # passagemath comes in parts
    import sage.all__sagemath_schemes as sage
    import sage.all__sagemath_symbolics as symbolics
    vars(sage).update(vars(symbolics))
from sage.repl.preparse import preparse_file
from sage.version import version

import satake
from cases import FORMULAS, GENERAL, expected, flattened, value_of, values_in

CURVE = Path(__file__).parents[2] / "examples" / "lfunctions" / "277.csv"


def run(script):
    """As Sage's `load` does. Returns the variable `value`."""
    names = {**vars(sage), "satake": satake}
    exec(preparse_file(script), names)
    return names.get("value")


def values_of(value):
    entries = [sage.SR(x) for item in flattened(value)
               for x in (item.list() if hasattr(item, "nrows") else [item])]
    numbers = [sage.QQ(x.subs({v: sage.QQ(str(value_of(str(v)))) for v in x.variables()}))
               for x in entries]
    return [Fraction(int(x.numerator()), int(x.denominator())) for x in numbers]


class Output(unittest.TestCase):
    def test_one_genus(self):
        for formula in FORMULAS:
            with self.subTest(name=formula.name, genus=formula.genus):
                self.assertEqual(values_of(run(formula.format("sage"))), expected(formula.value))
                self.assertEqual(values_of(formula.to_sage()), expected(formula.value))

    def test_every_genus(self):
        for name in GENERAL:
            for function in run(satake.formula(name).format("sage")), satake.formula(name)._sage_():
                with self.subTest(name=name):
                    self.assertEqual(values_of(function(sage.ZZ(3))),
                                     expected(satake.formula(name, 3).value))

    def test_trace(self):
        trace = satake.trace(3)
        self.assertEqual(values_of(run(trace.format("sage"))), expected(values_in(trace)))

    def test_lfunctions(self):  # against those that PARI finds from a curve and a newform
        [curve] = run(satake.lfunction(CURVE).format("sage"))
        theirs = sage.pari("lfun(lfungenus2([-x^2 - x, x^3 + x^2 + x + 1]), 1)")
        self.assertAlmostEqual(complex(curve(1)), complex(theirs))
        both = sage.pari("my(mf = mfinit([1, 24], 0), f = mfeigenbasis(mf)[1]);"
                         "vecsort([lfun(L, 12) | L <- lfunmf(mf, f)])")
        row = {"T(2)": "540 - 12*a", "T(3)": "169740 + 576*a", "T(5)": "36534510 + 180480*a"}
        found = satake.lfunction(row, genus=1, weight=24, field="a^2 - 144169")
        for ours, theirs in zip(run(found.format("sage")), both, strict=True):
            self.assertAlmostEqual(complex(ours(12)), complex(theirs))

    def test_twists_and_products(self):
        delta, other = (satake.forms(1, k, p="2..500") for k in (12, 24))
        for options in {"twist": -4}, {"twist": "5.2"}, {"tensor": other}:
            found = satake.lfunction(delta, at=18 if "tensor" in options else 6, **options)
            for ours, theirs in zip(found, run(found.format("sage")), strict=True):
                [(s, value)] = ours.values.items()
                precise = theirs._L.lfun(int(s), precision=192)
                self.assertAlmostEqual(complex(value), complex(precise), places=10)

    def test_gaps_and_lifts(self):
        rows = [{"p": 2, "T(p)": -2}, {"p": 3, "T(p)": -1}, {"p": 7, "T(p)": -2}]
        [gappy] = run(satake.lfunction(rows, genus=1, weight=2, level=11).format("sage"))
        self.assertEqual(gappy._L.lfunan(7)[6], -2)
        lift = satake.lift("eisenstein", 1, weight=4, p=2).row
        [refused] = run(satake.lfunction(lift).format("sage"))
        self.assertRaisesRegex(Exception, "take it to be tempered", refused, 6)


class Values(unittest.TestCase):
    def trace_of(self, text):
        """T(p) in each embedding, as complex numbers."""
        found = run(f"{text}\nvalue = satake.solve({{'T(p)': t}}, genus=1, weight=2, p=2)")
        return [s.alpha[0] * (1 + s.alpha[1]) for s in found]

    def test_exact_values(self):
        root = 2**0.5
        for text, values in (
                ("t = factor(-24)", [-24]),
                ("t = factor(3/8)", [0.375]),
                ("t = SR(3)/4", [0.75]),
                ("t = AA(2)", [2]),
                ("t = 1 + sqrt(2)", [1 + root, 1 - root]),
                ("t = 1 + I*sqrt(2)", [1 + root * 1j, 1 - root * 1j]),
                ("t = QuadraticField(2, 'α').gen()", [root, -root]),
                ("t = 1 + I", [1 + 1j, 1 - 1j]),
                ("K.<b> = QuadraticField(2); t = 1 - b/2", [1 - root / 2, 1 + root / 2]),
                ("K.<b> = QuadraticField(2); t = K(3)", [3, 3]),
                ("K.<b> = QuadraticField(2); t = K.maximal_order()(b)", [root, -root]),
                ("t = CyclotomicField(4).gen()", [1j, -1j]),
                ("x = polygen(QQ); K.<b> = NumberField(2*x^2 - 1); t = b", [1 / root, -1 / root]),
                ("x = polygen(QQ); K.<u, v> = NumberField([x^2 - 3, x^2 - 2]); t = K(v)",
                 [root, root, -root, -root]),
                ("t = pari(-3)/4", [-0.75]),
                ("t = pari(-24).factor()", [-24]),
                ("t = pari('Mod(y + 1, y^2 - 2)')", [1 + root, 1 - root]),
                ("t = pari('1 + I')", [1 + 1j, 1 - 1j])):
            def in_order(numbers):
                return sorted((round(complex(z).real, 9), round(complex(z).imag, 9))
                              for z in numbers)

            with self.subTest(text):
                self.assertEqual(in_order(self.trace_of(text)), in_order(values))

    def test_inexact_values(self):
        for text in ("0.5", "RDF(2)", "CC(1)", "RIF(2)", "RBF(2)", "SR(0.5)", "GF(7)(3)",
                     "Mod(3, 8)", "Qp(5)(2)", "AA(2).sqrt()", "polygen(GF(5))", "polygen(RR)",
                     "pari(0.5)", "pari('Mod(3, 7)')", "pari('1 + O(5)')", "ZZ"):
            with self.subTest(text), self.assertRaisesRegex(TypeError, "not exact"):
                self.trace_of(f"t = {text}")

    def test_weights_factors_and_fields(self):
        for weight, factor in (("vector([3, 3])", "(1 + 7*X + 24*X^2 + 56*X^3 + 64*X^4).factor()"),
                               ("pari([3, 3])", "pari(1 + 7*X + 24*X^2 + 56*X^3 + 64*X^4)")):
            [s] = run(f"X = polygen(QQ, 'X')\n"
                      f"value = satake.solve({{'spinor': {factor}}}, weight={weight}, p=2)")
            self.assertEqual(s.eigenvalues["T1(p^2)"], 7)
        found = run("K.<b> = QuadraticField(2); X = polygen(K, 'X')\n"
                    "rows = [{'p': 2, 'spinor': 1 - b*X + 2*X^2}, {'p': 3, 'T(p)': 1}]\n"
                    "value = list(satake.solve_table(rows, genus=1, weight=2, field=K))")
        self.assertEqual([s.eigenvalues["T(p)"] for s in found], ["b", "b", 1, 1])

    def test_values_in_different_fields(self):
        start = """x = polygen(QQ); z = CyclotomicField(6).gen()
w = NumberField(x^2 - x + 1, 'w', embedding=CC(0.5, -0.866)).gen()
root = z.parent().extension(polygen(z.parent())^2 - 2, 'r').gen()
other = NumberField(x^2 - x + 1, 'v').gen()
form = dict(genus=1, weight=3, p=2, level=7, character=z)
"""
        for call in "solve({'T(p)': t}, **form)", "solve_table([{'T(p)': t}], **form).all()":
            def verdicts(t):
                return [s.tempered for s in run(f"{start}t = {t}\nvalue = satake.{call}")]

            # T(p)^2 / chi is real for 1 + z, and not for 1 + w, which is 2 - z.
            self.assertEqual(verdicts("1 + z"), [True] * 2)
            self.assertEqual(verdicts("1 + w"), [False] * 2)
            self.assertEqual(verdicts("(1 + z)*root"), [True] * 4)
            with self.assertRaisesRegex(TypeError, "different fields"):
                verdicts("1 + other")

    def test_points_and_variables(self):
        rows = "{'T(2)': -24, 'T(3)': 252}, genus=1, weight=12"
        [found] = run(f"value = satake.lfunction({rows}, at=[7 - I, 6], zeros=3*pi)")
        self.assertAlmostEqual(complex(next(iter(found.values.values()))), 0.89337107 - 0.06582173j)
        self.assertEqual(len(found.zeros), 1)
        found = run("x = polygen(QQ); row = {'spinor': 1 + 24*x + 2048*x^2}\n"
                    "value = satake.solve(row, genus=1, weight=12, p=2, field=x^2 - 5)")
        self.assertEqual([s.eigenvalues["T(p)"] for s in found], [-24, -24])

    def test_a_newform_of_sage(self):
        f = sage.pari("my(mf = mfinit([1, 24], 0)); mfcoefs(mfeigenbasis(mf)[1], 30)")
        field = sage.NumberField(sage.QQ["x"](f[2].mod().Vecrev()), "b")
        for convert in lambda a: a, lambda a: field(list(map(sage.QQ, a.lift().Vecrev(2)))):
            rows = [{"p": p, "T(p)": convert(f[p])} for p in sage.prime_range(30)]
            found = satake.lfunction(rows, genus=sage.ZZ(1), weight=24, zeros=sage.RR(2.5))
            self.assertEqual([one.verdict for one in found], ["consistent"] * 2)
        ikeda = satake.lift("ikeda", 4, weight=14, p=2, ap=rows[0]["T(p)"])
        self.assertEqual(satake.solve(ikeda.row)[0].to_sage().ap, rows[0]["T(p)"])


class Results(unittest.TestCase):
    def test_formulas(self):
        p, x, t, t1 = sage.SR.var("p X T T1")
        self.assertTrue(sage.SR(satake.formula("spinor", 1)) == 1 - t * x + p * t1 * x**2)
        self.assertEqual(sage.matrix(satake.formula("krieg", 1))[1, 1], 1 / p)
        self.assertEqual(sage.latex(satake.formula("reduced", 2)), "y^{2} - c_{2} y + c_{1}")
        with self.assertRaisesRegex(TypeError, "to_sage"):
            sage.SR(satake.formula("reduced"))

    def test_factors_and_balls(self):
        [s] = satake.solve({"T(p)": -24}, genus=1, weight=12, p=2, digits=50)
        x = sage.polygen(sage.QQ, "X")
        self.assertEqual(s.spinor._sage_(), 1 + 24 * x + 2048 * x**2)
        self.assertEqual(x.parent()(s.standard), s.to_sage().standard)
        balls = sage.ComplexBallField(400)
        root = balls(-12, balls.base_ring()(1904).sqrt())
        for ball in s.to_sage().alpha[0], balls(s.balls[0]):
            self.assertTrue(ball.overlaps(root) or ball.overlaps(root.conjugate()))
            self.assertLess(ball.rad(), 1e-48)
        self.assertIn("2048 X^{2}", sage.latex(s.spinor))
        self.assertIn(r"\alpha_{1} &= -0.859375 + 0.5113", sage.latex(s))
        self.assertIn(r"1 - \frac{2}{2^s} - \frac{1}{3^s}", sage.latex(satake.lfunction(CURVE)[0]))

    def test_a_number_field_comes_back(self):
        field = sage.NumberField(sage.polygen(sage.QQ)**3 - 2, "b")
        for t in field.gen()**2 / 3 - 1, field.gen():
            s = satake.solve({"T(p)": t}, genus=1, weight=2, p=2, arthur=True)[0].to_sage()
            self.assertIs(s.field, field)
            self.assertEqual(s.spinor, field["X"]([1, -t, 2]))
            self.assertEqual((s.p.parent(), s.arthur[0].factor), (sage.ZZ, s.standard))

    def test_ctrl_c(self):
        threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT)).start()
        with self.assertRaises(KeyboardInterrupt):
            satake.solve(satake.lift("ikeda", 120, weight=66, p=2, ap=-24).row, digits=5000)


if __name__ == "__main__":
    print("Sage", version)
    warnings.simplefilter("ignore", satake.Note)
    unittest.main(warnings=False)
