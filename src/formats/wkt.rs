//! Line strings, polygon outlines and points in well-known text, also as PostGIS extends it.

use super::draft::Draft;
use super::text::{Numbers, expected, quoted, starts_with_ignoring_case};
use super::{Frame, Result, malformed, unsupported};

const TYPES: [&str; 15] = [
    "point",
    "linestring",
    "linearring",
    "polygon",
    "multipoint",
    "multilinestring",
    "multipolygon",
    "geometrycollection",
    "circularstring",
    "compoundcurve",
    "curvepolygon",
    "multicurve",
    "multisurface",
    "tin",
    "polyhedralsurface",
];

/// The number in a leading `SRID=4326;`, and the rest without enclosing quotes.
fn split(text: &str) -> (Option<&str>, &str) {
    let text = text.trim().trim_matches(['"', '\'']);
    match text.split_once(';').filter(|_| starts_with_ignoring_case(text, "srid")) {
        Some((srid, geometry)) => (srid.rsplit('=').next().map(str::trim), geometry),
        None => (None, text),
    }
}

/// The type in front of an opening bracket, and whether its points end in a measure.
fn tag(words: &str) -> Option<(&'static str, bool)> {
    let words: String = words.split_whitespace().collect::<String>().to_ascii_lowercase();
    let suffix = |kind: &str| words.strip_prefix(kind).filter(|rest| ["", "z", "m", "zm"].contains(rest));
    TYPES.into_iter().find_map(|kind| suffix(kind).map(|rest| (kind, rest.ends_with('m'))))
}

pub(super) fn is_wkt(text: &str) -> bool {
    let head: String = split(text).1.chars().take(64).collect::<String>().to_ascii_lowercase();
    head.split_once('(').or_else(|| head.split_once("empty")).is_some_and(|(words, _)| tag(words).is_some())
}

pub(super) fn read(text: &str) -> Result<Draft> {
    let (mut draft, (srid, mut rest), mut depth) = (Draft::new(0), split(text), 0);
    let code = srid.map(|srid| srid.parse::<i32>().map_err(|_| expected("an SRID", Some(srid)))).transpose()?;
    // PostGIS writes 0 or -1 for an unknown system.
    draft.frame = code.filter(|&code| code > 0).map(|code| Frame::epsg(code as u32));
    let (mut kind, mut has_measure, mut innermost) = ("", false, false);
    while let Some(at) = rest.find(['(', ')']) {
        let before = rest[..at].trim_matches(|mark: char| mark == ',' || mark.is_whitespace());
        let opens = rest[at..].starts_with('(');
        // Outside the innermost brackets there are only words.
        if (opens || !innermost) && before.contains(|mark: char| mark.is_ascii_digit()) {
            return Err(malformed!("{} stands outside the brackets of a line", quoted(before)));
        }
        if opens && !before.is_empty() {
            let words = before.rsplit(',').next().unwrap_or_default();
            (kind, has_measure) = tag(words).ok_or_else(|| expected("a geometry type", Some(words)))?;
        } else if !opens && innermost {
            let closed = match kind {
                "linestring" | "multilinestring" | "point" | "multipoint" => false,
                "linearring" | "polygon" | "multipolygon" => true,
                _ => return Err(unsupported!("{} is not read: convert it to a LINESTRING", kind.to_uppercase())),
            };
            let positions = before.split(',').enumerate().map(|(k, words)| {
                position(words, has_measure).map_err(|error| error.at(format_args!("point {}", k + 1)))
            });
            let positions = positions.collect::<Result<Vec<_>>>()?;
            match kind {
                "multipoint" => positions.iter().try_for_each(|position| draft.add_point(position))?,
                _ => draft.add_positions(&positions, closed)?,
            }
        }
        (depth, innermost, rest) = (depth + if opens { 1 } else { -1 }, opens, &rest[at + 1..]);
    }
    match rest.trim().trim_end_matches(';') {
        _ if depth > 0 => Err(malformed!("the text is truncated: a bracket is not closed")),
        rest if !rest.is_empty() && draft.vertices() > 0 => Err(malformed!("{} follows the geometry", quoted(rest))),
        _ => Ok(draft),
    }
}

fn position(words: &str, has_measure: bool) -> Result<Vec<f64>> {
    let mut words: Vec<&str> = words.split_whitespace().collect();
    if words.len() > 4 {
        return Err(malformed!("it has {} numbers: is a comma missing?", words.len()));
    }
    words.truncate((words.len() - usize::from(has_measure && words.len() > 2)).min(3));
    words.into_iter().map(|word| Numbers::default().coordinate(Some(word))).collect()
}
