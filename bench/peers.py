"""The same problems, put to other systems."""
import re
import shutil
from dataclasses import dataclass
from pathlib import Path

from families import Problem

NAME = r"[A-Za-z]\w*"


@dataclass(frozen=True)
class Conjunction:
    """An existential problem in names that no peer reserves, with z*g - 1 for each g != 0."""
    characteristic: int
    unknowns: list[str]
    parameters: list[str]
    polys: list[str]


def as_conjunction(text: str) -> Conjunction | None:
    """None unless the problem is `exists ...:` and then atoms joined by `and`."""
    shape = re.fullmatch(r"\s*(?:field +(?:QQ|GF\((\d+)\))\s+)?exists([\w,\s]+):(.*)",
                         re.sub("#.*", "", text), re.S)
    if not shape or re.search(r"\b(or|not|exists|forall|true|false)\b|->", shape[3]):
        return None
    renamed = {name: f"u{i}" for i, name in enumerate(re.findall(NAME, shape[2]))}
    unknowns = list(renamed.values())
    polys: list[str] = []
    for atom in re.split(r"\band\b", shape[3]):
        atom = re.sub(NAME, lambda m: renamed.setdefault(m[0], f"p{len(renamed)}"), atom)
        left, right = re.split("!?=", "".join(atom.split()))
        if left.count("(") != left.count(")"):
            return None
        poly = left if right == "0" else f"{left}-({right})"
        if "!=" in atom:
            unknowns.insert(0, f"z{len(polys)}")
            poly = f"{unknowns[0]}*({poly})-1"
        polys.append(poly)
    parameters = [name for name in renamed.values() if name not in unknowns]
    return Conjunction(int(shape[1] or 0), unknowns, parameters, polys)


def singular(system: Conjunction, script: Path) -> list[str]:
    """Singular's `std` without parameters, and its `cgsdr` with them."""
    field = ",".join([str(system.characteristic)] + system.parameters)
    work = 'LIB "grobcov.lib"; def L = cgsdr(F);' if system.parameters else "option(redSB); std(F);"
    script.write_text(f"ring R = ({field}), ({','.join(system.unknowns)}), dp;\n"
                      f"ideal F = {','.join(system.polys)};\n{work}\nquit;\n")
    return ["Singular", "-q", "-t", str(script)]


def msolve(system: Conjunction, script: Path, linear_algebra: int) -> list[str]:
    script.write_text(f"{','.join(system.unknowns)}\n{system.characteristic}\n"
                      + ",\n".join(system.polys) + "\n")
    return ["msolve", "-t", "1", "-g", "2", "-l", str(linear_algebra), "-f", str(script)]


def commands(problem: Problem, folder: Path) -> dict[str, list[str]]:
    """The command of each installed peer that can take the problem."""
    system = as_conjunction(problem.text)
    found: dict[str, list[str]] = {}
    if system is None or system.characteristic >= 2**31:
        return found
    if shutil.which("Singular"):
        found["Singular"] = singular(system, folder / "problem.sing")
    if shutil.which("msolve") and problem.command == "groebner":
        for setting in (2, 44):
            found[f"msolve -l {setting}"] = msolve(system, folder / "problem.ms", setting)
    return found
