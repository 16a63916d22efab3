//! Long sequential work that can be paused and resumed. An `async` block keeps the place; there is no runtime.
//!
//! Work is measured by what it has done and never by the clock, so a run takes the same course on any machine.

use std::cell::Cell;
use std::pin::Pin;
use std::task::{Context, Poll, Waker};

use rayon::prelude::*;

/// An amount of work, estimated from the sizes that it has handled. The unit is about a microsecond of one core.
pub type Effort = usize;

/// The effort after which another activity may have its turn.
pub const TURN: Effort = 10_000;

thread_local! {
    /// Carries the effort from a pause to the caller of `poll`, who reads it at once.
    static SPENT: Cell<Effort> = const { Cell::new(0) };
}

/// Work in progress.
pub struct Resumable<T>(Pin<Box<dyn Future<Output = T> + Send>>);

impl<T> Resumable<T> {
    pub fn new(work: impl Future<Output = T> + Send + 'static) -> Self {
        Self(Box::pin(work))
    }

    /// Runs for a turn, adds its effort to `spent`, and gives the result when there is one.
    pub fn run(&mut self, spent: &mut Effort) -> Option<T> {
        let end = *spent + TURN;
        while *spent < end {
            match self.0.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
                Poll::Ready(result) => return Some(result),
                Poll::Pending => *spent += SPENT.get() + 1,
            }
        }
        None
    }
}

/// A place where the work may be paused, with the effort since the last.
pub async fn pause(effort: Effort) {
    let mut has_paused = false;
    let poll = |_: &mut Context<'_>| {
        SPENT.set(effort);
        if std::mem::replace(&mut has_paused, true) { Poll::Ready(()) } else { Poll::Pending }
    };
    std::future::poll_fn(poll).await;
}

/// `job(0)`, `job(1)`, … in parallel, with pauses. Each takes about that `effort`.
pub async fn in_chunks<T: Send>(count: usize, effort: f64, job: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let (mut results, chunk) = (Vec::with_capacity(count), ((4.0 * TURN as f64 / effort) as usize).max(64));
    for start in (0..count).step_by(chunk) {
        results.par_extend((start..count.min(start + chunk)).into_par_iter().map(&job));
        pause(((results.len() - start) as f64 * effort) as Effort).await;
    }
    results
}

/// Repeats a step, which adds to the effort and says whether to go on, until the `budget` is spent. Gives the effort.
pub fn repeat(budget: Effort, mut step: impl FnMut(&mut Effort) -> bool) -> Effort {
    let mut spent = 0;
    // A step that counts nothing still takes some time.
    while step(&mut spent) && spent < budget {
        spent += 100;
    }
    spent + 100
}

/// Runs short work to its end.
pub fn finish<T>(work: impl Future<Output = T>) -> T {
    let mut work = std::pin::pin!(work);
    loop {
        if let Poll::Ready(result) = work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return result;
        }
    }
}
