#!/bin/sh
# Has Singular and SymPy, where they are installed, expand certificates.
set -eu
quelim=$1
# shellcheck source=tests/scripts/python.sh
. "$(dirname "$0")/python.sh"

# expand FIELD CHARACTERISTIC SENTENCE
expand() {
    lines=$("$quelim" certificate --field "$1" -e "$3" | wc -l)
    [ "$lines" -gt 0 ]
    if command -v Singular >/dev/null; then
        [ "$({
            echo "ring R = $2, (a, b, c, u, v, x, y), dp;"
            "$quelim" certificate --field "$1" --to singular -e "$3" | sed 's/$/;/'
            echo 'quit;'
        } | Singular -q | grep -cx 1)" = "$lines" ]
    fi
    if [ -n "$python" ] && [ "$1" = QQ ]; then
        "$quelim" certificate --to sympy -e "$3" | "$python" -c 'import sys, sympy
assert all(sympy.expand(sympy.sympify(line)) == sympy.true for line in sys.stdin)'
    fi
}

# The diagonals of a parallelogram bisect each other, and the altitudes of a triangle meet.
expand QQ 0 'forall a, b, c, u, v, x, y: u = a + b and v = c and x*v = y*u and (x - a)*c = y*(b - a)
    and a*c != 0 -> 2*x = u and 2*y = v'
expand QQ 0 'forall a, b, c, x, y: x*(b - a) + y*c = 0 and (x - a)*b + y*c = 0 and a != 0 -> x = b'
expand QQ 0 'exists x, y: x^3 + 2*y^2 = 3 and x*y^2 - 5*x = 7 and x^2*y + y = 11'
expand 'GF(3)' 3 'forall x, y: x^3 = y^3 <-> x = y'
expand 'QQ(t)' '(0, t)' 'forall x, y: t*x^2 = 0 and y = x + t -> y != 0'
