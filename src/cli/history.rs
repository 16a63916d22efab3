//! The bounds of one measurement over time.

use std::sync::{Arc, Mutex};
use std::time::Instant;

use crate::protocol::Outcome;
use crate::server::Observer;
use crate::workspace::lock;

/// Seconds, and the lower and upper bound then.
pub type Moment = (f64, f64, Option<f64>);

#[derive(Clone)]
pub struct History {
    began: Instant,
    moments: Arc<Mutex<Vec<Moment>>>,
}

impl History {
    pub fn begin() -> Self {
        Self { began: Instant::now(), moments: Arc::default() }
    }

    pub fn note(&self, outcome: &Outcome) {
        lock(&self.moments).push((self.began.elapsed().as_secs_f64(), outcome.lower, outcome.upper));
    }

    pub fn moments(&self) -> Vec<Moment> {
        lock(&self.moments).clone()
    }

    pub fn observer(&self) -> Observer {
        let history = self.clone();
        Arc::new(move |outcome| history.note(outcome))
    }
}
