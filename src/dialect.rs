//! The dialects, each a row of policy values. Code asks the policy, never which dialect it is in.

/// Whose manual decides where the manuals disagree. No dialect has the code 6: released programs
/// count up to the first code without a name, and expect the six before it.
#[repr(i32)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Dialect {
    /// R7RS-small.
    #[default]
    R7rs = 0,
    /// R6RS, with its fixnum, flonum and bitwise libraries.
    R6rs = 1,
    /// Kawa.
    Kawa = 2,
    /// LispKit.
    Lispkit = 3,
    /// Kernel, as klisp's manual gives it.
    Kernel = 4,
    /// T.
    T = 5,
    /// R7RS-small, with the number libraries of R7RS-large: SRFI 141, 143, 144 and 151.
    R7rsLarge = 7,
}

/// What `/` does with a zero divisor when an operand is inexact.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum ZeroDivisor {
    Error,
    /// An infinity or a NaN.
    Ieee,
}

/// Which complex numbers a dialect makes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Complexes {
    ExactAndInexact,
    Inexact,
    /// None: a function that leaves the reals gives `#undefined`.
    Undefined,
    /// None: a function that leaves the reals is an error.
    Error,
}

/// How numbers are spelled.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Notation {
    /// `+inf.0`, `.5`.
    Scheme,
    /// `#i+infinity`, `0.5`.
    Kernel,
}

pub(crate) struct Policy {
    pub name: &'static std::ffi::CStr,
    /// `(/ 1.0 0)`
    pub exact_zero_divisor: ZeroDivisor,
    /// `(/ 1 0.0)`
    pub inexact_zero_divisor: ZeroDivisor,
    /// An infinity over an infinity is an error, not a NaN.
    pub infinite_quotient_is_error: bool,
    /// The remainder of `x` by zero is `x`, not an error.
    pub zero_divisor_leaves_dividend: bool,
    pub complexes: Complexes,
    /// `sqrt` of a negative real with imaginary part -0.0 lies below the branch cut, as in Kahan's
    /// rules. Otherwise it lies above, as for 0.0.
    pub sqrt_keeps_zero_sign: bool,
    /// `1.0+0.0i` is a real number.
    pub inexact_zero_imaginary_is_real: bool,
    /// `2.0` is an integer.
    pub flonum_can_be_integer: bool,
    /// `exact?`, `inexact?`, `finite?`, `infinite?` and `nan?` are false of what is not a number.
    pub classifiers_take_any_object: bool,
    /// `min` and `max` of reals without bounds give the winner as it is, even an exact one.
    pub extremes_are_arguments: bool,
    /// `(atan y x)` is `(angle (make-rectangular x y))` at the origin too, where R6RS and R7RS
    /// have a table.
    pub atan_at_origin_is_angle: bool,
    /// A result that IEEE makes a NaN is `#real`, and comparing one is an error.
    pub nan_has_no_primary_value: bool,
    /// `min`, `max`, `gcd` and `lcm` work on the reals with the infinities, and have identities there.
    pub improper_numbers: bool,
    /// `(- a b c)` is `(- a (+ b c))` and likewise for `/`, instead of associating to the left.
    pub inverse_of_whole_tail: bool,
    /// Zero to any power but zero is zero.
    pub zero_base_is_always_zero: bool,
    /// `(expt 0.0 -1)`, where zero to a power is not always zero.
    pub zero_to_negative_power: ZeroDivisor,
    pub notation: Notation,
    /// Doubles are written as `1.0e21`, not `1e21`.
    pub always_writes_point: bool,
    /// `1.1|24` is a number.
    pub mantissa_widths: bool,
    /// Doubles are read and written with a point in every radix, not only in 10.
    pub flonums_in_any_radix: bool,
    /// `string->number` gives an error on bad text, not `#f`.
    pub bad_text_is_error: bool,
    /// The table's procedures take radix 2 to 36, not only 2, 8, 10 and 16.
    pub any_radix: bool,
    pub names_ignore_case: bool,
    /// Otherwise the dialect lists only the names that it did when it was released, since a host
    /// may bind them all, and finds the later ones by name.
    pub lists_every_name: bool,
}

