//! The general equivalence predicates, as far as knum's values go. A host's own take every object,
//! so no dialect owns these. They keep the others from borrowing T's `EQUAL?`, which is `=`.

use super::procedure::{Procedure, ResultKind, on_list, relation};
use crate::tower::identity::{self, Strings};

#[rustfmt::skip]
pub static SCHEME: &[Procedure] = &[
    relation(c"eq?", c"knum_eqv", two!(identity::SAME_OBJECT)),
    relation(c"eqv?", c"knum_eqv", two!(identity::SAME_OBJECT)),
    relation(c"equal?", c"knum_eqv", two!(identity::SAME_CONTENT)),
];

/// Kernel's take any number of arguments, and a cycle.
#[rustfmt::skip]
pub static KERNEL: &[Procedure] = &[
    on_list(c"eq?", c"knum_eqv", 0, two!(identity::SAME_OBJECT), |ctx, list| identity::all_same(ctx, list.items, Strings::ByIdentity).map(Into::into)).returning(ResultKind::Boolean),
    on_list(c"equal?", c"knum_eqv", 0, two!(identity::SAME_CONTENT), |ctx, list| identity::all_same(ctx, list.items, Strings::ByContent).map(Into::into)).returning(ResultKind::Boolean),
];
