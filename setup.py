"""Has CMake build the extension, with the system's GiNaC, FLINT and fmt."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parent


def version() -> str:
    return str(re.findall(r"project\(satake VERSION (\S+)",
                          (ROOT / "CMakeLists.txt").read_text())[0])


def pybind11_hint() -> list[str]:
    try:
        import pybind11
        return [f"-Dpybind11_DIR={pybind11.get_cmake_dir()}"]
    except ImportError:  # CMake looks for the system's
        return []


class BuildWithCMake(build_ext):
    def build_extension(self, extension: Extension) -> None:
        folder = Path(self.build_temp).resolve()
        subprocess.run(["cmake", "-S", ROOT, "-B", folder, "-DSATAKE_PYTHON=ON",
                        "-DSATAKE_PROGRAM=OFF", f"-DPython_EXECUTABLE={sys.executable}",
                        *pybind11_hint()], check=True)
        subprocess.run(["cmake", "--build", folder, "--parallel", str(os.cpu_count() or 1)],
                       check=True)
        target = Path(self.get_ext_fullpath(extension.name))
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(next((folder / "python" / "satake").glob("_core*.so")), target)


setup(version=version(), ext_modules=[Extension("satake._core", [])],
      cmdclass={"build_ext": BuildWithCMake}, options={"build": {"build_base": "build-python"}})
