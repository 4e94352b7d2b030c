#!/usr/bin/env python3
"""Time quelim beside the installed peers, on one thread, with each process's start-up included."""
import argparse
import re
import shlex
import shutil
import statistics
import sys
import tempfile
from pathlib import Path

import families
import peers
import plot
import real_peers
from families import Problem
from measure import Cost, measure

DEFAULT_PROGRAM = Path(__file__).resolve().parent.parent / "build/tools/quelim/quelim"


def problems(target: str) -> list[Problem]:
    if target in families.SUITES:
        return [families.member(name) for name in families.SUITES[target]]
    path = Path(target)
    if not path.exists():
        return [families.member(target)]
    files = sorted([*path.rglob("*.qe"), *path.rglob("*.smt2")]) if path.is_dir() else [path]
    return [Problem(file.stem, "", file.read_text(), file.suffix) for file in files]


def show(problem: str, system: str, cost: Cost, ours: Cost, terms: int | None) -> None:
    figures = f"{cost.failure:>9}" if cost.failure else (
        f"{cost.seconds:9.3f} {cost.mebibytes:8.1f} {'' if terms is None else terms:>6}")
    if cost is not ours and not ours.failure and not cost.failure:
        figures += f" {cost.seconds / ours.seconds:9.2f} {cost.mebibytes / ours.mebibytes:9.2f}"
    print(f"{problem[-34:]:34} {system:14} {figures}", flush=True)


def race(problem: Problem, args: argparse.Namespace, folder: Path) -> dict[str, Cost]:
    """Print one problem's rows, and return each system's cost."""
    file = folder / f"problem{problem.suffix}"
    file.write_text(problem.text)
    quelim, *options = shlex.split(args.quelim)
    is_real = re.search(r"^field RR", problem.text, re.M) is not None
    others = (real_peers.solvers(file) if problem.suffix == ".smt2"
              else real_peers.commands(quelim, problem.text, folder) if is_real
              else peers.commands(problem, folder))
    commands = {"quelim": [quelim, *options, *problem.command.split(), "--threads", "1", str(file)],
                **{peer: command for peer, command in others.items()
                   if args.peer is None or peer.startswith(tuple(args.peer))}}
    costs: dict[str, Cost] = {}
    for system, command in commands.items():
        cost = costs[system] = measure(command, args.seconds, args.repeats)
        has_formula = is_real and not problem.command and not cost.failure
        show(problem.name * (system == "quelim"), system, cost, costs["quelim"],
             real_peers.term_count(quelim, "RR", cost.output) if has_formula else None)
    return costs


def summarise(target: str, races: list[dict[str, Cost]]) -> dict[str, list[float]]:
    """Print how the best peer compares, and return each system's times for what it solved."""
    times: dict[str, list[float]] = {}
    ratios = []
    for costs in races:
        solved = {system: cost.seconds for system, cost in costs.items() if not cost.failure}
        for system, seconds in solved.items():
            times.setdefault(system, []).append(seconds)
        if (ours := solved.pop("quelim", None)) and solved:
            ratios.append(min(solved.values()) / ours)
    print(f"{target}: of {len(races)},", ", ".join(f"{s} {len(t)}" for s, t in times.items()))
    if ratios:
        print(f"best peer's time over ours, geometric mean of the {len(ratios)} that both answer: "
              f"{statistics.geometric_mean(ratios):.2f}")
    return times


def main() -> None:
    cli = argparse.ArgumentParser(description=__doc__)
    cli.add_argument("targets", nargs="*", default=list(families.SUITES),
                     help=f"a suite ({', '.join(families.SUITES)}), a problem, a folder of them, "
                          f"or FAMILY-N[@PRIME] for {', '.join(families.FAMILIES)}")
    cli.add_argument("--quelim", default=shlex.quote(str(DEFAULT_PROGRAM)),
                     help="the program, with any options")
    cli.add_argument("--peer", action="append", help="run only this peer; may be repeated")
    cli.add_argument("--seconds", type=float, default=10, help="the limit for each run")
    cli.add_argument("--repeats", type=int, default=3, help="runs of which the quickest counts")
    cli.add_argument("--plot", type=Path, help="an SVG file for problems solved against time")
    args = cli.parse_args()
    for program in ("time", shlex.split(args.quelim)[0]):
        if not shutil.which(program):
            sys.exit(f"{program} was not found; the benchmark needs GNU time and a built quelim")
    try:
        chosen = {Path(target).name: problems(target) for target in args.targets}
    except ValueError as error:
        cli.error(str(error))
    print(f"{'problem':34} {'system':14} {'CPU s':>9} {'MiB':>8} {'terms':>6} {'s/ours':>9} "
          f"{'MiB/ours':>9}")
    panels = []
    with tempfile.TemporaryDirectory() as folder:
        for target, members in chosen.items():
            times = summarise(target, [race(problem, args, Path(folder)) for problem in members])
            panels.append(plot.panel(target, len(members), times, args.seconds))
    if args.plot:
        args.plot.write_text(plot.plot(panels))


if __name__ == "__main__":
    main()
