//! Arithmetic in an integer's own storage. Each function returns false, with nothing changed, when
//! the storage cannot be reused. Results take at most one limb more than the longer operand.

use crate::limbs;
use crate::meter::Meter;
use crate::value::Integer;

impl Integer {
    /// Adds `other`, or subtracts it.
    #[inline]
    pub fn add_in_place(&mut self, other: &Self, subtract: bool, meter: &Meter) -> bool {
        let (used, addend) = (self.limb_count(), &*other.magnitude());
        if self.is_negative() == (other.is_negative() != subtract) {
            return self.update(used.max(addend.len()) + 1, meter, |_, magnitude| {
                limbs::add_assign(magnitude, addend);
            });
        }
        self.update(used.max(addend.len()), meter, |negative, magnitude| {
            if limbs::sub_assign(magnitude, addend) != 0 {
                limbs::negate_assign(magnitude);
                *negative = !*negative;
            }
        })
    }

    /// Multiplies by `other`, if that is one limb.
    #[inline]
    pub fn mul_in_place(&mut self, other: &Self, meter: &Meter) -> bool {
        let &[word] = &*other.magnitude() else { return false };
        let used = self.limb_count();
        self.update(used + 1, meter, |negative, magnitude| {
            magnitude[used] = limbs::mul_word_assign(&mut magnitude[..used], word, 0);
            *negative ^= other.is_negative();
        })
    }
}
