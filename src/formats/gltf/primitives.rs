//! A mesh's primitives, with their morph targets and their pose.

use std::ops::Range;

use rustc_hash::FxHashMap;
use serde_json::Value;

use super::accessors::Accessors;
use super::json::{list, whole};
use super::skin::Pose;
use crate::formats::binary::index;
use crate::formats::draco::Decoded;
use crate::formats::draft::Draft;
use crate::formats::scene::Node;
use crate::formats::{Result, malformed};

const DRACO: &str = "KHR_draco_mesh_compression";

/// `weights` are those of the morph targets.
pub(super) fn read(
    mesh: &Value,
    weights: &[Value],
    pose: Option<&Pose>,
    accessors: &mut Accessors<'_>,
) -> Result<Node> {
    let (mut draft, mut shared) = (Draft::new(3), FxHashMap::default());
    let mut grid = 0f64;
    for source in list(&mesh["primitives"]) {
        let Some(positions) = source["attributes"].get("POSITION") else { continue };
        grid = grid.max(accessors.step(positions));
        let compressed = source["extensions"].get(DRACO).filter(|_| !accessors.is_stored(positions));
        let decoded = compressed.map(|draco| Decoded::new(accessors.view(&draco["bufferView"])?)).transpose()?;
        let mut primitive = Primitive { source, decoded, accessors };
        let attributes = if pose.is_some() { &source["attributes"] } else { positions };
        let key = format!("{attributes} {} {compressed:?}", source["targets"]);
        if !shared.contains_key(&key) {
            let first = draft.vertices();
            draft.coordinates.extend(primitive.positions(weights, pose)?);
            shared.insert(key.clone(), first as u32..draft.vertices() as u32);
        }
        primitive.draw(shared[&key].clone(), &mut draft)?;
    }
    let Draft { coordinates, mut triangles, lines, points, .. } = draft;
    if pose.is_some_and(Pose::mirrors) {
        triangles.iter_mut().for_each(|triangle| triangle.swap(1, 2));
    }
    Ok(Node { coordinates, triangles, lines, points, grid, ..Node::default() })
}

/// Whether joints place any of a mesh.
pub(super) fn has_joints(mesh: &Value) -> bool {
    list(&mesh["primitives"]).iter().any(|primitive| primitive["attributes"].get("JOINTS_0").is_some())
}

struct Primitive<'a, 'b> {
    source: &'a Value,
    decoded: Option<Decoded>,
    accessors: &'a mut Accessors<'b>,
}

impl Primitive<'_, '_> {
    fn attribute(&mut self, name: &str, width: usize) -> Result<Vec<f64>> {
        let accessor = self.source["attributes"].get(name).ok_or_else(|| malformed!("a primitive lacks {name}"))?;
        match (&self.decoded, self.source["extensions"][DRACO]["attributes"].get(name)) {
            (Some(decoded), Some(id)) => {
                self.accessors.adopt(accessor, decoded.attribute(whole(id, name)?, width)?, width)
            }
            (Some(_), None) if !self.accessors.is_stored(accessor) => Err(malformed!("the Draco data lacks {name}")),
            _ => self.accessors.read(accessor, width),
        }
    }

    fn positions(&mut self, weights: &[Value], pose: Option<&Pose>) -> Result<Vec<f64>> {
        let mut positions = self.attribute("POSITION", 3)?;
        for (target, weight) in list(&self.source["targets"]).iter().zip(weights.iter().filter_map(Value::as_f64)) {
            if let Some(moves) = target.get("POSITION").filter(|_| weight != 0.0) {
                positions.iter_mut().zip(self.accessors.read(moves, 3)?).for_each(|(x, step)| *x += weight * step);
            }
        }
        if let Some(pose) = pose {
            let mut sets = Vec::new();
            while let k = sets.len()
                && (k == 0 || self.source["attributes"].get(format!("JOINTS_{k}")).is_some())
            {
                sets.push([self.attribute(&format!("JOINTS_{k}"), 4)?, self.attribute(&format!("WEIGHTS_{k}"), 4)?]);
            }
            pose.apply(&mut positions, &sets)?;
        }
        Ok(positions)
    }

    fn draw(&mut self, vertices: Range<u32>, draft: &mut Draft) -> Result<()> {
        let mut mode = self.source.get("mode").map_or(Ok(4), |mode| whole(mode, "mode"))?;
        let faces = self.decoded.as_ref().map(Decoded::triangles).unwrap_or_default();
        let vertex = |value: f64| Ok(vertices.start + index(value, vertices.len())?);
        let corners: Vec<u32> = match self.source.get("indices") {
            _ if !faces.is_empty() => {
                // Draco gives triangles, also for a strip.
                mode = 4;
                self.accessors.spend(3 * faces.len())?;
                faces.as_flattened().iter().map(|&corner| vertex(corner.into())).collect::<Result<_>>()?
            }
            _ if self.decoded.is_some() && mode != 0 => return Err(malformed!("the Draco data has no triangles")),
            Some(indices) if self.decoded.is_none() => {
                self.accessors.read(indices, 1)?.into_iter().map(vertex).collect::<Result<_>>()?
            }
            _ => {
                self.accessors.spend(vertices.len())?;
                vertices.collect()
            }
        };
        match mode {
            0 => draft.points.extend(corners),
            1 => draft.lines.extend(corners.chunks_exact(2).map(Vec::from)),
            2 => draft.lines.push(corners.iter().chain(corners.first()).copied().collect()),
            3 => draft.lines.push(corners),
            4 if corners.len().is_multiple_of(3) => draft.triangles.extend(corners.as_chunks().0),
            4 => return Err(malformed!("{} corners are not a whole number of triangles", corners.len())),
            5 => draft.add_strip(&corners),
            6 => draft.triangles.extend(corners.windows(2).skip(1).map(|edge| [corners[0], edge[0], edge[1]])),
            mode => return Err(malformed!("the mode {mode} is unknown")),
        }
        Ok(())
    }
}
