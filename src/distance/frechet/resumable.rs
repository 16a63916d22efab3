//! Long sequential work that can be paused and resumed. An `async` block keeps the place; there is no runtime.

use std::pin::Pin;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use rayon::prelude::*;

use crate::distance::Pace;

/// How long a step is repeated while the other has not ended, unless that is expected to take longer.
const USUAL_REPEATING: Duration = Duration::from_millis(150);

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

/// Repeats two steps of any lengths in parallel, until each has been taken once. One that returns false is not
/// repeated, and neither is one after `pace` has been interrupted. `other` is `expected` to take about that long, and
/// follows `one` if no thread is free.
///
/// The pace's deadline does not end the repeating, since the call lasts as long as the longer step anyway.
pub fn side_by_side(
    pace: &Pace,
    expected: Duration,
    one: impl FnMut() -> bool + Send,
    other: impl FnMut() -> bool + Send,
) {
    // The other may be waiting for this very thread, so the repeating has an end.
    let (untaken, pace) = (AtomicU8::new(2), pace.restarted(USUAL_REPEATING.max(expected)));
    let repeat = |step: &mut dyn FnMut() -> bool| {
        let mut goes_on = step();
        untaken.fetch_sub(1, Relaxed);
        while goes_on && untaken.load(Relaxed) > 0 && !pace.is_up() {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_interruption_ends_the_repeating() {
        // On one thread the second step waits for the first, which so would be repeated for as long as it may.
        let (pool, pace) = (rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap(), Pace::unlimited());
        let mut counts = [0, 0];
        pace.interrupt();
        let [one, other] = counts.each_mut().map(|count| {
            move || {
                *count += 1;
                true
            }
        });
        pool.install(|| side_by_side(&pace, Duration::ZERO, one, other));
        assert_eq!(counts, [1, 1]);
    }
}
