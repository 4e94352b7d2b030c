"""The command that draws."""
import html
import re
from ctypes import byref, c_int
from typing import TypeAlias

import sympy

from ._context import Context, Option
from ._errors import bad_input, unsupported
from ._inputs import Formula, Number, as_formula, as_unknowns
from ._library import Handle, handle_array
from ._numbers import rational
from ._problem import Problem
from ._results import Plot

Axis: TypeAlias = str | sympy.Symbol | tuple[str | sympy.Symbol, Number, Number]


def plot(formula: Formula, *axes: Axis, field: str | None = None, assume: Formula = True,
         timeout: float = 0, **options: Option) -> Plot:
    """A picture of a real set in one or two variables.

    An axis is a symbol, or (symbol, low, high). The first is horizontal.

    >>> plot(x**2 + y**2 < 1, (x, -2, 2), y).svg[:4]
    '<svg'
    """
    context, formula, assume = Context(timeout, options), as_formula(formula), as_formula(assume)
    ranges = [tuple(axis) if isinstance(axis, (tuple, list)) else (axis, None, None)
              for axis in axes]
    if any(len(axis) != 3 for axis in ranges):
        raise bad_input("an axis is a symbol, or (symbol, low, high)")
    problem = Problem(context, field, [formula, assume], usual_field="RR",
                      unknowns=as_unknowns([axis[0] for axis in ranges]))
    posed, names, length = problem.posed(formula)
    if length > len(ranges) > 0:
        raise unsupported("an axis must be real")
    ends = [handle_array([end_of_axis(problem, axis[side]) for axis in ranges]) if ranges else None
            for side in (1, 2)]
    svg, proved = Handle("string"), c_int()
    context.run("plot", svg, byref(proved), problem.builder.all(posed, problem.assumption(assume)),
                names, length, *ends)
    return Plot(with_own_labels(problem, svg.text()), bool(proved))


def end_of_axis(problem: Problem, end: Number | None) -> Handle | None:
    if end is None:
        return None
    value = sympy.sympify(end, strict=True)
    if not (value.is_number and value.is_real):
        raise bad_input(f"an axis cannot end at {end}")
    return problem.builder.element(rational(value if value.is_Rational else value.evalf()))


def with_own_labels(problem: Problem, svg: str) -> str:
    def label(name: re.Match[str]) -> str:
        return html.escape(str(problem.names.values.get(name[0], name[0])))
    return re.sub(r"(?<=>)\w+(?=</text>)", label, svg)
