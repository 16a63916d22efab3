//! What the caller asks for, and the preparation of a pair for it.

use std::borrow::Borrow;

use super::threshold::{ScanLimits, default_threshold};
use crate::align::{self, Purpose};
use crate::distance::{self, Exact, QuestionError, Threshold};
use crate::error::{Error, ErrorKind, Result};
use crate::kernel::Norm;
use crate::mesh::{BoundingBox, Operand};
use crate::pair::{Pair, Revision};

/// How changes are looked for. The default aligns the revisions, and chooses the threshold.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct DiffOptions {
    /// A point is changed if it is farther than this from the other revision.
    pub threshold: Option<f64>,
    /// Whether `b` is first rotated and translated so that as much of it as possible coincides with `a`.
    pub align: bool,
    /// Only this revision's points can be changed, as when a scan is held against its model.
    pub only: Option<Side>,
    /// Boxes in the frame of `a` in which changes are expected. Those are listed, and do not count for the verdict.
    pub allow: Vec<BoundingBox>,
    /// The same for the parts of an assembly, by name. `*` stands for any text, and `?` for one character.
    pub allow_parts: Vec<String>,
}

/// One of the two revisions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// The earlier one.
    A,
    /// The later one.
    B,
}

impl Default for DiffOptions {
    fn default() -> Self {
        Self { threshold: None, align: true, only: None, allow: Vec::new(), allow_parts: Vec::new() }
    }
}

impl DiffOptions {
    /// Sets [`threshold`](Self::threshold).
    #[must_use]
    pub fn with_threshold(self, threshold: f64) -> Self {
        Self { threshold: Some(threshold), ..self }
    }

    /// Sets [`align`](Self::align).
    #[must_use]
    pub fn with_align(self, align: bool) -> Self {
        Self { align, ..self }
    }

    /// Sets [`only`](Self::only).
    #[must_use]
    pub fn with_only(self, only: Side) -> Self {
        Self { only: Some(only), ..self }
    }

    /// Adds the box with these corners to [`allow`](Self::allow).
    #[must_use]
    pub fn allowing(mut self, min: &[f64], max: &[f64]) -> Self {
        self.allow.push(BoundingBox { min: min.to_vec(), max: max.to_vec() });
        self
    }

    /// Adds a name or a pattern to [`allow_parts`](Self::allow_parts).
    #[must_use]
    pub fn allowing_part(mut self, name: &str) -> Self {
        self.allow_parts.push(name.to_owned());
        self
    }

    /// Whether a box lies inside one of those in which changes are expected.
    pub(super) fn allows(&self, inner: &BoundingBox) -> bool {
        self.allow.iter().any(|allowed| allowed.contains(inner))
    }

    pub(super) fn check_boxes(&self, dimension: usize) -> Result<()> {
        for (number, BoundingBox { min, max }) in self.allow.iter().enumerate() {
            if [min.len(), max.len()] != [dimension; 2] {
                return Err(Error::invalid(format!("allow[{number}]: each corner needs {dimension} coordinates")));
            } else if !min.iter().zip(max).all(|(low, high)| low <= high) {
                return Err(Error::invalid(format!("allow[{number}]: the least corner comes first, on every axis")));
            }
        }
        Ok(())
    }
}

/// All that a search depends on beside the two shapes. Equal queries share their work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Query {
    pub(crate) threshold: Threshold,
    pub(crate) only: Option<Operand>,
    /// What raised the default threshold, if anything did.
    pub(super) limits: Option<ScanLimits>,
}

impl Query {
    /// For a pair as it lies.
    pub fn new(pair: &Pair<impl Borrow<Revision>>, options: &DiffOptions) -> std::result::Result<Self, QuestionError> {
        let ([a, b], deviation) = (pair.shapes(), pair.deviation(Norm::L2));
        distance::check_areas(a, b)?;
        let only = options.only.map(|side| Operand::b_if(side == Side::B));
        let usual =
            options.threshold.unwrap_or_else(|| default_threshold(a.as_triangles(), b.as_triangles(), deviation.get()));
        let limits = options.threshold.is_none().then(|| ScanLimits::of(pair.surfaces(), only, usual)).flatten();
        let threshold = Threshold::new(limits.map_or(usual, |it| it.threshold.get()), deviation);
        let query = Self { threshold, only, limits };
        threshold.fault(pair.surfaces()).map_or(Ok(query), |fault| Err(QuestionError::Range(fault)))
    }
}

/// Checks the pair, has it `aligned` if the options ask for that, and settles the query.
pub fn prepare<R: Borrow<Revision>>(
    mut pair: Pair<R>,
    options: &DiffOptions,
    aligned: impl FnOnce(Pair<R>, Purpose) -> Result<Pair<R>>,
) -> Result<(Pair<R>, Query)> {
    let [a, b] = pair.shapes();
    distance::check_areas(a, b)?;
    options.check_boxes(a.dimension())?;
    if pair.revisions().iter().any(|revision| revision.notes.is_series) {
        let cause =
            "a series is one column of values, which has no places to list: measure its frechet distance instead";
        return Err(Error::new(ErrorKind::Incompatible, cause));
    }
    match align::check(a, b) {
        _ if !options.align => {}
        // A diff aligns unasked, so it must not fail for that.
        Err(error) => pair.warnings.push(format!("b is left in place: {error}")),
        Ok(()) => {
            let default = || default_threshold(a.as_triangles(), b.as_triangles(), pair.deviation(Norm::L2).get());
            let threshold = Some(Exact::new(options.threshold.unwrap_or_else(default)));
            let only = options.only.map(|side| Operand::b_if(side == Side::B));
            pair = aligned(pair, Purpose { only, threshold })?;
        }
    }
    let query = Query::new(&pair, options)?;
    Ok((pair, query))
}
