//! The data of an array in VTK's XML formats: text, base64 or raw, plain or compressed in blocks.

use std::borrow::Cow;
use std::cell::Cell;
use std::io::Read;

use flate2::read::ZlibDecoder;
use lzma_rust2::XzReader;

use crate::formats::binary::{Cursor, Scalar, base64};
use crate::formats::text::{Numbers, count, expected, quoted};
use crate::formats::unpack::{MAX_UNPACKED, damaged, too_large};
use crate::formats::xml::Element;
use crate::formats::{Result, malformed, unsupported};
use crate::mesh::supervision::{Need, checkpoint, reserve};

/// The most memory that LZMA may ask for. Its strongest setting needs 65 MiB.
const LZMA_KIB: u32 = 80 << 10;

pub(super) struct Array {
    kind: String,
    format: String,
    offset: Option<String>,
    pub text: String,
}

impl Array {
    pub fn new(element: &Element<'_>) -> Self {
        let [kind, format] = ["type", "format"].map(|name| element.get(name).unwrap_or_default().to_ascii_lowercase());
        Self { kind, format, offset: element.get("offset"), text: String::new() }
    }
}

/// What the root element says of all arrays, and the data that follows the XML.
pub(super) struct Encoding<'a> {
    big_endian: bool,
    /// The type of the sizes in front of the data.
    header: Scalar,
    compressor: String,
    appended: &'a [u8],
    pub is_raw: bool,
    /// How many more bytes may be decoded. Many arrays may name one offset.
    budget: Cell<u64>,
}

impl<'a> Encoding<'a> {
    pub fn new(root: &Element<'_>, appended: &'a [u8]) -> Self {
        let [order, header, compressor] =
            ["byte_order", "header_type", "compressor"].map(|name| root.get(name).unwrap_or_default());
        let header = if header.eq_ignore_ascii_case("UInt64") { Scalar::U64 } else { Scalar::U32 };
        let big_endian = order.eq_ignore_ascii_case("BigEndian");
        Self { big_endian, header, compressor, appended, is_raw: false, budget: Cell::new(MAX_UNPACKED) }
    }

    /// The array's numbers, of which there must be `count`.
    pub fn values(&self, array: &Array, count: usize) -> Result<Vec<f64>> {
        if count == 0 {
            return Ok(Vec::new());
        } else if array.format != "ascii" {
            let scalar = scalar(&array.kind)?;
            return Cursor { rest: &self.bytes(array, count * scalar.size())?, big_endian: self.big_endian }
                .values(scalar, count);
        }
        let mut numbers = Numbers::default();
        let read = |word| numbers.parse(word).ok_or_else(|| expected("a number", Some(word)));
        let values: Vec<f64> = array.text.split_ascii_whitespace().map(read).collect::<Result<_>>()?;
        if values.len() != count {
            return Err(malformed!("truncated or damaged: there are {} numbers, not {count}", values.len()));
        }
        numbers.finish(false).map(|()| values)
    }

    /// The first string of an array of short ones.
    pub fn string(&self, array: &Array) -> Result<String> {
        let bytes = match array.format.as_str() {
            "ascii" => array.text.split_ascii_whitespace().map_while(|code| code.parse::<u8>().ok()).collect(),
            _ => self.bytes(array, 1024)?,
        };
        Ok(bytes.iter().take_while(|&&byte| byte != 0).map(|&byte| char::from(byte)).collect())
    }

