//! What is known of the parts. It stays true when the covering goes on, so it outlasts the subcomponents.

use rustc_hash::FxHashMap;

use super::candidate::{Extensive, Refutation};
use super::decision::PartId;
use super::dual_tree::DualTrees;
use crate::kernel::Upper;
use crate::mesh::{Operand, TriangleId, VertexId};

#[derive(Default)]
pub struct Findings<const N: usize> {
    /// For each operand and part, an ε at which it has an extensive component.
    pub uppers: [Vec<Upper>; 2],
    /// For each part that has any, partners for the vertices whose hints may lie outside that component.
    partners: FxHashMap<PartId, Vec<(VertexId, TriangleId)>>,
    /// From the last decision that said no.
    pub refutation: Option<Refutation<N>>,
    pub dual_trees: DualTrees<N>,
}

impl<const N: usize> Findings<N> {
    /// An extensive component serves both of its parts.
    pub fn enter(&mut self, extensive: &Extensive) {
        for operand in Operand::BOTH {
            let part = PartId { operand, number: extensive.parts[operand] };
            if extensive.upper <= self.upper(part) {
                self.uppers[operand][part.number as usize] = extensive.upper;
                self.partners.remove(&part);
                for (&(_, vertex), &partner) in extensive.partners.iter().filter(|((own, _), _)| *own == operand) {
                    self.partners.entry(part).or_default().push((vertex, partner));
                }
            }
        }
    }

    pub fn upper(&self, part: PartId) -> Upper {
        self.uppers[part.operand].get(part.number as usize).copied().unwrap_or(Upper::INFINITY)
    }

    /// The partners of all parts.
    pub fn partners(&self) -> FxHashMap<(Operand, VertexId), TriangleId> {
        let lists = self.partners.iter();
        lists.flat_map(|(part, list)| list.iter().map(|&(vertex, partner)| ((part.operand, vertex), partner))).collect()
    }

    pub fn memory(&self) -> usize {
        self.partners.values().map(|list| 48 + 8 * list.capacity()).sum::<usize>() + self.dual_trees.memory()
    }
}
