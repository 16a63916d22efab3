//! The seeds of the property tests.

/// `FRECHETD_TEST_EFFORT=50` runs fifty times as many.
pub fn seeds(count: u64) -> impl Iterator<Item = (u64, fastrand::Rng)> {
    let effort = std::env::var("FRECHETD_TEST_EFFORT").map_or(1, |factor| factor.parse().unwrap());
    (0..count * effort).map(|seed| (seed, fastrand::Rng::with_seed(seed)))
}
