//! Numbers and points in sentences for people. None of them is a bound.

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
