//! What the search for maps aims at.

/// The errors that matter to the search, in frame units.
#[derive(Clone, Copy, Debug)]
pub struct ErrorGoal {
    /// An error that would meet the goal.
    pub enough: f64,
    /// The best known lower bound.
    pub lower: f64,
}
