//! Why there is no certificate.

use crate::distance::QuestionError;

/// Why a [`CoverCertificate`](crate::CoverCertificate) could not be made.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CertifyError {
    /// The question has no meaning for the shapes.
    #[error(transparent)]
    Question(#[from] QuestionError),
    /// Answers of this sort have no such certificate, as the sentence says.
    #[error("{0}")]
    Unsupported(String),
    /// No evidence for the answer was found, for the reason given. It may be an answer about other shapes.
    #[error("no proof was found: {0}")]
    Unproven(String),
    /// The search passed the limit that the sentence names.
    #[error("the proof is too large: {0}")]
    Limit(String),
    /// The pace ended the work.
    #[error("the work on the certificate was stopped")]
    Stopped,
}

pub(super) type Found<T> = Result<T, CertifyError>;
