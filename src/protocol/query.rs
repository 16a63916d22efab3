//! The parameters of the methods that measure.

use std::time::Duration;

use super::{Operand, Token};
use crate::distance::{Question, Subject};
use crate::json::{Metric, NonNegative, Norm, Orientation, Strategy};
use crate::workspace::{Error, Result, Rule};

/// What every method that measures is given.
#[derive(Clone, Debug)]
pub struct Query {
    pub a: Operand,
    pub b: Operand,
    pub question: Question,
    /// Whether `b` is first aligned with `a`.
    pub aligns: bool,
    pub timeout: Option<Duration>,
}

/// Whether `b` is first moved. `rigid` rotates and translates it so that as much of it as possible coincides with `a`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Align {
    None,
    Rigid,
}

/// Declares the parameters of a method as a query's and some more. Serde cannot flatten and refuse unknown names too.
macro_rules! query {
    (
        $(#[$meta:meta])* $name:ident
        required { $($(#[$required_meta:meta])* $required:ident: $required_type:ty,)* }
        optional { $($(#[$optional_meta:meta])* $optional:ident: $optional_type:ty,)* }
        $(subject $subject:expr;)?
    ) => {
        parameters! {
            $(#[$meta])* $name
            required {
                a: Operand,
                b: Operand,
                $($(#[$required_meta])* $required: $required_type,)*
            }
            optional {
                /// `weak-frechet` unless given, or `frechet` for a certificate.
                metric: Metric,
                /// `l2` unless given.
                norm: Norm,
                /// `preserve` unless given.
                orientation: Orientation,
                /// The Hausdorff distance from `a` to `b` only.
                directed: bool,
                /// `search` unless given.
                strategy: Strategy,
                /// `none` unless given.
                align: Align,
                /// When to stop with what there is. 10,000 for `frechet` and for refining, and otherwise never.
                timeout_ms: NonNegative,
                $($(#[$optional_meta])* $optional: $optional_type,)*
            }
        }

        impl $name {
            /// The parameters for a query, with none of the further options.
            #[allow(dead_code, reason = "the command line does not call every method")]
            pub fn new(query: Query, $($required: $required_type),*) -> Self {
                let Query { a, b, question, aligns, timeout } = query;
                Self {
                    a,
                    b,
                    $($required,)*
                    metric: Some(question.metric.into()),
                    norm: Some(Norm(question.norm)),
                    orientation: Some(question.orientation.into()),
                    directed: Some(question.directed),
                    strategy: Some(question.strategy.into()),
                    align: aligns.then_some(Align::Rigid),
                    timeout_ms: timeout.map(NonNegative::from_duration),
                    $($optional: None,)*
                }
            }

            pub fn into_query(self) -> Query {
                let subject: Option<Subject> = None$(.or($subject(&self)))?;
                let question = Question {
                    metric: self.metric.or(subject.map(|_| Metric::Hausdorff)).unwrap_or_default().into(),
                    subject: subject.unwrap_or_default(),
                    norm: self.norm.unwrap_or_default().0,
                    orientation: self.orientation.unwrap_or_default().into(),
                    directed: self.directed.unwrap_or_default(),
                    strategy: self.strategy.unwrap_or_default().into(),
                };
                let (aligns, timeout) = (self.align == Some(Align::Rigid), self.timeout_ms.map(NonNegative::as_milliseconds));
                Query { a: self.a, b: self.b, question, aligns, timeout }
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
        /// Asks for the least distance that this many percent of the area are within, in place of the largest.
        percentile: NonNegative,
        /// Asks for the share of the area that is within this distance, in place of a distance.
        within: NonNegative,
        /// Asks for `$/progress` notifications with this token.
        work_done_token: Token,
    }
    subject |it: &Self| percentile(it.percentile).or(it.within.map(|it| Subject::share(it.get())));
}

impl ComputeParams {
    pub fn rule(&self) -> Result<Rule> {
        if self.percentile.is_some() && self.within.is_some() {
            return Err(Error::invalid("give percentile or within, not both"));
        }
        let [tolerance, relative] = [self.tolerance, self.relative_tolerance].map(|gap| gap.map(NonNegative::get));
        Ok(Rule::Converge { tolerance, relative })
    }
}

fn percentile(percent: Option<NonNegative>) -> Option<Subject> {
    percent.map(|percent| Subject::percentile(percent.get()))
}

query! {
    /// A query, and the limit to hold its distance against.
    DecideParams
    required {
        epsilon: NonNegative,
    }
    optional {
        /// Asks about the least distance that this many percent of the area are within, in place of the largest.
        percentile: NonNegative,
        /// Asks for `$/progress` notifications with this token.
        work_done_token: Token,
    }
    subject |it: &Self| percentile(it.percentile);
}

query! {
    /// A query whose gap is to be halved.
    RefineParams
    required {}
    optional {
        /// Asks about the least distance that this many percent of the area are within, in place of the largest.
        percentile: NonNegative,
        /// Asks for `$/progress` notifications with this token.
        work_done_token: Token,
    }
    subject |it: &Self| percentile(it.percentile);
}

query! {
    /// A query whose distance is to be explained.
    ExplainParams
    required {}
    optional {}
}

query! {
    /// A query whose mean distance is wanted. Its `metric` plays no part.
    MeanParams
    required {}
    optional {}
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
