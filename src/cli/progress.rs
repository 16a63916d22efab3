//! A bar on standard error for work that takes long. It shows only on a terminal.

use std::io::IsTerminal;
use std::sync::Arc;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use tokio::task::JoinHandle;

use super::{digits, summary, terminal};
use crate::protocol::{Metric, Outcome};
use crate::server::{Observer, PartObserver};
use crate::workspace::Rule;

/// Work that ends sooner than this shows no bar.
const QUIET_START: Duration = Duration::from_millis(300);
const TICK: Duration = Duration::from_millis(100);
const STEPS: u64 = 1000;

pub struct ProgressLine {
    bar: ProgressBar,
    ticker: JoinHandle<()>,
    /// The gap, as a share of the upper bound, at which the bar is full.
    target: f64,
}

impl ProgressLine {
    /// The bar fills as the gap's digits close or as the time runs out, whichever is further along.
    pub fn start(metric: Metric, timeout: Option<Duration>) -> Option<Self> {
        let timeout = timeout.or(Rule::CONVERGE.default_timeout(metric.into()));
        Self::titled(summary::title(metric), timeout, if metric == Metric::Frechet { 1e-2 } else { 1e-6 })
    }

    /// This one fills as parts are settled.
    pub fn for_parts(timeout: Option<Duration>) -> Option<Self> {
        Self::titled("Parts", timeout, 0.0)
    }

    fn titled(title: &'static str, timeout: Option<Duration>, target: f64) -> Option<Self> {
        if !std::io::stderr().is_terminal() {
            return None;
        }
        let style = ProgressStyle::with_template("{spinner} {prefix:12} {bar:24} {elapsed:>3}  {wide_msg}").ok()?;
        let bar = ProgressBar::with_draw_target(Some(STEPS), ProgressDrawTarget::hidden()).with_style(style);
        let bar = bar.with_prefix(title).with_message("reading");
        let (shown, started) = (bar.clone(), Instant::now());
        let ticker = tokio::spawn(async move {
            tokio::time::sleep(QUIET_START).await;
            shown.set_draw_target(ProgressDrawTarget::stderr());
            loop {
                advance(&shown, timeout.map_or(0.0, |timeout| started.elapsed().div_duration_f64(timeout)));
                shown.tick();
                tokio::time::sleep(TICK).await;
            }
        });
        Some(Self { bar, ticker, target })
    }

    pub fn part_observer(&self) -> PartObserver {
        let bar = self.bar.clone();
        Arc::new(move |[settled, all], name| {
            bar.set_message(format!("{settled} of {all}: {}", terminal::plain(name)));
            advance(&bar, settled as f64 / all as f64);
        })
    }

    pub fn observer(&self) -> Observer {
        let (bar, target) = (self.bar.clone(), self.target);
        Arc::new(move |outcome: &Outcome| {
            bar.set_message(summary::interval(outcome, digits::USUAL));
            advance(&bar, outcome.upper.map_or(0.0, |upper| (1.0 - outcome.lower / upper).log(target)));
        })
    }
}

fn advance(bar: &ProgressBar, share: f64) {
    bar.set_position(bar.position().max((share.clamp(0.0, 1.0) * STEPS as f64) as u64));
}

impl Drop for ProgressLine {
    fn drop(&mut self) {
        self.ticker.abort();
        self.bar.finish_and_clear();
    }
}
