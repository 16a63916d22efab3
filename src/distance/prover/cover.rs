//! Cutting a triangle until each piece has a partner.

use rayon::prelude::*;

use super::boxes::Boxes;
use super::cut::{Partner, Piece, position};
use super::failure::{CertifyError, Found};
use super::geometry::Geometry;
use crate::distance::checker::{ChangeBox, Cover, Line, Polygon, Step};
use crate::kernel::{Norm, Vector};
use crate::mesh::{Bvh, Operand};

/// Deeper than this, every third cut is into halves.
const DEEP: u32 = 18;
/// A piece that is this deep has long been smaller than doubles resolve.
const DEEPEST: u32 = 300;
/// A piece with more corners than this is cut into halves too.
const MANY_CORNERS: usize = 10;

/// A triangle's cover, with what the search knows of it.
pub(super) struct Covered {
    pub steps: Cover,
    /// Each piece's partner, and the weights of its centre.
    pub pieces: Vec<(u32, [f64; 3])>,
    /// By about how much the farthest piece passes its bound. As a rule it is negative.
    pub excess: f64,
}

/// Finds a partner for a point, which is within the given distance if any is.
pub(super) type Oracle<'a, const N: usize> = dyn FnMut(Vector<N>, f64) -> Found<u32> + 'a;

/// Covers triangles of one mesh within `bound`, or in a change's box within that change's bound.
#[derive(Clone, Copy)]
pub(super) struct Coverer<'a, const N: usize> {
    pub geometry: &'a Geometry<'a, N>,
    pub source: Operand,
    pub bound: f64,
    pub boxes: &'a [ChangeBox],
}

/// What to do with a piece.
enum Move<const N: usize> {
    Keep(Partner<N>),
    /// The two sides, and the partners that they try first.
    Cut(Line, [Polygon; 2], Vec<u32>),
}

