//! Covering a triangle, the base, by a patch of the target that lies over it as a height field.
//!
//! The target's triangles are projected onto the base's plane, and each point's *height* is its distance from its
//! projection. `kernel/projection.rs` does that, and explains why the inset triangle stands in for the base.
//!
//! 1. Start from a triangle whose projection meets the base, and cross every edge whose projection may meet it.
//! 2. Keep the neighbour if its projection lies on the other side of the edge and it is not too high. Otherwise, as at
//!    a boundary, a fold or a wall, draw the base in from its edges until the *inset* that is left avoids the place.
//! 3. The union of the projections then has no border in the inset, and is not empty there. So it holds the inset.
//! 4. The part of the base under one triangle is a convex polygon, and the distance to that triangle is largest at
//!    one of its corners. Such a corner lies under an edge, where the height bounds the distance, or else it is a
//!    corner of the base, which is measured.
//! 5. The rest of the base is no farther than that plus the way to the inset.
//!
//! Each edge that was crossed is within that bound of the base, so the cells of the patch are connected.

use super::local_surface::LocalSurface;
use super::marks::{ConnectedPartners, Marks};
use super::search::{Corner, PartnerSearch};
use crate::kernel::{
    EarlyOut, Inset, Lanes, Portable, ProjectedPoint, ProjectedTriangle, ProjectionFrame, Upper, Vector,
};
use crate::mesh::{HalfEdge, TriangleId};

/// The most steps from a corner's partner to a triangle over the base.
const MAX_APPROACH: usize = 12;

/// The half-edge by which the walk is still to enter a triangle.
struct Crossing {
    half_edge: HalfEdge,
    /// Whether the triangle's projection must run counterclockwise, if there is no fold.
    is_counterclockwise: bool,
    /// In counterclockwise order round the triangle's projection.
    ends: [ProjectedPoint; 2],
}

/// The walk over a patch. It keeps nothing from one call to the next but the memory of its lists.
#[derive(Default)]
pub(super) struct HeightFieldWalk {
    pending: Vec<Crossing>,
    kept: Vec<TriangleId>,
}

