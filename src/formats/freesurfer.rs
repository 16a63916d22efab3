//! FreeSurfer surfaces: triangles, the older quadrangles, and the text that `mris_convert` writes.

use super::binary::{Cursor, Scalar, index};
use super::draft::Draft;
use super::frame::SCANNER;
use super::limits::{MAX_VERTICES, within_limit};
use super::text::{Lines, Numbers, count, integer};
use super::{Frame, Result, Unit, malformed, unsupported};
use crate::mesh::MAX_TRIANGLES;

pub(super) const TEXT_MAGIC: &str = "#!ascii version of";

pub(super) fn is_binary(bytes: &[u8]) -> bool {
    matches!(bytes, [0xff, 0xff, 0xfd..=0xff, ..])
}

fn empty_draft() -> Draft {
    let mut draft = Draft::new(3);
    draft.unit = Some(Unit::MILLIMETER);
    draft
}

pub(super) fn read_binary(bytes: &[u8]) -> Result<Draft> {
    let (mut cursor, mut draft) = (Cursor { rest: &bytes[3..], big_endian: true }, empty_draft());
    if bytes[2] != 0xfe {
        return read_quadrangles(cursor, bytes[2] == 0xff);
    }
    // A comment ends with two line feeds, or with one from some writers. A count never begins with that byte.
    let comment = cursor.rest.iter().position(|&byte| byte == b'\n').unwrap_or(cursor.rest.len());
    cursor.take(comment + 1 + usize::from(cursor.rest.get(comment + 1) == Some(&b'\n')), 1)?;
    let vertices = within_limit(cursor.value(Scalar::U32)? as u64, MAX_VERTICES, "vertices")?;
    let triangles = within_limit(cursor.value(Scalar::U32)? as u64, MAX_TRIANGLES, "triangles")?;
    draft.coordinates = cursor.values(Scalar::F32, 3 * vertices)?;
    draft.triangles = cursor
        .take(triangles, 12)?
        .as_chunks()
        .0
        .as_chunks::<3>()
        .0
        .iter()
        .map(|t| t.map(u32::from_be_bytes))
        .collect();
    draft.frame = frame(cursor.rest);
    Ok(draft)
}

/// What the tags after the triangles say: whether the coordinates are the scanner's, and where the volume lies.
fn frame(mut tags: &[u8]) -> Option<Frame> {
    const IS_IN_SCANNER: &[u8] = &[0, 0, 0, 2];
    const VOLUME: &[u8] = &[0, 0, 0, 20];
    if let Some((flag, rest)) = tags.strip_prefix(IS_IN_SCANNER).and_then(<[u8]>::split_first_chunk::<4>) {
        if *flag != [0; 4] {
            return Some(Frame::placed(SCANNER, vec![(SCANNER.into(), nalgebra::Matrix4::identity())]));
        }
        tags = rest;
    }
    let text = tags.strip_prefix(VOLUME)?;
    let text = String::from_utf8_lossy(&text[..text.len().min(1 << 13)]);
    let numbers = |name: &str| {
        let (_, values) = text.lines().filter_map(|line| line.split_once('=')).find(|entry| entry.0.trim() == name)?;
        Some(values.split_ascii_whitespace().map_while(|word| word.parse().ok()).collect::<Vec<f64>>())
    };
    let vector = |name: &str| numbers(name)?.try_into().ok().filter(|it: &[f64; 3]| it.iter().all(|x| x.is_finite()));
    let axes = || Some([vector("xras")?, vector("yras")?, vector("zras")?]);
    (numbers("valid")? == [1.0]).then(|| Some(Frame::surface_ras(axes(), vector("cras")?)))?
}

fn read_quadrangles(mut cursor: Cursor<'_>, in_hundredths: bool) -> Result<Draft> {
    let three_bytes =
        |cursor: &mut Cursor<'_>| cursor.take(3, 1).map(|bytes| u32::from_be_bytes([0, bytes[0], bytes[1], bytes[2]]));
    // Curvature files begin alike, with three counts of four bytes, the last of them 1.
    if in_hundredths && cursor.rest.get(8..12) == Some(&[0, 0, 0, 1]) {
        return Err(unsupported!(
            "this FreeSurfer file holds a value a vertex, not a surface: use lh.white or the like"
        ));
    }
    let (vertices, faces) = (three_bytes(&mut cursor)? as usize, three_bytes(&mut cursor)?);
    let (mut draft, (scalar, divisor)) =
        (empty_draft(), if in_hundredths { (Scalar::I16, 100.0) } else { (Scalar::F32, 1.0) });
    draft.coordinates = cursor.values(scalar, 3 * vertices)?.into_iter().map(|x| x / divisor).collect();
    for _ in 0..faces {
        let [p, q, r, s] = [(); 4].map(|()| three_bytes(&mut cursor));
        let [p, q, r, s] = [p?, q?, r?, s?];
        // The diagonal alternates with the first vertex's number, as in other readers of the format.
        draft.triangles.extend(if p % 2 == 0 { [[p, q, s], [r, s, q]] } else { [[p, q, r], [p, r, s]] });
    }
    Ok(draft)
}

pub(super) fn read_text(text: &str) -> Result<Draft> {
    let (mut lines, mut draft, mut numbers) = (Lines::without_comments(text), empty_draft(), Numbers::default());
    let mut words = lines.next().map_or("", |(_, line)| line).split_ascii_whitespace();
    let vertices = within_limit(count(words.next(), "the number of vertices")?, MAX_VERTICES, "vertices")?;
    let triangles = within_limit(count(words.next(), "the number of triangles")?, MAX_TRIANGLES, "triangles")?;
    for row in 0..vertices + triangles {
        let (_, line) = lines.next().ok_or_else(|| malformed!("the file is truncated after {row} rows"))?;
        let mut words = line.split_ascii_whitespace();
        let mut read_row = || -> Result<()> {
            if row < vertices {
                let [x, y, z] = [(); 3].map(|()| numbers.coordinate(words.next()));
                draft.coordinates.extend([x?, y?, z?]);
            } else {
                let [p, q, r] = [(); 3].map(|()| index(integer(words.next(), "a vertex number")? as f64, vertices));
                draft.triangles.push([p?, q?, r?]);
            }
            Ok(())
        };
        read_row().map_err(|error| lines.blame(error))?;
    }
    if let Some((number, _)) = lines.find(|(_, line)| line.starts_with(|first: char| first.is_ascii_digit())) {
        return Err(malformed!("line {number}: there are more rows than the header counts"));
    }
    numbers.finish(false)?;
    Ok(draft)
}
