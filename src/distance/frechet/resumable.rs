//! Long sequential work that can be paused and resumed. An `async` block keeps the place; there is no runtime.

use std::pin::Pin;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};
use std::task::{Context, Poll, Waker};
use std::time::{Duration, Instant};

use rayon::prelude::*;

use crate::distance::Pace;

/// Work in progress.
pub struct Resumable<T>(Pin<Box<dyn Future<Output = T> + Send>>);

impl<T> Resumable<T> {
    pub fn new(work: impl Future<Output = T> + Send + 'static) -> Self {
        Self(Box::pin(work))
    }

    /// Runs to the next [`yield_now`] at least, and gives the result when there is one.
    pub fn run(&mut self, pace: &Pace) -> Option<T> {
        loop {
            match self.0.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
                Poll::Ready(result) => return Some(result),
                Poll::Pending if pace.is_up() => return None,
                Poll::Pending => {}
            }
        }
    }
}

/// A place where the work may be paused.
pub async fn yield_now() {
    let mut has_yielded = false;
    std::future::poll_fn(|_| if std::mem::replace(&mut has_yielded, true) { Poll::Ready(()) } else { Poll::Pending })
        .await;
}

/// `job(0)`, `job(1)`, … in parallel, yielding after each `chunk` of them.
pub async fn in_chunks<T: Send>(count: usize, chunk: usize, job: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let mut results = Vec::with_capacity(count);
    for start in (0..count).step_by(chunk) {
        results.par_extend((start..count.min(start + chunk)).into_par_iter().map(&job));
        yield_now().await;
    }
    results
}

/// Repeats two steps of any lengths in parallel, until each has been taken once. One that returns false is not repeated.
pub fn side_by_side(one: impl FnMut() -> bool + Send, other: impl FnMut() -> bool + Send) {
    // The other may be waiting for this very thread, so the repeating has an end.
    let (untaken, end) = (AtomicU8::new(2), Instant::now() + Duration::from_millis(150));
    let repeat = |step: &mut dyn FnMut() -> bool| {
        let mut goes_on = step();
        untaken.fetch_sub(1, Relaxed);
        while goes_on && untaken.load(Relaxed) > 0 && Instant::now() < end {
            goes_on = step();
        }
    };
    rayon::join(|| repeat(&mut { one }), || repeat(&mut { other }));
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
