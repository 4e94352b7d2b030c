"""From the library's polynomials, formulas and expressions to SymPy's."""
import ctypes
import itertools
from ctypes import byref, c_int, c_size_t

import sympy
from sympy.logic.boolalg import Boolean

from ._binders import Exists, RealRoot
from ._builder import AND, ATOM, EXISTS, FALSE, OR, RELATIONS, TRUE
from ._context import Context
from ._library import Handle, lib, names_in
from ._symbols import Names

POLY, SUM, PRODUCT, QUOTIENT, POWER, RADICAL, ROOT = range(7)  # as in qe_expression_kind

Bindings = dict[str, sympy.Expr]


def comparison(left: sympy.Expr, relation: int, right: sympy.Expr) -> Boolean:
    """SymPy's attempt to decide it would be slow, and would raise where a bound is not real."""
    return RELATIONS[relation](left, right, evaluate=bool(left.is_number and right.is_number))


def real_radical(radicand: sympy.Expr, index: int) -> sympy.Expr:
    """SymPy's own odd root of a negative number is not real."""
    if index % 2 == 0 or radicand.is_nonnegative:
        return sympy.root(radicand, index)
    return sympy.sign(radicand) * sympy.root(sympy.Abs(radicand), index)


class Reader:
    def __init__(self, context: Context, names: Names) -> None:
        self.context, self.names, self.make = context, names, context.make

    def new_symbol(self, stem: str) -> sympy.Symbol:
        """One that no symbol of the problem can be confused with."""
        names = itertools.chain([stem], (f"{stem}{n}" for n in itertools.count(1)))
        return sympy.Symbol(next(name for name in names if name not in self.names.given))

    def integer(self, element: Handle) -> sympy.Integer:
        negative, digits, length = c_int(), Handle("bytes"), c_size_t()
        self.context.call("element_to_bytes", byref(negative), digits, byref(length), element)
        value = int.from_bytes(ctypes.string_at(digits, length.value), "little")
        return sympy.Integer(-value if negative else value)

    def in_generators(self, element: Handle, first: int = 0) -> sympy.Expr:
        """An element without a denominator, in the field's generators from the `first` on."""
        if first == len(self.context.generators):
            return self.integer(element)
        generator = self.names.value(self.context.generators[first])
        coordinates = (self.make("element", "element_coordinate", element, first, k)
                       for k in range(lib.qe_element_degree(element, first) + 1))
        return sympy.expand(sum(self.in_generators(coordinate, first + 1) * generator**k
                                for k, coordinate in enumerate(coordinates)))

    def element(self, element: Handle) -> sympy.Expr:
        return (self.in_generators(self.make("element", "element_numerator", element))
                / self.in_generators(self.make("element", "element_denominator", element)))

    def poly(self, poly: Handle, bindings: Bindings | None = None) -> sympy.Expr:
        values = [(bindings or {}).get(name, self.names.value(name))
                  for name in names_in(poly, "poly_variable")]
        return sympy.Add(*(self.term(poly, i, values) for i in range(lib.qe_poly_term_count(poly))))

    def term(self, poly: Handle, index: int, values: list[sympy.Expr]) -> sympy.Expr:
        exponents = (lib.qe_poly_term_exponent(poly, index, i) for i in range(len(values)))
        return sympy.Mul(self.element(self.make("element", "poly_term_coefficient", poly, index)),
                         *(value**e for value, e in zip(values, exponents) if e > 0))

    def polys(self, polys: Handle) -> list[sympy.Expr]:
        return [self.poly(self.make("poly", "poly_list_get", polys, i))
                for i in range(lib.qe_poly_list_length(polys))]

    def formula(self, formula: Handle, bindings: Bindings | None = None) -> Boolean:
        """Results have only atoms, `and`, `or`, and the `exists` of an absolute component."""
        kind = lib.qe_formula_kind(formula)
        if kind == ATOM:
            return self.atom(formula, bindings)
        if kind == EXISTS:
            bindings = {name: self.new_symbol("r")
                        for name in names_in(formula, "formula_bound_variable")}
            body = self.formula(self.make("formula", "formula_operand", formula, 0), bindings)
            return Exists(bindings.values(), body)
        operands = [self.formula(self.make("formula", "formula_operand", formula, i), bindings)
                    for i in range(lib.qe_formula_operand_count(formula))]
        return {FALSE: sympy.Or, TRUE: sympy.And, AND: sympy.And, OR: sympy.Or}[kind](*operands)

    def atom(self, atom: Handle, bindings: Bindings | None) -> Boolean:
        relation = c_int()
        self.context.call("formula_relation", byref(relation), atom)
        return comparison(self.poly(self.make("poly", "formula_poly", atom), bindings),
                          relation.value, sympy.S.Zero)

    def formulas(self, formulas: Handle) -> list[Boolean]:
        return [self.formula(self.make("formula", "formula_list_get", formulas, i))
                for i in range(lib.qe_formula_list_length(formulas))]

    def expression(self, e: Handle) -> sympy.Expr:
        kind, number = lib.qe_expression_kind_of(e), lib.qe_expression_number(e)
        if kind == POLY:
            return self.poly(self.make("poly", "expression_poly", e))
        if kind == ROOT:
            t = self.new_symbol("t")
            bindings = {lib.qe_expression_variable(e).decode(): t}
            return RealRoot(self.poly(self.make("poly", "expression_poly", e), bindings), t, number)
        parts = [self.expression(self.make("expression", "expression_operand", e, i))
                 for i in range(lib.qe_expression_operand_count(e))]
        if kind in (SUM, PRODUCT):
            return sympy.Add(*parts) if kind == SUM else sympy.Mul(*parts)
        if kind == QUOTIENT:
            return parts[0] / parts[1]
        return parts[0] ** number if kind == POWER else real_radical(parts[0], number)
