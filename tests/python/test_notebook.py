"""The example notebook without Jupyter: each cell must show what is stored with it."""

import ast
import json
import os
import unittest
from pathlib import Path

import satake

EXAMPLES = Path(__file__).parents[2] / "examples"
METHODS = {"text/html": "_repr_html_", "image/svg+xml": "_repr_svg_", "text/latex": "_repr_latex_"}


def last_value(source, names):
    *statements, last = ast.parse(source).body
    exec(compile(ast.Module(statements, []), "cell", "exec"), names)
    return eval(compile(ast.Expression(last.value), "cell", "eval"), names)


def shown(value):
    rich = {kind: getattr(value, name)() for kind, name in METHODS.items() if hasattr(value, name)}
    return rich or {"text/plain": value.rstrip() if isinstance(value, satake.Page) else repr(value)}


class Notebook(unittest.TestCase):
    def test_the_example(self):
        cells = json.loads((EXAMPLES / "table_to_lfunction.ipynb").read_bytes())["cells"]
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(EXAMPLES)
        names = {}
        for cell in (cell for cell in cells if cell["cell_type"] == "code"):
            [output] = cell["outputs"]
            for kind, text in shown(last_value("".join(cell["source"]), names)).items():
                self.assertEqual(text, "".join(output["data"][kind]))
        self.assertAlmostEqual(complex(names["lfunction"].values["1"]), 0.1431366605510115)  # PARI

    def test_a_label_stays_text(self):
        rows = [{"label": "<b>$x$ & y", "p": p, "T(p)": 0} for p in (2, 3)]
        solutions = satake.solve_table(rows, genus=1, weight=2).all()
        self.assertIn("<code>&lt;b&gt;$x$ &amp; y</code>", solutions._repr_html_())
        self.assertIn("<pre>&lt;b&gt;$x$ &amp; y", solutions[0]._repr_html_())

    def test_long_results_are_abridged(self):
        solutions = satake.solve_table([{"p": 2, "T(p)": -24}] * 94, genus=1, weight=12).all()
        self.assertEqual(solutions._repr_html_().count("<tr>"), 31)
        self.assertIn("and 64 more", solutions._repr_html_())
        self.assertIsNone(satake.formula("krieg", 30)._repr_latex_())


if __name__ == "__main__":
    unittest.main()
