//! What is proven so far. Bounds are published nowhere else, and an upper bound only for a map that the checker accepts.

use std::sync::Arc;

use rayon::prelude::*;

use super::lower::Proof;
use super::map::{Site, Stage};
use super::{Certificate, WEIGHT_SUM};
use crate::distance::{Bounds, Field, LowerBy, Orientation, Partners};
use crate::kernel::Interval;

pub struct Proven {
    stage: Arc<Stage>,
    orientation: Orientation,
    bounds: Bounds,
    certificate: Option<Arc<Certificate>>,
}

impl Proven {
    pub fn new(stage: Arc<Stage>, orientation: Orientation) -> Self {
        let bounds = Bounds { lower_by: Some(LowerBy::WeakFrechet), ..Bounds::new(Interval::UNKNOWN) };
        Self { stage, orientation, bounds, certificate: None }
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
        let ([a, b], norm, orientation) = (self.stage.surfaces.clone(), self.stage.norm, self.orientation);
        Certificate { norm, orientation, upper: f64::INFINITY, a, b, points: Vec::new(), faces: Vec::new() }
    }

    /// Checks a map, and says whether it lowers the upper bound. `tie` is a value that the map may prove exactly,
    /// and `worst` its worst point if that is known.
    pub fn check(&mut self, mut certificate: Certificate, tie: Option<f64>, worst: Option<[Site; 2]>) -> bool {
        match certificate.verify() {
            Ok(proven) => certificate.upper = proven,
            Err(flaw) => {
                tracing::debug!(%flaw, "the checker refused a map");
                return false;
            }
        }
        if let Some(tie) = tie.filter(|tie| (0.0..1e-12 * self.stage.unit).contains(&(certificate.upper - tie))) {
            let proven = std::mem::replace(&mut certificate.upper, tie);
            certificate.upper = certificate.verify().unwrap_or(proven);
        }
        if !self.bounds.interval.cap(certificate.upper) {
            return false;
        }
        self.bounds.witness = worst.or_else(|| self.worst_point(&certificate)).map(|sites| self.stage.witness(&sites));
        self.certificate = Some(Arc::new(certificate));
        true
    }

    fn worst_point(&self, certificate: &Certificate) -> Option<[Site; 2]> {
        let knots = certificate.points.par_iter().map(|places| places.map(Site::from_place));
        let worst = knots.map(|sites| (self.stage.error(&sites), sites)).max_by(|x, y| x.0.total_cmp(&y.0));
        worst.map(|(_, sites)| sites)
    }

    pub fn raise(&mut self, Proof { lower, by, witness }: Proof) {
        if self.bounds.interval.raise(lower) {
            (self.bounds.lower_by, self.bounds.above_lower) = (Some(by), false);
            if self.certificate.is_none() {
                self.bounds.witness = witness;
            }
        }
    }

    /// Takes the lower bound of the weak Fréchet distance.
    pub fn raise_to_weak(&mut self, Bounds { interval, above_lower, witness, .. }: Bounds) {
        if self.bounds.witness.is_none() && self.bounds.interval.lower() <= interval.lower() {
            self.bounds.witness.clone_from(&witness);
        }
        self.raise(Proof { lower: interval.lower(), by: LowerBy::WeakFrechet, witness });
        self.bounds.above_lower |= above_lower && interval.lower() == self.bounds.interval.lower();
    }

    /// Each vertex's partner under the map.
    pub fn field(&self) -> Option<Field> {
        let certificate = self.certificate.as_ref()?;
        let [a, b] = [0, 1].map(|side| {
            let points = self.stage.surfaces[side].points();
            let mut partners = Partners { points: points.coordinates().to_vec(), distances: vec![0.0; points.count()] };
            for places in &certificate.points {
                if let Some(&(vertex, _)) = places[side].iter().find(|entry| entry.1 == WEIGHT_SUM) {
                    let partner = self.stage.point(1 - side, &Site::from_place(places[1 - side]));
                    partners.distances[vertex as usize] = self.stage.norm.distance(points.get(vertex), &partner);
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
