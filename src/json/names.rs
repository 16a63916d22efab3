//! Metrics, norms and the other choices of a question, by name.

use serde::{Deserialize, Serialize};

use crate::{distance, kernel};

/// Which distance. Each is at most the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "daemon", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Metric {
    Hausdorff,
    #[default]
    WeakFrechet,
    Frechet,
}

/// Whether Fréchet maps keep the orientation, or may mirror each part on its own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "daemon", derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub(crate) enum Orientation {
    #[default]
    Preserve,
    Any,
}

/// How Fréchet maps of surfaces are found: by search, or by Alt and Buchin's enumeration alone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "daemon", derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub(crate) enum Strategy {
    #[default]
    Search,
    Enumerate,
}

mirrored! { distance:
    Metric { Hausdorff, WeakFrechet, Frechet }
    Orientation { Preserve, Any }
    Strategy { Search, Enumerate }
}

/// A norm, by its name.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) struct Norm(pub kernel::Norm);

impl TryFrom<String> for Norm {
    type Error = kernel::UnknownNorm;

    fn try_from(name: String) -> Result<Self, Self::Error> {
        name.parse().map(Self)
    }
}

impl From<Norm> for String {
    fn from(norm: Norm) -> Self {
        norm.0.to_string()
    }
}
