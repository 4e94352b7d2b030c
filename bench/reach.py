#!/usr/bin/env python3
"""The largest member of each growing family that quelim and each peer solve within the limit."""
import argparse
from concurrent.futures import ProcessPoolExecutor
from itertools import repeat

import families
import plot
from race import HEADING, parse_arguments, race


def climb(family: str, args: argparse.Namespace) -> dict[str, int]:
    """How many sizes each system solves. It stops at its first miss."""
    name, at, prime = family.partition("@")
    rungs: dict[str, int] = {}
    retired: set[str] = set()
    for size in families.LADDERS[family]:
        problem = families.member(f"{name}-{size}{at}{prime}")
        for system, cost in race(problem, args, retired).items():
            rungs[system] = rungs.get(system, 0) + (not cost.failure)
            if cost.failure:
                retired.add(system)
        if len(retired) == len(rungs):
            break
    return rungs


def main() -> None:
    cli = argparse.ArgumentParser(description=__doc__)
    cli.add_argument("families", nargs="*", default=list(families.LADDERS),
                     help=f"some of {', '.join(families.LADDERS)}")
    args = parse_arguments(cli)
    if unknown := set(args.families) - set(families.LADDERS):
        cli.error(f"no such family: {', '.join(sorted(unknown))}")
    print(HEADING, flush=True)
    with ProcessPoolExecutor(args.jobs) as pool:
        results = dict(zip(args.families, pool.map(climb, args.families, repeat(args))))
    for family, rungs in results.items():
        sizes = ["none", *families.LADDERS[family]]
        print(f"{family}:", ", ".join(f"{system} {sizes[n]}" for system, n in rungs.items()))
    if args.plot:
        args.plot.write_text(plot.reach([plot.bars(family, families.LADDERS[family], rungs)
                                         for family, rungs in results.items()]))


if __name__ == "__main__":
    main()
