"""Runs the examples of the docstrings and of the manual."""
import doctest
import re
import unittest
from pathlib import Path

import quelim
import sympy

MANUAL = Path(__file__).parents[2] / "docs" / "python.md"


class Examples(unittest.TestCase):
    def run_examples(self, text, name, names):
        examples = doctest.DocTestParser().get_doctest(text, names, name, None, None)
        results = doctest.DocTestRunner().run(examples)
        self.assertEqual(results.failed, 0, name)
        return results.attempted

    def test_docstrings(self):
        public = {name: getattr(quelim, name) for name in quelim.__all__}
        names = vars(sympy) | public | {s.name: s for s in sympy.symbols("a b c x y")}
        names["quelim"] = quelim
        attempted = sum(self.run_examples(item.__doc__, item.__name__, names)
                        for item in [quelim, quelim.print, *public.values()])
        self.assertGreater(attempted, 15)

    def test_manual(self):
        blocks = re.findall(r"```pycon\n(.*?)```", MANUAL.read_text(encoding="utf-8"), re.DOTALL)
        self.assertGreater(self.run_examples("\n".join(blocks), MANUAL.name, {}), 20)
