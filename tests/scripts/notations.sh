#!/bin/sh
# Has z3, Singular and SymPy, where they are installed, evaluate what is written for them.
set -eu
quelim=$1
# shellcheck source=tests/scripts/python.sh
. "$(dirname "$0")/python.sh"

# Each system reserves or forbids some of these names. It holds if α is 3, and not if it is 2.
formula='E*lambda/2 + ring^2 = α + 3 and (pi != 1 -> not x[1] = 10^30)'
written() {
    "$quelim" print --to "$1" -e "$formula"
}

for case in '3 sat 1 True' '2 unsat 0 False'; do
    # shellcheck disable=SC2086
    set -- $case
    if command -v z3 >/dev/null; then
        [ "$(printf '(define-fun %s () Real %s.0)' E 2 vlambda 2 ring 2 '|α|' "$1" vpi 0 '|x[1]|' 0 |
            { cat && echo "(assert $(written smtlib)
            ) (check-sat)"; } | z3 -in)" = "$2" ]
    fi
    if command -v Singular >/dev/null; then
        [ "$(echo "ring R = 0, u, dp; poly E, lambda, vring, alpha, pi, x1 = 2, 2, 2, $1, 0, 0;
            $(written singular); quit;" | Singular -q)" = "$3" ]
    fi
    if [ -n "$python" ]; then
        [ "$(written sympy | PYTHONUTF8=1 "$python" -c "import sympy
values = {'E': 2, 'lambda': 2, 'ring': 2, 'α': $1, 'pi': 0, 'x[1]': 0}
print(sympy.sympify(input()).subs({sympy.Symbol(k): v for k, v in values.items()}))")" = "$4" ]
    fi
done

# No name that Singular knows at start-up may be written as it is.
if command -v Singular >/dev/null; then
    known=$(echo 'string(reservedNameList()); string(names()); quit;' | Singular -q | tr , '\n' |
        grep -vx -e and -e or -e not)
    formula="$(echo "$known" | paste -s -d + -) = 0"
    spelled=$(written singular | sed 's/ == 0.*//' | tr -d ' ' | tr + '\n' | sort -u)
    [ "$(echo "$spelled" | wc -l)" = "$(echo "$known" | sort -u | wc -l)" ]
    [ "$(echo "$spelled" | grep -cxF "$known")" = 0 ]
fi
