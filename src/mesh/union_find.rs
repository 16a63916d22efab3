//! Disjoint sets of small integers.

use std::marker::PhantomData;

use super::index::Id;

/// Disjoint sets of indices of one kind, each named by its least member.
#[derive(Clone, Debug)]
pub(crate) struct UnionFind<T = u32> {
    parent: Vec<u32>,
    kind: PhantomData<T>,
}

impl<T: Id> UnionFind<T> {
    pub fn new(count: usize) -> Self {
        Self { parent: (0..count as u32).collect(), kind: PhantomData }
    }

    pub fn count(&self) -> usize {
        self.parent.len()
    }

    /// Adds sets of one member each.
    pub fn grow_to(&mut self, count: usize) {
        self.parent.extend(self.parent.len() as u32..count as u32);
    }

    #[inline]
    pub fn find(&mut self, item: T) -> T {
        let mut item = item.number();
        while self.parent[item as usize] != item {
            let grandparent = self.parent[self.parent[item as usize] as usize];
            self.parent[item as usize] = grandparent;
            item = grandparent;
        }
        T::from_number(item)
    }

    /// Joins two sets, and says whether they were apart. Rem's algorithm: both paths are climbed in step, and spliced.
    #[inline]
    pub fn union(&mut self, one: T, other: T) -> bool {
        let (mut one, mut other) = (one.number(), other.number());
        let (mut low, mut high) = (self.parent[one as usize], self.parent[other as usize]);
        while low != high {
            if low > high {
                (one, other, low, high) = (other, one, high, low);
            }
            self.parent[other as usize] = low;
            if other == high {
                return true;
            }
            (other, high) = (high, self.parent[high as usize]);
        }
        false
    }

    /// A lesser member of the item's set, or the item if it is the least.
    #[inline]
    pub fn lesser(&self, item: T) -> T {
        T::from_number(self.parent[item.number() as usize])
    }
}
