//! `frechetd verify`: checking a certificate.

use std::path::PathBuf;

use serde_json::json;

use super::{Exit, digits, options, terminal};
use crate::distance::Orientation;
use crate::protocol::{self, Certificate};
use crate::workspace::{Error, ErrorKind, Result};

#[derive(Debug, clap::Args)]
pub struct Args {
    /// A file from `compare --certificate` or `distance/certificate`, or - for standard input
    certificate: PathBuf,
    /// Print {"valid": true, "upper": …} or {"valid": false, "reason": …}
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args) -> Result<Exit> {
    let name = options::name_of(&args.certificate);
    let text = decode(&options::read_stream(&args.certificate)?);
    let checked = check(&text).map_err(|error| error.about(name))?;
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

/// An error if the text is no certificate at all, and a flaw if it is a false one.
fn check(text: &str) -> Result<std::result::Result<Proof, String>> {
    let certificate = match protocol::parse::<Certificate>(text) {
        Ok(certificate) => certificate,
        // A weight of 0 or an index of -1 is a lie about the map, not a fault of the file.
        Err(error) if error.message.starts_with("points[") || error.message.starts_with("faces[") => {
            return serde_json::from_str::<serde::de::IgnoredAny>(text)
                .map(|_| Err(error.message))
                .map_err(not_a_certificate);
        }
        Err(error) => return Err(not_a_certificate(error)),
    };
    let claim = match certificate.into_claim() {
        Ok(claim) => claim,
        Err(error) if error.kind == ErrorKind::Malformed => return Ok(Err(error.message)),
        Err(error) => return Err(error),
    };
    let mirrors = if claim.orientation == Orientation::Any { "parts may be mirrored" } else { "orientation preserved" };
    let terms = format!("{}, {mirrors}", claim.norm);
    Ok(claim.verify().map(|upper| Proof { upper, terms }).map_err(|flaw| flaw.to_string()))
}

fn not_a_certificate(cause: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::Malformed, format!("not a certificate: {cause}"))
}

/// PowerShell saves what it redirects as UTF-16, and some editors add a byte-order mark to UTF-8.
fn decode(bytes: &[u8]) -> String {
    match bytes.strip_prefix(b"\xff\xfe") {
        Some(wide) => String::from_utf16_lossy(
            &wide.as_chunks().0.iter().map(|&pair| u16::from_le_bytes(pair)).collect::<Vec<_>>(),
        ),
        None => String::from_utf8_lossy(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes)).into_owned(),
    }
}
