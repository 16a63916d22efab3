//! What is asked.

use crate::{kernel::Norm, mesh::Shape};

/// The distances, from the least to the greatest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Metric {
    /// The farthest that a point of one shape lies from the other shape.
    Hausdorff,
    /// The same, with partners that move continuously and cover both shapes.
    #[default]
    WeakFrechet,
    /// The farthest that a point must move, under the best homeomorphism.
    Frechet,
}

/// Which maps the Fréchet distance ranges over.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Orientation {
    /// Maps that keep the orientation of surfaces and the direction of curves.
    #[default]
    Preserve,
    /// Each part may be mirrored on its own.
    Any,
}

/// How upper bounds on the Fréchet distance of surfaces are found.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Strategy {
    /// Search for good maps, with a small share of the time for the enumeration.
    #[default]
    Search,
    /// Alt and Buchin's Algorithm 1 alone.
    Enumerate,
}

/// What is asked of two shapes. The default is the weak Fréchet distance in `l2`.
///
/// ```
/// use frechetd::{Metric, Norm, Question};
///
/// let question = Question::new(Metric::Hausdorff).with_norm(Norm::Linf).with_directed(true);
/// assert_eq!(question.norm, Norm::Linf);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Question {
    /// Which distance.
    pub metric: Metric,
    /// How the distance between two points is measured.
    pub norm: Norm,
    /// Matters to [`Metric::Frechet`] only.
    pub orientation: Orientation,
    /// Hausdorff from `a` to `b` only.
    pub directed: bool,
    /// Matters to [`Metric::Frechet`] on surfaces only.
    pub strategy: Strategy,
}

/// Why a question has no meaning for its operands.
#[derive(Clone, Debug, thiserror::Error, PartialEq, Eq)]
#[non_exhaustive]
pub enum QuestionError {
    /// The dimensions of `a` and of `b`, which differ.
    #[error("the dimensions differ: a has {0} coordinates a point and b has {1}")]
    Dimensions(usize, usize),
    /// Only the Hausdorff distance compares a curve with a surface.
    #[error("one operand is a curve and the other a surface: only the hausdorff metric compares those")]
    CurveAndSurface,
    /// Only the Hausdorff distance has a direction.
    #[error("directed applies to the hausdorff metric only")]
    Directed,
    /// Only the Fréchet distance of surfaces is enumerated.
    #[error("the strategy \"enumerate\" applies to the frechet metric on surfaces only")]
    Enumerate,
    /// The exponent of a [`Norm::Lp`], which is less than 3.
    #[error("Norm::Lp takes exponents from 3 up, not {0}: use Norm::L1 or Norm::L2")]
    Exponent(u32),
}

impl Question {
    /// The undirected distance in `l2`, with the orientation preserved.
    pub fn new(metric: Metric) -> Self {
        Self { metric, ..Self::default() }
    }

    /// Sets [`norm`](Self::norm).
    #[must_use]
    pub fn with_norm(self, norm: Norm) -> Self {
        Self { norm, ..self }
    }

    /// Sets [`orientation`](Self::orientation).
    #[must_use]
    pub fn with_orientation(self, orientation: Orientation) -> Self {
        Self { orientation, ..self }
    }

    /// Sets [`directed`](Self::directed).
    #[must_use]
    pub fn with_directed(self, directed: bool) -> Self {
        Self { directed, ..self }
    }

    /// Sets [`strategy`](Self::strategy).
    #[must_use]
    pub fn with_strategy(self, strategy: Strategy) -> Self {
        Self { strategy, ..self }
    }

    pub(crate) fn check(&self, a: &Shape, b: &Shape) -> Result<(), QuestionError> {
        let curves = [a, b].map(|shape| matches!(shape, Shape::Curve(_)));
        if let Norm::Lp(exponent @ ..3) = self.norm {
            Err(QuestionError::Exponent(exponent))
        } else if a.dimension() != b.dimension() {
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
