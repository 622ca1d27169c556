//! A language's number syntax, as a set of flags.

/// A flag of a syntax: ASCII white space may come first.
pub const KNUM_SYNTAX_SPACE_BEFORE: u32 = 1;
/// A flag of a syntax: ASCII white space may come last. A prefix never includes it.
pub const KNUM_SYNTAX_SPACE_AFTER: u32 = 2;
/// A flag of a syntax: `+1`.
pub const KNUM_SYNTAX_PLUS: u32 = 4;
/// A flag of a syntax: `007`, which is decimal.
pub const KNUM_SYNTAX_LEADING_ZEROS: u32 = 8;
/// A flag of a syntax: `.5` and `5.`.
pub const KNUM_SYNTAX_BARE_POINT: u32 = 16;
/// A flag of a syntax: `0xff`.
pub const KNUM_SYNTAX_HEX: u32 = 32;
/// A flag of a syntax: `0x1.8p3`, where `0xff` is allowed.
pub const KNUM_SYNTAX_HEX_FLOAT: u32 = 64;
/// A flag of a syntax: `0o17`.
pub const KNUM_SYNTAX_OCTAL: u32 = 128;
/// A flag of a syntax: `0b101`.
pub const KNUM_SYNTAX_BINARY: u32 = 256;
/// A flag of a syntax: a sign may come before `0x`, `0o` or `0b`.
pub const KNUM_SYNTAX_SIGNED_PREFIX: u32 = 512;
/// A flag of a syntax: `1_000`, with each underscore between two digits.
pub const KNUM_SYNTAX_SEPARATORS: u32 = 1024;
/// A flag of a syntax: `0x_ff` and `0_1`, where `1_000` is allowed.
pub const KNUM_SYNTAX_LOOSE_SEPARATORS: u32 = 2048;
/// A flag of a syntax: `inf`, `infinity` and `nan`, in either case.
pub const KNUM_SYNTAX_C_NAMES: u32 = 4096;
/// A flag of a syntax: `nan(a_1)`, where `nan` is allowed. The payload is dropped.
pub const KNUM_SYNTAX_NAN_PAYLOAD: u32 = 8192;
/// A flag of a syntax: `Infinity` and `NaN`.
pub const KNUM_SYNTAX_JAVASCRIPT_NAMES: u32 = 16384;
/// A flag of a syntax: `-0` is a double, which keeps its sign.
pub const KNUM_SYNTAX_MINUS_ZERO: u32 = 32768;
/// A flag of a syntax: every integer is a double.
pub const KNUM_SYNTAX_DOUBLES: u32 = 65536;
/// A flag of a syntax: past `int64_t`, a decimal integer is a double, and any other wraps around.
pub const KNUM_SYNTAX_INT64: u32 = 131072;
/// A flag of a syntax: all digits give their exact value, whatever the other flags say.
pub const KNUM_SYNTAX_EXACT: u32 = 262144;

/// The syntax of `strtod`: `SPACE_BEFORE`, `PLUS`, `LEADING_ZEROS`, `BARE_POINT`, `HEX`,
/// `HEX_FLOAT`, `SIGNED_PREFIX`, `C_NAMES`, `NAN_PAYLOAD` and `DOUBLES`.
pub const KNUM_SYNTAX_C: u32 = 78461;
/// The syntax of a number in JSON: `MINUS_ZERO`.
pub const KNUM_SYNTAX_JSON: u32 = 32768;
/// The syntax of JavaScript's literals and `Number`: both `SPACE` flags, `PLUS`, `LEADING_ZEROS`,
/// `BARE_POINT`, `HEX`, `OCTAL`, `BINARY`, `SEPARATORS`, `JAVASCRIPT_NAMES` and `DOUBLES`.
pub const KNUM_SYNTAX_JAVASCRIPT: u32 = 83391;
/// The syntax of Python's literals, `int` and `float`: both `SPACE` flags, `PLUS`, `LEADING_ZEROS`,
/// `BARE_POINT`, `HEX`, `OCTAL`, `BINARY`, `SIGNED_PREFIX`, both `SEPARATORS` flags and `C_NAMES`.
pub const KNUM_SYNTAX_PYTHON: u32 = 8127;
/// The syntax of Lua 5.4's `tonumber`: both `SPACE` flags, `PLUS`, `LEADING_ZEROS`, `BARE_POINT`,
/// `HEX`, `HEX_FLOAT`, `SIGNED_PREFIX` and `INT64`.
pub const KNUM_SYNTAX_LUA: u32 = 131711;

/// A language's number syntax, for [`Context::read_number`](crate::Context::read_number).
/// cbindgen:ignore
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Syntax(u32);

/// cbindgen:ignore
impl Syntax {
    /// What `strtod` reads. Every number is a double.
    pub const C: Self = Self(KNUM_SYNTAX_C);
    /// A number in JSON. An integer is exact, but for `-0`.
    pub const JSON: Self = Self(KNUM_SYNTAX_JSON);
    /// JavaScript's literals, and what its `Number` reads. Every number is a double.
    pub const JAVASCRIPT: Self = Self(KNUM_SYNTAX_JAVASCRIPT);
    /// Python's real literals, and what its `int` and `float` read.
    pub const PYTHON: Self = Self(KNUM_SYNTAX_PYTHON);
    /// What Lua 5.4's `tonumber` reads, with its integers of 64 bits.
    pub const LUA: Self = Self(KNUM_SYNTAX_LUA);

    /// The same syntax, in which all digits give their exact value: `0.1` is a tenth.
    #[must_use]
    pub const fn exact(self) -> Self {
        Self(self.0 | KNUM_SYNTAX_EXACT)
    }

    #[inline]
    pub(crate) fn from_flags(flags: u32) -> Option<Self> {
        (flags < 2 * KNUM_SYNTAX_EXACT).then_some(Self(flags))
    }

    pub(crate) fn from_name(name: &[u8]) -> Option<Self> {
        Some(match name {
            b"c" => Self::C,
            b"json" => Self::JSON,
            b"javascript" => Self::JAVASCRIPT,
            b"python" => Self::PYTHON,
            b"lua" => Self::LUA,
            _ => return None,
        })
    }

    /// Whether it has any of these.
    #[inline]
    pub(super) fn has(self, flags: u32) -> bool {
        self.0 & flags != 0
    }
}
