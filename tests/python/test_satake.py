import csv
import doctest
import sys
import unittest
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import sympy

import satake


class Index:
    def __init__(self, value):
        self.value = value

    def __index__(self):
        return self.value


class Solve(unittest.TestCase):
    def test_exact_values_and_parameters(self):
        [s] = satake.solve({"T(p)": Index(-840960), "T(p^2)": "2^16*523*7243"}, genus=Index(2),
                           weight=(20, 20), p=Fraction(2), label="20", digits=Index(40))
        self.assertEqual(s.c, [Fraction(-1117895, 2097152), Fraction(1719, 2048)])
        self.assertIs(type(s.spinor[4]), int)
        self.assertEqual((s.label, s.weight, s.spinor[4], s.ap), ("20", [20, 20], 2**74, None))
        self.assertAlmostEqual(s.alpha[1], 0.6309039677656693 + 0.7758609304878905j, 14)
        self.assertLess(abs(s.balls[1].re - Decimal("0.6309039677656693487475291")), 1e-24)
        self.assertLess(s.balls[1].radius, Decimal("1e-40"))

    def test_long_integers_and_fractions(self):
        for value in (7**9000, Fraction(-1, 7**9000)):
            [s] = satake.solve({"T(p)": value}, genus=1, weight=2, p=2)
            self.assertTrue(s.eigenvalues["T(p)"] == value)

    def test_number_field(self):
        found = satake.solve({"T(p)": "2*sqrt(2)"}, genus=1, weight=2, p=2)
        self.assertEqual([(s.tempered, s.c, s.spinor[1]) for s in found], [(True, [2], "-2*a")] * 2)
        self.assertAlmostEqual(complex(found[1].embedding), -2**0.5)

    def test_values_of_sympy(self):
        x = sympy.Symbol("x")
        root = sympy.sqrt(2)
        for value, text in ((sympy.Rational(-3, 4), Fraction(-3, 4)), (1 + root / 2, "1/2*a + 1"),
                            (1 + sympy.sqrt(-3) / 2, "1/2*a + 1"),
                            (1 + sympy.I, "a + 1"), (sympy.Mul(2, 3, evaluate=False), 6),
                            (sympy.AlgebraicNumber(root, [3, 1], alias="b"), "3*b + 1"),
                            (sympy.QQ.algebraic_field(root).from_sympy(3 * root), "3*a")):
            s = satake.solve({"T(p)": value}, genus=1, weight=2, p=sympy.Integer(2))[0]
            self.assertEqual(s.eigenvalues["T(p)"], text)
        [s] = satake.solve({"spinor": sympy.Poly(1 + 24 * x + 2048 * x**2)}, genus=1, p=2,
                           weight=sympy.Matrix([12]))
        self.assertEqual(sympy.sympify(s.standard).subs("X", x),
                         sympy.expand((1 - x) * (32 + 55 * x + 32 * x**2) / 32))
        for value in sympy.Float(2), root * 1.5, sympy.Poly(x, modulus=5):
            with self.assertRaisesRegex(TypeError, "not exact"):
                satake.solve({"T(p)": value}, genus=1, weight=2, p=2)

    def test_two_fields_are_not_taken_for_one(self):
        plus, minus = (sympy.AlgebraicNumber(sign * sympy.sqrt(2)) for sign in (1, -1))
        with self.assertRaisesRegex(TypeError, "different fields"):
            satake.solve({"T(p)": plus, "T(p^2)": minus}, genus=2, weight=2, p=2)

    def test_a_list_is_not_taken_for_a_number(self):
        for value in [-2, 1], [-24, 252, 483], [2, 8], [[2, 8], [3, 2]]:
            with self.assertRaisesRegex(satake.Error, r"column 'T\(p\)'"):
                satake.solve({"T(p)": value}, genus=1, weight=12, p=2)
            with self.assertRaisesRegex(TypeError, "is a list"):
                satake.lift("ikeda", 2, weight=10, p=2, ap=value)

    def test_representation(self):
        [s] = satake.solve({"T(p)": -24}, genus=1, weight=12, p=2, representation=[Fraction(1, 2)])
        self.assertEqual((s.highest_weight, s.euler), ("(1/2)", [1, 24, 2048]))

    def test_factors_and_several_primes(self):
        [s] = satake.solve({"spinor": [1, 7, 24, 56, 64]}, genus=2, weight=3, p=2)
        self.assertEqual(s.eigenvalues["T1(p^2)"], 7)
        found = satake.solve({"T(2)": -2, "T(4)": -1, "T(3)": -1, "T(9)": -1, "T(5)": -1}, genus=2,
                             weight=2, skip_incomplete=True)
        self.assertEqual([s.spinor for s in found], [[1, 2, 4, 4, 4], [1, 1, 1, 3, 9]])

    def test_errors(self):
        with self.assertRaisesRegex(satake.Error, "^p = 4 is not prime$"):
            satake.solve({"T(p)": 1}, genus=1, weight=2, p=4)
        with self.assertRaisesRegex(TypeError, "not exact"):
            satake.solve({"T(p)": 0.1}, genus=1, weight=2, p=2)
        for genus in (61, 10**30):
            with self.assertRaisesRegex(ValueError, "limit"):
                satake.formula("krieg", genus)


