//! What is known of one surface's triangles: how closely each is covered, and how the covers hang together.

use std::sync::atomic::{AtomicU8, AtomicU64, Ordering::Relaxed};

use crate::mesh::Surface;

/// Threads share a chart. Each triangle is written by one of them, and an anchor by the first to get there.
pub struct Chart {
    /// For each vertex a near triangle of the other surface, or 0 for none yet. The triangle is in the low half,
    /// and the high half is that of a double which is at least the distance.
    anchors: Vec<AtomicU64>,
    /// For each triangle, the bits of a level at which it is covered and its joints hold.
    uppers: Vec<AtomicU64>,
    /// Bit `k` says that the cells of the triangle's cover are connected, and to the free point made of corner `k`
    /// and its anchor. That point belongs to a cell of every triangle at the vertex, and so joins their covers.
    joints: Vec<AtomicU8>,
}

impl Chart {
    /// `has_stayed` is empty unless the surfaces are twins. A triangle whose vertices have all stayed is its twin's
    /// cover at level 0, and the anchor of each: where two such triangles meet, their cells are linked.
    pub(super) fn new(surface: &Surface, has_stayed: &[bool]) -> Self {
        let (triangles, unknown) = (0..surface.triangles().len(), f64::INFINITY.to_bits());
        let mut chart = Self {
            anchors: (0..surface.points().count()).map(|_| AtomicU64::new(0)).collect(),
            uppers: triangles.clone().map(|_| AtomicU64::new(unknown)).collect(),
            joints: triangles.map(|_| AtomicU8::new(0)).collect(),
        };
        for (triangle, vertices) in (0..).zip(if has_stayed.is_empty() { &[] } else { surface.triangles() }) {
            if vertices.iter().all(|&vertex| has_stayed[vertex as usize]) {
                chart.record(triangle, 0.0, 0b111);
                vertices.iter().for_each(|&vertex| *chart.anchors[vertex as usize].get_mut() = packed(triangle, 0.0));
            }
        }
        chart
    }

    /// The partner of a vertex, and at least the distance to it.
    #[inline]
    pub fn anchor(&self, vertex: u32) -> Option<(u32, f64)> {
        let packed = self.anchors[vertex as usize].load(Relaxed);
        (packed != 0).then(|| (packed as u32, f64::from_bits(packed >> 32 << 32)))
    }

    #[inline]
    pub fn upper(&self, triangle: u32) -> f64 {
        f64::from_bits(self.uppers[triangle as usize].load(Relaxed))
    }

    #[inline]
    pub fn joints(&self, triangle: u32) -> u8 {
        self.joints[triangle as usize].load(Relaxed)
    }

    pub fn highest(&self) -> f64 {
        f64::from_bits(self.uppers.iter().map(|upper| upper.load(Relaxed)).max().unwrap_or(0))
    }

    pub(super) fn highest_finite(&self) -> f64 {
        let uppers = self.uppers.iter().map(|upper| upper.load(Relaxed));
        f64::from_bits(uppers.filter(|&bits| bits < f64::INFINITY.to_bits()).max().unwrap_or(0))
    }

    pub fn memory(&self) -> usize {
        8 * self.anchors.len() + 9 * self.uppers.len()
    }

    pub(super) fn copy(&self) -> Self {
        Self {
            anchors: self.anchors.iter().map(|anchor| anchor.load(Relaxed).into()).collect(),
            uppers: self.uppers.iter().map(|upper| upper.load(Relaxed).into()).collect(),
            joints: self.joints.iter().map(|joints| joints.load(Relaxed).into()).collect(),
        }
    }

    pub(super) fn forget_triangle(&self, triangle: u32) {
        self.record(triangle, f64::INFINITY, 0);
    }

    /// The triangles at the vertex must be forgotten too.
    pub(super) fn forget_anchor(&self, vertex: u32) {
        self.anchors[vertex as usize].store(0, Relaxed);
    }

    #[inline]
    pub(super) fn record(&self, triangle: u32, upper: f64, joints: u8) {
        self.uppers[triangle as usize].store(upper.to_bits(), Relaxed);
        self.joints[triangle as usize].store(joints, Relaxed);
    }

    /// Gives the anchor that counts, which is another thread's if that came first.
    #[inline]
    pub(super) fn set_anchor(&self, vertex: u32, partner: u32, distance: f64) -> (u32, f64) {
        match self.anchors[vertex as usize].compare_exchange(0, packed(partner, distance), Relaxed, Relaxed) {
            Ok(_) => (partner, distance),
            Err(_) => self.anchor(vertex).expect("it was just set"),
        }
    }
}

#[inline]
fn packed(partner: u32, distance: f64) -> u64 {
    ((distance.to_bits() >> 32) + 1) << 32 | u64::from(partner)
}