impl HeightFieldWalk {
    /// A bound that passes and the triangles of the patch, if there is such a patch. Overwrites the marks either way.
    #[inline(always)]
    pub fn cover<'m, const N: usize>(
        &mut self,
        search: &mut PartnerSearch<'_, N>,
        base: TriangleId,
        corners: &[Corner<N>; 3],
        marks: &'m mut Marks,
    ) -> Option<(Upper, ConnectedPartners<'m>)> {
        let (upper, start) = self.with_best_lanes(search, base, corners, marks)?;
        Some((upper, ConnectedPartners::all_marked(marks, start)))
    }

    #[inline(never)]
    fn with_best_lanes<const N: usize>(
        &mut self,
        search: &mut PartnerSearch<'_, N>,
        base: TriangleId,
        corners: &[Corner<N>; 3],
        marks: &mut Marks,
    ) -> Option<(Upper, TriangleId)> {
        #[cfg(target_arch = "x86_64")]
        if N == 3
            && let Some(wide) = crate::kernel::Avx2::detect()
        {
            return wide.run(
                #[inline(always)]
                || self.walk(wide, search, base, corners, marks),
            );
        }
        #[cfg(target_arch = "aarch64")]
        if N == 3
            && let Some(wide) = crate::kernel::Neon::detect()
        {
            return self.walk(wide, search, base, corners, marks);
        }
        self.walk(Portable, search, base, corners, marks)
    }

    /// Marks each triangle of the patch with whether it projects counterclockwise. Gives the bound and the first one.
    #[inline(always)]
    fn walk<const N: usize>(
        &mut self,
        lanes: impl Lanes,
        search: &mut PartnerSearch<'_, N>,
        base: TriangleId,
        corners: &[Corner<N>; 3],
        marks: &mut Marks,
    ) -> Option<(Upper, TriangleId)> {
        let (space, target) = (&search.direction.pair.space, search.direction.target);
        let frame = ProjectionFrame::new(space, [corners[0].point, corners[1].point, corners[2].point])?;
        let allowed = frame.max_height(search.threshold().pass_up_to);
        let mut corner = 0;
        let (start, mut is_counterclockwise, mut points) = loop {
            // At a sharp edge, the corners' partners may all stand upright on the base.
            let guess = match corners.get(corner) {
                Some(corner) => corner.partner,
                None if corner == 3 => partner_of_centre(search, base, corners),
                None => return None,
            };
            if let Some(found) = approach(lanes, search, &frame, corner % 3, guess) {
                break found;
            }
            corner += 1;
        };
        let (adjacency, origins) = (target.surface.adjacency(), target.surface.vertex_triples().as_flattened());
        marks.clear(target.triangle_count());
        marks.set(start, is_counterclockwise);
        self.pending.clear();
        self.kept.clear();
        // `half_edges[k]` projects onto the edge from `points[k]` to the next. The first is the way in, if there is
        // one.
        let mut half_edges = half_edges_from(start.half_edge(0), is_counterclockwise);
        let mut first = points[0].height_of_edge(lanes, &points[1], allowed);
        let (mut worst, mut inset, mut is_folded) = (Upper::ZERO, Inset::NONE, false);
        loop {
            let second = points[1].height_of_edge(lanes, &points[2], allowed);
            let third = points[2].height_of_edge(lanes, &points[0], allowed);
            // No point of a triangle is higher than its corners. If they pass, so does any corner of the base below.
            let mut own = points[0].height().max(points[1].height()).max(points[2].height());
            if own > allowed && !is_folded {
                let height = |edge: Option<Upper>| edge.unwrap_or(Upper::ZERO);
                own = height(first).max(height(second)).max(height(third));
                own = own.max(corners_below(lanes, &target, half_edges[0].triangle(), &points, corners, allowed));
            }
            macro_rules! exclude {
                ($from:expr, $to:expr) => {
                    inset = frame.excluding(inset, [&$from, &$to]).filter(|it| it.widened(worst) <= allowed)?
                };
            }
            macro_rules! cross {
                ($height:expr, $half_edge:expr, $from:expr, $to:expr) => {
                    if let Some(height) = $height {
                        worst = worst.max(height);
                        let half_edge = adjacency.across($half_edge);
                        let is_counterclockwise = is_counterclockwise != (origins[half_edge] == origins[$half_edge]);
                        match marks.get(half_edge.triangle()) {
                            None => {
                                marks.set(half_edge.triangle(), is_counterclockwise);
                                self.pending.push(Crossing { half_edge, is_counterclockwise, ends: [$to, $from] });
                            }
                            // This also catches a boundary, where a half-edge is across from itself.
                            Some(known) if known != is_counterclockwise => exclude!($from, $to),
                            Some(_) => {}
                        }
                    }
                };
            }
            if is_folded || own > allowed {
                // It stays marked, so any of its edges may be a border of the patch.
                for k in 0..3 {
                    exclude!(points[k], points[(k + 1) % 3]);
                }
            } else {
                worst = worst.max(own);
                self.kept.push(half_edges[0].triangle());
                cross!(first.take(), half_edges[0], points[0], points[1]);
                cross!(second, half_edges[1], points[1], points[2]);
                cross!(third, half_edges[2], points[2], points[0]);
            }
            let Some(entry) = self.pending.pop() else { break };
            let apex = frame.project(lanes, target.vertex(origins[entry.half_edge.previous()]));
            (points, is_counterclockwise) = ([entry.ends[0], entry.ends[1], apex], entry.is_counterclockwise);
            half_edges = half_edges_from(entry.half_edge, is_counterclockwise);
            is_folded = ProjectedTriangle([&points[0], &points[1], &points[2]]).is_counterclockwise() != Some(true);
            if !apex.is_in_range() {
                return None;
            }
        }
        let holds_middle = |&triangle: &TriangleId| {
            let [p, q, r] = target.corners(triangle).map(|corner| frame.project(lanes, corner));
            ProjectedTriangle(if marks.get(triangle) == Some(true) { [&p, &q, &r] } else { [&q, &p, &r] })
                .holds_middle()
        };
        let is_held = if inset.is_drawn_in() { self.kept.iter().any(holds_middle) } else { !self.kept.is_empty() };
        worst = inset.widened(worst);
        (is_held && worst <= allowed).then(|| (frame.distance_from_height(worst), start))
    }
}

