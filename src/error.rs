//! Why something failed, for every layer above the geometry.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::distance::QuestionError;
use crate::distance::prover::CertifyError;
use crate::formats::ReadError;
use crate::mesh::MeshError;

pub type Result<T> = std::result::Result<T, Error>;

/// A failure, with a message that names the place and the cause.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    pub kind: ErrorKind,
    pub message: String,
}

/// What went wrong, for programs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    /// A parameter is missing, misspelt or out of range.
    Invalid,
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
    /// A command's time ran out before it had anything to show.
    Timeout,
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

impl Error {
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into() }
    }

    pub fn invalid(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Invalid, message)
    }

    pub fn cancelled() -> Self {
        Self::new(ErrorKind::Cancelled, "the request was cancelled")
    }

    pub fn internal(cause: impl std::fmt::Display) -> Self {
        Self::new(ErrorKind::Internal, format!("internal error, please report it: {cause}"))
    }

    pub fn from_panic(payload: &(dyn Any + Send)) -> Self {
        let text = payload.downcast_ref::<String>().map(String::as_str);
        Self::internal(text.or(payload.downcast_ref::<&str>().copied()).unwrap_or("a panic"))
    }

    /// The same error, with the file or operand that it concerns in front.
    pub fn about(self, place: impl std::fmt::Display) -> Self {
        Self::new(self.kind, format!("{place}: {}", self.message))
    }
}

pub fn catch_panic<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|payload| Err(Error::from_panic(&*payload)))
}

impl From<MeshError> for Error {
    fn from(error: MeshError) -> Self {
        let kind = match error {
            MeshError::TooLarge | MeshError::Dimension(_) => ErrorKind::Limit,
            MeshError::Coordinate { value, .. } if value.is_finite() => ErrorKind::Limit,
            MeshError::Stopped => ErrorKind::Cancelled,
            _ => ErrorKind::Malformed,
        };
        Self::new(kind, error.to_string())
    }
}

impl From<CertifyError> for Error {
    fn from(error: CertifyError) -> Self {
        let kind = match error {
            CertifyError::Question(error) => return error.into(),
            CertifyError::Unsupported(_) => ErrorKind::Unsupported,
            CertifyError::Unproven(_) => ErrorKind::Unavailable,
            CertifyError::Limit(_) => ErrorKind::Limit,
            CertifyError::Stopped => ErrorKind::Cancelled,
        };
        Self::new(kind, error.to_string())
    }
}

impl From<ReadError> for Error {
    fn from(error: ReadError) -> Self {
        match error {
            ReadError::Mesh(error) => error.into(),
            ReadError::Unsupported(message) => Self::new(ErrorKind::Unsupported, message),
            ReadError::Limit(message) => Self::new(ErrorKind::Limit, message),
            other => Self::new(ErrorKind::Malformed, other.to_string()),
        }
    }
}

impl From<QuestionError> for Error {
    fn from(error: QuestionError) -> Self {
        let kind = match error {
            QuestionError::Directed | QuestionError::Enumerate | QuestionError::Statistic | QuestionError::Range(_) => {
                ErrorKind::Invalid
            }
            _ => ErrorKind::Incompatible,
        };
        Self::new(kind, error.to_string())
    }
}
