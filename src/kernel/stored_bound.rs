//! Bounds on distances in other forms than a double: cut to 32 bits, or shared between threads.
//!
//! All rest on one fact: doubles that are not negative are ordered as their bits are. So dropping low bits rounds down,
//! adding one to what is left rounds up, and the integer maximum is the maximum.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::{Lower, Upper};

/// A lower bound rounded down to 32 bits, 21 of them the fraction.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct QuantisedLower(u32);

/// An upper bound rounded up to 32 bits, 21 of them the fraction.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct QuantisedUpper(u32);

const fn quantise(distance: f64) -> u32 {
    (distance.abs().to_bits() >> 31) as u32
}

impl QuantisedLower {
    pub const ZERO: Self = Self(0);

    #[inline]
    pub fn new(lower: Lower) -> Self {
        Self(quantise(lower.0))
    }

    #[inline]
    pub fn bound(self) -> Lower {
        Lower(f64::from_bits(u64::from(self.0) << 31))
    }
}

impl QuantisedUpper {
    pub const ZERO: Self = Self(0);
    pub const INFINITY: Self = Self(quantise(f64::INFINITY));

    /// The bound must be finite.
    #[inline]
    pub fn new(upper: Upper) -> Self {
        Self(quantise(upper.0) + 1)
    }

    #[inline]
    pub fn bound(self) -> Upper {
        Upper(f64::from_bits(u64::from(self.0) << 31))
    }
}

/// An upper bound that one thread writes while others may read it.
pub struct SharedUpper(AtomicU64);

impl SharedUpper {
    pub fn new(upper: Upper) -> Self {
        Self(upper.0.to_bits().into())
    }

    #[inline]
    pub fn get(&self) -> Upper {
        Upper(f64::from_bits(self.0.load(Relaxed)))
    }

    #[inline]
    pub fn set(&self, upper: Upper) {
        self.0.store(upper.0.to_bits(), Relaxed);
    }
}

impl Clone for SharedUpper {
    fn clone(&self) -> Self {
        Self::new(self.get())
    }
}

/// An index and a finite upper bound, rounded up to 32 bits, in one word. It starts empty, and the first thread to
/// set it wins.
#[derive(Default)]
pub struct SharedIndexedUpper(AtomicU64);

impl SharedIndexedUpper {
    #[inline]
    pub fn get(&self) -> Option<(u32, Upper)> {
        let word = self.0.load(Relaxed);
        (word != 0).then(|| (word as u32, Upper(f64::from_bits(word >> 32 << 32))))
    }

    /// Says whether it was empty, and so has been set.
    #[inline]
    pub fn set_if_empty(&self, index: u32, upper: Upper) -> bool {
        self.0.compare_exchange(0, pack(index, upper), Relaxed, Relaxed).is_ok()
    }

    #[inline]
    pub fn set(&mut self, index: u32, upper: Upper) {
        *self.0.get_mut() = pack(index, upper);
    }

    pub fn clear(&self) {
        self.0.store(0, Relaxed);
    }
}

impl Clone for SharedIndexedUpper {
    fn clone(&self) -> Self {
        Self(self.0.load(Relaxed).into())
    }
}

/// Never 0, since rounding up adds one.
#[inline]
fn pack(index: u32, upper: Upper) -> u64 {
    ((upper.0.to_bits() >> 32) + 1) << 32 | u64::from(index)
}
