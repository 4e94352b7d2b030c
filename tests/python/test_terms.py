"""Terms and declared symbols mean what they mean in SymPy."""
import itertools
import os
import random
import unittest
from functools import partial

from quelim import Exists, ForAll, RealRoot, UnsupportedError, eliminate, sample, solve
from sympy import (ITE, Abs, Contains, CRootOf, Dummy, Eq, Equivalent, FiniteSet, Float,
                   Function, Ge, GoldenRatio, Heaviside, I, Implies, Interval, Lt, Max, Min, Ne,
                   Not, Or, Piecewise, Rational, S, Symbol, Xor, cbrt, conjugate, cos, false, im,
                   nan, oo, pi, re, real_root, root, sign, sin, sqrt, symbols, true, zoo)

a, b, x, y = symbols("a b x y")
u, v = symbols("u v", real=True)

ROUNDS = int(60 * float(os.environ.get("QE_TEST_SCALE", 1)))
POINTS = [S(-8), S(-1), Rational(-1, 4), S(0), S(1), S(2), S(4)]
UNARY = [sign, sqrt, cbrt, lambda e: 1 / e, lambda e: real_root(e, 3), lambda e: e**2,
         lambda e: e**Rational(-3, 2), lambda e: root(e, 4), lambda e: I * e,
         *(partial(f, evaluate=False) for f in (Abs, re, im, conjugate))]
BINARY = [Min, Max, lambda e, f: e + f, lambda e, f: e - f, lambda e, f: e * f, lambda e, f: e / f,
          lambda e, f: Piecewise((e, x > 0), (f, True)), lambda e, f: Piecewise((e + f, x < 1))]


def random_term(rng, depth):
    if depth == 0:
        return rng.choice([x, x, x - 1, 2 - x, x + 1, S(2), Rational(-1, 2), sqrt(2)])
    if rng.random() < 0.6:
        return rng.choice(UNARY)(random_term(rng, depth - 1))
    return rng.choice(BINARY)(random_term(rng, depth - 1), random_term(rng, rng.randrange(depth)))


def random_terms(rng):
    while True:
        try:
            term = random_term(rng, 2)
        except (TypeError, ValueError):  # SymPy refuses to order what is not real
            continue
        if term.has(x) and not term.has(nan, zoo, sin, cos):  # it writes im(sqrt(x)) with a sine
            yield term


def value_at(term, point):
    """SymPy's own value, or None. It would let 1/(1/0) be 0, so each part is checked first."""
    if term.is_Piecewise:
        chosen = (value for value, condition in term.args if condition.subs(x, point))
        return value_at(next(chosen, nan), point)
    parts = [value_at(part, point) for part in term.args]
    if None in parts or isinstance(term, (Min, Max)) and not all(map(is_real, parts)):
        return None
    value = term.func(*parts) if parts else term.subs(x, point)
    return None if value.has(nan, zoo) else value


def is_real(number):
    return abs(complex(number).imag) < 1e-9


def expected(value, relation, bound):
    if value is None or not is_real(value):
        return relation is Ne
    return bool(relation(round(complex(value).real, 9) - float(bound) or 0, 0))


