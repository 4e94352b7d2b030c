"""The processor time and peak memory of one command."""
import os
import re
import resource
import signal
import subprocess
import tempfile
from dataclasses import dataclass


@dataclass(frozen=True)
class Cost:
    seconds: float
    mebibytes: float
    failure: str  # "timeout", "error", or "" for an answer
    output: str = ""


def bound_processor_time(seconds: int) -> None:
    """QEPCAD starts a helper in a session of its own, which a signal to the group would miss."""
    resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))


def measure_once(command: list[str], limit: float) -> Cost:
    """GNU time stands between, since a child of Python would inherit Python's peak memory."""
    # A parent may have left these so that wait4 finds no child, or the alarm never comes.
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGALRM])
    with tempfile.TemporaryFile() as output, tempfile.NamedTemporaryFile("r") as report:
        child = subprocess.Popen(["time", "-f", "%M", "-o", report.name, *command],
                                 stdin=subprocess.DEVNULL, stdout=output,
                                 stderr=subprocess.DEVNULL, start_new_session=True,
                                 preexec_fn=lambda: bound_processor_time(int(limit) + 2))
        signal.signal(signal.SIGALRM, lambda *_: os.killpg(child.pid, signal.SIGKILL))
        signal.setitimer(signal.ITIMER_REAL, limit)
        _, status, usage = os.wait4(child.pid, 0)
        signal.setitimer(signal.ITIMER_REAL, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode == -signal.SIGKILL:
            return Cost(limit, 0, "timeout")
        output.seek(0)
        # Singular reports an error on a line that starts with "?", and still exits with 0.
        text = output.read(1 << 20).decode(errors="replace")
        failed = child.returncode != 0 or re.search(r"^( *\?|unknown$)", text[:4096], re.M)
        return Cost(usage.ru_utime + usage.ru_stime, int(report.read().split()[-1]) / 1024,
                    "error" if failed else "", text)


def measure(command: list[str], limit: float, repeats: int) -> Cost:
    """The quickest of several runs. One that fails or takes long is not repeated."""
    first = measure_once(command, limit)
    again = 0 if first.failure or first.seconds > limit / 4 else repeats - 1
    return min([first] + [measure_once(command, limit) for _ in range(again)],
               key=lambda cost: (bool(cost.failure), cost.seconds))
