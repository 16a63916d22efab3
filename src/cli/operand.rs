//! What an operand on the command line stands for: a file, a git revision, standard input or a pipe.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::input::{name_of, read_stream};
use super::references;
use super::revision::Revision;
use crate::protocol::{Base64, Source};
use crate::workspace::Result;

/// The source for a file, `REVISION:PATH` in git, `-` for standard input, or a pipe such as a shell's `<(…)`.
pub fn source(operand: &Path) -> Result<Source> {
    let streamed = operand == Path::new("-") || operand.metadata().is_ok_and(|it| !it.is_file() && !it.is_dir());
    if streamed { Ok(content(operand, read_stream(operand)?)) } else { stored(Path::new(""), operand) }
}

/// The source for a path from `folder`, or for a file in a git revision.
pub fn stored(folder: &Path, operand: &Path) -> Result<Source> {
    let Some(revision) = Revision::find(folder, operand)? else { return Ok(Source::file(folder.join(operand))) };
    let bytes = revision.read().map_err(|error| error.about(operand.display()))?;
    if !references::may_refer(operand) {
        return Ok(content(operand, bytes));
    }
    let named = |(path, content): (PathBuf, Result<_>)| match content {
        Ok(content) => Ok((path.display().to_string(), Base64(Arc::new(content)))),
        Err(error) => Err(error.about(format_args!("{} refers to {}", operand.display(), path.display()))),
    };
    let referred = references::gather(operand, &bytes, |relative| revision.read_beside(relative));
    let files = referred.into_iter().map(named).collect::<Result<BTreeMap<_, _>>>()?;
    Ok(Source { files: (!files.is_empty()).then_some(files), ..content(operand, bytes) })
}

fn content(operand: &Path, bytes: Vec<u8>) -> Source {
    Source { data: Some(Base64(Arc::new(bytes))), format: Some(name_of(operand)), ..Source::default() }
}
