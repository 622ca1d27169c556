#!/usr/bin/env bash
# A model, not a measurement, of the AArch64 loops beside the portable ones.
#
# Usage: benches/aarch64_model.sh [OPERATION:LIMBS ...]
#
# It compiles src/limbs with each set of loops, has qemu list the instructions that one call runs,
# and gives that list to llvm-mca. So calls and set-up count, but every branch is predicted, every
# load hits the first cache, and no load waits for a store. Each cell is cycles a limb, portable
# first. LLVM_MCA names the program, and CPUS the cores: before version 19 it has no Neoverse models.
set -euo pipefail
cd "$(dirname "$0")/.."
mca=${LLVM_MCA:-llvm-mca-19}
cpus=${CPUS:-neoverse-n1 neoverse-v2}
cases=${*:-add:256 mul_word:256 add_mul_word:256 sub_mul_word:256 shift_left:256 div_word:4 \
    div_word:256 rem_small:1024 mul:4 mul:16 square:16 div:16 mul:128 mul:512}
work=$PWD/target/aarch64-model
mkdir -p "$work"

write_driver() {
    for module in error.rs limbs/mod.rs memory.rs meter.rs; do
        echo "#[path = \"$PWD/src/$module\"] mod ${module%%[./]*};"
    done
    echo "#[path = \"$PWD/src/system\"] mod system {"
    printf "pub mod %s;\n" allocator barrier block fpu interrupt pool
    echo "}"
    cat <<'RUST'
extern crate alloc;
use {limbs::*, std::hint::black_box};

#[unsafe(no_mangle)]
#[inline(never)]
fn trace_mark() {
    black_box(());
}

/// Marks the second of two calls, when the allocator has settled.
#[inline(never)]
fn trace<T>(mut call: impl FnMut() -> T) {
    for is_marked in black_box([false, true]) {
        if is_marked { trace_mark() }
        black_box(call());
        if is_marked { trace_mark() }
    }
}

fn main() {
    let (meter, mut state) = (&meter::Meter::idle(), 1u64);
    let mut word = || {
        state = state.wrapping_mul(0x9e37_79b9_7f4a_7c15).wrapping_add(1);
        state ^ state >> 29
    };
    for case in std::env::args().skip(1) {
        let (operation, len) = case.split_once(':').unwrap();
        let len: usize = len.parse().unwrap();
        let [n, mut wide, mut spare] = [(); 3].map(|_| Vec::from_iter((0..2 * len).map(|_| word())));
        let ((a, b), out, w) = (n.split_at(len), &mut spare[..len], word());
        let (bits, small) = black_box((13, 1_000_000_007));
        match operation {
            "add" => trace(|| add(out, a, b)),
            "sub" => trace(|| sub(out, a, b)),
            "mul_word" => trace(|| mul_word(out, a, w)),
            "add_mul_word" => trace(|| add_mul_word(out, a, w)),
            "sub_mul_word" => trace(|| sub_mul_word(out, a, w)),
            "shift_left" => trace(|| shift_left(out, a, bits)),
            "shift_right" => trace(|| shift_right(out, a, bits)),
            "shift_in_place" => trace(|| shift_left_assign(out, bits)),
            "div_word" => trace(|| div_rem_word(out, a, w)),
            "div_small" => trace(|| div_rem_word(out, a, small)),
            "rem_word" => trace(|| rem_word(a, w)),
            "rem_small" => trace(|| rem_word(a, small)),
            "mul" => trace(|| mul(&mut wide, a, b, meter)),
            "square" => trace(|| mul(&mut wide, a, a, meter)),
            "div" => trace(|| div_rem(&mut wide[..=len], out, &n, a, meter)),
            _ => panic!("no operation {operation}"),
        }
    }
}
RUST
}

# Prints the instructions between each pair of marks as a region for llvm-mca. It would charge a
# call 100 cycles, so calls and returns become jumps. It would make the pointer that a store steps
# wait for the stored data, so the step becomes an instruction of its own.
trace() {
    llvm-objdump -d --no-show-raw-insn "$1" >"$1.listing"
    qemu-aarch64 -cpu cortex-a72 -singlestep -d exec,nochain "$@" 2>&1 | awk '
        NR == FNR {
            if (/<trace_mark>:/) { mark = $1; sub(/^0+/, "", mark) }
            if ($1 !~ /^[0-9a-f]+:$/) next
            address = substr($1, 1, length($1) - 1)
            $1 = ""; sub(/0x[0-9a-f]+ <.*/, "."); sub(/^ bl /, " b "); sub(/^ blr /, " br ")
            sub(/^ ret$/, " br x30")
            if (/^ st.*\], #|^ st.*\]!/) {
                match($0, /\[[a-z0-9]+/); base = substr($0, RSTART + 1, RLENGTH - 1)
                step = $NF; gsub(/[^0-9]/, "", step); sub(/\], #.*|\]!/, "]")
                $0 = $0 "\n add " base ", " base ", #" step
            }
            text[address] = $0
            next
        }
        !/^Trace/ { print >"/dev/stderr"; next }
        { split($4, fields, "/"); address = fields[2]; sub(/^0+/, "", address) }
        address == mark { inside = !inside; print "# LLVM-MCA-" (inside ? "BEGIN" : "END") }
        inside { print text[address] }
    ' "$1.listing" -
}

write_driver >"$work/driver.rs"
rustc=$(.ci/toolchain aarch64-unknown-linux-gnu)
columns=()
for loops in portable aarch64; do
    "$rustc" "$work/driver.rs" -o "$work/$loops" --edition 2024 --cfg "loops=\"$loops\"" -Awarnings \
        --target aarch64-unknown-linux-gnu -Copt-level=3 -Ccodegen-units=1 \
        -Ctarget-feature=+crt-static -Crelocation-model=static \
        -Clinker=clang -Clink-arg=--target=aarch64-linux-gnu -Clink-arg=-fuse-ld=lld
    # shellcheck disable=SC2086
    trace "$work/$loops" $cases >"$work/$loops.s"
done
for cpu in $cpus; do
    for loops in portable aarch64; do
        "$mca" -mtriple=aarch64 -mcpu="$cpu" -iterations=1 -all-views=false -summary-view \
            "$work/$loops.s" | awk '/^Total Cycles/ { print $3 }' >"$work/$loops.$cpu"
        columns+=("$work/$loops.$cpu")
    done
done

echo "| Model: cycles a limb | ${cpus// / | } |"
echo "| --- |$(for _ in $cpus; do printf ' --- |'; done)"
xargs -n1 <<<"$cases" | paste - "${columns[@]}" | awk '{
    split($1, name, ":")
    printf "| %s, %d limbs |", name[1], name[2]
    for (i = 2; i < NF; i += 2) printf " %.2f → %.2f |", $i / name[2], $(i + 1) / name[2]
    print ""
}'
