//! `frechetd verify`: checking a certificate, and saving one for it.

use std::path::{Path, PathBuf};

use serde::Serialize;
use serde_json::{Value, json};

use super::{Exit, digits, input, terminal};
use crate::distance::checker::Claim;
use crate::distance::{Orientation, prover};
use crate::protocol::{Certificate, CoverCertificate};
use crate::workspace::{Error, Result};

#[derive(Debug, clap::Args)]
pub struct Args {
    /// A file from `compare --certificate`, `diff --certificate` or the daemon, or - for standard input
    certificate: PathBuf,
    /// Print {"valid": true, "upper": …} or {"valid": false, "reason": …}
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args) -> Result<Exit> {
    let (name, bytes) = (input::name_of(&args.certificate), input::read_stream(&args.certificate)?);
    let check = if CoverCertificate::is_meant(&bytes) { check_covers } else { check_map };
    let checked = check(&bytes).map_err(|error| error.about(name))?;
    match &checked {
        Ok(proof) if args.json => terminal::print_json(&proof.json)?,
        Err(flaw) if args.json => terminal::print_json(&json!({"valid": false, "reason": flaw}))?,
        Ok(proof) => terminal::print(format_args!("valid: {}", proof.words))?,
        Err(flaw) => terminal::print(format_args!("false certificate: {}", terminal::plain(flaw)))?,
    }
    Ok(if checked.is_ok() { Exit::DONE } else { Exit::BEYOND })
}

/// Saves what a method for certificates has returned.
pub fn save(path: &Path, certificate: Result<impl Serialize>) -> Result<()> {
    let certificate = certificate.map_err(|error| error.about("no certificate was saved"))?;
    let mut text = serde_json::to_vec(&certificate).map_err(Error::internal)?;
    text.push(b'\n');
    terminal::save(path, &text)
}

/// What a certificate proves, for programs and for people.
struct Proof {
    json: Value,
    words: String,
}

/// An error if the bytes are no certificate at all, and a flaw if it is a false one.
type Checked = Result<std::result::Result<Proof, String>>;

fn at_most(upper: f64) -> String {
    format!("at most {}", digits::bound(upper, true, 12))
}

fn check_map(bytes: &[u8]) -> Checked {
    Ok(Certificate::read(bytes)?.and_then(|map| {
        let upper = map.verify().map_err(|flaw| flaw.to_string())?;
        let mirrors =
            if map.orientation == Orientation::Any { "parts may be mirrored" } else { "orientation preserved" };
        let words = format!("the Fréchet distance is {} ({}, {mirrors})", at_most(upper), map.norm);
        Ok(Proof { json: json!({"valid": true, "upper": upper}), words })
    }))
}

fn check_covers(bytes: &[u8]) -> Checked {
    Ok(CoverCertificate::read(bytes)?.and_then(|certificate| {
        certificate.verify()?;
        let norm = prover::norm_of(certificate.exponent).to_string();
        let (json, words) = match certificate.claim {
            Claim::Hausdorff { lower, upper, directed } => (
                json!({"valid": true, "metric": "hausdorff", "norm": norm, "directed": directed, "lower": lower, "upper": upper}),
                format!(
                    "the Hausdorff distance{} is at least {} and {}",
                    if directed { " from a to b" } else { "" },
                    digits::bound(lower.max(0.0), false, 12),
                    at_most(upper)
                ),
            ),
            Claim::WeakFrechet { upper } => (
                json!({"valid": true, "metric": "weak-frechet", "norm": norm, "upper": upper}),
                format!("the weak Fréchet distance is {}", at_most(upper)),
            ),
            Claim::Changes { threshold, upper, boxes } => {
                let (count, moved) = (boxes.len(), at_most(threshold));
                let place = match count {
                    0 => String::new(),
                    1 => " outside the box of 1 change".to_owned(),
                    _ => format!(" outside the boxes of {count} changes"),
                };
                (
                    json!({"valid": true, "metric": "changes", "norm": norm, "threshold": threshold, "changes": count, "upper": upper}),
                    format!("each point{place} is {moved} from the other mesh"),
                )
            }
        };
        Ok(Proof { json, words: format!("{words} ({norm})") })
    }))
}
