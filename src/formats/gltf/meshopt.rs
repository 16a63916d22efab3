//! Buffer views compressed by meshoptimizer, as `EXT_meshopt_compression` and `KHR_meshopt_compression` define them.

use std::collections::VecDeque;

use crate::formats::binary::Cursor;
use crate::formats::text::quoted;
use crate::formats::unpack::damaged;
use crate::formats::{Result, unsupported};

/// `count` elements of `stride` bytes. The output grows only as the input bears it out.
pub(super) fn decode(packed: &[u8], mode: &str, filter: &str, count: usize, stride: usize) -> Result<Vec<u8>> {
    let (&header, rest) = packed.split_first().ok_or_else(|| damaged("it is empty"))?;
    let as_bytes =
        |indices: Vec<u32>| indices.iter().flat_map(|index| index.to_le_bytes().into_iter().take(stride)).collect();
    let mut bytes: Vec<u8> = match (mode, header, stride) {
        ("ATTRIBUTES", 0xa0 | 0xa1, 4..=256) if stride.is_multiple_of(4) => {
            attributes(rest, header == 0xa1, count, stride)?
        }
        ("TRIANGLES", 0xe1, 2 | 4) if count.is_multiple_of(3) => as_bytes(triangles(rest, count / 3)?),
        ("INDICES", 0xd1, 2 | 4) => as_bytes(indices(rest, count)?),
        _ => return Err(damaged(format_args!("meshopt's mode {} does not fit it", quoted(mode)))),
    };
    match (filter, stride) {
        ("NONE", _) => {}
        ("EXPONENTIAL", _) => bytes.as_chunks_mut().0.iter_mut().for_each(exponential),
        ("QUATERNION", 8) => bytes.as_chunks_mut().0.iter_mut().for_each(quaternion),
        _ => return Err(unsupported!("meshopt's filter {} is not for positions: export without it", quoted(filter))),
    }
    Ok(bytes)
}

/// The data before a tail of `length` bytes, and that tail.
fn split_tail(packed: &[u8], length: usize) -> Result<(Cursor<'_>, &[u8])> {
    let (rest, tail) = packed.split_at(packed.len().checked_sub(length).ok_or_else(|| damaged("it has no tail"))?);
    Ok((Cursor { rest, big_endian: false }, tail))
}

fn finished<T>(data: &Cursor<'_>, output: T) -> Result<T> {
    if data.rest.is_empty() { Ok(output) } else { Err(damaged("meshopt's data is longer than its count says")) }
}

fn byte(data: &mut Cursor<'_>) -> Result<u8> {
    Ok(data.take(1, 1)?[0])
}

fn unzigzag(code: u32) -> u32 {
    (code >> 1) ^ (code & 1).wrapping_neg()
}

/// Field `k` of two bits, counted from the lowest of the first byte.
fn two_bits(bytes: &[u8], k: usize) -> usize {
    usize::from(bytes[k / 4] >> (k % 4 * 2) & 3)
}

