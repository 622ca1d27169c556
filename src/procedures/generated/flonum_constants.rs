//! Flonum constants.

// Generated from catalogue/flonum_constants.toml by `make generated`. Do not edit.

use crate::error::Result;
use crate::procedures::body::Body;
use crate::procedures::procedure::Work;
use crate::tower::unboxed::Unboxed;
use std::f64::consts;

pub const FL_1_OVER_E: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_1_over_e()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_E_2: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_e_2()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_E_PI_OVER_4: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_e_pi_over_4()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_LOG2_E: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_log2_e()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_LOG10_E: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_log10_e()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_LOG_2: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_log_2()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_LOG_3: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_log_3()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_LOG_PI: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_log_pi()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_LOG_10: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_log_10()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_1_OVER_PI: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_1_over_pi()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_2PI: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_2pi()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_PI_OVER_2: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_pi_over_2()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_PI_OVER_4: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_pi_over_4()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_PI_SQUARED: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_pi_squared()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_DEGREE: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_degree()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_2_OVER_PI: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_2_over_pi()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_2_OVER_SQRT_PI: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_2_over_sqrt_pi()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_SQRT_2: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_sqrt_2()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_SQRT_3: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_sqrt_3()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_SQRT_5: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_sqrt_5()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_SQRT_10: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_sqrt_10()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_1_OVER_SQRT_2: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_1_over_sqrt_2()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_CBRT_2: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_cbrt_2()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_CBRT_3: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_cbrt_3()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_4THRT_2: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_4thrt_2()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_PHI: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_phi()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_LOG_PHI: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_log_phi()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_1_OVER_LOG_PHI: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_1_over_log_phi()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_EULER: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_euler()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_E_EULER: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_e_euler()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_SIN_1: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_sin_1()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_COS_1: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_cos_1()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_GAMMA_1_OVER_2: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_gamma_1_over_2()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_GAMMA_1_OVER_3: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_gamma_1_over_3()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_GAMMA_2_OVER_3: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_gamma_2_over_3()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_IS_FMA_FAST: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_is_fma_fast()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_EXPONENT_OF_ZERO: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_exponent_of_zero()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_EXPONENT_OF_NAN: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_exponent_of_nan()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_INFINITY: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_infinity()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_NAN: Work = Work {
    function: c"knum_apply",
    body: Body::One(|ctx, _| fl_nan()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

#[inline]
fn fl_1_over_e() -> Result<f64> {
    Ok(0.36787944117144233)
}

#[inline]
fn fl_e_2() -> Result<f64> {
    Ok(7.38905609893065)
}

#[inline]
fn fl_e_pi_over_4() -> Result<f64> {
    Ok(2.1932800507380152)
}

#[inline]
fn fl_log2_e() -> Result<f64> {
    Ok(consts::LOG2_E)
}

#[inline]
fn fl_log10_e() -> Result<f64> {
    Ok(consts::LOG10_E)
}

#[inline]
fn fl_log_2() -> Result<f64> {
    Ok(consts::LN_2)
}

#[inline]
fn fl_log_3() -> Result<f64> {
    Ok(1.0986122886681098)
}

#[inline]
fn fl_log_pi() -> Result<f64> {
    Ok(1.1447298858494002)
}

#[inline]
fn fl_log_10() -> Result<f64> {
    Ok(consts::LN_10)
}

#[inline]
fn fl_1_over_pi() -> Result<f64> {
    Ok(consts::FRAC_1_PI)
}

#[inline]
fn fl_2pi() -> Result<f64> {
    Ok(consts::TAU)
}

#[inline]
fn fl_pi_over_2() -> Result<f64> {
    Ok(consts::FRAC_PI_2)
}

#[inline]
fn fl_pi_over_4() -> Result<f64> {
    Ok(consts::FRAC_PI_4)
}

#[inline]
fn fl_pi_squared() -> Result<f64> {
    Ok(9.869604401089358)
}

#[inline]
fn fl_degree() -> Result<f64> {
    Ok(0.017453292519943295)
}

#[inline]
fn fl_2_over_pi() -> Result<f64> {
    Ok(consts::FRAC_2_PI)
}

#[inline]
fn fl_2_over_sqrt_pi() -> Result<f64> {
    Ok(consts::FRAC_2_SQRT_PI)
}

#[inline]
fn fl_sqrt_2() -> Result<f64> {
    Ok(consts::SQRT_2)
}

#[inline]
fn fl_sqrt_3() -> Result<f64> {
    Ok(1.7320508075688772)
}

#[inline]
fn fl_sqrt_5() -> Result<f64> {
    Ok(2.23606797749979)
}

#[inline]
fn fl_sqrt_10() -> Result<f64> {
    Ok(3.1622776601683795)
}

#[inline]
fn fl_1_over_sqrt_2() -> Result<f64> {
    Ok(consts::FRAC_1_SQRT_2)
}

#[inline]
fn fl_cbrt_2() -> Result<f64> {
    Ok(1.2599210498948732)
}

#[inline]
fn fl_cbrt_3() -> Result<f64> {
    Ok(1.4422495703074083)
}

#[inline]
fn fl_4thrt_2() -> Result<f64> {
    Ok(1.189207115002721)
}

#[inline]
fn fl_phi() -> Result<f64> {
    Ok(1.618033988749895)
}

#[inline]
fn fl_log_phi() -> Result<f64> {
    Ok(0.48121182505960347)
}

#[inline]
fn fl_1_over_log_phi() -> Result<f64> {
    Ok(2.0780869212350277)
}

#[inline]
fn fl_euler() -> Result<f64> {
    Ok(0.5772156649015329)
}

#[inline]
fn fl_e_euler() -> Result<f64> {
    Ok(1.781072417990198)
}

#[inline]
fn fl_sin_1() -> Result<f64> {
    Ok(0.8414709848078965)
}

#[inline]
fn fl_cos_1() -> Result<f64> {
    Ok(0.5403023058681398)
}

#[inline]
fn fl_gamma_1_over_2() -> Result<f64> {
    Ok(1.772453850905516)
}

#[inline]
fn fl_gamma_1_over_3() -> Result<f64> {
    Ok(2.6789385347077475)
}

#[inline]
fn fl_gamma_2_over_3() -> Result<f64> {
    Ok(1.3541179394264005)
}

#[inline]
fn fl_is_fma_fast() -> Result<bool> {
    Ok(false)
}

#[inline]
fn fl_exponent_of_zero() -> Result<i64> {
    Ok(i64::MIN)
}

#[inline]
fn fl_exponent_of_nan() -> Result<i64> {
    Ok(i64::MAX)
}

#[inline]
fn fl_infinity() -> Result<f64> {
    Ok(f64::INFINITY)
}

#[inline]
fn fl_nan() -> Result<f64> {
    Ok(f64::NAN)
}
