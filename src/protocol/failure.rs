//! Errors as JSON-RPC has them.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::error::{Error, ErrorKind};

/// A JSON-RPC error.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub(crate) struct Failure {
    pub code: i32,
    /// Names the place and the cause.
    pub message: String,
    pub data: FailureData,
}

/// What a program can act on.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct FailureData {
    pub kind: FailureKind,
}

/// What went wrong, for programs. Later releases may add kinds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(rename = "ErrorKind")]
pub enum FailureKind {
    /// The message is not JSON.
    Parse,
    /// The message is not a JSON-RPC request, or comes after `shutdown`.
    InvalidRequest,
    UnknownMethod,
    /// A parameter is missing, misspelt or out of range.
    InvalidParams,
    /// No loaded shape has the id.
    UnknownId,
    /// A file cannot be opened or read.
    Unreadable,
    /// The content is not a valid surface or curve.
    Malformed,
    /// The content or the request is of a sort that the daemon does not handle.
    Unsupported,
    /// A stated limit was passed.
    Limit,
    /// A path lies outside the daemon's root.
    Forbidden,
    /// The operands do not fit each other or the query, or the client speaks another version.
    Incompatible,
    /// What was asked for does not exist, or not yet.
    Unavailable,
    /// The request was cancelled before it had anything to show.
    Cancelled,
    /// A fault of the daemon's own.
    Internal,
}

impl Failure {
    pub fn new(kind: FailureKind, message: impl Into<String>) -> Self {
        let code = match kind {
            FailureKind::Parse => -32700,
            FailureKind::InvalidRequest => -32600,
            FailureKind::UnknownMethod => -32601,
            FailureKind::InvalidParams => -32602,
            FailureKind::Internal => -32603,
            FailureKind::Cancelled => -32800,
            _ => -32000,
        };
        Self { code, message: message.into(), data: FailureData { kind } }
    }
}

/// Converts both ways, given the kinds that have one name on both sides.
macro_rules! convert {
    ($($kind:ident),*) => {
        impl From<Error> for Failure {
            fn from(Error { kind, message }: Error) -> Self {
                let kind = match kind {
                    ErrorKind::Invalid => FailureKind::InvalidParams,
                    ErrorKind::Timeout => FailureKind::Limit,
                    $(ErrorKind::$kind => FailureKind::$kind,)*
                };
                Self::new(kind, message)
            }
        }

        impl From<Failure> for Error {
            fn from(failure: Failure) -> Self {
                let kind = match failure.data.kind {
                    FailureKind::Parse | FailureKind::InvalidRequest | FailureKind::InvalidParams => ErrorKind::Invalid,
                    FailureKind::UnknownMethod => ErrorKind::Incompatible,
                    $(FailureKind::$kind => ErrorKind::$kind,)*
                };
                Self::new(kind, failure.message)
            }
        }
    };
}
convert!(
    UnknownId,
    Unreadable,
    Malformed,
    Unsupported,
    Limit,
    Forbidden,
    Incompatible,
    Unavailable,
    Cancelled,
    Internal
);

impl From<Failure> for jsonrpsee::types::ErrorObjectOwned {
    fn from(Failure { code, message, data }: Failure) -> Self {
        Self::owned(code, message, Some(data))
    }
}
