//! 3D Slicer's markups in JSON: point lists, lines and curves.

use serde_json::Value;

use super::draft::Draft;
use super::finish::counted;
use super::text::quoted;
use super::{Frame, Result, Unit, malformed, unsupported};

pub(super) fn read(markups: &[Value]) -> Result<Draft> {
    let (mut draft, mut unplaced, mut has_curve) = (Draft::new(3), 0, false);
    for markup in markups {
        let system = markup["coordinateSystem"].as_str().unwrap_or("LPS");
        let frame = Frame::anatomical(system).ok_or_else(|| malformed!("the frame {} is unknown", quoted(system)))?;
        // A unit is a symbol, or a coded entry that begins with one.
        let unit = markup["coordinateUnits"].as_str().or(markup["coordinateUnits"][0].as_str()).unwrap_or("mm");
        let unit = Unit::named(unit).ok_or_else(|| malformed!("the unit {} is unknown", quoted(unit)))?;
        if *draft.frame.get_or_insert(frame.clone()) != frame || *draft.unit.get_or_insert(unit) != unit {
            return Err(unsupported!("the markups differ in their frame or unit: save one a file"));
        }
        let mut positions = Vec::new();
        for (k, point) in markup["controlPoints"].as_array().into_iter().flatten().enumerate() {
            if point["positionStatus"].as_str().is_some_and(|status| status != "defined") {
                unplaced += 1;
                continue;
            }
            let position = point["position"].as_array().and_then(|numbers| numbers.iter().map(Value::as_f64).collect());
            positions.push(position.ok_or_else(|| malformed!("control point {k} has no position"))?);
        }
        match markup["type"].as_str().unwrap_or_default() {
            "Fiducial" => positions.iter().try_for_each(|position: &Vec<f64>| draft.add_point(position))?,
            kind @ ("Line" | "Angle" | "Curve" | "ClosedCurve") => {
                has_curve |= kind.ends_with("Curve");
                draft.add_positions(&positions, kind == "ClosedCurve")?;
            }
            other => {
                return Err(unsupported!("a markup of the type {} is not read: export it as a model", quoted(other)));
            }
        }
    }
    if has_curve {
        draft.warnings.push("joined the control points by straight segments, where 3D Slicer may draw a spline: resample the curve there to follow it".into());
    }
    if unplaced > 0 {
        draft.warnings.push(format!("left out {} without a position", counted(unplaced, "control point")));
    }
    Ok(Draft { is_cloud: true, ..draft })
}