class Arthur(unittest.TestCase):
    def test_both_ways(self):
        rows = satake.lift_rows("arthur", parameter="Δ₁₁[4] ⊕ [1]", p="2..7")
        self.assertEqual([row["T(p)"] for row in rows], [8640, 3084480, 1970816400, 95252550400])
        [s] = satake.solve(rows[0], arthur=True)
        self.assertEqual(s.parameter, "Delta_11[4] + [1]")
        self.assertEqual(s.arthur, [satake.ArthurBlock(4, 2, [1, Fraction(3, 2), 8]),
                                    satake.ArthurBlock(1, 1, [1, -1])])
        self.assertIsNone(satake.solve(rows[0])[0].parameter)
        [standard] = satake.lfunction(rows, type="standard")
        self.assertEqual(standard.parameter, s.parameter)
        self.assertEqual(standard.product[3:],
                         [satake.Shifted("Delta_11", 4), satake.Shifted("1", 0)])

    def test_from_a_table(self):
        table = [{"label": name, "weight": (18, 6), "p": 2, "spinor": [1, a, b, a * 2**21, 2**42]}
                 for name, a, b in (("true", 240, -2109440), ("other", 0, 0))]
        lift = satake.lift("arthur", parameter="Delta_{21,13}[4] + [1]", p=2, from_=table,
                           from_label="true")
        self.assertEqual(lift.row["T(p)"], 129392640000)
        with self.assertRaisesRegex(satake.Error, "'true' and 'other'"):
            satake.lift_rows("arthur", parameter="Delta_{21,13}[4] + [1]", from_=table)


class Formulas(unittest.TestCase):
    def test_sympy(self):
        p, k, x, t, t1 = sympy.symbols("p k X T T1")
        self.assertEqual(satake.formula("krieg", 1).to_sympy(),
                         sympy.Matrix([[1, (p - 1) / p], [0, 1 / p]]))
        self.assertEqual(sympy.sympify(satake.formula("spinor", 1, weight="k")),
                         1 - t * x + p**(k - 1) * x**2)
        self.assertEqual(satake.hecke("T(p^3)", 1).to_sympy(), t**3 - 2 * p * t * t1)
        self.assertEqual(satake.lift("eisenstein", 1, weight=4).to_sympy()[0], 1 + p**3)

    def test_sympy_takes_any_name(self):
        p, x, t = sympy.symbols("p X T")
        for name in "lambda", "in", "Integer", "N", "pi":
            self.assertEqual(satake.formula("spinor", 1, weight=name).to_sympy(),
                             1 - t * x + p**(sympy.Symbol(name) - 1) * x**2)

    def test_every_genus(self):
        n, x = sympy.symbols("n x")
        c = sympy.IndexedBase("c")
        general = satake.formula("palindromic").to_sympy()
        self.assertEqual(sympy.expand(general.subs(n, 2).doit()),
                         sympy.expand(x**4 - c[2] * x**3 + (c[1] + 2) * x**2 - c[2] * x + 1))
        for name in "krieg", "krieg-inverse":
            entries = satake.formula(name, "n", p=3).to_sympy().subs(n, 3).as_explicit()
            self.assertEqual(entries.doit(), satake.formula(name, 3, p=3).to_sympy())
        # Delta at 2, where T_0 = -2496.
        t0 = {sympy.IndexedBase("T")[0]: -2496}
        standard = satake.formula("standard", p=2, weight=12).to_sympy().subs(n, 1).doit().subs(t0)
        self.assertEqual(sympy.expand(standard).coeff("X"), sympy.Rational(23, 32))
        [c1] = satake.formula("constants", p=2, weight=12).to_sympy().subs(n, 1)
        self.assertEqual(c1.doit().subs(t0), sympy.Rational(-55, 32))

    def test_style(self):
        self.assertIn("Q_{1} &= -T \\\\", satake.formula("spinor", 1).format(
            "latex", layout="coefficients", notation="short"))

    def test_verify(self):
        self.assertEqual({claim.holds for claim in satake.verify(7)}, {True, None})
        self.assertTrue(satake.verify_identity("T = x0 + x0*x1", 1))
        self.assertFalse(satake.verify_identity("T = 2*x0 + 2*x0*x1", 1))
        self.assertIn("Print Assumptions", satake.certificate("coq"))

    def test_trace_and_polynomials(self):
        trace = satake.trace(3, back_substitute=True)
        self.assertEqual((len(trace.steps), len(trace.descent)), (5, 2))
        self.assertIn("S(f_{1}, f_{2})", trace._repr_latex_())
        self.assertEqual(satake.verify_polynomial("t^2 + 3*t + 2").differ,
                         {"powers": [0, 2], "coefficients": ["2", "1"]})
        self.assertFalse(satake.verify_polynomial("a*t + 1", "t"))
        self.assertTrue(satake.verify_polynomial(satake.formula("palindromic", 4).to_sympy()))

    def test_notebook(self):
        self.assertEqual(satake.formula("reduced", 1)._repr_latex_(),
                         "\\begin{align*}\nR_{1}(y) &= y - c_{1}\n\\end{align*}")
        self.assertTrue(satake.formula("krieg", 1)._repr_latex_().startswith("$$\nK = \\begin"))

    def test_a_lift_below_convergence_has_a_note(self):
        theta = satake.lift("klingen", weight=(12, 4), p=2, ap=-24)
        self.assertEqual(theta.row["T(p)"], -120)
        for form in {"ap": -24}, {"source": {"T(p)": -24}}:
            self.assertEqual(satake.lift("klingen", weight=(12, 4), p=2, from_genus=1, **form).row,
                             theta.row)
        self.assertIn("converges only", theta.notes[-1])

    def test_lift_rows(self):
        row = satake.lift("ikeda", 2, weight=10, p=2, ap="Mod(y, y^2 - 5)").row
        self.assertEqual((row["field"], row["T(p)"]), ("y^2 - 5", "y + 768"))
        self.assertIsNone(satake.lift("ikeda", 2).row)
        self.assertEqual(satake.lift("parameters", p=2, alpha=[1, 8, 4]).row["T(p^2)"], 1549)


