//! `frechetd git-diff`: a diff driver, so that `git diff` prints the changes of a model.

use std::ffi::OsString;
use std::path::Path;

use super::entry::{Entry, Fate};
use crate::cli::client::Client;
use crate::cli::diff::Search;
use crate::cli::options::{Reading, Resources};
use crate::cli::{Exit, operand, terminal};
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
        [path, old, _, old_mode, new, _, new_mode, rest @ ..] => {
            (path, [(old, old_mode), (new, new_mode)], rest.first().unwrap_or(path))
        }
        _ => return Err(Error::invalid("this command is for git to call, with 1, 7 or 9 arguments; see --help")),
    };
    // A file that a revision lacks has the mode ".".
    let sources = files
        .map(|(file, mode)| (mode != ".").then(|| operand::source(Path::new(file)).map(|it| args.reading.apply(it))));
    let fate = Fate::of(&Client::new(None, &Resources::default()).await?, &args.search, sources).await;
    terminal::print(Entry::new(&new_path.to_string_lossy(), Some(&old_path.to_string_lossy()), fate).text())?;
    Ok(Exit::DONE)
}
