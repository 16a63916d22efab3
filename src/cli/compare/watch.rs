//! `compare --watch`: the terminal follows saves.

use std::io::IsTerminal;

use super::Args;
use crate::cli::client::Client;
use crate::cli::{Exit, terminal};
use crate::protocol::Source;
use crate::workspace::{Error, Result};

/// Compares again after each save, until Ctrl-C. The exit status is that of the last comparison.
pub async fn run(args: &Args, client: &Client, sources: [Source; 2]) -> Result<Exit> {
    let mut following = client.follow(sources.iter().filter_map(|source| source.path.as_deref()))?;
    if following.is_empty() {
        return Err(Error::invalid("--watch needs an operand that is a file"));
    }
    let screen = console::Term::stdout();
    loop {
        // A save drops the comparison under way. The work done on it stays in the cache.
        tokio::select! {
            outcome = super::once(args, client, sources.clone()) => {
                let exit = outcome.inspect_err(|error| terminal::error(error)).unwrap_or(Exit::ERROR);
                if !client.interrupted.is_cancelled() {
                    terminal::note(console::style("Waiting for a save. Ctrl-C ends.").for_stderr().dim());
                }
                if client.interrupted.run_until_cancelled(following.touched()).await.is_none() {
                    return Ok(exit);
                }
            }
            () = following.touched() => {}
        }
        following.settle().await;
        if !args.json && std::io::stdout().is_terminal() {
            let _ = screen.clear_screen();
        } else if !args.json {
            terminal::print("")?;
        }
    }
}
