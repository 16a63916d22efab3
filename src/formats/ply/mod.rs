//! PLY, binary and text.
//!
//! - `header`: the elements and properties that a file declares.

mod header;

use std::str::SplitAsciiWhitespace;

use header::{Element, Encoding, Header, Property, Role};

use super::binary::{Cursor, Scalar, index};
use super::draft::Draft;
use super::finish::counted;
use super::skipped::Digest;
use super::text::quoted;
use super::text::{Lines, Numbers, expected};
use super::{Result, malformed};
use crate::mesh::supervision::checkpoint_at;

/// Reads a file with a binary body. `None` if it is not one.
pub(super) fn read_binary(bytes: &[u8]) -> Option<Result<Draft>> {
    const END: &[u8] = b"end_header";
    let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes).trim_ascii_start();
    bytes.get(..3).filter(|magic| magic.eq_ignore_ascii_case(b"ply"))?;
    let is_end = |line: &[u8]| b"\r\n".contains(&line[0]) && line[1..].eq_ignore_ascii_case(END);
    let (head, mut body) = bytes.split_at(bytes.windows(END.len() + 1).position(is_end)? + END.len() + 1);
    let header = Header::read(&mut Lines::new(&String::from_utf8_lossy(head))).ok()?;
    let Encoding::Binary { big_endian } = header.encoding else { return None };
    while let [b' ' | b'\t', rest @ ..] = body {
        body = rest;
    }
    // The body may itself begin with a line feed, so only one line ending is skipped.
    let both = body.starts_with(b"\r\n") && head.contains(&b'\n');
    let mut cursor = Cursor { rest: body.get(1 + usize::from(both)..).unwrap_or_default(), big_endian };
    let mut draft = Draft::new(header.dimension);
    let done = header.elements.iter().try_for_each(|element| {
        let first = read_plain(element, &header, &mut cursor, &mut draft);
        read_rows(element, first, &header, &mut cursor, &mut draft)
    });
    if done.is_ok() && cursor.rest.trim_ascii().len() > 12 {
        let warning = format!("left out {} bytes that follow what the header declares", cursor.rest.len());
        draft.skip("undeclared bytes", &Digest::of(cursor.rest), warning);
    }
    skip_unknown(&header, body, &mut draft);
    Some(done.map(|()| draft))
}

pub(super) fn read_text(text: &str) -> Result<Draft> {
    let mut lines = Lines::new(text);
    let header = Header::read(&mut lines)?;
    if header.encoding != Encoding::Text {
        return Err(malformed!("the header says binary, but the file has been saved as text"));
    }
    let mut words = Words { lines, words: "".split_ascii_whitespace(), numbers: Numbers::default(), overfull: 0 };
    let mut draft = Draft::new(header.dimension);
    for element in &header.elements {
        read_rows(element, 0, &header, &mut words, &mut draft)?;
    }
    if let Some((number, _)) = words.lines.find(|(_, line)| line.starts_with(|first: char| first.is_ascii_digit())) {
        return Err(malformed!("line {number}: there are more rows than the header counts"));
    }
    words.numbers.finish(false)?;
    if words.overfull > 0 {
        let rows = counted(words.overfull, "row");
        draft.warnings.push(format!("left out values that the header does not declare, in {rows}"));
    }
    skip_unknown(&header, text.as_bytes(), &mut draft);
    Ok(draft)
}

/// Names the elements that were read past. They may refer to any other, so all the `content` stands for them.
fn skip_unknown(header: &Header, content: &[u8], draft: &mut Draft) {
    let unknown =
        Vec::from_iter(header.elements.iter().filter(|it| it.is_unknown()).take(10).map(|it| quoted(&it.name)));
    if !unknown.is_empty() {
        draft.skip(
            "unknown elements",
            &Digest::of(content),
            format!("left out unknown elements: {}", unknown.join(", ")),
        );
    }
}

/// The header's fault, for a file that [`read_binary`] did not take and that is not text either.
pub(super) fn explain(bytes: &[u8]) -> super::ReadError {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(1 << 16)]);
    Header::read(&mut Lines::new(&head))
        .err()
        .unwrap_or_else(|| malformed!("the header says ascii, but the body is binary"))
}

