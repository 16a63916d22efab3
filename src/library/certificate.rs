//! Certificates as the JSON that the command and the daemon exchange.

use super::ReadError;
use crate::distance::certificate::Certificate;
use crate::error::{Error, ErrorKind};
use crate::json;

impl Certificate {
    /// Reads what [`to_json`](Self::to_json), `frechetd compare --certificate` or `distance/certificate` wrote.
    /// The claim is not checked: [`verify`](Self::verify) does that.
    pub fn from_json(bytes: &[u8]) -> Result<Self, ReadError> {
        let claim = json::Certificate::read(bytes).map_err(ReadError::new)?;
        claim.map_err(|flaw| ReadError::new(Error::new(ErrorKind::Malformed, flaw)))
    }

    /// The certificate in the form that `frechetd verify` reads.
    pub fn to_json(&self) -> String {
        serde_json::to_string(&json::Certificate::new(self, false)).expect("numbers and lists are valid JSON")
    }
}
