//! Whether a cell is connected to one given cell, the seed, or else below which ε it cannot be.
//!
//! Growing regions is quick where the free space is thin or the cells are near each other, and the dual tree where it
//! is thick. They take turns, so the answer takes a bounded multiple of the quicker one's time.

use super::cell::{Bottleneck, Cell};
use super::context::Context;
use super::dual_tree::DualTrees;
use super::regions::{RegionId, Regions};
use crate::distance::Pace;
use crate::distance::cover::{PartnerFilter, Stop};
use crate::kernel::{Lower, Upper};
use crate::mesh::{Operand, TriangleId};

/// The seed's component. As a filter it admits the cells in it.
pub struct Component<'a, const N: usize> {
    pub context: Context<'a, N>,
    regions: &'a mut Regions,
    dual_trees: &'a mut DualTrees<N>,
    seed: Cell,
    region: RegionId,
    parts: [u32; 2],
    pace: &'a Pace,
    /// Whether a cut certificate has kept a cell out.
    pub has_used_cut: bool,
    /// The bottlenecks behind its refusals. Asked again, a cell may meet another one that has been found since.
    pub refusals: Vec<Bottleneck>,
}

impl<'a, const N: usize> Component<'a, N> {
    pub fn new(
        context: Context<'a, N>,
        regions: &'a mut Regions,
        dual_trees: &'a mut DualTrees<N>,
        seed: Cell,
        pace: &'a Pace,
    ) -> Self {
        let (region, parts) = (regions.region_of(context, seed), context.parts_of(seed));
        Self { context, regions, dual_trees, seed, region, parts, pace, has_used_cut: false, refusals: Vec::new() }
    }

    /// What keeps a cell from the seed. `None` if they are connected, at the upper bound of the regions.
    pub fn bottleneck(&mut self, cell: Cell) -> Result<Option<Bottleneck>, Stop> {
        let (context, cells, threshold) = (self.context, [cell, self.seed], self.regions.threshold);
        let owner = self.regions.owner(cell);
        let is_known = owner.is_some_and(|owner| self.regions.are_joined([owner, self.region]).is_some());
        // Most cells behind a cut never get a region.
        if !is_known && let Some(bottleneck) = self.known_cut(cells) {
            return Ok(Some(bottleneck));
        }
        let (regions, mut has_worked) = ([self.regions.region_of(context, cell), self.region], false);
        let bottleneck = loop {
            if let Some(are_joined) = self.regions.are_joined(regions) {
                break (!are_joined).then(|| self.higher_exit(regions));
            }
            if has_worked && let Some(bottleneck) = self.known_cut(cells) {
                break Some(bottleneck);
            }
            if let Some(upper) = self.dual_trees.connection(context, cells, threshold) {
                self.regions.join_at(regions, upper);
                break None;
            }
            if std::mem::replace(&mut has_worked, true) && self.pace.is_up() {
                return Err(Stop::Paused);
            }
            let turn = (self.dual_trees.cost(context.pair) as f64 * self.share_of_regions()) as usize;
            if self.regions.steps < turn {
                self.regions.grow(context, regions, turn, self.pace)?;
            } else {
                self.dual_trees.step(context, cells, threshold);
                self.regions.steps = 0;
            }
        };
        if has_worked {
            self.regions.steps = 0;
        }
        Ok(bottleneck)
    }

    /// The most that a link may be long.
    pub fn link_limit(&self) -> f64 {
        self.regions.threshold.pass_up_to
    }

    /// Takes a cell that is known to be connected to the seed at `upper`, so that searches near it end soon.
    pub fn adopt(&mut self, cell: Cell, upper: Upper) {
        if upper <= self.link_limit() {
            let regions = [self.regions.region_of(self.context, cell), self.region];
            if self.regions.are_joined(regions).is_none() {
                self.regions.join_at(regions, upper);
            }
        }
    }

    /// The bound of a cut certificate between the cells, unless the seed's region is complete and answers for itself.
    fn known_cut(&mut self, cells: [Cell; 2]) -> Option<Bottleneck> {
        let own = self.regions.find(self.region);
        let bottleneck = self.dual_trees.bottleneck(self.context, cells, self.regions.threshold);
        let bottleneck = bottleneck.filter(|_| !self.regions.is_complete(own));
        self.has_used_cut |= bottleneck.is_some();
        bottleneck
    }

    /// The regions' time over the dual tree's. It falls as ε spans more triangles.
    fn share_of_regions(&self) -> f64 {
        (4.0 * self.context.typical_edge / self.regions.threshold.pass_up_to).powi(4).clamp(1.0 / 64.0, 32.0)
    }

    /// A path between two regions must leave both, so either's cheapest exit is a bound.
    fn higher_exit(&mut self, regions: [RegionId; 2]) -> Bottleneck {
        let [one, other] = regions.map(|region| self.regions.cheapest_exit(self.context, region));
        if one.lower > other.lower { one } else { other }
    }
}

impl<const N: usize> PartnerFilter for Component<'_, N> {
    fn refusal(&mut self, operand: Operand, triangle: TriangleId, partner: TriangleId) -> Result<Option<Lower>, Stop> {
        let bottleneck = self.bottleneck(operand.ordered(triangle, partner))?;
        self.refusals.extend(bottleneck);
        Ok(bottleneck.map(|bottleneck| bottleneck.lower))
    }

    /// No link leads from one part to another.
    fn considers(&self, operand: Operand, partner: TriangleId) -> bool {
        self.context.part_of(operand.other(), partner) == self.parts[operand.other()]
    }
}
