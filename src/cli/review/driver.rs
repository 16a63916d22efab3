//! `frechetd git-diff`: a diff driver, so that `git diff` prints the changes of a model.

use std::ffi::OsString;
use std::path::Path;

use super::entry::{Entry, ModelStatus};
use crate::cli::client::Client;
use crate::cli::options::{Reading, Resources};
use crate::cli::revision::{self, names};
use crate::cli::search::Search;
use crate::cli::{Exit, operand, references, terminal};
use crate::files::Files;
use crate::formats;
use crate::protocol::Source;
use crate::workspace::{Error, Result};

#[derive(Debug, clap::Args)]
#[command(
    after_help = "Set it up with:\n  git config diff.frechetd.command 'frechetd git-diff --'\n  echo '*.stl diff=frechetd' >> .gitattributes"
)]
pub struct Args {
    #[command(flatten)]
    search: Search,
    #[command(flatten)]
    reading: Reading,
    /// What git gives: PATH OLD-FILE OLD-HASH OLD-MODE NEW-FILE NEW-HASH NEW-MODE, and after a rename the new path
    #[arg(required = true)]
    words: Vec<OsString>,
}

/// Git gives up on the whole diff if a driver fails, so a model that cannot be read is only said to be so.
pub async fn run(args: Args) -> Result<Exit> {
    let (old_path, files, new_path) = match &args.words[..] {
        [path] => {
            return terminal::print(format_args!("{}: not merged", terminal::plain(path.display())))
                .map(|()| Exit::DONE);
        }
        [path, old, old_hash, old_mode, new, new_hash, new_mode, rest @ ..] => {
            let new_path = rest.first().unwrap_or(path);
            (path, [(path, old, old_hash, old_mode), (new_path, new, new_hash, new_mode)], new_path)
        }
        _ => return Err(Error::invalid("this command is for git to call, with 1, 7 or 9 arguments; see --help")),
    };
    // A file that a revision lacks has the mode ".".
    let sources = files.map(|(path, file, hash, mode)| {
        (mode != ".")
            .then(|| source(path.as_ref(), file.as_ref(), &hash.to_string_lossy()).map(|it| args.reading.apply(it)))
    });
    let status = ModelStatus::of(&Client::new(None, &Resources::default()).await?, &args.search, sources).await;
    terminal::print(
        Entry::new(&names::from_path(new_path.as_ref()), Some(&names::from_path(old_path.as_ref())), status).text(),
    )?;
    Ok(Exit::DONE)
}

/// Git copies a revision's `file` to a temporary folder, without the files that it refers to.
fn source(path: &Path, file: &Path, hash: &str) -> Result<Source> {
    let bytes = references::may_refer(path).then(|| Files::default().read(file).ok()).flatten();
    let referred = bytes.and_then(|bytes| formats::references(&bytes).ok()).unwrap_or_default();
    if referred.is_empty() {
        operand::source(file)
    } else if hash.bytes().all(|digit| digit == b'0') {
        // It is the working tree's.
        operand::source(path)
    } else {
        operand::source(&revision::operand_with(path, hash, &referred)?)
    }
}
