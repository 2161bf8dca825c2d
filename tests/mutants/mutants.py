"""Each mutant is one source file without one error term, linked into the tests of `build`."""

import json
import os
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

BUILD = Path("build").resolve()
CERTIFIED = "lfunction/certified/"
TEMPERED = "numeric/tempered_roots.cpp"
# The file, a text that stands there once, and what takes its place.
MUTANTS = [
    (CERTIFIED + "gamma.cpp", "(v - radius))", "v)"),
    (CERTIFIED + "quadrature.cpp", "= from_the_left + ", "= "),
    (CERTIFIED + "quadrature.cpp", " + from_the_right", ""),
    (CERTIFIED + "quadrature.cpp", " + left_out", ""),
    (CERTIFIED + "quadrature.cpp", "error = error * static_cast<double>(r + 1) / step_;", ""),
    (CERTIFIED + "quadrature.cpp", "arb_add_error_mag(value, errors_[r].get());", ""),
    (CERTIFIED + "kernel.cpp", "(above + remainder)", "remainder"),
    (CERTIFIED + "kernel.cpp", "(above + remainder)", "above"),
    (CERTIFIED + "kernel.cpp", "mag_max(error_.get(), error_.get(), radius.get());", ""),
    (CERTIFIED + "kernel.cpp", "rounding_.get(), terms)", "rounding_.get(), 0)"),
    (CERTIFIED + "theta.cpp", "own.radius.get(), kernel", "Magnitude().get(), kernel"),
    (CERTIFIED + "theta.cpp", "arb_add_error_mag(sum, size.get());", ""),
    (CERTIFIED + "theta.cpp", "arb_add_error_mag(sum, tail.upper().get());", ""),
    (CERTIFIED + "theta.cpp", "with_all_errors(known, weights)", "known"),
    (CERTIFIED + "theta.cpp", "better = with_all_errors(std::move(better), weights);", ""),
    (CERTIFIED + "completed.cpp", "(behind + ahead + left_out)", "(ahead + left_out)"),
    (CERTIFIED + "completed.cpp", "(behind + ahead + left_out)", "(behind + left_out)"),
    (CERTIFIED + "completed.cpp", "(behind + ahead + left_out)", "(behind + ahead)"),
    (CERTIFIED + "completed.cpp", "arb_add_error_mag(sum, error_.get());", ""),
    (CERTIFIED + "completed.cpp", "acb_add_error_mag(taylor[r].get(), error_.get());", ""),
    (CERTIFIED + "turned_theta.cpp", "acb_add_error_mag(sum.get(),", "(void)(sum.get(),"),
    (CERTIFIED + "turned_theta.cpp", "(-0.5 - mu_of(majorant.gamma))", "0"),
    (CERTIFIED + "completed.cpp", "const double reach = region.reach;",
     "const double reach = length_ > 1 ? region.reach - 1 : region.reach;"),
    (CERTIFIED + "theta.cpp", "weights_[k - first_k_]);", "{});"),
    (CERTIFIED + "series.cpp", "y[n] = x[n];", ""),
    (CERTIFIED + "series.cpp", "size_of(any_tempered(e))", "Magnitude()"),
    (CERTIFIED + "values.cpp", " - (length > 1 ? 1 : 0)", ""),
    (CERTIFIED + "values.cpp", " || !is_real", ""),
    (CERTIFIED + "relations.cpp", "arb_add_error_mag(side.weights[n].get(), error.get());", ""),
    (CERTIFIED + "relations.cpp", "side.tail.get()", "Magnitude().get()"),
    (CERTIFIED + "relations.cpp", "left.tail.get()", "Magnitude().get()"),
    (CERTIFIED + "relations.cpp", "right.tail.get()", "Magnitude().get()"),
    (CERTIFIED + "search.cpp", "arb_add_error_mag(row[0].get(), tail.get())", ""),
    (CERTIFIED + "search.cpp", "arb_add_error(sum[0].get(), term.get());", ""),
    (CERTIFIED + "search.cpp", "slope_of(f, reach).get()", "Magnitude().get()"),
    (CERTIFIED + "search.cpp", "(bits_ > 0 ? 1 : 0)", "0"),
    (CERTIFIED + "search.cpp", "b.push_back(series.any_tempered(e))", "b.emplace_back()"),
    (CERTIFIED + "search.cpp", "size_of(series.any_tempered(e))", "Magnitude()"),
    (CERTIFIED + "series.cpp", "growth_at(bad.p)", "0.0"),
    (CERTIFIED + "series.cpp", ": any_tempered(e);", ": RealBall();"),
    (CERTIFIED + "series.cpp", " + std::ceil(growth * 64) / 64", ""),
    (CERTIFIED + "series.cpp", "pow(Rough(2.62), data.degree())", "1"),
    (CERTIFIED + "values.cpp", "arb_add_error_mag(value.re(), tail.get());", ""),
    (CERTIFIED + "values.cpp", "arb_add_error_mag(value.im(), tail.get())", ""),
    (CERTIFIED + "values.cpp", "signs.size() > 1", "false"),
    (CERTIFIED + "hardy_z.cpp", "arb_union(t.get(), low.t.get(), high.t.get(), precision);", ""),
    ("emit/page/decimal.cpp", " + static_cast<long>(mag_get_d(arb_radref(scaled.get())))", ""),
    ("emit/page/decimal.cpp", "std::to_string(unit - 1)\n", "std::to_string(unit - 9)\n"),
    ("numeric/isolate.cpp", "arb_add_error_mag(z[i].re(), discs.radius(i).get());", ""),
    ("numeric/isolate.cpp", "arb_add_error_mag(z[i].im(), discs.radius(i).get())", ""),
    (TEMPERED, "(std::abs(corrections_[i]) + lost)", "lost"),
    (TEMPERED, "(std::abs(corrections_[i]) + lost)", "std::abs(corrections_[i])"),
    (TEMPERED, "re(), radii_[i])", "re(), 0)"),
    (TEMPERED, "3 * radii_[i] /", "0 /"),
    (TEMPERED, " / sine.approximate()", ""),
]


