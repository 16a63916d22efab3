//! Content that may be geometry and is no part of the shape. Two files are not the same unless that agrees too.

use std::hash::{DefaultHasher, Hash, Hasher};

/// One kind of such content in one file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Skipped {
    /// What it is, in the plural, such as `morph targets`.
    pub what: &'static str,
    /// Equal for equal content. It is never stored, since another build may hash differently.
    digest: u64,
}

impl Skipped {
    /// The kinds of content that only one of two files has, or in which they differ.
    pub fn differences(one: &[Self], other: &[Self]) -> Vec<&'static str> {
        let unmatched = one.iter().chain(other).filter(|it| !one.contains(it) || !other.contains(it));
        let mut kinds = Vec::from_iter(unmatched.map(|it| it.what));
        kinds.sort_unstable();
        kinds.dedup();
        kinds
    }
}

/// Sums up content while it is skipped.
#[derive(Clone, Default)]
pub(super) struct Digest(DefaultHasher);

impl Digest {
    pub fn of(content: impl Hash) -> Self {
        let mut digest = Self::default();
        digest.add(content);
        digest
    }

    pub fn of_numbers(numbers: impl IntoIterator<Item = f64>) -> Self {
        let mut digest = Self::default();
        digest.add_numbers(numbers);
        digest
    }

    pub fn add(&mut self, content: impl Hash) {
        content.hash(&mut self.0);
    }

    pub fn add_numbers(&mut self, numbers: impl IntoIterator<Item = f64>) {
        // Adding zero makes -0 and 0 alike.
        numbers.into_iter().for_each(|x| self.add((x + 0.0).to_bits()));
    }

    pub fn value(&self) -> u64 {
        self.0.finish()
    }

    pub fn named(&self, what: &'static str) -> Skipped {
        Skipped { what, digest: self.value() }
    }
}
