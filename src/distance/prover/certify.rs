//! From a solver's answer to a checked certificate.

use super::cover::Coverer;
use super::failure::{CertifyError, Found};
use super::geometry::Geometry;
use super::{components, far_point};
use crate::distance::checker::{Certificate, ChangeBox, Claim, LARGEST_EXPONENT, Mesh};
use crate::distance::{Bounds, Metric, Pace, Question, Subject, Witness};
use crate::kernel::{Norm, in_dimension};
use crate::mesh::{Operand, Shape, Surface};

/// Refuses a question whose answer has no certificate of this sort.
pub fn supports(question: &Question) -> Result<(), CertifyError> {
    let refusal = if question.subject != Subject::Distance {
        "percentiles and shares have no certificates".to_owned()
    } else if question.metric == Metric::Frechet {
        "the certificate of a Fréchet distance is a map, which its solver holds".to_owned()
    } else if exponent_of(question.norm).is_some_and(|exponent| exponent > LARGEST_EXPONENT) {
        format!("certificates take norms up to l{LARGEST_EXPONENT}, and linf")
    } else {
        return Ok(());
    };
    Err(CertifyError::Unsupported(refusal))
}

/// A certificate for the bounds, or where they are too tight to prove, for bounds that are a little wider.
pub fn certify_distance([a, b]: [&Shape; 2], question: &Question, bounds: &Bounds, pace: &Pace) -> Found<Certificate> {
    question.check(a, b)?;
    supports(question)?;
    let (lower, upper) = (bounds.interval.lower(), bounds.interval.upper());
    // No two points are farther apart than the ends of the diagonal.
    let joint = a.bounding_box().joined(b.bounding_box());
    let upper = upper.min(question.norm.upper(&joint.min, &joint.max).get());
    let claim = match question.metric {
        Metric::Hausdorff => Claim::Hausdorff { lower, upper, directed: question.directed },
        _ => Claim::WeakFrechet { upper },
    };
    let witness = bounds.witness.as_ref().filter(|it| it.a.len() == a.dimension());
    in_dimension!(a.dimension(), prove([a, b], question.norm, claim, witness, pace))
}

/// A certificate that each point beyond the threshold lies in one of the boxes, and within that box's bound.
pub fn certify_changes([a, b]: [&Shape; 2], threshold: f64, boxes: Vec<ChangeBox>, pace: &Pace) -> Found<Certificate> {
    Question::new(Metric::Hausdorff).check(a, b)?;
    if boxes.iter().any(|it| [it.min.len(), it.max.len()] != [a.dimension(); 2]) {
        return Err(CertifyError::Unproven("the list is about shapes of another dimension".to_owned()));
    }
    let upper = boxes.iter().map(|it| it.upper).fold(threshold, f64::max);
    let claim = Claim::Changes { threshold, upper, boxes };
    in_dimension!(a.dimension(), prove([a, b], Norm::L2, claim, None, pace))
}

fn prove<const N: usize>(
    shapes: [&Shape; 2],
    norm: Norm,
    claim: Claim,
    witness: Option<&Witness>,
    pace: &Pace,
) -> Found<Certificate> {
    let surfaces = shapes.map(|shape| &**shape.as_triangles());
    let (geometry, meshes) = (Geometry::<N>::new(surfaces, norm, pace), surfaces.map(mesh_of));
    let (exponent, covers) = (exponent_of(norm), Default::default());
    let mut it =
        Certificate { claim: claim.clone(), exponent, meshes, covers, far_point: None, components: Vec::new() };
    let excess = match claim {
        Claim::Hausdorff { lower, upper, directed } => {
            let lower = add_far_point(&geometry, &mut it, witness, lower, directed);
            it.claim = Claim::Hausdorff { lower, upper, directed };
            add_covers(&geometry, &mut it, &Operand::BOTH[..if directed { 1 } else { 2 }], upper, &[])?
        }
        Claim::WeakFrechet { upper } => {
            let (components, excess) = components::find(&geometry, &it.meshes, upper)?;
            it.components = components;
            excess
        }
        Claim::Changes { threshold, boxes, .. } => add_covers(&geometry, &mut it, &Operand::BOTH, threshold, &boxes)?,
    };
    // Doubles cannot tell a tie from a near miss, so the checker is asked before any bound is raised.
    let is_stopped = || pace.is_up();
    if excess <= geometry.margin() && it.verify_unless(&is_stopped).is_ok() {
        return Ok(it);
    }
    geometry.keep_pace()?;
    raise(&mut it.claim, excess.max(0.0) + geometry.margin());
    it.verify_unless(&is_stopped).or_else(|flaw| geometry.keep_pace().and(Err(CertifyError::Unproven(flaw))))?;
    Ok(it)
}

/// Gives the greatest lower bound up to `wanted` that the checker accepts, of a few that are tried.
fn add_far_point<const N: usize>(
    geometry: &Geometry<N>,
    certificate: &mut Certificate,
    witness: Option<&Witness>,
    wanted: f64,
    directed: bool,
) -> f64 {
    let Some(witness) = witness.filter(|_| wanted > 0.0) else { return 0.0 };
    let (far, distance) = far_point::find(geometry, witness, directed);
    certificate.far_point = Some(far);
    let losses = [geometry.margin(), geometry.slack(), 500.0 * geometry.slack()];
    let mut tries = [wanted].into_iter().chain(losses.map(|loss| wanted.min(distance) - loss));
    tries.find(|&lower| certificate.verify_lower(lower, directed).is_ok()).map_or(0.0, |lower| lower.max(0.0))
}

/// Gives by about how much the farthest piece passes its bound.
fn add_covers<const N: usize>(
    geometry: &Geometry<N>,
    certificate: &mut Certificate,
    sources: &[Operand],
    bound: f64,
    boxes: &[ChangeBox],
) -> Found<f64> {
    let mut excess = f64::NEG_INFINITY;
    for &source in sources {
        let triangles = Vec::from_iter(0..geometry.surfaces[source].triangles().len() as u32);
        let tree = geometry.surfaces[source.other()].bvh();
        let covers = Coverer { geometry, source, bound, boxes }.cover_all(&triangles, tree, |_| true)?;
        excess = covers.iter().map(|it| it.excess).fold(excess, f64::max);
        certificate.covers[source] = covers.into_iter().map(|it| it.steps).collect();
    }
    Ok(excess)
}

fn raise(claim: &mut Claim, by: f64) {
    match claim {
        Claim::Hausdorff { upper, .. } | Claim::WeakFrechet { upper } => *upper += by,
        Claim::Changes { threshold, upper, boxes } => {
            boxes.iter_mut().map(|it| &mut it.upper).chain([threshold, upper]).for_each(|bound| *bound += by)
        }
    }
}

/// A surface as the checker takes it.
pub fn mesh_of(surface: &Surface) -> Mesh {
    let coordinates = surface.points().coordinates().to_vec();
    Mesh { dimension: surface.dimension(), coordinates, triangles: surface.triangles().to_vec() }
}

/// A norm as the checker takes it.
pub fn exponent_of(norm: Norm) -> Option<u32> {
    match norm {
        Norm::L1 => Some(1),
        Norm::L2 => Some(2),
        Norm::Lp(exponent) => Some(exponent),
        Norm::Linf => None,
    }
}

/// The inverse of [`exponent_of`].
pub fn norm_of(exponent: Option<u32>) -> Norm {
    match exponent {
        Some(1) => Norm::L1,
        Some(2) => Norm::L2,
        Some(exponent) => Norm::Lp(exponent),
        None => Norm::Linf,
    }
}
