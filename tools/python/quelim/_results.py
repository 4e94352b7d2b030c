"""What the commands return."""
from collections.abc import Iterable
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import sympy
from sympy.logic.boolalg import Boolean

Item = TypeVar("Item")


def conditional(latex: str, condition: Boolean, word: str = "if") -> str:
    if condition is sympy.true:
        return latex
    return rf"{latex} \quad \text{{{word} }} {sympy.latex(condition)}"


class Displayed:
    """A notebook shows it as mathematics."""

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {sympy.latex(self)}$"


class Results(Displayed, list[Item]):
    """A list. `proved` is False if it rests on random choices, and so is only probable."""

    def __init__(self, items: Iterable[Item], proved: bool) -> None:
        super().__init__(items)
        self.proved = proved

    def _latex(self, printer: Any) -> str:
        rows = r" \\ ".join(f"{{{printer._print(item)}}}" for item in self)
        return rf"\begin{{array}}{{l}} {rows} \end{{array}}" if self else r"\emptyset"


class Point(Displayed, dict[sympy.Symbol, sympy.Expr]):
    """A dictionary from symbols to their exact values.

    Where SymPy has no number for them, as in a finite field, they are polynomials in one new
    symbol, which may be any root of the equation `where`. Otherwise `where` is true.
    """

    def __init__(self, values: dict[sympy.Symbol, sympy.Expr], where: Boolean = sympy.true) -> None:
        super().__init__(values)
        self.where = where

    def __repr__(self) -> str:
        return super().__repr__() + ("" if self.where is sympy.true else f" where {self.where}")

    def _latex(self, printer: Any) -> str:
        values = (f"{printer._print(x)} = {printer._print(value)}" for x, value in self.items())
        return conditional(r",\ ".join(values), self.where, "where")


@dataclass(frozen=True)
class Answer(Displayed):
    """A formula without quantifiers, and whether it is proved or only probable."""

    formula: Boolean
    proved: bool

    def _latex(self, printer: Any) -> str:
        return str(printer._print(self.formula))


class Count(NamedTuple):
    """The number of solutions, which may be oo, where a condition on the parameters holds."""

    number: sympy.Expr
    condition: Boolean

    def _latex(self, printer: Any) -> str:
        return conditional(printer._print(self.number), self.condition)


@dataclass(frozen=True)
class Optimum(Displayed):
    """An infimum or a supremum, where a condition on the parameters holds.

    `value` is infinite if the problem is unbounded or infeasible: the infimum of nothing is oo.
    `point` attains it, or is None if no point does or if finding one was too costly.
    """

    value: sympy.Expr
    condition: Boolean
    attained: bool
    point: Point | None

    def _latex(self, printer: Any) -> str:
        value = printer._print(self.value)
        if self.point:
            value += rf" \text{{ at }} {printer._print(self.point)}"
        elif not self.attained:
            value += r" \text{ (not attained)}"
        return conditional(value, self.condition)


@dataclass(frozen=True)
class Identity(Displayed):
    """g1^e1 * g2^e2 * ... = c1*f1 + c2*f2 + ..., from the pairs (g, e) and the pairs (c, f)."""

    inequations: list[tuple[sympy.Expr, int]]
    equations: list[tuple[sympy.Expr, sympy.Expr]]

    @property
    def lhs(self) -> sympy.Expr:
        """The left side, not expanded."""
        return sympy.Mul(*(g**e for g, e in self.inequations))

    @property
    def rhs(self) -> sympy.Expr:
        """The right side, not expanded."""
        return sympy.Add(*(sympy.Mul(c, f, evaluate=False) for c, f in self.equations),
                         evaluate=False)

    def _latex(self, printer: Any) -> str:
        products = (rf"\left({printer._print(c)}\right) \left({printer._print(f)}\right)"
                    for c, f in self.equations)
        return f"{printer._print(self.lhs)} = {' + '.join(products) or 0}"


@dataclass(frozen=True)
class Verdict:
    """Whether an answer is right, which is also its truth value, or else a point that shows not."""

    holds: bool
    proved: bool
    counterexample: Point | None

    def __bool__(self) -> bool:
        return self.holds


@dataclass(frozen=True)
class Plot:
    """A picture, which a notebook shows."""

    svg: str = field(repr=False)
    proved: bool

    def save(self, path: str | PathLike[str]) -> None:
        """Writes it as an SVG file."""
        Path(path).write_text(self.svg, encoding="utf-8")

    def _repr_svg_(self) -> str:
        return self.svg
