//! The parts of both shapes, and which of them have moved each in its own way, as on a print plate or in an assembly.

use std::sync::Arc;

use crate::align::{Moments, Motion, Purpose, align};
use crate::distance::least_threshold;
use crate::distance::shares::{Piece, Shapes};
use crate::kernel::{Interval, Upper};
use crate::mesh::{Extent, Operand, Point, Surface, TriangleId, corners_of, volume};

/// The most parts of a shape that are matched, the largest first.
const MAX_BODIES: usize = 2048;
/// Two parts may be one body if their moments differ by less than this share,
const ALIKE: f64 = 0.15;
/// and are one if a motion makes this share of them coincide.
const COINCIDING: f64 = 0.5;

#[derive(Clone, Default)]
struct Part {
    /// Not listed where each shape is one part, since no body is then looked for.
    triangles: Vec<TriangleId>,
    measure: f64,
    changed: f64,
    /// Twice the volume over the area.
    thickness: f64,
}

pub(super) struct PartTable {
    surfaces: [Arc<Surface>; 2],
    orders: [usize; 2],
    parts: [Vec<Part>; 2],
}

/// A part of each shape, cut out, with `b`'s aligned with `a`'s.
pub(super) struct MovedBody {
    pub parts: [u32; 2],
    pub surfaces: [Arc<Surface>; 2],
    pub motion: Motion,
    /// Where it is on `b`.
    pub centroid: Point,
    /// How far the motion takes the centroid that it has on `a`.
    pub shift: Point,
    /// How far the aligned part may be from where the motion puts it.
    pub rounding: Upper,
    /// What is left of the list's threshold after that.
    pub threshold: f64,
}

impl PartTable {
    /// Shapes that are not both surfaces count as one part each.
    pub fn new<'a>(shapes: &Shapes, pieces: impl Iterator<Item = &'a Piece>) -> Self {
        let is_one_part = |surface: &Arc<Surface>| surface.topology().part_count() == 1;
        let are_single = shapes.orders == [2, 2]
            && rayon::join(|| is_one_part(&shapes.surfaces[0]), || is_one_part(&shapes.surfaces[1])) == (true, true);
        let parts_of = |operand: Operand| match shapes.orders {
            _ if are_single => vec![Part { measure: shapes.surfaces[operand].area(), ..Part::default() }],
            [2, 2] => parts(&shapes.surfaces[operand]),
            _ => vec![Part::default()],
        };
        let parts = rayon::join(|| parts_of(Operand::A), || parts_of(Operand::B)).into();
        let mut table = Self { surfaces: shapes.surfaces.clone(), orders: shapes.orders, parts };
        for piece in pieces {
            let part = table.part_of(piece) as usize;
            table.parts[piece.operand][part].changed += piece.share() / shapes.scales[piece.operand];
        }
        table
    }

    pub fn part_of(&self, piece: &Piece) -> u32 {
        match self.parts[piece.operand].len() {
            1 => 0,
            _ => self.surfaces[piece.operand].topology().part_of_triangle()[piece.triangle],
        }
    }

    pub fn triangles(&self, operand: Operand, part: u32) -> &[TriangleId] {
        &self.parts[operand][part as usize].triangles
    }

    pub fn changed_share(&self, operand: Operand, part: u32) -> f64 {
        let part = &self.parts[operand][part as usize];
        if part.measure > 0.0 { part.changed / part.measure } else { 1.0 }
    }

    /// For each part, whether it is a small shell that is thinner than the threshold, beside parts that are solid.
    pub fn debris(&self, threshold: f64) -> [Vec<bool>; 2] {
        self.parts.each_ref().map(|parts| {
            let solid: f64 = parts.iter().filter(|part| part.thickness >= threshold).map(|part| part.measure).sum();
            parts.iter().map(|part| part.thickness < threshold && part.measure < solid / 20.0).collect()
        })
    }

    /// Pairs of parts that have changed and may be one body in two places.
    pub fn likely_pairs(&self, threshold: f64) -> Vec<[u32; 2]> {
        if self.parts.iter().all(|parts| parts.len() == 1) || self.surfaces[0].dimension() > 3 {
            return Vec::new();
        }
        let debris = self.debris(threshold);
        let [on_a, mut on_b] = Operand::BOTH.map(|operand| {
            let (all, extent) =
                (&self.parts[operand], Extent::with_order(&self.surfaces[operand], self.orders[operand]));
            let is_due = |&part: &u32| self.changed_share(operand, part) > 0.02 && !debris[operand][part as usize];
            let mut parts = Vec::from_iter((0..all.len() as u32).filter(is_due));
            parts.sort_by(|&i, &j| all[j as usize].measure.total_cmp(&all[i as usize].measure));
            let weighed = |&it: &TriangleId| (corners_of(&self.surfaces[operand], it), extent.measure(it));
            let moments = |part: u32| (part, Moments::of(self.triangles(operand, part).iter().map(weighed)));
            Vec::from_iter(parts.into_iter().take(MAX_BODIES).map(moments))
        });
        let mut pairs = Vec::new();
        for (part, own) in on_a {
            // Among copies of one body, the nearest.
            let rank = |other: &Moments| (own.difference(other).max(1e-3), (own.centroid - other.centroid).norm());
            let ranked = on_b.iter().enumerate().map(|(at, (_, other))| (rank(other), at));
            let limit = if self.changed_share(Operand::A, part) > 0.15 { ALIKE } else { 2e-3 };
            let best =
                ranked.filter(|it| it.0.0 < limit).reduce(|best, next| if next.0 < best.0 { next } else { best });
            pairs.extend(best.map(|(_, at)| [part, on_b.remove(at).0]));
        }
        pairs
    }

    /// The body, if a motion aligns one of these parts with the other, and doubles can show the result to the threshold.
    pub fn moved(&self, parts: [u32; 2], threshold: f64) -> Option<MovedBody> {
        let [a, b] = Operand::BOTH.map(|it| self.surfaces[it].cut_out(self.triangles(it, parts[it])));
        let alignment = align(&a, &b, Purpose::default());
        let motion = alignment.motion.filter(|_| alignment.coinciding >= COINCIDING)?;
        let [before, centroid] = [&a, &b].map(|surface| Moments::of_surface(surface).centroid);
        let (aligned, rounding) = motion.moved(&b.into(), Upper::ZERO).ok()?;
        let aligned = aligned.as_triangles().clone();
        let threshold = Interval::point(threshold).widened(rounding).lower();
        (threshold >= least_threshold(&a, &aligned)).then(|| MovedBody {
            parts,
            surfaces: [a.into(), aligned],
            motion,
            centroid,
            shift: motion.inverse().apply(before) - before,
            rounding,
            threshold,
        })
    }
}

fn parts(surface: &Surface) -> Vec<Part> {
    let topology = surface.topology();
    let mut parts = vec![Part::default(); topology.part_count()];
    for (triangle, &part) in surface.triangle_ids().zip(topology.part_of_triangle()) {
        parts[part as usize].triangles.push(triangle);
    }
    for part in &mut parts {
        let volume = volume(surface, part.triangles.iter().copied()) / 6.0;
        part.measure = part.triangles.iter().map(|&it| surface.triangle_area(it)).sum();
        part.thickness = if part.measure > 0.0 { 2.0 * volume.abs() / part.measure } else { 0.0 };
    }
    parts
}
