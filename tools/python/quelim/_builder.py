"""Builds the library's polynomials and formulas."""
from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import sympy

from ._context import Context
from ._errors import LIMIT, error_for
from ._library import Handle, encoded, handle_array, lib, name_array

EQ, NE, LT, LE, GT, GE = range(6)  # as in qe_relation
RELATIONS = [sympy.Eq, sympy.Ne, sympy.Lt, sympy.Le, sympy.Gt, sympy.Ge]
FALSE, TRUE, ATOM, NOT, AND, OR, IMPLIES, IFF, EXISTS, FORALL = range(10)  # as in qe_kind

# A product that may have more terms than this is worth a thread, so that it can be interrupted.
MOST_QUICK_TERMS = 10**4
MOST_DEGREE = 2**30


class Builder:
    def __init__(self, context: Context) -> None:
        self.context = context
        self.zero, self.one = self.number(0), self.number(1)
        self.true, self.false = self.all(), self.any()

    def integer(self, n: int) -> Handle:
        digits = abs(n).to_bytes(n.bit_length() // 8 + 1, "little")
        return self.context.make("element", "element_from_bytes", self.context.handle, n < 0,
                                 digits, len(digits))

    def element(self, value: sympy.Rational | int) -> Handle:
        top, bottom = int(value.numerator), int(value.denominator)
        if bottom == 1:
            return self.integer(top)
        return self.context.make("element", "element_div", self.integer(top), self.integer(bottom))

    def poly(self, call: str, *arguments: object, terms: int = 0) -> Poly:
        make = self.context.make if terms <= MOST_QUICK_TERMS else self.context.compute
        handle = make("poly", call, *arguments)
        return Poly(self, handle, lib.qe_poly_term_count(handle))

    def number(self, value: sympy.Rational | int) -> Poly:
        return self.poly("poly_constant", self.element(value))

    def variable(self, name: str) -> Poly:
        if name in self.context.generators:
            return self.poly("poly_constant", self.context.make(
                "element", "element_generator", self.context.handle,
                self.context.generators.index(name)))
        return self.poly("poly_variable", self.context.handle, encoded(name))

    def formula(self, call: str, *arguments: object) -> Handle:
        return self.context.make("formula", "formula_" + call, *arguments)

    def all(self, *parts: Handle) -> Handle:
        return self.junction("and", parts, TRUE)

    def any(self, *parts: Handle) -> Handle:
        return self.junction("or", parts, FALSE)

    def junction(self, call: str, parts: Sequence[Handle], neutral: int) -> Handle:
        parts = [part for part in parts if lib.qe_formula_kind(part) != neutral]
        return self.formula(call, self.context.handle, handle_array(parts), len(parts))

    def negation(self, formula: Handle) -> Handle:
        return self.formula("not", formula)

    def implies(self, premise: Handle, conclusion: Handle) -> Handle:
        if lib.qe_formula_kind(premise) == TRUE:
            return conclusion
        return self.formula("implies", premise, conclusion)

    def exists(self, names: Sequence[str], body: Handle) -> Handle:
        return self.formula("exists", *name_array(names), body)

    def forall(self, names: Sequence[str], body: Handle) -> Handle:
        return self.formula("forall", *name_array(names), body)


@dataclass(eq=False)
class Poly:
    """Most terms have the imaginary part 0 and the denominator 1, so those cost no call."""

    builder: Builder
    handle: Handle
    length: int

    def __bool__(self) -> bool:
        return self.length > 0

    def __add__(self, other: Poly) -> Poly:
        if not self or not other:
            return self or other
        return self.builder.poly("poly_add", self.handle, other.handle)

    def __neg__(self) -> Poly:
        return self and self.builder.poly("poly_neg", self.handle)

    def __sub__(self, other: Poly) -> Poly:
        return self + -other

    def __mul__(self, other: Poly) -> Poly:
        if not self or other is self.builder.one:
            return self
        if not other or self is self.builder.one:
            return other
        return self.builder.poly("poly_mul", self.handle, other.handle,
                                 terms=self.length * other.length)

    def __pow__(self, exponent: int) -> Poly:
        if exponent > MOST_DEGREE:
            raise error_for("an exponent is above 2^30", LIMIT)
        if self is self.builder.one:
            return self
        return self.builder.poly("poly_pow", self.handle, exponent,
                                 terms=self.length ** min(exponent, 64))

    def equals(self, other: Poly) -> bool:
        return self is other or bool(lib.qe_poly_equal(self.handle, other.handle))

    def has_sign(self, relation: int) -> Handle:
        """The atom that compares it with zero."""
        return self.builder.formula("atom", self.handle, relation)

    def vanishes(self) -> Handle:
        return self.has_sign(EQ) if self else self.builder.true
