#!/bin/sh
# Runs the program with the signal settings and closed streams that a parent may leave to it.
set -u
quelim=$1
env --block-signal=ALRM true 2>/dev/null || exit 77
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
faults=0

# expect WANTED FOUND CASE
expect() {
    if [ "$1" != "$2" ]; then
        echo "FAILED with $3: wanted '$1', found '$2'"
        faults=1
    fi
}

outcomes() {
    sed 's/.*"status":"\([a-z]*\)".*"output":"\([^"]*\)".*/\1:\2/' "$scratch/out" | xargs
}

# FLINT tests this characteristic for seconds on end, so only the program's alarm can stop it.
slow_field='GF(2^32749 - 1)'
for setting in --ignore-signal=CHLD --block-signal=CHLD --ignore-signal=ALRM --block-signal=ALRM \
    --ignore-signal=PIPE --ignore-signal --block-signal; do
    timeout -s KILL 20 env "$setting" "$quelim" -e true -e 'x +' -e '1 = 0' >"$scratch/out"
    expect '2 answered:true refused: answered:false' "$? $(outcomes)" "$setting"
    timeout -s KILL 20 env "$setting" "$quelim" --batch --memory 200 -e 'exists x: x^2 = a' >"$scratch/out"
    expect '0 answered:true' "$? $(outcomes)" "$setting and --memory"
    timeout -s KILL 20 env "$setting" "$quelim" --batch --timeout 0.02 --field "$slow_field" \
        -e true >"$scratch/out"
    expect '3 limit:' "$? $(outcomes)" "$setting and --timeout"
done

"$quelim" -e true -e 'x +' >"$scratch/out" <&- 2>&-
expect '2 answered:true refused:' "$? $(outcomes)" 'no standard input or error'
"$quelim" --batch - >"$scratch/out" <&-
expect '1 failed:' "$? $(outcomes)" 'a problem on a closed standard input'
"$quelim" -e true -e false >&- 2>"$scratch/err"
expect '1 1' "$? $(grep -c 'standard output' "$scratch/err")" 'no standard output'
exit $faults
