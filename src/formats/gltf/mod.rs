//! glTF and GLB. Transforms stay in doubles.
//!
//! - `accessors`: buffers, and the numbers in them.

mod accessors;

use nalgebra::{Matrix4, Quaternion, Vector3};
use rustc_hash::FxHashMap;
use serde_json::Value;

use super::binary::{Cursor, Scalar, index};
use super::draft::{Draft, within_limit};
use super::scene::{self, MAX_PLACEMENTS, Node};
use super::text::{self, quoted};
use super::{Input, Result, Unit, malformed, unsupported};
use accessors::{Accessors, list, whole};

/// Words in the names of extensions that leave the geometry alone, or that are read here.
const HARMLESS: [&str; 12] = [
    "material",
    "texture",
    "light",
    "image",
    "technique",
    "animation",
    "audio",
    "xmp",
    "KHR_mesh_quantization",
    "EXT_mesh_gpu_instancing",
    "KHR_node_visibility",
    "CESIUM_primitive_outline",
];
const DECOMPRESS: &str = "is not read: export without it, or remove it with `gltf-transform copy`";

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
    check_requirements(document)?;
    let accessors = Accessors::new(document, chunk, input);
    let mut reader = Reader { document, accessors, nodes: Vec::new(), meshes: FxHashMap::default(), points: 0 };
    check_instances(document, &reader.accessors)?;
    let sources = list(&document["nodes"]);
    reader.nodes.resize_with(sources.len(), Node::default);
    let (mut root, mut seen, mut skinned) = (Node::default(), vec![false; sources.len()], false);
    let mut waiting = roots(document)?;
    root.children = waiting.iter().map(|&node| Ok((node, local_matrix(sources, node)?))).collect::<Result<_>>()?;
    if sources.is_empty() {
        for mesh in 0..list(&document["meshes"]).len() {
            root.children.push((reader.mesh(mesh, &Value::Null)?, Matrix4::identity()));
        }
    }
    while let Some(node) = waiting.pop() {
        if !std::mem::replace(&mut seen[node], true) {
            reader.nodes[node].children =
                reader.children(node, &mut waiting).map_err(|error| error.at(format_args!("node {node}")))?;
            skinned |= !sources[node]["skin"].is_null();
        }
    }
    reader.nodes.push(root);
    let mut draft = scene::flatten(&reader.nodes, reader.nodes.len() - 1)?;
    draft.unit = Some(Unit::METER);
    if skinned {
        draft.warnings.push("skinned meshes are read in their bind pose".into());
    }
    if reader.points > 0 {
        draft.warnings.push(format!("left out {} loose points", reader.points));
    }
    Ok(draft)
}

fn check_requirements(document: &Value) -> Result<()> {
    if !document["asset"]["version"].as_str().is_none_or(|version| version.starts_with('2')) {
        return Err(unsupported!("only version 2 of glTF is read: export the model again"));
    }
    let mut required = list(&document["extensionsRequired"]).iter().filter_map(Value::as_str);
    match required.find(|name| !HARMLESS.iter().any(|word| name.contains(word))) {
        Some(name) if name.contains("draco") => Err(unsupported!("Draco compression {DECOMPRESS}")),
        Some(name) if name.contains("meshopt") => Err(unsupported!("meshopt compression {DECOMPRESS}")),
        Some(name) => Err(unsupported!("the required extension {} is not read: export without it", quoted(name))),
        None => Ok(()),
    }
}

/// Each instance takes a matrix, long before the scene is measured, and many nodes may name one accessor.
fn check_instances(document: &Value, accessors: &Accessors<'_>) -> Result<()> {
    let instances = |node: &Value| {
        let attributes = node["extensions"]["EXT_mesh_gpu_instancing"]["attributes"].as_object()?;
        attributes.values().filter_map(|accessor| accessors.count(accessor).ok()).max()
    };
    let counts = list(&document["nodes"]).iter().filter_map(instances);
    within_limit(counts.fold(0, usize::saturating_add) as u64, MAX_PLACEMENTS, "instances").map(drop)
}

