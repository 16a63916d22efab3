//! Two shapes, with what each of their triangles weighs.

use std::sync::{Arc, OnceLock};

use super::cutter::Cutter;
use super::identical::{differing, displaced, lies_in};
use super::piece::Piece;
use crate::distance::cover::{FlatFace, SurfacePair, flat_faces};
use crate::kernel::{Lower, Norm, Outline, Upper, in_dimension, measure_error};
use crate::mesh::{Extent, Operand, Surface, TriangleId};

pub struct Shapes {
    pub surfaces: [Arc<Surface>; 2],
    pub cutter: Box<dyn Cutter>,
    /// The order of each shape's extent.
    pub orders: [usize; 2],
    /// What a unit of each shape's measure counts for. It is 0 for one that is not measured.
    pub scales: [f64; 2],
    /// At least the distance between any two points of the shapes.
    pub diameter: Upper,
    /// At least the error of all the weights together.
    pub(super) error: f64,
    differing: OnceLock<Option<Triangles>>,
    flat_faces: OnceLock<Vec<FlatFace>>,
}

/// Some triangles of either operand.
pub type Triangles = Arc<[(Operand, TriangleId)]>;

impl Shapes {
    /// Shapes of one kind count by their area or length. Otherwise each counts for half.
    pub fn new(surfaces: [Arc<Surface>; 2], only: Option<Operand>) -> Self {
        fn boxed<const N: usize>(surfaces: [Arc<Surface>; 2]) -> Box<dyn Cutter> {
            Box::new(SurfacePair::<N>::new(surfaces, Norm::L2))
        }
        let sum = |surface: &Surface| {
            let extent = Extent::of(surface);
            if extent.order == 2 {
                return (2, [surface.totals().area, surface.totals().area_error]);
            }
            let sums = surface.triangle_ids().fold([0.0; 2], |[measure, error], triangle| {
                let own = if extent.order == 0 { 0.0 } else { measure_error(surface.corners_of(triangle), false) };
                [measure + extent.measure(triangle), error + own]
            });
            (extent.order, sums)
        };
        let ((order_a, [a, error_a]), (order_b, [b, error_b])) =
            rayon::join(|| sum(&surfaces[0]), || sum(&surfaces[1]));
        let scales = match only {
            Some(operand) => operand.ordered([a, b][operand].recip(), 0.0),
            _ if order_a == order_b => [(a + b).recip(); 2],
            _ => [0.5 / a, 0.5 / b],
        };
        let cutter = in_dimension!(surfaces[0].dimension(), boxed(surfaces.clone()));
        let bounds = surfaces[0].bounding_box().joined(surfaces[1].bounding_box());
        let diameter = Norm::L2.upper(&bounds.min, &bounds.max);
        Self {
            surfaces,
            cutter,
            diameter,
            orders: [order_a, order_b],
            scales,
            error: error_a * scales[0] + error_b * scales[1],
            differing: OnceLock::new(),
            flat_faces: OnceLock::new(),
        }
    }

    /// Builds what searches need, on all cores.
    pub fn prepare(&self) {
        let prepare = |operand: Operand| {
            let (surface, has_edges) = (&self.surfaces[operand], self.orders[operand] > 0);
            rayon::join(
                || surface.prepare_search(),
                || has_edges.then(|| (_ = surface.adjacency(), _ = surface.stars())),
            )
        };
        let [a, b] = &self.surfaces;
        if let Some(moved) = (!b.has_bvh()).then(|| self.moved()).flatten() {
            prepare(Operand::A);
            b.inherit(a, &moved);
        }
        rayon::join(|| prepare(Operand::A), || prepare(Operand::B));
    }

    /// If `b` is `a` with some vertices elsewhere, the triangles at those.
    fn moved(&self) -> Option<Vec<TriangleId>> {
        self.have_edges().then(|| self.surfaces[1].moved_since(&self.surfaces[0]))?
    }

    /// Neither is a cloud, which has no memory to spare for finding what has moved.
    pub fn have_edges(&self) -> bool {
        !self.orders.contains(&0)
    }

