"""Exact values for SymPy's floats and algebraic constants."""
from collections.abc import Iterator
from dataclasses import dataclass

import sympy
from sympy.polys.polyerrors import BasePolynomialError

from ._errors import unsupported


def rational(number: sympy.Float | sympy.Rational) -> sympy.Rational:
    """A float is the decimal that it prints as, or else a simple fraction that rounds to it."""
    if number.is_Rational:
        return number
    binary = sympy.Rational(number)

    def candidates() -> Iterator[sympy.Rational]:
        yield sympy.Rational(str(number))
        yield from sympy.continued_fraction_convergents(sympy.continued_fraction_iterator(binary))
    return next(value for value in candidates()
                if sympy.Rational(sympy.Float(value, precision=number._prec)) == binary)


def minimal_polynomial(constant: sympy.Expr) -> sympy.Poly:
    try:
        return sympy.minimal_polynomial(constant, sympy.Dummy(), polys=True)
    except (BasePolynomialError, NotImplementedError):
        raise unsupported(f"{constant} is not known to be an algebraic number") from None


def isolated(constant: sympy.Expr) -> tuple[sympy.Poly, sympy.Rational, sympy.Rational]:
    """A polynomial, and an interval in which a real algebraic constant is its only root."""
    poly = minimal_polynomial(constant)
    if constant.is_real:
        for (low, high), _ in poly.intervals():
            if low == high or low <= constant <= high:
                return poly, low, high
    raise unsupported(f"over the reals, write {constant} with radicals and I")


def irrationals(expression: sympy.Basic) -> Iterator[sympy.Expr]:
    """The constants from which, with the rationals, arithmetic makes all those of an expression."""
    is_arithmetic = (expression.is_Add or expression.is_Mul or expression.is_Number
                     or expression.is_Pow and expression.exp.is_Integer)
    if isinstance(expression, sympy.AlgebraicNumber):
        yield from irrationals(expression.as_expr())
    elif expression.is_number and not is_arithmetic:
        yield expression
    else:
        for part in expression.args:
            yield from irrationals(part)


@dataclass
class NumberField:
    """Constants as polynomials in one generator. The leading coefficient comes first."""

    generator: sympy.Expr
    modulus: list[sympy.Rational]
    constants: dict[sympy.Expr, list[sympy.Rational]]

    @staticmethod
    def of(constants: list[sympy.Expr]) -> "NumberField":
        for constant in constants:
            minimal_polynomial(constant)  # refuses the others by name
        modulus, weights, polys = sympy.primitive_element(constants, sympy.Dummy(), ex=True,
                                                          polys=True)
        return NumberField(sum(weight * c for weight, c in zip(weights, constants)),
                           modulus.all_coeffs(),
                           {c: list(map(sympy.QQ.to_sympy, poly))
                            for c, poly in zip(constants, polys)})
