//! A surface's area and volume, summed in blocks of triangles so that an edit sums only its own blocks again.

use super::buffers::Buffers;
use super::{TriangleId, VertexId};
use crate::kernel::measure_error;

const BLOCK: usize = 64;

/// Sums over triangles, to nearest.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Totals {
    pub area: f64,
    /// At least the error of all the triangles' areas together.
    pub area_error: f64,
    /// Six times the signed volume of a closed surface in three dimensions, and 0 in any other number.
    pub volume: f64,
}

#[derive(Clone, Debug)]
pub(super) struct BlockTotals {
    blocks: Vec<Totals>,
    pub all: Totals,
}

impl Totals {
    fn plus(self, other: Self) -> Self {
        Self {
            area: self.area + other.area,
            area_error: self.area_error + other.area_error,
            volume: self.volume + other.volume,
        }
    }

    fn of_block(mesh: Buffers<'_>, block: usize) -> Self {
        let apex = mesh.points.get(apex(mesh));
        let of_triangle = |triangle: usize| {
            let corners = mesh.corners(TriangleId(triangle as u32));
            Self { area: area(corners), area_error: measure_error(corners, true), volume: cone(apex, corners) }
        };
        (block * BLOCK..mesh.triples.len().min((block + 1) * BLOCK)).map(of_triangle).fold(Self::default(), Self::plus)
    }
}

impl BlockTotals {
    pub fn new(mesh: Buffers<'_>) -> Self {
        Self::of((0..mesh.triples.len().div_ceil(BLOCK)).map(|block| Totals::of_block(mesh, block)).collect())
    }

    /// Bit for bit what [`Self::new`] gives for a mesh in which these triangles, ascending, lie elsewhere.
    pub fn moved(&self, mesh: Buffers<'_>, moved: &[TriangleId]) -> Self {
        if moved.first() == Some(&TriangleId(0)) {
            // The apex of all cones may have moved.
            return Self::new(mesh);
        }
        let mut blocks = self.blocks.clone();
        for run in moved.chunk_by(|one, other| one.index() / BLOCK == other.index() / BLOCK) {
            blocks[run[0].index() / BLOCK] = Totals::of_block(mesh, run[0].index() / BLOCK);
        }
        Self::of(blocks)
    }

    fn of(blocks: Vec<Totals>) -> Self {
        Self { all: blocks.iter().copied().fold(Totals::default(), Totals::plus), blocks }
    }
}

fn apex(mesh: Buffers<'_>) -> VertexId {
    mesh.triples[0][0]
}

#[inline]
fn cone(apex: &[f64], corners: [&[f64]; 3]) -> f64 {
    let (&[x, y, z], [&[px, py, pz], &[qx, qy, qz], &[rx, ry, rz]]) = (apex, corners) else { return 0.0 };
    let ([px, py, pz], [qx, qy, qz], [rx, ry, rz]) =
        ([px - x, py - y, pz - z], [qx - x, qy - y, qz - z], [rx - x, ry - y, rz - z]);
    px * (qy * rz - qz * ry) + py * (qz * rx - qx * rz) + pz * (qx * ry - qy * rx)
}

/// From the 2×2 minors of the edge vectors, which unlike the Gram determinant stay accurate on slivers.
#[inline]
pub(super) fn area([p, q, r]: [&[f64]; 3]) -> f64 {
    let minor = |i: usize, j: usize| (q[i] - p[i]) * (r[j] - p[j]) - (q[j] - p[j]) * (r[i] - p[i]);
    let minors = || (0..p.len()).flat_map(|i| (0..i).map(move |j| minor(i, j)));
    let square = |x: f64| x * x;
    let squares = match p.len() {
        3 => square(minor(1, 0)) + square(minor(2, 0)) + square(minor(2, 1)),
        _ => minors().map(square).sum(),
    };
    if squares >= 1e-280 {
        return squares.sqrt() / 2.0;
    }
    // The squares may have underflowed. Scaling by a power of two is exact.
    let scale = f64::from_bits((1023 + 600) << 52);
    minors().map(|minor| square(minor * scale)).sum::<f64>().sqrt() / scale / 2.0
}
