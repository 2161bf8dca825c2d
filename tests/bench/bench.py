"""Prints a table of times and ratios. Rivals run in turns, and each keeps its best time."""

import json
import os
import random
import shlex
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
BUILD = HERE.parents[1] / "build"
SATAKE = shlex.quote(str(BUILD / "satake"))
SOLVE = f"{SATAKE} solve --format jsonl --digits 38"
WORK = tempfile.TemporaryDirectory()


def here(name):
    return shlex.quote(str(HERE / name))


def output_of(command):
    return subprocess.run(command, shell=True, cwd=WORK.name, check=True, text=True,
                          stdout=subprocess.PIPE).stdout


def measure(*commands, runs=3):
    """The seconds and the megabytes of each command."""
    def once(command):
        start = time.perf_counter()
        output_of(f"/usr/bin/time -f %M -o memory {command} >/dev/null")
        return time.perf_counter() - start, int(Path(WORK.name, "memory").read_text()) / 1000

    rounds = [[once(command) for command in commands] for _ in range(runs)]
    return [min(results) for results in zip(*rounds)]


def gp(code, stack="200M"):
    """A command that fails if the script does."""
    script = f"script{abs(hash(code))}.gp"
    Path(WORK.name, script).write_text(code + "\n")
    return f"gp -q -f -s {stack} -D recover=0 {here('baseline.gp')} <{script}"


def rows(genus, count):
    name = f"rows-{genus}-{count}.csv"
    if not Path(WORK.name, name).exists():
        output_of(gp(f'read("{HERE}/rows.gp"); write_rows({genus}, {count}, "{name}")'))
    return name


def report(work, result, target):
    print(f"| {work} | {result} | {target} |", flush=True)


def race(work, ours, theirs, target, runs=3):
    (our_time, _), (their_time, _) = measure(ours, theirs, runs=runs)
    report(work, f"{their_time / our_time:.1f}× ({our_time:.3f} s against {their_time:.3f} s)",
           target if target == "none" else f"{target}×")


def within(work, command, target, runs=3):
    [(seconds, megabytes)] = measure(command, runs=runs)
    report(work, f"{seconds:.2f} s, {megabytes:.0f} MB", target)


def tenfold(work, usual, larger, target):
    (small, _), (large, megabytes) = measure(usual, larger)
    report(work, f"{large / small:.1f} times as long ({large:.2f} s), {megabytes:.0f} MB", target)


def solve():
    for genus, count, target in (2, 100_000, 5), (4, 10_000, 8), (12, 2_000, 10):
        table = rows(genus, count)
        race(f"`solve`, genus {genus}, {count:,} rows", f"{SOLVE} -j 1 {table}",
             gp(f'solve_file("{table}")'), target)
        if genus == 4:
            race(f"`solve --no-spinor`, genus {genus}, {count:,} rows",
                 f"{SOLVE} -j 1 --no-spinor {table}",
                 gp(f'solve_file("{table}")'), target)
    output_of(gp(f'read("{HERE}/rows.gp"); write_fractions(12, 2000, "fractions.csv")'))
    race("`solve`, genus 12, 2,000 rows of fractions", f"{SOLVE} -j 1 fractions.csv",
         gp('solve_file("fractions.csv")'), 10)
    table = rows(2, 100_000)
    race("`solve --jobs 2`, against one thread", f"{SOLVE} -j 2 {table}", f"{SOLVE} -j 1 {table}",
         1.7)


def growth():
    table = rows(2, 100_000)
    output_of(f"(cat {table}; for i in $(seq 9); do tail -n +2 {table}; done) >million.csv")
    tenfold("`solve`, 1,000,000 rows, against 100,000", f"{SOLVE} -j 1 {table}",
            f"{SOLVE} -j 1 million.csv", "10 times, 100 MB")
    output_of(f"{SATAKE} lift ikeda -n 100 -k 56 -p 2 --ap -24 -o ikeda.csv")
    within("`solve`, one row of genus 100", f"{SOLVE} ikeda.csv", "none")

    seeded = random.Random(50)

    def element(digits):
        return " + ".join(f"{seeded.randrange(-10**digits, 10**digits)}*x^{i}" for i in range(50))

    Path(WORK.name, "field.csv").write_text(
        f"genus,weight,p,field,T(p),T(p^2)\n2,20,2,x^50 + {element(6)},{element(20)},{element(40)}")
    within("`solve`, one row over a field of degree 50", f"{SOLVE} field.csv", "2 s")


