"""Named families of problems, each member written as a .qe text."""
import itertools
import math
import random
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Problem:
    name: str
    command: str  # "groebner", "sample", or "" to eliminate
    text: str
    suffix: str = ".qe"


System = tuple[list[str], list[str]]  # the unknowns, and the atoms


def names(letter: str, count: int) -> list[str]:
    return [f"{letter}{i}" for i in range(count)]


def zero(polys: list[str]) -> list[str]:
    return [f"{p} = 0" for p in polys]


def cyclic(n: int) -> System:
    x = names("x", n)
    sums = ["+".join("*".join(x[(i + j) % n] for j in range(k)) for i in range(n))
            for k in range(1, n)]
    return x, zero(sums + ["*".join(x) + "-1"])


def katsura(n: int) -> System:
    """It has n + 1 unknowns and 2^n solutions."""
    x = names("x", n + 1)

    def convolution(m: int) -> str:
        pairs = [tuple(sorted((abs(i), abs(m - i)))) for i in range(m - n, n + 1)]
        return "+".join(f"{pairs.count(p)}*x{p[0]}^2" if p[0] == p[1]
                        else f"{pairs.count(p)}*x{p[0]}*x{p[1]}" for p in sorted(set(pairs)))

    linear = "x0+" + "+".join(f"2*{v}" for v in x[1:]) + "-1"
    return x, zero([linear] + [f"{convolution(m)}-x{m}" for m in range(n)])


def noon(n: int) -> System:
    x = names("x", n)
    return x, zero(["+".join(f"10*{v}*{w}^2" for w in x if w != v) + f"-11*{v}+10" for v in x])


def eco(n: int) -> System:
    x = names("x", n)
    rows = ["+".join([f"{x[k]}*{x[-1]}"]
                     + [f"{x[i]}*{x[i + k + 1]}*{x[-1]}" for i in range(n - k - 2)]) + f"-{k + 1}"
            for k in range(n - 1)]
    return x, zero(rows + ["+".join(x[:-1]) + "+1"])


def monic(letter: str, n: int) -> str:
    return f"x^{n}+" + "+".join(f"{letter}{i}*x^{i}" for i in range(n))


def common_root(n: int) -> System:
    """Two monic polynomials of degree n share a root."""
    return ["x"], zero([monic("a", n), monic("b", n)])


def singular_matrix(n: int) -> System:
    """An n by n matrix has a kernel vector whose first entry is not zero."""
    x = names("x", n)
    return x, zero(["+".join(f"a{i}_{j}*{x[j]}" for j in range(n)) for i in range(n)]) + ["x0 != 0"]


def tangents(n: int) -> System:
    """The points on the tangents of the rational normal curve of degree n."""
    return ["t", "u"], zero([f"t^{k}+{k}*t^{k - 1}*u-y{k}" for k in range(1, n + 1)])


def monomials(variables: list[str], degree: int) -> list[str]:
    return ["*".join(m) for m in itertools.combinations_with_replacement(variables, degree)]


def dense(variables: list[str], degree: int) -> str:
    return "+".join(f"({random.choice([-1, 1]) * random.randint(1, 99)})*{term}"
                    for term in monomials(variables + ["1"], degree))


def quadrics(count: int) -> Callable[[int], System]:
    return lambda n: (names("x", n), zero([dense(names("x", n), 2) for _ in range(count)]))


def surface(n: int) -> System:
    """The image of a map of degree n from the plane to space."""
    return ["u", "v"], [f"{c} = {dense(['u', 'v'], n)}" for c in "xyz"]


def rank_two(n: int) -> System:
    """An n by n matrix is the sum of two of rank one."""
    return sum((names(letter, n) for letter in "stuv"), []), [
        f"a{i}_{j} = s{i}*u{j}+t{i}*v{j}" for i in range(n) for j in range(n)]


def negative(n: int) -> System:
    """A monic polynomial of degree n is negative at some positive number."""
    return ["x"], ["x > 0", f"{monic('a', n)} < 0"]


def unstable(n: int) -> System:
    """A monic polynomial of degree n has a root x + iy with x >= 0."""
    coefficients = names("a", n) + ["1"]
    parts = ["+".join(f"({(-1) ** (j // 2) * math.comb(k, j)})*{c}*x^{k - j}*y^{j}"
                      for k, c in enumerate(coefficients) for j in range(parity, k + 1, 2))
             for parity in (0, 1)]
    return ["x", "y"], zero(parts) + ["x >= 0"]


def orthant(n: int) -> System:
    """The general quadratic form in n unknowns is not copositive."""
    x = names("x", n)
    form = "+".join(f"a{i}*{term}" for i, term in enumerate(monomials(x, 2)))
    return x, [f"{v} >= 0" for v in x] + [f"{form} < 0"]


def meeting(n: int) -> System:
    """n quadrics in n unknowns and two parameters have a common real zero."""
    return names("x", n), zero([dense(names("x", n) + ["a", "b"], 2) for _ in range(n)])


def values(n: int) -> System:
    """The values of a cubic on the unit ball in n dimensions."""
    x = names("x", n)
    return x, ["+".join(f"{v}^2" for v in x) + " <= 1", f"a = {dense(x, 3)}"]


