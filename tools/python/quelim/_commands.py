"""A function for each command of the program but `plot`."""
from ctypes import byref, c_int
from typing import Literal, overload

import sympy
from sympy.logic.boolalg import Boolean

from ._binders import Exists
from ._builder import TRUE
from ._cases import Case, each_case, each_point, identity
from ._context import Context, Option
from ._errors import unsupported
from ._inputs import (Formula, Input, Number, Unknowns, as_formula, as_term, as_unknowns,
                      without_leading)
from ._library import Handle, constant_named, lib
from ._problem import Problem
from ._results import Answer, Count, Identity, Optimum, Point, Results, Verdict
from ._symbols import is_real


@overload
def eliminate(formula: Formula, field: str | None = None, timeout: float = 0, *,
              assume: Formula = True, canonical: bool = False, details: Literal[False] = False,
              **options: Option) -> Boolean: ...


@overload
def eliminate(formula: Formula, field: str | None = None, timeout: float = 0, *,
              assume: Formula = True, canonical: bool = False, details: Literal[True],
              **options: Option) -> Answer: ...


def eliminate(formula: Formula, field: str | None = None, timeout: float = 0, *,
              assume: Formula = True, canonical: bool = False, details: bool = False,
              **options: Option) -> Boolean | Answer:
    """An equivalent formula without quantifiers.

    It need be right only where `assume` holds. With `canonical`, which needs a closed field,
    equivalent problems have the same answer. With `details` the result is an Answer, which also
    says whether the formula is proved.

    >>> eliminate(Exists([x], Eq(a*x, 1)))
    Ne(a, 0)
    >>> eliminate(ForAll([x], x**2 + b*x + c > 0), "RR")
    b**2 - 4*c < 0
    """
    context, formula, assume = Context(timeout, options), as_formula(formula), as_formula(assume)
    problem = Problem(context, field, [formula, assume], has_parameters=True)
    posed, assumption = problem.formula(formula), problem.assumption(assume)
    if canonical:
        answer = context.compute("formula", "canonical", problem.builder.all(posed, assumption))
    elif lib.qe_formula_kind(assumption) == TRUE:
        answer = context.compute("formula", "eliminate", posed)
    else:
        answer = context.compute("formula", "eliminate_assuming", posed, assumption)
    result = problem.reader.formula(answer)
    return Answer(result, bool(lib.qe_formula_certainty(answer))) if details else result


def verify(formula: Formula, answer: Formula, field: str | None = None, *, timeout: float = 0,
           **options: Option) -> Verdict:
    """Whether an answer is equivalent to a formula, by another method than eliminate() uses.

    >>> verify(Exists([x], Eq(a*x, 1)), True).counterexample
    {a: 0}
    """
    context, inputs = Context(timeout, options), [as_formula(formula), as_formula(answer)]
    problem = Problem(context, field, inputs)
    holds, proved, points = c_int(), c_int(), Handle("points")
    context.run("verify", byref(holds), byref(proved), points,
                *(problem.restricted(problem.formula(each), problem.free) for each in inputs))
    counterexample = None if holds else next(iter(each_point(problem.reader, points)), None)
    return Verdict(bool(holds), bool(proved), counterexample)


def print(formula: Formula, field: str | None = None, *, to: str = "text", timeout: float = 0,
          **options: Option) -> str:
    """A formula as text, as the library reads it.

    `to` is "text", "json", "smtlib", "latex", "mathematica", "redlog", "singular" or "sympy".

    >>> quelim.print(Exists([x], Eq(a*x, 1)))
    'exists x: a*x - 1 = 0'
    """
    context, formula = Context(timeout, options), as_formula(formula)
    problem = Problem(context, field, [formula])
    posed = problem.builder.all(problem.formula(formula), problem.assumption(sympy.true))
    return context.compute("string", "formula_print", posed, constant_named("syntax", to)).text()


# ---- Questions about the solutions ----


