//! Two operands in one frame, or a warning that they may not be.

use super::{Notes, Revision};
use crate::advice::Advice;
use crate::error::{Error, ErrorKind, Result};
use crate::formats::{Conversion, Frame};

/// Brings `b` to the frame of `a`, where both declare one. They are in one unit already.
pub(super) fn in_one_frame(
    [mut a, mut b]: [Revision; 2],
    names: &[String; 2],
    advice: Advice,
) -> Result<([Revision; 2], Vec<String>)> {
    let Advice { geographic, ignore_frames, placing, .. } = advice;
    let ([first, second], mut warnings) = (names, Vec::new());
    let mut in_degrees = [&a, &b].map(|revision| revision.notes.frame.as_ref().is_some_and(Frame::is_in_degrees));
    match (a.notes.frame.clone(), b.notes.frame.clone()) {
        (Some(to), Some(from)) => {
            let millimetre = a.notes.unit.and(b.notes.unit).map_or(1.0, |unit| 1e3 / unit.micrometres);
            // A deviation survives only a conversion whose stretch is known.
            let keeps_deviation = |conversion: &Conversion| conversion.stretch().is_some() || b.deviation.length == 0.0;
            let (conversion, back) =
                (from.conversion_to(&to, millimetre).filter(keeps_deviation), to.conversion_to(&from, 1.0));
            match (conversion, back) {
                (Some(flatten @ Conversion::DropHeights), _) => {
                    b = reframed(&b, &flatten)?;
                    warnings.push(format!("only {second} has heights: compared in plan"));
                }
                (_, Some(flatten @ Conversion::DropHeights)) => {
                    a = reframed(&a, &flatten)?;
                    warnings.push(format!("only {first} has heights: compared in plan"));
                }
                (Some(Conversion::None), _) => {}
                (Some(conversion), _) => {
                    (b, in_degrees[1]) = (reframed(&b, &conversion)?, in_degrees[0]);
                    warnings.push(format!(
                        "{second} is in the frame {from} and {first} in {to}: compared in {to}, with {second} converted; \
                         {ignore_frames} compares them as they stand"
                    ));
                }
                (None, _) => warnings.push(format!(
                    "{second} is in the frame {from} and {first} in {to}, and no conversion is known: compared as \
                     they stand. Save both in one frame or reference system"
                )),
            }
        }
        (Some(frame), None) if !b.notes.is_placed => warnings.extend(one_sided(&frame, [first, second], placing)),
        (None, Some(frame)) if !a.notes.is_placed => warnings.extend(one_sided(&frame, [second, first], placing)),
        _ => {}
    }
    if in_degrees == [true; 2] && a.shape.dimension() != b.shape.dimension() {
        let cause = format!(
            "the dimensions differ, since only one of {first} and {second} has heights: \
             {geographic} measures in metres, in plan"
        );
        return Err(Error::new(ErrorKind::Incompatible, cause));
    } else if in_degrees.contains(&true) {
        warnings.push(format!(
            "compared longitude and latitude as they stand, so the distance is in degrees: \
             {geographic} measures in metres"
        ));
    }
    Ok(([a, b], warnings))
}

fn reframed(revision: &Revision, conversion: &Conversion) -> Result<Revision> {
    let shape = conversion.apply(&revision.shape)?;
    // A shift may cancel most of a coordinate, and leave its rounding.
    let deviation = revision.deviation.after_rounding(&revision.shape, 2).scaled(conversion.stretch().unwrap_or(1.0));
    let deviation = deviation.after_rounding(&shape, 2);
    Ok(Revision::new(shape, deviation, Notes { unit: revision.notes.unit, ..Notes::default() }))
}

fn one_sided(frame: &Frame, [declaring, silent]: [&String; 2], advice: &str) -> Option<String> {
    (!frame.is_customary() && !frame.is_in_degrees()).then(|| {
        format!(
            "{declaring} is in the frame {frame}, and {silent} declares none: compared as they stand. If their \
             frames differ, use {advice}"
        )
    })
}
