//! A result in words.

use console::style;

use super::{digits, terminal};
use crate::formats::{Unit, geodetic};
use crate::kernel::Norm;
use crate::protocol::{Alignment, LowerBy, Metric, Outcome, Status, StopCause, Verdict};

/// How results are worded.
pub struct Summary {
    /// The operands, as the user named them.
    pub names: [String; 2],
    pub directed: bool,
    /// Points are geocentric, and are shown as places on the Earth.
    pub geographic: bool,
    /// The limit that verdicts are about.
    pub max: Option<f64>,
    /// The same for a share.
    pub min_share: Option<f64>,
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

/// What a result measures, as in "directed Hausdorff distance in l1".
pub fn label(outcome: &Outcome, directed: bool) -> String {
    let of = if directed { " of A" } else { "" };
    if let Some(percent) = outcome.percentile {
        let ending = match (percent % 10.0, (10.0..20.0).contains(&percent)) {
            (1.0, false) => "st",
            (2.0, false) => "nd",
            (3.0, false) => "rd",
            _ => "th",
        };
        return format!("{percent}{ending} percentile{of}");
    } else if let Some(within) = outcome.within {
        return format!("share{of} within {}{}", digits::number(within, digits::ALL), unit(outcome));
    }
    let directed = if directed && outcome.metric == Metric::Hausdorff { "directed " } else { "" };
    let norm = if outcome.norm.0 == Norm::L2 { String::new() } else { format!(" in {}", outcome.norm.0) };
    format!("{directed}{} distance{norm}", title(outcome.metric))
}

/// What alignment did.
pub fn placement(outcome: &Outcome) -> String {
    let Some(Alignment { words, .. }) = &outcome.alignment else { return "B is best left in place.".to_owned() };
    format!("B is A {words}. Distances are after undoing that.")
}

/// The interval alone, as in "between 2.99 and 3.01 mm".
pub fn interval(outcome: &Outcome, most: i32) -> String {
    let (lower, unit) = (outcome.lower, unit(outcome));
    match outcome.upper {
        Some(upper) if outcome.within.is_some() => {
            let decimals = if most > digits::USUAL { 4 } else { 2 };
            let [lower, upper] = [digits::percent(lower, false, decimals), digits::percent(upper, true, decimals)];
            if lower == upper { format!("exactly {lower}") } else { format!("between {lower} and {upper}") }
        }
        _ if outcome.status == Status::Infinite => "infinite".to_owned(),
        None if lower == 0.0 => "no bounds yet".to_owned(),
        None => format!("at least {}{unit}", digits::bound(lower, false, most.min(4))),
        Some(upper) if upper == lower => format!("exactly {}{unit}", digits::number(upper, digits::ALL)),
        Some(upper) if lower == 0.0 => format!("at most {}{unit}", digits::interval(lower, upper, most)[1]),
        Some(upper) => format!("between {}{unit}", digits::interval(lower, upper, most).join(" and ")),
    }
}

fn unit(outcome: &Outcome) -> String {
    let symbol = |name| Unit::named(name).map_or(name, |unit| unit.symbol());
    outcome.unit.as_deref().map_or_else(String::new, |name| format!(" {}", terminal::plain(symbol(name))))
}

impl Summary {
    /// A heading with the interval, and indented lines that explain it. The first of several results says
    /// so if the numbers have no unit.
    pub fn describe(&self, outcome: &Outcome, is_first: bool) -> String {
        let label = label(outcome, self.directed);
        let mut lines = vec![format!("{label:22} {}", self.value(outcome, is_first))];
        lines.extend(self.verdict(outcome));
        if let Some(witness) = &outcome.witness {
            let [a, b] = match (&witness.a[..], &witness.b[..]) {
                (&[x, y, z], &[u, v, w]) if self.geographic => [[x, y, z], [u, v, w]].map(place),
                (a, b) => digits::witness(a, b),
            };
            let [on_a, on_b] = &self.names;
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
    fn value(&self, outcome: &Outcome, is_first: bool) -> String {
        let (lower, range) = (outcome.lower, interval(outcome, self.digits));
        let is_length = outcome.within.is_none();
        let has_number = is_length && outcome.status != Status::Infinite && (lower > 0.0 || outcome.upper.is_some());
        let no_unit = if is_first && has_number && outcome.unit.is_none() { " file units" } else { "" };
        let estimated = outcome.deviation_estimated == Some(true);
        match outcome.upper.filter(|&upper| is_length && lower < upper && upper - lower <= 0.05 * upper) {
            Some(upper) => {
                let about = format!("≈ {}{}", digits::simplest(lower, upper, self.digits), unit(outcome));
                format!(
                    "{}{no_unit}  ({} {range})",
                    style(about).bold(),
                    if estimated { "estimated" } else { "proven" }
                )
            }
            None => format!("{}{no_unit}{}", style(range).bold(), if estimated { "  (estimated)" } else { "" }),
        }
    }

    fn verdict(&self, outcome: &Outcome) -> Option<String> {
        let (limit, [yes, no]) = match self.min_share {
            Some(share) => (format!("the limit of {}%", digits::number(100.0 * share, 12)), ["at or above", "below"]),
            None => (
                format!("the limit of {}{}", digits::number(self.max?, digits::ALL), unit(outcome)),
                ["within", "beyond"],
            ),
        };
        let verdict = match outcome.verdict? {
            Verdict::Yes => style(format!("{yes} {limit}")).green(),
            Verdict::No => style(format!("{no} {limit}")).red(),
            Verdict::Undecided => style(format!("undecided: {limit} lies inside the interval")).yellow(),
        };
        Some(verdict.bold().to_string())
    }
}

/// A geocentric point, to about a centimetre.
fn place(point: [f64; 3]) -> String {
    let [longitude, latitude, height] = geodetic(point);
    // Adding zero makes -0 and 0 alike.
    let rounded = |x: f64, steps: f64| (x * steps).round() / steps + 0.0;
    format!("(lon {}, lat {}, height {})", rounded(longitude, 1e7), rounded(latitude, 1e7), rounded(height, 1e2))
}

fn proof(outcome: &Outcome) -> Option<String> {
    match outcome.lower_by.as_ref().filter(|_| outcome.status != Status::Infinite)? {
        LowerBy::WeakFrechet => None,
        LowerBy::Parts { near } => Some(format!("the lower bound comes from the part at {}", digits::point(near))),
        LowerBy::Winding { point } => {
            Some(format!("the lower bound comes from how the surfaces enclose {}", digits::point(point)))
        }
        LowerBy::Path { .. } | LowerBy::Section { .. } => {
            Some("the lower bound comes from a path on one surface that the other cannot follow".into())
        }
        LowerBy::Boundary { near } => {
            Some(format!("the lower bound comes from the boundary near {}", digits::point(near)))
        }
        LowerBy::Probe { point } => Some(format!("the lower bound comes from a probe at {}", digits::point(point))),
    }
}
