//! No extension that may move or hide geometry is ignored in silence.

use std::collections::BTreeMap;

use serde_json::Value;

use super::json::list;
use crate::formats::text::quoted;
use crate::formats::{Result, unsupported};

/// Extensions that are read, or that leave the most detailed geometry as it is.
const KNOWN: [&str; 11] = [
    "KHR_mesh_quantization",
    "KHR_draco_mesh_compression",
    "KHR_meshopt_compression",
    "EXT_meshopt_compression",
    "EXT_mesh_gpu_instancing",
    "KHR_node_visibility",
    "CESIUM_RTC",
    "CESIUM_primitive_outline",
    "EXT_mesh_manifold",
    "EXT_mesh_features",
    "MSFT_lod",
];
/// Words in the names of extensions that are about something else than the geometry at rest.
const HARMLESS: [&str; 13] = [
    "material",
    "texture",
    "light",
    "image",
    "technique",
    "animation",
    "audio",
    "xmp",
    "metadata",
    "physics",
    "_features",
    "selectability",
    "hoverability",
];

fn is_understood(name: &str) -> bool {
    KNOWN.contains(&name) || (HARMLESS.iter().any(|word| name.contains(word)) && !name.contains("displacement"))
}

pub(super) fn check_required(document: &Value) -> Result<()> {
    match list(&document["extensionsRequired"]).iter().filter_map(Value::as_str).find(|name| !is_understood(name)) {
        Some(name) => Err(unsupported!("the required extension {} is not read: export without it", quoted(name))),
        None => Ok(()),
    }
}

/// The extensions that are not understood, each with all that it says.
pub(super) fn unknown(document: &Value) -> BTreeMap<&str, Vec<&Value>> {
    let listed = list(&document["extensionsUsed"]).iter().filter_map(Value::as_str);
    // Not every writer lists what it uses.
    let (mut used, mut waiting) = (BTreeMap::from_iter(listed.map(|name| (name, Vec::new()))), vec![document]);
    while let Some(value) = waiting.pop() {
        for (name, content) in value["extensions"].as_object().into_iter().flatten() {
            used.entry(name).or_default().push(content);
        }
        let members = value.as_object().into_iter().flatten();
        let members = members.filter(|(key, _)| !["extras", "extensions"].contains(&key.as_str()));
        waiting
            .extend(members.map(|(_, member)| member).chain(list(value)).filter(|it| it.is_object() || it.is_array()));
    }
    used.retain(|name, _| !is_understood(name));
    used
}
