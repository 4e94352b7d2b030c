"""One problem, put to quelim and to each installed peer that can take it."""
import argparse
import re
import shlex
import shutil
import sys
import tempfile
from collections.abc import Collection
from pathlib import Path

import peers
import real_peers
import redlog
from families import Problem
from measure import Cost, measure

DEFAULT_PROGRAM = Path(__file__).resolve().parent.parent / "build/tools/quelim/quelim"
HEADING = (f"{'problem':34} {'system':14} {'CPU s':>9} {'MiB':>8} {'terms':>6} {'s/ours':>9} "
           f"{'MiB/ours':>9}")


def parse_arguments(cli: argparse.ArgumentParser) -> argparse.Namespace:
    """Add the options that a race needs, and read the command line."""
    cli.add_argument("--quelim", default=shlex.quote(str(DEFAULT_PROGRAM)),
                     help="the program, with any options")
    cli.add_argument("--peer", action="append", help="run only this peer; may be repeated")
    cli.add_argument("--seconds", type=float, default=10, help="the limit for each run")
    cli.add_argument("--repeats", type=int, default=3, help="runs of which the quickest counts")
    cli.add_argument("--jobs", type=int, default=1, help="runs at once")
    cli.add_argument("--plot", type=Path, help="an SVG file for the results")
    args = cli.parse_args()
    for program in ("time", shlex.split(args.quelim)[0]):
        if not shutil.which(program):
            sys.exit(f"{program} was not found; the benchmark needs GNU time and a built quelim")
    return args


def is_real(problem: Problem) -> bool:
    return re.search(r"^field RR", problem.text, re.M) is not None


def peer_commands(quelim: str, problem: Problem, file: Path) -> dict[str, list[str]]:
    if problem.suffix == ".smt2":
        return real_peers.solvers(file)
    found = (real_peers.commands(quelim, problem.text, file.parent) if is_real(problem)
             else peers.commands(problem, file.parent))
    if problem.command != "groebner":
        found |= redlog.commands(quelim, problem.text, file.parent)
    return found


def row(quelim: str, problem: Problem, system: str, cost: Cost, ours: Cost | None) -> str:
    start = f"{problem.name[-34:]:34} {system:14} "
    if cost.failure:
        return start + f"{cost.failure:>9}"
    has_formula = is_real(problem) and not problem.command
    terms = real_peers.term_count(quelim, "RR", cost.output) if has_formula else None
    figures = f"{cost.seconds:9.3f} {cost.mebibytes:8.1f} {'' if terms is None else terms:>6}"
    if ours is not None and cost is not ours and not ours.failure:
        figures += f" {cost.seconds / ours.seconds:9.2f} {cost.mebibytes / ours.mebibytes:9.2f}"
    return start + figures


def race(problem: Problem, args: argparse.Namespace,
         retired: Collection[str] = ()) -> dict[str, Cost]:
    """Print the problem's rows, and return the cost of each system that is not retired."""
    quelim, *options = shlex.split(args.quelim)
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / f"problem{problem.suffix}"
        file.write_text(problem.text)
        own = [quelim, *options, *problem.command.split(), "--threads", "1", str(file)]
        others = {peer: command for peer, command in peer_commands(quelim, problem, file).items()
                  if args.peer is None or peer.startswith(tuple(args.peer))}
        costs = {system: measure(command, args.seconds, args.repeats)
                 for system, command in ({"quelim": own} | others).items() if system not in retired}
    print("".join(row(quelim, problem, system, cost, costs.get("quelim")) + "\n"
                  for system, cost in costs.items()), end="", flush=True)
    return costs