/// The nodes of the default scene or, without scenes, those that have no parent.
fn roots(document: &Value) -> Result<Vec<usize>> {
    let (scenes, nodes) = (list(&document["scenes"]), list(&document["nodes"]));
    if scenes.is_empty() {
        let mut is_root = vec![true; nodes.len()];
        for child in nodes.iter().flat_map(|node| list(&node["children"])) {
            *is_root.get_mut(whole(child, "a child")?).ok_or_else(|| malformed!("node {child} does not exist"))? =
                false;
        }
        return Ok((0..nodes.len()).filter(|&node| is_root[node]).collect());
    }
    let scene = document.get("scene").map_or(Ok(0), |scene| whole(scene, "scene"))?;
    let scene = scenes.get(scene).ok_or_else(|| malformed!("scene {scene} does not exist"))?;
    list(&scene["nodes"]).iter().map(|node| whole(node, "a scene's node")).collect()
}

fn local_matrix(nodes: &[Value], node: usize) -> Result<Matrix4<f64>> {
    let source = nodes.get(node).ok_or_else(|| malformed!("node {node} does not exist"))?;
    let numbers = |name: &str, default: &[f64]| match source.get(name) {
        None => Ok(default.to_vec()),
        Some(value) => (list(value).iter().map(Value::as_f64).collect::<Option<Vec<_>>>())
            .filter(|numbers| numbers.len() == default.len())
            .ok_or_else(|| malformed!("the {name} of node {node} is not {} numbers", default.len())),
    };
    let parts = [numbers("translation", &[0.0; 3])?, numbers("rotation", &NO_ROTATION)?, numbers("scale", &[1.0; 3])?];
    let mut matrix = Matrix4::from_column_slice(&numbers("matrix", Matrix4::identity().as_slice())?);
    matrix.row_mut(3).copy_from_slice(&[0.0, 0.0, 0.0, 1.0]);
    Ok(matrix * compose(&parts[0], &parts[1], &parts[2]))
}

const NO_ROTATION: [f64; 4] = [0.0, 0.0, 0.0, 1.0];

fn compose(translation: &[f64], rotation: &[f64], scale: &[f64]) -> Matrix4<f64> {
    let rotation = Quaternion::new(rotation[3], rotation[0], rotation[1], rotation[2]);
    let rotation = nalgebra::UnitQuaternion::try_new(rotation, 0.0).unwrap_or_default().to_homogeneous();
    let [translation, scale] = [translation, scale].map(Vector3::from_column_slice);
    Matrix4::new_translation(&translation) * rotation * Matrix4::new_nonuniform_scaling(&scale)
}

struct Reader<'a> {
    document: &'a Value,
    accessors: Accessors<'a>,
    /// The file's nodes, then the meshes that they use.
    nodes: Vec<Node>,
    /// The place in `nodes` of each mesh, by its number and its morph weights.
    meshes: FxHashMap<(usize, String), usize>,
    /// How many vertices are drawn as points.
    points: usize,
}

