//! Two assemblies as one caller's options see them.

use super::names::fits;
use super::part_report::{PartReport, PartStatus};
use super::search::PartSearch;
use super::words::AssemblyWords;
use crate::align::Motion;
use crate::diff::DiffVerdict;
use crate::distance::StopCause;
use crate::formats::Unit;

/// What became of each part of an assembly. Lengths and places are in the unit and the frame of `a`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct AssemblyReport {
    /// It is unchanged only if every part is the same, or is allowed not to be.
    pub verdict: DiffVerdict,
    /// One for each placed part that either revision has.
    pub parts: Vec<PartReport>,
    /// What took `b` as a whole into the frame of `a`. `None` unless more distinct shapes are in place with it.
    pub motion: Option<Motion>,
    /// The unit, where both files declare one.
    pub unit: Option<Unit>,
    /// All of that for people.
    pub words: AssemblyWords,
    /// Repairs, conversions, and what the files leave open.
    pub warnings: Vec<String>,
}

impl AssemblyReport {
    pub(crate) fn new(search: &PartSearch, stopped_by: Option<StopCause>) -> Self {
        let (outlines, options, mut parts) = (&search.outlines, &search.options, search.reports.clone());
        let names = [0, 1].map(|side| parts.iter().filter_map(|part| [&part.a, &part.b][side].clone()).collect());
        for part in parts.iter_mut().filter(|part| part.status != PartStatus::Same) {
            part.is_allowed = part.is_allowed_by(options, &names);
        }
        let counted = || parts.iter().filter(|part| part.status != PartStatus::Same && !part.is_allowed);
        let verdict = match counted().map(|part| part.status).min() {
            None if outlines.uncompared.is_empty() => DiffVerdict::Unchanged,
            None | Some(PartStatus::Undecided | PartStatus::Unreadable) => DiffVerdict::Undecided,
            Some(_) => DiffVerdict::Changed,
        };
        let unused =
            options.allow_parts.iter().filter(|pattern| !names.iter().flatten().any(|name| fits(pattern, name)));
        let unused = unused.map(|pattern| format!("no part has the allowed name {pattern:?}"));
        let warnings = outlines.warnings.iter().cloned().chain(unused).collect();
        let words = AssemblyWords::new(&parts, outlines, search.compares_materials, stopped_by);
        Self { verdict, parts, motion: outlines.motion, unit: outlines.unit, words, warnings }
    }
}
