//! `--watch`: the terminal follows saves.

use std::io::IsTerminal;

use crate::cli::client::Client;
use crate::cli::{Exit, terminal};
use crate::protocol::Source;
use crate::workspace::{Error, Result};

/// Runs `once` again after each save, until Ctrl-C. The exit status is that of the last run.
pub async fn run(
    client: &Client,
    sources: &[Source; 2],
    is_json: bool,
    once: impl AsyncFn() -> Result<Exit>,
) -> Result<Exit> {
    let mut watch = client.follow(sources.iter().filter_map(|source| source.path.as_deref()))?;
    if watch.is_empty() {
        return Err(Error::invalid("--watch needs an operand that is a file"));
    }
    let screen = console::Term::stdout();
    loop {
        // A save drops the run under way. The work done on it stays in the cache.
        tokio::select! {
            outcome = once() => {
                let exit = outcome.inspect_err(|error| terminal::error(error)).unwrap_or(Exit::ERROR);
                if !client.interrupted.is_cancelled() {
                    terminal::note(console::style("Waiting for a save. Ctrl-C ends.").for_stderr().dim());
                }
                if client.interrupted.run_until_cancelled(watch.touched()).await.is_none() {
                    return Ok(exit);
                }
            }
            () = watch.touched() => {}
        }
        watch.settle().await;
        if !is_json && std::io::stdout().is_terminal() {
            let _ = screen.clear_screen();
        } else if !is_json {
            terminal::print("")?;
        }
    }
}
