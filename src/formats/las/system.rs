//! The reference system and the units that a LAS file declares, as GeoTIFF keys or as well-known text.

use crate::formats::draft::Draft;
use crate::formats::{Frame, Unit};

// GeoTIFF's keys, and its code for a system that has none.
const MODEL: u16 = 1024;
const GEOGRAPHIC: u16 = 2048;
const PROJECTED: u16 = 3072;
const LINEAR_UNIT: u16 = 3076;
const HEIGHT_SYSTEM: u16 = 4096;
const HEIGHT_UNIT: u16 = 4099;
const USER_DEFINED: u16 = 32767;

/// EPSG's codes for units, and for the heights above NAVD88 in each, which files often give without a unit.
const UNITS: [(u16, Unit); 3] = [(9001, Unit::METER), (9002, Unit::FOOT), (9003, Unit::SURVEY_FOOT)];
const HEIGHT_SYSTEMS: [(u16, Unit); 3] = [(5703, Unit::METER), (8228, Unit::FOOT), (6360, Unit::SURVEY_FOOT)];
const PROJECTED_WORDS: [&str; 2] = ["PROJCS[", "PROJCRS["];
const VERTICAL_WORDS: [&str; 3] = ["VERT_CS[", "VERTCS[", "VERTCRS["];

pub(super) fn declare(keys: Option<&[u8]>, text: Option<&[u8]>, draft: &mut Draft) {
    let words: Vec<u16> = keys.unwrap_or_default().as_chunks().0.iter().map(|&word| u16::from_le_bytes(word)).collect();
    let key = |wanted: u16| {
        let entry = words.as_chunks::<4>().0.iter().skip(1).find(|entry| entry[0] == wanted && entry[1] == 0)?;
        Some(entry[3]).filter(|&code| code != 0 && code != USER_DEFINED)
    };
    // The geographic system of a projected model is only its base.
    let by_keys = key(PROJECTED).or_else(|| key(GEOGRAPHIC).filter(|_| key(MODEL) != Some(1))).map(u32::from);
    let text = String::from_utf8_lossy(text.unwrap_or_default());
    draft.frame = code(&text).or(by_keys).map(Frame::epsg);
    let unit = |code: u16| UNITS.into_iter().find(|it| it.0 == code).map(|it| it.1);
    draft.unit = length_unit(&text, &PROJECTED_WORDS).or_else(|| key(LINEAR_UNIT).and_then(unit));
    let by_system = || HEIGHT_SYSTEMS.into_iter().find(|it| Some(it.0) == key(HEIGHT_SYSTEM)).map(|it| it.1);
    draft.height_unit =
        length_unit(&text, &VERTICAL_WORDS).or_else(|| key(HEIGHT_UNIT).and_then(unit)).or_else(by_system);
    if draft.unit.is_none() && key(LINEAR_UNIT).is_some() || draft.height_unit.is_none() && key(HEIGHT_UNIT).is_some() {
        draft.warnings.push("a unit that it declares is unknown, and was not converted: save it in metres".into());
    }
    // The maps that we know have x and y, or else only their heights, in metres.
    let is_metric_map = draft.frame.as_ref().is_some_and(Frame::is_known_map);
    match (draft.unit.or(is_metric_map.then_some(Unit::METER)), draft.height_unit) {
        (Some(plan), Some(height)) if plan != height => {
            let factor = height.micrometres / plan.micrometres;
            draft.coordinates.iter_mut().skip(2).step_by(3).for_each(|z| *z *= factor);
            draft.rounding = draft.rounding.map(|rounding| rounding * factor.max(1.0));
            draft.height_unit = Some(plan);
            draft.warnings.push(format!("converted the heights from {} to {}", height.name, plan.name));
        }
        (None, Some(height)) if height != Unit::METER => {
            draft.warnings.push(format!("the heights are in {}, and the file gives no unit for x and y", height.name));
        }
        _ => {}
    }
}

/// The unit of a system in well-known text: the last one within its brackets, which is that of its axes.
fn length_unit(text: &str, words: &[&str]) -> Option<Unit> {
    let system = &text[words.iter().find_map(|word| text.find(word))?..];
    // Esri puts the vertical system inside the projected one.
    let nested = VERTICAL_WORDS.iter().filter_map(|word| system.find(word)).find(|&at| at > 0);
    let (mut depth, mut in_name) = (0, false);
    let end = system.find(|mark: char| {
        in_name ^= mark == '"';
        depth += i32::from(!in_name && mark == '[') - i32::from(!in_name && mark == ']');
        depth == 0 && mark == ']'
    });
    let (_, unit) = system[..end.into_iter().chain(nested).min()?].rsplit_once("UNIT[")?;
    let metres: f64 = unit.split_once("\",")?.1.split([',', ']']).next()?.trim().parse().ok()?;
    // The two feet differ by two parts in a million.
    UNITS.into_iter().map(|it| it.1).find(|unit| (1e6 * metres / unit.micrometres - 1.0).abs() < 5e-7)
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