def solve(formula: Formula, unknowns: Unknowns = None, field: str | None = None, *,
          assume: Formula = True, timeout: float = 0, **options: Option) -> Results[Boolean]:
    """Disjoint cases whose union is the set of solutions.

    Each is a conjunction of a condition on the parameters, and comparisons with an unknown on the
    left. The right side has only parameters and earlier unknowns.

    >>> solve(x**2 < a, x, "RR")
    [(a > 0) & (x < sqrt(a)) & (x > -sqrt(a))]
    """
    problem, cases = ask("solve", Context(timeout, options), field, formula, unknowns, assume)
    return each_case(problem.reader, cases, Case.solutions)


def count(formula: Formula, unknowns: Unknowns = None, field: str | None = None, *,
          assume: Formula = True, timeout: float = 0, **options: Option) -> Results[Count]:
    """The number of distinct solutions, rising, by conditions that partition the parameters.

    >>> dict(count(Eq(x**2, a), x, "RR"))
    {0: a < 0, 1: Eq(a, 0), 2: a > 0}
    """
    problem, cases = ask("count_solutions", Context(timeout, options), field, formula, unknowns,
                         assume)
    return each_case(problem.reader, cases, Case.count)


def minimize(objective: str | Number, constraints: Formula = True, unknowns: Unknowns = None,
             field: str | None = None, *, assume: Formula = True, timeout: float = 0,
             **options: Option) -> Results[Optimum]:
    """The infimum of an objective over the reals, by conditions that partition the parameters.

    >>> minimize(x**2 + a*x, unknowns=x)
    [Optimum(value=-a**2/4, condition=True, attained=True, point={x: -a/2})]
    """
    problem, cases = ask("minimize", Context(timeout, options), field, constraints, unknowns,
                         assume, as_term(objective))
    return each_case(problem.reader, cases, lambda case: case.optimum(-sympy.oo))


def maximize(objective: str | Number, constraints: Formula = True, unknowns: Unknowns = None,
             field: str | None = None, *, assume: Formula = True, timeout: float = 0,
             **options: Option) -> Results[Optimum]:
    """The supremum of an objective over the reals, by conditions that partition the parameters.

    >>> maximize(x + y, x**2 + y**2 <= 1)[0].value
    sqrt(2)
    """
    problem, cases = ask("maximize", Context(timeout, options), field, constraints, unknowns,
                         assume, as_term(objective))
    return each_case(problem.reader, cases, lambda case: case.optimum(sympy.oo))


def ask(call: str, context: Context, field: str | None, formula: Formula, unknowns: Unknowns,
        assume: Formula, *objectives: Input) -> tuple[Problem, Handle]:
    formula, assume, named = as_formula(formula), as_formula(assume), as_unknowns(unknowns)
    problem = Problem(context, field, [formula, assume, *objectives], unknowns=named,
                      has_parameters=bool(named), usual_field="RR" if objectives else "QQ")
    posed, *names = problem.posed(formula, *objectives)
    return problem, context.compute("cases", call, posed, *map(problem.objective, objectives),
                                    *names, problem.assumption(assume))


# ---- Points, cells and components ----


def sample(formula: Formula, field: str | None = None, *, timeout: float = 0,
           **options: Option) -> Results[Point]:
    """Solutions: one over a closed field, and under RR one or more on every connected component.

    The variables of a leading Exists are coordinates too.

    >>> sample(Eq(x**2, 2), "RR")
    [{x: -sqrt(2)}, {x: sqrt(2)}]
    """
    context, formula = Context(timeout, options), as_formula(formula)
    problem = Problem(context, field, [formula])
    return each_point(problem.reader,
                      context.compute("points", "sample", problem.point_set(formula)))


def model(formula: Formula, field: str | None = None, *, timeout: float = 0,
          **options: Option) -> Results[Point]:
    """A list of one solution, or of none. For a leading ForAll it is a counterexample.

    >>> model(ForAll([x], x**2 > 0), "RR")
    [{x: 0}]
    """
    context, formula = Context(timeout, options), as_formula(formula)
    problem = Problem(context, field, [formula])
    return each_point(problem.reader,
                      context.compute("points", "model", problem.point_set(formula, refutes=True)))


