//! Two regions that grow through the doors, the likeliest first, until they share all blocks between them.
//!
//! This is Kruskal's algorithm, but for never joining the two. They meet along the highest ridge between them.

use super::doors::Door;
use crate::mesh::UnionFind;

/// Doors are sorted only by the logarithm of how far they are from the level, in this many steps on either side.
const GRADES: usize = 256;

pub struct Cut {
    pub regions: UnionFind,
    /// The two blocks that the regions grow from.
    ends: [u32; 2],
    level: f64,
    /// The two blocks of each door through which they grew.
    forest: Vec<[u32; 2]>,
    /// The doors at which they meet, the likeliest first.
    pub doors: Vec<Door>,
}

impl Cut {
    pub fn new(regions: UnionFind, ends: [u32; 2], level: f64) -> Self {
        Self { regions, ends, level, forest: Vec::new(), doors: Vec::new() }
    }

    pub fn grow(&mut self, doors: &[Door], height: impl Fn(&Door) -> f64) {
        // With their blocks, so that the walk below reads memory in order.
        let mut graded = vec![Vec::<(u32, [u32; 2])>::new(); 2 * GRADES];
        let scale = (self.level + f64::MIN_POSITIVE).recip();
        for (index, door) in (0..).zip(doors) {
            let excess = (height(door) - self.level) * scale;
            // Eight steps to a doubling, from 2⁻²⁴ of the level.
            let steps = (excess.abs().to_bits() >> 49).saturating_sub((1023 - 24) * 8).min(GRADES as u64 - 1) as usize;
            graded[if excess < 0.0 { GRADES - 1 - steps } else { GRADES + steps }].push((index, door.blocks));
        }
        let mut roots = (self.regions.find(self.ends[0]), self.regions.find(self.ends[1]));
        for (index, blocks) in graded.into_iter().flatten() {
            let (one, other) = (self.regions.find(blocks[0]), self.regions.find(blocks[1]));
            if (one, other) == roots || (other, one) == roots {
                self.doors.push(doors[index as usize]);
            } else if one != other {
                self.regions.union(one, other);
                self.forest.push(blocks);
                let renamed = |root: u32| if root == one.max(other) { one.min(other) } else { root };
                roots = (renamed(roots.0), renamed(roots.1));
            }
        }
    }

    /// The blocks on the ways from the first `count` doors of the cut to both ends. `start` has the regions as they
    /// were before they grew.
    pub fn ways(&self, start: &mut UnionFind, count: usize) -> Vec<u32> {
        let ends = Vec::from_iter(self.forest.iter().map(|&[one, other]| [start.find(one), start.find(other)]));
        // Leaves are stripped from the forest. A leaf knows its one door as the exclusive or of all that it had.
        let mut nodes = vec![(0u32, 0u32); start.count()];
        for (index, &end) in ends.as_flattened().iter().enumerate() {
            let (degree, doors) = &mut nodes[end as usize];
            (*degree, *doors) = (*degree + 1, *doors ^ (index / 2) as u32);
        }
        let held = self.doors.iter().take(count).flat_map(|door| door.blocks).chain(self.ends);
        held.for_each(|block| nodes[start.find(block) as usize].0 += 2);
        let mut is_kept = vec![true; ends.len()];
        for &(mut node) in ends.as_flattened() {
            while let (1, index) = nodes[node as usize] {
                (nodes[node as usize].0, is_kept[index as usize]) = (0, false);
                node ^= ends[index as usize][0] ^ ends[index as usize][1];
                let (degree, doors) = &mut nodes[node as usize];
                (*degree, *doors) = (*degree - 1, *doors ^ index);
            }
        }
        self.forest.iter().zip(is_kept).filter(|&(_, is_kept)| is_kept).flat_map(|(&blocks, _)| blocks).collect()
    }
}