class Terms(unittest.TestCase):
    def assert_means(self, formula, meaning, field="RR"):
        self.assertIs(eliminate(Equivalent(eliminate(formula, field), meaning), field), true)

    def test_random_terms_agree_with_sympy_at_points(self):
        rng = random.Random(int(os.environ.get("QE_TEST_SEED", 0)))
        for term in itertools.islice(random_terms(rng), ROUNDS):
            relation, bound = rng.choice([Eq, Ne, Lt, Ge]), rng.choice([0, 1, -1, 2])
            atom, is_negated = relation(term, bound, evaluate=False), rng.random() < 0.5
            answer = eliminate(Not(atom, evaluate=False) if is_negated else atom, "RR", timeout=60)
            for point in POINTS:
                self.assertEqual(bool(answer.subs(x, point)) != is_negated,
                                 expected(value_at(term, point), relation, bound), (atom, point))

    def test_principal_roots_of_complex_numbers(self):
        for z, index in itertools.product([S(-2), 1 + I, -1 - I, -1 + I / 8], [2, 3]):
            point, = sample(Eq(u + I * v, root(x * z, index)) & Eq(x, 1), "RR")
            self.assertAlmostEqual(complex(point[u] + I * point[v]), complex(z)**(1 / index))

    def test_roots_under_quantifiers(self):
        self.assert_means(Exists([x], Eq(sqrt(x), a)), a >= 0)
        self.assert_means(ForAll([x], Ne(sqrt(x), a)), a < 0)
        self.assert_means(ForAll([x], sqrt(x) >= 0), false)
        self.assert_means(Exists([x], Eq(real_root(x, 5), a)), true)
        self.assert_means(Eq(sqrt(x) * sqrt(y), -1), Eq(x * y, 1) & (x < 0))

    def test_connectives_negate_an_atom_that_is_not_defined(self):
        self.assert_means(Implies(1 / x > 0, x > 1), (x <= 0) | (x > 1))
        self.assert_means(Xor(1 / x > 0, x > -1, x > 2), (x > -1) & (x <= 0) | (x > 2))
        self.assert_means(ITE(1 / x > 0, x > 1, x > -1), (x > 1) | (x > -1) & (x <= 0))
        self.assert_means(Equivalent(1 / x > 0, x > 1, x > 2), (x <= 0) | (x > 2))

    def test_only_the_chosen_piece_must_be_defined(self):
        self.assert_means(Eq(Piecewise((1 / x, Ne(x, 0)), (a, True)), 0), Eq(x, 0) & Eq(a, 0), "QQ")

    def test_steps_intervals_and_infinities(self):
        self.assert_means(Eq(Heaviside(x), S.Half), Eq(x, 0))
        self.assert_means(Contains(x, Interval.open(0, oo) | FiniteSet(-2)), (x > 0) | Eq(x, -2))
        self.assert_means(sqrt(x) < oo, x >= 0)

    def test_floats(self):
        for number, value in [(0.1, "1/10"), (1 / 3, "1/3"), (-1e-20, "-1/10**20"),
                              (0.123456789, "123456789/10**9"), (Float("0.7", 40), "7/10")]:
            self.assertEqual(sample(Eq(x, number)), [{x: S(value)}])
        self.assert_means(Eq(x**0.5, 2.5), Eq(4 * x, 25))

    def test_algebraic_constants(self):
        self.assert_means(x > GoldenRatio, (x > 0) & (x**2 > x + 1))
        self.assert_means(Eq(x, CRootOf(x**3 - 3 * x + 1, 1)), Eq(x**3 + 1, 3 * x) & (Abs(x) < 1))
        answer = eliminate(Exists([x], Eq(x, I + sqrt(2)) & Eq(x**2, a)))
        self.assertIs(answer.subs(a, 1 + 2 * sqrt(2) * I).expand(), true)
        self.assertIs(answer.subs(a, 1 - 2 * sqrt(2) * I).expand(), false)
        self.assertEqual(sample(Eq(I * x, 1), "QQ[i]/(i^2 + 1)"), [{x: -I}])

    def test_generators(self):
        t, w = symbols("t w")
        self.assertIs(eliminate(Eq(w**3, 1) & Ne(t, 0), "GF(4, w)(t)"), true)
        self.assertEqual(sample(Eq((t + 1) * x, w), "GF(4, w)(t)"), [{x: w / (t + 1)}])

    def test_what_is_refused(self):
        for formula, field in [(sin(x) > 0, "RR"), (x > pi, "RR"), (Eq(x, pi), "QQ"),
                               (Eq(2**x, 1), "RR"), (Eq(Function("f")(x), 0), "QQ"),
                               (Eq(Abs(x), 1), "QQ"), (Eq(sqrt(x), a), "QQ"), (Eq(x, I), "GF(5)"),
                               (x & y, "QQ"), (x + 1, "QQ"), (None, "QQ"), (Eq(u, 1), "GF(5)"),
                               (Contains(x, S.Integers), "RR"), (["x = 1", Eq(x, 1)], "QQ")]:
            with self.subTest(formula), self.assertRaises(UnsupportedError):
                eliminate(formula, field)