def forms():
    command = f"{SATAKE} forms --jobs 1"

    def baseline(call):
        return gp(f'read("{HERE}/maass_products.gp"); {call};', stack="1G")

    race("`forms`, weight 20, T(p) and T₁(p²) for p < 100", f"{command} -n 2 -k 20 -p 2..100",
         baseline("eigenvalues(20, primes([2, 100]))"), 100, runs=1)
    race("`forms`, weight 50 at p = 2", f"{command} -n 2 -k 50 -p 2",
         baseline("eigenvalues(50, [2])"), 3)
    for work, flags, target in (
            ("Υ20, T(p) for p < 1,000", "-n 2 -k 20 --only non-lifts -p 2..1000", "60 s, 1 GB"),
            ("det⁸ Sym⁶, T(p) for p < 100", "-n 2 -k 8 --sym 6 -p 2..100", "2 s"),
            ("χ35, T(p) for p < 100", "-n 2 -k 35 -p 2..100", "60 s")):
        within(f"`forms`, {work}", f"{command} {flags} --squares-to 0", target)
    within("`forms`, genus 3 at p = 2, weights 12 to 22", f"{command} -n 3 -k 12..22 -p 2", "600 s",
           runs=1)


def formulas():
    race("`formula krieg -n 60`", f"{SATAKE} formula krieg -n 60", gp("print(krieg(60, p))"), 2,
         runs=9)
    race("`formula palindromic -n 1000`", f"{SATAKE} formula palindromic -n 1000",
         gp("print(palindromic(1000))", stack="2G"), 2)
    within("`hecke -n 8 'T(p^8)' --basis cosets`", f"{SATAKE} hecke -n 8 'T(p^8)' --basis cosets",
           "2 s")
    for name, target in (("hecke-series -n 5", "30 s"), ("spinor -n 6 --in constants", "60 s"),
                         ("euler -n 4 --representation adjoint", "30 s")):
        within(f"`formula {name}`", f"{SATAKE} formula {name}", target)


def verify():
    for n, target in (12, 1), (100, 3):
        race(f"`verify -n {n}`, against Singular", f"{SATAKE} verify -n {n}",
             f"Singular -q --execute 'int n = {n};' {here('baseline.sing')}", target,
             runs=15 if n == 12 else 3)


def least_precision(code, is_right):
    """The bits, and the command, at which the numbers that GP prints are first right."""
    for bits in range(64, 1024, 16):
        command = gp(f"default(realbitprecision, {bits});\n{code}") + " 2>/dev/null"
        if is_right([float(line.replace(" E", "E")) for line in output_of(command).splitlines()]):
            return bits, command
    sys.exit(f"PARI is wrong at every precision: {code}")


def lfunction():
    scripts = f'read("{HERE.parent}/lfunction/known.gp"); read("{HERE}/lfunctions.gp");'
    check = ('foreach(read("forms.gp"), L, '
             'print(lfuncheckfeq(L)); print(lfun(L, lfunparams(L)[2] / 2)))')
    for work, forms, kind, target in (("200 elliptic curves", "elliptic_curves(200)", "spinor", 1),
                                      ("20 curves of genus 2", "genus2_curves(20)", "spinor", 1),
                                      ("one curve of genus 2", "genus2_curves(1)", "spinor", 2),
                                      ("Sym³Δ", "[symmetric(3)]", "spinor", 2),
                                      ("Sym⁴Δ", "[symmetric(4)]", "standard", 2)):
        output_of(gp(f"{scripts}\nwrite_whole_tables({forms})") + " >forms.csv")
        ours = f"{SATAKE} lfunction forms.csv --type {kind} -j 1"
        output_of(f"{ours} --format gp -o forms.gp")
        bits, theirs = least_precision(check, lambda found: max(found[::2]) <= -50)
        race(f"`lfunction`, {work}, PARI at {bits} bits", f"{ours} --digits 19", theirs, target,
             runs=15)
        if bits > 64:
            race(f"`lfunction`, {work}, PARI at 64 bits, where its check fails",
                 f"{ours} --digits 19", gp(f"default(realbitprecision, 64);\n{check}"), "none",
                 runs=15)

    output_of(gp(f"{scripts}\nwrite_table(elliptic([0, -1, 1, -10, -20]), 2000)") + " >11a.csv")
    curve = "default(realbitprecision, 64);\nE = ellinit([0, -1, 1, -10, -20]);"
    for flags, call in (("--zeros 300", "lfunzeros(E, 300)"),
                        ("--at 1+1000*i", "lfun(E, 1 + 1000*I)")):
        race(f"`lfunction {flags}`, the curve 11a",
             f"{SATAKE} lfunction 11a.csv --digits 19 {shlex.join(flags.split())}",
             gp(f"{curve} print({call})"), 1)
    if table := os.environ.get("SATAKE_TABLE"):
        within(f"`lfunction {Path(table).name}`",
               f"{SATAKE} lfunction {shlex.quote(str(Path(table).resolve()))}", "5 s, 200 MB")


