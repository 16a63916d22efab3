//! Where to look from. Views are orthographic, with z up.

use nalgebra::{Matrix3, Vector3};

type Point = Vector3<f32>;

#[derive(Clone, Copy)]
pub(super) struct Camera {
    /// Its rows point to the right, down and away from the viewer.
    axes: Matrix3<f32>,
    /// What is in the middle of the picture, in those axes.
    centre: Point,
    /// Half the width and height of what must be seen.
    half: [f32; 2],
}

/// Directions towards the viewer, the most familiar first. Those near an axis look into narrow pockets and bores.
pub(super) fn directions(is_flat: bool) -> Vec<Point> {
    let corners =
        [0.8, -0.8].into_iter().flat_map(|z| [[0.6, -1.0, z], [-0.6, -1.0, z], [0.6, 1.0, z], [-0.6, 1.0, z]]);
    let faces = [1.0, -1.0].into_iter().flat_map(|it| [[0.2, -0.3, it], [0.3, -it, 0.25], [it, -0.3, 0.25]]);
    if is_flat { vec![Point::z()] } else { corners.chain(faces).map(Point::from).collect() }
}

impl Camera {
    /// Looks from a direction, near enough that the points fill the picture.
    pub fn framing(direction: Point, points: impl IntoIterator<Item = [f32; 3]>) -> Self {
        // Seen along z, x runs to the right.
        let (away, right) =
            (-direction.normalize(), Point::z().cross(&direction).try_normalize(0.0).unwrap_or(Point::x()));
        let axes = Matrix3::from_columns(&[right, away.cross(&right), away]).transpose();
        let everywhere = [Point::repeat(f32::MAX), Point::repeat(f32::MIN)];
        let [low, high] = points
            .into_iter()
            .map(|point| axes * Point::from(point))
            .fold(everywhere, |[low, high], it| [low.inf(&it), high.sup(&it)]);
        Self { axes, centre: (low + high) / 2.0, half: [0, 1].map(|k| ((high[k] - low[k]) / 2.0).max(1e-30)) }
    }

    /// The same view with room around it: `factor` times as wide, and at least `radius` to each side.
    pub fn widened(self, factor: f32, radius: f32) -> Self {
        Self { half: self.half.map(|half| (factor * half).max(radius)), ..self }
    }

    /// From a point to its place on a picture of this size: pixels to the right, down, and away from the viewer.
    pub fn projection(&self, [width, height]: [usize; 2]) -> impl Fn([f32; 3]) -> Point + Copy + use<> {
        let (Self { axes, centre, half }, middle) = (*self, Point::new(width as f32, height as f32, 0.0) / 2.0);
        let scale = (middle.x / half[0]).min(middle.y / half[1]);
        move |point| (axes * Point::from(point) - centre) * scale + middle
    }
}
