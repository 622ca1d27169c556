//! Operations that some dialect gives their two arguments in the other order.

use super::dispatch::Binary;
use super::elementary;

/// T's takes x before y.
pub const ATAN2: Binary = Binary::new(
    |ctx, x, y| (elementary::ATAN2.common)(ctx, y, x),
    |ctx, x, y| {
        (elementary::ATAN2.general)(ctx, y, x).map_err(|error| error.renumber(|index| 1 - index))
    },
);
