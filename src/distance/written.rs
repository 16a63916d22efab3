//! Numbers and points in sentences for people. None of them is a bound.

use crate::mesh::BoundingBox;

/// The significant digits that are shown unless the user asks for more precision.
pub const USUAL: i32 = 7;

/// A number that is no bound, rounded to nearest.
pub fn number(x: f64, most: i32) -> String {
    let rounded: f64 = format!("{x:.*e}", most as usize - 1).parse().unwrap_or(x);
    match rounded.abs() {
        0.0 => "0".to_owned(),
        1e-5..1e10 => rounded.to_string(),
        _ => format!("{rounded:e}"),
    }
}

/// A point, with what is only rounding noise beside its largest coordinate shown as 0.
pub fn point(coordinates: &[f64]) -> String {
    let noise = 1e-12 * coordinates.iter().fold(0.0, |largest, x| x.abs().max(largest));
    let shown = coordinates.iter().map(|&x| number(if x.abs() < noise { 0.0 } else { x }, USUAL));
    format!("({})", shown.collect::<Vec<_>>().join(", "))
}

/// A number to the power of ten at or below `resolution`.
pub fn rounded(x: f64, resolution: f64) -> String {
    let step = 10f64.powf(resolution.max(1e-300).log10().floor());
    number((x / step).round() * step, 12)
}

/// A point, with each coordinate [`rounded`].
pub fn place(coordinates: &[f64], resolution: f64) -> String {
    format!("({})", coordinates.iter().map(|&x| rounded(x, resolution)).collect::<Vec<_>>().join(", "))
}

/// The centre of a box, to about a tenth of its size.
pub fn centre(bounds: &BoundingBox) -> String {
    let centre = Vec::from_iter(bounds.min.iter().zip(&bounds.max).map(|(low, high)| low.midpoint(*high)));
    place(&centre, bounds.diagonal() / 10.0)
}
