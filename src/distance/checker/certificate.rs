//! What a certificate says. Of each pair, the first is for `a` and the second for `b`.

/// The largest size of a cut's numbers, and what stands for 1 in a direction.
pub const UNIT: i64 = 1 << 52;
/// Beyond `l256` the powers are too long to compute.
pub const LARGEST_EXPONENT: u32 = 256;

/// A point of a triangle: the weighted mean of its corners. No weight is negative, and not all are 0.
pub type Weights = [i64; 3];
/// The tree of a triangle's cuts in preorder, each cut's negative side first.
pub type Cover = Vec<Step>;

/// A claim about two meshes, with its evidence.
#[derive(Clone, Debug)]
pub struct Certificate {
    pub claim: Claim,
    /// The `p` of the norm, and `None` for the maximum norm.
    pub exponent: Option<u32>,
    pub meshes: [Mesh; 2],
    /// For the Hausdorff distance and for changes: a cover of each triangle.
    pub covers: [Vec<Cover>; 2],
    /// For a lower bound above 0.
    pub far_point: Option<FarPoint>,
    /// For the weak Fréchet distance.
    pub components: Vec<Component>,
}

/// What a [`CoverCertificate`](crate::CoverCertificate) says about its two meshes.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Claim {
    /// The Hausdorff distance is in an interval.
    #[non_exhaustive]
    Hausdorff {
        /// At most the distance.
        lower: f64,
        /// At least the distance.
        upper: f64,
        /// Whether it is the distance from `a` to `b` only.
        directed: bool,
    },
    /// The weak Fréchet distance has an upper bound.
    #[non_exhaustive]
    WeakFrechet {
        /// At least the distance.
        upper: f64,
    },
    /// A list of changes is complete.
    #[non_exhaustive]
    Changes {
        /// Each point that is farther than this from the other mesh lies in a box whose `upper` is at least its distance.
        threshold: f64,
        /// At least the Hausdorff distance.
        upper: f64,
        /// One for each change, in the list's order.
        boxes: Vec<ChangeBox>,
    },
}

/// Where a change lies, and how large it is at most.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ChangeBox {
    /// The least corner.
    pub min: Vec<f64>,
    /// The greatest corner.
    pub max: Vec<f64>,
    /// At least the distance of each point that the change accounts for.
    pub upper: f64,
}

/// Triangles, which may be segments or points.
#[derive(Clone, Debug, PartialEq)]
pub struct Mesh {
    pub dimension: usize,
    pub coordinates: Vec<f64>,
    pub triangles: Vec<[u32; 3]>,
}

#[derive(Clone, Debug)]
pub enum Step {
    /// Cuts the piece where the affine function with these values at the triangle's corners is 0.
    Cut([i64; 3]),
    /// The piece is near the triangle `partner` of the other mesh.
    Piece {
        partner: u32,
        /// The change whose box holds the piece, and whose bound applies.
        change: Option<u32>,
        /// A point of the partner for each corner. If there are none, those that are nearest in `l2` are meant.
        points: Vec<Weights>,
    },
}

/// A point that is far from all of the other mesh.
#[derive(Clone, Debug)]
pub struct FarPoint {
    pub on_b: bool,
    pub triangle: u32,
    pub weights: Weights,
    /// Triangles of the other mesh, each with a direction that parts the point from it.
    pub directions: Vec<(u32, Vec<i64>)>,
}

/// Connected cells of the free space that cover a part of each mesh.
#[derive(Clone, Debug)]
pub struct Component {
    /// Parts are numbered in the order of their first triangles.
    pub parts: [u32; 2],
    /// A cover of each triangle of those parts, ascending.
    pub covers: [Vec<Cover>; 2],
    pub links: Vec<Link>,
}

/// A pair of points that two cells have in common. A cell is a triangle of each mesh.
#[derive(Clone, Debug)]
pub struct Link {
    pub cells: [[u32; 2]; 2],
    /// On the triangles of the first cell.
    pub points: [Weights; 2],
}
