"""Functions that are not polynomials. Each value is a new variable, which a formula defines."""
from collections.abc import Callable, Sequence
from functools import reduce

import sympy

from ._builder import EQ, GE, GT, LE, LT, Builder
from ._library import Handle
from ._terms import Definition, Term


class Functions:
    def __init__(self, builder: Builder, new_name: Callable[[], str]) -> None:
        self.builder, self.new_name = builder, new_name
        self.all, self.any = builder.all, builder.any

    def number(self, value: sympy.Rational | int) -> Term:
        return Term.of(self.builder.number(value))

    def defined(self, condition: Callable[[Term], Handle], *arguments: Term,
                is_complex: bool = False) -> Term:
        """The only value that meets a condition, where the arguments are defined."""
        names = [self.new_name() for _ in range(1 + is_complex)]
        value = Term.of(*map(self.builder.variable, names))
        earlier = [each for argument in arguments for each in argument.definitions]
        return value.given(*earlier, Definition(names, condition(value)))

    def absolute(self, z: Term) -> Term:
        if z.im:
            return self.root_of_nonnegative(z * z.conjugate(), 2)
        return self.defined(lambda r: self.all(
            r.has_sign(GE), self.any((r - z).vanishes(), (r + z).vanishes())), z)

    def sign(self, z: Term) -> Term:
        if z.im:
            return self.piecewise([(self.number(0).given(*z.definitions),
                                    z.defined_and(z.vanishes())),
                                   (z * self.absolute(z).inverse(), self.builder.true)])
        return self.defined(lambda r: self.any(*(
            self.all(z.has_sign(relation), (r - self.number(value)).vanishes())
            for relation, value in [(LT, -1), (EQ, 0), (GT, 1)])), z)

    def extreme(self, relation: int, terms: Sequence[Term]) -> Term:
        """The one of some real terms that has the relation to them all."""
        return self.defined(lambda r: self.all(
            *((r - term).has_sign(relation) for term in terms),
            self.any(*((r - term).vanishes() for term in terms))), *terms)

    def piecewise(self, pieces: Sequence[tuple[Term, Handle]]) -> Term:
        """The first value whose condition holds. The others need not be defined."""
        def is_chosen(r: Term) -> Handle:
            otherwise = self.builder.false
            for value, condition in reversed(pieces):
                otherwise = self.any(self.all(condition, value.defined_and((r - value).vanishes())),
                                     self.all(self.builder.negation(condition), otherwise))
            return otherwise
        return self.defined(is_chosen, is_complex=any(value.im for value, _ in pieces))

    def root_of_nonnegative(self, x: Term, index: int) -> Term:
        return self.defined(lambda r: self.all((r**index - x).vanishes(), r.has_sign(GE)), x)

    def principal_root(self, z: Term, index: int) -> Term:
        """The root whose argument is above -pi/index, and at most pi/index."""
        def is_principal(r: Term) -> Handle:
            # If these powers stay on one side of the real axis, r^index has not gone round.
            heights = [(r ** 2**k).imaginary_part() for k in range((index - 1).bit_length())]
            sides = [self.all(*(height.has_sign(side) for height in heights),
                              z.imaginary_part().has_sign(half_plane))
                     for side, half_plane in [(GT, GE), (LT, LT)][:2 if z.im else 1]]
            on_axis = self.all(r.im.vanishes(), r.has_sign(GE))
            return self.all((r**index - z).vanishes(), self.any(on_axis, *sides))
        return self.defined(is_principal, z, is_complex=True)

    def root_between(self, coefficients: Sequence[Term], low: Term, high: Term) -> Term:
        """The only root of a polynomial in an interval."""
        return self.defined(lambda r: self.all(
            value_at(coefficients, r).vanishes(), (r - low).has_sign(GE), (r - high).has_sign(LE)))

    def real_root(self, coefficients: Sequence[Term], rank: int) -> Term:
        """The real root of a real polynomial that has just rank - 1 others below it."""
        return self.defined(lambda r: self.all(
            value_at(coefficients, r).has_sign(EQ), self.has_roots_below(coefficients, r, rank - 1),
            self.builder.negation(self.has_roots_below(coefficients, r, rank))), *coefficients)

    def has_roots_below(self, coefficients: Sequence[Term], bound: Term, count: int) -> Handle:
        names = [self.new_name() for _ in range(count)]
        roots = [Term.of(self.builder.variable(name)) for name in names]
        return self.builder.exists(names, self.all(
            *(value_at(coefficients, root).vanishes() for root in roots),
            *((root - above).has_sign(LT) for root, above in zip(roots, [bound, *roots]))))


def value_at(coefficients: Sequence[Term], point: Term) -> Term:
    """The leading coefficient comes first."""
    return reduce(lambda value, coefficient: value * point + coefficient, coefficients)
