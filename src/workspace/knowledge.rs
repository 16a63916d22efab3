//! What is proven about one query, and how proofs about other queries add to it.
//!
//! Each bound arrives with what explains it. A lower bound brings its `lower_by`, an upper bound on the Fréchet
//! distance brings its map, and a witness is kept only while its points are between the bounds apart.

use std::sync::Arc;

use super::{Error, Result};
use crate::distance::certificate::Certificate;
use crate::distance::{Bounds, LowerBy, Metric, Orientation, Question, Witness};
use crate::kernel::{Interval, Norm, Upper};

#[derive(Clone, Debug)]
pub struct Knowledge {
    /// Without `lower_by`, the lower bound is one that the weak Fréchet distance or the Hausdorff distance proves.
    pub bounds: Bounds,
    /// The best map. It may have been found for another orientation setting, or before vertices moved.
    pub map: Option<Map>,
}

/// A map and the bound that it proves for this query's operands.
#[derive(Clone, Debug)]
pub struct Map {
    pub certificate: Arc<Certificate>,
    pub upper: f64,
}

/// The questions about one pair in one norm, from the least distance to the greatest.
pub(super) fn metric_order(norm: Norm) -> [Question; 5] {
    let question = |metric| Question { metric, norm, ..Question::default() };
    [
        Question { directed: true, ..question(Metric::Hausdorff) },
        question(Metric::Hausdorff),
        question(Metric::WeakFrechet),
        Question { orientation: Orientation::Any, ..question(Metric::Frechet) },
        question(Metric::Frechet),
    ]
}

/// A question's place in the [`metric_order`]. The enumeration has none, since it is asked for in order to run alone.
pub(super) fn rank(question: &Question) -> Option<usize> {
    metric_order(question.norm).iter().position(|other| other == question)
}

impl Knowledge {
    pub fn nothing() -> Self {
        Self { bounds: Bounds::new(Interval::UNKNOWN), map: None }
    }

    /// Takes what the query's own solver has proven.
    pub fn absorb(&mut self, own: &Self, norm: Norm) -> Result<()> {
        self.raise(&own.bounds)?;
        self.cap(own)?;
        let (bounds, own) = (&mut self.bounds, &own.bounds);
        bounds.infinite |= own.infinite;
        if own.reason.is_some() || !bounds.infinite {
            bounds.reason.clone_from(&own.reason);
        }
        if own.critical.is_some() {
            bounds.critical.clone_from(&own.critical);
        }
        if own.witness.is_some() && (own.interval == bounds.interval || own.infinite) {
            bounds.witness.clone_from(&own.witness);
        } else {
            self.choose_witness(own.witness.as_ref(), norm);
        }
        Ok(())
    }

    /// Takes the lower bound of a distance that is at most this one.
    pub fn absorb_lesser(&mut self, lesser: &Self, own: &Question) -> Result<()> {
        let bounds = &lesser.bounds;
        self.raise(bounds)?;
        if bounds.infinite && !self.bounds.infinite {
            self.bounds.infinite = true;
            self.bounds.reason.clone_from(&bounds.reason);
            self.bounds.witness.clone_from(&bounds.witness);
        }
        self.choose_witness(None, own.norm);
        if self.bounds.witness.is_none() && bounds.interval.lower() == self.bounds.interval.lower() {
            self.choose_witness(bounds.witness.as_ref(), own.norm);
        }
        Ok(())
    }

    /// Takes the upper bound of a distance that is at least this one. Only the Fréchet distance has use for its map.
    pub fn absorb_greater(&mut self, greater: &Self, own: &Question) -> Result<()> {
        let map = greater.map.clone().filter(|_| own.metric == Metric::Frechet);
        self.cap(&Self { bounds: Bounds::new(greater.bounds.interval), map })?;
        self.choose_witness(None, own.norm);
        Ok(())
    }

    /// What still holds after the operands' vertices have moved by at most `displacement` in all.
    ///
    /// Moving vertices is a homeomorphism, so each metric changes by at most `displacement`. So do the proofs behind
    /// `lower_by`, and the stretch of the map. The witness has left the surface.
    ///
    /// Only a winding number can jump, when a surface sweeps over its point. The lower bound is then still true, but
    /// nothing on the new operands shows it, so it is given up.
    pub fn after_moving(&self, displacement: Upper, may_be_swept: impl Fn(&[f64]) -> bool) -> Self {
        let mut bounds = Bounds::new(self.bounds.interval.widened(displacement));
        match &self.bounds.lower_by {
            Some(LowerBy::Winding { point }) if may_be_swept(point) => {
                bounds.interval = Interval::new(0.0, bounds.interval.upper()).unwrap_or(Interval::UNKNOWN);
            }
            proof => bounds.lower_by.clone_from(proof),
        }
        // The checker has proven a map's bound.
        let map = self.map.clone().map(|map| Map { upper: Upper::proven(map.upper).plus(displacement).get(), ..map });
        Self { bounds, map }
    }

    fn raise(&mut self, other: &Bounds) -> Result<()> {
        let (lower, bounds) = (other.interval.lower(), &mut self.bounds);
        if lower > bounds.interval.upper() || (other.infinite && bounds.interval.upper().is_finite()) {
            return Err(contradiction(other.interval, bounds.interval));
        }
        bounds.raise(other.lower_proof());
        Ok(())
    }

    fn cap(&mut self, other: &Self) -> Result<()> {
        let upper = other.bounds.interval.upper_bound();
        if upper < self.bounds.interval.lower() {
            return Err(contradiction(other.bounds.interval, self.bounds.interval));
        }
        self.bounds.interval.cap(upper);
        if let Some(map) = &other.map
            && self.map.as_ref().is_none_or(|best| map.upper <= best.upper)
        {
            self.map = Some(map.clone());
        }
        Ok(())
    }

    /// Keeps the offered witness if it fits the interval, or else the present one if that does.
    fn choose_witness(&mut self, offered: Option<&Witness>, norm: Norm) {
        let (interval, infinite) = (self.bounds.interval, self.bounds.infinite);
        let fits = |witness: &&Witness| infinite || interval.may_hold_distance_of(norm, &witness.a, &witness.b);
        self.bounds.witness = offered.into_iter().chain(&self.bounds.witness).find(fits).cloned();
    }
}

fn contradiction(one: Interval, other: Interval) -> Error {
    Error::internal(format_args!("the bounds {one} and {other} contradict each other"))
}
