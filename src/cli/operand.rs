//! What an operand on the command line stands for: a file, a git revision, standard input or a pipe.

use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use super::revision::Revision;
use super::terminal::io_error;
use crate::protocol::{Base64, Source};
use crate::workspace::{Error, ErrorKind, MAX_FILE_BYTES, Result};

/// The source for a file, `REVISION:PATH` in git, `-` for standard input, or a pipe such as a shell's `<(…)`.
pub fn source(operand: &Path) -> Result<Source> {
    let streamed = operand == Path::new("-") || operand.metadata().is_ok_and(|it| !it.is_file() && !it.is_dir());
    if streamed { Ok(content(operand, read_stream(operand)?)) } else { stored(Path::new(""), operand) }
}

/// The source for a path from `folder`, or for a file in a git revision.
pub fn stored(folder: &Path, operand: &Path) -> Result<Source> {
    let Some(revision) = Revision::find(folder, operand)? else { return Ok(Source::file(folder.join(operand))) };
    Ok(content(operand, revision.read().map_err(|error| error.about(operand.display()))?))
}

fn content(operand: &Path, bytes: Vec<u8>) -> Source {
    Source { data: Some(Base64(Arc::new(bytes))), format: Some(name_of(operand)), ..Source::default() }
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
