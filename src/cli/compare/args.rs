//! The flags of `compare`, and which of them go together.

use std::path::PathBuf;
use std::time::Duration;

use clap::ValueEnum;
use clap::builder::ArgPredicate;

use crate::cli::measure::{Requirements, subject};
use crate::cli::options::{self, Metrics, OperandOptions, Orientations, Resources};
use crate::cli::summary::Summary;
use crate::cli::{digits, input, outputs};
use crate::distance::{Metric, Orientation, Question, Strategy};
use crate::kernel::Norm;
use crate::protocol::NonNegative;
use crate::workspace::{Error, Result};

#[derive(Clone, Debug, clap::Args)]
#[command(allow_negative_numbers = true, group(clap::ArgGroup::new("fields").args(["field", "field_b"]).multiple(true)))]
pub struct Args {
    /// A mesh or curve file, REVISION:PATH in git, or - for standard input
    pub a: PathBuf,
    /// The file to compare it with
    pub b: PathBuf,
    /// Which distance
    #[arg(long, value_enum, default_value = "weak-frechet")]
    #[arg(default_value_ifs = ["percentile", "within"].map(|flag| (flag, ArgPredicate::IsPresent, "hausdorff")))]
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
    /// Stop each metric after this long, with the bounds so far. It cuts short no certificate, and no file's reading, except a CAD file's without --socket [default: 10 for frechet, else never]
    #[arg(long, value_name = "SECONDS", value_parser = options::seconds)]
    pub timeout: Option<Duration>,
    /// First rotate and translate B so that as much of it as possible coincides with A
    #[arg(long)]
    pub align: bool,
    /// Measure the least distance that P percent of the area are within, such as 95, in place of the largest
    #[arg(long, value_name = "P", value_parser = options::length, conflicts_with_all = ["html", "field", "field_b"])]
    pub percentile: Option<NonNegative>,
    /// Measure the share of the area that is within this distance, in place of a distance
    #[arg(long, value_name = "LENGTH", value_parser = options::length)]
    #[arg(conflicts_with_all = ["percentile", "max", "html", "field", "field_b"])]
    pub within: Option<NonNegative>,
    /// Decide whether that share is at least this, such as 0.95, and say so in the exit status
    #[arg(long, value_name = "SHARE", value_parser = options::whole_share, requires = "within")]
    pub min_share: Option<NonNegative>,
    /// Also estimate the mean distance to the other shape and its RMS, by area
    #[arg(long)]
    pub mean: bool,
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
    /// Save the proof of the bounds, for `frechetd verify`; with all metrics, that of the Fréchet distance
    #[arg(long, value_name = "FILE", conflicts_with_all = ["percentile", "within"], help_heading = "Output")]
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
    /// Give those distances a sign: red outside the other shape, and blue inside it
    #[arg(long, requires = "fields", help_heading = "Output")]
    pub signed: bool,
    /// Compare again after each save, until Ctrl-C
    #[arg(long, conflicts_with = "socket", help_heading = "Output")]
    pub watch: bool,
    #[command(flatten)]
    pub operands: OperandOptions,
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
        ];
        if let Some((_, flag, _, name)) = needs.iter().find(|(given, _, metric, _)| *given && !metrics.contains(metric))
        {
            return Err(Error::invalid(format!("{flag} needs --metric {name} or --metric all")));
        }
        if self.percentile.or(self.within).is_some() && (self.metric != Metrics::Hausdorff || self.norm != Norm::L2) {
            return Err(Error::invalid("--percentile and --within go with --metric hausdorff and --norm l2 only"));
        }
        if self.mean && self.norm != Norm::L2 {
            return Err(Error::invalid("--mean goes with --norm l2 only"));
        }
        let question = |&metric: &Metric| Question {
            metric,
            subject: subject(self.percentile, self.within),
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

    pub fn summary(&self, geographic: bool) -> Summary {
        Summary {
            names: [&self.a, &self.b].map(|path| input::name_of(path)),
            directed: self.directed,
            geographic,
            max: self.max.map(NonNegative::get),
            min_share: self.min_share.map(NonNegative::get),
            digits: if self.tolerance.or(self.relative_tolerance).is_some() { digits::ALL } else { digits::USUAL },
        }
    }

    pub fn requirements(&self) -> Requirements {
        let Self { max, min_share, tolerance, relative_tolerance, timeout, align: aligns, .. } = *self;
        Requirements { max, min_share, aligns, tolerance, relative_tolerance, timeout, shows_progress: true }
    }
}
