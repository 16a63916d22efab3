//! Alignment, the list of changes, shares and percentiles, through the library.

mod alignment;
mod completeness;
mod descriptions;
mod dimensions;
mod edits;
mod exact;
mod parts;
mod plates;
mod scans;
mod shares;

/// `FRECHETD_TEST_EFFORT` times as many seeds as usual.
fn seeds(usual: u64) -> std::ops::Range<u64> {
    0..usual * std::env::var("FRECHETD_TEST_EFFORT").map_or(1, |effort| effort.parse().unwrap())
}
