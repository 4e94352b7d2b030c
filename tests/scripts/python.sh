# shellcheck shell=sh
# Sets $python to an interpreter that has SymPy, or to nothing.
python=''
for candidate in python3 /usr/bin/python3; do
    if [ -z "$python" ] && "$candidate" -c 'import sympy' 2>/dev/null; then
        python=$candidate
    fi
done
