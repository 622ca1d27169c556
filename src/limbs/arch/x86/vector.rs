//! Vectors of limbs in two widths, with what a product needs of them.

use std::arch::x86::*;

/// The most limbs in a vector.
pub const MAX_LIMBS: usize = 4;

/// A limb in each lane. Having a value of the type proves that the CPU has its instructions.
pub trait Vector: Copy {
    const LIMBS: usize;

    /// # Safety
    ///
    /// The CPU must have the instructions.
    unsafe fn splat(digit: u32) -> Self;
    /// # Safety
    ///
    /// The CPU must have the instructions, and a vector's worth of digits must be there.
    unsafe fn load(digits: *const u32) -> Self;
    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    /// The whole products of the low digits.
    fn mul(self, other: Self) -> Self;
    /// Shifts each lane down by a digit.
    fn down(self) -> Self;
    /// Shifts each lane up by a digit.
    fn up(self) -> Self;
}

macro_rules! vector {
    ($name:ident($bits:ty): $splat:ident, $add:ident, $sub:ident, $mul:ident, $down:ident, $up:ident) => {
        #[derive(Clone, Copy)]
        #[repr(transparent)]
        pub struct $name(pub $bits);

        impl Vector for $name {
            const LIMBS: usize = size_of::<Self>() / size_of::<u64>();

            #[inline]
            unsafe fn splat(digit: u32) -> Self {
                // SAFETY: the caller checked the CPU.
                Self(unsafe { $splat(digit as i32) })
            }

            #[inline]
            unsafe fn load(digits: *const u32) -> Self {
                // SAFETY: the caller gives enough digits.
                unsafe { digits.cast::<Self>().read_unaligned() }
            }

            #[inline]
            fn add(self, other: Self) -> Self {
                Self(proven!($add(self.0, other.0)))
            }

            #[inline]
            fn sub(self, other: Self) -> Self {
                Self(proven!($sub(self.0, other.0)))
            }

            #[inline]
            fn mul(self, other: Self) -> Self {
                Self(proven!($mul(self.0, other.0)))
            }

            #[inline]
            fn down(self) -> Self {
                Self(proven!($down::<32>(self.0)))
            }

            #[inline]
            fn up(self) -> Self {
                Self(proven!($up::<32>(self.0)))
            }
        }
    };
}

vector!(Sse2(__m128i):
    _mm_set1_epi32, _mm_add_epi64, _mm_sub_epi64, _mm_mul_epu32, _mm_srli_epi64, _mm_slli_epi64);
vector!(Avx2(__m256i):
    _mm256_set1_epi32, _mm256_add_epi64, _mm256_sub_epi64, _mm256_mul_epu32, _mm256_srli_epi64,
    _mm256_slli_epi64);
