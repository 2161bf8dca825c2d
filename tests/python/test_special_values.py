import contextlib
import io
import math
import runpy
import unittest
import warnings
from pathlib import Path

import satake

EXAMPLE = Path(__file__).resolve().parents[2] / "examples" / "special_values.py"


class SpecialValues(unittest.TestCase):
    def test_the_example_gives_the_known_values(self):
        with contextlib.redirect_stdout(io.StringIO()) as output, warnings.catch_warnings():
            warnings.simplefilter("ignore")
            names = runpy.run_path(str(EXAMPLE))
        text = output.getvalue()
        self.assertEqual(text.count("2.0672152e+11"), 5)
        self.assertIn("The balls overlap", text)
        self.assertTrue(all(radius < quotient / 1000 for quotient, radius in names["quotients"]))
        self.assertIn("L(10) = 0.9983192243913571846", text)  # from PARI's L(Delta, s)

        # The Euler product over p <= 31 is within about 5 / 37^s of the value.
        rows = satake.solve(satake.forms(2, 20, only="non-lifts", p="2..31")[0])
        for s in range(2, 19, 2):
            product = math.prod(1 / sum(a / row.p ** (s * j) for j, a in enumerate(row.standard))
                                for row in rows)
            value = float(names["standard"].values[str(s)].re)
            self.assertAlmostEqual(value, product, delta=max(20 / 37**s, 1e-11))


if __name__ == "__main__":
    unittest.main()
