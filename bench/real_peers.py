"""Problems over RR, put to QEPCAD, z3, cvc5 and Yices. quelim's own writers translate them."""
import json
import math
import re
import shutil
import subprocess
from fractions import Fraction
from pathlib import Path
from typing import Any

QUANTIFIERS = {"exists": "E", "forall": "A"}


def printed(quelim: str, syntax: str, text: str) -> str:
    return subprocess.run([quelim, "print", "--to", syntax, "-"], input=text, text=True,
                          capture_output=True, check=True).stdout


def term_count(quelim: str, field: str, answer: str) -> int | None:
    """The terms in an answer of quelim's, Redlog's or QEPCAD's. None for any other output."""
    if found := re.search(r"quantifier-free formula:(.*?)=====", answer, re.S):
        answer = " ".join(found[1].split())
        for theirs, ours in [("/\\", " and "), ("\\/", " or "), ("[", "("), ("]", ")")]:
            answer = answer.replace(theirs, ours)
    try:
        return printed(quelim, "json", f"field {field}\n{answer}").count('"coefficient"')
    except subprocess.CalledProcessError:
        return None


def qepcad_matrix(f: Any, names: dict[str, str]) -> str:
    """It raises KeyError for a quantifier."""
    if f["kind"] in ("true", "false"):
        return "0 = 0" if f["kind"] == "true" else "0 /= 0"
    if f["kind"] == "atom":
        return f"{qepcad_poly(f['poly'], names)} {f['relation'].replace('!', '/')} 0"
    word = {"not": "", "and": "/\\", "or": "\\/", "implies": "==>", "iff": "<==>"}[f["kind"]]
    inner = f" {word} ".join(f"[{qepcad_matrix(g, names)}]" for g in f["operands"])
    return inner if word else f"~{inner}"


def qepcad_poly(terms: list[Any], names: dict[str, str]) -> str:
    scale = math.lcm(*(Fraction(term["coefficient"]).denominator for term in terms))
    return " ".join(f"{int(Fraction(term['coefficient']) * scale):+d} "
                    + " ".join(f"{names[v]}^{e}" for v, e in term["powers"].items())
                    for term in terms).lstrip("+") or "0"


def qepcad(document: Any, script: Path) -> list[str] | None:
    """None unless the formula is prenex. The variables keep the order that they were given in."""
    f, order, prefix = document["formula"], list(document["variables"]), []
    while f["kind"] in QUANTIFIERS:
        prefix += [(QUANTIFIERS[f["kind"]], name) for name in f["variables"]]
        order += f["variables"]
        f = f["operands"][0]
    names = {name: f"v{i}" for i, name in enumerate(order)}
    try:
        matrix = qepcad_matrix(f, names)
    except KeyError:
        return None
    script.write_text(f"[]\n({','.join(names.values())})\n{len(document['variables'])}\n"
                      + "".join(f"({q} {names[name]})" for q, name in prefix)
                      + f"[{matrix}].\nfinish\n")
    return ["sh", "-c", 'qepcad -noecho +N50000000 <"$0" | grep -A9999 "free formula"', str(script)]


def is_linear(f: Any) -> bool:
    return (all(sum(term["powers"].values()) <= 1 for term in f.get("poly", []))
            and all(map(is_linear, f.get("operands", []))))


def smtlib_script(sentence: str, logic: str) -> str:
    """Without alternation the variables become constants, for which the solvers are far quicker."""
    found = re.fullmatch(r"\((exists|forall) \(((?:\(\S+ Real\) ?)+)\) (.*)\)",
                         sentence.partition(";")[0].strip())
    if not found or re.search(r"\((exists|forall) ", found[3]):
        return f"(set-logic {logic}) (assert {sentence}) (check-sat)"
    body = found[3] if found[1] == "exists" else f"(not {found[3]})"
    constants = found[2].replace("(", "(declare-const ")
    return f"(set-logic QF_{logic}) {constants} (assert {body}) (check-sat)"


def solvers(script: Path) -> dict[str, list[str]]:
    """Yices takes part only in QF_LRA, since its plain build has no non-linear solver."""
    names = ["z3", "cvc5"] + ["yices-smt2"] * ("(set-logic QF_LRA)" in script.read_text())
    return {name: [name, str(script)] for name in names if shutil.which(name)}


def commands(quelim: str, text: str, folder: Path) -> dict[str, list[str]]:
    """The SMT solvers take only sentences."""
    document = json.loads(printed(quelim, "json", text))
    found = {}
    if shutil.which("qepcad") and (command := qepcad(document, folder / "problem.qepcad")):
        found["QEPCAD"] = command
    if not document["variables"]:
        script = folder / "sentence.smt2"
        logic = "LRA" if is_linear(document["formula"]) else "NRA"
        script.write_text(smtlib_script(printed(quelim, "smtlib", text), logic))
        found |= solvers(script)
    return found
