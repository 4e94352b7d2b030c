#!/usr/bin/env python3
"""Compare two builds of quelim, on one thread: their speed, and the length of their answers."""
import argparse
import shlex
import statistics
from pathlib import Path

from measure import Cost, measure_once
from race import DEFAULT_PROGRAM

NOTABLE = 1.5  # a smaller ratio is not listed


def costs(path: Path, args: argparse.Namespace) -> tuple[Cost, Cost]:
    """The builds alternate, so that a change in the load falls on both."""
    runs: tuple[list[Cost], list[Cost]] = ([], [])
    for _ in range(args.repeats):
        for own, program in zip(runs, (args.baseline, args.quelim)):
            command = [*shlex.split(program), "--threads", "1", str(path)]
            own.append(measure_once(command, args.seconds))
        if any(own[-1].seconds > args.seconds / 4 for own in runs):
            break
    old, new = (min(own, key=lambda cost: cost.seconds) for own in runs)
    return old, new


def main() -> None:
    cli = argparse.ArgumentParser(description=__doc__)
    cli.add_argument("baseline", help="the program to compare with, with any options")
    cli.add_argument("folders", nargs="+", type=Path, help="of .qe and .smt2 files")
    cli.add_argument("--quelim", default=shlex.quote(str(DEFAULT_PROGRAM)),
                     help="the program, with any options")
    cli.add_argument("--seconds", type=float, default=10, help="the limit for each run")
    cli.add_argument("--repeats", type=int, default=3, help="runs of which the quickest counts")
    args = cli.parse_args()
    paths = sorted(path for folder in args.folders for pattern in ("*.qe", "*.smt2")
                   for path in folder.rglob(pattern))
    speeds, slow_speeds, lengths = [], [], []
    print(f"{'problem':52} {'baseline':>8} {'quelim':>8} {'speed':>6} {'length':>6}")
    for path in paths:
        old, new = costs(path, args)
        if old.failure and new.failure:
            continue
        speed, length = old.seconds / new.seconds, (len(new.output) + 1) / (len(old.output) + 1)
        speeds.append(speed)
        if max(old.seconds, new.seconds) >= 0.1:
            slow_speeds.append(speed)
        if not old.failure and not new.failure:
            lengths.append(length)
        if max(speed, 1 / speed, length, 1 / length) >= NOTABLE or old.failure != new.failure:
            print(f"{str(path)[-52:]:52} {old.failure or f'{old.seconds:.3f}':>8} "
                  f"{new.failure or f'{new.seconds:.3f}':>8} {speed:6.2f} {length:6.2f}",
                  flush=True)
    for title, ratios in (("speed", speeds), ("speed where either needs 0.1 s", slow_speeds),
                          ("length", lengths)):
        if ratios:
            print(f"{title}: geometric mean {statistics.geometric_mean(ratios):.3f} "
                  f"of {len(ratios)}, from {min(ratios):.2f} to {max(ratios):.2f}")


if __name__ == "__main__":
    main()
