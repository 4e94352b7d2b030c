"""Quantifier elimination for SymPy's formulas about polynomials.

>>> eliminate(ForAll([x], Abs(x) + a*x >= 0), "RR")
(a + 1 >= 0) & (a - 1 <= 0)

A formula is a SymPy formula, text in quelim's syntax, or a list that means a conjunction. Results
are SymPy objects. Variables range over the algebraic closure of `field`, or under "RR" over the
reals. Unless text names a field it is "QQ", where symbols are complex unless declared real.

Every function can be stopped by Ctrl-C, releases the GIL, and takes these keywords:

    timeout      seconds for the whole call, after which it raises TimeLimitError
    method       "auto", or the name of the one method that is to eliminate quantifiers
    certify      use only steps that prove their result
    error_bound  the risk allowed to each step that makes random choices
    seed         the seed of those choices
    threads      the most threads to use; by default one for each core
    memory       a limit in MiB, at which it raises LimitError
    isolated     work in a child process; by default only under a memory limit
    trace        write the main steps to standard error
"""
from ._binders import Exists, ForAll, RealRoot
from ._commands import (cells, certificate, components, count, eliminate, groebner, maximize,
                        minimize, model, sample, solve, verify)
from ._commands import print as print  # noqa: F401
from ._errors import InputError, LimitError, QuelimError, TimeLimitError, UnsupportedError
from ._library import lib as _lib
from ._plot import plot
from ._results import Answer, Count, Identity, Optimum, Plot, Point, Results, Verdict

__version__: str = _lib.qe_version().decode()

# It lacks print, so that `from quelim import *` does not hide Python's own.
__all__ = [
    "Answer", "Count", "Exists", "ForAll", "Identity", "InputError", "LimitError", "Optimum",
    "Plot", "Point", "QuelimError", "RealRoot", "Results", "TimeLimitError", "UnsupportedError",
    "Verdict", "cells", "certificate", "components", "count", "eliminate", "groebner", "maximize",
    "minimize", "model", "plot", "sample", "solve", "verify",
]

# Tracebacks, help() and pickles then name the package, and not its private modules.
for _name in [*__all__, "print"]:
    globals()[_name].__module__ = __name__
