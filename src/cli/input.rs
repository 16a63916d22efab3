//! Reading a whole file, pipe or standard input.

use std::io::Read;
use std::path::Path;

use super::terminal::io_error;
use crate::files::MAX_FILE_BYTES;
use crate::workspace::{Error, ErrorKind, Result};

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
