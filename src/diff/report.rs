//! A list as one caller's options see it.

use std::sync::Arc;

use super::dimension::Dimension;
use super::list::{ChangeKind, Changes};
use super::options::DiffOptions;
use super::text::{Facts, Words};
use crate::align::Motion;
use crate::distance::StopCause;
use crate::formats::Unit;
use crate::pair::Pair;

/// What changed between two revisions. Lengths and places are in the unit and the frame of `a`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct DiffReport {
    /// Whether anything differs that was not allowed to.
    pub verdict: DiffVerdict,
    /// The complete list, which is about `a` and the moved `b`.
    pub list: Arc<Changes>,
    /// The dimensions that were edited, the largest edit first.
    pub dimensions: Vec<Dimension>,
    /// What took `b` into the frame of `a`. `None` where it was left in place.
    pub motion: Option<Motion>,
    /// The unit, where both files declare one.
    pub unit: Option<Unit>,
    /// All of that for people.
    pub words: Words,
    /// Repairs, conversions, and what the files leave open.
    pub warnings: Vec<String>,
}

/// The answer that a gate acts on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DiffVerdict {
    /// It is proven that no point has changed outside the allowed boxes, and no dimension was found to differ.
    Unchanged,
    /// Something has changed that was not allowed to.
    Changed,
    /// Work stopped before either was known, or the files differ only in content that is not compared.
    Undecided,
}

impl DiffReport {
    pub(crate) fn new(
        pair: &Pair,
        options: &DiffOptions,
        mut list: Arc<Changes>,
        stopped_by: Option<StopCause>,
    ) -> Self {
        if !options.allow.is_empty() {
            let changes = Arc::make_mut(&mut list).changes.iter_mut();
            changes.for_each(|change| change.is_allowed = options.allows(&change.bounding_box));
        }
        let counted = || list.changes.iter().filter(|change| !change.is_allowed);
        // Without a threshold, an edit counts however small it is.
        let counts = |it: &&Dimension| options.threshold.is_none_or(|threshold| it.displacement > threshold);
        let allowed = |it: &Dimension| {
            let by_changes = !it.changes.is_empty() && it.changes.iter().all(|&change| list.changes[change].is_allowed);
            Dimension { is_allowed: by_changes || options.allows(&it.bounding_box), ..it.clone() }
        };
        let dimensions = Vec::from_iter(list.dimensions.all.iter().filter(counts).map(allowed));
        let is_all_allowed = || pair.shapes().iter().all(|shape| options.allows(shape.bounding_box()));
        let is_scaled = list.scale.is_some() && options.threshold.is_none() && !is_all_allowed();
        let verdict = match counted().next() {
            _ if list.is_reordered || is_scaled || dimensions.iter().any(|it| !it.is_allowed) => DiffVerdict::Changed,
            None if pair.uncompared.is_empty() => DiffVerdict::Unchanged,
            Some(_) if counted().any(|change| change.kind != ChangeKind::Unexamined) => DiffVerdict::Changed,
            _ => DiffVerdict::Undecided,
        };
        let mut words = Words::new(&list, &dimensions, &Facts::new(pair, options, list.threshold, stopped_by));
        if !pair.uncompared.is_empty() {
            words.conclusion +=
                &format!(" But the files differ in what is not compared: {}.", pair.uncompared.join(", "));
        }
        Self { verdict, list, dimensions, motion: pair.motion, unit: pair.unit, words, warnings: pair.warnings.clone() }
    }
}
