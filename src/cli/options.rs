//! The flags that several subcommands share.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use clap::ValueEnum;

use super::operand;
use crate::protocol::{NonNegative, Source};
use crate::server::Daemon;
use crate::workspace::{Advice, Error, Result, Settings, Workspace};

const MOST_THREADS: usize = 1024;

/// For the command's users. A manifest of checks takes the names in brackets.
const FLAGS: Advice = Advice {
    memory: "raise it with --memory",
    not_an_id: "an id is what surface/load returns, and a file is given as {\"path\": …}",
    cad: "start it with --allow-cad",
    geographic: "--geographic (`geographic`)",
    ignore_frames: "--ignore-frames (`ignoreFrame`)",
    ignore_skipped: "--ignore-skipped (`ignoreSkipped`)",
    closed: "--closed (`closed`)",
    placing: "--align (`align`) or a `transform`",
    scale: |operand, factor| format!("--scale-{operand} {factor}, or `scale` in its source"),
    reading: |message| message.replace("`points`", "--points (`points`)").replace("`join`", "--join (`join`)"),
};

/// For the daemon's clients, which have no flags. Its own limits are set by those that started it.
const PARAMETERS: Advice = Advice {
    geographic: "`geographic` in both sources",
    ignore_frames: "`ignoreFrame` in a source",
    ignore_skipped: "`ignoreSkipped` in both sources",
    closed: "`closed` in both sources",
    placing: "`align` or a `transform`",
    scale: |operand, factor| format!("`scale`: {factor} in the source of {operand}"),
    reading: str::to_owned,
    ..FLAGS
};

/// What the work may take.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Resources")]
pub struct Resources {
    /// How many threads work [default: one a core]
    #[arg(long, value_name = "N", value_parser = threads)]
    pub threads: Option<NonZeroUsize>,
    /// The memory budget. Reading a file may take several times as much for a moment, and making a certificate is not counted. What the tessellator of CAD files takes after its start counts on Linux only [default: half of the machine's]
    #[arg(long, value_name = "MIB", value_parser = mebibytes)]
    pub memory: Option<NonZeroUsize>,
    /// Keep shapes, bounds and certificates in this folder, and start from what is there
    #[arg(long, value_name = "DIR")]
    pub store: Option<PathBuf>,
}

impl Resources {
    /// Sets up this process's one daemon, for a command's own use.
    pub fn local_daemon(&self) -> Result<Arc<Daemon>> {
        self.start(None, true, FLAGS)
    }

    /// The same for clients. It serves nobody yet.
    pub fn daemon(&self, root: Option<PathBuf>, allow_cad: bool) -> Result<Arc<Daemon>> {
        self.start(root, allow_cad, PARAMETERS)
    }

    fn start(&self, root: Option<PathBuf>, allow_cad: bool, advice: Advice) -> Result<Arc<Daemon>> {
        // The readers work on rayon's global pool.
        let readers = rayon::ThreadPoolBuilder::new().num_threads(self.threads.map_or(0, usize::from));
        let _ = readers.thread_name(|k| format!("reader-{k}")).build_global();
        let memory = self.memory.map(|mebibytes| mebibytes.get().saturating_mul(1 << 20));
        Ok(Daemon::new(Workspace::new(&Settings {
            threads: self.threads,
            memory,
            store: self.store.clone(),
            root,
            allow_cad,
            advice,
        })?))
    }
}

/// How files become shapes.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Reading")]
pub struct Reading {
    /// Take the triangles as the file has them, without stitching edges that coincide
    #[arg(long)]
    pub no_weld: bool,
    /// Stitch open edges that are at most this far apart [default: the file's rounding]
    #[arg(long, value_name = "LENGTH", value_parser = length, conflicts_with = "no_weld")]
    pub weld_tolerance: Option<NonNegative>,
    /// Take curves as closed
    #[arg(long)]
    pub closed: bool,
    /// Take a table as a point cloud
    #[arg(long)]
    pub points: bool,
    /// Join a file's separate curves, such as a track with pauses, by straight segments
    #[arg(long)]
    pub join: bool,
    /// Take coordinates as longitude, latitude and height, and measure in metres on WGS84
    #[arg(long)]
    pub geographic: bool,
    /// Compare the numbers as they stand, whatever frames the files declare
    #[arg(long)]
    pub ignore_frames: bool,
    /// Judge the shapes alone, even if the files differ in what is left out in reading, such as morph targets
    #[arg(long)]
    pub ignore_skipped: bool,
    /// How far the mesh of a STEP, IGES or BREP file may stray from it [default: 1e-4 of its diagonal]
    #[arg(long, value_name = "LENGTH", value_parser = factor)]
    pub deflection: Option<NonNegative>,
    /// Go on without the faces of such a file that cannot be triangulated
    #[arg(long)]
    pub skip_bad_faces: bool,
}

