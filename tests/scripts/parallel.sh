#!/bin/sh
# Runs a folder through GNU parallel as docs/program.md shows, stops it part-way, and resumes.
set -eu
quelim=$(realpath "$1")
parallel --version 2>/dev/null | grep -q 'GNU parallel' || exit 77
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
export PARALLEL_HOME="$scratch"

mkdir problems
for n in 1 2 3 4 5 6; do
    echo "exists x: a*x = $n" >"problems/$n.qe"
done
echo 'x +' >problems/3.qe

run() {
    find problems -name '*.qe' | sort |
        parallel "$@" --joblog jobs.log --resume "$quelim" --batch --threads 1 --timeout 60 {} >>answers.jsonl 2>/dev/null
}
run --jobs 1 --halt now,fail=1 || true
[ "$(wc -l <answers.jsonl)" -eq 3 ]
run
[ "$(grep -c '"output":"a != 0"' answers.jsonl)" -eq 5 ]
[ "$(cut -d '"' -f 10 answers.jsonl | sort | uniq -u | wc -l)" -eq 6 ]
