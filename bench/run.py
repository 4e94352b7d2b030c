#!/usr/bin/env python3
"""Time quelim beside the installed peers, on one thread, with each process's start-up included."""
import argparse
import shlex
import shutil
import statistics
import sys
import tempfile
from pathlib import Path

import families
import peers
from families import Problem
from measure import Cost, measure

DEFAULT_PROGRAM = Path(__file__).resolve().parent.parent / "build/tools/quelim/quelim"


def problems(target: str) -> list[Problem]:
    if target in families.SUITES:
        return [families.member(name) for name in families.SUITES[target]]
    path = Path(target)
    if not path.exists():
        return [families.member(target)]
    files = sorted(path.rglob("*.qe")) if path.is_dir() else [path]
    return [Problem(file.stem, "", file.read_text()) for file in files]


def show(problem: str, system: str, cost: Cost, ours: Cost | None = None) -> None:
    figures = f"{cost.failure:>9}" if cost.failure else f"{cost.seconds:9.3f} {cost.mebibytes:8.1f}"
    if ours and not ours.failure and not cost.failure:
        figures += f" {cost.seconds / ours.seconds:9.2f} {cost.mebibytes / ours.mebibytes:9.2f}"
    print(f"{problem:34} {system:14} {figures}", flush=True)


def race(problem: Problem, args: argparse.Namespace, folder: Path) -> float | None:
    """Print one problem's rows, and return the best peer's time over ours if both answer."""
    file = folder / "problem.qe"
    file.write_text(problem.text)
    command = [*shlex.split(args.quelim), *problem.command.split(), "--threads", "1", str(file)]
    ours = measure(command, args.seconds, args.repeats)
    show(problem.name, "quelim", ours)
    times = []
    for peer, command in peers.commands(problem, folder).items():
        if args.peer is None or peer.startswith(tuple(args.peer)):
            cost = measure(command, args.seconds, args.repeats)
            show("", peer, cost, ours)
            times += [] if cost.failure else [cost.seconds]
    return min(times) / ours.seconds if times and not ours.failure else None


def main() -> None:
    cli = argparse.ArgumentParser(description=__doc__)
    cli.add_argument("targets", nargs="*", default=list(families.SUITES),
                     help=f"a suite ({', '.join(families.SUITES)}), a .qe file, a folder of them, "
                          f"or FAMILY-N[@PRIME] for {', '.join(families.FAMILIES)}")
    cli.add_argument("--quelim", default=shlex.quote(str(DEFAULT_PROGRAM)),
                     help="the program, with any options")
    cli.add_argument("--peer", action="append", help="run only this peer; may be repeated")
    cli.add_argument("--seconds", type=float, default=10, help="the limit for each run")
    cli.add_argument("--repeats", type=int, default=3, help="runs of which the quickest counts")
    args = cli.parse_args()
    for program in ("time", shlex.split(args.quelim)[0]):
        if not shutil.which(program):
            sys.exit(f"{program} was not found; the benchmark needs GNU time and a built quelim")
    try:
        chosen = [problem for target in args.targets for problem in problems(target)]
    except ValueError as error:
        cli.error(str(error))
    print(f"{'problem':34} {'system':14} {'CPU s':>9} {'MiB':>8} {'s/ours':>9} {'MiB/ours':>9}")
    with tempfile.TemporaryDirectory() as folder:
        ratios = [ratio for problem in chosen if (ratio := race(problem, args, Path(folder)))]
    if ratios:
        print(f"best peer's time over ours, geometric mean of the {len(ratios)} that both answer: "
              f"{statistics.geometric_mean(ratios):.2f}")


if __name__ == "__main__":
    main()
