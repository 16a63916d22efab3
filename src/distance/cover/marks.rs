//! A set of the target's triangles, each with one bit, that is emptied in constant time.

use crate::mesh::TriangleId;

#[derive(Default)]
pub(super) struct Marks {
    /// A triangle is in the set if its stamp is `now`, or `now + 1` where its bit is set.
    stamps: Vec<u32>,
    now: u32,
}

impl Marks {
    #[inline]
    pub fn clear(&mut self, triangle_count: usize) {
        if self.stamps.is_empty() || self.now > u32::MAX - 4 {
            (self.stamps, self.now) = (vec![0; triangle_count], 0);
        }
        self.now += 2;
    }

    /// The triangle's bit, if it is in the set.
    #[inline]
    pub fn get(&self, triangle: TriangleId) -> Option<bool> {
        let stamp = self.stamps[triangle];
        (stamp >= self.now).then_some(stamp > self.now)
    }

    #[inline]
    pub fn set(&mut self, triangle: TriangleId, bit: bool) {
        self.stamps[triangle] = self.now + u32::from(bit);
    }
}

/// Triangles of the target whose cells with one triangle of the source are known to be connected by open links.
pub(super) struct ConnectedPartners<'a> {
    marks: &'a mut Marks,
    first: TriangleId,
}

impl<'a> ConnectedPartners<'a> {
    /// Just one partner.
    #[inline]
    pub fn single(marks: &'a mut Marks, triangle_count: usize, first: TriangleId) -> Self {
        marks.clear(triangle_count);
        marks.set(first, false);
        Self { marks, first }
    }

    /// All marked triangles, of which `first` is one. The caller has shown that they are connected.
    #[inline]
    pub fn all_marked(marks: &'a mut Marks, first: TriangleId) -> Self {
        Self { marks, first }
    }

    pub fn first(&self) -> TriangleId {
        self.first
    }

    #[inline]
    pub fn contains(&self, partner: TriangleId) -> bool {
        self.marks.get(partner).is_some()
    }

    /// Adds partners that the caller has shown to be connected to these.
    #[inline]
    pub fn extend(&mut self, partners: &[TriangleId]) {
        partners.iter().for_each(|&partner| self.marks.set(partner, false));
    }
}