class LFunctions(unittest.TestCase):
    def curve(self, **options):
        with open(Path(__file__).parents[2] / "examples" / "lfunctions" / "277.csv") as table:
            [found] = satake.lfunction(csv.DictReader(table), **options)
        return found

    def test_typed_results(self):  # the figures are PARI's
        found = self.curve(at=[1, "3/2+3*i"], zeros=Fraction(9, 2), coefficients=4)
        self.assertEqual((found.verdict, found.sign, found.conductor), ("consistent", 1, 277))
        self.assertEqual(found.coefficients, [1, -2, -1, 0])
        self.assertEqual(found.bad_factors, {277: satake.BadFactor([1, -7, 269, 277], "recovered")})
        centre = found.values["1"]
        self.assertLessEqual(abs(centre.re - Decimal("0.14313666055101149015571521")),
                             centre.radius)
        self.assertAlmostEqual(complex(found.values["3/2+3*i"]), 1.98093838236 + 0.75526692217j)
        self.assertEqual([round(float(t.re), 9) for t in found.zeros], [4.305320329])

    def test_keywords(self):
        self.assertEqual(self.curve(sign=-1).suspects, [satake.Suspect(None, "sign", 1)])
        self.assertEqual(self.curve(atkin_lehner=[(277, -1)]).verdict, "refuted")
        self.assertEqual(self.curve(atkin_lehner={277: 1}).verdict, "consistent")

    def test_formats(self):
        found = self.curve(hardy_z=True)
        self.assertIn("<polyline", found.format("svg"))
        self.assertEqual(satake.report([found, found], "gp").count("lfuncreate("), 2)
        self.assertIn("277^(s/2)", repr(found))
        with self.assertRaisesRegex(satake.Error, "hardy_z"):
            self.curve().format("svg")

    def test_errors_name_the_row(self):
        rows = [{"p": 2, "T(p)": -24}, {"p": 2, "T(p)": 24}]
        with self.assertRaisesRegex(satake.Error, "row 1 and row 2 disagree"):
            satake.lfunction(rows, genus=1, weight=12)


def load_tests(loader, tests, pattern):
    manual = Path(__file__).parents[2] / "docs" / "python.md"
    tests.addTests(doctest.DocTestSuite(module) for name, module in list(sys.modules.items())
                   if name.startswith("satake._"))
    tests.addTest(doctest.DocFileSuite(str(manual), module_relative=False))
    return tests


if __name__ == "__main__":
    unittest.main()