impl Reading {
    pub fn source(&self, operand: &Path) -> Result<Source> {
        operand::source(operand).map(|source| self.apply(source))
    }

    pub fn apply(&self, source: Source) -> Source {
        let (weld, closed) = (self.no_weld.then_some(false), self.closed.then_some(true));
        let (deflection, skip_bad_faces) = (self.deflection, self.skip_bad_faces.then_some(true));
        let [points, join, geographic, ignore_frame] =
            [self.points, self.join, self.geographic, self.ignore_frames].map(|flag| flag.then_some(true));
        let source = Source { deflection, skip_bad_faces, points, join, geographic, ignore_frame, ..source };
        let ignore_skipped = self.ignore_skipped.then_some(true);
        Source { weld, weld_tolerance: self.weld_tolerance, closed, ignore_skipped, ..source }
    }
}

/// How two files become the operands of a comparison.
#[derive(Clone, Debug, clap::Args)]
#[command(next_help_heading = "Reading")]
pub struct OperandOptions {
    /// Multiply the coordinates of A, whatever unit it declares
    #[arg(long, value_name = "FACTOR", value_parser = factor)]
    scale_a: Option<NonNegative>,
    /// The same for B
    #[arg(long, value_name = "FACTOR", value_parser = factor)]
    scale_b: Option<NonNegative>,
    /// Your bound on how far A is from the smooth shape that it stands for; it widens the interval
    #[arg(long, value_name = "LENGTH", value_parser = length)]
    deviation_a: Option<NonNegative>,
    /// The same for B
    #[arg(long, value_name = "LENGTH", value_parser = length)]
    deviation_b: Option<NonNegative>,
    #[command(flatten)]
    reading: Reading,
}

impl OperandOptions {
    pub fn sources(&self, a: &Path, b: &Path) -> Result<[Source; 2]> {
        if a == Path::new("-") && b == a {
            return Err(Error::invalid("only one of the two operands can come from standard input"));
        }
        Ok([self.apply(0, operand::source(a)?), self.apply(1, operand::source(b)?)])
    }

    /// The `side` is 0 for A, and 1 for B.
    pub fn apply(&self, side: usize, source: Source) -> Source {
        let (scale, deviation) = [(self.scale_a, self.deviation_a), (self.scale_b, self.deviation_b)][side];
        Source { scale, deviation, ..self.reading.apply(source) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Metrics {
    /// How far a point of one can be from the other
    Hausdorff,
    /// As Hausdorff, with partners that vary continuously
    WeakFrechet,
    /// The least that a one-to-one deformation must move some point
    Frechet,
    /// All three
    All,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Orientations {
    Preserve,
    Any,
}

pub fn length(text: &str) -> std::result::Result<NonNegative, String> {
    text.trim().parse::<f64>().map_err(|_| "not a plain number such as 0.5 or 1e-3".to_owned())?.try_into()
}

pub fn share(text: &str) -> std::result::Result<NonNegative, String> {
    length(text).ok().filter(|share| share.get() < 1.0).ok_or_else(|| "must be a share below 1: 0.05 is 5%".to_owned())
}

pub fn whole_share(text: &str) -> std::result::Result<NonNegative, String> {
    let share = length(text).ok().filter(|share| share.get() > 0.0 && share.get() <= 1.0);
    share.ok_or_else(|| "must be a share above 0 and at most 1: 0.95 is 95%".to_owned())
}

fn factor(text: &str) -> std::result::Result<NonNegative, String> {
    length(text).ok().filter(|factor| factor.get() > 0.0).ok_or_else(|| "must be a number greater than 0".to_owned())
}

pub fn seconds(text: &str) -> std::result::Result<Duration, String> {
    Ok(Duration::try_from_secs_f64(length(text)?.get()).unwrap_or(Duration::MAX))
}

fn mebibytes(text: &str) -> std::result::Result<NonZeroUsize, String> {
    text.parse().map_err(|_| "must be a whole number of mebibytes, such as 2048".to_owned())
}

fn threads(text: &str) -> std::result::Result<NonZeroUsize, String> {
    let count = text.parse::<NonZeroUsize>().ok().filter(|count| count.get() <= MOST_THREADS);
    count.ok_or_else(|| format!("must be from 1 to the limit of {MOST_THREADS}"))
}
