"""Long calls can be stopped, and leave other threads free."""
import os
import signal
import threading
import time
import unittest
from concurrent.futures import ThreadPoolExecutor

import quelim
from quelim import Exists, ForAll, LimitError, TimeLimitError, eliminate
from sympy import And, Eq, symbols

a, x, y, z = symbols("a x y z")
p = symbols("p:14")
SYSTEM = And(*(Eq(p[i] * x**5 + p[i + 1] * y**4 * z + p[i + 2] * z**5 + p[i + 3] * x * y,
                  p[i + 4] + x**i) for i in (0, 3, 6, 9)))
ENDLESS = Exists([x, y, z], SYSTEM)
HUGE_POWER = Eq((sum(p[:6]) + 1)**50, 0)
CURVE = Eq((x**2 + y**3 - 3)**20 + (x * y - 1)**25, x)

LONG_CALLS = {
    "eliminate": lambda **options: eliminate(ENDLESS, **options),
    "isolated": lambda **options: eliminate(ENDLESS, isolated=True, **options),
    "expansion": lambda **options: eliminate(HUGE_POWER, **options),
    "solve": lambda **options: quelim.solve(SYSTEM, [x, y, z], **options),
    "minimize": lambda **options: quelim.minimize(x, SYSTEM, [x, y, z], **options),
    "verify": lambda **options: quelim.verify(ENDLESS, False, **options),
    "plot": lambda **options: quelim.plot(CURVE, **options),
}
# It is generous, since the machine may be busy.
SECONDS_TO_STOP = 5


class Limits(unittest.TestCase):
    def assert_stops(self, exception, call, **options):
        """The work must end too, and not just the wait for it."""
        start, threads = time.monotonic(), set(threading.enumerate())
        self.assertRaises(exception, call, **options)
        for thread in set(threading.enumerate()) - threads:
            thread.join(SECONDS_TO_STOP)
        self.assertLess(time.monotonic() - start, SECONDS_TO_STOP)

    def test_timeout(self):
        for name, call in LONG_CALLS.items():
            with self.subTest(name):
                self.assert_stops(TimeLimitError, call, timeout=0.1)

    def test_interrupt(self):
        """The timer's thread can send the signal only if the call releases the GIL."""
        self.addCleanup(signal.signal, signal.SIGINT,
                        signal.signal(signal.SIGINT, signal.default_int_handler))
        for name, call in LONG_CALLS.items():
            with self.subTest(name):
                threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGINT]).start()
                self.assert_stops(KeyboardInterrupt, call, timeout=60)

    def test_memory(self):
        with self.assertRaises(LimitError) as caught:
            eliminate(ENDLESS, memory=1, timeout=60)
        self.assertEqual(caught.exception.status, 5)

    def test_an_exponent_does_not_wrap(self):
        self.assertRaises(LimitError, eliminate, Eq(x**(2**64 + 1), 0))

    def test_calls_from_many_threads(self):
        with ThreadPoolExecutor(4) as pool:
            answers = pool.map(lambda n: eliminate(ForAll([x], x**2 + n > a), "RR"), range(40))
        self.assertEqual(list(answers), [a - n < 0 for n in range(40)])
