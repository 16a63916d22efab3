//! The `frechetd` command. A subcommand is a file with its `Args` and a `run`.
//!
//! - `diff`, `review/`, `compare/`, `view`, `check/`, `info`, `verify`, `serve`, `daemon`, `manual`: the subcommands.
//! - `measure`, `history`, `report/`: one measurement, its bounds over time, and pages and coloured meshes.
//! - `watch`: running a subcommand again after each save.
//! - `options`: the flags that several of them share.
//! - `operand`, `input`, `revision/`, `references`: operands from files, pipes and git, and the files that they name.
//! - `outputs`: which files may be saved.
//! - `client`, `remote`: calling methods, in this process or on a daemon's socket.
//! - `background`: starting a process that outlives this one.
//! - `search`, `parts`: how changes are looked for, and when two models are told part by part.
//! - `summary`, `listing`, `progress`, `terminal`: what a person sees.

mod background;
mod check;
mod client;
mod compare;
mod daemon;
mod diff;
mod history;
mod info;
mod input;
mod listing;
mod manual;
mod measure;
mod operand;
mod options;
mod outputs;
mod parts;
mod progress;
mod references;
mod remote;
mod report;
mod review;
mod revision;
mod search;
mod serve;
mod summary;
mod terminal;
mod verify;
mod view;
mod watch;

use std::io::IsTerminal;
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use tracing_subscriber::EnvFilter;

use crate::digits;
use crate::protocol::Verdict;
use crate::workspace::{Error, ErrorKind, Result};

/// What changed between two surfaces or curves, and how far apart they are, with proof.
#[derive(Parser)]
#[command(name = "frechetd", version)]
#[command(
    after_help = "Exit status: 0 done or within --max, 1 a change, beyond --max or a false certificate, 2 error, 3 undecided."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// List what changed between two revisions, and prove that nothing else did
    Diff(Box<diff::Args>),
    /// List what changed in every model that differs between two git revisions
    Review(Box<review::Args>),
    /// Print a model's changes for `git diff`, as its diff driver
    GitDiff(Box<review::driver::Args>),
    /// Measure the distance between two files
    Compare(Box<compare::Args>),
    /// Show where two files differ in a browser, and follow their saves
    View(Box<view::Args>),
    /// Run the comparisons that a manifest lists, for CI
    Check(check::Args),
    /// Describe a file: its size, topology, unit and any repairs
    Info(info::Args),
    /// Check a certificate, and print what it proves
    Verify(verify::Args),
    /// Answer JSON-RPC requests on standard input, a socket or a loopback port
    Serve(serve::Args),
    /// Start, ask or stop the daemon that a user's tools share
    #[command(subcommand)]
    Daemon(daemon::Args),
    /// Print a shell's completion script
    Completions(manual::Completions),
    /// Print the manual page, as roff
    Man(manual::Man),
}

/// The process's exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Exit(u8);

impl Exit {
    const DONE: Self = Self(0);
    const BEYOND: Self = Self(1);
    const ERROR: Self = Self(2);
    const UNDECIDED: Self = Self(3);

    /// Any no outweighs any undecided.
    fn of_verdicts(verdicts: impl IntoIterator<Item = Verdict>) -> Self {
        verdicts.into_iter().fold(Self::DONE, |exit, verdict| match verdict {
            Verdict::No => Self::BEYOND,
            Verdict::Undecided if exit == Self::DONE => Self::UNDECIDED,
            _ => exit,
        })
    }
}

/// The `main` of the `frechetd` command. It takes over the process's arguments, streams, signals and logging.
pub fn run_command() -> ExitCode {
    let command = Cli::parse().command;
    let filter = EnvFilter::try_from_env("FRECHETD_LOG").unwrap_or_else(|_| EnvFilter::new("frechetd=info"));
    let logs = tracing_subscriber::fmt().with_env_filter(filter).with_target(false).log_internal_errors(false);
    logs.with_writer(std::io::stderr).with_ansi(std::io::stderr().is_terminal()).init();

    // These threads only pass messages. Reading and solving have threads of their own.
    let mut builder = tokio::runtime::Builder::new_multi_thread();
    let runtime =
        builder.worker_threads(2).thread_keep_alive(std::time::Duration::from_secs(3600)).enable_all().build();
    let outcome = runtime.map_err(Error::internal).and_then(|runtime| {
        let outcome = runtime.block_on(run(command));
        // A read of standard input may never return.
        runtime.shutdown_background();
        outcome
    });
    let failed = |error: Error| if error.kind == ErrorKind::Timeout { Exit::UNDECIDED } else { Exit::ERROR };
    ExitCode::from(outcome.inspect_err(|error| terminal::error(error)).unwrap_or_else(failed).0)
}

async fn run(command: Command) -> Result<Exit> {
    match command {
        Command::Diff(args) => match args.folders()? {
            Some(folders) => review::run_on_folders(folders).await,
            None => diff::run(*args).await,
        },
        Command::Review(args) => review::run(*args).await,
        Command::GitDiff(args) => review::driver::run(*args).await,
        Command::Compare(args) => compare::run(*args).await,
        Command::View(args) => view::run(*args).await,
        Command::Check(args) => check::run(args).await,
        Command::Completions(args) => manual::completions(&args),
        Command::Man(args) => manual::man(&args),
        Command::Info(args) => info::run(args).await,
        Command::Verify(args) => verify::run(&args),
        Command::Serve(args) => serve::run(args).await,
        Command::Daemon(args) => daemon::run(args).await,
    }
}
