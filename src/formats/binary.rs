//! Typed values in either byte order.

use base64::{Engine, engine::general_purpose::STANDARD_NO_PAD};

use super::{Result, malformed};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Scalar {
    I8,
    U8,
    I16,
    U16,
    I32,
    U32,
    I64,
    U64,
    F32,
    F64,
}

impl Scalar {
    #[inline]
    pub fn size(self) -> usize {
        match self {
            Self::I8 | Self::U8 => 1,
            Self::I16 | Self::U16 => 2,
            Self::I32 | Self::U32 | Self::F32 => 4,
            Self::I64 | Self::U64 | Self::F64 => 8,
        }
    }

    /// The value at the start of `bytes`, which must hold it.
    #[inline]
    pub fn read(self, bytes: &[u8], big_endian: bool) -> f64 {
        macro_rules! value {
            ($type:ty) => {{
                let bytes = *bytes.first_chunk().expect("the caller has checked the length");
                (if big_endian { <$type>::from_be_bytes(bytes) } else { <$type>::from_le_bytes(bytes) }) as f64
            }};
        }
        match self {
            Self::I8 => value!(i8),
            Self::U8 => value!(u8),
            Self::I16 => value!(i16),
            Self::U16 => value!(u16),
            Self::I32 => value!(i32),
            Self::U32 => value!(u32),
            Self::I64 => value!(i64),
            Self::U64 => value!(u64),
            Self::F32 => value!(f32),
            Self::F64 => value!(f64),
        }
    }
}

/// A position in binary data.
pub(super) struct Cursor<'a> {
    pub rest: &'a [u8],
    pub big_endian: bool,
}

impl<'a> Cursor<'a> {
    /// The next `count` items of `size` bytes each.
    #[inline]
    pub fn take(&mut self, count: usize, size: usize) -> Result<&'a [u8]> {
        let (wanted, left) = (count.saturating_mul(size), self.rest.len());
        self.rest
            .split_off(..wanted)
            .ok_or_else(|| malformed!("truncated: {wanted} bytes are due, and {left} are left"))
    }

    #[inline]
    pub fn value(&mut self, scalar: Scalar) -> Result<f64> {
        Ok(scalar.read(self.take(1, scalar.size())?, self.big_endian))
    }

    pub fn values(&mut self, scalar: Scalar, count: usize) -> Result<Vec<f64>> {
        let bytes = self.take(count, scalar.size())?;
        Ok(bytes.chunks_exact(scalar.size()).map(|bytes| scalar.read(bytes, self.big_endian)).collect())
    }
}

/// A value that names one of `vertices` vertices, counted from 0.
#[inline]
pub(super) fn index(value: f64, vertices: usize) -> Result<u32> {
    match value as u32 {
        index if f64::from(index) == value && (index as usize) < vertices => Ok(index),
        _ => Err(malformed!("vertex {value} is named, but there are only {vertices} vertices, counted from 0")),
    }
}

/// Decodes base64 with any white space, and with or without padding.
pub(super) fn base64(text: &str) -> Result<Vec<u8>> {
    let digits: Vec<u8> = text.bytes().filter(|&byte| !byte.is_ascii_whitespace() && byte != b'=').collect();
    STANDARD_NO_PAD.decode(digits).map_err(|error| malformed!("the base64 data is truncated or damaged: {error}"))
}
