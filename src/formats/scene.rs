//! Meshes placed by nested transforms, as in 3MF and glTF.

use std::collections::BTreeSet;

use nalgebra::Matrix4;

use super::limits::{MAX_VERTICES, reserve_arrays, within_limit};
use super::skipped::Digest;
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

/// All that a node places, as one node.
pub(super) struct Flattened {
    pub all: Node,
    pub precision: Precision,
    /// How far rounding may have moved a vertex.
    pub rounding: f64,
    /// How many objects are mirrored.
    pub mirrored: usize,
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

    pub fn has_lines_or_points(&self) -> bool {
        self.size().pieces > self.size().triangles
    }

    /// Sums up all that the scene places, without building it.
    pub fn digest(&self) -> Digest {
        fn of(nodes: &[Node], at: usize, known: &mut [Option<u64>]) -> Digest {
            let node = &nodes[at];
            let mut digest = Digest::of((&node.triangles, &node.lines, &node.points));
            digest.add_numbers(node.coordinates.iter().copied());
            for child in &node.children {
                let inner = known[child.node].unwrap_or_else(|| of(nodes, child.node, known).value());
                digest.add(*known[child.node].insert(inner));
                digest.add_numbers(child.placement.iter().copied());
            }
            digest
        }
        of(&self.nodes, self.root, &mut vec![None; self.nodes.len()])
    }

    fn size_of(&self, node: usize) -> Size {
        self.sizes[node].unwrap_or_default()
    }

    pub fn flatten(&self) -> Result<Flattened> {
        let Size { vertices, pieces, triangles, .. } = self.size();
        reserve_arrays(3 * vertices as usize, if pieces == triangles { pieces as usize } else { 0 })?;
        self.place(self.root)
    }

    /// All that `top` places, in its coordinates.
    fn place(&self, top: usize) -> Result<Flattened> {
        let (mut all, mut materials, mut mirrored, mut rounding) = (Node::default(), BTreeSet::new(), 0, 0f64);
        let Size { vertices, triangles, .. } = self.size_of(top);
        all.coordinates.reserve_exact(3 * vertices as usize);
        all.triangles.reserve_exact(triangles as usize);
        let mut waiting = vec![(top, Matrix4::identity())];
        while let Some((node, matrix)) = waiting.pop() {
            checkpoint()?;
            let (node, first) = (&self.nodes[node], (all.coordinates.len() / 3) as u32);
            all.coordinates.extend(affine::placed(&matrix, &node.coordinates));
            if !node.coordinates.is_empty() {
                let own = self.precision.on_grid(node.grid).rounding(&node.coordinates);
                rounding = rounding.max(affine::placed_rounding(&matrix, own));
            }
            let mirrors = !node.triangles.is_empty() && affine::mirrors(&matrix);
            mirrored += usize::from(mirrors);
            let place =
                |&[p, q, r]: &[u32; 3]| (if mirrors { [p, r, q] } else { [p, q, r] }).map(|vertex| first + vertex);
            all.triangles.extend(node.triangles.iter().map(place));
            all.lines.extend(node.lines.iter().map(|line| line.iter().map(|vertex| first + vertex).collect()));
            all.points.extend(node.points.iter().map(|vertex| first + vertex));
            materials.extend(&node.materials);
            waiting.extend(node.children.iter().rev().map(|child| (child.node, matrix * child.placement)));
        }
        all.materials = materials.into_iter().cloned().collect();
        Ok(Flattened { all, precision: self.precision, rounding, mirrored })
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
        let Flattened { all, precision, rounding, .. } = self.place(node)?;
        let mesh = Definition::new(Points::new(3, all.coordinates)?, all.triangles, Connectivity::Indexed);
        Ok(Definition { materials: all.materials, precision, rounding, ..mesh })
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
