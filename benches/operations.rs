//! The Rust API beside num-bigint and num-rational. `benches/peers/` measures the C ABI.

use criterion::Criterion;
use knum::{Context, Number};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use std::hint::black_box;
use std::time::Duration;

const SIZES: [u32; 4] = [30, 128, 4096, 100_000];

/// The leading `bits` bits of a power, which are as good as random.
fn integer(base: u32, bits: u32) -> BigInt {
    let power = BigInt::from(base).pow(bits);
    &power >> (power.bits() - u64::from(bits))
}

fn compare<A, B>(
    criterion: &mut Criterion,
    name: &str,
    ours: impl Fn() -> A,
    theirs: impl Fn() -> B,
) {
    let mut group = criterion.benchmark_group(name);
    group.bench_function("knum", |bencher| bencher.iter(&ours));
    group.bench_function("num", |bencher| bencher.iter(&theirs));
    group.finish();
}

fn main() {
    let criterion = &mut Criterion::default()
        .warm_up_time(Duration::from_millis(100))
        .measurement_time(Duration::from_millis(300))
        .sample_size(10)
        .configure_from_args();
    let ctx = Context::default();
    for bits in SIZES {
        let (a, b) = (integer(3, bits), integer(7, bits));
        let (x, y, text) = (Number::from(&a), Number::from(&b), a.to_string());
        let (a, x) = (|| black_box(&a), || black_box(&x));
        compare(criterion, &format!("add/{bits}"), || x() + &y, || a() + &b);
        compare(criterion, &format!("multiply/{bits}"), || x() * &y, || a() * &b);
        compare(criterion, &format!("gcd/{bits}"), || ctx.call("gcd", &[x(), &y]), || a().gcd(&b));
        compare(criterion, &format!("print/{bits}"), || x().to_string(), || a().to_string());
        compare(
            criterion,
            &format!("parse/{bits}"),
            || text.parse::<Number>(),
            || text.parse::<BigInt>(),
        );
    }
    let [p, q] = [(3, 5), (7, 11)].map(|(n, d)| BigRational::new(integer(n, 20), integer(d, 20)));
    let (x, y) = (Number::from(&p), Number::from(&q));
    compare(criterion, "ratio add", || black_box(&x) + &y, || black_box(&p) + &q);
    criterion.final_summary();
}
