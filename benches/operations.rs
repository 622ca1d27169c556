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

/// One operation by its method, by its table entry and by its name.
fn ways_in<T, const N: usize>(
    criterion: &mut Criterion,
    name: &str,
    args: [&str; N],
    method: impl Fn(&Context, [&Number; N]) -> T,
) {
    let ctx = &Context::default();
    let mut group = criterion.benchmark_group(format!("ways in/({name} {})", args.join(" ")));
    let numbers = args.map(|text| ctx.parse(text, 10).unwrap());
    let (entry, args) = (ctx.procedure(name).unwrap(), || black_box(&numbers).each_ref());
    group.bench_function("method", |bencher| bencher.iter(|| method(black_box(ctx), args())));
    group.bench_function("apply", |bencher| {
        bencher.iter(|| ctx.apply(black_box(entry), &args().map(Into::into)))
    });
    group.bench_function("call", |bencher| bencher.iter(|| ctx.call(black_box(name), &args())));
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
        compare(criterion, &format!("gcd/{bits}"), || ctx.gcd(x(), &y), || a().gcd(&b));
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
    ways_in(criterion, "+", ["1234", "5678"], |ctx, [a, b]| ctx.add(a, b));
    ways_in(criterion, "*", ["1.5", "2.25"], |ctx, [a, b]| ctx.mul(a, b));
    ways_in(criterion, "+", ["#e1e30", "#e1e31"], |ctx, [a, b]| ctx.add(a, b));
    ways_in(criterion, "exact?", ["1/3"], |ctx, [z]| ctx.is_exact(z));
    ways_in(criterion, "sin", ["0.5"], |ctx, [z]| ctx.sin(z));
    criterion.final_summary();
}
