//! Placed objects in 3MF and glTF.

use frechetd::ReadOptions;
use serde_json::json;

use crate::samples::{Mesh, gltf, model, three_mf};
use crate::{assert_refused, read, surface, topology, volume, warns};

fn cube() -> Mesh {
    Mesh::voxels(&[[0, 0, 0]])
}

#[test]
fn a_slicer_s_components_come_from_other_parts() {
    let component = "<component p:path=\"/3D/Objects/my%20cube.model\" objectid=\"1\"";
    let assembly = format!(
        "<object id=\"1\"><components>{component}/>{component} transform=\"0 2 0 1 0 0 0 0 1 5 0 0\"/></components></object>"
    );
    let root = model("inch", &assembly, "<item objectid=\"1\" transform=\"1 0 0 0 1 0 0 0 1 0 0 10\"/>");
    let loaded = read(three_mf(&root, &[("3D/Objects/my cube.model", &model("inch", &cube().object(1), ""))]));
    assert_eq!((topology(&loaded), loaded.unit.unwrap().name), ((2, 0, Some(0)), "inch"));
    assert_eq!(surface(&loaded).bounding_box().max, [6.0, 2.0, 11.0]);
    assert!((volume(&loaded) - 3.0).abs() < 1e-12 && warns(&loaded, "1 mirrored object"));
}

#[test]
fn what_triangles_do_not_describe_is_refused() {
    let lattice = cube().object(1).replace("</mesh>", "<b:beamlattice radius=\"1\"/></mesh>");
    assert_refused(three_mf(&model("meter", &lattice, "<item objectid=\"1\"/>"), &[]), "a.3mf", "beam lattice");
    let (mut document, buffer) = cube().gltf_parts();
    document["extensionsRequired"] = json!(["WEB3D_quantized_attributes"]);
    assert_refused(gltf(document, &buffer), "a.gltf", "WEB3D_quantized_attributes");
}

#[test]
fn runaway_nesting_is_refused_before_it_is_built() {
    let doubling = |id: u32, inner: u32| {
        let component = format!("<component objectid=\"{inner}\"/>");
        format!("<object id=\"{id}\"><components>{component}{component}</components></object>")
    };
    let objects = cube().object(0) + &(1..60).map(|id| doubling(id, id - 1)).collect::<String>();
    assert_refused(three_mf(&model("meter", &objects, "<item objectid=\"59\"/>"), &[]), "a.3mf", "limit");
    let circular = model("meter", &doubling(1, 1), "<item objectid=\"1\"/>");
    assert_refused(three_mf(&circular, &[]), "a.3mf", "contain themselves");
}

#[test]
fn counts_without_data_are_limited_over_the_whole_file() {
    let document = |nodes, meshes| {
        let accessors = [3, 6_000_000].map(|count| json!({"componentType": 5126, "type": "VEC3", "count": count}));
        json!({"asset": {}, "accessors": accessors, "meshes": meshes, "nodes": nodes}).to_string()
    };
    let mesh = |positions: u32| json!({"primitives": [{"attributes": {"POSITION": positions}, "mode": 0}]});
    let node = json!({"mesh": 0, "extensions": {"EXT_mesh_gpu_instancing": {"attributes": {"TRANSLATION": 1}}}});
    assert_refused(document(json!([node, node]), json!([mesh(0)])), "a.gltf", "12000000 instances are past the limit");
    assert_refused(document(json!([]), json!([mesh(1), mesh(1)])), "a.gltf", "12000000 elements without data");
}

#[test]
fn node_transforms_nest_in_doubles() {
    let (mut document, buffer) = cube().gltf_parts();
    document["nodes"] = json!([
        {"translation": [5_000_000.01, 0, 0], "children": [1]},
        {"mesh": 0, "rotation": [0, 0, 1, 0], "scale": [2, 1, -1]},
        {"mesh": 0, "name": "not in the scene"},
    ]);
    let loaded = read(gltf(document, &buffer));
    let bounds = surface(&loaded).bounding_box();
    assert_eq!([&bounds.min, &bounds.max], [&[5_000_000.01 - 2.0, -1.0, -1.0], &[5_000_000.01, 0.0, 0.0]]);
    assert!((volume(&loaded) - 2.0).abs() < 1e-6);
}

#[test]
fn strips_fans_instances_and_packed_accessors_are_read() {
    // Four corners of normalised bytes, padded to four bytes each; then a sparse index and its value.
    let buffer = [0, 0, 0, 9, 255, 0, 0, 9, 0, 255, 0, 9, 0, 0, 0, 9, 3, 255, 255, 0];
    let document = |mode: u32, node| {
        json!({
            "asset": {"version": "2.0"}, "nodes": [node], "extensionsRequired": ["KHR_mesh_quantization"],
            "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "mode": mode}]}],
            "accessors": [
                {"bufferView": 0, "componentType": 5121, "normalized": true, "count": 4, "type": "VEC3", "sparse": {
                    "count": 1, "indices": {"bufferView": 1, "componentType": 5121},
                    "values": {"bufferView": 1, "byteOffset": 1}}},
                {"bufferView": 0, "componentType": 5121, "count": 3, "type": "VEC3"}],
            "bufferViews": [{"buffer": 0, "byteLength": 16, "byteStride": 4}, {"buffer": 0, "byteOffset": 16, "byteLength": 4}],
            "buffers": [{"byteLength": 20}],
        })
    };
    let triangles = |mode| surface(&read(gltf(document(mode, json!({"mesh": 0})), &buffer))).triangles().to_vec();
    assert_eq!((triangles(5), triangles(6)), (vec![[0, 1, 2], [2, 1, 3]], vec![[0, 1, 2], [0, 2, 3]]));
    let instanced = json!({"mesh": 0, "extensions": {"EXT_mesh_gpu_instancing": {"attributes": {"TRANSLATION": 1}}}});
    let loaded = read(gltf(document(5, instanced), &buffer));
    assert_eq!((surface(&loaded).area(), &surface(&loaded).bounding_box().max[..]), (3.0, &[256.0, 256.0, 0.0][..]));
}

