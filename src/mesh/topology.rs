//! Parts, boundary loops, genus, and where a surface is not a manifold.

use super::buffers::Buffers;
use super::{Adjacency, HalfEdge, TriangleId, UnionFind, VertexId};

/// The first place found where a surface is not a manifold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Defect {
    /// A triangle that names one vertex twice.
    Collapsed { triangle: TriangleId, vertex: VertexId },
    /// An edge of more than two triangles.
    Edge { vertices: [VertexId; 2], triangles: usize },
    /// A vertex at which separate fans of triangles meet.
    Pinch { vertex: VertexId },
}

/// The triangles that are connected through shared vertices. The counts are exact on a manifold.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Part {
    pub triangles: usize,
    /// Vertices less edges plus triangles.
    pub euler: i64,
    pub boundary_loops: usize,
    pub is_open: bool,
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
    pub(super) fn new(mesh: Buffers<'_>, adjacency: &Adjacency) -> Self {
        let (triangles, vertex_count) = (mesh.triples, mesh.points.count());
        let (mut parts, part_of_triangle) = find_parts(mesh);
        let mut defect = None;
        // Corners are numbered as the half-edges that leave them.
        // Orientation 2t is triangle t as given, and 2t + 1 its reverse.
        let orientation = |half_edge: HalfEdge, is_reversed: bool| 2 * half_edge.triangle().0 + u32::from(is_reversed);
        let (mut fans, mut orientations) = (UnionFind::new(3 * triangles.len()), UnionFind::new(2 * triangles.len()));
        let mut boundaries = UnionFind::new(vertex_count);
        for half_edge in adjacency.half_edges() {
            let (other, [from, to]) = (adjacency.across(half_edge), mesh.ends(half_edge));
            let part = &mut parts[part_of_triangle[half_edge.triangle()] as usize];
            // Each ring turns back exactly once.
            part.euler -= i64::from(other <= half_edge);
            if from == to {
                defect.get_or_insert(Defect::Collapsed { triangle: half_edge.triangle(), vertex: from });
            } else if other == half_edge {
                part.is_open = true;
                part.boundary_loops += usize::from(!boundaries.union(from, to));
            } else if adjacency.across(other) != half_edge {
                defect.get_or_insert_with(|| Defect::Edge {
                    vertices: [from, to],
                    triangles: 1 + adjacency.others(half_edge).count(),
                });
            } else if half_edge < other {
                let agree = mesh.ends(other)[0] == to;
                part.oriented &= agree;
                let (at_from, at_to) = if agree { (other.next(), other) } else { (other, other.next()) };
                fans.union(half_edge, at_from);
                fans.union(half_edge.next(), at_to);
                for is_reversed in [false, true] {
                    orientations.union(orientation(half_edge, is_reversed), orientation(other, is_reversed == agree));
                }
            }
        }
        let mut seen = vec![false; vertex_count];
        for (corner, &vertex) in HalfEdge::enumerate(triangles.as_flattened()) {
            let part = &mut parts[part_of_triangle[corner.triangle()] as usize];
            if fans.find(corner) == corner {
                part.orientable &=
                    orientations.find(orientation(corner, false)) != orientations.find(orientation(corner, true));
                if std::mem::replace(&mut seen[vertex], true) {
                    defect.get_or_insert(Defect::Pinch { vertex });
                } else {
                    part.euler += 1;
                }
            }
        }
        Self { parts, part_of_triangle, defect }
    }

    pub(crate) fn part_of(&self, triangle: TriangleId) -> &Part {
        &self.parts[self.part_of_triangle[triangle] as usize]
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

    /// Whether no edge is open and all neighbours agree on the orientation, so that there is an inside.
    pub(crate) fn is_watertight(&self) -> bool {
        self.parts.iter().all(|part| part.oriented && !part.is_open)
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

fn find_parts(mesh: Buffers<'_>) -> (Vec<Part>, Vec<u32>) {
    let mut joined = UnionFind::new(mesh.points.count());
    for &[p, q, r] in mesh.triples {
        joined.union(p, q);
        joined.union(p, r);
    }
    let (mut parts, mut number) = (Vec::new(), vec![u32::MAX; mesh.points.count()]);
    let part_of = |triangle: &[VertexId; 3]| {
        let number = &mut number[joined.find(triangle[0])];
        if *number == u32::MAX {
            *number = parts.len() as u32;
            parts.push(Part {
                triangles: 0,
                euler: 0,
                boundary_loops: 0,
                is_open: false,
                orientable: true,
                oriented: true,
            });
        }
        parts[*number as usize].triangles += 1;
        parts[*number as usize].euler += 1;
        *number
    };
    let part_of_triangle = mesh.triples.iter().map(part_of).collect();
    (parts, part_of_triangle)
}
