"""Arithmetic on terms, which may be quotients, may be complex, and may not be defined."""
from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from ._builder import EQ, NE, Builder, Poly
from ._library import Handle


@dataclass(eq=False)
class Definition:
    """A condition for a term to have a value. It fixes the values of any new variables."""

    variables: Sequence[str]
    condition: Handle


@dataclass(eq=False)
class Term:
    """(re + i*im)/denominator, where its definitions hold. Over a closed field im is 0."""

    re: Poly
    im: Poly
    denominator: Poly
    definitions: tuple[Definition, ...] = ()

    @staticmethod
    def of(re: Poly, im: Poly | None = None) -> Term:
        return Term(re, im or re.builder.zero, re.builder.one)

    @property
    def builder(self) -> Builder:
        return self.re.builder

    def given(self, *definitions: Definition) -> Term:
        return replace(self, definitions=tuple(dict.fromkeys(definitions + self.definitions)))

    def where(self, condition: Handle) -> Term:
        return self.given(Definition([], condition))

    def __add__(self, other: Term) -> Term:
        a, b = self.denominator, other.denominator
        if a.equals(b):
            total = Term(self.re + other.re, self.im + other.im, a)
        else:
            total = Term(self.re * b + other.re * a, self.im * b + other.im * a, a * b)
        return total.given(*self.definitions, *other.definitions)

    def __neg__(self) -> Term:
        return replace(self, re=-self.re, im=-self.im)

    def __sub__(self, other: Term) -> Term:
        return self + -other

    def __mul__(self, other: Term) -> Term:
        product = Term(self.re * other.re - self.im * other.im,
                       self.re * other.im + self.im * other.re,
                       self.denominator * other.denominator)
        return product.given(*self.definitions, *other.definitions)

    def __pow__(self, exponent: int) -> Term:
        if exponent < 0:
            return self.inverse() ** -exponent
        if not self.im or exponent == 0:
            return Term(self.re ** exponent, self.builder.zero, self.denominator ** exponent,
                        self.definitions)
        half = self ** (exponent // 2)
        return half * half * self if exponent % 2 else half * half

    def inverse(self) -> Term:
        if self.im:
            return self.conjugate() * (self * self.conjugate()).inverse()
        return Term(self.denominator, self.im, self.re, self.definitions).where(self.has_sign(NE))

    def conjugate(self) -> Term:
        return replace(self, im=-self.im)

    def real_part(self) -> Term:
        return replace(self, im=self.builder.zero)

    def imaginary_part(self) -> Term:
        return replace(self, re=self.im, im=self.builder.zero)

    def if_real(self) -> Term:
        """The same term, but defined only where it is real."""
        return self.real_part().where(self.im.vanishes()) if self.im else self

    def has_sign(self, relation: int) -> Handle:
        """Compares the real part with zero. It takes the definitions for granted."""
        return (self.re if relation in (EQ, NE) else self.re * self.denominator).has_sign(relation)

    def vanishes(self) -> Handle:
        """It too takes the definitions for granted."""
        return self.builder.all(self.re.vanishes(), self.im.vanishes())

    def defined_and(self, condition: Handle) -> Handle:
        """Binding the new variables here, around one atom, is right under any negation."""
        variables = [name for each in self.definitions for name in each.variables]
        conditions = [each.condition for each in self.definitions]
        return self.builder.exists(variables, self.builder.all(*conditions, condition))


def combined(operation: Callable[[Term, Term], Term], terms: Sequence[Term]) -> Term:
    """Combines halves, since adding n terms one by one would take quadratic time."""
    if len(terms) == 1:
        return terms[0]
    middle = len(terms) // 2
    return operation(combined(operation, terms[:middle]), combined(operation, terms[middle:]))
