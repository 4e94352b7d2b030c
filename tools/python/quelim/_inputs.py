"""Brings the arguments of a command to one form, and looks into them."""
import re
from collections.abc import Iterable, Iterator
from typing import Any, TypeAlias

import sympy
from sympy.core.relational import Relational

from ._binders import Binder, Quantifier, conjunction
from ._errors import unsupported

Input: TypeAlias = str | sympy.Basic
Number: TypeAlias = int | float | sympy.Expr
Formula: TypeAlias = str | bool | sympy.Basic | Iterable[str | sympy.Basic]
Unknowns: TypeAlias = str | sympy.Symbol | Iterable[str | sympy.Symbol] | None

LISTS = (Iterable, sympy.MatrixBase)


def as_term(value: Any) -> Input:
    if isinstance(value, str):
        return value
    try:
        return sympy.sympify(value, strict=True)
    except sympy.SympifyError:
        raise unsupported(f"expected a SymPy object or text, but got {value!r}") from None


def as_formula(value: Formula) -> Input:
    """A list is a conjunction, in which a bare term is an equation."""
    if isinstance(value, (str, bytes)) or not isinstance(value, LISTS):
        return as_term(value)
    parts = [as_term(part) for part in value]
    texts = [part for part in parts if isinstance(part, str)]
    if not texts:
        return conjunction(parts)
    if len(texts) < len(parts):
        raise unsupported("a list cannot mix text with SymPy objects")
    return "[" + ",\n".join(texts) + "]"


def as_unknowns(value: Unknowns) -> list[Input]:
    if isinstance(value, str):
        return [name.strip() for name in re.split(r",(?![\d,]*[])])", value)]  # not as in a[1,2]
    unknowns = [] if value is None else list(value) if isinstance(value, LISTS) else [value]
    for unknown in unknowns:
        if not isinstance(unknown, (str, sympy.Symbol)):
            raise unsupported(f"an unknown must be a symbol or a name, but got {unknown!r}")
    return unknowns


def subexpressions(expressions: Iterable[sympy.Basic]) -> Iterator[sympy.Basic]:
    """Each of them once, but not the parts of an algebraic constant."""
    pending, seen = list(expressions), set()
    while pending:
        e = pending.pop()
        if e not in seen and not (e.is_number and not isinstance(e, Binder)):
            seen.add(e)
            pending.extend(e.args)
            yield e


def free_symbols(inputs: Iterable[Input]) -> set[sympy.Symbol]:
    return {x for each in inputs if not isinstance(each, str) for x in each.free_symbols
            if isinstance(x, sympy.Symbol)}


def bound_symbols(parts: Iterable[sympy.Basic]) -> set[sympy.Symbol]:
    return {x for part in parts if isinstance(part, Quantifier) for x in part.bound_symbols}


def needs_order(part: sympy.Basic) -> bool:
    """Whether the top of an expression has a meaning only among real or complex numbers."""
    if isinstance(part, Relational):
        return part.rel_op not in ("==", "!=")
    if part.is_Pow:
        return not part.exp.is_Integer
    if isinstance(part, sympy.Expr):
        return not (part.is_Atom or part.is_Add or part.is_Mul or part.is_Piecewise)
    return isinstance(part, sympy.Interval)


def without_leading(quantifier: type[Quantifier],
                    formula: sympy.Basic) -> tuple[list[sympy.Symbol], sympy.Basic]:
    symbols = []
    while isinstance(formula, quantifier):
        symbols += formula.bound_symbols
        formula = formula.body
    return list(dict.fromkeys(symbols)), formula
