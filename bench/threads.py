#!/usr/bin/env python3
"""Compare several threads with one, by the clock, on the problems that take long enough."""
import argparse
import hashlib
import shlex
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass

from families import Problem
from race import DEFAULT_PROGRAM
from run import problems


@dataclass(frozen=True)
class Run:
    seconds: float
    digest: str


def solve(problem: Problem, threads: int, args: argparse.Namespace) -> Run | None:
    command = [*shlex.split(args.quelim), *problem.command.split(), "--threads", str(threads),
               "--timeout", str(args.seconds), "-"]
    start = time.monotonic()
    child = subprocess.run(command, input=problem.text.encode(), capture_output=True, check=False)
    seconds = time.monotonic() - start
    return None if child.returncode != 0 else Run(seconds, hashlib.sha256(child.stdout).hexdigest())


def speed_up(problem: Problem, args: argparse.Namespace) -> float | None:
    """The two settings alternate, so that a change in the load falls on both. On a shared machine
    one core is quiet far more often than all are, so the quickest runs would not be comparable."""
    runs: dict[int, list[Run]] = {1: [], args.threads: []}
    for threads in [1, args.threads] * args.repeats:
        run = solve(problem, threads, args)
        if run is None or (threads == 1 and run.seconds < args.least):
            return None
        runs[threads].append(run)
    if len({run.digest for run in runs[1] + runs[args.threads]}) > 1:
        sys.exit(f"{problem.name}: the output depends on the threads")
    alone, shared = (statistics.median(run.seconds for run in runs[n]) for n in (1, args.threads))
    print(f"{problem.name[-44:]:44} {alone:8.2f} {shared:8.2f} {alone / shared:8.2f}", flush=True)
    return alone / shared


def main() -> None:
    cli = argparse.ArgumentParser(description=__doc__)
    cli.add_argument("targets", nargs="*", default=["kernel"], help="as for run.py")
    cli.add_argument("--quelim", default=shlex.quote(str(DEFAULT_PROGRAM)),
                     help="the program, with any options")
    cli.add_argument("--threads", type=int, default=2, help="the number to compare with one")
    cli.add_argument("--least", type=float, default=1, help="leave out what takes fewer seconds")
    cli.add_argument("--seconds", type=float, default=30, help="the limit for each run")
    cli.add_argument("--repeats", type=int, default=5, help="runs of which the median counts")
    args = cli.parse_args()
    try:
        chosen = [problem for target in args.targets for problem in problems(target)]
    except ValueError as error:
        cli.error(str(error))
    print(f"{'problem':44} {'1':>8} {args.threads:8} {'speed-up':>8}")
    ratios = [ratio for problem in chosen if (ratio := speed_up(problem, args)) is not None]
    if ratios:
        print(f"geometric mean of {len(ratios)}: {statistics.geometric_mean(ratios):.2f}")


if __name__ == "__main__":
    main()