class Symbols(unittest.TestCase):
    def test_declared_signs_bound_and_free(self):
        for fact in ["real", "positive", "negative", "nonnegative", "nonpositive", "nonzero"]:
            s = Symbol("s", **{fact: True})
            for field, n in itertools.product([None, "RR"], [S(-1), S(0), S(1)]):
                allowed = getattr(n, "is_" + fact)
                self.assertEqual(eliminate(Exists([s], Eq(s, v)), field).subs(v, n), allowed)
                self.assertEqual(eliminate(~ForAll([s], Ne(s, v)), field).subs(v, n), allowed)
                self.assertEqual(len(sample(Eq(s, v) & Eq(v, n), field)), int(allowed))

    def test_real_and_complex_symbols_together(self):
        self.assertEqual(eliminate(Exists([x], Eq(x**2, u) & (u < 0))), u < 0)
        self.assertEqual(eliminate(Exists([x], Eq(u * x, a))), Eq(a, 0) | Ne(u, 0))
        self.assertEqual([p[x] for p in sample(Eq(x**2, u) & Eq(u, -4))], [-2 * I, 2 * I])
        answer = eliminate(Exists([u], Eq(a * u, I)))
        self.assertEqual([answer.subs(a, n) for n in (1, 0, 2 * I)], [false, false, true])

    def test_a_bound_complex_symbol_has_no_order(self):
        self.assertRaises(UnsupportedError, eliminate, ForAll([x], x**2 + u > 0))
        self.assertEqual(eliminate(ForAll([x], Abs(x) + u > 0)), u > 0)

    def test_a_complex_symbol_that_is_not_zero(self):
        z = Symbol("z", zero=False)
        self.assertEqual(eliminate(Exists([z], Eq(a * z, 0))), Eq(a, 0))

    def test_other_declarations_are_refused(self):
        for facts in [{"integer": True}, {"rational": True}, {"imaginary": True}, {"real": False},
                      {"positive": False}, {"commutative": False}, {"odd": True}]:
            s = Symbol("s", **facts)
            with self.subTest(facts), self.assertRaisesRegex(UnsupportedError, "s is declared"):
                eliminate(Exists([s], Eq(s, a)), "RR")

    def test_any_names(self):
        names = ["any name", "and", "r", "r_1", "", "1", "x\0", "α", r"\beta_{1}", "x[1]"]
        for s in [*map(Symbol, names), Dummy("x"), Symbol("x", real=True)]:
            self.assertEqual(eliminate(Exists([x], Abs(x) < s), "RR"), s > 0)

    def test_equal_names_stay_apart(self):
        twins = [x, Dummy("x"), Dummy("x"), Symbol("x", real=True)]
        point, = sample([s - n for n, s in enumerate(twins)], "RR")
        self.assertEqual(point, dict(zip(twins, range(4))))

    def test_substitution_respects_binding(self):
        formula = Exists([x], Eq(a * x, 1)) & Ne(x, 1)
        self.assertEqual(formula.free_symbols, {a, x})
        self.assertEqual(eliminate(formula.subs(x, 2)), Ne(a, 0))
        self.assertEqual(eliminate(formula.subs(a, x)), Ne(x, 0) & Ne(x - 1, 0))
        self.assertEqual(eliminate(formula.subs({a: x, x: a}, simultaneous=True)),
                         Ne(x, 0) & Ne(a - 1, 0))


class Roots(unittest.TestCase):
    def test_values(self):
        middle = RealRoot(x**3 - a * x + b, x, 2)
        self.assertEqual(middle.free_symbols, {a, b})
        self.assertEqual(middle.subs({a: 7, b: 6, x: 5}), 1)
        self.assertEqual(middle.subs({a: 3, b: 2}), 1)  # a double root counts once
        self.assertIs(middle.subs({a: 0, b: 1}), nan)
        self.assertEqual(middle.subs({a: 8, b: 6 * sqrt(2)}), sqrt(2))
        self.assertAlmostEqual(float(middle.subs({a: pi + 1, b: pi})), 1)

    def test_cases_hold_just_on_the_set(self):
        for formula in [x**3 + a * x + 1 < 0, Eq(x**3, a), Eq(a * x**2, 1) | (x**5 > x + 1)]:
            cases = solve(formula, x, "RR")
            for point in itertools.product([-8, -2, 0, 1], [-2, -1, 0, 1, 2]):
                at = dict(zip([a, x], point))
                self.assertEqual(sum(bool(case.subs(at)) for case in cases), bool(formula.subs(at)))
            self.assertIs(eliminate(Equivalent(Or(*cases), formula), "RR"), true)

    def test_a_root_keeps_clear_of_the_problem_s_symbols(self):
        t = Symbol("t")
        case, = solve(x**3 + x > t, x, "RR", assume=t > 0)
        self.assertEqual(case.xreplace({t: S(10)}), x > 2)
