#!/bin/sh
# Runs the program as a user would, and checks its output and its exit status.
set -u
quelim=$1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
faults=0

fault() {
    echo "FAILED: quelim $*"
    cat "$scratch/out" "$scratch/err"
    faults=1
}

# prints OUTPUT ARGUMENT...
prints() {
    expected=$1
    shift
    if ! "$quelim" "$@" >"$scratch/out" 2>"$scratch/err" || [ "$(cat "$scratch/out")" != "$expected" ]; then
        fault "$@"
    fi
}

# says STATUS TEXT ARGUMENT...: TEXT is on standard error, and a failure prints nothing else.
says() {
    status=$1 text=$2
    shift 2
    "$quelim" "$@" >"$scratch/out" 2>"$scratch/err"
    if [ $? != "$status" ] || ! grep -qF -- "$text" "$scratch/err" ||
        { [ "$status" != 0 ] && [ -s "$scratch/out" ]; }; then
        fault "$@"
    fi
}

quadratic='exists x: a*x^2 + b*x + c = 0'
endless='exists x, y, z: a*x^5 + b*y^4*z + c*z^3 + d*x*y = e and f*x^4*y + g*y^5 + h*z^4 + i = x and
    j*x^3*z^2 + k*y^3 + l*z^5 = m and n*x^5 + o*y^5 + p*z^5 + q*x*y*z = r'
printf '# Squaring is one to one.\nfield GF(2)\nforall x, y: x^2 = y^2 -> x = y\n' >"$scratch/two.qe"
printf 'x = 0\0 and false' >"$scratch/zero.qe"

prints 'a != 0 or b != 0 or c = 0' -e "$quadratic"
prints 'a != 0 or b != 0 or c = 0' --method=cgs --certify --seed 7 --threads 1 -e "$quadratic"
prints true "$scratch/two.qe"
prints true --field 'GF( 2 )' - <"$scratch/two.qe"
prints true <"$scratch/two.qe"
prints "$(printf 'y - 1/2*x\nx^2 - 4')" groebner -e 'exists y, x: 2*y = x and y^2 = 1'
prints '' groebner -e '0 = 0'
prints '{"format":"quelim","version":1,"field":"QQ","certainty":"proved","variables":[],"formula":{"kind":"false"}}' \
    --to json -e '1 = 0'

prints "$(printf 'x + y = 0\nx - y = 0')" components -e 'x^2 = y^2'
prints 'x = 1/2  # x ~ 0.5' sample -e '2*x = 1'
prints "$(printf 'x = 0\nx != 0')" cells -e 'x = 0'
prints 'x*y = 0' --canonical -e 'y^2 = 0 or x = 0'
prints 'b != 0 or c = 0' --assume 'a = 0' -e "$quadratic"
prints true verify "$scratch/two.qe" -e true
prints "$(printf 'false\na = 0  # a ~ 0')" verify -e 'exists x: a*x = 1' -e true
prints false --field 'QQ(t)' -e 't = 0'

prints 'x = 2  # x ~ 2' model --field RR -e 'forall x: x <= 1'
prints 'Exists[{x}, a*x > 0]' print --to mathematica -e 'Resolve[Exists[x, a x > 0], Reals]'
prints "$(printf 'x = 0\nx = 0  # x ~ 0\n\nx != 0\nx = 1  # x ~ 1')" cells --points -e 'x = 0'
says 0 'certainty: proved' cells --points --certify --stats -e 'x*y = 1'
printf '\377\376(\0c\0h\0e\0c\0k\0-\0s\0a\0t\0)\0\r\0\n\0' >"$scratch/wide.smt2"
prints sat "$scratch/wide.smt2"
prints sat --memory 100 <"$scratch/wide.smt2"
says 0 'certainty: proved' --stats "$scratch/wide.smt2"
"$quelim" -e '(check-sat) (assert z) (check-sat)' >"$scratch/out" 2>"$scratch/err"
if [ $? != 2 ] || [ "$(cat "$scratch/out")" != sat ] || ! grep -q "'z' is not declared" "$scratch/err"; then
    fault 'with a late error in a script'
