//! Line strings, rings, tracks and points in KML.

use super::draft::Draft;
use super::finish::counted;
use super::gpx::{self, Fix};
use super::skipped::Digest;
use super::text::{Numbers, expected};
use super::xml::{self, Item};
use super::{Result, malformed};

/// The elements that may say what their heights mean. The last two hold others, which take that from them.
const GEOMETRIES: [&str; 6] = ["Point", "LineString", "LinearRing", "Track", "Polygon", "MultiTrack"];

#[derive(Default)]
struct Geometry {
    /// Whether heights are above the sea, if the element says so. Otherwise it follows the ground, which no file holds.
    is_absolute: Option<bool>,
    fixes: Vec<Fix>,
}

pub(super) fn read(text: &str) -> Result<Draft> {
    let (mut open, mut lines, mut points) = (Vec::<Geometry>::new(), Vec::new(), Vec::new());
    let (mut is_track, mut has_relative_heights, mut links) = (false, false, 0);
    // How deep in a link or a model the walk is, and all that those say.
    let (mut link_depth, mut linked) = (0, Digest::default());
    xml::walk(text, |item| {
        match &item {
            Item::Start(element) => {
                link_depth += usize::from(link_depth > 0 || ["NetworkLink", "Model"].contains(&element.name()))
            }
            Item::End { text, .. } if link_depth > 0 => {
                linked.add(text.trim());
                link_depth -= 1;
            }
            Item::End { .. } => {}
        }
        match (item, open.last_mut()) {
            (Item::Start(element), _) if GEOMETRIES.contains(&element.name()) => open.push(Geometry::default()),
            (Item::End { name: "altitudeMode", text }, Some(geometry)) => {
                geometry.is_absolute = Some(text.trim() == "absolute")
            }
            (Item::End { name: "coordinates", text }, Some(geometry)) => geometry.fixes = tuples(text)?,
            // An empty one stands for a time without a position.
            (Item::End { name: "coord", text }, Some(geometry)) if !text.is_empty() => {
                geometry.fixes.push(fix(text.split_ascii_whitespace())?)
            }
            (Item::End { name: "NetworkLink", .. }, _) => links += 1,
            (Item::End { name: "Model", .. }, None) => links += 1,
            (Item::End { name, .. }, _) if GEOMETRIES.contains(&name) => {
                let Geometry { is_absolute, mut fixes } = open.pop().unwrap_or_default();
                if is_absolute.or_else(|| open.last()?.is_absolute) != Some(true) {
                    fixes.iter_mut().for_each(|fix| has_relative_heights |= fix[2].take().is_some_and(|z| z != 0.0));
                }
                is_track |= name == "Track";
                match name {
                    "Point" => points.extend(fixes),
                    _ => lines.extend((!fixes.is_empty()).then_some((fixes, name == "LinearRing"))),
                }
            }
            _ => {}
        }
        Ok(())
    })?;
    let mut draft = gpx::draft(&lines, &points)?;
    draft.is_track = is_track;
    if has_relative_heights && draft.dimension == 2 {
        draft.warnings.push("left out the heights, since their altitudeMode is not absolute".into());
    }
    if links > 0 {
        draft.skip("links", &linked, format!("left out {} to other files or models", counted(links, "link")));
    }
    Ok(draft)
}

/// Blanks separate the points, and commas their numbers. Many files have blanks after the commas too.
fn tuples(text: &str) -> Result<Vec<Fix>> {
    let text = text.split(',').map(str::trim).collect::<Vec<_>>().join(",");
    let tuple =
        |(k, tuple): (usize, &str)| fix(tuple.split(',')).map_err(|error| error.at(format_args!("point {}", k + 1)));
    text.split_ascii_whitespace().enumerate().map(tuple).collect()
}

fn fix<'a>(words: impl Iterator<Item = &'a str>) -> Result<Fix> {
    match words.map(|word| Numbers::default().coordinate(Some(word))).collect::<Result<Vec<_>>>()?[..] {
        [longitude, latitude] => Ok([Some(longitude), Some(latitude), None]),
        [longitude, latitude, height] => Ok([longitude, latitude, height].map(Some)),
        [] | [_] => Err(expected("a longitude and a latitude", None)),
        ref all => Err(malformed!("it has {} numbers, not longitude, latitude and height", all.len())),
    }
}
