//! A series of calls through the procedure table, in which results become later arguments.

#![no_main]

use knum_fuzz::canonical::checked_size;
use knum_fuzz::exports::*;
use knum_fuzz::{Context, Handle, PRECISIONS, Settings, assert_frees_all};
use libfuzzer_sys::arbitrary::{Result, Unstructured};
use num_bigint::BigInt;

const ERR_NULL: Status = -1;
const ERR_ARITY: Status = -11;
const ERR_NO_INFINITIES: Status = -19;

const MAX_CALLS: usize = 6;
/// A variadic entry gets at most this many arguments past its least.
const MAX_OPTIONAL: i32 = 5;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    assert_frees_all(|| run(&mut Unstructured::new(input)));
});

fn run(input: &mut Unstructured) -> Result<()> {
    let settings: Settings = input.arbitrary()?;
    let context = Context::new(settings);
    let mut caller = Caller { input, ctx: context.get(), settings, earlier: Vec::new() };
    for _ in 0..MAX_CALLS {
        caller.call()?;
        if caller.input.is_empty() {
            break;
        }
    }
    Ok(())
}

/// The status that passes through a call: a null handle's, or else the first error's. The two
/// conditions that knum never raises are objects like any other.
fn first_fault(args: &[Handle]) -> Option<Status> {
    let mut statuses = args.iter().map(Handle::status);
    let null = args.iter().any(|arg| arg.is(&Handle::NULL)).then_some(ERR_NULL);
    null.or_else(|| statuses.find(|status| ![OK, ERR_NO_INFINITIES, ERR_NO_NANS].contains(status)))
}

struct Caller<'a, 'bytes> {
    input: &'a mut Unstructured<'bytes>,
    ctx: Ctx<'a>,
    settings: Settings,
    /// The arguments and results of the calls so far, the latest first.
    earlier: Vec<Handle>,
}

impl Caller<'_, '_> {
    fn call(&mut self) -> Result<()> {
        let index = self.input.choose_index(knum_procedure_count(self.ctx))?;
        let entry = knum_procedure_at(self.ctx, index);
        let (least, most) = (knum_procedure_min_args(entry), knum_procedure_max_args(entry));
        let shape: u8 = self.input.arbitrary()?;
        let count = match shape {
            250.. => i32::from(shape - 250),
            _ => least + i32::from(shape) % ((most - least).min(MAX_OPTIONAL) + 1),
        };
        let cycles = shape == u8::MAX || most > least + MAX_OPTIONAL && shape >= 192;
        let cycle = if cycles { self.input.int_in_range(0..=count as usize + 1)? } else { 0 };
        let args = (0..count).map(|_| self.argument()).collect::<Result<Vec<_>>>()?;
        if std::env::var_os("KNUM_FUZZ_TRACE").is_some() {
            eprintln!("{:?}: {:?} {args:?}, cycle {cycle}", self.settings, entry.name());
        }
        let (status, results) = self.ctx.apply(entry, &args, cycle);
        if let Some(fault) = first_fault(&args) {
            assert_eq!(status, fault);
        } else if cycle > args.len() {
            assert_eq!(status, ERR_INVALID);
        } else if cycle == 0 {
            assert_eq!(status == ERR_ARITY, !(least..=most).contains(&count), "{status}");
        }
        for result in &results {
            self.check(entry, &args, status, result);
        }
        self.earlier.splice(..0, results.into_iter().chain(args));
        Ok(())
    }

    fn check(&self, entry: Procedure, args: &[Handle], status: Status, result: &Handle) {
        let call = format_args!("{:?} of {args:?} gave {result:?}", entry.name());
        assert!(checked_size(result) <= self.settings.max_bits, "{call}");
        if status != OK {
            let passed_through = args.iter().any(|arg| arg.kind() == Kind::Error);
            let blamed = knum_error_argument(result.arg());
            assert!(passed_through || blamed < args.len() as i64, "{call}, blaming {blamed}");
            return assert_eq!(result.status(), status, "{call}");
        }
        let kind = result.kind();
        let number = ![Kind::Error, Kind::Boolean, Kind::String, Kind::Object].contains(&kind);
        let as_listed = match knum_procedure_result(entry) {
            ResultKind::Boolean | ResultKind::Binding => kind == Kind::Boolean,
            ResultKind::String => kind == Kind::String,
            ResultKind::Condition => kind == Kind::Error,
            ResultKind::NumberOrFalse => number || knum_to_bool(result.arg()) == 0,
            ResultKind::Constant => number || kind == Kind::Boolean,
            _ => number,
        };
        assert!(as_listed, "{call}");
    }