    /// The measured triangles that the other shape may lack. `None` stands for all.
    pub fn differing(&self) -> Option<Triangles> {
        let find = || match self.moved() {
            Some(moved) => Some([moved.clone(), moved]),
            None => self.have_edges().then(|| differing(self.surfaces.each_ref().map(|it| &**it)))?,
        };
        self.differing.get_or_init(|| find().map(|triangles| self.among(&triangles))).clone()
    }

    /// The same, without those that their corners or the outline of their flat face prove within the threshold.
    pub(super) fn due(&self, threshold: f64) -> Option<Triangles> {
        let surfaces = self.surfaces.each_ref().map(|it| &**it);
        let by_number = || self.have_edges().then(|| displaced(surfaces, threshold))?;
        let differing = self.differing().or_else(|| by_number().map(|triangles| self.among(&triangles)));
        let may_pay = self.orders == [2, 2] && differing.as_ref().is_none_or(|it| 4 * it.len() > self.count());
        let mut faces =
            if may_pay { self.flat_faces.get_or_init(|| flat_faces(surfaces)).iter().collect() } else { Vec::new() };
        faces.retain(|face| face.distance <= threshold);
        if faces.is_empty() {
            return differing;
        }
        let mut is_within = surfaces.map(|surface| vec![false; surface.triangles().len()]);
        for (face, operand) in faces.into_iter().flat_map(|face| Operand::BOTH.map(|operand| (face, operand))) {
            face.triangles[operand].iter().for_each(|&triangle| is_within[operand][triangle] = true);
        }
        let all = differing.unwrap_or_else(|| self.among(&surfaces.map(|surface| surface.bvh().order().to_vec())));
        Some(all.iter().copied().filter(|&(operand, triangle)| !is_within[operand][triangle]).collect())
    }

    /// Those of some triangles that are measured, and do not lie in the other shape's triangle of the same number.
    pub(super) fn among(&self, triangles: &[Vec<TriangleId>; 2]) -> Triangles {
        let is_due = |&(operand, triangle): &(Operand, TriangleId)| {
            let (own, other) = (&self.surfaces[operand], &self.surfaces[operand.other()]);
            let has_counterpart = triangle.index() < other.triangles().len();
            self.scales[operand] > 0.0
                && !(has_counterpart && lies_in(own.corners_of(triangle), other.corners_of(triangle)))
        };
        let all = Operand::BOTH.into_iter().flat_map(|operand| triangles[operand].iter().map(move |&it| (operand, it)));
        all.filter(is_due).collect()
    }

    /// The one operand that is measured, if the other is not.
    pub fn only(&self) -> Option<Operand> {
        Operand::BOTH.into_iter().find(|operand| self.scales[operand.other()] == 0.0)
    }

    /// How many triangles are measured.
    pub fn count(&self) -> usize {
        let measured = Operand::BOTH.into_iter().filter(|&operand| self.scales[operand] > 0.0);
        measured.map(|operand| self.surfaces[operand].triangles().len()).sum()
    }

    /// The measured triangle with this number, as a piece. Near triangles mostly have near numbers.
    pub fn whole(&self, number: usize) -> Piece {
        let on_a = if self.scales[0] > 0.0 { self.surfaces[0].triangles().len() } else { 0 };
        let (operand, number) = match number.checked_sub(on_a) {
            None => (Operand::A, number),
            Some(rest) => (Operand::B, rest),
        };
        self.piece(operand, self.surfaces[operand].bvh().order()[number])
    }

    pub(super) fn weight(&self, operand: Operand, triangle: TriangleId) -> f64 {
        Extent::with_order(&self.surfaces[operand], self.orders[operand]).measure(triangle) * self.scales[operand]
    }

    /// A whole triangle as a piece.
    pub(super) fn piece(&self, operand: Operand, triangle: TriangleId) -> Piece {
        let (surface, order) = (&*self.surfaces[operand], self.orders[operand]);
        let [p, q, r] = surface.corners_of(triangle);
        // Even a surface without area has all its points classified.
        let corners = if q != r || order == 2 { 3 } else { 1 + usize::from(p != q) };
        let (weight, group) = (self.weight(operand, triangle), Piece::UNGROUPED);
        let (outline, upper) = (Outline::whole(corners), self.diameter);
        Piece { operand, triangle, outline, weight, partner: TriangleId(0), lower: Lower::ZERO, upper, group }
    }
}
