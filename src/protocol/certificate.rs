//! Either sort of certificate.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::json::{Certificate, CoverCertificate};

/// A map for `frechet`, and covers for the other metrics.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(untagged)]
pub enum AnyCertificate {
    Map(Box<Certificate>),
    Covers(Box<CoverCertificate>),
}
