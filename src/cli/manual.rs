//! `frechetd completions` and `frechetd man`.

use std::path::PathBuf;

use clap::CommandFactory;

use super::{Cli, Exit, terminal};
use crate::workspace::{Error, Result};

#[derive(Debug, clap::Args)]
pub struct Completions {
    /// The shell that is to load the script
    shell: clap_complete::Shell,
}

#[derive(Debug, clap::Args)]
pub struct Man {
    /// Write a page for each subcommand into this folder, instead of printing the main one
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
}

pub fn completions(args: &Completions) -> Result<Exit> {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "frechetd", &mut script);
    print(&script)
}

pub fn man(args: &Man) -> Result<Exit> {
    let Some(folder) = &args.out else {
        let mut page = Vec::new();
        clap_mangen::Man::new(Cli::command()).render(&mut page).map_err(Error::internal)?;
        return print(&page);
    };
    let written = std::fs::create_dir_all(folder).and_then(|()| clap_mangen::generate_to(Cli::command(), folder));
    written.map(|()| Exit::DONE).map_err(|error| terminal::io_error(folder.display(), &error))
}

fn print(text: &[u8]) -> Result<Exit> {
    terminal::print(String::from_utf8_lossy(text).trim_end()).map(|()| Exit::DONE)
}
