//! Where the bottleneck between two node pairs likeliest lies. This only chooses what to split.
//!
//! Sets of node pairs are joined along the edges, those that are likely shortest first. That is Kruskal's algorithm,
//! but for never joining the sets of the two ends. The edges between those two are a cut, and by the likely lengths no
//! cut has a longer shortest edge.

use super::node_pairs::PairId;
use super::quotient_graph::QuotientEdge;
use crate::mesh::UnionFind;

/// Edges are sorted only by the logarithm of how far they are from ε, in this many steps below it and above.
const GRADES: usize = 256;

pub struct BottleneckCut {
    pub sets: UnionFind,
    /// The two node pairs to be kept apart.
    ends: [PairId; 2],
    epsilon: f64,
    /// The ends of each edge that has joined two sets.
    forest: Vec<[PairId; 2]>,
    /// The edges between the sets of the two ends, the likely shortest first.
    pub edges: Vec<QuotientEdge>,
}

impl BottleneckCut {
    pub fn new(sets: UnionFind, ends: [PairId; 2], epsilon: f64) -> Self {
        Self { sets, ends, epsilon, forest: Vec::new(), edges: Vec::new() }
    }

    pub fn grow(&mut self, edges: &[QuotientEdge], likely_length: impl Fn(&QuotientEdge) -> f64) {
        // With their ends, so that the walk below reads memory in order.
        let mut graded = vec![Vec::<(u32, [PairId; 2])>::new(); 2 * GRADES];
        let scale = (self.epsilon + f64::MIN_POSITIVE).recip();
        for (index, edge) in (0..).zip(edges) {
            let excess = (likely_length(edge) - self.epsilon) * scale;
            // Eight steps to a doubling, from 2⁻²⁴ of ε.
            let steps = (excess.abs().to_bits() >> 49).saturating_sub((1023 - 24) * 8).min(GRADES as u64 - 1) as usize;
            graded[if excess < 0.0 { GRADES - 1 - steps } else { GRADES + steps }].push((index, edge.pairs));
        }
        let mut roots = (self.sets.find(self.ends[0]), self.sets.find(self.ends[1]));
        for (index, pairs) in graded.into_iter().flatten() {
            let (one, other) = (self.sets.find(pairs[0]), self.sets.find(pairs[1]));
            if (one, other) == roots || (other, one) == roots {
                self.edges.push(edges[index as usize]);
            } else if one != other {
                self.sets.union(one, other);
                self.forest.push(pairs);
                let renamed = |root: u32| if root == one.max(other) { one.min(other) } else { root };
                roots = (renamed(roots.0), renamed(roots.1));
            }
        }
    }

    /// The node pairs on the paths from the first `count` edges of the cut to both ends. `start` has the sets as they
    /// were before they grew.
    pub fn paths(&self, start: &mut UnionFind, count: usize) -> Vec<PairId> {
        let ends = Vec::from_iter(self.forest.iter().map(|&[one, other]| [start.find(one), start.find(other)]));
        // Leaves are stripped from the forest. A leaf knows its one edge as the exclusive or of all that it had.
        let mut nodes = vec![(0u32, 0u32); start.count()];
        for (index, &end) in ends.as_flattened().iter().enumerate() {
            let (degree, edges) = &mut nodes[end as usize];
            (*degree, *edges) = (*degree + 1, *edges ^ (index / 2) as u32);
        }
        let held = self.edges.iter().take(count).flat_map(|edge| edge.pairs).chain(self.ends);
        held.for_each(|pair| nodes[start.find(pair) as usize].0 += 2);
        let mut is_kept = vec![true; ends.len()];
        for &(mut node) in ends.as_flattened() {
            while let (1, index) = nodes[node as usize] {
                (nodes[node as usize].0, is_kept[index as usize]) = (0, false);
                node ^= ends[index as usize][0] ^ ends[index as usize][1];
                let (degree, edges) = &mut nodes[node as usize];
                (*degree, *edges) = (*degree - 1, *edges ^ index);
            }
        }
        self.forest.iter().zip(is_kept).filter(|&(_, is_kept)| is_kept).flat_map(|(&pairs, _)| pairs).collect()
    }
}