def run(command):
    subprocess.run(command, cwd=BUILD, shell=True, check=True, capture_output=True)


def passes(name, old, new):
    """The mutant's object comes first in the link, and so replaces that of the library."""
    source = Path("engine", name).resolve()
    text = source.read_text()
    if text.count(old) != 1:
        sys.exit(f"{name} has {old!r} {text.count(old)} times")
    units = json.loads((BUILD / "compile_commands.json").read_text())
    [unit] = [unit for unit in units if f'"{source}"' in Path(unit["file"]).read_text()]
    link = subprocess.check_output(["ninja", "-t", "commands", "-s", "tests/satake_tests"],
                                   cwd=BUILD, text=True)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "mutant.cpp").write_text(text.replace(old, new))
        unity = Path(unit["file"]).read_text().replace(str(source), f"{folder}/mutant.cpp")
        Path(folder, "unity.cpp").write_text(unity)
        flags = shlex.split(unit["command"].partition(" -o ")[0])
        run(shlex.join([*flags, "-O0", "-w", "-c", f"{folder}/unity.cpp", "-o", f"{folder}/m.o"]))
        run(link.replace("-o tests/satake_tests", f"{folder}/m.o -o {folder}/tests"))
        judge = "[#tempered_roots_test]" if name == TEMPERED else "[#error_terms_test]"
        tests = [f"{folder}/tests", "--abort", "--filenames-as-tags", judge]
        return subprocess.run(tests, capture_output=True).returncode == 0


def main():
    """An argument chooses the mutants whose file or text holds it."""
    chosen = [mutant for mutant in MUTANTS if "".join(sys.argv[1:]) in " ".join(mutant)]
    unchanged = (chosen[0][0], chosen[0][1], chosen[0][1])
    if not passes(*unchanged):
        sys.exit("the tests fail without a mutation")
    survivors = 0
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for mutant, survives in zip(chosen, pool.map(lambda mutant: passes(*mutant), chosen)):
            print("SURVIVES" if survives else "killed  ", *map(repr, mutant), flush=True)
            survivors += survives
    print(f"{len(chosen) - survivors} of {len(chosen)} mutants are killed")
    sys.exit(1 if survivors else 0)


if __name__ == "__main__":
    main()