fi
"$quelim" --to json --field 'GF(2^2, w)' -e 'exists x: a*x = w*b' >"$scratch/answer.json"
prints 'a != 0 or b = 0' "$scratch/answer.json"

# One bad or slow problem does not stop the rest.
"$quelim" --timeout 0.2 -e 'x "' -e "$endless" "$scratch/two.qe" >"$scratch/out"
if [ $? != 2 ] || [ "$(grep -o '"status":"[a-z]*"' "$scratch/out" | cut -d '"' -f 4 | xargs)" != 'refused limit answered' ]; then
    fault 'with several inputs'
fi

# A closed pipe and Ctrl-C end it without a word.
"$quelim" print -e '(x + y + z + 1)^40 = 0' 2>"$scratch/err" | head -c 1 >/dev/null
timeout --preserve-status -s INT 0.3 "$quelim" -e "$endless" >"$scratch/out" 2>>"$scratch/err"
if [ $? != 130 ] || [ -s "$scratch/out" ] || [ -s "$scratch/err" ]; then
    fault 'when it is cut off'
fi

says 2 'needs a problem and an answer' verify -e true
says 2 'factor r' --field 'QQ[r]/(r^2 - 1)' -e true
says 3 'could not be checked' verify --timeout 0.1 -e "$endless" -e true
says 0 'certainty: proved' --stats -e "$quadratic"
says 0 '  block: 1 bound, 3 free' --trace -e "$quadratic"
prints 'a != 0 or b != 0 or c = 0' --trace -e "$quadratic"
says 2 'two.qe: line 2, column 1' --field QQ "$scratch/two.qe"
says 2 'line 1, column 4' -e 'x +'
says 2 'zero byte' "$scratch/zero.qe"
says 2 'missing.qe' "$scratch/missing.qe"
says 2 'with -e' 'x = 0'
says 2 'empty' </dev/null
says 2 'no such option' --fast -e true
says 2 'needs a value' --timeout
says 2 'above 0' --timeout soon -e true
says 2 'no method' --method best -e true
says 2 'does not apply' --method cad -e true
says 2 '      ^' -e 'α + ) = 0'
says 2 'equations' groebner -e 'x != 0'
says 2 'does not occur' solve --for y -e 'x = 0'
says 2 'needs the field RR' minimize --objective x -e 'x = 0'
says 2 'needs --objective' maximize --field RR -e 'x = 0'
says 2 'no functions' maximize --field RR --objective 'sin(x)' -e 'x = 0'
says 2 'one or two free' plot --field RR -e 'x + y < z'
says 2 'as in a=-2:2' plot --field RR --range x -e 'x = 0'
says 2 'belongs to' --for x -e 'x = 0'
says 2 'belongs to' --range x=0:1 -e 'Solve[x == 0, x]'
says 2 'objective' minimize --field RR --objective 'exists x: x = y, y = 1' -e 'y > 0'
says 2 'takes one input' solve --smtlib
says 2 'RR' --smtlib --field QQ -e '(check-sat)'
says 2 'No such file' --smtlib "$scratch/none"
prints "(error \"line 1, column 1: this '(' is never closed\")" --smtlib -e '(check-sat'
says 3 'time limit' solve --timeout 0.1 -e "$endless"
says 3 'time limit' --timeout 0.1 -e "$endless"
says 3 'memory limit' --memory 4 -e "$endless"

# The examples in the help all run.
"$quelim" --help | sed -n 's/^  quelim //p' >"$scratch/examples"
[ -s "$scratch/examples" ] || fault --help
while read -r example; do
    eval "says 0 certainty $example --stats"
done <"$scratch/examples"

if [ -w /dev/full ]; then
    "$quelim" -e true >/dev/full 2>"$scratch/err"
    [ $? = 1 ] || fault '-e true >/dev/full'
fi

# script(1) supplies a terminal.
if script --version 2>/dev/null | grep -q util-linux; then
    script -qec "'$quelim' --timeout 1.2 -e '$endless'" /dev/null </dev/null >"$scratch/out"
    grep -q 'quelim: [A-Za-z ]*, [01]\.[0-9] s' "$scratch/out" || fault 'on a terminal'
fi
exit $faults
