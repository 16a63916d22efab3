//! Making and checking certificates for the Hausdorff distance, the weak Fréchet distance and lists of changes.

use super::ReadError;
use crate::diff::Changes;
use crate::distance::certificate::Flaw;
use crate::distance::checker::{self, Claim};
use crate::distance::prover::{self, CertifyError};
use crate::distance::{Bounds, Pace, Question};
use crate::error::{Error, ErrorKind};
use crate::json;
use crate::kernel::Norm;
use crate::mesh::Shape;

/// A [`Claim`] about two shapes, with the shapes and with evidence that is checked in exact arithmetic.
///
/// ```
/// use frechetd::{Claim, CoverCertificate, Curve, Metric, Pace, Points, Question, Shape};
///
/// let segment = |y| Curve::new(Points::from_rows(&[[0.0, y], [4.0, y]])?, false).map(Shape::from);
/// let (a, b, question) = (segment(0.0)?, segment(0.5)?, Question::new(Metric::Hausdorff));
/// let bounds = frechetd::compare(&a, &b, &question)?;
/// let saved = CoverCertificate::of_distance(&a, &b, &question, &bounds, &Pace::unlimited())?.to_json();
///
/// let read = CoverCertificate::from_json(saved.as_bytes())?;
/// assert!(read.is_about(&a, &b));
/// assert!(matches!(read.verify()?, Claim::Hausdorff { lower, upper, .. } if *lower > 0.49 && *upper < 0.51));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct CoverCertificate(checker::Certificate);

impl CoverCertificate {
    /// Proves both of a solver's bounds on a Hausdorff distance, or its upper bound on a weak Fréchet distance.
    /// Where they are too tight to prove, the claim is wider, by less than the default tolerance.
    pub fn of_distance(
        a: &Shape,
        b: &Shape,
        question: &Question,
        bounds: &Bounds,
        pace: &Pace,
    ) -> Result<Self, CertifyError> {
        prover::certify_distance([a, b], question, bounds, pace).map(Self)
    }

    /// Proves that a list of the changes between these shapes is complete.
    pub fn of_changes(a: &Shape, b: &Shape, changes: &Changes, pace: &Pace) -> Result<Self, CertifyError> {
        changes.certify([a, b], pace).map(Self)
    }

    /// The claim, if the evidence proves it.
    pub fn verify(&self) -> Result<&Claim, Flaw> {
        self.0.verify().map(|()| &self.0.claim).map_err(Flaw)
    }

    /// The norm of the claim's distances.
    pub fn norm(&self) -> Norm {
        prover::norm_of(self.0.exponent)
    }

    /// Whether the claim is about these very shapes, in this order.
    pub fn is_about(&self, a: &Shape, b: &Shape) -> bool {
        self.0.meshes == [a, b].map(|shape| prover::mesh_of(shape.as_triangles()))
    }

    /// Reads what [`to_json`](Self::to_json), `--certificate` or the daemon wrote.
    /// The claim is not checked: [`verify`](Self::verify) does that.
    pub fn from_json(bytes: &[u8]) -> Result<Self, ReadError> {
        let claim = json::CoverCertificate::read(bytes).map_err(ReadError::new)?;
        claim.map(Self).map_err(|flaw| ReadError::new(Error::new(ErrorKind::Malformed, flaw)))
    }

    /// The certificate in the form that `frechetd verify` reads.
    pub fn to_json(&self) -> String {
        serde_json::to_string(&json::CoverCertificate::new(&self.0, false)).expect("numbers and lists are valid JSON")
    }
}
