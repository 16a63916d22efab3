//! What a request is told.

use std::sync::Arc;

use crate::distance::{Bounds, Changes};

/// The state of a request at one moment.
#[derive(Clone, Debug, PartialEq)]
pub struct Report {
    /// Widened by the operands' deviations.
    pub bounds: Bounds,
    /// If the question is what changed.
    pub changes: Option<Arc<Changes>>,
    pub status: Status,
    pub stopped_by: Option<StopCause>,
    pub verdict: Option<Verdict>,
}

/// How far the work on a request has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// The gap is within either tolerance, or the question is settled.
    Converged,
    /// Better bounds will follow.
    Running,
    /// The work ended early. The interval still holds the distance.
    Stopped,
    /// No homeomorphism exists.
    Infinite,
}

/// Why work ended early.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StopCause {
    Timeout,
    Cancellation,
    /// The work would have passed the memory budget.
    Memory,
    /// More work cannot narrow the interval.
    Exhaustion,
    /// A file that is being followed was saved, and a new run begins.
    Change,
}

/// Whether the distance is at most epsilon.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Yes,
    No,
    Undecided,
}
