//! Meshes placed by nested transforms, as in 3MF and glTF.

use std::collections::BTreeSet;

use nalgebra::Matrix4;

use super::draft::{Draft, MAX_VERTICES, reserve_arrays, within_limit};
use super::finish::counted;
use super::{ReadError, Result, affine, malformed};
use crate::mesh::supervision::checkpoint;
use crate::mesh::{Connectivity, Definition, Instance, MAX_TRIANGLES, Model, Points, Precision};

const MAX_DEPTH: usize = 500;
pub(super) const MAX_PLACEMENTS: usize = 10_000_000;

/// An object: its own geometry in three dimensions, and other objects placed within it.
#[derive(Default)]
pub(super) struct Node {
    /// Its step in the names of parts.
    pub name: Option<String>,
    pub coordinates: Vec<f64>,
    /// The step of the grid that the coordinates were put on, or 0.
    pub grid: f64,
    pub triangles: Vec<[u32; 3]>,
    pub lines: Vec<Vec<u32>>,
    pub points: Vec<u32>,
    pub materials: BTreeSet<String>,
    pub children: Vec<Child>,
}

/// A node, placed within another.
pub(super) struct Child {
    pub node: usize,
    pub placement: Matrix4<f64>,
    /// With all that it places, it is one part of the assembly. All triangles lie within such a child.
    pub is_part: bool,
    pub plate: Option<u32>,
}

impl Child {
    pub fn new(node: usize, placement: Matrix4<f64>) -> Self {
        Self { node, placement, is_part: false, plate: None }
    }

    pub fn part(node: usize, placement: Matrix4<f64>) -> Self {
        Self { is_part: true, ..Self::new(node, placement) }
    }
}

/// What a node places, all told.
#[derive(Clone, Copy, Default)]
pub(super) struct Size {
    pub vertices: u64,
    pub triangles: u64,
    /// Triangles, points and the ends of lines.
    pieces: u64,
    placements: u64,
    /// Those that have triangles.
    pub parts: u64,
}

/// Nodes that are free of circles, and within the limits when they are flattened.
pub(super) struct Scene {
    nodes: Vec<Node>,
    root: usize,
    /// Of the nodes that the root reaches.
    sizes: Vec<Option<Size>>,
    precision: Precision,
}

impl Scene {
    /// Without a `precision`, the coordinates show it.
    pub fn new(nodes: Vec<Node>, root: usize, precision: Option<Precision>) -> Result<Self> {
        let mut sizes = vec![None; nodes.len()];
        measure(&nodes, root, 0, &mut sizes)?;
        let precision = precision.unwrap_or_else(|| Precision::of_all(nodes.iter().map(|node| &node.coordinates[..])));
        Ok(Self { nodes, root, sizes, precision })
    }

    pub fn size(&self) -> Size {
        self.size_of(self.root)
    }

    fn size_of(&self, node: usize) -> Size {
        self.sizes[node].unwrap_or_default()
    }

    /// Puts all that the scene places into a draft that has no geometry yet.
    pub fn flatten(&self, draft: &mut Draft) -> Result<()> {
        let Size { vertices, pieces, triangles, .. } = self.size();
        reserve_arrays(3 * vertices as usize, if pieces == triangles { pieces as usize } else { 0 })?;
        let (_, mirrored) = self.place(self.root, draft)?;
        if mirrored > 0 {
            let objects = counted(mirrored, "mirrored object");
            draft.warnings.insert(0, format!("turned the triangles of {objects} to keep the outside out"));
        }
        Ok(())
    }

