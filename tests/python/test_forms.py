import pickle
import unittest
import warnings

import satake


class Forms(unittest.TestCase):
    def test_the_operations_on_an_lfunction_combine(self):
        delta = satake.forms(1, 12, p="2..200")
        [twist] = satake.lfunction(delta, twist="5.2", at=[6, 7], derivative=1)
        self.assertEqual((twist.twist, twist.sign, twist.conductor), ("5.2", None, 25))
        self.assertAlmostEqual(complex(twist.root_number), (-1 - 2j) / 5**0.5)
        self.assertEqual(twist.derivatives["7"], [twist.values["7"], twist(7, derivative=1)])
        self.assertEqual(pickle.loads(pickle.dumps(twist)).format("gp"), twist.format("gp"))

        [product] = satake.lfunction(delta, representation=[1], twist=-3, at="critical",
                                     tensor=satake.forms(1, 16, p="2..200"))
        self.assertEqual((product.degree, product.tensor), (6, "g1k16a"))
        self.assertEqual(list(product.values), ["5", "6", "7", "8", "9", "10", "11"])

        [lift] = satake.lfunction(satake.forms(2, 10, p="2..30"), at=[9, 10])
        self.assertEqual((list(lift.values), lift.poles["10"].order), (["9"], 1))
        self.assertEqual(lift(9), lift.values["9"])
        self.assertRaisesRegex(satake.Error, "a pole of order 1", lift, 10)

    def test_a_form_goes_into_the_other_functions(self):
        lift, upsilon = both = satake.forms(2, 20, p="2..30", jobs=2)
        self.assertEqual((lift.dimension, lift.lift, upsilon.lift), (2, True, False))
        self.assertEqual(satake.solve(upsilon)[0].eigenvalues["T(p^2)"], 2**16 * 523 * 7243)
        self.assertEqual({s.shape for s in satake.solve(lift)}, {"saito-kurokawa"})
        verdicts = [one.verdict for one in satake.lfunction(both)]
        self.assertEqual(verdicts, ["not-applicable", "not-applicable", "consistent"])
        self.assertIn("-2^8*3^2*5*73", satake.tabulate(upsilon, "eigenvalues", factor=True))
        self.assertEqual(pickle.loads(pickle.dumps(upsilon)), upsilon)
        self.assertIn("3 eigenforms in 2 orbits", both.format())
        self.assertEqual(repr(upsilon).splitlines()[0], "g2k20a")

    def test_coefficients_both_ways(self):
        [igusa] = satake.forms(2, 10, fourier=12)
        self.assertEqual(igusa.fourier[1, 0, 1], -2)
        [found] = satake.forms(weight=10, from_=igusa.fourier, label="chi10")
        self.assertEqual([(row["p"], row["T(p)"]) for row in found], [(2, 240)])
        with self.assertRaisesRegex(satake.Error, r"needs \[3, 3, 3\]"):
            satake.forms(weight=10, from_=igusa.fourier, p=3)

    def test_notes_are_warnings(self):
        with warnings.catch_warnings(record=True) as notes:
            warnings.simplefilter("always")
            self.assertEqual(len(satake.forms(4, range(8, 13))), 4)
        self.assertIn("need not be the whole space", str(notes[0].message))


if __name__ == "__main__":
    unittest.main()
