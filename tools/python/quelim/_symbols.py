"""What symbols are declared to be, and the names by which the library knows them."""
import itertools
import re
from collections.abc import Iterable

import sympy

from ._builder import EQ, GE, GT, LE, LT, NE
from ._context import Context
from ._errors import InputError, unsupported
from ._library import encoded

# The relation to zero that allows just the signs (negative, zero, positive).
RELATION_OF_SIGNS = {(False, True, False): EQ, (True, False, True): NE, (True, False, False): LT,
                     (True, True, False): LE, (False, False, True): GT, (False, True, True): GE}
# A message names one of these, rather than what follows from it.
USUAL_FACTS = ("imaginary", "integer", "irrational", "rational")


def is_real(symbol: sympy.Symbol) -> bool:
    return bool(symbol.is_extended_real)


def declared_sign(symbol: sympy.Symbol) -> int | None:
    """The relation to zero that a symbol is declared to have, if any."""
    negative, zero, positive = (fact is not False for fact in (
        symbol.is_extended_negative, symbol.is_zero, symbol.is_extended_positive))
    return RELATION_OF_SIGNS.get((negative, zero, positive))


def check_declaration(symbol: sympy.Symbol) -> None:
    """Refuses a symbol of which SymPy knows more than that it is real, and its sign."""
    facts = symbol.assumptions0
    signs = ["zero", "extended_negative", "extended_positive"] if is_real(symbol) else ["zero"]
    kept = {name: True for name in ("complex", "finite", "extended_real") if facts.get(name)}
    kept |= {name: False for name in signs if facts.get(name) is False}
    implied = sympy.Dummy(**kept).assumptions0
    others = [name for name in facts if facts[name] != implied.get(name)]
    if others:
        name = min(others, key=lambda name: (not facts[name], name not in USUAL_FACTS, name))
        raise unsupported(f"{symbol} is declared {name}={facts[name]}, but a symbol can only be "
                          "declared real, with or without a sign, or not zero")


def in_order(symbols: Iterable[sympy.Symbol]) -> list[sympy.Symbol]:
    """By name. Of those with one name, a Symbol comes before any Dummy."""
    return sorted(symbols, key=lambda s: (s.name, getattr(s, "dummy_index", -1),
                                          sorted(s.assumptions0.items())))


class Names:
    """A symbol keeps its own name, unless the library forbids it or another symbol has it.

    If `split` is set, a symbol that is not declared real has two names: those of its real and its
    imaginary part.
    """

    def __init__(self, context: Context, symbols: list[sympy.Symbol], text: str,
                 split: bool) -> None:
        self.context = context
        self.of: dict[sympy.Symbol, list[str]] = {}
        self.values: dict[str, sympy.Expr] = {}
        self.taken = {symbol.name for symbol in symbols} | set(context.generators)
        self.taken.update(re.findall(r"[A-Za-z]\w*", text, re.ASCII))
        self.given = frozenset(self.taken)
        for symbol in symbols:
            if split and not is_real(symbol):
                parts = {self.new(symbol.name + "_re"): sympy.re(symbol),
                         self.new(symbol.name + "_im"): sympy.im(symbol)}
            else:
                parts = {symbol.name if self.can_keep(symbol) else self.new(symbol.name): symbol}
            self.of[symbol] = list(parts)
            self.values |= parts

    def can_keep(self, symbol: sympy.Symbol) -> bool:
        if symbol.name in self.values:
            return False
        if symbol.name in self.context.generators:
            return not symbol.is_Dummy
        return self.is_allowed(symbol.name)

    def is_allowed(self, name: str) -> bool:
        try:
            self.context.make("poly", "poly_variable", self.context.handle, encoded(name))
        except InputError:
            return False
        return True

    def new(self, like: str = "r") -> str:
        """A name that is not in use, even in the problem's text."""
        stem = re.sub(r"^[^A-Za-z]*|\W", "", like, flags=re.ASCII) or "v"
        candidates = itertools.chain([stem], (f"{stem}_{n}" for n in itertools.count(1)))
        name = next(name for name in candidates if name not in self.taken and self.is_allowed(name))
        self.taken.add(name)
        return name

    def all_of(self, symbols: Iterable[sympy.Symbol]) -> list[str]:
        return [name for symbol in symbols for name in self.of[symbol]]

    def value(self, name: str) -> sympy.Expr:
        """What a name stands for. One that only text has used is a plain symbol."""
        return self.values[name] if name in self.values else sympy.Symbol(name)
