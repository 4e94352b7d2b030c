"""The context of one command: its options, its deadline, and calls that can be interrupted."""
import math
import sys
import threading
import time
from concurrent.futures import Future, wait
from dataclasses import dataclass, fields
from typing import Any

from ._errors import TIMEOUT, bad_input, error_for
from ._library import Handle, TraceCallback, check, constant_named, encoded, lib, names_in

Option = bool | int | float | str | None

SECONDS_BETWEEN_POLLS = 0.05
# A cancelled call that has not ended by then is inside FLINT, and is left to end by itself.
SECONDS_TO_STOP = 0.25


def show_step(_data: int, depth: int, step: bytes, seconds: float) -> None:
    print(f"{'  ' * depth}{step.decode()}  [{seconds:.3f} s]", file=sys.stderr)


TRACE_CALLBACK = TraceCallback(show_step)


def checked(name: str, value: Any, kinds: Any, bound: float) -> Any:
    """ctypes would silently wrap a number that is out of range."""
    if not isinstance(value, kinds) or not 0 <= value < bound:
        raise bad_input(f"{name} cannot be {value!r}")
    return value


@dataclass
class Options:
    """The keywords that every command takes."""

    method: str = "auto"
    certify: bool = False
    error_bound: float = 2**-40
    seed: int = 0
    threads: int = 0
    memory: float | None = None
    isolated: bool | None = None
    trace: bool = False

    @staticmethod
    def of(keywords: dict[str, Any]) -> "Options":
        known = [field.name for field in fields(Options)]
        for name in keywords.keys() - known:
            raise TypeError(f"there is no option {name!r}; there are {', '.join(known)}")
        return Options(**keywords)

    def apply(self, context: Handle) -> None:
        mebibytes = checked("memory", self.memory or 0, (int, float), 2**44)
        # Only isolation keeps FLINT within a memory limit.
        isolated = mebibytes > 0 if self.isolated is None else self.isolated
        settings = {"method": constant_named("method", self.method),
                    "certify": bool(self.certify),
                    "error_bound": checked("error_bound", self.error_bound, float, 1),
                    "seed": checked("seed", self.seed, int, 2**64),
                    "threads": checked("threads", self.threads, int, 2**32),
                    "memory_limit": math.ceil(mebibytes * 2**20),
                    "isolated": bool(isolated)}
        for name, value in settings.items():
            check(getattr(lib, "qe_context_set_" + name)(context, value))
        if self.trace:
            check(lib.qe_context_set_trace(context, TRACE_CALLBACK, None))


class Context:
    """Makes the calls of one command, and raises their errors. `timeout` is for them all."""

    def __init__(self, timeout: float | None, options: dict[str, Option]) -> None:
        self.timeout = float(timeout or 0)
        if not self.timeout >= 0:
            raise bad_input(f"timeout cannot be {timeout!r}")
        self.deadline = time.monotonic() + (self.timeout or math.inf)
        self.options = Options.of(options)
        self.handle = Handle("context")

    def open(self, field: str) -> None:
        self.handle = self.compute("context", "context_new", encoded(field))
        self.field: str = lib.qe_context_field(self.handle).decode()
        self.is_real = self.field == "RR"
        self.has_numbers: bool = lib.qe_context_characteristic(self.handle) == b"0"
        self.generators = names_in(self.handle, "context_generator")

    def check_time(self) -> None:
        if time.monotonic() > self.deadline:
            raise error_for(f"the time limit of {self.timeout:g} s was reached", TIMEOUT)

    def call(self, name: str, *arguments: Any) -> None:
        """Makes a call that is sure to be quick."""
        self.check_time()
        check(getattr(lib, "qe_" + name)(*arguments))

    def make(self, kind: str, name: str, *arguments: Any) -> Handle:
        """The result of a call that is sure to be quick."""
        result = Handle(kind)
        self.call(name, result, *arguments)
        return result

    def compute(self, kind: str, name: str, *arguments: Any) -> Handle:
        """The result of a call that may be long."""
        result = Handle(kind)
        self.run(name, result, *arguments)
        return result

    def run(self, name: str, *arguments: Any) -> None:
        """Python sees Ctrl-C only between its own steps, so another thread makes a long call."""
        outcome: Future[None] = Future()
        try:
            threading.Thread(target=self.work, args=(outcome, name, arguments), daemon=True).start()
            while not wait([outcome], SECONDS_BETWEEN_POLLS).done:
                self.check_time()
        except BaseException:
            lib.qe_context_cancel(self.handle)
            wait([outcome], SECONDS_TO_STOP)
            raise
        outcome.result()

    def work(self, outcome: Future[None], name: str, arguments: tuple[Any, ...]) -> None:
        try:
            self.call(name, *arguments)
            outcome.set_result(None)
        except BaseException as error:
            outcome.set_exception(error)
