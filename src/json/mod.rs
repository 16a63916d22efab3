//! The JSON that the library shares with the daemon. Doc comments become the descriptions in `schema/`.
//!
//! - `values`, `table`: checked numbers and versions, base64, and arrays as rows or packed.
//! - `names`: metrics, norms and the other choices of a question.
//! - `certificate`: a Fréchet map as it is sent and saved.
//! - `cover_certificate`, `evidence`: the same for the other certificates.
//! - `schemas`: the JSON Schemas that cannot be derived.

/// Ties enums here to those of the same names in a module below, in both directions.
macro_rules! mirrored {
    ($below:ident: $($name:ident { $($variant:ident),* })*) => {$(
        impl From<$name> for $below::$name {
            fn from(value: $name) -> Self {
                match value { $($name::$variant => Self::$variant),* }
            }
        }

        impl From<$below::$name> for $name {
            fn from(value: $below::$name) -> Self {
                match value { $($below::$name::$variant => Self::$variant),* }
            }
        }
    )*};
}
pub(crate) use mirrored;

mod certificate;
mod cover_certificate;
mod evidence;
mod names;
#[cfg(feature = "daemon")]
mod schemas;
mod table;
mod values;

pub use certificate::Certificate;
pub use cover_certificate::CoverCertificate;
pub(crate) use names::{Metric, Norm, Orientation, Strategy};
pub use table::{Table, triangles_of, triples, vertices_of};
pub use values::{Base64, NonNegative, check_version, in_plain_words, parse};
