//! glTF and GLB. Transforms stay in doubles.
//!
//! - `json`: values of the document.
//! - `accessors`: buffers, and the numbers in them; `meshopt` unpacks them.
//! - `nodes`: where the nodes stand.
//! - `primitives`: a mesh's vertices and what is drawn with them; `skin` poses them.
//! - `extensions`: which are refused, and which get a warning.

mod accessors;
mod extensions;
mod json;
mod meshopt;
mod nodes;
mod primitives;
mod skin;

use std::collections::hash_map::Entry;

use nalgebra::{Matrix4, Vector3};
use rustc_hash::FxHashMap;
use serde_json::Value;

use super::binary::{Cursor, Scalar};
use super::draft::Draft;
use super::finish::counted;
use super::precision::Precision;
use super::scene::{self, Node};
use super::{Frame, Input, Result, Unit, malformed, text, unsupported};
use accessors::Accessors;
use json::{item, list, numbers, whole};
use nodes::Hierarchy;
use skin::Pose;

pub(super) fn read_binary(input: Input<'_>) -> Result<Draft> {
    let mut cursor = Cursor { rest: input.bytes, big_endian: false };
    if cursor.values(Scalar::U32, 3)?[1] != 2.0 {
        return Err(unsupported!("only version 2 of GLB is read: export the model again"));
    }
    let mut chunk = || {
        let length = cursor.values(Scalar::U32, 2)?[0];
        cursor.take(length as usize, 1)
    };
    let json = text::decode(chunk()?).ok_or_else(|| malformed!("the first chunk is not JSON"))?;
    let document = text::json(&json)?;
    let has_chunk = list(&document["buffers"]).first().is_some_and(|buffer| buffer["uri"].is_null());
    read(&document, if has_chunk { chunk()? } else { &[] }, input)
}

/// `chunk` is a GLB's own buffer.
pub(super) fn read(document: &Value, chunk: &[u8], input: Input<'_>) -> Result<Draft> {
    if !document["asset"]["version"].as_str().is_none_or(|version| version.starts_with('2')) {
        return Err(unsupported!("only version 2 of glTF is read: export the model again"));
    }
    let mut warnings = Vec::from_iter(extensions::check(document)?);
    let mut reader = Reader {
        document,
        accessors: Accessors::new(document, chunk, input),
        hierarchy: Hierarchy::new(document),
        nodes: list(&document["nodes"]).iter().map(|_| Node::default()).collect(),
        root: Node::default(),
        meshes: FxHashMap::default(),
        poses: FxHashMap::default(),
    };
    nodes::check_instances(document, &reader.accessors)?;
    let hidden = reader.walk()?;
    if hidden > 0 {
        warnings.push(format!("left out {} that KHR_node_visibility hides", counted(hidden, "node")));
    }
    if !reader.poses.is_empty() {
        warnings.push("skinned meshes are read as their joints stand, without any animation".into());
    }
    if let Some(extension) = document["extensions"].get("CESIUM_RTC") {
        let centre = numbers(extension, "center", &[0.0; 3])?;
        // The centre is given along the Earth's axes, to which the model is turned from Y-up.
        let shift = Matrix4::new_translation(&Vector3::new(centre[0], centre[2], -centre[1]));
        reader.root.children.iter_mut().for_each(|(_, matrix)| *matrix = shift * *matrix);
        warnings.push("moved the model to its CESIUM_RTC centre, whose z is the model's y".into());
    }
    reader.nodes.push(reader.root);
    let mut draft = scene::flatten(&reader.nodes, reader.nodes.len() - 1)?;
    if draft.vertices() == 0 && hidden > 0 {
        return Err(malformed!("the scene is empty: KHR_node_visibility hides all its meshes"));
    }
    draft.warnings.extend(warnings);
    Ok(Draft { unit: Some(Unit::METER), frame: Some(Frame::y_up()), precision: Some(Precision::FLOAT), ..draft })
}

struct Reader<'a> {
    document: &'a Value,
    accessors: Accessors<'a>,
    hierarchy: Hierarchy<'a>,
    /// The file's nodes, then the meshes that they use.
    nodes: Vec<Node>,
    root: Node,
    /// The place in `nodes` of each mesh, by its number, its morph weights and its skin.
    meshes: FxHashMap<(usize, String, Option<usize>), usize>,
    poses: FxHashMap<usize, Pose>,
}

impl Reader<'_> {
    /// Reads what the scene shows, and returns how many nodes hide themselves and their children.
    fn walk(&mut self) -> Result<usize> {
        let (sources, mut waiting) = (list(&self.document["nodes"]), self.hierarchy.roots()?);
        self.root.children =
            waiting.iter().map(|&node| Ok((node, self.hierarchy.local(node)?))).collect::<Result<_>>()?;
        if sources.is_empty() {
            for mesh in 0..list(&self.document["meshes"]).len() {
                let mesh = self.mesh(mesh, &Value::Null, None)?;
                self.root.children.push((mesh, Matrix4::identity()));
            }
        }
        let (mut seen, mut hidden) = (vec![false; sources.len()], 0);
        while let Some(node) = waiting.pop() {
            if std::mem::replace(&mut seen[node], true) {
                continue;
            } else if sources[node]["extensions"]["KHR_node_visibility"]["visible"] == false {
                hidden += 1;
                continue;
            }
            let children = self.children(&sources[node], &mut waiting);
            self.nodes[node].children = children.map_err(|error| error.at(format_args!("node {node}")))?;
        }
        Ok(hidden)
    }

    fn children(&mut self, source: &Value, waiting: &mut Vec<usize>) -> Result<Vec<(usize, Matrix4<f64>)>> {
        let mut children = Vec::new();
        if let Some(mesh) = source.get("mesh") {
            let mesh = whole(mesh, "mesh")?;
            let skin = source.get("skin").filter(|_| primitives::has_joints(&self.document["meshes"][mesh]));
            let mesh = self.mesh(mesh, &source["weights"], skin)?;
            let instances =
                nodes::instances(&source["extensions"]["EXT_mesh_gpu_instancing"]["attributes"], &mut self.accessors)?;
            let parent = if skin.is_some() { &mut self.root.children } else { &mut children };
            parent.extend(instances.into_iter().map(|matrix| (mesh, matrix)));
        }
        for child in list(&source["children"]) {
            let child = whole(child, "a child")?;
            children.push((child, self.hierarchy.local(child)?));
            waiting.push(child);
        }
        Ok(children)
    }

    /// The mesh's place in `nodes`.
    fn mesh(&mut self, number: usize, weights: &Value, skin: Option<&Value>) -> Result<usize> {
        let key = (number, weights.to_string(), skin.map(|skin| whole(skin, "skin")).transpose()?);
        if let Some(&node) = self.meshes.get(&key) {
            return Ok(node);
        }
        let mesh = self.document["meshes"].get(number).ok_or_else(|| malformed!("mesh {number} does not exist"))?;
        if let Some((number, skin)) = key.2.zip(skin)
            && let Entry::Vacant(place) = self.poses.entry(number)
        {
            place.insert(Pose::new(item(self.document, "skins", skin)?, &mut self.hierarchy, &mut self.accessors)?);
        }
        let (weights, pose) =
            (list(if weights.is_null() { &mesh["weights"] } else { weights }), key.2.map(|skin| &self.poses[&skin]));
        let node = primitives::read(mesh, weights, pose, &mut self.accessors);
        self.nodes.push(node.map_err(|error| error.at(format_args!("mesh {number}")))?);
        self.meshes.insert(key, self.nodes.len() - 1);
        Ok(self.nodes.len() - 1)
    }
}
