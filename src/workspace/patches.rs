//! The patches around a change, as shapes of their own.

use super::{Deviation, OperandPair, Workspace};
use crate::diff::{self, Changes};
use crate::mesh::{Operand, Shape};
use crate::pair::Revision;

pub struct PatchPair {
    /// `None` if one surface has nothing there.
    pub pair: Option<OperandPair>,
    /// The other changes that lie on the patches.
    pub others: Vec<usize>,
}

impl Workspace {
    /// The operands are surfaces, and the list is theirs.
    pub fn patches(&self, whole: &OperandPair, list: &Changes, change: usize) -> PatchPair {
        let operands = [&whole.a, &whole.b];
        let found = diff::patches(whole.surfaces(), list, change);
        let register = |operand: Operand, shape: Shape| {
            // A vertex on the box's edge has been rounded by the cuts of up to three walls.
            let deviation =
                Deviation { model: None, ..operands[operand].deviation.after_rounding(&operands[operand].shape, 3) };
            self.register(Revision::new(shape, deviation, operands[operand].notes.inherited()))
        };
        let [a, b] = found.surfaces;
        let pair = a.zip(b).map(|(a, b)| {
            let (a, b) = (register(Operand::A, a.into()), register(Operand::B, b.into()));
            OperandPair { a, b, unit: whole.unit, motion: None, warnings: Vec::new(), uncompared: Vec::new() }
        });
        PatchPair { pair, others: found.others }
    }
}
