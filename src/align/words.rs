//! A motion as a designer would say it.

use nalgebra::{Matrix3, Rotation3, UnitQuaternion};

use super::motion::Motion;
use crate::digits;
use crate::mesh::Point;

const AXES: [&str; 3] = ["x", "y", "z"];

impl Motion {
    /// As in "rotated 90° about x and translated by (12, 0, 3)". Lengths are rounded to about `resolution`.
    pub(crate) fn in_words(&self, dimension: usize, resolution: f64) -> String {
        let translation = (self.translation.amax() >= resolution / 2.0)
            .then(|| format!("translated by {}", digits::place(&self.translation.as_slice()[..dimension], resolution)));
        let words = Vec::from_iter(self.rotation_in_words().into_iter().chain(translation));
        if words.is_empty() { "moved very slightly".to_owned() } else { words.join(" and ") }
    }

    /// As in "rotated 90° about x", unless there is next to no rotation.
    pub(crate) fn rotation_in_words(&self) -> Option<String> {
        let (axis, angle) =
            UnitQuaternion::from_rotation_matrix(&Rotation3::from_matrix_unchecked(self.rotation)).axis_angle()?;
        let main = axis.iamax();
        let (sign, degrees) = (axis[main].signum(), (angle.to_degrees() * 100.0).round() / 100.0);
        let signed = if degrees == 180.0 { degrees } else { sign * degrees };
        let words = match axis[main].abs() > 1.0 - 1e-6 {
            true => format!("{signed}° about {}", AXES[main]),
            false => two_right_angles(&self.rotation)
                .unwrap_or_else(|| format!("{signed}° about {}", digits::place((*axis * sign).as_slice(), 1e-3))),
        };
        (degrees > 0.0).then(|| format!("rotated {words}"))
    }
}

/// Every rotation of a cube is one or two rotations by right angles about the axes.
fn two_right_angles(rotation: &Matrix3<f64>) -> Option<String> {
    let steps = || [90.0, -90.0, 180.0].into_iter().flat_map(|degrees: f64| (0..3).map(move |axis| (degrees, axis)));
    let matrix = |(degrees, axis): (f64, usize)| Rotation3::new(Point::ith(axis, degrees.to_radians())).into_inner();
    let mut pairs = steps().flat_map(|first| steps().map(move |second| [first, second]));
    let pair = pairs.find(|&[first, second]| (matrix(second) * matrix(first) - rotation).amax() < 1e-4)?;
    Some(pair.map(|(degrees, axis)| format!("{degrees}° about {}", AXES[axis])).join(", then "))
}
