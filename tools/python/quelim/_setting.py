"""Chooses the field in which the symbols and constants of a command have SymPy's meaning."""
from collections.abc import Sequence

import sympy

from ._builder import Builder
from ._context import Context
from ._errors import unsupported
from ._inputs import Input, bound_symbols, free_symbols, needs_order, subexpressions
from ._library import encoded
from ._numbers import NumberField, irrationals
from ._reader import Reader
from ._symbols import Names, check_declaration, in_order, is_real
from ._translator import Translator


class Setting:
    """`inputs` are all the formulas and terms of a command.

    With `has_parameters`, the free symbols other than `unknowns` are only parameters.
    """

    def __init__(self, context: Context, field: str | None, inputs: Sequence[Input], *,
                 unknowns: Sequence[Input] = (), has_parameters: bool = False,
                 usual_field: str = "QQ", ignores_declarations: bool = False) -> None:
        self.context = context
        self.texts = [each for each in inputs if isinstance(each, str)]
        self.expressions = [each for each in [*inputs, *unknowns] if isinstance(each, sympy.Basic)]
        self.parts = list(subexpressions(self.expressions))
        self.free = in_order(free_symbols(self.expressions))
        self.bound = bound_symbols(self.parts)
        self.symbols = list(dict.fromkeys(self.free + in_order(self.bound)))
        self.named = [self.symbol_for(unknown) for unknown in unknowns]

        context.open(field or self.stated_field() or usual_field)
        self.prepare(splits=not ignores_declarations and self.honour_declarations(has_parameters))
        if not context.is_real:
            self.adjoin_constants()
        context.options.apply(context.handle)

    def stated_field(self) -> str | None:
        fields = (self.context.compute("string", "problem_field", encoded(text)).text()
                  for text in self.texts)
        return next(filter(None, fields), None)

    def honour_declarations(self, has_parameters: bool) -> bool:
        """Moves from QQ to RR, and says so, if symbols that are declared real call for it."""
        for symbol in self.symbols:
            check_declaration(symbol)
        reals = [symbol for symbol in self.symbols if is_real(symbol)]
        if not reals or self.context.is_real:
            return False
        if self.context.field != "QQ":
            raise unsupported(f"{reals[0]} is declared real, but the field is {self.context.field}")
        if has_parameters and self.are_mere_parameters(reals):
            return False
        if self.texts:
            raise unsupported(f'{reals[0]} is declared real, so text needs the field "RR"')
        self.context.open("RR")
        return True

    def are_mere_parameters(self, reals: list[sympy.Symbol]) -> bool:
        """An answer for all complex values of parameters is right for their real ones."""
        return (self.bound.union(self.named).isdisjoint(reals)
                and (len(reals) < len(self.symbols) or bool(self.texts))
                and not any(map(needs_order, self.parts)))

    def prepare(self, splits: bool) -> None:
        self.builder = Builder(self.context)
        self.names = Names(self.context, self.symbols, "\n".join(self.texts), splits)
        self.translator = Translator(self.builder, self.names, self.bound)
        self.reader = Reader(self.context, self.names)

    def adjoin_constants(self) -> None:
        """A closed field has no order by which to define a constant, so it is extended."""
        constants = sorted({c for e in self.expressions for c in irrationals(e)},
                           key=sympy.default_sort_key)
        if not constants:
            return
        if not self.context.has_numbers:
            raise unsupported(f"{constants[0]} is not an element of {self.context.field}")
        numbers = NumberField.of(constants)
        name = self.generator_with(numbers.modulus) or self.adjoin_root(numbers.modulus)
        self.names.values[name] = numbers.generator
        for constant, coefficients in numbers.constants.items():
            self.translator.terms[constant] = self.translator.polynomial_at(coefficients, name)

    def generator_with(self, modulus: list[sympy.Rational]) -> str | None:
        return next((name for name in self.context.generators
                     if not self.translator.polynomial_at(modulus, name).re), None)

    def adjoin_root(self, modulus: list[sympy.Rational]) -> str:
        name = self.names.new("theta")
        poly = " + ".join(f"({c})*{name}^{k}" for k, c in enumerate(reversed(modulus)))
        self.context.open(f"{self.context.field}[{name}]/({poly})")
        self.prepare(splits=False)
        return name

    def symbol_for(self, unknown: Input) -> sympy.Symbol:
        if not isinstance(unknown, str):
            return unknown
        return next((x for x in self.free if x.name == unknown), sympy.Symbol(unknown))
