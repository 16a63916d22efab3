//! The Point Cloud Library's PCD: text, binary and compressed.

use rustc_hash::FxHashMap;

use super::binary::{Cursor, Scalar};
use super::draft::Draft;
use super::limits::within_limit;
use super::text::{Lines, Numbers, count, expected, starts_with_ignoring_case};
use super::unpack::{MAX_UNPACKED, damaged, too_large};
use super::{Result, malformed};
use crate::mesh::MAX_TRIANGLES;
use crate::mesh::supervision::{Need, reserve};

pub(super) fn is_pcd(bytes: &[u8]) -> bool {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(1024)]);
    let mut lines = Lines::without_comments(&head).map(|(_, line)| line);
    let fields = lines.find(|line| !starts_with_ignoring_case(line, "version"));
    let begins = |line: Option<&str>, word| line.is_some_and(|line| starts_with_ignoring_case(line, word));
    head.starts_with("# .PCD") || (begins(fields, "fields") && begins(lines.next(), "size"))
}

/// A coordinate's place in a point.
struct Field {
    scalar: Scalar,
    /// How many bytes, and how many values, come before it.
    offset: usize,
    column: usize,
}

pub(super) fn read(bytes: &[u8]) -> Result<Draft> {
    let (mut header, mut body, mut header_lines) = (FxHashMap::<String, Vec<String>>::default(), bytes, 0);
    while !header.contains_key("data") {
        let end = body.iter().position(|byte| b"\r\n".contains(byte));
        let (line, rest) =
            body.split_at(end.ok_or_else(|| malformed!("the file is truncated: the header has no end"))?);
        (body, header_lines) = (rest.strip_prefix(b"\r\n").unwrap_or(&rest[1..]), header_lines + 1);
        let line = String::from_utf8_lossy(line).to_lowercase();
        let mut words = line.split_ascii_whitespace().map(str::to_owned);
        header.insert(words.next().unwrap_or_default(), words.collect());
    }
    let word = |key: &str, k: usize| header.get(key).and_then(|words| words.get(k)).map(String::as_str);
    let points = match word("points", 0) {
        None => count(word("width", 0), "a WIDTH")?.saturating_mul(count(word("height", 0).or(Some("1")), "a HEIGHT")?),
        points => count(points, "the number of POINTS")?,
    };
    let points = within_limit(points, MAX_TRIANGLES, "points")?;
    let (mut axes, mut size, mut width) = ([None, None, None], 0, 0);
    for (k, name) in header.get("fields").into_iter().flatten().enumerate() {
        let scalar = scalar(word("type", k), word("size", k))?;
        if let Some(axis) = ["x", "y", "z"].iter().position(|axis| axis == name) {
            axes[axis] = Some(Field { scalar, offset: size, column: width });
        }
        let values =
            within_limit(count(word("count", k).or(Some("1")), "a COUNT")?.max(1), 1 << 20, "values of a field")?;
        (size, width) = (size + values * scalar.size(), width + values);
    }
    let axes: Vec<Field> = axes.into_iter().map_while(|axis| axis).collect();
    if axes.len() < 2 {
        return Err(malformed!("the points have no fields x and y"));
    }
    let mut cursor = Cursor { rest: body, big_endian: false };
    let gather = |data: &[u8], at: &dyn Fn(&Field, usize) -> usize| {
        let mut coordinates = Vec::with_capacity(axes.len() * points);
        (0..points)
            .for_each(|k| coordinates.extend(axes.iter().map(|axis| axis.scalar.read(&data[at(axis, k)..], false))));
        coordinates
    };
    let coordinates = match word("data", 0) {
        Some("ascii") => read_text(&String::from_utf8_lossy(body), &axes, [points, width, header_lines])?,
        Some("binary") => gather(cursor.take(points, size)?, &|axis, k| k * size + axis.offset),
        // Each field's values stand together.
        Some("binary_compressed") => {
            let sizes = cursor.values(Scalar::U32, 2)?;
            if sizes[1] != points as f64 * size as f64 {
                return Err(damaged("its size is not that of the points"));
            }
            reserve(Need::Content(sizes[1] as usize))?;
            let data = unpack_lzf(cursor.take(sizes[0] as usize, 1)?, sizes[1] as usize)?;
            gather(&data, &|axis, k| axis.offset * points + k * axis.scalar.size())
        }
        other => return Err(expected("ascii, binary or binary_compressed", other)),
    };
    Ok(Draft::cloud(axes.len(), coordinates))
}

fn read_text(text: &str, axes: &[Field], [points, width, header_lines]: [usize; 3]) -> Result<Vec<f64>> {
    let (mut coordinates, mut numbers, mut row) = (Vec::new(), Numbers::default(), Vec::new());
    for (number, line) in Lines::without_comments(text) {
        row.clear();
        row.extend(line.split_ascii_whitespace());
        let number = number + header_lines;
        if row.len() != width {
            return Err(malformed!("truncated or damaged: line {number} has {} values, not {width}", row.len()));
        }
        for word in axes.iter().map(|axis| row[axis.column]) {
            let fault = || expected("a coordinate", Some(word)).at(format_args!("line {number}"));
            coordinates.push(numbers.parse(word).ok_or_else(fault)?);
        }
    }
    if coordinates.len() != points * axes.len() {
        return Err(malformed!(
            "truncated or damaged: there are {} points, not {points}",
            coordinates.len() / axes.len()
        ));
    }
    numbers.finish(false).map(|()| coordinates)
}

fn scalar(kind: Option<&str>, size: Option<&str>) -> Result<Scalar> {
    let sizes = match kind {
        Some("i") => [Some(Scalar::I8), Some(Scalar::I16), Some(Scalar::I32), Some(Scalar::I64)],
        Some("u") => [Some(Scalar::U8), Some(Scalar::U16), Some(Scalar::U32), Some(Scalar::U64)],
        Some("f") => [None, None, Some(Scalar::F32), Some(Scalar::F64)],
        _ => return Err(expected("a TYPE of I, U or F", kind)),
    };
    let found = sizes.into_iter().flatten().find(|scalar| size == Some(&scalar.size().to_string()));
    found.ok_or_else(|| expected("a SIZE that fits its TYPE", size))
}

/// LZF alternates runs of literal bytes with copies of earlier output. The top three bits of a byte say which.
fn unpack_lzf(packed: &[u8], size: usize) -> Result<Vec<u8>> {
    if size as u64 > MAX_UNPACKED {
        return Err(too_large(MAX_UNPACKED));
    }
    let (mut cursor, mut bytes) = (Cursor { rest: packed, big_endian: false }, Vec::new());
    while let Some(&control) = cursor.rest.split_off_first().filter(|_| bytes.len() < size) {
        let (mut length, low) = (usize::from(control >> 5), usize::from(control & 31));
        if length == 0 {
            bytes.extend_from_slice(cursor.take(low + 1, 1)?);
            continue;
        } else if length == 7 {
            length += usize::from(cursor.take(1, 1)?[0]);
        }
        let back = 256 * low + usize::from(cursor.take(1, 1)?[0]) + 1;
        let from = bytes.len().checked_sub(back).ok_or_else(|| damaged("it copies from before its start"))?;
        (from..from + length + 2).for_each(|at| bytes.push(bytes[at]));
    }
    if bytes.len() == size { Ok(bytes) } else { Err(damaged("it is not of its declared size")) }
}
