//! A result in words.

use console::style;

use super::{digits, terminal};
use crate::kernel::Norm;
use crate::protocol::{LowerBy, Metric, Outcome, Status, StopCause, Verdict};

/// How results are worded.
pub struct Summary {
    /// The operands, as the user named them.
    pub names: [String; 2],
    pub directed: bool,
    /// The limit that verdicts are about.
    pub max: Option<f64>,
    /// The most significant digits of a bound.
    pub digits: i32,
}

pub fn title(metric: Metric) -> &'static str {
    match metric {
        Metric::Hausdorff => "Hausdorff",
        Metric::WeakFrechet => "weak Fréchet",
        Metric::Frechet => "Fréchet",
    }
}

/// The interval alone, as in "between 2.99 and 3.01 mm".
pub fn interval(outcome: &Outcome, most: i32) -> String {
    let (lower, unit) = (outcome.lower, unit(outcome));
    match outcome.upper {
        _ if outcome.status == Status::Infinite => "infinite".to_owned(),
        None if lower == 0.0 => "no bounds yet".to_owned(),
        None => format!("at least {}{unit}", digits::bound(lower, false, most.min(4))),
        Some(upper) if upper == lower => format!("exactly {}{unit}", digits::number(upper, digits::ALL)),
        Some(upper) if lower == 0.0 => format!("at most {}{unit}", digits::interval(lower, upper, most)[1]),
        Some(upper) => format!("between {}{unit}", digits::interval(lower, upper, most).join(" and ")),
    }
}

fn unit(outcome: &Outcome) -> String {
    outcome.unit.as_ref().map_or_else(String::new, |unit| format!(" {}", terminal::plain(unit)))
}

impl Summary {
    /// A heading with the interval, and indented lines that explain it.
    pub fn describe(&self, outcome: &Outcome) -> String {
        let directed = if self.directed && outcome.metric == Metric::Hausdorff { "directed " } else { "" };
        let norm = if outcome.norm.0 == Norm::L2 { String::new() } else { format!(" in {}", outcome.norm.0) };
        let label = format!("{directed}{} distance{norm}", title(outcome.metric));
        let mut lines = vec![format!("{label:22} {}", self.value(outcome))];
        lines.extend(self.verdict(outcome));
        if let Some(witness) = &outcome.witness {
            let ([a, b], [on_a, on_b]) = ([&witness.a, &witness.b].map(|point| digits::point(point)), &self.names);
            let width = a.len().max(b.len());
            lines.push(format!("from {a:width$} on {}", terminal::plain(on_a)));
            lines.push(format!("to   {b:width$} on {}", terminal::plain(on_b)));
        }
        if let Some(critical) = &outcome.critical {
            let kind = serde_json::to_value(critical.kind).unwrap_or_default();
            lines.push(format!("a critical value of type {}", kind.as_str().unwrap_or_default()));
        }
        lines.extend(proof(outcome));
        lines.extend(outcome.reason.as_ref().map(terminal::plain));
        lines.extend(match outcome.stopped_by {
            Some(StopCause::Timeout) => Some("time ran out; a longer --timeout may narrow the interval".to_owned()),
            Some(StopCause::Cancellation) => Some("interrupted; these are the bounds so far".to_owned()),
            _ => None,
        });
        lines.join("\n    ")
    }

    /// A narrow interval also gets a round number to remember it by.
    fn value(&self, outcome: &Outcome) -> String {
        let (lower, proven) = (outcome.lower, interval(outcome, self.digits));
        match outcome.upper.filter(|&upper| lower < upper && upper - lower <= 0.05 * upper) {
            Some(upper) => {
                let about = format!("≈ {}{}", digits::simplest(lower, upper, self.digits), unit(outcome));
                format!("{}  (proven {proven})", style(about).bold())
            }
            None => style(proven).bold().to_string(),
        }
    }

    fn verdict(&self, outcome: &Outcome) -> Option<String> {
        let limit = format!("the limit of {}{}", digits::number(self.max?, digits::ALL), unit(outcome));
        let verdict = match outcome.verdict? {
            Verdict::Yes => style(format!("within {limit}")).green(),
            Verdict::No => style(format!("beyond {limit}")).red(),
            Verdict::Undecided => style(format!("undecided: {limit} lies inside the interval")).yellow(),
        };
        Some(verdict.bold().to_string())
    }
}

fn proof(outcome: &Outcome) -> Option<String> {
    match outcome.lower_by.as_ref().filter(|_| outcome.status != Status::Infinite)? {
        LowerBy::WeakFrechet => None,
        LowerBy::Parts { near } => Some(format!("the lower bound comes from the part at {}", digits::point(near))),
        LowerBy::Winding { point } => {
            Some(format!("the lower bound comes from how the surfaces enclose {}", digits::point(point)))
        }
        LowerBy::Path { .. } => {
            Some("the lower bound comes from a path on one surface that the other cannot follow".into())
        }
        LowerBy::Boundary { near } => {
            Some(format!("the lower bound comes from the boundary near {}", digits::point(near)))
        }
        LowerBy::Probe { point } => Some(format!("the lower bound comes from a probe at {}", digits::point(point))),
    }
}
