"""From SymPy's formulas and terms to the library's."""
import operator
from collections.abc import Iterable, Sequence
from functools import reduce

import sympy
from sympy.core.relational import Relational
from sympy.logic.boolalg import BooleanAtom

from ._binders import Exists, Quantifier, RealRoot
from ._builder import EQ, GE, LE, NE, RELATIONS, TRUE, Builder
from ._errors import bad_input, unsupported
from ._functions import Functions, value_at
from ._library import Handle, lib
from ._numbers import isolated, rational
from ._symbols import Names, declared_sign, is_real
from ._terms import Term, combined

CONNECTIVES = (sympy.And, sympy.Or, sympy.Not, sympy.Implies, sympy.Equivalent, sympy.Xor,
               sympy.ITE)
INFINITIES = (sympy.oo, -sympy.oo)
REAL_FUNCTIONS = (sympy.Abs, sympy.sign, sympy.Min, sympy.Max, sympy.re, sympy.im, sympy.conjugate,
                  sympy.Heaviside, RealRoot)
NEEDS_REALS = 'use the field "RR", or declare the symbols real'


class Translator:
    def __init__(self, builder: Builder, names: Names, bound: set[sympy.Symbol]) -> None:
        self.builder, self.names = builder, names
        self.bound_complex = {symbol for symbol in bound if len(names.of[symbol]) == 2}
        self.is_real = builder.context.is_real
        self.functions = Functions(builder, names.new)
        self.terms: dict[sympy.Expr, Term] = {}  # so a repeated term has one new variable

    # ---- Formulas ----

    def formula(self, f: sympy.Basic) -> Handle:
        if isinstance(f, BooleanAtom):
            return self.builder.true if f else self.builder.false
        if isinstance(f, Relational):
            return self.comparison(f)
        if isinstance(f, Quantifier):
            return self.quantified(f)
        if isinstance(f, sympy.Contains):
            return self.membership(*f.args)
        if f.func in CONNECTIVES:
            return self.connected(f.func, [self.formula(part) for part in f.args])
        hint = "; for an equation write Eq(left, right)" if isinstance(f, sympy.Expr) else ""
        raise unsupported(f"{f} is not a formula about polynomials{hint}")

    def connected(self, connective: type, parts: list[Handle]) -> Handle:
        """SymPy's own rewriting would turn `not a < b` into `a >= b`, where neither may hold."""
        b = self.builder
        if connective is sympy.Equivalent:
            return b.all(*(b.formula("iff", *pair) for pair in zip(parts, parts[1:])))
        if connective is sympy.Xor:
            return reduce(lambda p, q: b.negation(b.formula("iff", p, q)), parts)
        if connective is sympy.ITE:
            return b.any(b.all(parts[0], parts[1]), b.all(b.negation(parts[0]), parts[2]))
        if connective is sympy.Not:
            return b.negation(*parts)
        if connective is sympy.Implies:
            return b.implies(*parts)
        return b.all(*parts) if connective is sympy.And else b.any(*parts)

    def quantified(self, f: Quantifier) -> Handle:
        symbols = list(dict.fromkeys(f.bound_symbols))
        names, domain, body = self.names.all_of(symbols), self.domain(symbols), self.formula(f.body)
        if isinstance(f, Exists):
            return self.builder.exists(names, self.builder.all(domain, body))
        return self.builder.forall(names, self.builder.implies(domain, body))

    def domain(self, symbols: Iterable[sympy.Symbol]) -> Handle:
        """Says that symbols have their declared signs. A closed field knows only about zero."""
        signs = {symbol: declared_sign(symbol) for symbol in symbols}
        if not self.is_real:
            signs = {symbol: NE for symbol in signs if symbol.is_zero is False}
        return self.builder.all(*(self.compared(self.term(symbol), sign)
                                  for symbol, sign in signs.items() if sign is not None))

    def membership(self, element: sympy.Expr, numbers: sympy.Set) -> Handle:
        if isinstance(numbers, (sympy.FiniteSet, sympy.Union)):
            return self.builder.any(*(
                self.membership(element, part) if numbers.is_Union
                else self.formula(sympy.Eq(element, part)) for part in numbers.args))
        if not isinstance(numbers, sympy.Interval):
            raise unsupported(f"membership of {numbers} cannot be expressed with polynomials")
        ends = [(numbers.start, element, numbers.left_open),
                (element, numbers.end, numbers.right_open)]
        return self.builder.all(*(
            self.comparison(sympy.Rel(low, high, "<" if is_open else "<=", evaluate=False))
            for low, high, is_open in ends))

    def comparison(self, f: Relational) -> Handle:
        relation = RELATIONS.index(f.func)
        if relation not in (EQ, NE) and not self.is_real:
            raise bad_input(f"{f.rel_op} is not a relation over a closed field: {NEEDS_REALS}")
        if f.lhs in INFINITIES or f.rhs in INFINITIES:
            return self.with_infinity(f)
        side = self.term if relation in (EQ, NE) else self.real_term
        return self.compared(side(f.lhs) - side(f.rhs), relation)

    def compared(self, term: Term, relation: int) -> Handle:
        if relation == NE and (term.im or term.definitions):  # SymPy writes Not(Eq) as Ne
            return self.builder.negation(self.compared(term, EQ))
        return term.defined_and(term.vanishes() if relation == EQ else term.has_sign(relation))

    def with_infinity(self, f: Relational) -> Handle:
        """All real numbers compare with an infinity as 0 does."""
        holds = self.formula(f.func(*(side if side in INFINITIES else 0 for side in f.args)))
        if isinstance(f, (sympy.Eq, sympy.Ne)):
            return holds
        return self.builder.all(holds, *(self.real_term(side).defined_and(self.builder.true)
                                         for side in f.args if side not in INFINITIES))

    # ---- Terms ----

    def term(self, e: sympy.Expr) -> Term:
        if e not in self.terms:
            self.terms[e] = self.new_term(e)
        return self.terms[e]

    def real_term(self, e: sympy.Expr) -> Term:
        """Whoever orders the values of a bound complex symbol has forgotten to make it real."""
        term = self.term(e)
        if term.im and e.free_symbols & self.bound_complex:
            raise unsupported(f"{e} is complex, and so has no order: {NEEDS_REALS}")
        return term.if_real()

    def new_term(self, e: sympy.Expr) -> Term:
        if e.is_Symbol and e in self.names.of:
            return Term.of(*map(self.builder.variable, self.names.of[e]))
        if e.is_Rational or e.is_Float:
            return self.functions.number(rational(e))
        if e is sympy.nan:
            return self.functions.number(0).where(self.builder.false)
        if isinstance(e, (sympy.Add, sympy.Mul)):
            return combined(operator.add if e.is_Add else operator.mul,
                            [self.term(part) for part in e.args])
        if isinstance(e, sympy.Pow) and (e.exp.is_Rational or e.exp.is_Float):
            return self.power(e.base, rational(e.exp))
        if isinstance(e, sympy.Piecewise):
            return self.piecewise(e.args)
        if isinstance(e, (sympy.Poly, sympy.AlgebraicNumber)):
            return self.term(e.as_expr())
        if isinstance(e, REAL_FUNCTIONS):
            self.need_reals(e)
            return self.real_function(e)
        if e.is_number and e.is_finite is not False and self.is_real:
            return self.constant(e)
        raise unsupported(f"{e} cannot be expressed with polynomials")

    def need_reals(self, e: sympy.Expr) -> None:
        if not self.is_real:
            raise unsupported(f"{e} has no meaning over a closed field: {NEEDS_REALS}")

    def power(self, base: sympy.Expr, exponent: sympy.Rational) -> Term:
        if exponent.q == 1:
            return self.term(base) ** int(exponent)
        root = sympy.Pow(base, sympy.Rational(1, exponent.q), evaluate=False)
        if exponent.p != 1:
            return self.term(root) ** int(exponent.p)
        self.need_reals(root)
        radicand = self.term(base)
        if not radicand.im and self.is_nonnegative(base):
            return self.functions.root_of_nonnegative(radicand, exponent.q)
        return self.functions.principal_root(radicand, exponent.q)

    def is_nonnegative(self, e: sympy.Expr) -> bool:
        """Whether that is plain to SymPy, once it is told which symbols are real."""
        reals = {symbol: sympy.Dummy(real=True) for symbol in e.free_symbols
                 if not is_real(symbol) and not self.term(symbol).im}
        is_simple = e.is_polynomial(*e.free_symbols) is True
        return bool((e.xreplace(reals) if is_simple else e).is_extended_nonnegative)

    def piecewise(self, pieces: Sequence[sympy.Tuple]) -> Term:
        chosen: list[tuple[Term, Handle]] = []
        for value, condition in pieces:
            holds = self.formula(condition)
            if lib.qe_formula_kind(holds) == TRUE and not chosen:  # as in real_root() of a real
                return self.term(value)
            chosen.append((self.term(value), holds))
        return self.functions.piecewise(chosen)

    def real_function(self, e: sympy.Expr) -> Term:
        if isinstance(e, sympy.Heaviside):
            return self.term(e.rewrite(sympy.Piecewise, deep=False))
        if isinstance(e, RealRoot):
            return self.functions.real_root([self.real_term(c) for c in e._coefficients()],
                                            int(e.args[2]))
        if isinstance(e, (sympy.Min, sympy.Max)):
            return self.functions.extreme(LE if isinstance(e, sympy.Min) else GE,
                                          [self.real_term(argument) for argument in e.args])
        unary = {sympy.Abs: self.functions.absolute, sympy.sign: self.functions.sign,
                 sympy.re: Term.real_part, sympy.im: Term.imaginary_part,
                 sympy.conjugate: Term.conjugate}
        return unary[e.func](self.term(e.args[0]))

    def constant(self, e: sympy.Expr) -> Term:
        if e is sympy.I:
            return Term.of(self.builder.zero, self.builder.one)
        poly, low, high = isolated(e)
        return self.functions.root_between([self.term(c) for c in poly.all_coeffs()],
                                           self.term(low), self.term(high))

    def polynomial_at(self, coefficients: Sequence[sympy.Rational], name: str) -> Term:
        return value_at([self.term(c) for c in coefficients], Term.of(self.builder.variable(name)))
