"""Sage's values of our exports, against those that its PARI finds from a curve and a newform."""

import sys
from pathlib import Path

import sage.all__sagemath_schemes as sage
from sage.repl.preparse import preparse_file


def loaded(name):
    names = dict(vars(sage))
    exec(preparse_file(Path(sys.argv[1], name).read_text()), names)
    return names["value"]


def check(ours, theirs):
    print(ours, theirs)
    assert abs(complex(ours) - complex(theirs)) < 1e-7


[curve] = loaded("curve.sage")
check(curve(1), sage.pari("lfun(lfungenus2([-x^2 - x, x^3 + x^2 + x + 1]), 1)"))
both = sage.pari("my(mf = mfinit([1, 24], 0), f = mfeigenbasis(mf)[1]);"
                 "vecsort([lfun(L, 12) | L <- lfunmf(mf, f)])")
for ours, theirs in zip(loaded("field.sage"), both, strict=True):
    check(ours(12), theirs)
