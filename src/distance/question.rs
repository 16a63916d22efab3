//! What is asked.

use crate::{kernel::Norm, mesh::Shape};

/// The distances, from the least to the greatest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Metric {
    Hausdorff,
    #[default]
    WeakFrechet,
    Frechet,
}

/// Which maps the Fréchet distance ranges over.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Orientation {
    #[default]
    Preserve,
    /// Each part may be mirrored on its own.
    Any,
}

/// How upper bounds on the Fréchet distance of surfaces are found.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Strategy {
    /// Search for good maps, with a small share of the time for the enumeration.
    #[default]
    Search,
    /// Alt and Buchin's Algorithm 1 alone.
    Enumerate,
}

/// A query without its operands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Question {
    pub metric: Metric,
    pub norm: Norm,
    pub orientation: Orientation,
    /// Hausdorff from `a` to `b` only.
    pub directed: bool,
    pub strategy: Strategy,
}

/// Why a question has no meaning for its operands.
#[derive(Debug, thiserror::Error, PartialEq, Eq)]
#[non_exhaustive]
pub enum QuestionError {
    #[error("the dimensions differ: a has {0} coordinates a point and b has {1}")]
    Dimensions(usize, usize),
    #[error("one operand is a curve and the other a surface: only the hausdorff metric compares those")]
    CurveAndSurface,
    #[error("directed applies to the hausdorff metric only")]
    Directed,
    #[error("the strategy \"enumerate\" applies to the frechet metric on surfaces only")]
    Enumerate,
}

impl Question {
    pub(crate) fn check(&self, a: &Shape, b: &Shape) -> Result<(), QuestionError> {
        let curves = [a, b].map(|shape| matches!(shape, Shape::Curve(_)));
        if a.dimension() != b.dimension() {
            Err(QuestionError::Dimensions(a.dimension(), b.dimension()))
        } else if self.metric != Metric::Hausdorff && curves[0] != curves[1] {
            Err(QuestionError::CurveAndSurface)
        } else if self.metric != Metric::Hausdorff && self.directed {
            Err(QuestionError::Directed)
        } else if self.strategy == Strategy::Enumerate && (self.metric != Metric::Frechet || curves[0]) {
            Err(QuestionError::Enumerate)
        } else {
            Ok(())
        }
    }
}
