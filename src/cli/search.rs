//! The flags that say how changes are looked for.

use std::time::Duration;

use super::options;
use crate::protocol::{Align, ChangeMetric, ChangesParams, NonNegative, Operand, OperandName, Region};

/// How changes are looked for.
#[derive(Clone, Debug, Default, clap::Args)]
pub struct Search {
    /// A point has changed if it is farther than this from the other revision [default: about 3e-4 of the diagonal]
    #[arg(long, value_name = "T", value_parser = options::length)]
    pub threshold: Option<NonNegative>,
    /// Take both revisions where they lie, without first aligning the later one with the earlier
    #[arg(long)]
    pub no_align: bool,
    /// Only the points of this revision can have changed, as when a scan is held against its model
    #[arg(long, value_name = "a|b", value_parser = side)]
    pub only: Option<OperandName>,
    /// Changes inside this box, in the frame of A, are expected: they are listed, and do not fail. May repeat
    #[arg(long, value_name = "X0,Y0,Z0,X1,Y1,Z1", value_parser = region, allow_hyphen_values = true)]
    pub allow: Vec<Region>,
    /// Go part by part, also with --json or --threshold. The exit status is then 1 unless every part is the same
    #[arg(long, conflicts_with = "only")]
    pub parts: bool,
    /// Take an assembly as one surface, and list its changes by place
    #[arg(long, conflicts_with_all = ["parts", "allow_part"])]
    pub no_parts: bool,
    /// This part is expected to differ: it is listed, and does not fail. * stands for any text. Implies --parts. May repeat
    #[arg(long, value_name = "NAME", conflicts_with = "only")]
    pub allow_part: Vec<String>,
    /// With frechet, each change also gets its own Fréchet distance, in 10 seconds unless there is a --timeout
    #[arg(long, value_parser = ["hausdorff", "frechet"])]
    pub metric: Option<String>,
    /// Stop after this long, with a coarser list that is still complete. It cuts short no certificate, and no file's reading, except a CAD file's without --socket
    #[arg(long, value_name = "SECONDS", value_parser = options::seconds)]
    pub timeout: Option<Duration>,
}

impl Search {
    pub fn params(&self, [a, b]: [Operand; 2]) -> ChangesParams {
        let (align, timeout_ms) = (self.no_align.then_some(Align::None), self.timeout.map(NonNegative::from_duration));
        let metric = self.metric.as_ref().filter(|metric| *metric == "frechet").map(|_| ChangeMetric::Frechet);
        let (threshold, only, allow) =
            (self.threshold, self.only, Some(self.allow.clone()).filter(|it| !it.is_empty()));
        ChangesParams { a, b, threshold, align, only, allow, pieces: None, metric, timeout_ms }
    }
}

fn side(text: &str) -> std::result::Result<OperandName, String> {
    match text.to_lowercase().as_str() {
        "a" => Ok(OperandName::A),
        "b" => Ok(OperandName::B),
        _ => Err("must be a or b".to_owned()),
    }
}

/// Takes any two opposite corners.
fn region(text: &str) -> std::result::Result<Region, String> {
    let numbers: Option<Vec<f64>> =
        text.split(',').map(|it| it.trim().parse().ok().filter(|x: &f64| x.is_finite())).collect();
    let numbers = numbers.filter(|it| it.len() >= 4 && it.len() % 2 == 0);
    let numbers = numbers.ok_or("must be two opposite corners, such as 0,0,0,10,5,2")?;
    let (one, other) = numbers.split_at(numbers.len() / 2);
    let (min, max) = one.iter().zip(other).map(|(x, y)| (x.min(*y), x.max(*y))).unzip();
    Ok(Region { min, max })
}
