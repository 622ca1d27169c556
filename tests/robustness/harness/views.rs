//! Operands as a host with its own heap passes them.

use super::library::Number;
use std::slice;

unsafe extern "C" {
    safe fn knum_is_immediate(x: u64) -> i32;
    safe fn knum_kind_of(x: u64) -> i32;
    safe fn knum_to_f64(ctx: u64, x: u64, out: &mut f64) -> i32;
    safe fn knum_limbs(n: u64, limbs: &mut *const u64, count: &mut usize, sign: &mut i32) -> i32;
    safe fn knum_view_f64(view: *mut u64, x: f64) -> u64;
    safe fn knum_view_i64(view: *mut u64, n: i64) -> u64;
    safe fn knum_view_limbs(view: *mut u64, limbs: *const u64, count: usize, sign: i32) -> u64;
    safe fn knum_view_string(view: *mut u64, text: *const u8, len: usize) -> u64;
}

pub const VIEW_WORDS: usize = 4;
const KIND_FLONUM: i32 = 4;

/// The memory of a call's views: each is a `knum_view`, then what it shows.
#[derive(Default)]
pub struct Views(Vec<Vec<u64>>);

impl Views {
    /// A view of a copy of `x`, if it is of a kind that has views; else its own handle.
    pub fn of(&mut self, x: &Number) -> u64 {
        let (mut start, mut count, mut negative, mut double) = (std::ptr::null(), 0, 0, 0.0);
        if knum_is_immediate(x.0) == 1 {
            x.0
        } else if let Some(n) = x.to_i64() {
            knum_view_i64(self.room(&[]).0, n)
        } else if knum_limbs(x.0, &mut start, &mut count, &mut negative) == 0 {
            // SAFETY: the limbs live as long as the handle.
            let (view, limbs) =
                self.room(unsafe { slice::from_raw_parts(start.cast(), 8 * count) });
            knum_view_limbs(view, limbs, count, negative)
        } else if knum_kind_of(x.0) == KIND_FLONUM && knum_to_f64(0, x.0, &mut double) == 0 {
            knum_view_f64(self.room(&[]).0, double)
        } else if let Some(text) = x.text() {
            let (view, copy) = self.room(text);
            knum_view_string(view, copy.cast(), text.len())
        } else {
            x.0
        }
    }

    fn room(&mut self, shown: &[u8]) -> (*mut u64, *const u64) {
        self.0.push(vec![0; VIEW_WORDS + shown.len().div_ceil(8)]);
        let view = self.0.last_mut().unwrap().as_mut_ptr();
        let copy = view.wrapping_add(VIEW_WORDS);
        // SAFETY: the vector has room for the bytes.
        unsafe { copy.cast::<u8>().copy_from(shown.as_ptr(), shown.len()) };
        (view, copy)
    }

    /// As a collector that moved them would. A result that still refers to one changes its value.
    pub fn overwrite(&mut self) {
        for words in &mut self.0 {
            knum_view_i64(words.as_mut_ptr(), i64::MAX - 12345);
            words[VIEW_WORDS..].fill(0x5555);
        }
    }
}
