"""The SymPy classes that bind variables: the quantifiers, and a root with parameters."""
# mypy: allow-subclassing-any
from collections.abc import Iterable
from typing import Any

import sympy
from sympy.logic.boolalg import Boolean

from ._errors import QuelimError, bad_input
from ._numbers import rational


def conjunction(parts: Iterable[Any]) -> Boolean:
    """A bare term among them is an equation."""
    return sympy.And(*(sympy.Eq(part.as_expr(), 0) if isinstance(part, (sympy.Expr, sympy.Poly))
                       else part for part in parts))


class Binder(sympy.Basic):
    """Keeps substitution away from the variables that are bound in its body."""

    bound_symbols: Any
    body: Any

    def _rebuilt(self, variables: list[sympy.Symbol], body: sympy.Basic) -> sympy.Basic:
        raise NotImplementedError

    @property
    def free_symbols(self) -> Any:
        return self.body.free_symbols - set(self.bound_symbols)

    def _avoiding(self, values: list[sympy.Basic]) -> Any:
        """The same, with new bound variables in place of those that are free in the values."""
        renamed = {x: sympy.Dummy(x.name, **x.assumptions0) for x in self.bound_symbols
                   if any(x in value.free_symbols for value in values)}
        if not renamed:
            return self
        return self._rebuilt([renamed.get(x, x) for x in self.bound_symbols],
                             self.body.subs(renamed))

    def _eval_subs(self, old: sympy.Basic, new: sympy.Basic) -> sympy.Basic:
        if old.free_symbols & set(self.bound_symbols) or old.is_Symbol and not self.has(old):
            return self
        safe = self._avoiding([new])
        return self._rebuilt(safe.bound_symbols, safe.body._subs(old, new))

    def _xreplace(self, rule: Any) -> Any:
        """A simultaneous subs() ends with this."""
        values = [sympy.sympify(rule[x]) for x in self.free_symbols if x in rule]
        return sympy.Basic._xreplace(self._avoiding(values), rule)


class Quantifier(Binder, Boolean):
    _sign: str

    def __new__(cls, variables: sympy.Symbol | Iterable[sympy.Symbol], body: Any) -> Any:
        bound = sympy.Tuple(*(variables if isinstance(variables, Iterable) else [variables]))
        if not all(variable.is_Symbol for variable in bound):
            raise bad_input(f"a quantifier binds symbols, but got {variables}")
        body = conjunction(body) if isinstance(body, (list, tuple)) else sympy.sympify(body)
        return super().__new__(cls, bound, body)

    @property
    def bound_symbols(self) -> list[sympy.Symbol]:
        """The variables that it binds."""
        return list(self.args[0])

    @property
    def body(self) -> Boolean:
        """The formula in which they are bound."""
        return self.args[1]

    def _rebuilt(self, variables: list[sympy.Symbol], body: sympy.Basic) -> sympy.Basic:
        return self.func(variables, body)

    def _sympystr(self, printer: Any) -> str:
        variables, body = printer._print(self.bound_symbols), printer._print(self.body)
        return f"{type(self).__name__}({variables}, {body})"

    def _latex(self, printer: Any) -> str:
        variables = ", ".join(map(printer._print, self.bound_symbols))
        return rf"{self._sign} {variables} \, \left({printer._print(self.body)}\right)"


class Exists(Quantifier):
    """Exists(variables, body): the body holds for some values of the variables.

    >>> Exists([x], Eq(a*x, 1)).subs({a: 2, x: 3})
    Exists([x], Eq(2*x, 1))
    """

    _sign = r"\exists"


class ForAll(Quantifier):
    """ForAll(variables, body): the body holds for all values of the variables.

    >>> ForAll([x], x**2 > a).free_symbols
    {a}
    """

    _sign = r"\forall"


class RealRoot(Binder, sympy.Expr):
    """RealRoot(p, t, k): the k-th least distinct real root of the polynomial p in t, from k = 1.

    Once p has no parameters it becomes a number, or nan if there is no such root.

    >>> RealRoot(x**3 - a*x, x, 3).subs(a, 2)
    sqrt(2)
    """

    is_commutative = True

    def __new__(cls, p: Any, t: sympy.Symbol, k: int) -> Any:
        p, t, rank = map(sympy.sympify, (p, t, k))
        if not (t.is_Symbol and rank.is_Integer and rank > 0):
            raise bad_input("RealRoot takes a polynomial, its variable, and a rank from 1")
        root = super().__new__(cls, p, t, rank)
        return root if root.free_symbols else root._value()

    @property
    def bound_symbols(self) -> list[sympy.Symbol]:
        """The polynomial's variable, in a list."""
        return [self.args[1]]

    @property
    def body(self) -> sympy.Expr:
        """The polynomial."""
        return self.args[0]

    @property
    def is_number(self) -> bool:
        return not self.free_symbols

    def _rebuilt(self, variables: list[sympy.Symbol], body: sympy.Basic) -> sympy.Basic:
        return self.func(body, variables[0], self.args[2])

    def _coefficients(self) -> list[sympy.Expr]:
        t = sympy.Dummy()  # a coefficient may be a root that binds the same variable
        poly = self.body.subs(self.args[1], t).as_poly(t)
        if poly is None:
            raise bad_input(f"{self.body} is not a polynomial in {self.args[1]}")
        return list(poly.all_coeffs())

    def _among_roots_of(self, coefficients: list[sympy.Expr]) -> sympy.Expr:
        poly = sympy.Poly(map(rational, coefficients), sympy.Symbol(self.args[1].name))
        roots = poly.sqf_part().real_roots() if poly.degree() > 0 else []
        return roots[self.args[2] - 1] if self.args[2] <= len(roots) else sympy.nan

    def _value(self) -> sympy.Expr:
        if self.body.has(sympy.nan, sympy.zoo, sympy.oo, -sympy.oo):
            return sympy.nan
        coefficients = self._coefficients()
        if all(c.is_Number for c in coefficients):
            return self._among_roots_of(coefficients)
        from ._commands import solve  # SymPy cannot isolate roots over a number field
        value = sympy.Dummy()
        try:
            cases = solve(sympy.Eq(value, self, evaluate=False), value, "RR", certify=True)
        except QuelimError:  # a coefficient is transcendental, so only evalf() can serve
            return self
        return cases[0].rhs if cases else sympy.nan

    def _eval_evalf(self, bits: int) -> sympy.Expr | None:
        if self.free_symbols:
            return None
        coefficients = [c.evalf(bits) for c in self._coefficients()]  # with digits to spare
        if not all(c.is_Number for c in coefficients):
            return sympy.nan
        return self._among_roots_of(list(map(sympy.Rational, coefficients)))._evalf(bits)

    def _latex(self, printer: Any) -> str:
        p, t, k = map(printer._print, self.args)
        return rf"\operatorname{{root}}_{{{k}}}\left({t} \mapsto {p}\right)"
