#!/bin/sh
# Talks to `quelim --smtlib` over a pipe, as a client would: each command waits for the response to
# the one before. Then Why3 drives it, where that is installed.
set -eux
quelim=$(realpath "$1") source=$2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

mkfifo commands responses
"$quelim" --smtlib <commands >responses &
exec 3>commands 4<responses

# says RESPONSE COMMAND. The command has no newline after it.
says() {
    printf '%s' "$2" >&3
    read -r response <&4
    [ "$response" = "$1" ]
}
says success '(set-option :print-success true)'
says success '(set-option :diagnostic-output-channel "stdout")'
says success '(declare-fun x () Real)'
says "(error \"line 1, column 115: 'y' is not declared\")" '(assert (> y 0))'
says success '(assert (= (pow x 3.0) 8))'
says sat '(check-sat)'
says '((x 2))' '(get-value (x))'
says success '(exit)'
wait $!

command -v why3 >/dev/null || exit 0
cp "$source"/docs/examples/why3/* .
mkdir bin
ln -s "$quelim" bin/quelim
cat >goals.mlw <<'END'
theory Goals
  use real.Real
  use real.MinMax
  goal right: forall x y. min x y * max x y <= (x*x + y*y) / 2.0
  goal wrong: forall x y. x*x + y*y >= 3.0*x*y
end
END
# Why3 limits a prover's address space by default, and a sanitizer cannot start under that limit.
PATH=$scratch/bin:$PATH why3 --config /dev/null --extra-config quelim.conf \
    prove --memlimit 0 -P quelim goals.mlw >results || true
[ "$(sed -n 's/^Prover result is: \([A-Za-z]*\).*/\1/p' results | xargs)" = 'Valid Unknown' ]
