"""Problems over QQ or RR, put to Redlog's `rlqe`. The program `reduce` must be on the path."""
import json
import shutil
from pathlib import Path

from real_peers import printed

DOMAINS = {"QQ": "complex", "RR": "reals"}

# REDUCE exits with 0 after an error, and Redlog may leave quantifiers in its answer.
COMMAND = r"""
answer=$(reduce <"$0" | sed -n '/@begin/,/@end/p' | sed 's/^[0-9]*: *//; /@/d')
case $answer in '' | *'*****'* | *'ex('* | *'all('* | *answer*) exit 1 ;; esac
echo "$answer"
"""


def commands(quelim: str, text: str, folder: Path) -> dict[str, list[str]]:
    domain = DOMAINS.get(json.loads(printed(quelim, "json", text))["field"])
    if domain is None or not shutil.which("reduce"):
        return {}
    script = folder / "problem.red"
    script.write_text(f"load_package redlog$ rlset {domain}$ off nat$\n"
                      f"answer := rlqe({printed(quelim, 'redlog', text)})$\n"
                      'write "@begin"$\nanswer;\nwrite "@end"$\nbye;\n')
    return {"Redlog": ["sh", "-c", COMMAND, str(script)]}
