"""From the library's cases, points and certificates to the package's results."""
from collections.abc import Callable
from ctypes import byref, c_int
from typing import TypeVar

import sympy
from sympy.logic.boolalg import Boolean

from ._library import Handle, lib, names_in
from ._reader import Reader, comparison
from ._results import Count, Identity, Optimum, Point, Results

# As in qe_case_kind.
SOLUTIONS, FINITE, INFINITE, ATTAINED, NOT_ATTAINED, UNBOUNDED, INFEASIBLE = range(7)

Item = TypeVar("Item")


class Case:
    """One of the cases in a qe_cases."""

    def __init__(self, reader: Reader, cases: Handle, index: int) -> None:
        self.reader, self.place = reader, (cases, index)
        self.kind = lib.qe_cases_kind(cases, index)
        self.condition = reader.formula(reader.make("formula", "cases_condition", cases, index))
        self.comparisons = [self.comparison(i)
                            for i in range(lib.qe_cases_comparison_count(cases, index))]

    def comparison(self, index: int) -> Boolean:
        left, relation, right = Handle("expression"), c_int(), Handle("expression")
        self.reader.context.call("cases_comparison", left, byref(relation), right, *self.place,
                                 index)
        return comparison(self.reader.expression(left), relation.value,
                          self.reader.expression(right))

    def solutions(self) -> Boolean:
        return sympy.And(self.condition, *self.comparisons)

    def count(self) -> Count:
        number = sympy.Integer(lib.qe_cases_count(*self.place))
        return Count(sympy.oo if self.kind == INFINITE else number, self.condition)

    def point(self) -> Point:
        """Each comparison is an equation, which may have earlier unknowns on its right."""
        values: dict[sympy.Expr, sympy.Expr] = {}
        for equation in self.comparisons:
            values[equation.lhs] = equation.rhs.subs(values)
        return Point(joined(values))

    def optimum(self, unbounded: sympy.Expr) -> Optimum:
        if self.kind in (UNBOUNDED, INFEASIBLE):
            return Optimum(unbounded if self.kind == UNBOUNDED else -unbounded, self.condition,
                           False, None)
        value = self.reader.expression(self.reader.make("expression", "cases_value", *self.place))
        return Optimum(value, self.condition, self.kind == ATTAINED,
                       self.point() if self.comparisons else None)


def joined(values: dict[sympy.Expr, sympy.Expr]) -> dict[sympy.Symbol, sympy.Expr]:
    """Makes one value of re(z) and im(z)."""
    whole: dict[sympy.Symbol, sympy.Expr] = {}
    for key, value in values.items():
        symbol = key if key.is_Symbol else key.args[0]
        whole[symbol] = whole.get(symbol, 0) + (sympy.I if isinstance(key, sympy.im) else 1) * value
    return whole


def each_case(reader: Reader, cases: Handle, read: Callable[[Case], Item]) -> Results[Item]:
    return Results((read(Case(reader, cases, i)) for i in range(lib.qe_cases_length(cases))),
                   bool(lib.qe_cases_certainty(cases)))


def each_point(reader: Reader, points: Handle) -> Results[Point]:
    if reader.context.is_real:
        return each_case(reader, reader.context.compute("cases", "points_cases", points),
                         Case.point)
    return Results((closed_point(reader, points, i) for i in range(lib.qe_points_count(points))),
                   bool(lib.qe_points_certainty(points)))


def closed_point(reader: Reader, points: Handle, index: int) -> Point:
    """Its coordinates are polynomials in any one root of its modulus."""
    t, modulus = reader.new_symbol("t"), reader.make("poly", "points_modulus", points, index)
    name, = names_in(modulus, "poly_variable")
    equation = reader.poly(modulus, {name: t})
    root = some_root(sympy.Poly(equation, t), reader.context.has_numbers)
    values = {reader.names.value(variable): sympy.expand(reader.poly(
        reader.make("poly", "points_coordinate", points, index, i), {name: root}))
        for i, variable in enumerate(names_in(points, "points_variable"))}
    return Point(values, sympy.Eq(equation, 0) if root == t else sympy.true)


def some_root(poly: sympy.Poly, has_numbers: bool) -> sympy.Expr:
    """The polynomial's own variable if SymPy has no exact term for any root."""
    if poly.degree() == 1 and poly.LC() == 1:
        return -poly.TC()
    if not has_numbers:
        return poly.gen
    if poly.domain in (sympy.ZZ, sympy.QQ):
        return sympy.rootof(poly, 0)
    roots = sympy.roots(poly, cubics=False, quartics=False)
    return min(roots, key=sympy.default_sort_key, default=poly.gen)


def identity(reader: Reader, certificate: Handle, index: int) -> Identity:
    inequations, cofactors, equations = (
        reader.polys(reader.make("poly_list", "certificate_" + part, certificate, index))
        for part in ("inequations", "cofactors", "equations"))
    return Identity([(g, lib.qe_certificate_exponent(certificate, index, i))
                     for i, g in enumerate(inequations)], list(zip(cofactors, equations)))
