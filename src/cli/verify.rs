//! `frechetd verify`: checking a certificate.

use std::path::PathBuf;

use serde_json::json;

use super::{Exit, digits, input, terminal};
use crate::distance::Orientation;
use crate::protocol::Certificate;
use crate::workspace::Result;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// A file from `compare --certificate` or `distance/certificate`, or - for standard input
    certificate: PathBuf,
    /// Print {"valid": true, "upper": …} or {"valid": false, "reason": …}
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args) -> Result<Exit> {
    let name = input::name_of(&args.certificate);
    let checked = check(&input::read_stream(&args.certificate)?).map_err(|error| error.about(name))?;
    match &checked {
        Ok(proof) if args.json => terminal::print_json(&json!({"valid": true, "upper": proof.upper}))?,
        Err(flaw) if args.json => terminal::print_json(&json!({"valid": false, "reason": flaw}))?,
        Ok(proof) => terminal::print(format_args!(
            "valid: the Fréchet distance is at most {} ({})",
            digits::bound(proof.upper, true, 12),
            proof.terms
        ))?,
        Err(flaw) => terminal::print(format_args!("false certificate: {}", terminal::plain(flaw)))?,
    }
    Ok(if checked.is_ok() { Exit::DONE } else { Exit::BEYOND })
}

struct Proof {
    upper: f64,
    terms: String,
}

/// An error if the bytes are no certificate at all, and a flaw if it is a false one.
fn check(bytes: &[u8]) -> Result<std::result::Result<Proof, String>> {
    let claim = match Certificate::read(bytes)? {
        Ok(claim) => claim,
        Err(flaw) => return Ok(Err(flaw)),
    };
    let mirrors = if claim.orientation == Orientation::Any { "parts may be mirrored" } else { "orientation preserved" };
    let terms = format!("{}, {mirrors}", claim.norm);
    Ok(claim.verify().map(|upper| Proof { upper, terms }).map_err(|flaw| flaw.to_string()))
}