const R7RS: Policy = Policy {
    name: c"r7rs",
    exact_zero_divisor: ZeroDivisor::Error,
    inexact_zero_divisor: ZeroDivisor::Ieee,
    infinite_quotient_is_error: false,
    zero_divisor_leaves_dividend: false,
    complexes: Complexes::ExactAndInexact,
    sqrt_keeps_zero_sign: false,
    inexact_zero_imaginary_is_real: false,
    flonum_can_be_integer: true,
    classifiers_take_any_object: false,
    extremes_are_arguments: false,
    atan_at_origin_is_angle: false,
    nan_has_no_primary_value: false,
    improper_numbers: false,
    inverse_of_whole_tail: false,
    zero_base_is_always_zero: false,
    zero_to_negative_power: ZeroDivisor::Error,
    notation: Notation::Scheme,
    always_writes_point: false,
    mantissa_widths: false,
    flonums_in_any_radix: true,
    bad_text_is_error: false,
    any_radix: true,
    names_ignore_case: false,
    lists_every_name: false,
};

const R6RS: Policy = Policy {
    name: c"r6rs",
    exact_zero_divisor: ZeroDivisor::Ieee,
    sqrt_keeps_zero_sign: true,
    zero_to_negative_power: ZeroDivisor::Ieee,
    mantissa_widths: true,
    any_radix: false,
    ..R7RS
};

const KAWA: Policy = Policy {
    name: c"kawa",
    exact_zero_divisor: ZeroDivisor::Ieee,
    zero_divisor_leaves_dividend: true,
    sqrt_keeps_zero_sign: true,
    atan_at_origin_is_angle: true,
    zero_to_negative_power: ZeroDivisor::Ieee,
    ..R7RS
};

const LISPKIT: Policy = Policy {
    name: c"lispkit",
    complexes: Complexes::Inexact,
    inexact_zero_imaginary_is_real: true,
    classifiers_take_any_object: true,
    atan_at_origin_is_angle: true,
    always_writes_point: true,
    any_radix: false,
    ..R7RS
};

const KERNEL: Policy = Policy {
    name: c"kernel",
    inexact_zero_divisor: ZeroDivisor::Error,
    infinite_quotient_is_error: true,
    complexes: Complexes::Undefined,
    extremes_are_arguments: true,
    nan_has_no_primary_value: true,
    improper_numbers: true,
    inverse_of_whole_tail: true,
    zero_base_is_always_zero: true,
    notation: Notation::Kernel,
    always_writes_point: true,
    flonums_in_any_radix: false,
    bad_text_is_error: true,
    any_radix: false,
    ..R7RS
};

const T: Policy = Policy {
    name: c"t",
    inexact_zero_divisor: ZeroDivisor::Error,
    complexes: Complexes::Error,
    flonum_can_be_integer: false,
    extremes_are_arguments: true,
    names_ignore_case: true,
    ..R7RS
};

const R7RS_LARGE: Policy = Policy { name: c"r7rs-large", lists_every_name: true, ..R7RS };

impl Dialect {
    /// In the order of their codes.
    pub(crate) const ALL: [Self; 7] =
        [Self::R7rs, Self::R6rs, Self::Kawa, Self::Lispkit, Self::Kernel, Self::T, Self::R7rsLarge];

    pub(crate) fn from_code(code: i32) -> Option<Self> {
        Self::ALL.into_iter().find(|&dialect| dialect as i32 == code)
    }

    /// Whether the build's table has all the dialect's own names.
    pub(crate) const fn is_asked_for(self) -> bool {
        match self {
            Self::R7rs => cfg!(asked_for = "r7rs"),
            Self::R6rs => cfg!(asked_for = "r6rs"),
            Self::Kawa => cfg!(asked_for = "kawa"),
            Self::Lispkit => cfg!(asked_for = "lispkit"),
            Self::Kernel => cfg!(asked_for = "kernel"),
            Self::T => cfg!(asked_for = "t"),
            Self::R7rsLarge => cfg!(asked_for = "r7rs-large"),
        }
    }

    pub(crate) const fn policy(self) -> &'static Policy {
        match self {
            Self::R7rs => &R7RS,
            Self::R6rs => &R6RS,
            Self::Kawa => &KAWA,
            Self::Lispkit => &LISPKIT,
            Self::Kernel => &KERNEL,
            Self::T => &T,
            Self::R7rsLarge => &R7RS_LARGE,
        }
    }
}

impl Policy {
    /// What dividing by zero does, given each operand's exactness.
    pub fn zero_divisor(&self, exact_dividend: bool, exact_divisor: bool) -> ZeroDivisor {
        match (exact_dividend, exact_divisor) {
            (true, true) => ZeroDivisor::Error,
            (false, true) => self.exact_zero_divisor,
            (_, false) => self.inexact_zero_divisor,
        }
    }

    pub fn has_complexes(&self) -> bool {
        matches!(self.complexes, Complexes::ExactAndInexact | Complexes::Inexact)
    }
}
