"""Runs the examples of the docstrings and of the manual."""
import doctest
import re
import unittest
from pathlib import Path

import quelim
import sympy

ROOT = Path(__file__).parents[2]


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
        for page, least in (("docs/python.md", 20), ("README.md", 3)):
            text = (ROOT / page).read_text(encoding="utf-8")
            blocks = re.findall(r"```pycon\n(.*?)```", text, re.DOTALL)
            self.assertGreaterEqual(self.run_examples("\n".join(blocks), page, {}), least)
