//! What became of one part.

use std::collections::HashSet;

use super::assembly::Part;
use super::instances::Instance;
use super::names::fits;
use crate::align::Motion;
use crate::diff::list::Subthreshold;
use crate::diff::{DiffOptions, DiffReport, DiffVerdict};
use crate::distance::StopCause;
use crate::mesh::BoundingBox;

/// One placed part that either revision has. Places are in the frame of `a`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PartReport {
    /// Its name in `a`: a path through the assembly, joined by `/`.
    pub a: Option<String>,
    /// Its name in `b`.
    pub b: Option<String>,
    /// What became of it, after the motion of the whole.
    pub status: PartStatus,
    /// The distance within which its status is proven.
    pub threshold: Option<f64>,
    /// How far its centroid went, if it has a motion of its own.
    pub shift: Option<[f64; 3]>,
    /// Takes it from its place in `b` back to that in `a`, with the motion of the whole included.
    pub motion: Option<Motion>,
    /// For a part that has changed, what did, after its own motion.
    pub diff: Option<DiffReport>,
    /// The places among the reports of the parts that it was fused into or from, or cut into or from.
    pub regrouped: Vec<usize>,
    /// Whether what became of it is expected, by [`DiffOptions::allow`] or [`DiffOptions::allow_parts`].
    pub is_allowed: bool,
    /// Why it is unreadable or undecided, unless time ran out.
    pub reason: Option<String>,
    /// As they lie, after the motion of the whole.
    pub(crate) parts: [Option<Part>; 2],
    /// Equal for copies of one shape.
    pub(crate) classes: [Option<usize>; 2],
    pub(crate) own_motion: Option<Motion>,
    pub(crate) subthreshold: Option<Subthreshold>,
    pub(crate) stopped_by: Option<StopCause>,
}

/// What became of a part. Which part became which is a description.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum PartStatus {
    /// Its shape differs.
    Changed,
    /// As [`Same`](Self::Same), after a motion of its own.
    Moved,
    /// Only `b` has it.
    Added,
    /// Only `a` has it.
    Removed,
    /// Work stopped before its status was known.
    Undecided,
    /// One of the files describes it in a way that cannot be read.
    Unreadable,
    /// Both have one definition, or are proven within the threshold and differ in no dimension.
    Same,
}

impl PartStatus {
    /// Its name in the text and in JSON.
    pub fn word(self) -> &'static str {
        ["changed", "moved", "added", "removed", "undecided", "unreadable", "same"][self as usize]
    }
}

impl PartReport {
    pub(super) fn new(instances: [Option<&Instance>; 2], status: PartStatus) -> Self {
        let [a, b] = instances.map(|it| Some(it?.part.name.clone()));
        Self {
            a,
            b,
            status,
            threshold: None,
            shift: None,
            motion: None,
            diff: None,
            regrouped: Vec::new(),
            is_allowed: false,
            reason: None,
            parts: instances.map(|it| Some(it?.part.clone())),
            classes: instances.map(|it| Some(it?.membership.class)),
            own_motion: None,
            subthreshold: None,
            stopped_by: None,
        }
    }

    /// Its newest name.
    pub fn name(&self) -> &str {
        self.b.as_ref().or(self.a.as_ref()).map_or("", String::as_str)
    }

    /// A box that holds it in both revisions, unless neither can be read.
    pub fn bounding_box(&self) -> Option<BoundingBox> {
        self.parts.iter().flatten().map(Part::bounding_box).reduce(BoundingBox::grown)
    }

    /// `names` are all that each revision has.
    pub(super) fn is_allowed_by(&self, options: &DiffOptions, names: &[HashSet<String>; 2]) -> bool {
        let is_listed = |name: &String| options.allow_parts.iter().any(|pattern| fits(pattern, name));
        // Equal parts are paired by place, so one that is not allowed may hide behind one that is. A renamed one cannot.
        let is_excused = |name: &Option<String>, other: usize| {
            name.as_ref().is_none_or(|it| is_listed(it) || !names[other].contains(it))
        };
        let is_named = self.a.iter().chain(&self.b).any(is_listed) && is_excused(&self.a, 1) && is_excused(&self.b, 0);
        let is_in_place = self.status == PartStatus::Changed && self.own_motion.is_none();
        let is_boxed = |part: &Part| options.allows(&part.bounding_box());
        is_named
            || (is_in_place && self.diff.as_ref().is_some_and(|diff| diff.verdict == DiffVerdict::Unchanged))
            || (self.status != PartStatus::Unreadable && self.parts.iter().flatten().all(is_boxed))
    }
}