    fn bytes(&self, array: &Array, most: usize) -> Result<Vec<u8>> {
        let mut source = match array.format.as_str() {
            "binary" => Source { rest: array.text.as_bytes(), is_raw: false, spare: Vec::new() },
            "appended" => {
                let rest = self.appended.get(count(array.offset.as_deref(), "an offset")? as usize..);
                Source { rest: rest.unwrap_or_default(), is_raw: self.is_raw, spare: Vec::new() }
            }
            other => return Err(malformed!("the format {} is unknown", quoted(other))),
        };
        let mut sizes = |count: usize| {
            let bytes = source.take(count.saturating_mul(self.header.size()))?;
            let sizes = Cursor { rest: &bytes, big_endian: self.big_endian }.values(self.header, count)?;
            Ok::<Vec<usize>, _>(sizes.into_iter().map(|size| size as usize).collect())
        };
        let check = |size: usize| {
            self.budget.set(self.budget.get().checked_sub(size as u64).ok_or_else(|| too_large(MAX_UNPACKED))?);
            if size > most { Err(malformed!("an array has {size} bytes, and {most} are due")) } else { Ok(size) }
        };
        if self.compressor.is_empty() {
            let size = check(sizes(1)?[0])?;
            return Ok(source.take(size)?.into_owned());
        }
        let layout: Result<Vec<usize>> = sizes(3);
        let [blocks, full, last] = layout?[..] else { unreachable!("three were asked for") };
        let (packed_sizes, mut bytes) = (sizes(blocks)?, Vec::new());
        let size = |block: usize| if block + 1 == blocks && last > 0 { last } else { full };
        reserve(Need::Content(check((0..blocks).map(size).fold(0, usize::saturating_add))?))?;
        for (block, packed_size) in packed_sizes.into_iter().enumerate() {
            checkpoint()?;
            self.unpack(&source.take(packed_size)?, size(block), &mut bytes)?;
        }
        Ok(bytes)
    }

    fn unpack(&self, packed: &[u8], size: usize, bytes: &mut Vec<u8>) -> Result<()> {
        let unpacked = match self.compressor.as_str() {
            "vtkZLibDataCompressor" => {
                ZlibDecoder::new(packed).take(size as u64 + 1).read_to_end(bytes).map_err(damaged)?
            }
            "vtkLZMADataCompressor" => XzReader::new_mem_limit(packed, false, LZMA_KIB)
                .take(size as u64 + 1)
                .read_to_end(bytes)
                .map_err(damaged)?,
            "vtkLZ4DataCompressor" => {
                // LZ4 packs no tighter than this.
                let start = bytes.len();
                bytes.resize(start + size.min(256 * packed.len()), 0);
                lz4_flex::decompress_into(packed, &mut bytes[start..]).map_err(damaged)?
            }
            other => return Err(unsupported!("the compressor {} is not read: save with zlib", quoted(other))),
        };
        if unpacked == size { Ok(()) } else { Err(damaged("a block is not of its declared size")) }
    }
}

/// Raw bytes, or base64 whose sizes and data may each be padded on their own.
struct Source<'a> {
    rest: &'a [u8],
    is_raw: bool,
    /// What has been decoded and not yet taken.
    spare: Vec<u8>,
}

impl<'a> Source<'a> {
    fn take(&mut self, size: usize) -> Result<Cow<'a, [u8]>> {
        let truncated = || malformed!("truncated: an array's data ends before its {size} bytes");
        if self.is_raw {
            return self.rest.split_off(..size).map(Cow::Borrowed).ok_or_else(truncated);
        }
        while self.spare.len() < size {
            let mut digits = self.rest.iter().enumerate().filter(|(_, byte)| !byte.is_ascii_whitespace());
            let (last, _) =
                digits.nth((size - self.spare.len()).div_ceil(3).saturating_mul(4) - 1).ok_or_else(truncated)?;
            let text = String::from_utf8_lossy(self.rest.split_off(..=last).unwrap_or_default());
            text.split('=').try_for_each(|run| base64(run).map(|bytes| self.spare.extend(bytes)))?;
        }
        let rest = self.spare.split_off(size);
        Ok(std::mem::replace(&mut self.spare, rest).into())
    }
}

fn scalar(name: &str) -> Result<Scalar> {
    Ok(match name {
        "int8" => Scalar::I8,
        "uint8" => Scalar::U8,
        "int16" => Scalar::I16,
        "uint16" => Scalar::U16,
        "int32" => Scalar::I32,
        "uint32" => Scalar::U32,
        "int64" => Scalar::I64,
        "uint64" => Scalar::U64,
        "float32" => Scalar::F32,
        "float64" => Scalar::F64,
        _ => return Err(expected("a type such as Float32 or Int64", Some(name))),
    })
}
