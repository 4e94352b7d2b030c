"""The commands, their options and their results."""
import contextlib
import io
import pickle
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

import quelim
from quelim import Exists, ForAll, InputError, Optimum, QuelimError, UnsupportedError, eliminate
from sympy import (Abs, Eq, Equivalent, I, Implies, Matrix, Ne, Rational, Symbol, expand, latex, oo,
                   pi, sqrt, symbols, true)

a, b, c, r, x, y = symbols("a b c r x y")
p = Symbol("p", positive=True)

MODULAR = "exists x, y: x^3 + a*x*y + b = 0 and y^3 + c*x + 1 = 0 and x*y + x + y = a"


class Eliminate(unittest.TestCase):
    def test_calls_of_the_first_release(self):
        self.assertEqual(eliminate(ForAll([x], x**2 + a * x + Rational(10**30, 7) > 0), "RR", 0),
                         7 * a**2 - 4 * 10**30 < 0)
        self.assertIs(eliminate(Equivalent(Eq(x**2, y**2), Eq(x, y)), field="GF(2)"), true)
        with self.assertRaises(QuelimError) as caught:
            eliminate(x < 1)
        message, status = caught.exception.args
        self.assertIn("not a relation", message)
        self.assertEqual(status, 2)

    def test_assumptions(self):
        self.assertIs(eliminate(Exists([x], x**2 < a), "RR", assume=a > 1), true)
        self.assertIs(eliminate("exists x: p*x = 1", assume=Ne(p, 1)), true)

    def test_canonical(self):
        self.assertEqual(eliminate(Eq(a**2 * b, 0), canonical=True),
                         eliminate(Eq(b, 0) | Eq(a, 0), canonical=True))

    def test_certainty(self):
        self.assertFalse(eliminate(MODULAR, details=True).proved)
        self.assertTrue(eliminate(MODULAR, details=True, certify=True).proved)

    def test_options_reach_the_library(self):
        with contextlib.redirect_stderr(io.StringIO()) as trace:
            answer = eliminate(Exists([x], x**2 < a), "RR", method="cad", trace=True, seed=5,
                               threads=1, isolated=True, error_bound=1e-9)
        self.assertEqual(answer, a > 0)
        self.assertIn("cad", trace.getvalue())

    def test_bad_options(self):
        for options in [{"threads": -1}, {"seed": 2**64}, {"timeout": -1}, {"memory": "1"},
                        {"method": "best"}, {"error_bound": 0.0}, {"field": "GF(6)"}]:
            with self.subTest(options), self.assertRaises(InputError):
                eliminate(Eq(x, 1), **options)
        self.assertRaises(UnsupportedError, eliminate, Eq(x, 1), method="cad")
        self.assertRaisesRegex(TypeError, "no option 'sed'", eliminate, Eq(x, 1), sed=1)

    def test_bad_text(self):
        self.assertRaisesRegex(InputError, "column 6", eliminate, "x^2 +* 1 = 0")
        self.assertRaises(InputError, eliminate, "x = 0\0 and false")
        self.assertRaises(InputError, eliminate, "field RR\nx = 0", "QQ")


class Questions(unittest.TestCase):
    def test_unknowns(self):
        for unknowns in [[y, x], "y, x", ("y", x)]:
            self.assertEqual(quelim.solve(Eq(x + y, 1), unknowns), [Eq(x, 1 - y)])
        self.assertEqual(quelim.solve("Solve[x + y == 1, x]"), [Eq(x, 1 - y)])
        self.assertRaises(InputError, quelim.solve, Eq(x, 1), "z")

    def test_an_unknown_that_cancels_takes_any_value(self):
        self.assertEqual(quelim.count(Eq(x, 1), [x, y]), [(oo, true)])
        self.assertEqual(quelim.count(Eq((y + 1)**2 - y**2 - 2 * y, 1)), [(oo, true)])

    def test_declared_unknowns_and_parameters(self):
        self.assertEqual(quelim.solve(Eq(p**2, 2)), [Eq(p, sqrt(2))])
        self.assertEqual(quelim.count(Eq(x**2, p), x), [(2, true)])
        self.assertEqual(quelim.count(Eq(x**2, -p), x, "RR"), [(0, true)])
        self.assertEqual(quelim.minimize(p + 1 / p), [Optimum(2, true, True, {p: 1})])

    def test_kinds_of_optima(self):
        self.assertEqual(quelim.minimize(1 / x, x > 0), [Optimum(0, true, False, None)])
        self.assertEqual(quelim.maximize("x", "x > 0"), [Optimum(oo, true, False, None)])
        self.assertEqual(quelim.maximize(x, x**2 < 0), [Optimum(-oo, true, False, None)])
        best, = quelim.maximize(sqrt(x) + sqrt(y), x + y <= a, [x, y], assume=a > 0)
        self.assertEqual((best.value.subs(a, 2), best.point), (2, {x: a / 2, y: a / 2}))

    def test_plot(self):
        odd = Symbol("a < b")
        picture = quelim.plot(x**2 + odd**2 < 1, (x, -pi, 2.5))
        self.assertTrue(picture.proved)
        with tempfile.TemporaryDirectory() as folder:
            picture.save(Path(folder) / "disc.svg")
            labels = list(ElementTree.parse(Path(folder) / "disc.svg").getroot().itertext())
        self.assertLess(labels.index("x"), labels.index("a < b"))
        self.assertEqual(picture._repr_svg_(), picture.svg)
        self.assertRaises(InputError, quelim.plot, x > 0, (x, 0, oo))


