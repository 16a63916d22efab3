//! What is proven so far. Bounds are published nowhere else, and an upper bound only for a map that the checker
//! accepts.

use std::sync::Arc;

use rayon::prelude::*;

use super::lower::Proof;
use super::map::{Frame, SurfacePoint};
use crate::distance::certificate::{Certificate, WEIGHT_SUM};
use crate::distance::{Bounds, Field, LowerBy, LowerProof, Orientation, Partners, Witness};
use crate::kernel::{Interval, Upper};
use crate::mesh::{Operand, VertexId};

pub struct Proven {
    frame: Arc<Frame>,
    orientation: Orientation,
    bounds: Bounds,
    certificate: Option<Arc<Certificate>>,
}

impl Proven {
    pub fn new(frame: Arc<Frame>, orientation: Orientation) -> Self {
        let bounds = Bounds { lower_by: Some(LowerBy::WeakFrechet), ..Bounds::new(Interval::UNKNOWN) };
        Self { frame, orientation, bounds, certificate: None }
    }

    pub fn bounds(&self) -> &Bounds {
        &self.bounds
    }

    pub fn certificate(&self) -> Option<&Arc<Certificate>> {
        self.certificate.as_ref()
    }

    pub fn set_infinite(&mut self, reason: String) {
        (self.bounds.infinite, self.bounds.reason) = (true, Some(reason));
    }

    /// Says why the gap stays open, unless that has been said.
    pub fn explain(&mut self, reason: &str) {
        self.bounds.reason.get_or_insert_with(|| reason.to_owned());
    }

    /// A certificate for a map to be written into.
    pub fn blank(&self) -> Certificate {
        let ([a, b], norm, orientation) = (self.frame.surfaces.clone(), self.frame.norm, self.orientation);
        Certificate { norm, orientation, upper: f64::INFINITY, a, b, points: Vec::new(), faces: Vec::new() }
    }

    /// Checks a map, and says whether it lowers the upper bound. `tie` is a value that the map may prove exactly,
    /// and `worst` its worst point if that is known.
    pub fn check(&mut self, mut certificate: Certificate, tie: Option<f64>, worst: Option<[SurfacePoint; 2]>) -> bool {
        match certificate.verify() {
            Ok(proven) => certificate.upper = proven,
            Err(flaw) => {
                tracing::debug!(%flaw, "the checker refused a map");
                return false;
            }
        }
        if let Some(tie) = tie.filter(|tie| (0.0..1e-12 * self.frame.unit).contains(&(certificate.upper - tie))) {
            let proven = std::mem::replace(&mut certificate.upper, tie);
            certificate.upper = certificate.verify().unwrap_or(proven);
        }
        // The checker has just given this value.
        if !self.bounds.interval.cap(Upper::proven(certificate.upper)) {
            return false;
        }
        self.bounds.witness =
            worst.or_else(|| self.worst_point(&certificate)).map(|locations| self.frame.witness(&locations));
        self.certificate = Some(Arc::new(certificate));
        true
    }

    fn worst_point(&self, certificate: &Certificate) -> Option<[SurfacePoint; 2]> {
        let map_vertices = certificate.points.par_iter().map(|places| places.map(SurfacePoint::from_place));
        let worst =
            map_vertices.map(|locations| (self.frame.error(&locations), locations)).max_by(|x, y| x.0.total_cmp(&y.0));
        worst.map(|(_, locations)| locations)
    }

    pub fn raise(&mut self, Proof { lower, by, witness }: Proof) {
        self.take(LowerProof { bound: lower, is_strict: false, by: Some(by) }, witness);
    }

    /// Takes the lower bound of the weak Fréchet distance.
    pub fn raise_to_weak(&mut self, weak: Bounds) {
        if self.bounds.witness.is_none() && self.bounds.interval.lower() <= weak.interval.lower() {
            self.bounds.witness.clone_from(&weak.witness);
        }
        self.take(LowerProof { by: Some(LowerBy::WeakFrechet), ..weak.lower_proof() }, weak.witness);
    }

    /// Once there is a map, the witness is its worst point.
    fn take(&mut self, proof: LowerProof, witness: Option<Witness>) {
        if self.bounds.raise(proof).is_gt() && self.certificate.is_none() {
            self.bounds.witness = witness;
        }
    }

    /// Each vertex's partner under the map.
    pub fn field(&self) -> Option<Field> {
        let certificate = self.certificate.as_ref()?;
        let [a, b] = Operand::BOTH.map(|operand| {
            let points = self.frame.surfaces[operand].points();
            let mut partners = Partners { points: points.coordinates().to_vec(), distances: vec![0.0; points.count()] };
            for places in &certificate.points {
                if let Some(&(vertex, _)) = places[operand].iter().find(|entry| entry.1 == WEIGHT_SUM) {
                    let partner = self.frame.point(operand.other(), &SurfacePoint::from_place(places[operand.other()]));
                    partners.distances[vertex as usize] =
                        self.frame.norm.distance(points.get(VertexId(vertex)), &partner);
                    partners.points[vertex as usize * partner.len()..][..partner.len()].copy_from_slice(&partner);
                }
            }
            partners
        });
        Some(Field { a, b })
    }

    pub fn memory(&self) -> usize {
        self.certificate.as_ref().map_or(0, |map| size_of_val(&map.points[..]) + size_of_val(&map.faces[..]))
    }
}
