#!/usr/bin/env python3
"""Time quelim beside the installed peers, on one thread, with each process's start-up included."""
import argparse
import statistics
from concurrent.futures import ProcessPoolExecutor
from itertools import repeat
from pathlib import Path

import families
import plot
from families import Problem
from measure import Cost
from race import HEADING, parse_arguments, race

SLOW = 0.1  # seconds; below this a ratio largely compares start-ups


def problems(target: str) -> list[Problem]:
    if target in families.SUITES:
        return [families.member(name) for name in families.SUITES[target]]
    path = Path(target)
    if not path.exists():
        return [families.member(target)]
    files = sorted([*path.rglob("*.qe"), *path.rglob("*.smt2")]) if path.is_dir() else [path]
    return [Problem(file.stem, "", file.read_text(), file.suffix) for file in files]


def summarise(target: str, races: list[dict[str, Cost]]) -> dict[str, list[float]]:
    """Print how the best peer compares, and return each system's times for what it solved."""
    times: dict[str, list[float]] = {}
    pairs = []  # our time and the best peer's
    for costs in races:
        solved = {system: cost.seconds for system, cost in costs.items() if not cost.failure}
        for system, seconds in solved.items():
            times.setdefault(system, []).append(seconds)
        if (ours := solved.pop("quelim", None)) and solved:
            pairs.append((ours, min(solved.values())))
    print(f"{target}:", ", ".join(f"{system} {len(t)} of {sum(system in costs for costs in races)}"
                                  for system, t in times.items()))
    for title, chosen in (("", pairs), (f" and one needs {SLOW} s for",
                                        [pair for pair in pairs if max(pair) >= SLOW])):
        if chosen:
            print(f"best peer's time over ours, geometric mean of the {len(chosen)} that both "
                  f"answer{title}: {statistics.geometric_mean(b / a for a, b in chosen):.2f}")
    return times


def main() -> None:
    cli = argparse.ArgumentParser(description=__doc__)
    cli.add_argument("targets", nargs="*", default=list(families.SUITES),
                     help=f"a suite ({', '.join(families.SUITES)}), a problem, a folder of them, "
                          f"or FAMILY-N[@PRIME] for {', '.join(families.FAMILIES)}")
    args = parse_arguments(cli)
    try:
        chosen = {Path(target).name: problems(target) for target in args.targets}
    except ValueError as error:
        cli.error(str(error))
    print(HEADING, flush=True)
    panels = []
    with ProcessPoolExecutor(args.jobs) as pool:
        for target, members in chosen.items():
            times = summarise(target, list(pool.map(race, members, repeat(args))))
            panels.append(plot.panel(target, len(members), times, args.seconds))
    if args.plot:
        args.plot.write_text(plot.plot(panels))


if __name__ == "__main__":
    main()
