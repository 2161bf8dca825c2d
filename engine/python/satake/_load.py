"""Loads the extension so that it calls its own libraries.

passagemath makes its FLINT visible to the whole process. Linux would then prefer that one to ours,
whose structures differ. Deep binding prevents it, but can clash with a preloaded malloc, and so is
used only where there is such a rival.
"""

import ctypes
import importlib
import os
import sys

_OF_FLINT_ARB_AND_GINAC = "fmpq_mat_init", "acb_mul", "_ZNK5GiNaC5basic7compareERKS0_"


def _load() -> None:
    flags = sys.getdlopenflags()
    process = ctypes.CDLL(None)
    if any(hasattr(process, symbol) for symbol in _OF_FLINT_ARB_AND_GINAC):
        sys.setdlopenflags(flags | getattr(os, "RTLD_DEEPBIND", 0))
    try:
        importlib.import_module("._core", __package__)
    finally:
        sys.setdlopenflags(flags)


_load()