/// Elements come in blocks, and a block as planes: one byte of the differences between each element and the last.
fn attributes(packed: &[u8], is_version_1: bool, count: usize, stride: usize) -> Result<Vec<u8>> {
    let (words, controls) = (stride / 4, if is_version_1 { stride / 4 } else { 0 });
    let (mut data, tail) = split_tail(packed, (stride + controls).max(if is_version_1 { 24 } else { 32 }))?;
    let (first, channels) = tail[tail.len() - stride - controls..].split_at(stride);
    let mut previous: Vec<u32> = first.as_chunks().0.iter().map(|&word| u32::from_le_bytes(word)).collect();
    let (block, mut bytes, mut planes) = ((8192 / stride / 16 * 16).min(256), Vec::new(), vec![[0; 256]; stride]);
    for start in (0..count).step_by(block) {
        let (length, control) = (block.min(count - start), data.take(controls, 1)?);
        for (k, plane) in planes.iter_mut().enumerate() {
            match is_version_1.then(|| two_bits(control, k)) {
                None => read_plane(&mut data, [0, 2, 4, 8], length, plane)?,
                Some(0) => read_plane(&mut data, [0, 1, 2, 4], length, plane)?,
                Some(1) => read_plane(&mut data, [1, 2, 4, 8], length, plane)?,
                Some(2) => plane.fill(0),
                Some(_) => plane[..length].copy_from_slice(data.take(length, 1)?),
            }
        }
        for (element, word) in (0..length).flat_map(|element| (0..words).map(move |word| (element, word))) {
            let code = u32::from_le_bytes([0, 1, 2, 3].map(|k| planes[4 * word + k][element]));
            let channel = channels.get(word).copied().unwrap_or(0);
            previous[word] = match channel & 3 {
                0 => add_lanes(previous[word], code, 8),
                1 => add_lanes(previous[word], code, 16),
                2 => previous[word] ^ code.rotate_right(u32::from(channel >> 4)),
                _ => return Err(damaged("a channel's mode is unknown")),
            };
            bytes.extend(previous[word].to_le_bytes());
        }
    }
    finished(&data, bytes)
}

/// Groups of sixteen values, each group with one of four widths. A value of all ones stands for a byte that follows.
fn read_plane(data: &mut Cursor<'_>, widths: [usize; 4], length: usize, plane: &mut [u8; 256]) -> Result<()> {
    let choices = data.take(length.div_ceil(64), 1)?;
    for (k, group) in plane.chunks_exact_mut(16).take(length.div_ceil(16)).enumerate() {
        let width = widths[two_bits(choices, k)];
        let bits = data.take(2 * width, 1)?;
        match width {
            0 => group.fill(0),
            8 => group.copy_from_slice(bits),
            _ => {
                for (at, value) in (0..16 * width).step_by(width).zip(group.iter_mut()) {
                    let (shift, ones) = (if width == 1 { at % 8 } else { 8 - width - at % 8 }, (1u8 << width) - 1);
                    let short: u8 = bits[at / 8] >> shift & ones;
                    *value = if short == ones { byte(data)? } else { short };
                }
            }
        }
    }
    Ok(())
}

/// Adds signed differences to the lanes of a word, without carries between them.
fn add_lanes(word: u32, codes: u32, width: usize) -> u32 {
    let mask = (1u32 << width) - 1;
    let lane = |shift: u32| ((word >> shift).wrapping_add(unzigzag(codes >> shift & mask)) & mask) << shift;
    (0..32).step_by(width).map(lane).sum()
}

fn varint(data: &mut Cursor<'_>) -> Result<u32> {
    let mut value = 0;
    for shift in (0..32).step_by(7) {
        let byte = byte(data)?;
        value |= u32::from(byte & 127) << shift;
        if byte < 128 {
            break;
        }
    }
    Ok(value)
}

/// Each index is a difference from the last of one of two sequences.
fn indices(packed: &[u8], count: usize) -> Result<Vec<u32>> {
    let ((mut data, _), mut last, mut indices) = (split_tail(packed, 4)?, [0u32; 2], Vec::new());
    for _ in 0..count {
        let code = varint(&mut data)?;
        let last = &mut last[code as usize & 1];
        *last = last.wrapping_add(unzigzag(code >> 1));
        indices.push(*last);
    }
    finished(&data, indices)
}

/// What the codes of triangles refer to.
struct History<'a> {
    data: Cursor<'a>,
    /// The lowest vertex not yet used, and the last that was spelt out.
    unused: u32,
    spelt: u32,
    /// The latest first.
    vertices: VecDeque<u32>,
    edges: VecDeque<[u32; 2]>,
}

/// Where a corner comes from.
#[derive(Clone, Copy)]
enum Corner {
    Unused,
    Recent(u8),
    Step(i32),
    Spelt,
}

