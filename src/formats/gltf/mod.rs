//! glTF and GLB. Transforms stay in doubles.
//!
//! - `json`: values of the document.
//! - `accessors`: buffers, and the numbers in them; `meshopt` unpacks them.
//! - `nodes`: where the nodes stand.
//! - `primitives`: a mesh's vertices and what is drawn with them; `skin` poses them.
//! - `materials`: what a primitive looks like, in a few words.
//! - `extensions`: which are refused, and which get a warning.

mod accessors;
mod extensions;
mod json;
mod materials;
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
use super::scene::{Child, Node, Scene};
use super::{Frame, Input, Result, Unit, malformed, text, unsupported};
use crate::mesh::Precision;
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
        reader.root.children.iter_mut().for_each(|child| child.placement = shift * child.placement);
        warnings.push("moved the model to its CESIUM_RTC centre, whose z is the model's y".into());
    }
    reader.nodes.push(reader.root);
    let root = reader.nodes.len() - 1;
    let scene = Scene::new(reader.nodes, root, Some(Precision::FLOAT))?;
    if scene.size().vertices == 0 && hidden > 0 {
        return Err(malformed!("the scene is empty: KHR_node_visibility hides all its meshes"));
    }
    Ok(Draft { unit: Some(Unit::METER), frame: Some(Frame::y_up()), scene: Some(scene), warnings, ..Draft::new(3) })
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
            waiting.iter().map(|&node| Ok(Child::new(node, self.hierarchy.local(node)?))).collect::<Result<_>>()?;
        if sources.is_empty() {
            for mesh in 0..list(&self.document["meshes"]).len() {
                let name = name(&self.document["meshes"][mesh]).unwrap_or_else(|| format!("mesh {mesh}"));
                let part = Child::part(self.mesh(mesh, &Value::Null, None)?, Matrix4::identity());
                self.add_to_root(Some(name), vec![part]);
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
            let mesh = sources[node]["mesh"].as_u64().map(|mesh| &self.document["meshes"][mesh as usize]);
            self.nodes[node].name =
                name(&sources[node]).or_else(|| mesh.map(|mesh| name(mesh).unwrap_or_else(|| format!("node {node}"))));
            let children = self.children(node, &sources[node], &mut waiting);
            self.nodes[node].children = children.map_err(|error| error.at(format_args!("node {node}")))?;
        }
        Ok(hidden)
    }

    fn add_to_root(&mut self, name: Option<String>, children: Vec<Child>) {
        self.root.children.push(Child::new(self.nodes.len(), Matrix4::identity()));
        self.nodes.push(Node { name, children, ..Node::default() });
    }

    fn children(&mut self, node: usize, source: &Value, waiting: &mut Vec<usize>) -> Result<Vec<Child>> {
        let mut children = Vec::new();
        if let Some(mesh) = source.get("mesh") {
            let mesh = whole(mesh, "mesh")?;
            let skin = source.get("skin").filter(|_| primitives::has_joints(&self.document["meshes"][mesh]));
            let mesh = self.mesh(mesh, &source["weights"], skin)?;
            let instances =
                nodes::instances(&source["extensions"]["EXT_mesh_gpu_instancing"]["attributes"], &mut self.accessors)?;
            children.extend(instances.into_iter().map(|matrix| Child::part(mesh, matrix)));
            if skin.is_some() {
                self.add_to_root(self.nodes[node].name.clone(), std::mem::take(&mut children));
            }
        }
        for child in list(&source["children"]) {
            let child = whole(child, "a child")?;
            children.push(Child::new(child, self.hierarchy.local(child)?));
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
        let node = node.map_err(|error| error.at(format_args!("mesh {number}")))?;
        self.nodes.push(Node { materials: materials::of(self.document, mesh), ..node });
        self.meshes.insert(key, self.nodes.len() - 1);
        Ok(self.nodes.len() - 1)
    }
}

fn name(item: &Value) -> Option<String> {
    item["name"].as_str().filter(|name| !name.is_empty()).map(String::from)
}
