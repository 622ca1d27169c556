//! `eqv`, and a key for hash tables that compares by it.

use super::{Number, enter};
use crate::context::DEFAULT;
use crate::tower::identity;
use crate::value::{Rational, View};
use std::hash::{Hash, Hasher};

impl Number {
    /// Scheme's `eqv?`: of one kind and value. Unlike `==`, it tells 1/2 from 0.5 and 0.0 from -0.0,
    /// and takes all NaNs as one.
    #[inline]
    pub fn eqv(&self, other: &Self) -> bool {
        enter::binary(&DEFAULT, self, other, || identity::EQV) == Ok(true)
    }
}

/// A number that is [`Eq`] and [`Hash`], by [`Number::eqv`].
///
/// The hasher gets the whole number, so a keyed one such as `HashMap`'s is as safe with untrusted
/// numbers as with strings. Hashes may change between releases.
///
/// ```
/// use knum::Key;
/// use std::collections::HashSet;
///
/// let mut seen = HashSet::new();
/// for text in ["1/2", "2/4", "0.5", "+nan.0", "+nan.0"] {
///     seen.insert(Key(text.parse()?));
/// }
/// assert_eq!(seen.len(), 3);
/// # Ok::<(), knum::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Key(pub Number);

impl PartialEq for Key {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0.eqv(&other.0)
    }
}

impl Eq for Key {}

impl Hash for Key {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let Self(number) = self;
        state.write_u8(number.kind() as u8);
        if let Some(n) = number.0.as_integer().and_then(|n| n.to_i64()) {
            return state.write_i64(n);
        }
        match number.0.view() {
            View::Rational(q) => hash_rational(q, state),
            View::Flonum(x) => identity::of_double(x).hash(state),
            View::ExactComplex(re, im) => [re, im].iter().for_each(|q| hash_rational(q, state)),
            View::InexactComplex(re, im) => [re, im].map(identity::of_double).hash(state),
            View::Float(x) => identity::of_float(x, &mut 0).hash(state),
            View::FloatComplex(re, im) => {
                [identity::of_float(re, &mut 0), identity::of_float(im, &mut 0)].hash(state);
            }
            View::Bounded(x) => identity::of_bounded(x).hash(state),
            View::Special(special) => state.write_u8(special as u8),
            View::Boolean(_) | View::Text(_) | View::Object => {}
        }
    }
}

fn hash_rational(q: &Rational, state: &mut impl Hasher) {
    let (numerator, denominator) = q.parts();
    (numerator.is_negative(), &*numerator.magnitude(), &*denominator.magnitude()).hash(state);
}