impl History<'_> {
    /// The corners, of which those that were not recent then become so.
    fn corners<const N: usize>(&mut self, sources: [Corner; N]) -> Result<[u32; N]> {
        let mut corners = [0; N];
        for (corner, source) in corners.iter_mut().zip(sources) {
            match source {
                Corner::Unused => (*corner, self.unused) = (self.unused, self.unused.wrapping_add(1)),
                Corner::Recent(age) => *corner = recent(&self.vertices, age)?,
                Corner::Step(step) => self.spelt = self.spelt.wrapping_add_signed(step),
                Corner::Spelt => self.spelt = self.spelt.wrapping_add(unzigzag(varint(&mut self.data)?)),
            }
            if let Corner::Step(_) | Corner::Spelt = source {
                *corner = self.spelt;
            }
        }
        let new = corners.iter().zip(sources).filter(|(_, source)| !matches!(source, Corner::Recent(_)));
        new.for_each(|(&corner, _)| self.vertices.push_front(corner));
        self.vertices.truncate(16);
        Ok(corners)
    }
}

fn recent<T: Copy>(queue: &VecDeque<T>, age: u8) -> Result<T> {
    queue.get(usize::from(age)).copied().ok_or_else(|| damaged("a triangle refers to one before the first"))
}

/// One byte a triangle names a recent edge and a third corner, or else says how to find all three.
fn triangles(packed: &[u8], count: usize) -> Result<Vec<u32>> {
    let (mut data, table) = split_tail(packed, 16)?;
    let (codes, mut indices) = (data.take(count, 1)?, Vec::new());
    let mut history = History { data, unused: 0, spelt: 0, vertices: VecDeque::new(), edges: VecDeque::new() };
    for &code in codes {
        let (edge, rest) = (code >> 4, code & 15);
        let [p, q, r] = if edge < 15 {
            let third = match rest {
                0 => Corner::Unused,
                13 => Corner::Step(-1),
                14 => Corner::Step(1),
                15 => Corner::Spelt,
                age => Corner::Recent(age),
            };
            let ([p, q], [r]) = (recent(&history.edges, edge)?, history.corners([third])?);
            [p, q, r]
        } else {
            let others = if rest < 14 { table[usize::from(rest)] } else { byte(&mut history.data)? };
            if rest >= 14 && others == 0 {
                history.unused = 0;
            }
            let source = |code: u8| match code {
                0 => Corner::Unused,
                15 => Corner::Spelt,
                _ => Corner::Recent(code - 1),
            };
            let [p, q, r] = history.corners([if rest == 15 { 15 } else { 0 }, others >> 4, others & 15].map(source))?;
            history.edges.push_front([q, p]);
            [p, q, r]
        };
        history.edges.push_front([r, q]);
        history.edges.push_front([p, r]);
        history.edges.truncate(16);
        indices.extend([p, q, r]);
    }
    finished(&history.data, indices)
}

/// A mantissa of three bytes and an exponent of one become a float.
fn exponential(word: &mut [u8; 4]) {
    let (mantissa, exponent) = (i32::from_le_bytes(*word) << 8 >> 8, word[3].cast_signed());
    *word = ((f64::from(mantissa) * 2f64.powi(exponent.into())) as f32).to_le_bytes();
}

/// Three components of a unit quaternion, and a word with their scale and the place of the largest, become all four.
fn quaternion(element: &mut [u8; 8]) {
    let words = element.as_chunks_mut::<2>().0;
    let [x, y, z, last] = [0, 1, 2, 3].map(|k| i16::from_le_bytes(words[k]));
    let [x, y, z] = [x, y, z].map(|it| f64::from(it) / f64::from(last | 3) / std::f64::consts::SQRT_2);
    for (k, component) in [(1.0 - x * x - y * y - z * z).max(0.0).sqrt(), x, y, z].into_iter().enumerate() {
        words[((last & 3) as usize + k) % 4] = ((component * 32767.0).round() as i16).to_le_bytes();
    }
}
