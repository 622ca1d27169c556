#!/usr/bin/env bash
# Prints the instructions in a round of each loop of the hosts in the folder $1, by callgrind, and
# their ratio to the first way's. It fails if two ways give different results.
set -euo pipefail
built=$1 rounds=1200

# run HOST WAY LOOP ROUNDS: the result, and then the instructions.
run() {
    valgrind --tool=callgrind --callgrind-out-file=/dev/null "$built/knum-$1" "${@:2}" 2>&1 |
        awk '!/^==/ { result = $0 } /refs:/ { gsub(",", ""); count = $NF } END { print result, count }'
}

# row HOST LOOP WAY...
row() {
    local way idle result count first= expected=
    printf '%-11s' "$2"
    for way in "${@:3}"; do
        read -r _ idle < <(run "$1" "$way" "$2" $rounds)
        read -r result count < <(run "$1" "$way" "$2" $((2 * rounds)))
        count=$(((count - idle) / rounds)) first=${first:-$count} expected=${expected:-$result}
        [ "$result" = "$expected" ] || { echo "$way gives $result, not $expected" >&2 && exit 1; }
        awk -v way="$way" -v n=$count -v first=$first 'BEGIN { printf " | %s %d (%.2f)", way, n, n / first }'
    done
    echo
}

for loop in fnv splitmix add; do row bigint $loop own handles limbs; done
for loop in fib mandelbrot; do row cells $loop own table; done
row cells bind table
