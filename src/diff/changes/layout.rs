//! The pieces in space, and which lie near each other. Only the first three coordinates count, and nothing is a bound.

use std::sync::Arc;

use smallvec::SmallVec;

use crate::distance::shares::{Piece, longest_chord};
use crate::kernel::{EarlyOut, Norm, Space, Vector, Weights, box_around, closest_on_triangle};
use crate::mesh::{Operand, Point, Points, Surface, TriangleId, UnionFind, corners_of};

pub(super) fn position([p, q, r]: &[Point; 3], [s, t]: Weights) -> Point {
    p + (q - p) * s + (r - p) * t
}

type Corners = SmallVec<[Vector<3>; 8]>;

fn corners_of_piece(surfaces: &[Arc<Surface>; 2], piece: &Piece) -> Corners {
    let triangle = corners_of(&surfaces[piece.operand], piece.triangle);
    piece.outline.corners().iter().map(|&weights| Vector(position(&triangle, weights).into())).collect()
}

/// The triangles of a fan over a piece.
fn fan(corners: &[Vector<3>]) -> impl Iterator<Item = [Vector<3>; 3]> {
    let at = |k: usize| corners[k.min(corners.len() - 1)];
    (1..(corners.len() - 1).max(2)).map(move |k| [corners[0], at(k), at(k + 1)])
}

pub(super) struct Layout<'a> {
    pub surfaces: &'a [Arc<Surface>; 2],
    pub pieces: &'a [Piece],
    space: Space<3>,
    /// Triangle `k` is the diagonal of the box around piece `k`, so that the BVH is one of the pieces.
    diagonals: Surface,
}

impl<'a> Layout<'a> {
    /// There must be a piece.
    pub fn new(surfaces: &'a [Arc<Surface>; 2], pieces: &'a [Piece]) -> Self {
        let bounds = surfaces[0].bounding_box().joined(surfaces[1].bounding_box());
        let [min, max] =
            [bounds.min, bounds.max].map(|corner| Vector::<3>::from_fn(|k| *corner.get(k).unwrap_or(&0.0)));
        let space = Space::around(Norm::L2, &min.0, &max.0);
        let mut ends = Vec::with_capacity(6 * pieces.len());
        for piece in pieces {
            let around = box_around(&corners_of_piece(surfaces, piece));
            ends.extend(around.iter().flat_map(|end| (0..3).map(|k| end.0[k].clamp(min.0[k], max.0[k]))));
        }
        let triangles = (0..pieces.len() as u32).map(|k| [2 * k, 2 * k + 1, 2 * k + 1]).collect();
        let diagonals = Points::new(3, ends).and_then(|ends| Surface::new(ends, triangles));
        Self { surfaces, pieces, space, diagonals: diagonals.expect("pieces lie within the shapes") }
    }

    /// Seen from the space's origin.
    fn corners(&self, piece: usize) -> Corners {
        let mut corners = corners_of_piece(self.surfaces, &self.pieces[piece]);
        corners.iter_mut().for_each(|corner| *corner = self.space.shifted(*corner));
        corners
    }

    fn bounds(&self, piece: TriangleId) -> [Vector<3>; 2] {
        let [low, high, _] = self.diagonals.corners_of(piece);
        [self.space.local(low), self.space.local(high)]
    }

    /// Joins the sets of all pieces that are within `radius` of each other and, by their numbers, may be joined.
    pub fn join_near(&self, sets: &mut UnionFind, radius: f64, may_join: impl Fn(usize, usize) -> bool) {
        let are_near = |one: TriangleId, other: TriangleId| {
            let (i, j) = (one.index(), other.index());
            if self.space.between_boxes(self.bounds(one), self.bounds(other)) > radius || !may_join(i, j) {
                return false;
            }
            let (own, theirs) = (self.corners(i), self.corners(j));
            let is_near = |triangle: [Vector<3>; 3]| {
                fan(&theirs).any(|it| self.space.separation(&triangle, &it, EarlyOut::against(radius)).upper <= radius)
            };
            // Most pieces whose boxes are near are slivers side by side.
            let is_aside = |own: &Corners, theirs: &Corners| {
                let [from, to] = longest_chord(theirs);
                self.space.lower((Vector::centre(own) - from).perpendicular_to(to - from), own, theirs) > radius
            };
            own.iter().any(|&p| theirs.iter().any(|&q| (p - q).squared() <= radius * radius))
                || (!is_aside(&own, &theirs) && !is_aside(&theirs, &own) && fan(&own).any(is_near))
        };
        self.diagonals.bvh().join_near(3, radius, sets, &are_near);
    }

    /// The nearest piece within `radius` of a point, on this operand or on either.
    pub fn piece_near(&self, point: Point, radius: f64, operand: Option<Operand>) -> Option<usize> {
        let (point, mut radius, mut found) = (self.space.shifted(Vector(point.into())), radius, None);
        self.diagonals.bvh().search(&self.space, [point; 2], radius, |piece| {
            let (bounds, piece) = (self.bounds(piece), piece.index());
            let is_wanted = operand.is_none_or(|operand| self.pieces[piece].operand == operand);
            if is_wanted && self.space.between_boxes([point; 2], bounds) <= radius {
                for triangle in fan(&self.corners(piece)) {
                    let distance = self.space.length(point - closest_on_triangle(point, &triangle).point);
                    if distance < radius {
                        (radius, found) = (distance, Some(piece));
                    }
                }
            }
            radius
        });
        found
    }
}
