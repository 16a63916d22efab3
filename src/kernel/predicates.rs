//! Tests on the coordinates as they were given, which rounding cannot make wrong.

use robust::{Coord, Coord3D, orient2d, orient3d};

/// The exact predicates promise nothing under underflow, so smaller determinants count as undecided.
const LEAST_DETERMINANT: f64 = 1e-250;

fn sign(determinant: f64) -> i64 {
    i64::from(determinant > LEAST_DETERMINANT) - i64::from(determinant < -LEAST_DETERMINANT)
}

/// 1 if the points run counterclockwise in their first two coordinates, -1 if clockwise, and 0 if that is undecided.
pub fn orientation_in_plane(points: [&[f64]; 3]) -> i64 {
    let [p, q, r] = points.map(|point| Coord { x: point[0], y: point[1] });
    sign(orient2d(p, q, r))
}

/// 1 if the point lies below a triangle that runs counterclockwise as seen from above, -1 if it lies above, and 0 if
/// that is undecided. Only the first three coordinates count.
pub fn orientation_in_space([p, q, r]: [&[f64]; 3], point: &[f64]) -> i64 {
    let [p, q, r, s] = [p, q, r, point].map(|point| Coord3D { x: point[0], y: point[1], z: point[2] });
    sign(orient3d(p, q, r, s))
}

/// Whether one coordinate alone puts the whole triangle farther than `distance` from the point, in every norm.
/// Rounding is monotone, so a difference that rounds to more than `distance` is more than `distance`.
pub fn is_beyond_on_an_axis(triangle: [&[f64]; 3], point: &[f64], distance: f64) -> bool {
    let is_beyond = |k: usize, sign: f64| triangle.iter().all(|corner| sign * (corner[k] - point[k]) > distance);
    (0..point.len()).any(|k| is_beyond(k, 1.0) || is_beyond(k, -1.0))
}
