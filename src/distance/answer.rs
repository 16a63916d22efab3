//! Bounds, witnesses, fields and views of the free space.

use crate::kernel::Interval;

/// What a solver has proven so far.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Bounds {
    /// Contains the true distance.
    pub interval: Interval,
    /// The distance is proven to be greater than the lower bound, not equal to it. This decides near-ties.
    pub above_lower: bool,
    /// No homeomorphism exists. The lower bound stays a finite number, and `reason` says why.
    pub infinite: bool,
    /// Where the distance is decided, once that is known.
    pub witness: Option<Witness>,
    /// Why the distance is infinite, or why the gap cannot close. For people: the words may change.
    pub reason: Option<String>,
    /// For the weak Fréchet distance, once the bounds are equal or adjacent doubles.
    pub critical: Option<Critical>,
    /// For the Fréchet distance of surfaces.
    pub lower_by: Option<LowerBy>,
}

impl Bounds {
    /// An interval with nothing to explain it.
    pub(crate) fn new(interval: Interval) -> Self {
        Self {
            interval,
            above_lower: false,
            infinite: false,
            witness: None,
            reason: None,
            critical: None,
            lower_by: None,
        }
    }

    /// Whether the distance is at most `epsilon`, if that is known.
    pub fn verdict(&self, epsilon: f64) -> Option<bool> {
        let lower = self.interval.lower();
        if self.infinite || lower > epsilon || (self.above_lower && lower == epsilon) {
            Some(false)
        } else {
            (self.interval.upper() <= epsilon).then_some(true)
        }
    }
}

/// Where the distance is decided: a point of each operand, between the two bounds apart.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Witness {
    /// The point of `a`.
    pub a: Vec<f64>,
    /// The point of `b`.
    pub b: Vec<f64>,
}

/// The critical value (section 3.3 of Alt and Buchin) that the distance equals, and the triangles that define it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Critical {
    /// The paper's type.
    pub kind: CriticalType,
    /// Indices of triangles, or of segments.
    pub triangles_of_a: Vec<u32>,
    /// The same for `b`.
    pub triangles_of_b: Vec<u32>,
}

/// The types of critical value that Alt and Buchin list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CriticalType {
    /// Type 1: a link of the graph opens.
    Link,
    /// Type 2a: the last point covered is a vertex.
    Vertex,
    /// Type 2b: it is inside an edge.
    Edge,
    /// Type 2c: it is inside a triangle.
    Interior,
    /// Type 2d: the last points covered form a segment or an area.
    Parallel,
}

/// What proves the lower bound on the Fréchet distance of surfaces.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum LowerBy {
    /// The weak Fréchet distance, which is never greater.
    WeakFrechet,
    /// The matching of boundary loops.
    #[non_exhaustive]
    Boundary {
        /// A point of a loop that has no closer partner.
        near: Vec<f64>,
    },
    /// The persistence diagrams of the distance to `point`.
    #[non_exhaustive]
    Probe {
        /// The probe, which need not lie on either surface.
        point: Vec<f64>,
    },
    /// The one-to-one matching of parts.
    #[non_exhaustive]
    Parts {
        /// A point of a part that has no closer partner.
        near: Vec<f64>,
    },
    /// The surfaces are closed, and wind differently round `point`.
    #[non_exhaustive]
    Winding {
        /// A point off both surfaces.
        point: Vec<f64>,
    },
    /// A path along edges of `a`, or of `b`, that the other surface cannot follow more closely.
    #[non_exhaustive]
    Path {
        /// Whether the path is on `b`.
        on_b: bool,
        /// The path's vertices, in order.
        vertices: Vec<u32>,
    },
    /// The same for a path where a plane cuts the surface.
    #[non_exhaustive]
    Section {
        /// Whether the path is on `b`.
        on_b: bool,
        /// The corners of a straightened copy of the path, in order.
        points: Vec<Vec<f64>>,
    },
}

/// For each vertex of both operands, its partner on the other. For pictures: nothing here is a bound.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Field {
    /// The partners of `a`'s vertices, on `b`.
    pub a: Partners,
    /// The partners of `b`'s vertices, on `a`.
    pub b: Partners,
}

/// One entry a vertex. A vertex that no triangle uses is its own partner.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Partners {
    /// The partners' coordinates, point after point.
    pub points: Vec<f64>,
    /// How far each vertex is from its partner.
    pub distances: Vec<f64>,
}

/// The free-space graph at one epsilon.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct FreeSpace {
    /// The cells that are not empty, as a triangle (or segment) of `a` and one of `b`.
    pub cells: Vec<[u32; 2]>,
    /// Pairs of indices into `cells` that share a boundary cell that is not empty.
    pub links: Vec<[u32; 2]>,
    /// Each cell's component, numbered from 0; component 0 covers the most.
    pub components: Vec<u32>,
    /// The triangles of `a`, and of `b`, that component 0 leaves partly uncovered.
    pub uncovered: [Vec<u32>; 2],
    /// Whether the limit or the pace cut the listing short.
    pub truncated: bool,
    /// For curves, each cell's free interval on its left, right, bottom and top side, with `a` running to the right.
    pub sides: Vec<[Option<[f64; 2]>; 4]>,
}