impl<const N: usize> Coverer<'_, N> {
    /// Covers these triangles with the nearest ones in a tree over the other mesh. `in_tree` says what it holds.
    pub fn cover_all(
        &self,
        triangles: &[u32],
        tree: &Bvh,
        in_tree: impl Fn(u32) -> bool + Sync,
    ) -> Found<Vec<Covered>> {
        let (geometry, target) = (self.geometry, self.source.other());
        let cover = |&triangle: &u32| {
            let (own, other) = (geometry.surfaces[self.source], geometry.surfaces[target]);
            let is_unmoved = (triangle as usize) < other.triangles().len()
                && own.corners(triangle) == other.corners(triangle)
                && in_tree(triangle);
            let first = is_unmoved.then_some(triangle);
            self.cover(triangle, first, &mut |point, enough| Ok(geometry.nearest(target, tree, point, enough).0))
        };
        triangles.par_iter().map(cover).collect()
    }

    /// Keeps to the bound if it can. A bound that is the distance to the last digit may need some slack, and at most
    /// the solvers' default tolerance is taken.
    pub fn cover(&self, triangle: u32, first: Option<u32>, oracle: &mut Oracle<N>) -> Found<Covered> {
        let geometry = self.geometry;
        for slack in [geometry.noise(), 2.0 * geometry.slack(), 500.0 * geometry.slack()] {
            if let Some(covered) = self.attempt(triangle, first, slack, oracle)? {
                return Ok(covered);
            }
        }
        let source = self.source.name();
        Err(CertifyError::Unproven(format!("triangle {triangle} of {source} has no cover within the bound")))
    }

    fn attempt(&self, triangle: u32, first: Option<u32>, slack: f64, oracle: &mut Oracle<N>) -> Found<Option<Covered>> {
        let (geometry, own) = (self.geometry, self.geometry.corners(self.source, triangle));
        let boxes = Boxes::meeting(geometry.surfaces[self.source].corners(triangle), self.boxes);
        let most_steps = 5_000 + 50 * geometry.surfaces[self.source.other()].triangles().len();
        let mut covered = Covered { steps: Vec::new(), pieces: Vec::new(), excess: f64::NEG_INFINITY };
        let mut pending = vec![(Polygon::whole(), Vec::from_iter(first), 0)];
        while let Some((polygon, hints, depth)) = pending.pop() {
            geometry.keep_pace()?;
            if depth > DEEPEST || covered.steps.len() > most_steps {
                return Ok(None);
            }
            let (piece, placement) = (Piece::new(geometry, &own, &polygon), boxes.place(&polygon));
            let bound = placement.within.map_or(self.bound, |(_, upper)| upper.max(self.bound));
            let must_halve = (depth > DEEP && depth % 3 == 0) || piece.corners.len() > MANY_CORNERS;
            let task = Task { polygon: &polygon, piece: &piece, border: placement.border, bound, slack, must_halve };
            match self.choose(&task, position(&own, &piece.centre()), hints, oracle)? {
                None => return Ok(None),
                Some(Move::Keep(partner)) => {
                    let needs_change = bound > self.bound && partner.worst().1 + geometry.margin() > self.bound;
                    let change = placement.within.filter(|_| needs_change);
                    self.keep(&mut covered, &piece, &partner, change);
                }
                Some(Move::Cut(line, sides, hints)) => {
                    covered.steps.push(Step::Cut(line));
                    pending.extend(sides.into_iter().rev().map(|side| (side, hints.clone(), depth + 1)));
                }
            }
        }
        Ok(Some(covered))
    }

    /// `None` if a point has no partner, or the piece cannot be cut.
    fn choose(
        &self,
        task: &Task<N>,
        centre: Vector<N>,
        hints: Vec<u32>,
        oracle: &mut Oracle<N>,
    ) -> Found<Option<Move<N>>> {
        let (Task { polygon, piece, bound, .. }, geometry) = (*task, self.geometry);
        // Cuts aim below the limit, since rounding moves the corners that they make.
        let (aim, limit) = (bound + (task.slack - geometry.noise()) / 2.0, bound + task.slack);
        let distance = |point, corners: &_| geometry.distance(point, corners, aim, f64::INFINITY);
        let measured = |number: u32| {
            let corners = geometry.corners(self.source.other(), number);
            Partner { number, corners, distances: piece.corners.iter().map(|&it| distance(it, &corners)).collect() }
        };
        let fits = |partner: &Partner<N>| partner.worst().1 <= limit;
        if let Some(partner) = hints.into_iter().map(measured).find(fits) {
            return Ok(Some(Move::Keep(partner)));
        }
        let first = measured(oracle(centre, aim)?);
        if fits(&first) {
            return Ok(Some(Move::Keep(first)));
        } else if let Some(line) = task.border {
            return Ok(polygon.cut(line).map(|sides| Move::Cut(line, sides, vec![first.number])));
        }
        let worst = first.worst().0;
        let second = measured(oracle(piece.corners[worst], aim)?);
        if fits(&second) {
            return Ok(Some(Move::Keep(second)));
        } else if second.distances[worst] > limit || distance(centre, &first.corners) > limit {
            return Ok(None);
        }
        let cut = |line: Line| Some(Move::Cut(line, polygon.cut(line)?, vec![first.number, second.number]));
        let between = std::cell::LazyCell::new(|| piece.between(&first, &second, aim));
        let both_suffice = first.distances.iter().zip(&second.distances).all(|(x, y)| x.min(*y) <= limit);
        let last_cut = || both_suffice.then(|| between.filter(|it| it.1)).flatten().and_then(|it| cut(it.0));
        let guided = || {
            let along_edge = || piece.along_edge(&first, aim).and_then(cut);
            last_cut().or_else(along_edge).or_else(|| between.and_then(|it| cut(it.0)))
        };
        Ok((!task.must_halve).then(guided).flatten().or_else(|| piece.in_halves().and_then(cut)))
    }

    fn keep(&self, covered: &mut Covered, piece: &Piece<N>, partner: &Partner<N>, change: Option<(u32, f64)>) {
        let (bound, mut points, mut farthest) = (change.map_or(self.bound, |it| it.1), Vec::new(), partner.worst().1);
        // The checker finds the nearest points in `l2` by itself.
        if self.geometry.space.norm != Norm::L2 {
            farthest = 0.0;
            for &corner in &piece.corners {
                let ([_, weights], distance) = self.geometry.nearest_points([&[corner], &partner.corners], bound);
                points.push(weights);
                farthest = farthest.max(distance);
            }
        }
        covered.excess = covered.excess.max(farthest - bound);
        covered.pieces.push((partner.number, piece.centre()));
        covered.steps.push(Step::Piece { partner: partner.number, change: change.map(|it| it.0), points });
    }
}

/// A piece, and what is asked of it.
#[derive(Clone, Copy)]
struct Task<'a, const N: usize> {
    polygon: &'a Polygon,
    piece: &'a Piece<'a, N>,
    /// The side of a box in which a greater bound applies.
    border: Option<Line>,
    bound: f64,
    slack: f64,
    must_halve: bool,
}