impl Reader<'_> {
    fn children(&mut self, node: usize, waiting: &mut Vec<usize>) -> Result<Vec<(usize, Matrix4<f64>)>> {
        let (sources, mut children) = (list(&self.document["nodes"]), Vec::new());
        let source = &sources[node];
        if let Some(mesh) = source.get("mesh") {
            let mesh = self.mesh(whole(mesh, "mesh")?, &source["weights"])?;
            let instances = self.instances(&source["extensions"]["EXT_mesh_gpu_instancing"]["attributes"])?;
            children.extend(instances.into_iter().map(|matrix| (mesh, matrix)));
        }
        for child in list(&source["children"]) {
            let child = whole(child, "a child")?;
            children.push((child, local_matrix(sources, child)?));
            waiting.push(child);
        }
        Ok(children)
    }

    fn instances(&mut self, attributes: &Value) -> Result<Vec<Matrix4<f64>>> {
        let kinds: [(_, &[f64]); 3] = [("TRANSLATION", &[0.0; 3]), ("ROTATION", &NO_ROTATION), ("SCALE", &[1.0; 3])];
        let (mut columns, mut count) = (Vec::new(), None);
        for (name, default) in kinds {
            let values = attributes.get(name).map(|at| self.accessors.read(at, default.len())).transpose()?;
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

    fn mesh(&mut self, number: usize, weights: &Value) -> Result<usize> {
        let key = (number, weights.to_string());
        if let Some(&node) = self.meshes.get(&key) {
            return Ok(node);
        }
        let mesh = self.document["meshes"].get(number).ok_or_else(|| malformed!("mesh {number} does not exist"))?;
        let weights = list(if weights.is_null() { &mesh["weights"] } else { weights });
        let (mut draft, mut shared) = (Draft::new(3), FxHashMap::default());
        for primitive in list(&mesh["primitives"]) {
            let Some(positions) = primitive["attributes"].get("POSITION") else { continue };
            if !primitive["extensions"]["KHR_draco_mesh_compression"].is_null() && !self.accessors.is_stored(positions)
            {
                return Err(unsupported!("Draco compression {DECOMPRESS}"));
            }
            let key = format!("{positions} {}", primitive["targets"]);
            if !shared.contains_key(&key) {
                let first = draft.vertices();
                draft.coordinates.extend(self.positions(positions, list(&primitive["targets"]), weights)?);
                shared.insert(key.clone(), first as u32..draft.vertices() as u32);
            }
            self.primitive(primitive, shared[&key].clone(), &mut draft)
                .map_err(|error| error.at(format_args!("mesh {number}")))?;
        }
        let Draft { coordinates, triangles, lines, .. } = draft;
        self.nodes.push(Node { coordinates, triangles, lines, children: Vec::new() });
        self.meshes.insert(key, self.nodes.len() - 1);
        Ok(self.nodes.len() - 1)
    }

    fn positions(&mut self, accessor: &Value, targets: &[Value], weights: &[Value]) -> Result<Vec<f64>> {
        let mut positions = self.accessors.read(accessor, 3)?;
        for (target, weight) in targets.iter().zip(weights.iter().filter_map(Value::as_f64)) {
            if let Some(moves) = target.get("POSITION").filter(|_| weight != 0.0) {
                positions.iter_mut().zip(self.accessors.read(moves, 3)?).for_each(|(x, step)| *x += weight * step);
            }
        }
        Ok(positions)
    }

    fn primitive(&mut self, primitive: &Value, vertices: std::ops::Range<u32>, draft: &mut Draft) -> Result<()> {
        let corners: Vec<u32> = match primitive.get("indices") {
            Some(indices) => (self.accessors.read(indices, 1)?.into_iter())
                .map(|value| Ok(vertices.start + index(value, vertices.len())?))
                .collect::<Result<_>>()?,
            None => {
                self.accessors.spend(vertices.len())?;
                vertices.collect()
            }
        };
        match primitive.get("mode").map_or(Ok(4), |mode| whole(mode, "mode"))? {
            0 => self.points += corners.len(),
            1 => draft.lines.extend(corners.chunks_exact(2).map(Vec::from)),
            2 => draft.lines.push(corners.iter().chain(corners.first()).copied().collect()),
            3 => draft.lines.push(corners),
            4 if corners.len().is_multiple_of(3) => draft.triangles.extend(corners.as_chunks().0),
            4 => return Err(malformed!("{} corners are not a whole number of triangles", corners.len())),
            5 => draft.add_strip(&corners),
            6 => draft.triangles.extend(corners.windows(2).skip(1).map(|side| [corners[0], side[0], side[1]])),
            mode => return Err(malformed!("the mode {mode} is unknown")),
        }
        Ok(())
    }
}
