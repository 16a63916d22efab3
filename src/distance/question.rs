//! What is asked.

use super::subject::{Subject, too_small};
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
    pub(crate) subject: Subject,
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
    /// Only the Hausdorff distance takes a point cloud.
    #[error("a point cloud has no order and no neighbours for a Fréchet distance to follow: use the hausdorff metric")]
    PointCloud,
    /// The Fréchet distance takes one curve an operand.
    #[error("an operand is several separate curves, which have no frechet distance: join them, or use another metric")]
    MultiCurve,
    /// Only the Hausdorff distance has a direction.
    #[error("directed applies to the hausdorff metric only")]
    Directed,
    /// Only the Fréchet distance of surfaces is enumerated.
    #[error("the strategy \"enumerate\" applies to the frechet metric on surfaces only")]
    Enumerate,
    /// The exponent of a [`Norm::Lp`], which is less than 3.
    #[error("Norm::Lp takes exponents from 3 up, not {0}: use Norm::L1 or Norm::L2")]
    Exponent(u32),
    /// Percentiles and shares go with [`Metric::Hausdorff`] and [`Norm::L2`].
    #[error("percentiles and shares are of the hausdorff metric in l2 only")]
    Statistic,
    /// A percentile or a threshold is out of range, as the sentence says.
    #[error("{0}")]
    Range(String),
    /// The dimension of shapes that cannot be aligned.
    #[error("only shapes with 2 or 3 coordinates a point are aligned, and these have {0}")]
    Alignment(usize),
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

    /// Asks for the least distance that this many percent of the area are within, in place of the largest distance.
    /// It needs [`Metric::Hausdorff`] and [`Norm::L2`], and its bounds have no witness.
    #[must_use]
    pub fn with_percentile(self, percent: f64) -> Self {
        Self { subject: Subject::percentile(percent), ..self }
    }

    pub(crate) fn check(&self, a: &Shape, b: &Shape) -> Result<(), QuestionError> {
        let curves = [a, b].map(|shape| matches!(shape, Shape::Curve(_) | Shape::MultiCurve(_)));
        let either = |is: fn(&Shape) -> bool| is(a) || is(b);
        if let Norm::Lp(exponent @ ..3) = self.norm {
            Err(QuestionError::Exponent(exponent))
        } else if a.dimension() != b.dimension() {
            Err(QuestionError::Dimensions(a.dimension(), b.dimension()))
        } else if self.metric != Metric::Hausdorff && either(|shape| matches!(shape, Shape::PointCloud(_))) {
            Err(QuestionError::PointCloud)
        } else if self.metric != Metric::Hausdorff && curves[0] != curves[1] {
            Err(QuestionError::CurveAndSurface)
        } else if self.metric == Metric::Frechet && either(|shape| matches!(shape, Shape::MultiCurve(_))) {
            Err(QuestionError::MultiCurve)
        } else if self.metric != Metric::Hausdorff && self.directed {
            Err(QuestionError::Directed)
        } else if self.strategy == Strategy::Enumerate && (self.metric != Metric::Frechet || curves[0]) {
            Err(QuestionError::Enumerate)
        } else if self.subject != Subject::Distance && (self.metric != Metric::Hausdorff || self.norm != Norm::L2) {
            Err(QuestionError::Statistic)
        } else {
            self.subject
                .fault([a, b].map(|shape| &**shape.as_triangles()))
                .map_or(Ok(()), |it| Err(QuestionError::Range(it)))
        }
    }
}

/// Whether the shapes have one dimension, and areas that can be weighed.
pub(crate) fn check_areas(a: &Shape, b: &Shape) -> Result<(), QuestionError> {
    Question::new(Metric::Hausdorff).check(a, b)?;
    too_small([a.as_triangles(), b.as_triangles()]).map_or(Ok(()), |fault| Err(QuestionError::Range(fault)))
}
