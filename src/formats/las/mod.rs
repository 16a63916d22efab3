//! Lidar point clouds in LAS, versions 1.0 to 1.4, and their compressed form LAZ.
//!
//! - `compressed`: the records of a LAZ file.
//! - `system`: the reference system and the units that a file declares.

mod compressed;
mod system;

use super::binary::{Cursor, Scalar};
use super::draft::Draft;
use super::finish::counted;
use super::limits::{reserve_arrays, within_limit};
use super::{Result, malformed};
use crate::mesh::{MAX_TRIANGLES, Precision};

/// The size of the header of version 1.0, and of 1.4.
const SHORT_HEADER: usize = 227;
const LONG_HEADER: usize = 375;

pub(super) fn read(bytes: &[u8]) -> Result<Draft> {
    let from = |at: usize| Cursor { rest: bytes.get(at..).unwrap_or_default(), big_endian: false };
    from(0).take(SHORT_HEADER, 1)?;
    let whole = |scalar: Scalar, at: usize| from(at).value(scalar).map(|value| value as usize);
    let (header_size, start) = (whole(Scalar::U16, 94)?, whole(Scalar::U32, 96)?);
    let (format, size) = (bytes[104] & 63, whole(Scalar::U16, 105)?);
    let is_long = bytes[25] >= 4 && header_size >= LONG_HEADER;
    let count = whole(Scalar::U32, 107)?.max(if is_long { whole(Scalar::U64, 247)? } else { 0 });
    let count = within_limit(count as u64, MAX_TRIANGLES, "points")?;
    if format > 10 || size < 20 {
        return Err(malformed!("the point format {format}, with records of {size} bytes, is unknown"));
    }
    reserve_arrays(3 * count, 0)?;
    let mut notes = records(from(header_size), whole(Scalar::U32, 100)?, Scalar::U16)?;
    if is_long {
        notes.extend(records(from(whole(Scalar::U64, 235)?), whole(Scalar::U32, 243)?, Scalar::U64)?);
    }
    let note = |owner: &str, id: u16| {
        notes.iter().find(|note| note.owner.starts_with(owner.as_bytes()) && note.id == id).map(|note| note.data)
    };
    let (placement, mut coordinates, mut withheld) = (from(131).values(Scalar::F64, 6)?, Vec::new(), 0);
    let mut add = |record: &[u8]| {
        if record[15] & if format < 6 { 0x80 } else { 0x04 } != 0 {
            withheld += 1;
        } else {
            coordinates
                .extend((0..3).map(|k| Scalar::I32.read(&record[4 * k..], false) * placement[k] + placement[3 + k]));
        }
    };
    if bytes[104] == format {
        from(start).take(count, size)?.chunks_exact(size).for_each(add);
    } else {
        let layout =
            note("laszip encoded", 22204).ok_or_else(|| malformed!("the file does not say how it is compressed"))?;
        compressed::read(from(start).rest, layout, [count, size], &mut add)?;
    }
    let mut draft = Draft::cloud(3, coordinates);
    let step = placement[..3].iter().fold(0.0, |step, scale| scale.abs().max(step));
    draft.rounding = Some(Precision::FLOAT.on_grid(step).rounding([]));
    system::declare(note("LASF_Projection", 34735), note("LASF_Projection", 2112), &mut draft);
    if withheld > 0 {
        draft.warnings.push(format!("left out {} marked as withheld", counted(withheld, "point")));
    }
    Ok(draft)
}

/// A variable-length record.
struct Note<'a> {
    owner: &'a [u8],
    id: u16,
    data: &'a [u8],
}

fn records(mut cursor: Cursor<'_>, count: usize, length: Scalar) -> Result<Vec<Note<'_>>> {
    let mut record = || {
        let (owner, id) = (&cursor.take(18, 1)?[2..], cursor.value(Scalar::U16)? as u16);
        let length = cursor.value(length)? as usize;
        cursor.take(32, 1)?;
        Ok(Note { owner, id, data: cursor.take(length, 1)? })
    };
    (0..count).map(|_| record()).collect()
}
