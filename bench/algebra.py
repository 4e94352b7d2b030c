#!/usr/bin/env python3
"""Time the algebraic layers beside Singular, and the papers' methods beside one another."""
import argparse
import itertools
import math
import random
import shutil
import statistics
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path

from families import dense, monomials, names
from ideals import IDEALS
from measure import measure

ALGORITHMS = ["auto", "berkowitz", "bareiss", "interpolation", "minors"]
Timer = Callable[[list[str]], str]


def perturbed_macaulay(degree: int) -> list[str]:
    """The matrix plus t, for x*y - 1, x*y + x - 1 and Ierardi's test form of that degree."""
    forms = [{(1, 1): "1", (0, 0): "-1"}, {(1, 1): "1", (1, 0): "1", (0, 0): "-1"},
             {(0, 0): "a", (degree, 0): "b", (0, degree): "b^2"}]
    powers = [(i, j) for i in range(degree + 3) for j in range(degree + 3 - i)]
    entries = []
    for i, j in powers:
        form, (di, dj) = (0, (i - 2, j)) if i >= 2 else (1, (i, j - 2)) if j >= 2 else (2, (i, j))
        entries += [forms[form].get((k - di, m - dj), "0") + ("+t" if (k, m) == (i, j) else "")
                    for k, m in powers]
    return entries


def matrices() -> dict[str, tuple[list[str], list[str]]]:
    """The variables and the entries of each."""
    found = {f"{n}x{n}, dense of degree {d} in {v}":
             (names("x", v), [dense(names("x", v), d) for _ in range(n * n)])
             for n, d, v in [(40, 3, 1), (7, 2, 2), (20, 2, 2), (7, 2, 3), (14, 1, 3), (10, 2, 3),
                             (9, 1, 5), (12, 1, 4), (7, 1, 8)]}
    symmetric = [f"a{min(i, j)}_{max(i, j)}" for i in range(9) for j in range(9)]
    found["9x9, symmetric"] = (sorted(set(symmetric)), symmetric)
    x = names("x", 12)
    found["12x12, Toeplitz"] = (x, [x[abs(i - j)] for i in range(12) for j in range(12)])
    found["8x8, Vandermonde"] = (x[:8], [f"{x[i]}^{j}" for i in range(8) for j in range(8)])
    for degree, size in [(1, 10), (2, 15), (4, 28)]:
        found[f"{size}x{size}, perturbed Macaulay"] = (["a", "b", "t"], perturbed_macaulay(degree))
    return found


def singular_command(folder: Path) -> list[str]:
    return ["Singular", "-q", "-t", str(folder / "script")]


def quelim_command(build: Path, folder: Path, *options: str) -> list[str]:
    return [str(build / "tools/quelim/quelim"), *options, "--threads", "1",
            str(folder / "problem.qe")]


def singular(folder: Path, time: Timer, script: str) -> str:
    (folder / "script").write_text(script + "\nquit;\n")
    return time(singular_command(folder)) if shutil.which("Singular") else ""


def determinants(build: Path, folder: Path, time: Timer) -> None:
    print(f"{'determinant':32}", *(f"{name:>13}" for name in ALGORITHMS + ["Singular"]))
    for title, (variables, entries) in matrices().items():
        (folder / "polys").write_text("\n".join(entries) + "\n")
        size = math.isqrt(len(entries))
        ours = [time([str(build / "bench/algebra"), str(folder / "polys"), "determinant", str(i)])
                for i in range(len(ALGORITHMS))]
        print(f"{title:32}", *ours, singular(
            folder, time, f"ring R = 0, ({','.join(variables)}), dp;"
            f"matrix M[{size}][{size}] = {','.join(entries)}; size(det(M));"), flush=True)


def resultants(build: Path, folder: Path, time: Timer) -> None:
    """Singular's time is for Macaulay's determinant alone, which is a multiple of the resultant."""
    print(f"{'resultant':32} {'quelim':>13} {'Singular':>13}")
    for degrees, count in [((1, 4, 4), 1), ((1, 3, 3), 2), ((1, 2, 2, 2), 1), ((1, 2, 2, 2), 2),
                           ((1, 2, 3, 3), 1), ((1, 2, 2, 2, 2), 1), ((1, 3, 3, 3), 0)]:
        x, parameters = names("x", len(degrees)), names("a", count)
        forms = ["+".join(f"({dense(parameters, 1)})*{m}" for m in monomials(x, d))
                 for d in degrees]
        (folder / "polys").write_text("\n".join(forms) + "\n")
        print(f"{f'degrees {degrees}, {count} free':32}",
              time([str(build / "bench/algebra"), str(folder / "polys"), "resultant", *x]),
              singular(folder, time,
                       f"ring R = ({','.join(['0'] + parameters)}), ({','.join(x)}), dp;"
                       f"ideal F = {','.join(forms)}; size(det(mpresmat(F, 1)));"), flush=True)


