//! Comparison and hashing.

// Generated from catalogue/comparison.toml by `make generated`. Do not edit.

use crate::procedures::body::Body;
use crate::procedures::procedure::Work;
use crate::tower::compare::Relation;
use crate::tower::identity::Strings;
use crate::tower::{compare, identity};
use crate::value::Value;

pub const NE: Work = Work {
    function: c"knum_ne",
    of_two: Some(fixed!(2, compare::NOT_EQUAL)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const EQ_N: Work = Work {
    function: c"knum_eq_n",
    of_two: Some(fixed!(2, compare::EQUAL)),
    body: Body::List(|ctx, list| compare::chain(ctx, Relation::Equal, list).map(Value::from)),
    is_asked_for: cfg!(asked_for = "n-ary"),
    ..Work::NONE
};

pub const LT_N: Work = Work {
    function: c"knum_lt_n",
    of_two: Some(fixed!(2, compare::LESS)),
    body: Body::List(|ctx, list| compare::chain(ctx, Relation::Less, list).map(Value::from)),
    is_asked_for: cfg!(asked_for = "n-ary"),
    ..Work::NONE
};

pub const LE_N: Work = Work {
    function: c"knum_le_n",
    of_two: Some(fixed!(2, compare::LESS_OR_EQUAL)),
    body: Body::List(|ctx, list| compare::chain(ctx, Relation::LessOrEqual, list).map(Value::from)),
    is_asked_for: cfg!(asked_for = "n-ary"),
    ..Work::NONE
};

pub const GT_N: Work = Work {
    function: c"knum_gt_n",
    of_two: Some(fixed!(2, compare::GREATER)),
    body: Body::List(|ctx, list| compare::chain(ctx, Relation::Greater, list).map(Value::from)),
    is_asked_for: cfg!(asked_for = "n-ary"),
    ..Work::NONE
};

pub const GE_N: Work = Work {
    function: c"knum_ge_n",
    of_two: Some(fixed!(2, compare::GREATER_OR_EQUAL)),
    body: Body::List(|ctx, list| {
        compare::chain(ctx, Relation::GreaterOrEqual, list).map(Value::from)
    }),
    is_asked_for: cfg!(asked_for = "n-ary"),
    ..Work::NONE
};

pub const SAME_OBJECT: Work = Work {
    function: c"knum_eqv",
    of_two: Some(fixed!(2, identity::SAME_OBJECT)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const ALL_SAME_OBJECT: Work = Work {
    function: c"knum_eqv",
    of_two: Some(fixed!(2, identity::SAME_OBJECT)),
    body: Body::List(|ctx, list| {
        identity::all_same(ctx, list.items, Strings::ByIdentity).map(Value::from)
    }),
    is_asked_for: cfg!(asked_for = "n-ary"),
    ..Work::NONE
};

pub const SAME_CONTENT: Work = Work {
    function: c"knum_eqv",
    of_two: Some(fixed!(2, identity::SAME_CONTENT)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const ALL_SAME_CONTENT: Work = Work {
    function: c"knum_eqv",
    of_two: Some(fixed!(2, identity::SAME_CONTENT)),
    body: Body::List(|ctx, list| {
        identity::all_same(ctx, list.items, Strings::ByContent).map(Value::from)
    }),
    is_asked_for: cfg!(asked_for = "n-ary"),
    ..Work::NONE
};
