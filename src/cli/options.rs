//! The flags that several subcommands share.

use std::io::Read;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use super::revision::Revision;
use super::terminal::io_error;
use crate::protocol::{Base64, NonNegative, Source};
use crate::server::Daemon;
use crate::workspace::{Error, ErrorKind, MAX_FILE_BYTES, Result, Settings, Workspace};

const MOST_THREADS: usize = 1024;

/// What the work may take.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Resources")]
pub struct Resources {
    /// How many threads work [default: one a core]
    #[arg(long, value_name = "N", value_parser = threads)]
    pub threads: Option<NonZeroUsize>,
    /// The memory budget [default: half of the machine's]
    #[arg(long, value_name = "MIB")]
    pub memory: Option<NonZeroUsize>,
    /// Keep shapes, bounds and certificates in this folder, and start from what is there
    #[arg(long, value_name = "DIR")]
    pub store: Option<PathBuf>,
}

impl Resources {
    /// Sets up this process's one daemon, which serves nobody yet.
    pub fn daemon(&self, root: Option<PathBuf>) -> Result<Arc<Daemon>> {
        // The readers work on rayon's global pool.
        let readers = rayon::ThreadPoolBuilder::new().num_threads(self.threads.map_or(0, usize::from));
        let _ = readers.thread_name(|k| format!("reader-{k}")).build_global();
        let memory = self.memory.map(|mebibytes| mebibytes.get().saturating_mul(1 << 20));
        Ok(Daemon::new(Workspace::new(&Settings { threads: self.threads, memory, store: self.store.clone(), root })?))
    }
}

/// How files become shapes.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Reading")]
pub struct Reading {
    /// Take the triangles as the file has them, without stitching edges that coincide
    #[arg(long)]
    pub no_weld: bool,
    /// Also stitch open edges that are at most this far apart
    #[arg(long, value_name = "LENGTH", value_parser = length, conflicts_with = "no_weld")]
    pub weld_tolerance: Option<NonNegative>,
    /// Take curves as closed
    #[arg(long)]
    pub closed: bool,
}

impl Reading {
    /// The source for an operand: a file, `REVISION:PATH` in git, `-` for standard input, or a pipe such as a shell's `<(…)`.
    pub fn source(&self, operand: &Path) -> Result<Source> {
        let streamed = operand == Path::new("-") || operand.metadata().is_ok_and(|it| !it.is_file() && !it.is_dir());
        let source = if streamed {
            let data = Some(Base64(Arc::new(read_stream(operand)?)));
            Source { data, format: Some(name_of(operand)), ..Source::default() }
        } else {
            Self::stored(Path::new(""), operand)?
        };
        let (weld, closed) = (self.no_weld.then_some(false), self.closed.then_some(true));
        Ok(Source { weld, weld_tolerance: self.weld_tolerance, closed, ..source })
    }

    /// The source for a path from `folder`, or for a file in a git revision.
    pub fn stored(folder: &Path, operand: &Path) -> Result<Source> {
        let Some(revision) = Revision::find(folder, operand)? else { return Ok(Source::file(folder.join(operand))) };
        let bytes = revision.read().map_err(|error| error.about(operand.display()))?;
        Ok(Source { data: Some(Base64(Arc::new(bytes))), format: Some(name_of(operand)), ..Source::default() })
    }
}

/// What to call an operand in messages.
pub fn name_of(operand: &Path) -> String {
    if operand == Path::new("-") { "standard input".to_owned() } else { operand.display().to_string() }
}

/// Reads a file of any sort, or standard input for `-`.
pub fn read_stream(operand: &Path) -> Result<Vec<u8>> {
    let failed = |error| io_error(name_of(operand), &error);
    let stream: Box<dyn Read> = match operand == Path::new("-") {
        true => Box::new(std::io::stdin()),
        false => Box::new(std::fs::File::open(operand).map_err(failed)?),
    };
    let mut bytes = Vec::new();
    if stream.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes).map_err(failed)? as u64 > MAX_FILE_BYTES {
        return Err(Error::new(ErrorKind::Limit, format!("past the limit of {} GiB", MAX_FILE_BYTES >> 30))
            .about(name_of(operand)));
    }
    Ok(bytes)
}

pub fn length(text: &str) -> std::result::Result<NonNegative, String> {
    text.trim().parse::<f64>().map_err(|_| "not a plain number such as 0.5 or 1e-3".to_owned())?.try_into()
}

pub fn factor(text: &str) -> std::result::Result<NonNegative, String> {
    length(text).ok().filter(|factor| factor.get() > 0.0).ok_or_else(|| "must be a number greater than 0".to_owned())
}

pub fn seconds(text: &str) -> std::result::Result<Duration, String> {
    Ok(Duration::try_from_secs_f64(length(text)?.get()).unwrap_or(Duration::MAX))
}

fn threads(text: &str) -> std::result::Result<NonZeroUsize, String> {
    let count = text.parse::<NonZeroUsize>().ok().filter(|count| count.get() <= MOST_THREADS);
    count.ok_or_else(|| format!("must be from 1 to the limit of {MOST_THREADS}"))
}
