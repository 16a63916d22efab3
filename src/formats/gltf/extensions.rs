//! No extension that may move or hide geometry is ignored in silence.

use std::collections::BTreeSet;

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

/// Refuses a required extension that is not understood, and returns a warning about the others.
pub(super) fn check(document: &Value) -> Result<Option<String>> {
    let names = |key: &str| list(&document[key]).iter().filter_map(Value::as_str);
    if let Some(name) = names("extensionsRequired").find(|name| !is_understood(name)) {
        return Err(unsupported!("the required extension {} is not read: export without it", quoted(name)));
    }
    // Not every writer lists what it uses.
    let (mut used, mut waiting) = (names("extensionsUsed").collect::<BTreeSet<_>>(), vec![document]);
    while let Some(value) = waiting.pop() {
        used.extend(value["extensions"].as_object().into_iter().flatten().map(|(name, _)| name.as_str()));
        let members = value
            .as_object()
            .into_iter()
            .flatten()
            .filter(|(key, _)| !["extras", "extensions"].contains(&key.as_str()));
        waiting
            .extend(members.map(|(_, member)| member).chain(list(value)).filter(|it| it.is_object() || it.is_array()));
    }
    let ignored: Vec<String> = used.into_iter().filter(|name| !is_understood(name)).take(10).map(quoted).collect();
    Ok((!ignored.is_empty()).then(|| {
        format!(
            "ignored extensions that may move or hide geometry: {}. If they do, export without them",
            ignored.join(", ")
        )
    }))
}