def lfunction_growth():
    """A refuted form has the exit status 1."""
    field = output_of(gp("print(polsubcyclo(401, 200))")).strip()
    Path(WORK.name, "200.csv").write_text(
        f"genus,weight,p,field,T(p)\n1,12,2,{field},x\n1,12,3,{field},x^2 - 1\n")
    within("`lfunction`, two primes over a field of degree 200",
           f"sh -c '! {SATAKE} lfunction 200.csv 2>/dev/null'", "2 s")
    commands = []
    for last in 2_000, 20_000:
        output_of(f"{SATAKE} forms -n 1 -k 12 -p 2..{last} | sed '/,101,/s/$/+1/' >{last}.csv")
        commands.append(f"sh -c '! {SATAKE} lfunction {last}.csv 2>/dev/null'")
    tenfold("`lfunction`, the suspects for p < 20,000, against p < 2,000", *commands, "10 times")


def special():
    output_of(f"{SATAKE} forms -n 2 -k 20 --only non-lifts -p 2..1000 --squares-to 31 -o 20.csv")
    twists = [f"{SATAKE} lfunction 20.csv -j 1 --twist={d}"
              for d in (-3, -4, 5, -7, 8, -8, -11, 12)]
    for i, twist in enumerate(twists):
        output_of(f"{twist} --format gp -o twist{i}.gp 2>/dev/null")
    ours = shlex.quote("; ".join(f"{twist} --digits 8 --format jsonl" for twist in twists))
    values = [float(json.loads(line)["values"][0]["re"])
              for line in output_of(f"sh -ec {ours}").splitlines()]
    bits, theirs = least_precision(
        'for (i = 0, 7, [L] = read(Str("twist", i, ".gp")); print(lfun(L, 19)))',
        lambda found: all(abs(a - b) < 1e-5 for a, b in zip(found, values)))
    race(f"`lfunction`, the eight quadratic twists of Υ20 with \\|D\\| ≤ 12, PARI at {bits} bits",
         f"sh -ec {ours}", theirs, 1, runs=9)
    output_of(f"{SATAKE} forms -n 2 -k 30 -p 2..100 -o 30.csv")
    within("`congruences --with lifts`, weight 30 for p < 100",
           f"{SATAKE} congruences 30.csv --with lifts -j 1", "2 s")


def rows_per_second(source, function):
    output_of(f"gcc -O2 -DFUNCTION={function} {here('generated.c')} {source} -lm")
    return max(float(output_of("./a.out")) for _ in range(3))


def codegen():
    for n in 4, 8:
        output_of(f"{SATAKE} codegen -n {n}")
        ours = rows_per_second(f"satake{n}.c", f"satake{n}_constants")
        output_of(f"{shlex.quote(str(BUILD))}/tests/print_csrc {n} >g.c")
        ratio = ours / rows_per_second("g.c", "baseline")
        report(f"`satake{n}_constants`, against GiNaC's C",
               f"{ratio:.1f}× ({ours / 1e6:.0f} million rows a second)", "none")
    flags = "-O2 -march=native"
    output_of(f"gcc {flags} {here('generated_rows.c')} satake4.c -lm")
    runs = [[float(speed) for speed in output_of("./a.out").split()] for _ in range(3)]
    in_rows, one_by_one = map(max, zip(*runs))
    report(f"`satake4_constants_rows`, against a call for each row, with `{flags}`",
           f"{in_rows / one_by_one:.1f}× ({in_rows / 1e6:.0f} million rows a second)", "none")


if __name__ == "__main__":
    groups = {group.__name__: group
              for group in (forms, solve, growth, lfunction, lfunction_growth, special, formulas,
                            verify, codegen)}
    print("| Work | Measured | Target |\n| --- | --- | --- |")
    for chosen in sys.argv[1:] or groups:
        groups[chosen]()
