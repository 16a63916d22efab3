//! Partners and the witness, from the paths found.
//!
//! The lowest path follows the border of the free space, so its partners are as far apart as they may be. Any point
//! between a vertex's partners on the lowest and on the highest path is a fairer one, and the nearest is taken.

use super::free_intervals::FreeIntervals;
use super::polyline::{CurvePoint, Polyline};
use super::polylines::Polylines;
use super::search::Path;
use crate::distance::{Field, Partners, Witness};
use crate::kernel::Norm;
use crate::mesh::Operand;

pub(super) struct Matching {
    /// Whether `b` runs backwards.
    pub reversed: bool,
    pub epsilon: f64,
    lowest: Path,
    /// The nearest partners, once the highest path is known.
    nearest: Option<Path>,
}

impl Matching {
    pub fn new(reversed: bool, epsilon: f64, lowest: Path) -> Self {
        Self { reversed, epsilon, lowest, nearest: None }
    }

    pub fn is_settled(&self) -> bool {
        self.nearest.is_some()
    }

    pub fn partners(&self) -> &Path {
        self.nearest.as_ref().unwrap_or(&self.lowest)
    }

    pub fn memory(&self) -> usize {
        2 * (size_of_val(&self.lowest[0][..]) + size_of_val(&self.lowest[1][..]))
    }

    /// Takes the lowest path of the two polylines run backwards, which is the highest of these.
    pub fn settle(&mut self, polylines: [&Polyline; 2], norm: Norm, backwards: Option<Path>) {
        let Some(backwards) = backwards else { return self.nearest = Some(self.lowest.clone()) };
        self.nearest = Some(Operand::BOTH.map(|operand| {
            let (own, other) = (polylines[operand], polylines[operand.other()]);
            let lap = other.segments as f64;
            let partner = |(vertex, (&low, high)): (usize, (&CurvePoint, &CurvePoint))| {
                let ends = [low.position(), lap - high.position()];
                // The lowest path is early on `b` and late on `a`.
                let (mut from, mut to) = (ends[operand], ends[operand.other()]);
                if other.closed {
                    let ahead = (to - from + SAME_POSITION).rem_euclid(lap);
                    from = from.rem_euclid(lap);
                    to = from + ahead - SAME_POSITION;
                }
                // On `a`, a path's partner is the first that it can have in its segment, so the two may pass each other.
                let passed = if other.closed { lap - (to - from) } else { from - to };
                if operand == Operand::B && (0.0..2f64.min(lap / 2.0).max(1.0)).contains(&passed) {
                    from = if other.closed { to.rem_euclid(lap) } else { to };
                    to = from + passed;
                }
                let found = other.near(norm, own.vertex(vertex), from, to.max(from));
                let apart = |at: CurvePoint| other.distance(norm, own.vertex(vertex), at);
                if apart(found) < apart(low) { found } else { low }
            };
            self.lowest[operand].iter().zip(backwards[operand].iter().rev()).enumerate().map(partner).collect()
        }));
    }

    /// Among the vertices that the lowest path takes at least `lower` from their partners, the one that can do least
    /// about it. Every path has such a vertex, up to rounding.
    pub fn witness(&self, intervals: FreeIntervals<'_>, lower: f64) -> Witness {
        let (polylines, FreeIntervals { norm, error, .. }) = ([intervals.along, intervals.against], intervals);
        let apart = |operand: Operand, vertex: usize, path: &Path| {
            polylines[operand.other()].distance(norm, polylines[operand].vertex(vertex), path[operand][vertex])
        };
        let vertices = Operand::BOTH
            .into_iter()
            .flat_map(|operand| (0..self.lowest[operand].len()).map(move |vertex| (operand, vertex)));
        let ranked = vertices.map(|(operand, vertex)| {
            let far = apart(operand, vertex, &self.lowest);
            let rank = if far >= lower - 2.0 * error.resolution() {
                apart(operand, vertex, self.partners())
            } else {
                far - lower
            };
            (rank, operand, vertex)
        });
        let (near, operand, vertex) =
            ranked.max_by(|one, other| one.0.total_cmp(&other.0)).expect("a polyline has vertices");
        let path = if near >= lower { self.partners() } else { &self.lowest };
        let (own, partner) = (
            polylines[operand].vertex(vertex).to_vec(),
            polylines[operand.other()].point(path[operand][vertex]).collect(),
        );
        let [a, b] = operand.ordered(own, partner);
        Witness { a, b }
    }

    pub fn field(&self, all: &Polylines) -> Field {
        let polylines = all.get([false, self.reversed]);
        let [a, b] = Operand::BOTH.map(|operand| {
            let (mut partners, is_reversed) = (Partners::default(), operand == Operand::B && self.reversed);
            for (vertex, point) in all.curves[operand].points().iter().enumerate() {
                let vertex = if is_reversed { polylines[operand].segments - vertex } else { vertex };
                let partner = Vec::from_iter(polylines[operand.other()].point(self.partners()[operand][vertex]));
                partners.distances.push(all.norm.distance(point, &partner));
                partners.points.extend(partner);
            }
            partners
        });
        Field { a, b }
    }
}

/// More than two paths that coincide can differ by, in segments.
const SAME_POSITION: f64 = 1e-4;
