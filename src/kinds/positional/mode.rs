//! The ways to round away the digits past a place.

/// Which way a number goes when it lies between two that can be written. Later releases may add
/// others.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum RoundingMode {
    /// To the nearer, and from a tie to the even one, as `printf` does.
    #[default]
    HalfEven = 0,
    /// To the nearer, and from a tie away from zero.
    HalfAway = 1,
    /// To the nearer, and from a tie toward zero.
    HalfTowardZero = 2,
    /// Toward minus infinity.
    Floor = 3,
    /// Toward plus infinity.
    Ceiling = 4,
    /// Toward zero.
    Truncate = 5,
    /// Away from zero.
    Away = 6,
}

impl RoundingMode {
    /// cbindgen:ignore
    const ALL: [Self; 7] = {
        use RoundingMode::*;
        [HalfEven, HalfAway, HalfTowardZero, Floor, Ceiling, Truncate, Away]
    };

    #[inline]
    pub(crate) fn from_code(code: i32) -> Option<Self> {
        Self::ALL.get(code as usize).copied()
    }

    pub(crate) fn from_name(name: &[u8]) -> Option<Self> {
        let names = b"half-even half-away half-toward-zero floor ceiling truncate away";
        Self::from_code(names.split(|&byte| byte == b' ').position(|each| each == name)? as i32)
    }

    /// Whether a magnitude that was cut off, and left `rest`, goes up by one in its last place.
    #[inline]
    pub(crate) fn steps_away(self, negative: bool, is_odd: bool, rest: Rest) -> bool {
        if self == Self::HalfEven {
            // Where the mode is a constant, this leaves no table.
            return rest.0 + u8::from(is_odd) > 2;
        }
        // For each mode, the most that is dropped: from an even magnitude and an odd one, if the
        // number is positive and if it is negative.
        static MOST_DROPPED: [[u8; 4]; 7] =
            [[2, 1, 2, 1], [1; 4], [2; 4], [3, 3, 0, 0], [0, 0, 3, 3], [3; 4], [0; 4]];
        let most_dropped =
            MOST_DROPPED[self as usize][2 * usize::from(negative) + usize::from(is_odd)];
        rest.0 > most_dropped
    }
}

/// What was cut off, in quarters of the last place: 0 and 2 exactly, and 1 and 3 for all between.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rest(u8);

impl Rest {
    /// cbindgen:ignore
    pub const NONE: Self = Self(0);

    /// From the first bit that was cut off, and whether anything came after it.
    #[inline]
    pub fn new(half: bool, more: bool) -> Self {
        Self(2 * u8::from(half) + u8::from(more))
    }

    /// What is cut off when the last digit goes too.
    #[inline]
    pub fn with_digit(self, digit: u32, radix: u32) -> Self {
        let quarters = 4 * digit + u32::from(self.0);
        Self::new(quarters >= 2 * radix, quarters != 0 && quarters != 2 * radix)
    }
}

/// A whole part of up to 62 bits, and under it a `Rest`.
#[derive(Clone, Copy)]
pub(super) struct Quarters(u64);

impl Quarters {
    /// From a count of halves, and whether there is more.
    #[inline]
    pub fn new(halves: u64, more: bool) -> Self {
        Self(2 * halves + u64::from(more))
    }

    #[inline]
    pub fn join(whole: u128, rest: Rest) -> Option<Self> {
        (whole < 1 << 62).then(|| Self(4 * whole as u64 + u64::from(rest.0)))
    }

    #[inline]
    pub fn whole(self) -> u64 {
        self.0 / 4
    }

    #[inline]
    pub fn rest(self) -> Rest {
        Rest(self.0 as u8 % 4)
    }

    /// The greatest integer under it, or if it `may_equal`, not over it. It is not zero.
    #[inline]
    pub fn whole_below(self, may_equal: bool) -> u64 {
        (self.0 - u64::from(!may_equal)) / 4
    }

    /// Without its last digit.
    #[inline]
    pub fn over(self, radix: u32) -> Self {
        let half = 2 * u64::from(radix);
        Self::new(self.0 / half, !self.0.is_multiple_of(half))
    }

    #[inline]
    pub fn rounded(self, negative: bool, mode: RoundingMode) -> u64 {
        self.whole() + u64::from(mode.steps_away(negative, self.whole() % 2 == 1, self.rest()))
    }
}
