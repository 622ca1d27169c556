//! Which instructions this CPU has, found once at run time.

/// A set of CPU features. Each level includes those before it.
#[repr(u8)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(not(loops = "x86_64"), allow(dead_code))]
pub enum Level {
    /// What every CPU of the target has.
    Baseline = 1,
    /// AVX2, FMA, BMI1, BMI2, LZCNT and POPCNT.
    Avx2,
    /// ADX.
    Adx,
    /// AVX-512 F, BW, DQ, VL, VBMI and IFMA.
    Ifma,
}

/// The best level that this CPU has. It costs a load and a branch.
#[inline]
#[cfg_attr(not(any(loops = "x86_64", loops = "x86")), allow(dead_code))]
pub fn level() -> Level {
    #[cfg(test)]
    return super::native::level().min(CEILING.get());
    #[cfg(not(test))]
    super::native::level()
}

#[cfg(test)]
thread_local! {
    static CEILING: std::cell::Cell<Level> = const { std::cell::Cell::new(Level::Ifma) };
    static HAS_REPORTED: std::cell::Cell<bool> = const { std::cell::Cell::new(false) };
}

/// Runs `test` once for each level that this CPU has, as if it had no more.
#[cfg(test)]
pub fn on_every_cpu_path(mut test: impl FnMut()) {
    let best = level();
    if !HAS_REPORTED.replace(true) {
        report_paths_above(best);
    }
    for ceiling in [Level::Baseline, Level::Avx2, Level::Adx, Level::Ifma] {
        if ceiling <= best {
            CEILING.set(ceiling);
            test();
        }
    }
}

/// Names this test, and each path of the build that it cannot take on this CPU.
#[cfg(test)]
fn report_paths_above(best: Level) {
    use std::io::Write;
    let paths = [
        (Level::Avx2, "AVX2 and FMA", cfg!(any(loops = "x86_64", loops = "x86"))),
        (Level::Adx, "ADX", cfg!(loops = "x86_64")),
        (Level::Ifma, "AVX-512 IFMA", cfg!(loops = "x86_64")),
    ];
    let thread = std::thread::current();
    let test = thread.name().unwrap_or("a test");
    for (level, features, is_built) in paths {
        if is_built && level > best {
            let line = format!("skipped: {test} with {features}, which this processor lacks\n");
            // The harness would hide what `eprintln!` writes.
            std::io::stderr().write_all(line.as_bytes()).unwrap();
        }
    }
}
