//! What may move or add geometry and is not read: morph targets, animations, and whatever is unknown.

use std::collections::BTreeSet;

use serde_json::Value;

use super::accessors::Accessors;
use super::extensions;
use super::json::list;
use crate::formats::Input;
use crate::formats::draft::Draft;
use crate::formats::finish::counted;
use crate::formats::skipped::Digest;
use crate::formats::text::{percent_decoded, quoted};

/// The members that version 2.0 gives the objects which hold or place geometry.
const COMMON: [&str; 3] = ["name", "extensions", "extras"];
const OF_SCENE: [&str; 1] = ["nodes"];
const OF_NODE: [&str; 9] =
    ["camera", "children", "skin", "matrix", "mesh", "rotation", "scale", "translation", "weights"];
const OF_MESH: [&str; 2] = ["primitives", "weights"];
const OF_PRIMITIVE: [&str; 5] = ["attributes", "indices", "material", "mode", "targets"];

pub(super) fn skip_motion(document: &Value, accessors: &mut Accessors<'_>, draft: &mut Draft) {
    let targets = primitives(document).flat_map(|primitive| list(&primitive["targets"]));
    let moves = Vec::from_iter(targets.filter_map(|target| target.get("POSITION")));
    if !moves.is_empty() {
        let mut digest = Digest::default();
        moves.iter().for_each(|accessor| add(&mut digest, accessor, accessors));
        let warning =
            format!("read the shape at its default weights, and left out {}", counted(moves.len(), "morph target"));
        draft.skip("morph targets", &digest, warning);
    }
    let animations = list(&document["animations"]);
    if !animations.is_empty() {
        let mut digest = Digest::default();
        for animation in animations {
            digest.add(&animation["channels"]);
            for sampler in list(&animation["samplers"]) {
                digest.add(sampler["interpolation"].as_str().unwrap_or("LINEAR"));
                ["input", "output"].iter().for_each(|name| add(&mut digest, &sampler[name], accessors));
            }
        }
        let warning = format!("read the shape at rest, and left out {}", counted(animations.len(), "animation"));
        draft.skip("animations", &digest, warning);
    }
}

/// Call this last: whatever data has not been read by then may belong to what is unknown.
pub(super) fn skip_unknown(document: &Value, accessors: &mut Accessors<'_>, input: Input<'_>, draft: &mut Draft) {
    let named = |names: &mut dyn Iterator<Item = &str>| Vec::from_iter(names.take(10).map(quoted)).join(", ");
    let unknown = extensions::unknown(document);
    let kinds = [("scenes", &OF_SCENE[..]), ("nodes", &OF_NODE), ("meshes", &OF_MESH)];
    let objects = kinds.into_iter().flat_map(|(kind, known)| list(&document[kind]).iter().map(move |it| (it, known)));
    let (mut members, mut holders) = (BTreeSet::new(), Vec::new());
    for (object, known) in objects.chain(primitives(document).map(|it| (it, &OF_PRIMITIVE[..]))) {
        let keys = object.as_object().into_iter().flatten().map(|(key, _)| key.as_str());
        let strange = Vec::from_iter(keys.filter(|key| !known.contains(key) && !COMMON.contains(key)));
        holders.extend((!strange.is_empty()).then_some(object));
        members.extend(strange);
    }
    if unknown.is_empty() && members.is_empty() {
        return;
    }
    // What is unknown may hang on any node, and use any data.
    let mut context = Digest::of(&document["nodes"]);
    accessors.add_unread_views(&mut context);
    if !unknown.is_empty() {
        let (mut digest, names) = (context.clone(), named(&mut unknown.keys().copied()));
        digest.add(&unknown);
        let warning =
            format!("ignored extensions that may move or hide geometry: {names}. If they do, export without them");
        draft.skip("unknown extensions", &digest, warning);
    }
    if !members.is_empty() {
        context.add((holders, &document["externalAssets"], &document["files"]));
        let uris = list(&document["files"]).iter().filter_map(|file| file["uri"].as_str());
        uris.for_each(|uri| context.add(input.read_sibling(&percent_decoded(uri)).ok()));
        let names = named(&mut members.into_iter());
        let warning = format!(
            "ignored members that glTF 2.0 lacks and that may place geometry: {names}. Export as one file of version 2.0"
        );
        draft.skip("external assets or unknown members", &context, warning);
    }
}

/// Stands for a part of the file that cannot be read.
pub(super) fn whole(document: &Value, accessors: &mut Accessors<'_>) -> Digest {
    let mut digest = Digest::of(document);
    accessors.add_unread_views(&mut digest);
    digest
}

fn primitives(document: &Value) -> impl Iterator<Item = &Value> {
    list(&document["meshes"]).iter().flat_map(|mesh| list(&mesh["primitives"]))
}

/// A fault in what is left out is no fault of the shape.
fn add(digest: &mut Digest, accessor: &Value, accessors: &mut Accessors<'_>) {
    match accessors.read_any(accessor) {
        Ok(values) => digest.add_numbers(values),
        Err(error) => digest.add(error.to_string()),
    }
}