def kissing(n: int) -> System:
    """n unit spheres touch another in space, and do not overlap."""
    centres = [names(f"x{i}_", 3) for i in range(n)]
    return sum(centres, []), ["+".join(f"{x}^2" for x in c) + " = 1" for c in centres] + [
        "+".join(f"({x}-{y})^2" for x, y in zip(a, b)) + " >= 1"
        for a, b in itertools.combinations(centres, 2)]


def half_spaces(variables: list[str], count: int, least: int) -> list[str]:
    return ["+".join(f"({random.randint(-20, 20)})*{v}" for v in variables)
            + f" <= {random.randint(least, 99)}" for _ in range(count)]


def inequalities(n: int) -> System:
    """A dense linear system, with twice as many inequalities as unknowns."""
    return names("x", n), half_spaces(names("x", n), 2 * n, -50)


def polygon(n: int) -> System:
    """The shadow in the plane of a polyhedron with n more dimensions."""
    return names("x", n), half_spaces(names("x", n) + ["a", "b"], 3 * n, 1)


def steps(n: int) -> System:
    """A walk of n steps stays in an interval. It is sparse and easy, and shows how cost grows."""
    x = names("x", n + 1)
    return x, [f"0 <= {v} <= 3" for v in x] + [f"({v}+1 <= {w} or {w}+1 <= {v})"
                                               for v, w in zip(x, x[1:])]


def boxes(n: int) -> System:
    """n rectangles fit into a square that has a fifth more area than they have."""
    sizes = [(random.randint(2, 9), random.randint(2, 9)) for _ in range(n)]
    side = round((1.2 * sum(width * height for width, height in sizes)) ** 0.5)
    axes = list(enumerate("xy"))
    inside = [f"0 <= {v}{i} <= {side - sizes[i][k]}" for i in range(n) for k, v in axes]
    apart = [" or ".join(f"{v}{i}+{sizes[i][k]} <= {v}{j}" for k, v in axes
                         for i, j in itertools.permutations(pair))
             for pair in itertools.combinations(range(n), 2)]
    return names("x", n) + names("y", n), inside + [f"({options})" for options in apart]


REAL_FAMILIES = {"quadric": ("sample", quadrics(1)), "two-quadrics": ("sample", quadrics(2)),
                 "negative": ("", negative), "kissing": ("", kissing),
                 "unstable": ("", unstable), "orthant": ("", orthant),
                 "meeting": ("", meeting), "values": ("", values),
                 "inequalities": ("", inequalities), "polygon": ("", polygon),
                 "steps": ("", steps), "boxes": ("", boxes)}

FAMILIES: dict[str, tuple[str, Callable[[int], System]]] = {
    "cyclic": ("groebner", cyclic),
    "katsura": ("groebner", katsura),
    "noon": ("groebner", noon),
    "eco": ("groebner", eco),
    "common-root": ("", common_root),
    "singular-matrix": ("", singular_matrix),
    "tangents": ("", tangents),
    "surface": ("", surface),
    "rank-two": ("", rank_two),
    **REAL_FAMILIES,
}

SUITES = {
    "kernel": [f"{name}@1073741827" for name in ("cyclic-8", "katsura-10", "katsura-11", "eco-12",
                                                 "noon-8")] + ["katsura-9", "cyclic-7"],
    "samples": ["quadric-12", "two-quadrics-6"],
}

# The sizes that bench/reach.py tries, in order.
LADDERS = {
    "common-root": [2, 3, 4, 5, 6, 7, 8, 9, 10],
    "singular-matrix": [2, 3, 4, 5, 6, 7, 8],
    "tangents": [4, 6, 8, 12, 16, 24, 32, 48, 64, 96],
    "surface": [2, 3, 4, 5, 6, 7, 8],
    "rank-two": [2, 3, 4, 5, 6, 7],
    "cyclic@1073741827": [6, 7, 8, 9, 10],
    "negative": [2, 3, 4, 5, 6, 7, 8, 9, 10],
    "unstable": [2, 3, 4, 6, 8, 10, 12, 14, 16, 18],
    "orthant": [2, 3, 4, 5, 6, 7, 8, 9],
    "meeting": [1, 2, 3, 4, 5],
    "values": [1, 2, 3, 4, 5, 6, 7],
    "kissing": [3, 5, 7, 9, 11, 12],
    "inequalities": [10, 20, 30, 45, 60, 90, 120, 180],
    "polygon": [3, 5, 10, 20, 30, 45, 60],
    "boxes": [10, 15, 20, 25, 30, 40, 50],
    "steps": [100, 1000, 10000, 30000, 100000, 300000],
}


def member(name: str) -> Problem:
    """The problem called FAMILY-N over QQ or RR, or FAMILY-N@P over GF(P)."""
    sized, _, prime = name.partition("@")
    family, _, size = sized.rpartition("-")
    if family not in FAMILIES or not size.isdigit():
        raise ValueError(f"{name} is not a path, a suite ({', '.join(SUITES)}), "
                         f"or FAMILY-N[@PRIME] for one of {', '.join(FAMILIES)}")
    command, build = FAMILIES[family]
    random.seed(name)
    unknowns, atoms = build(int(size))
    field = "RR" if family in REAL_FAMILIES else f"GF({prime})" if prime else "QQ"
    return Problem(name, command,
                   f"field {field}\nexists {', '.join(unknowns)}: {' and '.join(atoms)}\n")
