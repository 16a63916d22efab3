//! Candidate motions from triangles that both shapes have. An exporter mostly cuts unchanged faces in the same way.

use super::fit::Fit;
use super::motion::{Motion, frame};
use crate::mesh::{Point, TriangleId, corners_of};

/// Edges count as equally long within this share of the diagonal, which allows for single precision.
const TOLERANCE: f64 = 2e-5;
/// A triangle that has more copies than this, as on a grid or a round wall, says little.
const MAX_COPIES: usize = 16;
/// Of so many copies, only the two that need the least rotation are tried. On a round shape any of them will do.
const COPIES_SEEN: usize = 256;

/// The triangles of `b`, by their perimeter.
pub(super) struct Congruences<'a> {
    fit: &'a Fit<'a>,
    perimeters: Vec<(f32, TriangleId)>,
}

fn edge_lengths([p, q, r]: [Point; 3]) -> Point {
    Point::new((q - p).norm(), (r - q).norm(), (p - r).norm())
}

impl<'a> Congruences<'a> {
    pub fn new(fit: &'a Fit<'a>) -> Self {
        let b = fit.shapes[1].surface();
        let count = if fit.shapes.iter().all(|shape| shape.extent.order == 2) { b.triangles().len() } else { 0 };
        let perimeter = |it: TriangleId| ((edge_lengths(corners_of(b, it)).sum() / fit.size) as f32, it);
        let mut perimeters = Vec::from_iter(TriangleId::range(count).map(perimeter));
        perimeters.sort_unstable_by_key(|&(perimeter, triangle)| (perimeter.to_bits(), triangle));
        Self { fit, perimeters }
    }

    /// The motions that take a triangle of `b` to one of these triangles of `a`. Those found most often come first.
    pub fn motions(&self, triangles: impl Iterator<Item = TriangleId>, most: usize) -> Vec<Motion> {
        let mut votes: Vec<(Motion, f64)> = Vec::new();
        for triangle in triangles {
            let mut found = self.onto(corners_of(self.fit.shapes[0].surface(), triangle));
            let weight = (found.len() as f64).recip();
            if found.len() > MAX_COPIES {
                found.sort_by_cached_key(|motion| motion.angle().to_bits());
                found.truncate(2);
            }
            for motion in &found {
                match votes.iter_mut().find(|(known, _)| self.fit.apart(known, motion) < 10.0 * self.fit.fine()) {
                    Some((_, sum)) => *sum += weight,
                    None => votes.push((*motion, weight)),
                }
            }
        }
        votes.sort_by(|one, other| other.1.total_cmp(&one.1));
        votes.into_iter().take(most).map(|(motion, _)| motion).collect()
    }

    fn onto(&self, corners: [Point; 3]) -> Vec<Motion> {
        let frame_of = |[p, q, r]: [Point; 3]| frame(q - p, r - p);
        let (lengths, Some(to)) = (edge_lengths(corners), frame_of(corners)) else { return Vec::new() };
        let off = |&(perimeter, _): &(f32, TriangleId)| f64::from(perimeter) - lengths.sum() / self.fit.size;
        let near = &self.perimeters[self.perimeters.partition_point(|it| off(it) < -TOLERANCE)..];
        let near = near.iter().take_while(|it| off(it) <= TOLERANCE).take(4096);
        let rotated = near.flat_map(|&(_, triangle)| {
            let [p, q, r] = corners_of(self.fit.shapes[1].surface(), triangle);
            [[p, q, r], [q, r, p], [r, p, q]]
        });
        let equal = rotated.filter(|&other| (edge_lengths(other) - lengths).amax() <= TOLERANCE * self.fit.size);
        let motions = equal.filter_map(|it| Some(Motion::taking(to * frame_of(it)?.transpose(), it[0], corners[0])));
        motions.take(COPIES_SEEN).collect()
    }
}

/// The motion that fits the vertices best, by Kabsch's method, where both shapes list the same triangles.
pub(super) fn by_vertex_order(fit: &Fit) -> Option<Motion> {
    let [a, b] = fit.shapes.map(|shape| shape.surface());
    if a.triangles() != b.triangles() {
        return None;
    }
    let pairs = || fit.shapes[0].samples().iter().map(|&(it, _)| [a, b].map(|surface| corners_of(surface, it)[0]));
    let count = fit.shapes[0].samples().len() as f64;
    let [to, from] = [0, 1].map(|k| pairs().map(|pair| pair[k]).sum::<Point>() / count);
    let products: nalgebra::Matrix3<f64> = pairs().map(|[p, q]| (p - to) * (q - from).transpose()).sum();
    Motion::nearest(products, from, to)
}
