//! Whether two revisions without a change beyond the threshold are worth matching.

use rayon::prelude::*;

use crate::align::Locator;
use crate::distance::shares::Shapes;
use crate::mesh::{Operand, TriangleId, corners_of};

/// Two exports of one model may be this share of the diagonal apart, beside their rounding.
pub const NOISE: f64 = 2e-5;

/// Whether a corner or the middle of some triangle is so far from the other shape that a dimension may differ.
pub fn differ_slightly(shapes: &Shapes) -> bool {
    let reach = NOISE * shapes.surfaces[0].bounding_box().diagonal();
    let all =
        || Vec::from_iter((0..shapes.count()).map(|number| shapes.whole(number)).map(|it| (it.operand, it.triangle)));
    let suspects = shapes.differing().unwrap_or_else(|| all().into());
    let locators = shapes.surfaces.each_ref().map(|surface| Locator::new(surface));
    let differs = |chunk: &[(Operand, TriangleId)]| {
        let mut hint = None;
        chunk.iter().any(|&(operand, triangle)| {
            let ([p, q, r], locator) = (corners_of(&shapes.surfaces[operand], triangle), &locators[operand.other()]);
            [(p + q + r) / 3.0, p, q, r].into_iter().any(|point| {
                let known = hint.filter(|it: &TriangleId| it.index() < locator.surface.triangles().len());
                hint = locator.closest(point, known, reach, reach).map(|closest| closest.triangle);
                hint.is_none()
            })
        })
    };
    shapes.surfaces[0].dimension() == 3 && suspects.par_chunks(512).any(differs)
}
