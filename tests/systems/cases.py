"""Formulas of every kind, and their values at one point, which Python finds from their JSON."""

import random
import re
from fractions import Fraction

import satake

NAME = r"[A-Za-z]\w*"

# Miyawaki's form of genus 3, so that the formulas in T_0 and those in T(p) must agree.
[FORM] = satake.solve({"T(p)": -47808, "T1(p^2)": 235339776, "T2(p^2)": 66060288},
                      genus=3, weight=12, p=2)
KNOWN = {"p": 2, "k": 12, "T": -47808,
         **{f"T{i}": FORM.eigenvalues[f"T{i}(p^2)"] for i in range(4)},
         **{f"c{i}": c for i, c in enumerate(FORM.c, 1)}}

GENERAL = ["palindromic", "reduced", "standard", "constants", "krieg", "krieg-inverse"]
FORMULAS = [
    *(satake.formula(name, 3) for name in GENERAL + ["system", "spherical", "hecke-series"]),
    satake.formula("system", 2, expand=True),
    satake.formula("krieg", 9),
    satake.formula("spinor", 4),
    satake.formula("spinor", 2, weight="k"),
    satake.formula("standard", 2, p=5, weight=20),
    satake.formula("euler", 2, representation="adjoint", symbols="constants"),
    *(satake.hecke("T(p)^3/(p + 1)", 2, basis=basis)
      for basis in ("generators", "cosets", "orbits", "characters")),
    satake.lift("ikeda", 4, weight="k"),
    satake.lift("eisenstein", 2, weight="N"),
    satake.lift("saito-kurokawa", weight="lambda", ap="D"),
]


def value_of(name):
    """A system may spell a name with other marks, or with a suffix if it is reserved."""
    name = re.sub(r"\$var|[^A-Za-z0-9]", "", name)
    return Fraction(KNOWN.get(name, random.Random(name).randrange(7, 30)))


def flattened(value):
    return [x for item in value for x in flattened(item)] if isinstance(value, list) else [value]


def expected(value):
    """The entries of a JSON value, at the point."""
    def as_python(token):
        return repr(Fraction(token[0]) if token[0].isdigit() else value_of(token[0]))

    return [eval(re.sub(rf"{NAME}|\d+", as_python, text).replace("^", "**"))
            for text in flattened(value)]


def values_in(trace):
    return trace.system + [step["value"] for step in trace.steps]