/// Reads the layouts of nearly all binary files without a look at each value's type: vertices of a fixed size, and
/// triangles alone. Returns how many rows it took; [`read_rows`] takes the rest, and names any fault.
fn read_plain(element: &Element, header: &Header, cursor: &mut Cursor<'_>, draft: &mut Draft) -> usize {
    let plain = |property: &Property| property.list.is_none();
    let size = |properties: &[Property]| properties.iter().map(|property| property.scalar.size()).sum::<usize>();
    let is = |property: &Property, axis| property.role == Role::Axis(axis);
    match &element.properties[..] {
        _ if cursor.big_endian => 0,
        all @ [x, y, z, ..] if is(x, 0) && is(y, 1) && is(z, 2) && all.iter().all(plain) => {
            let (true, Scalar::F32 | Scalar::F64) = (x.scalar == y.scalar && y.scalar == z.scalar, x.scalar) else {
                return 0;
            };
            let Ok(bytes) = cursor.take(element.count, size(all)) else { return 0 };
            draft.coordinates.reserve_exact(3 * element.count);
            let rows = bytes.chunks_exact(size(all));
            match x.scalar {
                Scalar::F32 => {
                    rows.for_each(|row| draft.coordinates.extend(three(row, |x| f64::from(f32::from_le_bytes(x)))))
                }
                _ => rows.for_each(|row| draft.coordinates.extend(three(row, f64::from_le_bytes))),
            }
            element.count
        }
        [
            Property { role: Role::Face, list: Some(Scalar::U8 | Scalar::I8), scalar: Scalar::I32 | Scalar::U32 },
            rest @ ..,
        ] if rest.iter().all(plain) => {
            let (stride, before) = (13 + size(rest), draft.triangles.len());
            let rows = cursor.rest.chunks_exact(stride).take(element.count);
            draft.triangles.reserve_exact(rows.len());
            for row in rows {
                let corners = three(&row[1..], u32::from_le_bytes);
                if row[0] != 3 || corners[0].max(corners[1]).max(corners[2]) as usize >= header.vertices {
                    break;
                }
                draft.triangles.push(corners);
            }
            let taken = draft.triangles.len() - before;
            cursor.rest = &cursor.rest[taken * stride..];
            taken
        }
        _ => 0,
    }
}

/// The first three values of a row. `array::map` would not be inlined here, and take most of the time.
#[inline(always)]
fn three<const SIZE: usize, T>(row: &[u8], read: impl Fn([u8; SIZE]) -> T) -> [T; 3] {
    let values = row[..3 * SIZE].as_chunks().0;
    [read(values[0]), read(values[1]), read(values[2])]
}

trait Values {
    fn next(&mut self, property: Scalar, role: Role) -> Result<f64>;

    fn end_row(&mut self) {}
}

impl Values for Cursor<'_> {
    #[inline]
    fn next(&mut self, scalar: Scalar, _: Role) -> Result<f64> {
        self.value(scalar)
    }
}

struct Words<'a> {
    lines: Lines<'a>,
    words: SplitAsciiWhitespace<'a>,
    numbers: Numbers,
    /// How many rows had more values than the header declares.
    overfull: usize,
}

impl Values for Words<'_> {
    /// Keeps every digit, even of a `float`.
    fn next(&mut self, _: Scalar, role: Role) -> Result<f64> {
        let word = loop {
            match self.words.next() {
                Some(word) if !word.starts_with('#') && word != "comment" => break word,
                _ => {
                    let (_, line) = self.lines.next().ok_or_else(|| malformed!("the file is truncated"))?;
                    self.words = line.split_ascii_whitespace();
                }
            }
        };
        let value = match role {
            Role::Axis(_) => self.numbers.coordinate(Some(word)),
            Role::Other => Ok(word.parse().unwrap_or(f64::NAN)),
            _ => self.numbers.parse(word).ok_or_else(|| expected("a whole number", Some(word))),
        };
        value.map_err(|error| self.lines.blame(error))
    }

    /// Drops values that the header does not declare, lest they shift every later row.
    fn end_row(&mut self) {
        self.overfull += usize::from(self.words.next().is_some_and(|word| word.parse::<f64>().is_ok()));
        self.words = "".split_ascii_whitespace();
    }
}

fn read_rows(
    element: &Element,
    first: usize,
    header: &Header,
    values: &mut impl Values,
    draft: &mut Draft,
) -> Result<()> {
    let mut corners = Vec::new();
    let mut read_row = || {
        let (mut point, mut ends) = (None, None);
        for &Property { role, scalar, list } in &element.properties {
            let Some(length) = list else {
                let value = values.next(scalar, role)?;
                match role {
                    Role::Axis(axis) => point.get_or_insert([0.0; 3])[axis] = value,
                    Role::LineEnd(end) => ends.get_or_insert([0; 2])[end] = index(value, header.vertices)?,
                    _ => {}
                }
                continue;
            };
            let length = values.next(length, Role::Face)?;
            if length < 0.0 || length.fract() != 0.0 {
                return Err(malformed!("a list has the length {length}"));
            }
            corners.clear();
            for _ in 0..length as u64 {
                match (role, values.next(scalar, role)?) {
                    (Role::Strips, -1.0) => draft.add_strip(&std::mem::take(&mut corners)),
                    (Role::Strips | Role::Face, value) => corners.push(index(value, header.vertices)?),
                    _ => {}
                }
            }
            match role {
                Role::Strips => draft.add_strip(&corners),
                _ => draft.add_face(&corners)?,
            }
        }
        draft.coordinates.extend(point.iter().flat_map(|point| &point[..header.dimension]));
        draft.lines.extend(ends.map(Vec::from));
        values.end_row();
        Ok(())
    };
    let rows = if element.properties.is_empty() { 0 } else { element.count };
    (first..rows).try_for_each(|row| {
        checkpoint_at(row)?;
        read_row().map_err(|error| error.at(format_args!("{} {} of {rows}", element.name.escape_debug(), row + 1)))
    })
}
