# For .ci/run and .ci/full, which source it from the repository's root.

logs=target/ci-logs/${0##*/}
rm -rf "$logs"
mkdir -p "$logs"
touch "$logs/summary"
# What runs in the background ignores Ctrl-C.
trap 'trap - INT && kill 0' INT

# part COMMAND...: prints its output in one piece, then its times. A failure stops no other part.
part() {
    local log TIMEFORMAT='%0R s (CPU %0U + %0S s)' times verdict=passed
    log=$logs/$(tr -c 'a-zA-Z0-9\n' - <<<"${*#.ci/}")
    times=$( { time "$@" >"$log" 2>&1 </dev/null; } 2>&1) || verdict=FAILED
    echo "##### $verdict in $times: $*" | tee -a "$logs/summary" >>"$log"
    flock "$logs" cat "$log"
}

# Repeats what was skipped and each part's times, and fails if a part did.
conclude() {
    echo
    (cd "$logs" && grep -aE 'skipped:|^SKIPPED' -- *) || true
    cat "$logs/summary"
    if grep -q '^##### FAILED' "$logs/summary"; then echo "FAILED after $SECONDS s" && exit 1; fi
    echo "passed in $SECONDS s"
}
