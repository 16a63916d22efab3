//! Which checks each claim needs.

use super::certificate::{Certificate, Claim, LARGEST_EXPONENT};
use super::cover::{self, Limits};
use super::exact::{Checked, Space, require};
use super::{component, far_point};

impl Certificate {
    /// Succeeds only if the claim is true. Otherwise it gives the first flaw.
    pub fn verify(&self) -> Checked {
        self.verify_unless(&|| false)
    }

    /// The same, but it also fails soon after `is_stopped` has become true.
    pub fn verify_unless(&self, is_stopped: &(dyn Fn() -> bool + Sync)) -> Checked {
        let (usual, boxes) = match &self.claim {
            Claim::Hausdorff { upper, .. } | Claim::WeakFrechet { upper } => (*upper, &[][..]),
            Claim::Changes { threshold, upper, boxes } => {
                let is_largest = threshold <= upper && boxes.iter().all(|it| it.upper <= *upper);
                require(is_largest, "`upper` is below the threshold or a change's bound")?;
                (*threshold, &boxes[..])
            }
        };
        require(usual >= 0.0 && boxes.iter().all(|it| it.upper >= 0.0), "a claimed bound is no distance")?;
        let dimension = self.meshes[0].dimension;
        require(boxes.iter().all(|it| [it.min.len(), it.max.len()] == [dimension; 2]), "a box has another dimension")?;
        let of_boxes = boxes.iter().flat_map(|it| it.min.iter().chain(&it.max).chain([&it.upper]));
        let space = self.space(&Vec::from_iter(of_boxes.copied().chain([usual])))?;
        let changes =
            boxes.iter().map(|it| (space.integers(&it.min), space.integers(&it.max), space.integer(it.upper)));
        let limits = Limits { usual: space.integer(usual), changes: changes.collect(), is_stopped };
        let is_covered = |mesh: usize| {
            let triangles = Vec::from_iter(0..self.meshes[mesh].triangles.len() as u32);
            cover::check(&space, mesh, &triangles, &self.covers[mesh], &limits)
        };
        match self.claim {
            Claim::Hausdorff { lower, directed, .. } => {
                self.verify_lower(lower, directed)?;
                (0..if directed { 1 } else { 2 }).try_for_each(is_covered)
            }
            Claim::WeakFrechet { .. } => component::check(&space, &self.components, &limits),
            Claim::Changes { .. } => (0..2).try_for_each(is_covered),
        }
    }

    /// Succeeds only if the Hausdorff distance is at least `lower`.
    pub fn verify_lower(&self, lower: f64, directed: bool) -> Checked {
        if lower <= 0.0 {
            return Ok(());
        }
        let far = self.far_point.as_ref().ok_or("a lower bound above 0 has no far point")?;
        require(!(directed && far.on_b), "a point of b says nothing of the distance from a")?;
        let space = self.space(&[lower])?;
        far_point::check(&space, far, &space.integer(lower))
    }

    fn space(&self, lengths: &[f64]) -> Checked<Space<'_>> {
        require(self.exponent.is_none_or(|p| (1..=LARGEST_EXPONENT).contains(&p)), "the norm cannot be checked")?;
        Space::new(&self.meshes, self.exponent, lengths)
    }
}