#[test]
fn references_stay_inside_the_folder() {
    let (mut document, buffer) = cube().gltf_parts();
    let mut load = |uri: &str| {
        document["buffers"][0]["uri"] = uri.into();
        let folder = tempfile::tempdir().unwrap();
        std::fs::create_dir(folder.path().join("data")).unwrap();
        std::fs::write(folder.path().join("data/my cube.bin"), &buffer).unwrap();
        std::fs::write(folder.path().join("scene"), document.to_string()).unwrap();
        frechetd::read_file(folder.path().join("scene"), &ReadOptions::default())
    };
    assert_eq!(surface(&load("data/my%20cube.bin").unwrap()).area(), 6.0);
    for uri in ["../cube.bin", "%2e%2e/cube.bin", "data\\..\\..\\cube.bin", "/cube.bin", "file:cube.bin"] {
        assert!(load(uri).unwrap_err().to_string().contains("own folder"), "{uri}");
    }
}

/// The cube with a skin of two joints. The second holds its top.
pub fn skinned_cube() -> (serde_json::Value, Vec<u8>) {
    let (mut document, mut buffer) = cube().gltf_parts();
    let start = buffer.len();
    cube().points.iter().for_each(|point| buffer.extend([point[2] as u8, 0, 0, 0, 255, 0, 0, 0]));
    for z in [0.0f32, -1.0] {
        buffer.extend(
            [1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, z, 1.0]
                .map(f32::to_le_bytes)
                .concat(),
        );
    }
    document["bufferViews"].as_array_mut().unwrap().extend([
        json!({"buffer": 0, "byteOffset": start, "byteLength": 64, "byteStride": 8}),
        json!({"buffer": 0, "byteOffset": start + 64, "byteLength": 128}),
    ]);
    document["accessors"].as_array_mut().unwrap().extend([
        json!({"bufferView": 1, "componentType": 5121, "count": 8, "type": "VEC4"}),
        json!({"bufferView": 1, "byteOffset": 4, "componentType": 5121, "normalized": true, "count": 8, "type": "VEC4"}),
        json!({"bufferView": 2, "componentType": 5126, "count": 2, "type": "MAT4"}),
    ]);
    document["meshes"][0]["primitives"][0]["attributes"] = json!({"POSITION": 0, "JOINTS_0": 2, "WEIGHTS_0": 3});
    document["skins"] = json!([{"joints": [2, 3], "inverseBindMatrices": 4}]);
    document["nodes"] = json!([
        {"translation": [10, 0, 0], "children": [1, 2]},
        {"mesh": 0, "skin": 0, "translation": [0, 99, 0]},
        {"children": [3]},
        {"translation": [0, 0, 3]},
    ]);
    (document, buffer)
}

#[test]
fn joints_place_a_skinned_mesh_and_its_node_does_not() {
    let (mut document, buffer) = skinned_cube();
    let loaded = read(gltf(document.clone(), &buffer));
    let bounds = surface(&loaded).bounding_box();
    assert_eq!([&bounds.min, &bounds.max], [&[10.0, 0.0, 0.0], &[11.0, 1.0, 3.0]]);
    document["nodes"][2]["scale"] = json!([-2, 1, 1]);
    assert!((volume(&read(gltf(document.clone(), &buffer))) - 6.0).abs() < 1e-9);
    document["skins"][0]["joints"] = json!([2]);
    assert_refused(gltf(document, &buffer), "a.gltf", "no joint 1");
}

#[test]
fn no_extension_moves_or_hides_geometry_in_silence() {
    let (mut document, buffer) = cube().gltf_parts();
    let hides = json!({"KHR_node_visibility": {"visible": false}});
    document["nodes"] = json!([{"mesh": 0, "children": [1]}, {"extensions": hides, "children": [2]}, {"mesh": 0, "translation": [5, 0, 0]}]);
    document["extensions"] = json!({"CESIUM_RTC": {"center": [4e6, 9e5, 48e5]}, "KHR_lights_punctual": {}});
    let loaded = read(gltf(document.clone(), &buffer));
    assert_eq!((surface(&loaded).area(), &surface(&loaded).bounding_box().min[..]), (6.0, &[4e6, 48e5, -9e5][..]));
    assert!(warns(&loaded, "left out 1 node") && !warns(&loaded, "ignored"));
    for name in ["AGI_articulations", "KHR_materials_displacement"] {
        document["nodes"][0]["extensions"] = json!({name: {}});
        assert!(warns(&read(gltf(document.clone(), &buffer)), name));
    }
}
