//! Errors as JSON-RPC has them.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::workspace::{Error, ErrorKind};

/// A JSON-RPC error.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Failure {
    pub code: i32,
    /// Names the place and the cause.
    pub message: String,
    pub data: FailureData,
}

/// What a program can act on.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct FailureData {
    pub kind: ErrorKind,
}

impl From<Error> for Failure {
    fn from(Error { kind, message }: Error) -> Self {
        let code = match kind {
            ErrorKind::Parse => -32700,
            ErrorKind::InvalidRequest => -32600,
            ErrorKind::UnknownMethod => -32601,
            ErrorKind::InvalidParams => -32602,
            ErrorKind::Internal => -32603,
            ErrorKind::Cancelled => -32800,
            _ => -32000,
        };
        Self { code, message, data: FailureData { kind } }
    }
}

impl From<Failure> for Error {
    fn from(failure: Failure) -> Self {
        Self::new(failure.data.kind, failure.message)
    }
}
