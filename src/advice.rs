//! What messages tell users to do, in the words of the program around the library.

/// Only the program around the library knows how its users say things.
#[derive(Clone, Copy, Debug)]
pub struct Advice {
    /// For work that passes the budget.
    pub memory: &'static str,
    /// For text that was given as an id, and is none.
    pub not_an_id: &'static str,
    /// For a CAD file that is refused.
    pub cad: &'static str,
    /// What to ask for to measure longitudes and latitudes in metres.
    pub geographic: &'static str,
    /// What to ask for to set declared frames aside.
    pub ignore_frames: &'static str,
    /// What to ask for to set aside what the readers leave out.
    pub ignore_skipped: &'static str,
    /// What to ask for to take curves as closed.
    pub closed: &'static str,
    /// The ways to lay one operand on the other.
    pub placing: &'static str,
    /// How to multiply the operand `a` or `b` by a factor.
    pub scale: fn(&str, f64) -> String,
    /// Rewords a reader's warning, which names an option of reading in backticks.
    pub reading: fn(&str) -> String,
}

impl Default for Advice {
    fn default() -> Self {
        Self {
            memory: "raise the limit",
            not_an_id: "an id is what loading a shape returns",
            cad: "allow it",
            geographic: "a geographic reading",
            ignore_frames: "ignoring the frames",
            ignore_skipped: "comparing the bare shapes",
            closed: "reading them as closed",
            placing: "an alignment or a transform",
            scale: |operand, factor| format!("{operand} by {factor}"),
            reading: str::to_owned,
        }
    }
}