def decisions(build: Path, folder: Path, time: Timer) -> None:
    """The paper's matrix has fewer than (3d)^n rows, and its cost is a power of that."""
    print(f"{'n + 1 dense equations':32} {'quelim':>13} {'rows':>13} {'(3d)^n':>13}")
    for n, d in [(2, 2), (3, 2), (4, 2), (5, 2), (2, 4), (2, 8), (2, 16), (3, 3), (3, 4), (4, 3)]:
        x = names("x", n)
        (folder / "problem.qe").write_text(
            f"exists {','.join(x)}: " + " and ".join(f"{dense(x, d)} = 0" for _ in range(n + 1)))
        print(f"{f'n = {n}, d = {d}':32}",
              time(quelim_command(build, folder, "--method", "resultant")),
              f"{math.comb(n * d + d, n):13} {(3 * d) ** n:13}", flush=True)


def same_components(build: Path, folder: Path, ring: str) -> bool:
    """Whether Singular finds just our primes, once each."""
    ours = subprocess.check_output(quelim_command(build, folder, "components"), text=True)
    primes = ",".join(f"ideal({line.replace(' = 0', '').replace(' and ', ',')})"
                      for line in ours.splitlines())
    (folder / "script").write_text(
        f"{ring} list M = {primes}; int i, j, n; int same = size(L) == size(M);"
        "for (i = 1; i <= size(L); i++) { n = 0; for (j = 1; j <= size(M); j++) {"
        "n = n + (size(reduce(L[i], std(M[j]))) + size(reduce(M[j], std(L[i]))) == 0); }"
        "same = same && n == 1; } same; quit;")
    return subprocess.check_output(singular_command(folder), text=True).split()[-1] == "1"


def components(build: Path, folder: Path, time: Timer) -> None:
    """Singular's time for loading its library is taken off."""
    if not shutil.which("Singular"):
        return
    library = 'LIB "primdec.lib";'
    start_up = min(float(singular(folder, time, library)) for _ in range(5))
    print(f"{'components':32} {'quelim':>13} {'minAssGTZ':>13} {'agree':>13}")
    ratios = []
    for (title, (variables, polys)), p in itertools.product(IDEALS.items(), (0, 32003)):
        (folder / "problem.qe").write_text(
            f"field GF({p})\n" * (p > 0) + " and ".join(f"{f} = 0" for f in polys))
        script = (f"{library} ring R = {p}, ({','.join(variables)}), dp;"
                  f"list L = minAssGTZ(ideal({','.join(polys)}));")
        ours = time(quelim_command(build, folder, "components"))
        theirs = singular(folder, time, script)
        if "." in ours and "." in theirs:
            net = max(float(theirs) - start_up, 0.001)
            ratios.append(net / float(ours))
            theirs = f"{net:13.3f} {str(same_components(build, folder, script)):>13}"
        print(f"{f'{title}, p = {p}':32}", ours, theirs, flush=True)
    print(f"Singular's time over ours, geometric mean of {len(ratios)}: "
          f"{statistics.geometric_mean(ratios):.2f}")


def inequations(build: Path, folder: Path, time: Timer) -> None:
    """A point of a curve, or of a pair of points, that avoids n lines."""
    methods = ["gcd", "cgs", "hybrid", "auto"]
    print(f"{'n inequations':32}", *(f"{name:>13}" for name in methods))
    sets = {"conic": "a*x^2 + b*y^2 = 1", "two points": "x^2 + y^2 = a and x + y = b",
            "three points": "x^3 + a*x + b = 0 and y = x^2"}
    for (title, equations), n in itertools.product(sets.items(), (2, 4, 6)):
        (folder / "problem.qe").write_text(f"exists x, y: {equations}" + "".join(
            f" and x + {i}*y != {i * i}" for i in range(1, n + 1)))
        print(f"{f'{title}, n = {n}':32}",
              *(time(quelim_command(build, folder, "--method", name)) for name in methods),
              flush=True)


def signs(build: Path, folder: Path, time: Timer) -> None:
    """All the sign assignments, by Tarski queries."""
    def with_ten_roots() -> str:
        return "*".join(f"(x-({10 * k + random.randint(-54, -46)}))" for k in range(10)) + "+1"

    print(f"{'30 polynomials of degree 10':32} {'quelim':>13}")
    for title, polys in [("dense", [dense(["x"], 10) for _ in range(30)]),
                         ("all roots real", [with_ten_roots() for _ in range(30)])]:
        (folder / "polys").write_text("\n".join(polys) + "\n")
        print(f"{title:32}", time([str(build / "bench/algebra"), str(folder / "polys"), "signs"]))


def main() -> None:
    tables = {table.__name__: table for table in
              (determinants, resultants, decisions, components, inequations, signs)}
    cli = argparse.ArgumentParser(description=__doc__)
    cli.add_argument("tables", nargs="*", help=f"any of {', '.join(tables)}; all by default")
    cli.add_argument("--build", type=Path, default=Path(__file__).resolve().parent.parent / "build")
    cli.add_argument("--seconds", type=float, default=10, help="the limit for each run")
    args = cli.parse_args()
    if set(args.tables) - set(tables):
        cli.error(f"the tables are {', '.join(tables)}")

    def time(command: list[str]) -> str:
        cost = measure(command, args.seconds, 1)
        return f"{cost.failure:>13}" if cost.failure else f"{cost.seconds:13.3f}"

    with tempfile.TemporaryDirectory() as folder:
        for name in args.tables or tables:
            random.seed(name)
            tables[name](args.build, Path(folder), time)


if __name__ == "__main__":
    main()
