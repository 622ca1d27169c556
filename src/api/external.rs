//! A number's external forms: text in a dialect's notation, and the binary form.

use super::{Number, vector};
use crate::binary::{self, Encoding};
use crate::context::Context;
use crate::error::Result;
use crate::text::{self, Buffer, Format};

/// Text and bytes.
impl Context {
    /// Reads a number in the dialect's notation, in a radix from 2 to 36.
    pub fn parse(&self, text: &str, radix: u32) -> Result<Number> {
        text::read(self, text.as_bytes(), radix).map(Number)
    }

    /// Writes a number in the dialect's notation, in a radix from 2 to 36.
    pub fn format(&self, number: &Number, radix: u32) -> Result<String> {
        let mut buffer = Buffer::new(&self.meter);
        text::write(self, &number.0, Format::radix(radix), &mut buffer)?;
        vector::string(&buffer)
    }

    /// The number that [`Number::serialize`] wrote, in any dialect. The bytes need not be trusted:
    /// bad ones are [`Status::Syntax`](crate::Status::Syntax), and the size limit applies.
    #[inline]
    pub fn deserialize(&self, bytes: &[u8]) -> Result<Number> {
        binary::read(self, bytes).map(Number)
    }
}

impl Number {
    /// The binary form, which every platform, every later release and the C API read. It fails only
    /// for want of memory.
    ///
    /// ```
    /// use knum::{Context, Number};
    ///
    /// let z: Number = "1/3-2i".parse()?;
    /// assert!(Context::default().deserialize(&z.serialize()?)?.eqv(&z));
    /// # Ok::<(), knum::Error>(())
    /// ```
    #[inline]
    pub fn serialize(&self) -> Result<Vec<u8>> {
        let encoding = Encoding::of(&self.0)?;
        let mut bytes = vector::filled(0, encoding.len())?;
        encoding.write(&mut bytes)?;
        Ok(bytes)
    }
}
