//! Tracks and routes in GPX, and in Garmin's TCX, which has the same parts under other names.

use super::draft::Draft;
use super::finish::counted;
use super::skipped::Digest;
use super::text::Numbers;
use super::xml::{self, Item};
use super::{Frame, Result, Unit, malformed};

/// Longitude, latitude and height, as far as they are known.
pub(super) type Fix = [Option<f64>; 3];

pub(super) fn read(text: &str) -> Result<Draft> {
    let (mut tracks, mut routes, mut waypoints) = (Vec::new(), Vec::new(), Vec::new());
    let (mut fix, mut line, mut extension_depth) = (Fix::default(), Vec::new(), 0);
    let number = |word: &str| Numbers::default().coordinate(Some(word.trim())).map(Some);
    let (mut others, mut other_places) = (Digest::default(), 0);
    xml::walk(text, |item| {
        // Garmin keeps the road between a route's points in an extension.
        if let Item::Start(element) = &item
            && (extension_depth > 0 || !["trkpt", "rtept", "wpt"].contains(&element.name()))
            && let Some(place) = element.get("lat").zip(element.get("lon"))
        {
            others.add([place.0, place.1].map(|word| Numbers::default().parse(&word).map(f64::to_bits)));
            other_places += 1;
        }
        match item {
            Item::Start(element) if extension_depth > 0 || element.name().eq_ignore_ascii_case("extensions") => {
                extension_depth += 1
            }
            Item::End { .. } if extension_depth > 0 => extension_depth -= 1,
            Item::Start(element) => match element.name() {
                "trkpt" | "rtept" | "wpt" => {
                    fix = [number(&element.require("lon")?)?, number(&element.require("lat")?)?, None]
                }
                "Trackpoint" => fix = Fix::default(),
                _ => {}
            },
            Item::End { name, text } => match name {
                "LongitudeDegrees" => fix[0] = number(text)?,
                "LatitudeDegrees" => fix[1] = number(text)?,
                "ele" | "AltitudeMeters" if !text.is_empty() => fix[2] = number(text)?,
                // A watch records the pulse before it has found its position.
                "Trackpoint" if fix[..2] == [None; 2] => {}
                "trkpt" | "rtept" | "Trackpoint" => line.push(fix),
                "wpt" => waypoints.push(fix),
                "trkseg" | "trk" | "Track" if !line.is_empty() => tracks.push(std::mem::take(&mut line)),
                "rte" if !line.is_empty() => routes.push(std::mem::take(&mut line)),
                _ => {}
            },
        }
        Ok(())
    })?;
    let (lines, left_out) = if tracks.is_empty() { (routes, Vec::new()) } else { (tracks, routes) };
    let mut draft = draft(&lines.into_iter().map(|line| (line, false)).collect::<Vec<_>>(), &waypoints)?;
    (draft.is_track, draft.is_from_device) = (true, true);
    if !left_out.is_empty() {
        let warning = format!("read the track and left out {}", counted(left_out.len(), "route"));
        draft.skip("routes", &digest(left_out.iter().flatten()), warning);
    }
    if other_places > 0 {
        let points = counted(other_places, "point");
        let warning = format!("left out {points} in extensions, such as the road of a route: save it as a track");
        draft.skip("points in extensions", &others, warning);
    }
    Ok(draft)
}

fn digest<'a>(fixes: impl IntoIterator<Item = &'a Fix>) -> Digest {
    Digest::of_numbers(fixes.into_iter().flatten().flatten().copied())
}

/// Lines, each closed or not, or else loose points. Heights count only if every point has one.
pub(super) fn draft(lines: &[(Vec<Fix>, bool)], points: &[Fix]) -> Result<Draft> {
    let fixes = || lines.iter().flat_map(|line| &line.0).chain(if lines.is_empty() { points } else { &[] });
    let without_height = fixes().filter(|fix| fix[2].is_none()).count();
    let dimension = if without_height == 0 { 3 } else { 2 };
    let mut draft = Draft { frame: Some(Frame::degrees()), height_unit: Some(Unit::METER), ..Draft::new(dimension) };
    let position = |fix: &Fix| {
        let position: Option<Vec<f64>> = fix[..dimension].iter().copied().collect();
        position.ok_or_else(|| malformed!("a point lacks its longitude or its latitude"))
    };
    for (line, closed) in lines {
        draft.add_positions(&line.iter().map(position).collect::<Result<Vec<_>>>()?, *closed)?;
    }
    if lines.is_empty() {
        points.iter().try_for_each(|fix| draft.add_point(&position(fix)?))?;
    } else if !points.is_empty() {
        let warning = format!("read the lines and left out {}", counted(points.len(), "loose point"));
        draft.skip("loose points", &digest(points), warning);
    }
    if without_height > 0 && fixes().any(|fix| fix[2].is_some()) {
        draft.warnings.push(format!("left out all heights, for want of one at {}", counted(without_height, "point")));
    }
    Ok(draft)
}