    /// Adds all that `top` places, in its coordinates. Gives the materials, and how many objects are mirrored.
    fn place(&self, top: usize, draft: &mut Draft) -> Result<(BTreeSet<&String>, usize)> {
        let (mut materials, mut mirrored, mut rounding) = (BTreeSet::new(), 0, 0f64);
        let Size { vertices, triangles, .. } = self.size_of(top);
        draft.coordinates.reserve_exact(3 * vertices as usize);
        draft.triangles.reserve_exact(triangles as usize);
        let mut waiting = vec![(top, Matrix4::identity())];
        while let Some((node, matrix)) = waiting.pop() {
            checkpoint()?;
            let (node, first) = (&self.nodes[node], draft.vertices() as u32);
            draft.coordinates.extend(affine::placed(&matrix, &node.coordinates));
            if !node.coordinates.is_empty() {
                let own = self.precision.on_grid(node.grid).rounding(&node.coordinates);
                rounding = rounding.max(affine::placed_rounding(&matrix, own));
            }
            let mirrors = !node.triangles.is_empty() && affine::mirrors(&matrix);
            mirrored += usize::from(mirrors);
            let place =
                |&[p, q, r]: &[u32; 3]| (if mirrors { [p, r, q] } else { [p, q, r] }).map(|vertex| first + vertex);
            draft.triangles.extend(node.triangles.iter().map(place));
            draft.lines.extend(node.lines.iter().map(|line| line.iter().map(|vertex| first + vertex).collect()));
            draft.points.extend(node.points.iter().map(|vertex| first + vertex));
            materials.extend(&node.materials);
            waiting.extend(node.children.iter().rev().map(|child| (child.node, matrix * child.placement)));
        }
        (draft.precision, draft.rounding) = (Some(self.precision), Some(rounding));
        Ok((materials, mirrored))
    }

    /// The parts that have triangles. A node that is placed many times is defined once.
    pub fn model(&self) -> Result<Model> {
        let (mut model, mut definitions) = (Model::default(), vec![None; self.nodes.len()]);
        // An instance takes about the room of this many coordinates, with its name.
        let (mut coordinates, mut triangles) = (32 * self.size().parts as usize, 0);
        let top = Child::new(self.root, Matrix4::identity());
        let mut waiting = vec![(&top, top.placement, String::new())];
        while let Some((child, placement, mut path)) = waiting.pop() {
            checkpoint()?;
            let (node, size) = (&self.nodes[child.node], self.size_of(child.node));
            if let Some(name) = &node.name {
                path.extend([if path.is_empty() { "" } else { "/" }, name]);
            }
            if !child.is_part {
                let inner = node.children.iter().rev().filter(|inner| self.size_of(inner.node).triangles > 0);
                waiting.extend(inner.map(|inner| (inner, placement * inner.placement, path.clone())));
                continue;
            }
            let definition = *definitions[child.node].get_or_insert(model.definitions.len());
            if definition == model.definitions.len() {
                coordinates += 3 * size.vertices as usize;
                triangles += size.triangles as usize;
                reserve_arrays(coordinates, triangles)?;
                model.definitions.push(self.definition(child.node)?);
            }
            model.instances.push(Instance { name: Some(path), definition, placement, plate: child.plate });
        }
        Ok(model)
    }

    fn definition(&self, node: usize) -> Result<Definition> {
        let mut draft = Draft::new(3);
        let materials = self.place(node, &mut draft)?.0.into_iter().cloned().collect();
        let mesh = Definition::new(Points::new(3, draft.coordinates)?, draft.triangles, Connectivity::Indexed);
        Ok(Definition { materials, precision: self.precision, rounding: draft.rounding.unwrap_or(0.0), ..mesh })
    }
}

fn measure(nodes: &[Node], at: usize, depth: usize, known: &mut [Option<Size>]) -> Result<Size> {
    let node = nodes.get(at).ok_or_else(|| malformed!("a placed object does not exist"))?;
    if let Some(size) = known[at] {
        return Ok(size);
    }
    if depth > MAX_DEPTH {
        return Err(ReadError::Limit(format!("objects contain themselves, or nest past the limit of {MAX_DEPTH}")));
    }
    let (vertices, triangles) = (node.coordinates.len() as u64 / 3, node.triangles.len() as u64);
    let pieces = triangles + (node.points.len() + node.lines.iter().map(Vec::len).sum::<usize>()) as u64;
    let mut size = Size { vertices, triangles, pieces, placements: 1, parts: 0 };
    for child in &node.children {
        let inner = measure(nodes, child.node, depth + 1, known)?;
        size.vertices += inner.vertices;
        size.triangles += inner.triangles;
        size.pieces += inner.pieces;
        size.placements += inner.placements;
        size.parts += if child.is_part { inner.triangles.min(1) } else { inner.parts };
    }
    within_limit(size.vertices, MAX_VERTICES, "placed vertices")?;
    within_limit(size.pieces, MAX_TRIANGLES, "placed triangles")?;
    within_limit(size.placements, MAX_PLACEMENTS, "placed objects")?;
    Ok(*known[at].insert(size))
}
