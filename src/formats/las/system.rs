//! The reference system and the units that a LAS file declares, as GeoTIFF keys or as well-known text.

use crate::formats::draft::Draft;
use crate::formats::{Frame, Unit};

// GeoTIFF's keys, and its code for a system that has none.
const MODEL: u16 = 1024;
const GEOGRAPHIC: u16 = 2048;
const PROJECTED: u16 = 3072;
const LINEAR_UNIT: u16 = 3076;
const HEIGHT_UNIT: u16 = 4099;
const USER_DEFINED: u16 = 32767;

pub(super) fn declare(keys: Option<&[u8]>, text: Option<&[u8]>, draft: &mut Draft) {
    let words: Vec<u16> = keys.unwrap_or_default().as_chunks().0.iter().map(|&word| u16::from_le_bytes(word)).collect();
    let key = |wanted: u16| {
        let entry = words.as_chunks::<4>().0.iter().skip(1).find(|entry| entry[0] == wanted && entry[1] == 0)?;
        Some(entry[3]).filter(|&code| code != 0 && code != USER_DEFINED)
    };
    // The geographic system of a projected model is only its base.
    let by_keys = key(PROJECTED).or_else(|| key(GEOGRAPHIC).filter(|_| key(MODEL) != Some(1))).map(u32::from);
    draft.frame = text.and_then(|text| code(&String::from_utf8_lossy(text))).or(by_keys).map(Frame::epsg);
    let unit = |code: u16| [(9001, Unit::METER), (9002, Unit::FOOT)].into_iter().find(|it| it.0 == code).map(|it| it.1);
    draft.height_unit = key(HEIGHT_UNIT).and_then(unit);
    match (key(LINEAR_UNIT), key(HEIGHT_UNIT)) {
        (Some(plan), Some(height)) if plan != height => {
            draft.warnings.push("the heights are in another unit than x and y, and were not converted".into());
        }
        (plan, _) => draft.unit = plan.and_then(unit),
    }
}

/// The EPSG code of the horizontal system: the authority that stands directly inside its brackets.
fn code(text: &str) -> Option<u32> {
    let start = ["PROJCS[", "PROJCRS[", "GEOGCS[", "GEOGCRS["].iter().find_map(|word| text.find(word))?;
    let (mut depth, mut in_name) = (0, false);
    for (at, mark) in text[start..].match_indices(['[', ']', '"']) {
        let (before, after) = text.split_at(start + at);
        match mark {
            "\"" => in_name = !in_name,
            _ if in_name => {}
            "[" if depth == 1
                && (before.ends_with("AUTHORITY") || before.ends_with("ID"))
                && after.starts_with("[\"EPSG\"") =>
            {
                return after
                    .split(|mark: char| !mark.is_ascii_digit())
                    .find(|digits| !digits.is_empty())?
                    .parse()
                    .ok();
            }
            "[" => depth += 1,
            _ if depth == 1 => break,
            _ => depth -= 1,
        }
    }
    None
}
