//! Which verdicts an edit can have touched, in two or three dimensions.
//!
//! A verdict on a piece rests on the triangles of the other shape that are within the threshold of it, and its bounds
//! on those that are within its upper bound. So all of that still holds if the piece's own triangle is in its place,
//! and no triangle of the other shape has left that reach or come into it.

use std::sync::Arc;

use super::piece::Piece;
use crate::kernel::{Norm, Space, Vector, box_around};
use crate::mesh::{BoundingBox, Bvh, Operand, Surface, TriangleId};

/// Two shapes before and after some of their vertices have moved.
pub struct Edit {
    old: [Arc<Surface>; 2],
    new: [Arc<Surface>; 2],
    /// Each operand's moved triangles, ascending.
    moved: [Vec<TriangleId>; 2],
    /// Holds all four shapes.
    space: Space<3>,
}

/// Some triangles of one or more surfaces, to ask what lies near them.
pub struct Nearby<'a> {
    space: &'a Space<3>,
    trees: Vec<(&'a Surface, Bvh)>,
}

impl Edit {
    /// `None` if more than the coordinates differ, if too many vertices have moved, or in more dimensions.
    pub fn between(old: &[Arc<Surface>; 2], new: &[Arc<Surface>; 2]) -> Option<Self> {
        let moved =
            |operand: Operand| new[operand].moved_since(&old[operand]).filter(|_| new[operand].dimension() <= 3);
        let moved = [moved(Operand::A)?, moved(Operand::B)?];
        Operand::BOTH.into_iter().for_each(|it| new[it].inherit_totals(&old[it], &moved[it]));
        let bounds = old.iter().chain(new).map(|it| it.bounding_box().clone()).reduce(BoundingBox::grown)?;
        Some(Self {
            old: old.clone(),
            new: new.clone(),
            moved,
            space: Space::around(Norm::L2, &bounds.min, &bounds.max),
        })
    }

    /// Gives the new shapes the old ones' trees.
    pub fn refit(&self) {
        Operand::BOTH.into_iter().for_each(|it| self.new[it].inherit(&self.old[it], &self.moved[it]));
    }

    /// An operand's moved triangles, where they were and where they are.
    pub fn moved(&self, operand: Operand) -> Nearby<'_> {
        self.nearby([&self.old, &self.new].map(|surfaces| (&*surfaces[operand], &self.moved[operand][..])))
    }

    /// Some triangles of each operand, where they are now.
    pub fn now(&self, triangles: &[Vec<TriangleId>; 2]) -> Nearby<'_> {
        self.nearby(Operand::BOTH.map(|operand| (&*self.new[operand], &triangles[operand][..])))
    }

    fn nearby<'a>(&'a self, sets: [(&'a Surface, &[TriangleId]); 2]) -> Nearby<'a> {
        let sets = sets.into_iter().filter(|(_, triangles)| !triangles.is_empty());
        Nearby { space: &self.space, trees: sets.map(|(surface, some)| (surface, surface.bvh_over(some))).collect() }
    }

    /// The triangles of an operand that have moved, or that a triangle of the other has left or reached within the
    /// threshold. They come in no order, and may repeat.
    pub fn touched(&self, operand: Operand, threshold: f64) -> Vec<TriangleId> {
        let (space, own, other) = (&self.space, &self.old[operand], operand.other());
        let mut touched = self.moved[operand].clone();
        let mut add_near = |around: [Vector<3>; 2]| {
            own.bvh().search(space, around, threshold, |triangle| {
                let is_near = space.between_boxes(around, box_of(space, own, triangle)) <= threshold;
                touched.extend(is_near.then_some(triangle));
                threshold
            });
        };
        for &triangle in &self.moved[other] {
            let [before, after] = [&self.old, &self.new].map(|surfaces| box_of(space, &surfaces[other], triangle));
            match space.between_boxes(before, after) <= threshold {
                true => add_near(box_around([before, after].as_flattened())),
                false => [before, after].into_iter().for_each(&mut add_near),
            }
        }
        touched
    }

    /// Whether the bounds of a piece from before the edit may rest on one of the other operand's `moved` triangles.
    pub fn may_have_touched(&self, piece: &Piece, moved: &Nearby<'_>) -> bool {
        moved.is_near(box_of(&self.space, &self.old[piece.operand], piece.triangle), piece.upper.get())
    }
}

impl Nearby<'_> {
    /// False only if all the triangles are farther than `radius` from the box.
    pub fn may_reach(&self, bounds: &BoundingBox, radius: f64) -> bool {
        self.is_near([self.space.local(&bounds.min), self.space.local(&bounds.max)], radius)
    }

    fn is_near(&self, around: [Vector<3>; 2], radius: f64) -> bool {
        self.trees.iter().any(|(surface, tree)| {
            let mut is_near = false;
            tree.search(self.space, around, radius, |triangle| {
                is_near |= self.space.between_boxes(around, box_of(self.space, surface, triangle)) <= radius;
                if is_near { f64::NEG_INFINITY } else { radius }
            });
            is_near
        })
    }
}

#[inline]
fn box_of(space: &Space<3>, surface: &Surface, triangle: TriangleId) -> [Vector<3>; 2] {
    let (points, [p, q, r]) = (surface.points().padded::<3>(), surface.vertices_of(triangle));
    box_around(&[space.shifted(points.get(p)), space.shifted(points.get(q)), space.shifted(points.get(r))])
}
