//! Parts, boundary loops, genus, and where a surface is not a manifold.

use super::{Surface, UnionFind, next_side};

/// The first place found where a surface is not a manifold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Defect {
    /// A triangle that names one vertex twice.
    Collapsed { triangle: u32, vertex: u32 },
    /// An edge of more than two triangles.
    Edge { vertices: [u32; 2], triangles: usize },
    /// A vertex at which separate fans of triangles meet.
    Pinch { vertex: u32 },
}

/// The triangles that are connected through shared vertices. The counts are exact on a manifold.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Part {
    pub triangles: usize,
    /// Vertices less edges plus triangles.
    pub euler: i64,
    pub boundary_loops: usize,
    pub orientable: bool,
    /// Whether all neighbours already agree on the orientation.
    pub oriented: bool,
}

impl Part {
    /// The number of handles, or of cross-caps if the part cannot be oriented.
    pub fn genus(&self) -> usize {
        let lost = (2 - self.euler - self.boundary_loops as i64).max(0) as usize;
        if self.orientable { lost / 2 } else { lost }
    }
}

/// What a homeomorphism must keep.
#[derive(Clone, Debug)]
pub struct Topology {
    /// In the order of their first triangles.
    pub(crate) parts: Vec<Part>,
    pub(crate) part_of_triangle: Vec<u32>,
    pub(crate) defect: Option<Defect>,
}

impl Topology {
    pub(super) fn new(surface: &Surface) -> Self {
        let (triangles, adjacency) = (surface.triangles(), surface.adjacency());
        let (vertex_count, sides) = (surface.points().count(), 3 * triangles.len() as u32);
        let (mut parts, part_of_triangle) = find_parts(surface);
        let mut defect = None;
        // Corners are numbered as the sides that leave them. Sheet 2t is triangle t as given, and 2t + 1 its reverse.
        let (mut fans, mut sheets) = (UnionFind::new(sides as usize), UnionFind::new(2 * triangles.len()));
        let mut rims = UnionFind::new(vertex_count);
        for side in 0..sides {
            let (other, [from, to]) = (adjacency.across(side), surface.side(side));
            let part = &mut parts[part_of_triangle[side as usize / 3] as usize];
            // Each ring turns back exactly once.
            part.euler -= i64::from(other <= side);
            if from == to {
                defect.get_or_insert(Defect::Collapsed { triangle: side / 3, vertex: from });
            } else if other == side {
                part.boundary_loops += usize::from(!rims.union(from, to));
            } else if adjacency.across(other) != side {
                defect.get_or_insert_with(|| Defect::Edge {
                    vertices: [from, to],
                    triangles: 1 + adjacency.others(side).count(),
                });
            } else if side < other {
                let agree = surface.side(other)[0] == to;
                part.oriented &= agree;
                let (at_from, at_to) = if agree { (next_side(other), other) } else { (other, next_side(other)) };
                fans.union(side, at_from);
                fans.union(next_side(side), at_to);
                for reverse in 0..2 {
                    sheets.union(side / 3 * 2 + reverse, other / 3 * 2 + (reverse ^ u32::from(!agree)));
                }
            }
        }
        let mut seen = vec![false; vertex_count];
        for (corner, &vertex) in (0..).zip(triangles.as_flattened()) {
            let part = &mut parts[part_of_triangle[corner as usize / 3] as usize];
            if fans.find(corner) == corner {
                part.orientable &= sheets.find(corner / 3 * 2) != sheets.find(corner / 3 * 2 + 1);
                if std::mem::replace(&mut seen[vertex as usize], true) {
                    defect.get_or_insert(Defect::Pinch { vertex });
                } else {
                    part.euler += 1;
                }
            }
        }
        Self { parts, part_of_triangle, defect }
    }

    /// The number of parts. Triangles that share a vertex are in one part.
    pub fn part_count(&self) -> usize {
        self.parts.len()
    }

    /// Each triangle's part. Parts are numbered from 0, in the order of their first triangles.
    pub fn part_of_triangle(&self) -> &[u32] {
        &self.part_of_triangle
    }

    /// Whether the surface is a manifold, as the Fréchet distance needs. It may have a boundary.
    pub fn is_manifold(&self) -> bool {
        self.defect.is_none()
    }

    /// The number of boundary loops, which is exact on a manifold.
    pub fn boundary_loops(&self) -> usize {
        self.parts.iter().map(|part| part.boundary_loops).sum()
    }

    /// The handles of all parts, and the cross-caps of those that cannot be oriented. `None` unless it is a manifold.
    pub fn genus(&self) -> Option<usize> {
        self.is_manifold().then(|| self.parts.iter().map(Part::genus).sum())
    }
}

fn find_parts(surface: &Surface) -> (Vec<Part>, Vec<u32>) {
    let mut joined = UnionFind::new(surface.points().count());
    for &[p, q, r] in surface.triangles() {
        joined.union(p, q);
        joined.union(p, r);
    }
    let (mut parts, mut number) = (Vec::new(), vec![u32::MAX; surface.points().count()]);
    let part_of = |triangle: &[u32; 3]| {
        let number = &mut number[joined.find(triangle[0]) as usize];
        if *number == u32::MAX {
            *number = parts.len() as u32;
            parts.push(Part { triangles: 0, euler: 0, boundary_loops: 0, orientable: true, oriented: true });
        }
        parts[*number as usize].triangles += 1;
        parts[*number as usize].euler += 1;
        *number
    };
    let part_of_triangle = surface.triangles().iter().map(part_of).collect();
    (parts, part_of_triangle)
}
