//! The flags of `compare`, and which of them go together.

use std::path::PathBuf;
use std::time::Duration;

use clap::ValueEnum;

use crate::cli::measure::Aim;
use crate::cli::options::{self, Metrics, Orientations, Resources, Sides};
use crate::cli::summary::Summary;
use crate::cli::{digits, operand, outputs};
use crate::distance::{Metric, Orientation, Question, Strategy};
use crate::kernel::Norm;
use crate::protocol::NonNegative;
use crate::workspace::{Error, Result};

#[derive(Clone, Debug, clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Args {
    /// A mesh or curve file, REVISION:PATH in git, or - for standard input
    pub a: PathBuf,
    /// The file to compare it with
    pub b: PathBuf,
    /// Which distance
    #[arg(long, value_enum, default_value = "weak-frechet")]
    pub metric: Metrics,
    /// l2, l1, linf, or l3, l4, …
    #[arg(long, default_value = "l2")]
    pub norm: Norm,
    /// Decide whether the distance is at most this, and say so in the exit status
    #[arg(long, value_name = "EPS", value_parser = options::length)]
    pub max: Option<NonNegative>,
    /// The gap between the bounds that is narrow enough; 0 for the last digit [default: 1e-6 of the diagonal]
    #[arg(long, value_name = "T", value_parser = options::length)]
    pub tolerance: Option<NonNegative>,
    /// The same as a share of the upper bound [default: 0.01 for frechet unless --tolerance is given, else 0]
    #[arg(long, value_name = "SHARE", value_parser = options::share)]
    pub relative_tolerance: Option<NonNegative>,
    /// Stop each metric after this long, with the bounds so far [default: 10 for frechet, else never]
    #[arg(long, value_name = "SECONDS", value_parser = options::seconds)]
    pub timeout: Option<Duration>,
    /// Hausdorff from A to B only
    #[arg(long)]
    pub directed: bool,
    /// Whether Fréchet maps may mirror a part
    #[arg(long, value_enum, default_value = "preserve")]
    pub orientation: Orientations,
    /// How Fréchet maps are found
    #[arg(long, value_enum, default_value = "search")]
    pub strategy: Strategies,
    /// Print the result as JSON: an object, or an array for all metrics
    #[arg(long, help_heading = "Output")]
    pub json: bool,
    /// Save the map that proves the upper bound on the Fréchet distance, for `frechetd verify`
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    pub certificate: Option<PathBuf>,
    /// Save a page that shows both operands in colour, with all three distances; it works offline
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    pub html: Option<PathBuf>,
    /// Save A with each vertex's distance and colour, and estimate the mean and the RMS
    #[arg(long, value_name = "FILE.ply", help_heading = "Output")]
    pub field: Option<PathBuf>,
    /// The same for B
    #[arg(long, value_name = "FILE.ply", help_heading = "Output")]
    pub field_b: Option<PathBuf>,
    /// Compare again after each save, until Ctrl-C
    #[arg(long, conflicts_with = "socket", help_heading = "Output")]
    pub watch: bool,
    #[command(flatten)]
    pub sides: Sides,
    #[command(flatten)]
    pub resources: Resources,
    /// Have the daemon at this socket do the work, with its caches
    #[arg(long, value_name = "PATH", conflicts_with_all = ["threads", "memory", "store"], help_heading = "Resources")]
    pub socket: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Strategies {
    Search,
    Enumerate,
}

impl Args {
    /// From the least distance to the greatest, so that each starts from the lower bound of the one before.
    pub fn questions(&self) -> Result<Vec<Question>> {
        let metrics = match self.metric {
            Metrics::Hausdorff => &[Metric::Hausdorff][..],
            Metrics::WeakFrechet => &[Metric::WeakFrechet],
            Metrics::Frechet => &[Metric::Frechet],
            Metrics::All => &[Metric::Hausdorff, Metric::WeakFrechet, Metric::Frechet],
        };
        let enumerate = self.strategy == Strategies::Enumerate;
        let needs = [
            (self.directed, "--directed", Metric::Hausdorff, "hausdorff"),
            (enumerate, "--strategy", Metric::Frechet, "frechet"),
            (self.certificate.is_some(), "--certificate", Metric::Frechet, "frechet"),
        ];
        if let Some((_, flag, _, name)) = needs.iter().find(|(given, _, metric, _)| *given && !metrics.contains(metric))
        {
            return Err(Error::invalid(format!("{flag} needs --metric {name} or --metric all")));
        }
        let question = |&metric: &Metric| Question {
            metric,
            norm: self.norm,
            orientation: if self.orientation == Orientations::Any { Orientation::Any } else { Orientation::Preserve },
            directed: self.directed && metric == Metric::Hausdorff,
            strategy: if enumerate && metric == Metric::Frechet { Strategy::Enumerate } else { Strategy::Search },
        };
        Ok(metrics.iter().map(question).collect())
    }

    /// Refuses, before any work, an output that would replace an operand or could not be written.
    pub fn check_outputs(&self) -> Result<()> {
        let outputs = [
            ("--certificate", &self.certificate),
            ("--html", &self.html),
            ("--field", &self.field),
            ("--field-b", &self.field_b),
        ];
        outputs::check(&outputs, &[&self.a, &self.b].map(|operand| ("an operand", operand.clone())))?;
        for (flag, path) in outputs.into_iter().filter_map(|(flag, path)| Some((flag, path.as_deref()?))) {
            if flag.starts_with("--field") && path.extension().is_some_and(|it| !it.eq_ignore_ascii_case("ply")) {
                let cause = "a field is saved as PLY, so end its name in .ply";
                return Err(Error::invalid(format!("{flag} {}: {cause}", path.display())));
            }
        }
        Ok(())
    }

    pub fn summary(&self) -> Summary {
        Summary {
            names: [&self.a, &self.b].map(|path| operand::name_of(path)),
            directed: self.directed,
            max: self.max.map(NonNegative::get),
            digits: if self.tolerance.or(self.relative_tolerance).is_some() { digits::ALL } else { digits::USUAL },
        }
    }

    pub fn aim(&self) -> Aim {
        let Self { max, tolerance, relative_tolerance, timeout, .. } = *self;
        Aim { max, tolerance, relative_tolerance, timeout, shows_progress: true }
    }
}
