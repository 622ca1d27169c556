//! Kernel's infinities and bounded reals.

// Generated from catalogue/kernel.toml by `make generated`. Do not edit.

use crate::context::Context;
use crate::error::Result;
use crate::procedures::body::Body;
use crate::procedures::procedure::Work;
use crate::tower::bounded;
use crate::tower::dispatch::Unary;
use crate::tower::unboxed::Unboxed;

pub const MAKE_INEXACT: Work = Work {
    function: c"knum_make_inexact",
    body: Body::One(|ctx, args| bounded::make_inexact(ctx, &args[0], &args[1], &args[2])),
    is_asked_for: cfg!(asked_for = "bounds"),
    ..Work::NONE
};

pub const REAL_TO_INEXACT: Work = Work {
    function: c"knum_real_to_inexact",
    of_one: Some(fixed!(1, bounded::REAL_TO_INEXACT)),
    is_asked_for: cfg!(asked_for = "bounds"),
    ..Work::NONE
};

pub const REAL_INTERNAL_PRIMARY: Work = Work {
    function: c"knum_real_internal_primary",
    of_one: Some(fixed!(1, bounded::INTERNAL_PRIMARY)),
    is_asked_for: cfg!(asked_for = "bounds"),
    ..Work::NONE
};

pub const REAL_EXACT_PRIMARY: Work = Work {
    function: c"knum_real_exact_primary",
    of_one: Some(fixed!(1, bounded::EXACT_PRIMARY)),
    is_asked_for: cfg!(asked_for = "bounds"),
    ..Work::NONE
};

pub const REAL_INTERNAL_BOUNDS: Work = Work {
    function: c"knum_real_internal_bounds",
    body: Body::Two(|ctx, args| bounded::internal_bounds(ctx, &args[0])),
    is_asked_for: cfg!(asked_for = "bounds"),
    ..Work::NONE
};

pub const REAL_EXACT_BOUNDS: Work = Work {
    function: c"knum_real_exact_bounds",
    body: Body::Two(|ctx, args| bounded::exact_bounds(ctx, &args[0])),
    is_asked_for: cfg!(asked_for = "bounds"),
    ..Work::NONE
};

pub const WITH_STRICT: Work = Work {
    function: c"knum_ctx_set_strict",
    of_one: Some(fixed!(
        1,
        Unary::always(|ctx, on| with_strict(ctx, bool::from_value(on, 0)?)?.to_value(&ctx.meter))
    )),
    is_asked_for: cfg!(asked_for = "flonums"),
    ..Work::NONE
};

pub const IS_STRICT: Work = Work {
    function: c"knum_ctx_strict",
    body: Body::One(|ctx, _| is_strict(ctx)?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "flonums"),
    ..Work::NONE
};

pub const WITH_NARROW: Work = Work {
    function: c"knum_ctx_set_narrow",
    of_one: Some(fixed!(
        1,
        Unary::always(|ctx, on| with_narrow(ctx, bool::from_value(on, 0)?)?.to_value(&ctx.meter))
    )),
    is_asked_for: cfg!(asked_for = "bounds"),
    ..Work::NONE
};

pub const IS_NARROW: Work = Work {
    function: c"knum_ctx_narrow",
    body: Body::One(|ctx, _| is_narrow(ctx)?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "bounds"),
    ..Work::NONE
};

#[inline]
fn with_strict(ctx: &Context, on: bool) -> Result<bool> {
    ctx.bind_strict(on)
}

#[inline]
fn is_strict(ctx: &Context) -> Result<bool> {
    Ok(ctx.is_strict())
}

#[inline]
fn with_narrow(ctx: &Context, on: bool) -> Result<bool> {
    ctx.bind_narrow(on)
}

#[inline]
fn is_narrow(ctx: &Context) -> Result<bool> {
    Ok(ctx.is_narrow())
}
