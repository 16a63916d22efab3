//! Where the nodes of a scene stand.

use nalgebra::{Matrix4, Quaternion, Vector3};
use serde_json::Value;

use super::accessors::Accessors;
use super::json::{list, numbers, whole};
use crate::formats::limits::within_limit;
use crate::formats::scene::MAX_PLACEMENTS;
use crate::formats::{Result, malformed};

const NO_ROTATION: [f64; 4] = [0.0, 0.0, 0.0, 1.0];

pub(super) struct Hierarchy<'a> {
    document: &'a Value,
    parents: Vec<Option<usize>>,
    /// What [`Self::in_scene`] has found.
    known: Vec<Option<Matrix4<f64>>>,
}

impl<'a> Hierarchy<'a> {
    pub fn new(document: &'a Value) -> Self {
        let nodes = list(&document["nodes"]);
        let mut parents = vec![None; nodes.len()];
        for (parent, node) in nodes.iter().enumerate() {
            let children = list(&node["children"]).iter().filter_map(|child| whole(child, "a child").ok());
            children.filter(|&child| child < nodes.len()).for_each(|child| parents[child] = Some(parent));
        }
        Self { document, parents, known: Vec::new() }
    }

    pub fn parentless(&self) -> impl Iterator<Item = usize> {
        (0..self.parents.len()).filter(|&node| self.parents[node].is_none())
    }

    /// The nodes of the default scene or, without scenes, those that have no parent.
    pub fn roots(&self) -> Result<Vec<usize>> {
        let scenes = list(&self.document["scenes"]);
        if scenes.is_empty() {
            return Ok(self.parentless().collect());
        }
        let scene = self.document.get("scene").map_or(Ok(0), |scene| whole(scene, "scene"))?;
        let scene = scenes.get(scene).ok_or_else(|| malformed!("scene {scene} does not exist"))?;
        list(&scene["nodes"]).iter().map(|node| whole(node, "a scene's node")).collect()
    }

    /// A node's place in its parent.
    pub fn local(&self, node: usize) -> Result<Matrix4<f64>> {
        let source = self.document["nodes"].get(node).ok_or_else(|| malformed!("node {node} does not exist"))?;
        let numbers = |name: &str, default: &[f64]| {
            numbers(source, name, default).map_err(|error| error.at(format_args!("node {node}")))
        };
        let parts =
            [numbers("translation", &[0.0; 3])?, numbers("rotation", &NO_ROTATION)?, numbers("scale", &[1.0; 3])?];
        let mut matrix = Matrix4::from_column_slice(&numbers("matrix", Matrix4::identity().as_slice())?);
        matrix.row_mut(3).copy_from_slice(&[0.0, 0.0, 0.0, 1.0]);
        Ok(matrix * compose(&parts[0], &parts[1], &parts[2]))
    }

    /// A node's place in the scene.
    pub fn in_scene(&mut self, node: usize) -> Result<Matrix4<f64>> {
        self.known.resize(self.parents.len(), None);
        let (mut line, mut next, mut place) = (Vec::new(), Some(node), Matrix4::identity());
        while let Some(node) = next {
            if let Some(&Some(known)) = self.known.get(node) {
                place = known;
                break;
            } else if line.len() > self.parents.len() {
                return Err(malformed!("node {node} contains itself"));
            }
            line.push(node);
            next = self.parents.get(node).copied().flatten();
        }
        for node in line.into_iter().rev() {
            place *= self.local(node)?;
            self.known[node] = Some(place);
        }
        Ok(place)
    }
}

fn compose(translation: &[f64], rotation: &[f64], scale: &[f64]) -> Matrix4<f64> {
    let rotation = Quaternion::new(rotation[3], rotation[0], rotation[1], rotation[2]);
    let rotation = nalgebra::UnitQuaternion::try_new(rotation, 0.0).unwrap_or_default().to_homogeneous();
    let [translation, scale] = [translation, scale].map(Vector3::from_column_slice);
    Matrix4::new_translation(&translation) * rotation * Matrix4::new_nonuniform_scaling(&scale)
}

/// Each instance takes a matrix, long before the scene is measured, and many nodes may name one accessor.
pub(super) fn check_instances(document: &Value, accessors: &Accessors<'_>) -> Result<()> {
    let instances = |node: &Value| {
        let attributes = node["extensions"]["EXT_mesh_gpu_instancing"]["attributes"].as_object()?;
        attributes.values().filter_map(|accessor| accessors.count(accessor).ok()).max()
    };
    let counts = list(&document["nodes"]).iter().filter_map(instances);
    within_limit(counts.fold(0, usize::saturating_add) as u64, MAX_PLACEMENTS, "instances").map(drop)
}

/// The places of a node's instances within it.
pub(super) fn instances(attributes: &Value, accessors: &mut Accessors<'_>) -> Result<Vec<Matrix4<f64>>> {
    let kinds: [(_, &[f64]); 3] = [("TRANSLATION", &[0.0; 3]), ("ROTATION", &NO_ROTATION), ("SCALE", &[1.0; 3])];
    let (mut columns, mut count) = (Vec::new(), None);
    for (name, default) in kinds {
        let values = attributes.get(name).map(|at| accessors.read(at, default.len())).transpose()?;
        let rows = values.as_ref().map(|values| values.len() / default.len());
        if rows.is_some_and(|rows| rows != *count.get_or_insert(rows)) {
            return Err(malformed!("the instances' attributes differ in length"));
        }
        columns.push((values, default));
    }
    let part = |kind: usize, row: usize| {
        let (values, default) = &columns[kind];
        values.as_ref().map_or(*default, |values| &values[row * default.len()..])
    };
    Ok((0..count.unwrap_or(1)).map(|row| compose(&part(0, row)[..3], part(1, row), &part(2, row)[..3])).collect())
}
