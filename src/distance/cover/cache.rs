//! What is known of one surface's triangles: how closely each is covered, and how the covers are connected.

use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

use crate::kernel::{SharedIndexedUpper, SharedUpper, Upper};
use crate::mesh::{Surface, TriangleId, VertexId};

/// A triangle of the other surface that is near a vertex, and as a rule the closest.
#[derive(Clone, Copy)]
pub struct Hint {
    pub partner: TriangleId,
    pub distance: Upper,
}

/// The value of [`CoverCache::connected_corners`] with all three bits set.
pub const ALL_CORNERS: u8 = 0b111;

/// Threads share a cache. A pass lets only one of them write each triangle and each hint.
pub struct CoverCache {
    hints: Vec<SharedIndexedUpper>,
    uppers: Vec<SharedUpper>,
    connected_corners: Vec<AtomicU8>,
}

impl CoverCache {
    /// `has_stayed` is empty unless both surfaces have the same connectivity, and then says of each vertex whether it
    /// is at the same place on both. A triangle whose vertices all are is covered at ε = 0 by its counterpart. That is
    /// also the hint of its vertices: where two such triangles meet, their cells are linked.
    pub(super) fn new(surface: &Surface, has_stayed: &[bool]) -> Self {
        let mut cache = Self {
            hints: (0..surface.points().count()).map(|_| SharedIndexedUpper::default()).collect(),
            uppers: surface.triangle_ids().map(|_| SharedUpper::new(Upper::INFINITY)).collect(),
            connected_corners: surface.triangle_ids().map(|_| AtomicU8::new(0)).collect(),
        };
        let triples = if has_stayed.is_empty() { &[] } else { surface.vertex_triples() };
        for (triangle, vertices) in TriangleId::enumerate(triples) {
            if vertices.iter().all(|&vertex| has_stayed[vertex]) {
                cache.record(triangle, Upper::ZERO, ALL_CORNERS);
                vertices.iter().for_each(|&vertex| cache.hints[vertex].set(triangle.0, Upper::ZERO));
            }
        }
        cache
    }

    #[inline]
    pub fn hint(&self, vertex: VertexId) -> Option<Hint> {
        self.hints[vertex].get().map(|(partner, distance)| Hint { partner: TriangleId(partner), distance })
    }

    /// An ε at which the triangle is covered and its corners are connected as noted. Infinite until it has a cover.
    #[inline]
    pub fn upper(&self, triangle: TriangleId) -> Upper {
        self.uppers[triangle].get()
    }

    /// Bit `k` says that the cells of the triangle's cover are connected to each other, and to the point of the free
    /// space that pairs corner `k` with its hint. That point lies in a cell of every triangle at the vertex. So all
    /// covers with this bit set at one vertex are connected.
    #[inline]
    pub fn connected_corners(&self, triangle: TriangleId) -> u8 {
        self.connected_corners[triangle].load(Relaxed)
    }

    /// An ε at which every triangle is covered.
    pub(super) fn highest(&self) -> Upper {
        self.uppers.iter().map(SharedUpper::get).fold(Upper::ZERO, Upper::max)
    }

    /// The same for the triangles that have a cover.
    pub(super) fn highest_finite(&self) -> Upper {
        self.uppers.iter().map(SharedUpper::get).filter(|&upper| upper < Upper::INFINITY).fold(Upper::ZERO, Upper::max)
    }

    pub(super) fn memory(&self) -> usize {
        8 * self.hints.len() + 9 * self.uppers.len()
    }

    pub(super) fn copy(&self) -> Self {
        let connected_corners = self.connected_corners.iter().map(|bits| bits.load(Relaxed).into()).collect();
        Self { hints: self.hints.clone(), uppers: self.uppers.clone(), connected_corners }
    }

    pub(super) fn forget_triangle(&self, triangle: TriangleId) {
        self.record(triangle, Upper::INFINITY, 0);
    }

    /// The triangles at the vertex must be forgotten too.
    pub(super) fn forget_hint(&self, vertex: VertexId) {
        self.hints[vertex].clear();
    }

    #[inline]
    pub(super) fn record(&self, triangle: TriangleId, upper: Upper, connected_corners: u8) {
        self.uppers[triangle].set(upper);
        self.connected_corners[triangle].store(connected_corners, Relaxed);
    }

    /// Gives the hint that counts, which is the earlier one where a triangle repeats a vertex.
    #[inline]
    pub(super) fn offer_hint(&self, vertex: VertexId, hint: Hint) -> Hint {
        match self.hints[vertex].set_if_empty(hint.partner.0, hint.distance) {
            true => hint,
            false => self.hint(vertex).expect("it has been set"),
        }
    }
}
