//! Meshes placed by nested transforms, as in 3MF and glTF.

use nalgebra::Matrix4;

use super::draft::{Draft, MAX_VERTICES, reserve_arrays, within_limit};
use super::finish::counted;
use super::precision::Precision;
use super::{ReadError, Result, malformed};
use crate::mesh::MAX_TRIANGLES;
use crate::mesh::supervision::checkpoint;

const MAX_DEPTH: usize = 500;
pub(super) const MAX_PLACEMENTS: usize = 10_000_000;

/// An object: its own geometry in three dimensions, and other objects placed within it.
#[derive(Default)]
pub(super) struct Node {
    pub coordinates: Vec<f64>,
    pub triangles: Vec<[u32; 3]>,
    pub lines: Vec<Vec<u32>>,
    pub points: Vec<u32>,
    pub children: Vec<(usize, Matrix4<f64>)>,
}

/// Vertices, triangles or line ends, and placements.
type Size = [u64; 3];

/// All that `root` places, in its coordinates. The result's size is checked before any of it is built.
pub(super) fn flatten(nodes: &[Node], root: usize) -> Result<Draft> {
    let [vertices, pieces, _] = measure(nodes, root, 0, &mut vec![None; nodes.len()])?;
    let has_only_faces = nodes.iter().all(|node| node.lines.is_empty() && node.points.is_empty());
    reserve_arrays(3 * vertices as usize, if has_only_faces { pieces as usize } else { 0 })?;
    let (mut draft, mut mirrored) = (Draft::new(3), 0);
    draft.precision = Some(Precision::of_all(nodes.iter().map(|node| &node.coordinates[..])));
    let mut waiting = vec![(root, Matrix4::identity())];
    while let Some((node, matrix)) = waiting.pop() {
        checkpoint()?;
        let (node, first) = (&nodes[node], draft.vertices() as u32);
        for &[x, y, z] in node.coordinates.as_chunks().0 {
            let row = |k: usize| matrix[(k, 0)] * x + matrix[(k, 1)] * y + matrix[(k, 2)] * z + matrix[(k, 3)];
            draft.coordinates.extend([0, 1, 2].map(row));
        }
        let mirrors = !node.triangles.is_empty() && matrix.fixed_view::<3, 3>(0, 0).determinant() < 0.0;
        mirrored += usize::from(mirrors);
        let place = |&[p, q, r]: &[u32; 3]| (if mirrors { [p, r, q] } else { [p, q, r] }).map(|vertex| first + vertex);
        draft.triangles.extend(node.triangles.iter().map(place));
        draft.lines.extend(node.lines.iter().map(|line| line.iter().map(|vertex| first + vertex).collect()));
        draft.points.extend(node.points.iter().map(|vertex| first + vertex));
        waiting.extend(node.children.iter().rev().map(|(child, local)| (*child, matrix * local)));
    }
    if mirrored > 0 {
        let objects = counted(mirrored, "mirrored object");
        draft.warnings.push(format!("turned the triangles of {objects} to keep the outside out"));
    }
    Ok(draft)
}

fn measure(nodes: &[Node], at: usize, depth: usize, known: &mut [Option<Size>]) -> Result<Size> {
    let node = nodes.get(at).ok_or_else(|| malformed!("a placed object does not exist"))?;
    if let Some(size) = known[at] {
        return Ok(size);
    }
    if depth > MAX_DEPTH {
        return Err(ReadError::Limit(format!("objects contain themselves, or nest past the limit of {MAX_DEPTH}")));
    }
    let pieces = node.triangles.len() + node.points.len() + node.lines.iter().map(Vec::len).sum::<usize>();
    let mut size = [node.coordinates.len() / 3, pieces, 1].map(|count| count as u64);
    for &(child, _) in &node.children {
        let inner = measure(nodes, child, depth + 1, known)?;
        size = [0, 1, 2].map(|k| size[k] + inner[k]);
    }
    within_limit(size[0], MAX_VERTICES, "placed vertices")?;
    within_limit(size[1], MAX_TRIANGLES, "placed triangles")?;
    within_limit(size[2], MAX_PLACEMENTS, "placed objects")?;
    Ok(*known[at].insert(size))
}
