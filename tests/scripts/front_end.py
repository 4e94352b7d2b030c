"""Runs the Python module's examples, and interrupts it."""
import doctest
import os
import signal
import threading

import quelim
from sympy import And, Eq, Equivalent, symbols, true

assert doctest.testmod(quelim).failed == 0

x, y, z, *p = symbols("x y z p:18")
endless = quelim.Exists([x, y, z], And(*(
    Eq(p[i] * x**5 + p[i + 1] * y**4 * z + p[i + 2] * z**5 + p[i + 3] * x * y, p[i + 4] + x**i)
    for i in (0, 3, 6, 9))))
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Timer(0.5, os.kill, [os.getpid(), signal.SIGINT]).start()
try:
    quelim.eliminate(endless)
    raise AssertionError("the call was not interrupted")
except KeyboardInterrupt:
    pass

try:
    quelim.eliminate(x < 1)
    raise AssertionError("an inequality was taken over QQ")
except quelim.QuelimError as error:
    assert "not a relation" in error.args[0]

assert quelim.eliminate(Equivalent(Eq(x**2, y**2), Eq(x, y)), "GF(2)") is true
