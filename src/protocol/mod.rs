//! The wire types: with `json/`, the source of `schema/`. Their doc comments become its descriptions.
//!
//! - `methods`: each method's name, parameters and result.
//! - `source`, `query`: what callers send.
//! - `shape`, `outcome`, `changes`, `change`, `dimension`, `faces`, `patches`, `explanation`, `views`, `picture`, `change_picture`,
//!   `model_picture`, `image`, `certificate`: what they get.
//! - `parts`, `model_diff`: the parts of one model, and what became of them in another.
//! - `words`: the list of changes and the parts for people.
//! - `lifecycle`: the daemon itself, cancellation and progress.
//! - `failure`: errors.
//! - `schema`: the OpenRPC document and the JSON Schemas.

/// Declares an object that callers send: camelCase, no unknown names, and optional fields that may be null.
macro_rules! parameters {
    (
        $(#[$meta:meta])* $name:ident
        required { $($(#[$required_meta:meta])* $required:ident: $required_type:ty,)* }
        optional { $($(#[$optional_meta:meta])* $optional:ident: $optional_type:ty,)* }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Debug, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
        #[serde(rename_all = "camelCase", deny_unknown_fields)]
        pub struct $name {
            $($(#[$required_meta])* pub $required: $required_type,)*
            $(
                $(#[$optional_meta])*
                #[serde(skip_serializing_if = "Option::is_none")]
                pub $optional: Option<$optional_type>,
            )*
        }
    };
}

mod certificate;
mod change;
mod change_picture;
mod changes;
mod dimension;
mod explanation;
mod faces;
mod failure;
mod image;
mod lifecycle;
pub mod methods;
mod model_diff;
mod model_picture;
mod outcome;
mod parts;
mod patches;
mod picture;
mod query;
pub mod schema;
mod shape;
mod source;
mod views;
mod words;

pub use certificate::AnyCertificate;
pub use change::*;
pub use change_picture::*;
pub use changes::*;
pub use explanation::*;
pub use faces::*;
pub(crate) use failure::{Failure, FailureKind};
pub use image::*;
pub use lifecycle::*;
pub use model_diff::*;
pub use model_picture::ModelPicture;
pub use outcome::*;
pub use parts::*;
pub use patches::PatchDistance;
pub use picture::Picture;
pub use query::*;
pub use shape::*;
pub use source::{Operand, Source};
pub use views::*;
pub use words::{Line, ModelWords, Words};

pub(crate) use crate::json::{Base64, Certificate, CoverCertificate, Metric, NonNegative, Norm, Orientation, Table};
pub(crate) use crate::json::{check_version, in_plain_words, parse};

/// Rises only with a change that existing clients cannot follow.
pub const PROTOCOL_VERSION: u32 = 1;
/// The release.
pub const VERSION: &str = env!("CARGO_PKG_VERSION");

/// The largest message, on every transport.
pub const MAX_MESSAGE_BYTES: usize = 1 << 30;
/// The most requests in one batch.
pub const MAX_BATCH: usize = 100_000;
/// The most subscriptions of one connection.
pub const MAX_SUBSCRIPTIONS: usize = 1024;
/// The most cells that one view of the free space lists.
pub const MAX_CELLS: usize = 5_000_000;