def cells(formula: Formula, field: str | None = None, *, timeout: float = 0,
          **options: Option) -> Results[Boolean]:
    """The non-empty sets where each polynomial is zero or is not; under RR, where it has one sign.

    >>> cells(x > 1, "RR")
    [x - 1 < 0, Eq(x - 1, 0), x - 1 > 0]
    """
    context, formula = Context(timeout, options), as_formula(formula)
    problem = Problem(context, field, [formula])
    posed = problem.builder.all(problem.formula(formula), problem.assumption(sympy.true))
    found = context.compute("formula_list", "cells", posed)
    # SymPy rules out a cell that gives a symbol another sign than its declared one.
    return Results((cell for cell in problem.reader.formulas(found)
                    if not any(atom.doit() is sympy.false for atom in sympy.And.make_args(cell))),
                   bool(lib.qe_formula_list_certainty(found)))


def components(formula: Formula, field: str | None = None, *, absolute: bool = False,
               timeout: float = 0, **options: Option) -> Results[Boolean]:
    """The components of the closure of the solutions, irreducible over the field, largest first.

    With `absolute`, each is a class of conjugate components over the algebraic closure: one for
    each root r of its equation in r alone.

    >>> components(Eq(x**2 + y**2, 0), absolute=True)
    [Exists([r], Eq(r**2 + 1, 0) & Eq(r*y + x, 0))]
    """
    context, formula = Context(timeout, options), as_formula(formula)
    problem = closed_problem("components", context, field, formula)
    found = context.compute("components", "components_new", problem.point_set(formula))
    listed = context.compute("formula_list",
                             "components_absolute" if absolute else "components_formulas", found)
    return Results(problem.reader.formulas(listed), bool(lib.qe_formula_list_certainty(listed)))


def closed_problem(command: str, context: Context, field: str | None, formula: Input) -> Problem:
    problem = Problem(context, field, [formula])
    for symbol in filter(is_real, problem.symbols):
        raise unsupported(f"{command} works over closed fields, but {symbol} is declared real")
    return problem


# ---- Ideals ----


def groebner(equations: Formula, field: str | None = None, *, timeout: float = 0,
             **options: Option) -> Results[sympy.Expr]:
    """The reduced basis of an ideal, in the degree reverse lexicographic order.

    The variables of a leading Exists come first, and then the others by name. A basis does not
    depend on what symbols are declared to be.

    >>> groebner([x**2 + y**2 - 1, x*y - 2])
    [x*y - 2, x**2 + y**2 - 1, 2*x + y**3 - y]
    """
    context, equations = Context(timeout, options), as_formula(equations)
    problem = Problem(context, field, [equations], ignores_declarations=True)
    first, body = without_leading(Exists, equations)
    posed = problem.builder.exists(problem.names.all_of(first), problem.formula(body))
    basis = context.compute("poly_list", "formula_groebner", posed)
    return Results(problem.reader.polys(basis), bool(lib.qe_poly_list_certainty(basis)))


def certificate(sentence: Formula, field: str | None = None, *, timeout: float = 0,
                **options: Option) -> Results[Identity]:
    """Identities that prove a true universal or a false existential sentence, over a closed field.

    >>> identity, = certificate(Exists([x, y], Eq(x*y, 1) & Eq(x, 0)))
    >>> identity.lhs, expand(identity.rhs)
    (1, 1)
    """
    context, sentence = Context(timeout, options), as_formula(sentence)
    problem = closed_problem("certificate", context, field, sentence)
    found = context.compute("certificate", "certificate_new", problem.formula(sentence))
    return Results((identity(problem.reader, found, i)
                    for i in range(lib.qe_certificate_count(found))), proved=True)