    fn argument(&mut self) -> Result<Handle> {
        let ctx = Ctx::DEFAULT;
        Ok(match self.input.int_in_range(0..=15)? {
            0..=6 => self.real()?,
            7..=9 if !self.earlier.is_empty() => self.input.choose(&self.earlier)?.clone(),
            7..=11 => knum_make_rectangular(ctx, self.real()?.arg(), self.real()?.arg()),
            12 => knum_real_to_inexact(ctx, self.real()?.arg()),
            13 => {
                let [low, middle, high] = [self.real()?, self.real()?, self.real()?];
                let [low, high] = [low, high].map(|end| knum_real_to_inexact(ctx, end.arg()));
                knum_make_inexact(ctx, low.arg(), middle.arg(), high.arg())
            }
            14 => {
                let len = self.input.int_in_range(0..=24)?;
                Handle::string(self.input.bytes(len.min(self.input.len()))?)
            }
            _ => match self.input.int_in_range(0..=7)? {
                truth @ 0..=1 => knum_from_bool(truth),
                2 => knum_object(),
                3 => Handle::NULL,
                4 => knum_make_error(self.input.int_in_range(ERR_NO_NANS..=ERR_OVERFLOW)?),
                5 => knum_no_primary_value(),
                _ => knum_undefined(),
            },
        })
    }

    fn real(&mut self) -> Result<Handle> {
        Ok(match self.input.int_in_range(0..=12)? {
            0..=3 => self.integer()?,
            4..=5 => knum_divide(Ctx::DEFAULT, self.integer()?.arg(), self.integer()?.arg()),
            6..=8 => knum_from_f64(self.double()?),
            9 => knum_single(Ctx::DEFAULT, knum_from_f64(self.double()?).arg()),
            10..=11 => self.long_float()?,
            _ => knum_exact_infinity(self.input.int_in_range(-1..=0)?),
        })
    }

    /// A long float within the size limit, or at 53 bits a double.
    fn long_float(&mut self) -> Result<Handle> {
        let bits = self.settings.max_bits.min(*self.input.choose(&PRECISIONS)?);
        let x = match self.input.arbitrary()? {
            true => knum_from_f64(self.double()?),
            false => knum_divide(Ctx::DEFAULT, self.integer()?.arg(), knum_from_i64(3).arg()),
        };
        let twos = *self.input.choose(&[0, 0, 0, 70, 5000, 10i64.pow(15), MOST_ORDER])?;
        let twos = knum_from_i64(if self.input.arbitrary()? { -twos } else { twos });
        Ok(knum_scale_float(
            Ctx::DEFAULT,
            knum_to_precision(Ctx::DEFAULT, x.arg(), bits).arg(),
            twos.arg(),
        ))
    }

    /// An integer within the size limit.
    fn integer(&mut self) -> Result<Handle> {
        let max_bits = self.settings.max_bits;
        let small = BigInt::from(self.input.arbitrary::<i8>()?);
        let n = match self.input.int_in_range(0..=7)? {
            0..=1 => small % 4,
            2 => small,
            3 => self.input.arbitrary::<i16>()?.into(),
            4 => self.input.arbitrary::<i64>()?.into(),
            5 => {
                let edges = [31, 53, 62, 63, 64, 128, 1024, 1074, max_bits / 2, max_bits];
                (BigInt::from(1) << self.input.choose(&edges)?) + small % 4
            }
            6 => {
                (small << self.input.int_in_range(0..=max_bits)?) + self.input.arbitrary::<i8>()?
            }
            _ => small.pow(self.input.int_in_range(0..=max_bits as u32 / 7)?),
        };
        let excess = n.bits().saturating_sub(max_bits);
        let n = BigInt::from_biguint(n.sign(), n.magnitude() >> excess);
        Ok(Handle::integer(&if self.input.arbitrary()? { -n } else { n }))
    }

    fn double(&mut self) -> Result<f64> {
        use std::f64::consts::{FRAC_PI_2, PI};
        let extremes = [0.0, f64::MIN_POSITIVE, f64::MAX, f64::INFINITY, f64::NAN];
        let landmarks = [0.5, 1.0, FRAC_PI_2, PI, 710.0, 2f64.powi(53), 2f64.powi(63)];
        let x = match self.input.int_in_range(0..=4)? {
            0 => *self.input.choose(&extremes)?,
            1 => *self.input.choose(&landmarks)?,
            2 => f64::from(self.input.arbitrary::<u8>()?) / 4.0,
            3 => f64::from_bits(u64::from(self.input.arbitrary::<u16>()?) << 48),
            _ => self.input.arbitrary()?,
        };
        let x = *self.input.choose(&[x, x, x.next_up(), x.next_down()])?;
        Ok(if self.input.arbitrary()? { -x } else { x })
    }
}
