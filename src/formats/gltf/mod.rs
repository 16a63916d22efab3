//! glTF and GLB. Transforms stay in doubles.
//!
//! - `json`: values of the document.
//! - `accessors`: buffers, and the numbers in them; `meshopt` unpacks them.
//! - `nodes`: where the nodes stand.
//! - `primitives`: a mesh's vertices and what is drawn with them; `skin` poses them.
//! - `materials`: what a primitive looks like, in a few words.
//! - `extensions`: which are understood, and which are refused.
//! - `unread`: morph targets, animations and whatever is unknown.

mod accessors;
mod extensions;
mod json;
mod materials;
mod meshopt;
mod nodes;
mod primitives;
mod skin;
mod unread;

use std::collections::hash_map::Entry;

use nalgebra::{Matrix4, Vector3};
use rustc_hash::{FxHashMap, FxHashSet};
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
    let (document, rest) = split(input.bytes)?;
    let has_chunk = list(&document["buffers"]).first().is_some_and(|buffer| buffer["uri"].is_null());
    read(&document, if has_chunk { chunk(&mut { rest })? } else { &[] }, input)
}

/// A GLB's document, and what follows it.
pub(super) fn split(bytes: &[u8]) -> Result<(Value, Cursor<'_>)> {
    let mut cursor = Cursor { rest: bytes, big_endian: false };
    if cursor.values(Scalar::U32, 3)?[1] != 2.0 {
        return Err(unsupported!("only version 2 of GLB is read: export the model again"));
    }
    let json = text::decode(chunk(&mut cursor)?).ok_or_else(|| malformed!("the first chunk is not JSON"))?;
    Ok((text::json(&json)?, cursor))
}

fn chunk<'a>(cursor: &mut Cursor<'a>) -> Result<&'a [u8]> {
    let length = cursor.values(Scalar::U32, 2)?[0];
    cursor.take(length as usize, 1)
}

/// The files that hold buffers or other assets. Images are no geometry.
pub(super) fn references(document: &Value) -> Vec<String> {
    let uris =
        ["buffers", "files"].into_iter().flat_map(|kind| list(&document[kind])).filter_map(|it| it["uri"].as_str());
    uris.filter(|uri| !uri.starts_with("data:")).map(|uri| text::percent_decoded(uri).into()).collect()
}

/// `chunk` is a GLB's own buffer.
pub(super) fn read(document: &Value, chunk: &[u8], input: Input<'_>) -> Result<Draft> {
    if !document["asset"]["version"].as_str().is_none_or(|version| version.starts_with('2')) {
        return Err(unsupported!("only version 2 of glTF is read: export the model again"));
    }
    extensions::check_required(document)?;
    let (mut accessors, mut warnings) = (Accessors::new(document, chunk, input), Vec::new());
    nodes::check_instances(document, &accessors)?;
    let mut reader = Reader::new(document, &mut accessors);
    let roots = reader.hierarchy.roots()?;
    let hidden = reader.walk(roots.clone())?;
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
    let scene = reader.scene()?;
    if scene.size().vertices == 0 && hidden > 0 {
        return Err(malformed!("the scene is empty: KHR_node_visibility hides all its meshes"));
    }
    let (unit, frame) = (Some(Unit::METER), Some(Frame::y_up()));
    let mut draft = Draft { unit, frame, scene: Some(scene), warnings, ..Draft::new(3) };
    skip_other_scenes(document, &roots, &mut accessors, &mut draft);
    unread::skip_motion(document, &mut accessors, &mut draft);
    unread::skip_unknown(document, &mut accessors, input, &mut draft);
    Ok(draft)
}

/// Notes what the nodes outside the default scene hold: other scenes, levels of detail, or nodes that nothing shows.
fn skip_other_scenes<'a>(document: &'a Value, shown: &[usize], accessors: &mut Accessors<'a>, draft: &mut Draft) {
    let (mut reader, shown) = (Reader::new(document, accessors), FxHashSet::from_iter(shown));
    let others = Vec::from_iter(reader.hierarchy.parentless().filter(|node| !shown.contains(node)));
    if others.is_empty() {
        return;
    }
    let digest = match reader.walk(others).and_then(|_| reader.scene()) {
        Ok(scene) if scene.size().vertices == 0 => return,
        Ok(scene) => scene.digest(),
        Err(_) => unread::whole(document, accessors),
    };
    let warning = "read the default scene, and left out the meshes of other scenes, levels of detail or unused nodes";
    draft.skip("other scenes", &digest, warning.into());
}

struct Reader<'a, 'b> {
    document: &'a Value,
    accessors: &'b mut Accessors<'a>,
    hierarchy: Hierarchy<'a>,
    /// The file's nodes, then the meshes that they use.
    nodes: Vec<Node>,
    root: Node,
    /// The place in `nodes` of each mesh, by its number, its morph weights and its skin.
    meshes: FxHashMap<(usize, String, Option<usize>), usize>,
    poses: FxHashMap<usize, Pose>,
}

impl<'a, 'b> Reader<'a, 'b> {
    fn new(document: &'a Value, accessors: &'b mut Accessors<'a>) -> Self {
        let nodes = list(&document["nodes"]).iter().map(|_| Node::default()).collect();
        let (root, meshes, poses) = Default::default();
        Self { document, accessors, hierarchy: Hierarchy::new(document), nodes, root, meshes, poses }
    }

    fn scene(mut self) -> Result<Scene> {
        let root = self.nodes.len();
        self.nodes.push(self.root);
        Scene::new(self.nodes, root, Some(Precision::FLOAT))
    }

    /// Reads what some nodes show, and returns how many hide themselves and their children.
    fn walk(&mut self, mut waiting: Vec<usize>) -> Result<usize> {
        let sources = list(&self.document["nodes"]);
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
                nodes::instances(&source["extensions"]["EXT_mesh_gpu_instancing"]["attributes"], self.accessors)?;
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
            place.insert(Pose::new(item(self.document, "skins", skin)?, &mut self.hierarchy, self.accessors)?);
        }
        let (weights, pose) =
            (list(if weights.is_null() { &mesh["weights"] } else { weights }), key.2.map(|skin| &self.poses[&skin]));
        let node = primitives::read(mesh, weights, pose, self.accessors);
        let node = node.map_err(|error| error.at(format_args!("mesh {number}")))?;
        self.nodes.push(Node { materials: materials::of(self.document, mesh), ..node });
        self.meshes.insert(key, self.nodes.len() - 1);
        Ok(self.nodes.len() - 1)
    }
}

fn name(item: &Value) -> Option<String> {
    item["name"].as_str().filter(|name| !name.is_empty()).map(String::from)
}