/// At least the distance from a triangle of each corner of the base that may lie under it.
#[inline(always)]
fn corners_below<const N: usize>(
    lanes: impl Lanes,
    target: &LocalSurface<'_, N>,
    triangle: TriangleId,
    [p, q, r]: &[ProjectedPoint; 3],
    corners: &[Corner<N>; 3],
    allowed: f64,
) -> Upper {
    let (projection, mut worst) = (ProjectedTriangle([p, q, r]), Upper::ZERO);
    let mut in_question = projection.corners_in_question(lanes);
    while in_question != 0 {
        let k = in_question.trailing_zeros() as usize;
        in_question &= in_question - 1;
        if corners[k].partner == triangle && corners[k].distance <= allowed {
            worst = worst.max(corners[k].distance);
        } else if projection.may_hold(k) {
            worst = worst.max(target.distance(corners[k].point, triangle, EarlyOut::against(allowed)));
        }
    }
    worst
}

#[cold]
fn partner_of_centre<const N: usize>(
    search: &mut PartnerSearch<'_, N>,
    base: TriangleId,
    corners: &[Corner<N>; 3],
) -> TriangleId {
    let centre = Vector::centre(&corners.map(|corner| corner.point));
    let least = 2.0 * search.direction.pair.space.resolution();
    let expected = 2.0 * corners.iter().fold(least, |most, corner| most.max(corner.distance.get()));
    match search.direction.target.walk_towards(centre, corners[0].partner, 0.0) {
        (partner, distance) if distance <= expected => partner,
        (partner, _) => search.nearest(base, centre, partner, expected).map_or(partner, |(found, _)| found.partner),
    }
}

/// Walks from a corner's partner to a triangle whose projection meets the base. Gives it, whether it projects
/// counterclockwise, and its projected corners in counterclockwise order.
#[inline(always)]
fn approach<const N: usize>(
    lanes: impl Lanes,
    search: &PartnerSearch<'_, N>,
    frame: &ProjectionFrame<'_, N>,
    corner: usize,
    mut triangle: TriangleId,
) -> Option<(TriangleId, bool, [ProjectedPoint; 3])> {
    let target = &search.direction.target;
    for _ in 0..MAX_APPROACH {
        let [p, q, r] = target.corners(triangle);
        let (p, q, r) = (frame.project(lanes, p), frame.project(lanes, q), frame.project(lanes, r));
        let is_counterclockwise = ProjectedTriangle([&p, &q, &r])
            .is_counterclockwise()
            .filter(|_| p.is_in_range() & q.is_in_range() & r.is_in_range())?;
        let points = if is_counterclockwise { [p, q, r] } else { [q, p, r] };
        let Some(exit) = ProjectedTriangle([&points[0], &points[1], &points[2]]).exit(lanes, corner) else {
            return Some((triangle, is_counterclockwise, points));
        };
        let exit = half_edges_from(triangle.half_edge(0), is_counterclockwise)[exit];
        triangle = Some(target.surface.adjacency().neighbour(exit)).filter(|&next| next != triangle)?;
    }
    None
}

/// The half-edges of a triangle from one on, forwards or backwards.
#[inline(always)]
fn half_edges_from(first: HalfEdge, is_forwards: bool) -> [HalfEdge; 3] {
    let (next, previous) = (first.next(), first.previous());
    if is_forwards { [first, next, previous] } else { [first, previous, next] }
}
