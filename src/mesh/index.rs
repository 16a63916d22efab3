//! Typed indices into a mesh. Each is a `u32` in memory, and indexes slices and vectors directly.

use std::ops::{Index, IndexMut};

/// An index of any kind, for the containers that serve them all.
pub(crate) trait Id: Copy {
    fn from_number(number: u32) -> Self;
    fn number(self) -> u32;
}

impl Id for u32 {
    #[inline(always)]
    fn from_number(number: u32) -> Self {
        number
    }

    #[inline(always)]
    fn number(self) -> u32 {
        self
    }
}

macro_rules! index {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[repr(transparent)]
        pub(crate) struct $name(pub u32);

        // SAFETY: the type is a transparent wrapper of `u32`, which has no padding and no invalid bit pattern.
        unsafe impl bytemuck::Zeroable for $name {}
        unsafe impl bytemuck::Pod for $name {}

        impl Id for $name {
            #[inline(always)]
            fn from_number(number: u32) -> Self {
                Self(number)
            }

            #[inline(always)]
            fn number(self) -> u32 {
                self.0
            }
        }

        impl $name {
            /// Stands for none where an `Option` would double the size of a table. It is greater than every index.
            #[allow(dead_code, reason = "not every kind of index has a table with holes")]
            pub const NONE: Self = Self(u32::MAX);
            #[allow(dead_code, reason = "half-edges only ever index directly")]
            #[inline(always)]
            pub const fn index(self) -> usize {
                self.0 as usize
            }

            /// Each item with its index.
            #[inline(always)]
            pub fn enumerate<T>(items: impl IntoIterator<Item = T>) -> impl Iterator<Item = (Self, T)> {
                (0..).map(Self).zip(items)
            }

            /// The first `count` indices.
            #[inline(always)]
            pub fn range(count: usize) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
                (0..count as u32).map(Self)
            }
        }

        index!(@into $name, [T]);
        index!(@into $name, Vec<T>);
    };
    (@into $name:ident, $container:ty) => {
        impl<T> Index<$name> for $container {
            type Output = T;

            #[inline(always)]
            fn index(&self, at: $name) -> &T {
                &self[at.0 as usize]
            }
        }

        impl<T> IndexMut<$name> for $container {
            #[inline(always)]
            fn index_mut(&mut self, at: $name) -> &mut T {
                &mut self[at.0 as usize]
            }
        }
    };
}

index!(
    /// A vertex of a mesh.
    VertexId
);
index!(
    /// A triangle of a mesh, or a segment of a curve.
    TriangleId
);
index!(
    /// An edge of one triangle, with a direction: number `3t + k` runs from corner `k` of triangle `t` to the next.
    HalfEdge
);

impl TriangleId {
    /// The half-edge that leaves this corner, counted from 0 to 2.
    #[inline(always)]
    pub const fn half_edge(self, corner: usize) -> HalfEdge {
        HalfEdge(3 * self.0 + corner as u32)
    }

    #[inline(always)]
    pub const fn half_edges(self) -> [HalfEdge; 3] {
        [self.half_edge(0), self.half_edge(1), self.half_edge(2)]
    }
}

impl HalfEdge {
    #[inline(always)]
    pub const fn triangle(self) -> TriangleId {
        TriangleId(self.0 / 3)
    }

    /// The corner of its triangle that it leaves.
    #[inline(always)]
    pub const fn corner(self) -> usize {
        (self.0 % 3) as usize
    }

    /// The half-edge that follows in the same triangle.
    #[inline(always)]
    pub const fn next(self) -> Self {
        Self(if self.0 % 3 == 2 { self.0 - 2 } else { self.0 + 1 })
    }

    /// The half-edge that comes before in the same triangle.
    #[inline(always)]
    pub const fn previous(self) -> Self {
        Self(if self.0.is_multiple_of(3) { self.0 + 2 } else { self.0 - 1 })
    }
}
