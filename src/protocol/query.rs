//! The parameters of the methods that measure.

use std::borrow::Cow;
use std::time::Duration;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};

use super::{NonNegative, Operand, Token};
use crate::distance::{self, Question};
use crate::kernel;
use crate::workspace::Rule;

/// Which distance. Each is at most the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Metric {
    Hausdorff,
    #[default]
    WeakFrechet,
    Frechet,
}

/// Whether Fréchet maps keep the orientation, or may mirror each part on its own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Orientation {
    #[default]
    Preserve,
    Any,
}

/// How Fréchet maps of surfaces are found: by search, or by Alt and Buchin's enumeration alone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Strategy {
    #[default]
    Search,
    Enumerate,
}

/// Ties each wire enum to the solvers' own, in both directions.
macro_rules! mirrored {
    ($($name:ident { $($variant:ident),* })*) => {$(
        impl From<$name> for distance::$name {
            fn from(value: $name) -> Self {
                match value { $($name::$variant => Self::$variant),* }
            }
        }

        impl From<distance::$name> for $name {
            fn from(value: distance::$name) -> Self {
                match value { $(distance::$name::$variant => Self::$variant),* }
            }
        }
    )*};
}

mirrored! {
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

impl JsonSchema for Norm {
    fn schema_name() -> Cow<'static, str> {
        "Norm".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "description": "`l2`, `l1`, `linf`, or `l3`, `l4`, ….",
            "type": "string",
            "pattern": "^l([1-9][0-9]*|inf)$",
        })
    }
}

/// What every method that measures is given.
#[derive(Clone, Debug)]
pub struct Query {
    pub a: Operand,
    pub b: Operand,
    pub question: Question,
    pub timeout: Option<Duration>,
}

/// Declares the parameters of a method as a query's and some more. Serde cannot flatten and refuse unknown names too.
macro_rules! query {
    (
        $(#[$meta:meta])* $name:ident
        required { $($(#[$required_meta:meta])* $required:ident: $required_type:ty,)* }
        optional { $($(#[$optional_meta:meta])* $optional:ident: $optional_type:ty,)* }
    ) => {
        parameters! {
            $(#[$meta])* $name
            required {
                a: Operand,
                b: Operand,
                $($(#[$required_meta])* $required: $required_type,)*
            }
            optional {
                /// `weak-frechet` unless given.
                metric: Metric,
                /// `l2` unless given.
                norm: Norm,
                /// `preserve` unless given.
                orientation: Orientation,
                /// The Hausdorff distance from `a` to `b` only.
                directed: bool,
                /// `search` unless given.
                strategy: Strategy,
                /// When to stop with what there is. 10,000 for `frechet` and for refining, and otherwise never.
                timeout_ms: NonNegative,
                $($(#[$optional_meta])* $optional: $optional_type,)*
            }
        }

        impl $name {
            /// The parameters for a query, with none of the further options.
            #[allow(dead_code, reason = "the command line does not call every method")]
            pub fn new(query: Query, $($required: $required_type),*) -> Self {
                let Query { a, b, question, timeout } = query;
                Self {
                    a,
                    b,
                    $($required,)*
                    metric: Some(question.metric.into()),
                    norm: Some(Norm(question.norm)),
                    orientation: Some(question.orientation.into()),
                    directed: Some(question.directed),
                    strategy: Some(question.strategy.into()),
                    timeout_ms: timeout.map(NonNegative::from_duration),
                    $($optional: None,)*
                }
            }

            pub fn into_query(self) -> Query {
                let question = Question {
                    metric: self.metric.unwrap_or_default().into(),
                    norm: self.norm.unwrap_or_default().0,
                    orientation: self.orientation.unwrap_or_default().into(),
                    directed: self.directed.unwrap_or_default(),
                    strategy: self.strategy.unwrap_or_default().into(),
                };
                Query { a: self.a, b: self.b, question, timeout: self.timeout_ms.map(NonNegative::as_milliseconds) }
            }
        }
    };
}

query! {
    /// A query, and how narrow the interval must be.
    ComputeParams
    required {}
    optional {
        /// The gap that is narrow enough. 1e-6 of the diagonal of the operands' joint bounding box unless given.
        tolerance: NonNegative,
        /// The gap that is narrow enough, as a share of `upper`. 0.01 for `frechet` and otherwise 0.
        relative_tolerance: NonNegative,
        /// Asks for `$/progress` notifications with this token.
        work_done_token: Token,
    }
}

impl ComputeParams {
    pub fn rule(&self) -> Rule {
        let [tolerance, relative] = [self.tolerance, self.relative_tolerance].map(|gap| gap.map(NonNegative::get));
        Rule::Converge { tolerance, relative }
    }
}

query! {
    /// A query, and the limit to hold its distance against.
    DecideParams
    required {
        epsilon: NonNegative,
    }
    optional {
        /// Asks for `$/progress` notifications with this token.
        work_done_token: Token,
    }
}

query! {
    /// A query whose gap is to be halved.
    RefineParams
    required {}
    optional {
        /// Asks for `$/progress` notifications with this token.
        work_done_token: Token,
    }
}

query! {
    /// A query whose map is wanted.
    MapParams
    required {}
    optional {
        /// Send the arrays of coordinates and triangles packed.
        packed: bool,
    }
}

query! {
    /// A query, and the epsilon at which to look at its free space.
    InspectParams
    required {
        epsilon: NonNegative,
    }
    optional {
        /// The most cells to list. 100,000 unless given.
        limit: usize,
    }
}
