"""The arguments of a command, in the forms that the library's calls take."""
from collections.abc import Sequence
from typing import Any

import sympy

from ._binders import Exists, ForAll
from ._builder import EQ, EXISTS, FORALL, NE
from ._inputs import Input, free_symbols, without_leading
from ._library import Handle, encoded, handle_array, lib, name_array, names_in
from ._setting import Setting
from ._symbols import in_order
from ._terms import Term


class Problem(Setting):
    def formula(self, formula: Input) -> Handle:
        if not isinstance(formula, str):
            return self.translator.formula(formula)
        return self.parsed(formula)[0]

    def parsed(self, text: str) -> tuple[Handle, list[str]]:
        """The formula in a text, and the unknowns that a pasted request names."""
        request = self.context.compute("request", "request_parse", self.context.handle,
                                       encoded(text))
        return (self.context.make("formula", "request_formula", request),
                names_in(request, "request_unknown"))

    def assumption(self, formula: Input) -> Handle:
        """It includes the declared signs of all free symbols."""
        return self.builder.all(self.formula(formula), self.translator.domain(self.free))

    def restricted(self, formula: Handle, symbols: Sequence[sympy.Symbol]) -> Handle:
        """Keeps symbols to their declared signs, and makes them occur even if they cancel."""
        occurring = names_in(formula, "formula_free_variable")
        missing = [self.builder.variable(name) for name in self.names.all_of(symbols)
                   if name not in occurring and name not in self.context.generators]
        return self.builder.all(formula, self.translator.domain(symbols), *(
            self.builder.any(x.has_sign(EQ), x.has_sign(NE)) for x in missing))

    def point_set(self, formula: Input, *, refutes: bool = False) -> Handle:
        """A formula whose leading `exists` binds the caller's variables, and no new ones.

        If `refutes` is set, a universal formula gives the set of its counterexamples.
        """
        if isinstance(formula, str):
            return self.formula(formula)
        is_negated = refutes and isinstance(formula, ForAll)
        bound, body = without_leading(ForAll if is_negated else Exists, formula)
        condition = self.formula(body)
        condition = self.builder.negation(condition) if is_negated else condition
        condition = self.restricted(condition, list(dict.fromkeys(bound + self.free)))
        if lib.qe_formula_kind(condition) in (EXISTS, FORALL):  # `and true` hides the quantifier
            condition = self.builder.formula("and", self.context.handle,
                                             handle_array([condition, self.builder.true]), 2)
        return self.builder.exists(self.names.all_of(bound), condition)

    def objective(self, term: Input) -> Handle:
        if isinstance(term, str):
            return self.context.compute("objective", "objective_parse", self.context.handle,
                                        encoded(term))
        value = self.translator.real_term(term)
        if not value.definitions:
            return self.context.make("objective", "objective_from_poly", value.re.handle)
        name = self.names.new()
        difference = Term.of(self.builder.variable(name)) - value
        return self.context.make("objective", "objective_from_formula",
                                 self.translator.compared(difference, EQ), encoded(name))

    def posed(self, formula: Input, *terms: Input) -> tuple[Handle, Any, int]:
        """A formula and the names of its unknowns. With no names, the library takes them all."""
        known = [x for x in self.named if x in self.names.of]
        names = [name for x in self.named for name in self.names.of.get(x, [x.name])]
        handle, asked = (self.parsed(formula) if isinstance(formula, str)
                         else (self.formula(formula), []))
        names = names or asked
        if not names:
            known = in_order(free_symbols([formula, *terms]))
        return self.restricted(handle, known), *name_array(names)
