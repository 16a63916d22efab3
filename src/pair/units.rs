//! Two operands in one unit, or a warning that they may not be.

use super::{Notes, Revision};
use crate::advice::Advice;
use crate::error::Result;
use crate::faces::Similarity;
use crate::formats::Unit;

pub(super) fn converted(revision: &Revision, from: Unit, to: Unit) -> Result<Revision> {
    // One multiplication or one division, so that whole ratios round only once.
    let (times, over) = match from.micrometres > to.micrometres {
        true => (from.micrometres / to.micrometres, 1.0),
        false => (1.0, to.micrometres / from.micrometres),
    };
    let shape = revision.shape.scaled(times, over)?;
    let deviation = revision.deviation.scaled(times / over).after_rounding(&shape, 1);
    Ok(revision.image(
        shape,
        Some(Similarity::scaling(times / over)),
        deviation,
        Notes { unit: Some(to), ..revision.notes.inherited() },
    ))
}

/// Sizes that differ by the ratio of two common units usually mean a file saved in the wrong one.
pub(super) fn size_warning(
    names: &[String; 2],
    sizes: [f64; 2],
    conversion: Option<(Unit, Unit)>,
    advice: Advice,
) -> Option<String> {
    let small = usize::from(sizes[1] < sizes[0]);
    let ratio = sizes[1 - small] / sizes[small];
    let suspects = [(25.4, "inches and millimetres"), (1000.0, "metres and millimetres")];
    let (factor, units) = suspects.into_iter().find(|(factor, _)| (ratio / factor - 1.0).abs() < 0.1)?;
    let (larger, smaller, label) = (&names[1 - small], &names[small], ["a", "b"][small]);
    let remedy = match conversion {
        None => format!("if their units are {units}, scale the smaller one ({})", (advice.scale)(label, factor)),
        // A scale takes the place of the conversion.
        Some((to, from)) => {
            let [times, over] = if small == 1 { [factor, 1.0] } else { [1.0, factor] };
            let scale = (from.micrometres * times) / (to.micrometres * over);
            format!("if a declared unit is wrong, scale {} instead ({})", names[1], (advice.scale)("b", scale))
        }
    };
    Some(format!("{larger} is about {factor} times the size of {smaller}: {remedy}"))
}
