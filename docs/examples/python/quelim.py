"""Quantifier elimination on SymPy expressions, through quelim's structural API.

>>> from sympy import Eq, Rational, Symbol, symbols
>>> a, b, x = symbols("a b x")
>>> eliminate(Exists([x], Eq(a * x, 1)))
Ne(a, 0)
>>> eliminate(ForAll([x], x**2 + a * x + Rational(10**30, 7) > 0), "RR")
7*a**2 - 4000000000000000000000000000000 < 0
>>> eliminate(Exists([x], (x > 0) & Eq(x, -Symbol("any name"))) | (b > 1), "RR")
(any name < 0) | (b - 1 > 0)

The library is the one that QUELIM_LIBRARY names, or else libquelim.so.0 on the loader's path.
"""
import ctypes
import os
from concurrent.futures import ThreadPoolExecutor
from ctypes import byref, c_char_p, c_int, c_size_t, c_uint64, c_void_p
from typing import Any

import sympy
from sympy.logic.boolalg import Boolean

LIBRARY = ctypes.CDLL(os.environ.get("QUELIM_LIBRARY", "libquelim.so.0"))
LIBRARY.qe_last_error.restype = LIBRARY.qe_poly_variable_name.restype = c_char_p
LIBRARY.qe_formula_operand_count.restype = LIBRARY.qe_poly_term_count.restype = c_size_t
LIBRARY.qe_poly_variable_count.restype = c_size_t
LIBRARY.qe_poly_term_exponent.restype = c_uint64

RELATIONS = [sympy.Eq, sympy.Ne, sympy.Lt, sympy.Le, sympy.Gt, sympy.Ge]  # as in qe_relation
FALSE, TRUE, ATOM, NOT, AND, OR = range(6)  # as in qe_kind


class QuelimError(Exception):
    """Its arguments are the library's message and its qe_status."""


class Quantifier(Boolean):
    def __new__(cls, variables: Any, body: Any) -> Any:
        return super().__new__(cls, sympy.Tuple(*variables), sympy.sympify(body))


class Exists(Quantifier):
    pass


class ForAll(Quantifier):
    pass


def check(status: int) -> None:
    if status != 0:
        raise QuelimError(LIBRARY.qe_last_error().decode(errors="replace"), status)


class Handle(c_void_p):
    """The result of a call. The collector may free these in any order."""

    def __init__(self, kind: str, call: str, *arguments: Any) -> None:
        super().__init__()
        self.free = getattr(LIBRARY, f"qe_{kind}_free")
        check(getattr(LIBRARY, call)(byref(self), *arguments))

    def __del__(self) -> None:
        self.free(self)


def array(item: Any, values: list[Any]) -> tuple[Any, c_size_t]:
    return (item * len(values))(*values), c_size_t(len(values))


