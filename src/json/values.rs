//! Checked numbers, base64, and parsing with errors that name the place.

use std::sync::Arc;
use std::time::Duration;

use base64::Engine;
use base64::prelude::{BASE64_STANDARD, BASE64_STANDARD_NO_PAD};
use serde::de::{DeserializeOwned, Error as _};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::error::{Error, ErrorKind, Result};

/// Parses JSON. The error names the field at fault, as in `a.vertices[3]`.
pub fn parse<T: DeserializeOwned>(json: &str) -> Result<T> {
    // Tracking the place is slow on large arrays, so it is done only on a second pass.
    serde_json::from_str(json).map_err(|untracked| {
        let tracked = serde_path_to_error::deserialize::<_, T>(&mut serde_json::Deserializer::from_str(json)).err();
        let place = tracked.map(|error| error.path().to_string()).filter(|place| !matches!(place.as_str(), "." | "?"));
        let mut message = untracked.to_string();
        if untracked.is_data() {
            message.truncate(message.rfind(" at line ").unwrap_or(message.len()));
        }
        let error = Error::invalid(in_plain_words(&message).chars().take(1000).collect::<String>());
        place.map_or(error.clone(), |place| error.about(place.chars().take(200).collect::<String>()))
    })
}

/// Serde's message without the names of Rust's types.
pub fn in_plain_words(message: &str) -> String {
    let plain = match message.rsplit_once(", expected ") {
        Some((start, "f64")) => Some((start, "a number")),
        Some((start, "u32" | "u64" | "usize")) => Some((start, "a whole number that is at least 0")),
        Some((start, "a sequence")) => Some((start, "a list")),
        Some((start, rest)) if rest.starts_with("struct ") => Some((start, "an object")),
        _ => None,
    };
    plain.map_or_else(|| message.to_owned(), |(start, wanted)| format!("{start}, expected {wanted}"))
}

/// A finite number that is not negative.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "daemon", derive(schemars::JsonSchema))]
#[serde(try_from = "f64")]
#[cfg_attr(feature = "daemon", schemars(inline, with = "f64", description = "", extend("minimum" = 0)))]
pub struct NonNegative(f64);

impl NonNegative {
    pub const ZERO: Self = Self(0.0);

    pub fn get(self) -> f64 {
        self.0
    }

    pub fn from_duration(time: Duration) -> Self {
        Self(time.as_secs_f64() * 1e3)
    }

    pub fn as_milliseconds(self) -> Duration {
        Duration::try_from_secs_f64(self.0 / 1e3).unwrap_or(Duration::MAX)
    }
}

impl TryFrom<f64> for NonNegative {
    type Error = String;

    fn try_from(number: f64) -> std::result::Result<Self, String> {
        match number.is_finite() && number >= 0.0 {
            true => Ok(Self(number.abs())),
            false => Err(format!("must be a finite number that is at least 0, not {number}")),
        }
    }
}

/// Bytes, which travel as base64.
#[derive(Clone, Debug)]
pub struct Base64(pub Arc<Vec<u8>>);

impl Serialize for Base64 {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.serialize_str(&BASE64_STANDARD.encode(&*self.0))
    }
}

impl<'de> Deserialize<'de> for Base64 {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        let mut text = String::deserialize(deserializer)?.into_bytes();
        // The `base64` command wraps its lines, and some encoders leave the padding out.
        let bytes = BASE64_STANDARD.decode(&text).or_else(|_| {
            text.retain(|byte| !byte.is_ascii_whitespace());
            text.truncate(text.iter().rposition(|&byte| byte != b'=').map_or(0, |last| last + 1));
            BASE64_STANDARD_NO_PAD.decode(&text)
        });
        bytes.map(|bytes| Self(Arc::new(bytes))).map_err(|error| D::Error::custom(format!("not base64: {error}")))
    }
}

/// Refuses a file whose format is later than this release's. A file that names no version has the first.
pub fn check_version(what: &str, version: Option<u32>, newest: u32) -> Result<()> {
    match version {
        Some(0) => Err(Error::new(ErrorKind::Unsupported, format!("{what} has version 0, and versions start at 1"))),
        Some(version) if version > newest => Err(Error::new(
            ErrorKind::Unsupported,
            format!("{what} has version {version}, and this release reads up to version {newest}: update frechetd"),
        )),
        _ => Ok(()),
    }
}
