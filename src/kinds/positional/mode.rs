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
        let most_dropped = match self {
            Self::HalfEven => 2 - u8::from(is_odd),
            Self::HalfAway => 1,
            Self::HalfTowardZero => 2,
            Self::Floor => 3 * u8::from(!negative),
            Self::Ceiling => 3 * u8::from(negative),
            Self::Truncate => 3,
            Self::Away => 0,
        };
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