class Translator:
    """SymPy allows any name, so the library knows each symbol by its number."""

    def __init__(self, context: Handle, formula: Any) -> None:
        self.context = context
        self.symbols = sorted(formula.atoms(sympy.Symbol), key=str) or [sympy.Dummy()]

    def names(self, symbols: Any) -> tuple[Any, c_size_t]:
        return array(c_char_p, [b"v%d" % self.symbols.index(symbol) for symbol in symbols])

    def integer(self, n: int) -> Handle:
        digits = abs(n).to_bytes(n.bit_length() // 8 + 1, "little")
        return Handle("element", "qe_element_from_bytes", self.context, c_int(n < 0), digits,
                      c_size_t(len(digits)))

    def poly(self, expression: Any) -> Handle:
        terms = sympy.Poly(expression, *self.symbols, domain="QQ").terms()
        numbers = [Handle("element", "qe_element_div", self.integer(c.p), self.integer(c.q))
                   for _, c in terms]
        exponents, _ = array(c_uint64, [e for powers, _ in terms for e in powers])
        coefficients, count = array(c_void_p, [number.value for number in numbers])
        return Handle("poly", "qe_poly_from_terms", self.context, *self.names(self.symbols),
                      coefficients, exponents, count)

    def formula(self, f: Any) -> Handle:
        if f.func in RELATIONS:
            return Handle("formula", "qe_formula_atom", self.poly(f.lhs - f.rhs),
                          RELATIONS.index(f.func))
        if f in (sympy.true, sympy.false):
            return Handle("formula", "qe_formula_constant", self.context, c_int(bool(f)))
        call = "qe_formula_" + f.func.__name__.lower()
        if isinstance(f, Quantifier):
            return Handle("formula", call, *self.names(f.args[0]), self.formula(f.args[1]))
        if f.func not in (sympy.And, sympy.Or, sympy.Not, sympy.Implies):
            return self.formula(self.expanded(f))
        operands = [self.formula(operand) for operand in f.args]
        if f.func in (sympy.Not, sympy.Implies):
            return Handle("formula", call, *operands)
        return Handle("formula", call, self.context, *array(c_void_p, [o.value for o in operands]))

    @staticmethod
    def expanded(f: Any) -> Any:
        if f.func not in (sympy.Equivalent, sympy.Xor, sympy.ITE):
            raise TypeError(f"{f} is not a formula about polynomials")
        return f.to_nnf(simplify=False)

    @staticmethod
    def part(element: Handle, call: str) -> int:
        negative, digits, length = c_int(), c_void_p(), c_size_t()
        check(LIBRARY.qe_element_to_bytes(byref(negative), byref(digits), byref(length),
                                          Handle("element", call, element)))
        value = int.from_bytes(ctypes.string_at(digits, length.value), "little")
        LIBRARY.qe_bytes_free(digits)
        return -value if negative.value else value

    def term(self, poly: Handle, index: c_size_t) -> Any:
        number = Handle("element", "qe_poly_term_coefficient", poly, index)
        term = sympy.Rational(self.part(number, "qe_element_numerator"),
                              self.part(number, "qe_element_denominator"))
        for i in map(c_size_t, range(LIBRARY.qe_poly_variable_count(poly))):
            symbol = self.symbols[int(LIBRARY.qe_poly_variable_name(poly, i)[1:])]
            term *= symbol ** LIBRARY.qe_poly_term_exponent(poly, index, i)
        return term

    def answer(self, formula: Handle) -> Any:
        kind = LIBRARY.qe_formula_kind(formula)
        if kind != ATOM:
            return (sympy.And if kind in (TRUE, AND) else sympy.Or)(
                *(self.answer(Handle("formula", "qe_formula_operand", formula, c_size_t(i)))
                  for i in range(LIBRARY.qe_formula_operand_count(formula))))
        poly, relation = Handle("poly", "qe_formula_poly", formula), c_int()
        check(LIBRARY.qe_formula_relation(byref(relation), formula))
        terms = (self.term(poly, c_size_t(i)) for i in range(LIBRARY.qe_poly_term_count(poly)))
        return RELATIONS[relation.value](sympy.Add(*terms), 0)


def eliminate(formula: Any, field: str = "QQ", timeout: float = 0) -> Any:
    """An equivalent formula without quantifiers, over QQ's closure, RR or GF(p)'s closure."""
    context = Handle("context", "qe_context_new", field.encode())
    check(LIBRARY.qe_context_set_timeout(context, ctypes.c_double(timeout)))
    formula = sympy.sympify(formula)
    translator = Translator(context, formula)
    problem = translator.formula(formula)
    # Python sees Ctrl-C only between its own steps, so another thread makes the long call.
    with ThreadPoolExecutor(1) as worker:
        try:
            answer = worker.submit(Handle, "formula", "qe_eliminate", problem).result()
        except KeyboardInterrupt:
            LIBRARY.qe_context_cancel(context)
            raise
    return translator.answer(answer)
