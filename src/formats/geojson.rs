//! GeoJSON line strings, polygon outlines and points, and bare lists of points.

use serde_json::Value;

use super::draft::Draft;
use super::finish::counted;
use super::skipped::Digest;
use super::text::quoted;
use super::{Frame, Result, malformed, unsupported};

/// `as_cloud` says what a bare list of points is.
pub(super) fn read(document: &Value, as_cloud: bool) -> Result<Draft> {
    if let Some(values) = series(document) {
        return Ok(Draft::series(values.into_iter()));
    }
    let (mut draft, mut waiting, mut points) = (Draft::new(0), vec![document], Vec::new());
    let (mut system, mut places) = (&Value::Null, Vec::new());
    while let Some(object) = waiting.pop() {
        let coordinates = &object["coordinates"];
        places.extend(object.get("place").filter(|place| place["type"].is_string()));
        system = if system.is_null() { &object["crs"] } else { system };
        match object["type"].as_str().unwrap_or_default().to_ascii_lowercase().as_str() {
            "featurecollection" => waiting.extend(object["features"].as_array().into_iter().flatten().rev()),
            "geometrycollection" => waiting.extend(object["geometries"].as_array().into_iter().flatten().rev()),
            "feature" => waiting.extend(object.get("geometry").filter(|geometry| !geometry.is_null())),
            "point" if std::ptr::eq(object, document) => add(&mut draft, std::slice::from_ref(coordinates), false)?,
            "point" => points.push(coordinates),
            "multipoint" => points.extend(coordinates.as_array().into_iter().flatten()),
            "linestring" => add_nested(&mut draft, coordinates, 0, false)?,
            "multilinestring" => add_nested(&mut draft, coordinates, 1, false)?,
            "polygon" => add_nested(&mut draft, coordinates, 1, true)?,
            "multipolygon" => add_nested(&mut draft, coordinates, 2, true)?,
            // A bare list of points is not GeoJSON, so all its numbers are coordinates.
            "" if object.is_array() => {
                draft.add_positions(&numbers(object.as_array().map_or(&[], Vec::as_slice))?, false)?
            }
            "" => return Err(unsupported!("this JSON is neither glTF nor GeoJSON")),
            other => return Err(unsupported!("the GeoJSON type {} is not read: use a LineString", quoted(other))),
        }
    }
    if draft.lines.is_empty() {
        points.into_iter().try_for_each(|point| add(&mut draft, std::slice::from_ref(point), false))?;
        draft.lines.clear();
    } else if !points.is_empty() {
        let warning = format!("read the lines and left out {}", counted(points.len(), "loose point"));
        draft.skip("loose points", &Digest::of(&points), warning);
    }
    if !places.is_empty() {
        let warning =
            format!("read the geometry, and left out the JSON-FG \"place\" of {}", counted(places.len(), "feature"));
        draft.skip("JSON-FG places", &Digest::of(places), warning);
    }
    if document.is_object() {
        draft.frame = frame(system, &draft);
    } else if as_cloud {
        draft.lines.clear();
    }
    Ok(draft)
}

/// The values of a list of numbers, or of lists of one number each.
fn series(document: &Value) -> Option<Vec<f64>> {
    let value = |item: &Value| item.as_f64().or_else(|| item.as_array().filter(|row| row.len() == 1)?[0].as_f64());
    document.as_array()?.iter().map(value).collect()
}

/// Without a `crs` the standard says longitude and latitude, but many files hold coordinates that cannot be such.
fn frame(system: &Value, draft: &Draft) -> Option<Frame> {
    let properties = &system["properties"];
    let name = properties["name"].as_str().map_or_else(|| properties["code"].to_string(), str::to_owned);
    if let Some(code) = name.rsplit([':', '/']).next().and_then(|code| code.parse().ok()).filter(|&code| code != 84) {
        return Some(Frame::epsg(code));
    }
    let mut points = draft.coordinates.chunks_exact(draft.dimension.max(2));
    points.all(|point| point[0].abs() <= 360.0 && point[1].abs() <= 90.0).then(Frame::degrees)
}

fn add_nested(draft: &mut Draft, value: &Value, depth: usize, closed: bool) -> Result<()> {
    let items =
        value.as_array().ok_or_else(|| malformed!("coordinates are missing, or not nested as their type says"))?;
    match depth {
        0 => add(draft, items, closed),
        _ => items.iter().try_for_each(|item| add_nested(draft, item, depth - 1, closed)),
    }
}

fn add(draft: &mut Draft, positions: &[Value], closed: bool) -> Result<()> {
    let mut positions = numbers(positions)?;
    // What follows the height is a time or a measure.
    positions.iter_mut().for_each(|position| position.truncate(3));
    draft.add_positions(&positions, closed)
}

fn numbers(positions: &[Value]) -> Result<Vec<Vec<f64>>> {
    let position = |(k, position): (usize, &Value)| {
        let numbers = position.as_array().and_then(|numbers| numbers.iter().map(Value::as_f64).collect());
        numbers.ok_or_else(|| malformed!("position {k} is not a list of numbers"))
    };
    positions.iter().enumerate().map(position).collect()
}
