//! Which of the two shapes under comparison.

use std::ops::{Index, IndexMut};

/// The first shape of a query or the second. It indexes arrays of two.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Operand {
    A,
    B,
}

impl Operand {
    pub const BOTH: [Self; 2] = [Self::A, Self::B];

    #[inline(always)]
    pub const fn other(self) -> Self {
        match self {
            Self::A => Self::B,
            Self::B => Self::A,
        }
    }

    /// What users call it.
    pub const fn name(self) -> &'static str {
        match self {
            Self::A => "a",
            Self::B => "b",
        }
    }

    /// `B` if the condition holds, and else `A`.
    #[inline(always)]
    pub const fn b_if(condition: bool) -> Self {
        if condition { Self::B } else { Self::A }
    }

    /// Puts what belongs to this operand and what belongs to the other in the order `a`, `b`.
    #[inline(always)]
    pub fn ordered<T>(self, own: T, other: T) -> [T; 2] {
        match self {
            Self::A => [own, other],
            Self::B => [other, own],
        }
    }
}

impl<T> Index<Operand> for [T; 2] {
    type Output = T;

    #[inline(always)]
    fn index(&self, operand: Operand) -> &T {
        &self[operand as usize]
    }
}

impl<T> IndexMut<Operand> for [T; 2] {
    #[inline(always)]
    fn index_mut(&mut self, operand: Operand) -> &mut T {
        &mut self[operand as usize]
    }
}
