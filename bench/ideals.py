"""Ideals with varied components, each as its variables and generators."""
import itertools

from families import System, cyclic, eco, katsura, names, noon

Ideal = tuple[list[str], list[str]]


def of_system(system: System) -> Ideal:
    return system[0], [atom.removesuffix(" = 0") for atom in system[1]]


def entries(letter: str, rows: int, columns: int) -> list[list[str]]:
    return [names(f"{letter}{i}_", columns) for i in range(rows)]


def two_by_two(rows: int, columns: int, sign: str, adjacent: bool) -> Ideal:
    """Minors or permanents of size 2 of a general matrix."""
    m = entries("x", rows, columns)
    return sum(m, []), [f"{m[i][k]}*{m[j][h]}{sign}{m[i][h]}*{m[j][k]}"
                        for i, j in itertools.combinations(range(rows), 2)
                        for k, h in itertools.combinations(range(columns), 2)
                        if not adjacent or j - i == h - k == 1]


def product(a: list[list[str]], b: list[list[str]]) -> list[str]:
    return ["+".join(f"{x}*{y}" for x, y in zip(row, column)) for row in a for column in zip(*b)]


def complexes(n: int) -> Ideal:
    a, b = entries("a", 2, n), entries("b", n, 2)
    return sum(a + b, []), product(a, b)


def idempotents(n: int) -> Ideal:
    a = entries("a", n, n)
    return sum(a, []), [f"{p}-{x}" for p, x in zip(product(a, a), sum(a, []))]


def cycle_edges(n: int) -> Ideal:
    x, y = names("x", n), names("y", n)
    return x + y, [f"{x[i - 1]}*{y[i]}-{x[i]}*{y[i - 1]}" for i in range(n)]


def in_space(*polys: str) -> Ideal:
    return ["x", "y", "z"], list(polys)


IDEALS = {
    "cyclic-4": of_system(cyclic(4)),
    "cyclic-5": of_system(cyclic(5)),
    "katsura-4": of_system(katsura(4)),
    "noon-3": of_system(noon(3)),
    "eco-6": of_system(eco(6)),
    "adjacent minors 2x5": two_by_two(2, 5, "-", True),
    "adjacent minors 3x3": two_by_two(3, 3, "-", True),
    "adjacent minors 3x4": two_by_two(3, 4, "-", True),
    "permanents 2x4": two_by_two(2, 4, "+", False),
    "permanents 3x3": two_by_two(3, 3, "+", False),
    "complexes 2x2x2": complexes(2),
    "complexes 2x3x2": complexes(3),
    "idempotents 2x2": idempotents(2),
    "edges of a 5-cycle": cycle_edges(5),
    "monomial curves": in_space("x^3-y*z", "y^3-x*z"),
    "tangent quadrics": in_space("x^2+y^2+z^2-4", "(x-1)^2+y^2-1"),
    "embedded points": in_space("x^2*(x-y)^3*(z^2-2)", "(x*y-z)^2*(y^2+1)", "x*z^3*(z^2-2)"),
    "roots of unity": in_space("x^6-1", "y^4-x", "z^2-x*y"),
}
