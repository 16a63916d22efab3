//! GeoJSON line strings and polygon outlines. Coordinates are taken as they are, with no projection.

use serde_json::Value;

use super::draft::Draft;
use super::text::quoted;
use super::{Result, malformed, unsupported};

pub(super) fn read(document: &Value) -> Result<Draft> {
    let (mut draft, mut waiting, mut points) = (Draft::new(0), vec![document], 0);
    let items = |value: &'_ Value| value.as_array().map_or(0, Vec::len);
    while let Some(object) = waiting.pop() {
        let coordinates = &object["coordinates"];
        match object["type"].as_str().unwrap_or_default().to_ascii_lowercase().as_str() {
            "featurecollection" => waiting.extend(object["features"].as_array().into_iter().flatten().rev()),
            "geometrycollection" => waiting.extend(object["geometries"].as_array().into_iter().flatten().rev()),
            "feature" => waiting.extend(object.get("geometry").filter(|geometry| !geometry.is_null())),
            "point" if std::ptr::eq(object, document) => add(&mut draft, std::slice::from_ref(coordinates), false)?,
            "point" => points += 1,
            "multipoint" => points += items(coordinates),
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
    if points > 0 && draft.lines.is_empty() {
        return Err(unsupported!("the file is a point cloud, with no line: join its points into a LineString"));
    }
    if points > 0 {
        draft.warnings.push(format!("read the line and left out {}", super::finish::counted(points, "loose point")));
    }
    Ok(draft)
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
