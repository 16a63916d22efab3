//! Disjoint sets of small integers.

/// Disjoint sets, each named by its least member.
#[derive(Clone, Debug)]
pub struct UnionFind {
    parent: Vec<u32>,
}

impl UnionFind {
    pub fn new(count: usize) -> Self {
        Self { parent: (0..count as u32).collect() }
    }

    pub fn count(&self) -> usize {
        self.parent.len()
    }

    /// Adds sets of one member each.
    pub fn grow_to(&mut self, count: usize) {
        self.parent.extend(self.parent.len() as u32..count as u32);
    }

    #[inline]
    pub fn find(&mut self, mut item: u32) -> u32 {
        while self.parent[item as usize] != item {
            let grandparent = self.parent[self.parent[item as usize] as usize];
            self.parent[item as usize] = grandparent;
            item = grandparent;
        }
        item
    }

    /// Joins two sets, and says whether they were apart.
    #[inline]
    pub fn union(&mut self, one: u32, other: u32) -> bool {
        let (one, other) = (self.find(one), self.find(other));
        self.parent[one.max(other) as usize] = one.min(other);
        one != other
    }
}
