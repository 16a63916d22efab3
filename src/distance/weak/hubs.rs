//! An upper bound for two parts that are small beside ε, without any search of the free space.
//!
//! A *hub* is a point of one part that is within ε of the whole other part. Its pairs with all of that part are
//! connected. If each part has a hub, the two sets share the pair of the hubs, so together they are extensive.

use rustc_hash::FxHashMap;

use super::candidate::Extensive;
use super::decision::PartId;
use super::subcomponents::{NONE, Subcomponents};
use crate::distance::cover::SurfacePair;
use crate::kernel::{Upper, Vector, closest_on_triangle};
use crate::mesh::{Operand, TriangleId, VertexId};

/// With more pairs of parts than this, comparing all their boxes would take too long.
const MAX_PAIRS: usize = 1 << 22;

struct Part<const N: usize> {
    vertices: Vec<VertexId>,
    bounds: [Vector<N>; 2],
    /// The part of the other operand whose box is most like this one's, and by how much they differ.
    likeliest: (f64, u32),
}

/// The parts of both operands.
pub struct Hubs<const N: usize>([Vec<Part<N>>; 2]);

/// A hub, as the triangle that holds it, with a bound on the distance of the farthest vertex of the other part.
#[derive(Clone, Copy)]
struct Hub {
    triangle: TriangleId,
    upper: Upper,
    farthest: VertexId,
}

/// The hubs of two parts. Each is listed under the operand that it reaches.
pub struct HubPair {
    parts: [u32; 2],
    hubs: [Hub; 2],
}

impl<const N: usize> Hubs<N> {
    /// `None` where they cannot help at about this ε.
    pub fn new(pair: &SurfacePair<N>, subcomponents: &[Subcomponents; 2], epsilon: f64) -> Option<Self> {
        let counts = subcomponents.each_ref().map(|it| it.of_part.len());
        let is_thin = pair.surfaces.iter().any(|surface| surface.bounding_box().diagonal() > 4.0 * epsilon);
        if counts[0] * counts[1] > MAX_PAIRS || (counts == [1, 1] && is_thin) {
            return None;
        }
        let mut parts = pair.for_both(|operand| {
            let empty = |_| Part { vertices: Vec::new(), bounds: Vector::EMPTY_BOX, likeliest: (f64::INFINITY, 0) };
            let mut parts = Vec::from_iter((0..counts[operand]).map(empty));
            for (vertex, &part) in
                VertexId::enumerate(&subcomponents[operand].part_of_vertex).filter(|it| *it.1 != NONE)
            {
                parts[part as usize].vertices.push(vertex);
                pair.local(operand).vertex(vertex).widen(&mut parts[part as usize].bounds);
            }
            parts
        });
        let [of_a, of_b] = &mut parts;
        for (i, a) in (0..).zip(of_a) {
            for (j, b) in (0..).zip(of_b.iter_mut()) {
                let apart = (a.bounds[0] - b.bounds[0]).squared().max((a.bounds[1] - b.bounds[1]).squared());
                for (part, other) in [(&mut *a, j), (b, i)] {
                    if apart < part.likeliest.0 * part.likeliest.0 {
                        part.likeliest = (apart.sqrt(), other);
                    }
                }
            }
        }
        Some(Self(parts))
    }

    /// A guess at the least ε at which the part has an extensive component.
    pub fn estimate(&self, part: PartId) -> f64 {
        self.0[part.operand][part.number as usize].likeliest.0
    }

    /// Hubs for a part and its likeliest partner, unless they would be far worse than this ε.
    pub fn find(&self, pair: &SurfacePair<N>, part: PartId, epsilon: f64) -> Option<HubPair> {
        let (estimate, partner) = self.0[part.operand][part.number as usize].likeliest;
        let parts = part.operand.ordered(part.number, partner);
        let [a, b] = Operand::BOTH.map(|operand| &self.0[operand][parts[operand] as usize]);
        let width = (a.bounds[1] - a.bounds[0]).largest().max((b.bounds[1] - b.bounds[0]).largest());
        let hubs = || [hub(pair, Operand::A, a, b), hub(pair, Operand::B, b, a)];
        (width <= 4.0 * epsilon.max(estimate)).then(|| HubPair { parts, hubs: hubs() })
    }

    /// The component through the hubs. Only the parts that are `wanted` get partners.
    pub fn extensive(&self, pair: &HubPair, wanted: impl Fn(PartId) -> bool) -> Extensive {
        let mut partners = FxHashMap::default();
        for operand in
            Operand::BOTH.into_iter().filter(|&operand| wanted(PartId { operand, number: pair.parts[operand] }))
        {
            let vertices = &self.0[operand][pair.parts[operand] as usize].vertices;
            partners.extend(vertices.iter().map(|&vertex| ((operand, vertex), pair.hubs[operand].triangle)));
        }
        Extensive { parts: pair.parts, upper: pair.upper(), partners }
    }

    pub fn memory(&self) -> usize {
        self.0.iter().flatten().map(|part| size_of::<Part<N>>() + 4 * part.vertices.capacity()).sum()
    }
}

impl HubPair {
    pub fn upper(&self) -> Upper {
        self.hubs[0].upper.max(self.hubs[1].upper)
    }

    /// A triangle at the vertex that sets the bound. It is the likeliest to be uncovered below that.
    pub fn suspect<const N: usize>(&self, pair: &SurfacePair<N>) -> (Operand, TriangleId) {
        let operand = Operand::b_if(self.hubs[Operand::B].upper > self.hubs[Operand::A].upper);
        (operand, pair.surfaces[operand].stars().around(self.hubs[operand].farthest)[0])
    }
}

/// A point of `other` from which `own`, a part of `operand`, is not far. Distance is convex, so a vertex is farthest.
fn hub<const N: usize>(pair: &SurfacePair<N>, operand: Operand, own: &Part<N>, other: &Part<N>) -> Hub {
    let (source, target) = (pair.local(operand), pair.local(operand.other()));
    let towards = |point: Vector<N>| {
        let nearest = other.vertices.iter().min_by_key(|&&vertex| (target.vertex(vertex) - point).squared().to_bits());
        let start = target.surface.stars().around(*nearest.expect("a part has a vertex"))[0];
        let (triangle, _) = target.walk_towards(point, start, 0.0);
        let hub = closest_on_triangle(point, &target.corners(triangle)).point;
        let reaches = own.vertices.iter().map(|&vertex| (pair.space.upper(source.vertex(vertex), hub), vertex));
        let (upper, farthest) = reaches.max_by_key(|(upper, _)| upper.get().to_bits()).expect("a part has a vertex");
        Hub { triangle, upper, farthest }
    };
    let mut best = towards(Vector::centre(&own.bounds));
    for _ in 0..2 {
        match towards(source.vertex(best.farthest)) {
            next if next.upper < best.upper => best = next,
            _ => break,
        }
    }
    best
}