class Sets(unittest.TestCase):
    def test_points_have_just_the_caller_s_variables(self):
        points = quelim.sample(Exists([x], Eq(Abs(x), a) & Eq(a, 2)), "RR")
        self.assertCountEqual(points, [{x: -2, a: 2}, {x: 2, a: 2}])
        self.assertCountEqual(quelim.sample(Eq(Abs(x), 1), "RR"), [{x: -1}, {x: 1}])

    def test_closed_points_solve_their_equations(self):
        for equations in [[x**3 - x - 1, y - x**2], [x**2 - I, x * y - 1], Matrix([x**2 + 1])]:
            point, = quelim.sample(equations)
            for equation in equations:
                self.assertAlmostEqual(complex(equation.subs(point)), 0)

    def test_counterexamples(self):
        point, = quelim.model(ForAll([p], ForAll([y], p * y**2 >= y)), "RR")
        self.assertTrue(point[p] > 0 and point[p] * point[y]**2 < point[y])
        self.assertEqual(quelim.model(ForAll([p], p**3 + p > p**2 / 2)), [])

    def test_cells_keep_to_declared_signs(self):
        self.assertEqual([cell.subs(p, 1) for cell in quelim.cells(p > 1)], [False, True, False])

    def test_components(self):
        self.assertEqual(quelim.components(Eq(x * y, 0) & Ne(y, 0)), [Eq(x, 0)])
        conjugates, = quelim.components(Eq(r**2 + x**2, 0), absolute=True)
        self.assertEqual(conjugates.free_symbols, {r, x})
        self.assertRaises(UnsupportedError, quelim.components, Eq(p**2, x))

    def test_groebner_puts_bound_variables_first(self):
        self.assertEqual(quelim.groebner(["x - y", "x^2 = 1"]), [x - y, y**2 - 1])
        self.assertEqual(quelim.groebner(Exists([y], [p - y, y**2 - 1])), [y - p, p**2 - 1])

    def test_certificate(self):
        identity, = quelim.certificate(ForAll([x, y], Implies(Eq(x**3, 0), Eq(x * y, 0))))
        self.assertEqual(identity.inequations, [(x * y, 3)])
        self.assertEqual(expand(identity.lhs - identity.rhs), 0)

    def test_verify(self):
        self.assertTrue(quelim.verify(Exists([x], x**2 < a), "a > 0", "RR"))
        self.assertTrue(quelim.verify(Exists([x], x**2 < p), True, "RR"))
        verdict = quelim.verify(Exists([x], x**2 < a), a >= 0, "RR")
        self.assertEqual((bool(verdict), verdict.counterexample), (False, {a: 0}))

    def test_print(self):
        self.assertEqual(quelim.print(x < 1, "RR", to="smtlib"), "(< (+ x (- 1)) 0)")


class Results(unittest.TestCase):
    def test_latex(self):
        self.assertEqual(latex(ForAll([x, y], Exists(a, x < a))),
                         r"\forall x, y \, \left(\exists a \, \left(x < a\right)\right)")
        for result, part in [(Exists([x], x > 0), r"\exists x"),
                             (quelim.solve(Eq(x**3 + x, a), x, "RR"), r"\operatorname{root}_{1}"),
                             (quelim.count(Eq(a * x, 0), x), r"\infty \quad \text{if } a = 0"),
                             (quelim.minimize(x**2), r"0 \text{ at } x = 0"),
                             (quelim.sample(False), r"\emptyset"),
                             (quelim.certificate("exists x: x = 0 and x = 1"), "1 = "),
                             (eliminate(Eq(x**2, 0), details=True), "x = 0")]:
            self.assertIn(part, result._repr_latex_())

    def test_pickling(self):
        for value in [ForAll([x], x > a), quelim.solve(Eq(x**3 + x, a), x, "RR"),
                      quelim.minimize(x**2)]:
            self.assertEqual(pickle.loads(pickle.dumps(value)), value)
        self.assertTrue(pickle.loads(pickle.dumps(quelim.sample(True))).proved)
        self.assertEqual(pickle.loads(pickle.dumps(InputError("why", 2))).status, 2)
