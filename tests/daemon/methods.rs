//! Sources, ids, queries and their errors.

use base64::prelude::*;
use serde_json::{Value, json};

use crate::harness::*;
use crate::shapes::*;

fn packed(kind: &str, bytes: impl IntoIterator<Item = u8>) -> Value {
    json!({"base64": BASE64_STANDARD.encode(bytes.into_iter().collect::<Vec<_>>()), "type": kind, "columns": 3})
}

#[test]
fn an_id_depends_on_the_geometry_and_not_on_how_it_came() {
    let (mut client, folder) = (Client::stdio(&[]), tempfile::tempdir().unwrap());
    let id = client.load(square(0.5));
    let corners = [0.0f32, 0.0, 0.5, 8.0, 0.0, 0.5, 8.0, 8.0, 0.5, 0.0, 8.0, 0.5];
    let same = [
        save(&folder.path().join("a.obj"), &square(0.5)),
        json!({"data": BASE64_STANDARD.encode(obj(&square(0.5))), "format": "obj"}),
        json!({
            "vertices": packed("float32", corners.into_iter().flat_map(f32::to_le_bytes)),
            "triangles": packed("int64", [0, 1, 2, 0, 2, 3].into_iter().flat_map(i64::to_le_bytes)),
        }),
        with(square(0.0), json!({"transform": [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0.5], [0, 0, 0, 1]]})),
        client.call("surface/geometry", json!({"id": id})),
        client.call("surface/geometry", json!({"id": id, "packed": true})),
    ];
    same.into_iter().for_each(|source| assert_eq!(client.load(source.clone()), id, "{source}"));
    assert_ne!(client.load(square(0.5f64.next_up())), id);
    assert_ne!(client.load(with(square(0.5), json!({"deviation": 0.1}))), id);
    client.call("surface/unload", json!({"id": id}));
    client.refused("surface/info", json!({"id": id}), "unknown-id", id.as_str().unwrap());
}

#[test]
fn errors_name_the_place_and_the_cause() {
    let mut client = Client::stdio(&[]);
    let (id, flat) =
        (client.load(square(0.0)), json!({"vertices": [[0, 0], [1, 0], [0, 1]], "triangles": [[0, 1, 2]]}));
    let query = |more| with(plates(), more);
    let source = |more| with(square(0.0), more);
    let cases = [
        ("distance/compute", query(json!({"tolerence": 1})), "invalid-params", "tolerence"),
        ("distance/compute", query(json!({"b": {"pth": "x"}})), "invalid-params", "b.pth"),
        ("distance/compute", query(json!({"norm": "l0"})), "invalid-params", "l0"),
        ("distance/compute", query(json!({"directed": true})), "invalid-params", "hausdorff"),
        ("distance/compute", query(json!({"b": flat})), "incompatible", "dimensions"),
        ("distance/compute", query(json!({"b": {"vertices": [[0, 0, 0]]}})), "incompatible", "curve"),
        ("distance/compute", query(json!({"b": "part.stl"})), "unknown-id", "path"),
        ("distance/decide", query(json!({"epsilon": -1})), "invalid-params", "epsilon"),
        ("distance/certificate", query(json!({"metric": "hausdorff", "norm": "l257"})), "unsupported", "l256"),
        ("freeSpace/inspect", query(json!({"epsilon": 1, "limit": 1_000_000_000})), "limit", "limit"),
        ("surface/load", json!({}), "invalid-params", "exactly one"),
        ("surface/load", source(json!({"path": "x"})), "invalid-params", "exactly one"),
        ("surface/load", source(json!({"triangles": [[0, 1, 77]]})), "malformed", "77"),
        ("surface/load", source(json!({"triangles": [[0, 1, -2]]})), "invalid-params", "triangles[0]"),
        ("surface/load", source(json!({"triangles": [[0, 1, 2, 3]]})), "invalid-params", "not 4"),
        ("surface/load", source(json!({"vertices": [[0, 0, 0], [1, 0]]})), "invalid-params", "row 1"),
        ("surface/load", source(json!({"vertices": packed("float64", [0; 25])})), "invalid-params", "25 bytes"),
        ("surface/load", json!({"vertices": [[0, 1e200]]}), "limit", "limit"),
        ("surface/load", json!({"path": "src"}), "unreadable", "folder"),
        ("surface/subdivide", json!({"id": id, "levels": 30}), "limit", "limit"),
        ("surface/edit", json!({"id": id, "moves": [{"vertex": 4, "to": [0, 0, 0]}]}), "invalid-params", "vertex 4"),
        ("surface/edit", json!({"id": id, "moves": [{"vertex": 0, "to": [0, 0]}]}), "invalid-params", "moves[0].to"),
        ("initialize", json!({"protocolVersion": 99}), "incompatible", "version 99"),
    ];
    cases.into_iter().for_each(|(method, params, kind, words)| client.refused(method, params, kind, words));
    assert_near(&client.compute(plates()), 0.5);
}

#[test]
fn a_named_pipe_is_refused_and_not_waited_for() {
    let folder = tempfile::tempdir().unwrap();
    let pipe = folder.path().join("pipe.stl");
    assert!(std::process::Command::new("mkfifo").arg(&pipe).status().unwrap().success());
    Client::stdio(&[]).refused("surface/load", json!({"path": pipe}), "unreadable", "pipe");
}

#[test]
fn a_file_is_read_again_even_if_its_size_and_time_are_the_same() {
    let (mut client, folder) = (Client::stdio(&[]), tempfile::tempdir().unwrap());
    let path = folder.path().join("part.obj");
    for height in [1.5, 2.5, 1.5] {
        let source = save(&path, &square(height));
        std::fs::File::open(&path).unwrap().set_modified(std::time::UNIX_EPOCH).unwrap();
        assert_near(&client.compute(json!({"a": square(0.0), "b": source})), height);
    }
}

#[test]
fn a_deviation_covers_the_rounding_of_a_subdivision() {
    let (mut client, far) = (Client::stdio(&[]), 2f64.powi(40));
    let vertices = [[far + 1.0, far, far], [far, far + 1.0, far], [far, far, far + 1.0]];
    let id = client.load(json!({"vertices": vertices, "triangles": [[0, 1, 2]], "deviation": 1e-6}));
    let finer = client.call("surface/subdivide", json!({"id": id, "levels": 1}));
    assert_eq!(bounds(&client.compute(json!({"a": id, "b": finer["id"]}))).0, 0.0);
}

#[test]
fn deviations_widen_the_interval_and_leave_a_band_undecided() {
    let mut client = Client::stdio(&[]);
    let rough = |z, deviation: f64| with(square(z), json!({"deviation": deviation}));
    let query = json!({"a": rough(0.0, 0.125), "b": rough(0.5, 0.0625)});
    for (norm, widening) in [("l2", 0.1875), ("linf", 0.1875), ("l1", 0.1875 * 3f64.sqrt())] {
        let result = client.compute(with(query.clone(), json!({"norm": norm})));
        let (lower, upper) = bounds(&result);
        assert!(
            lower <= 0.5 - widening && 0.5 + widening <= upper && upper - lower < 2.0 * widening + 1e-4,
            "{result}"
        );
        assert_eq!(result["status"], "converged");
    }
    for (epsilon, verdict) in [(0.1, "no"), (0.31, "no"), (0.32, "undecided"), (0.68, "undecided"), (0.69, "yes")] {
        let result = Client::stdio(&[]).call("distance/decide", with(query.clone(), json!({"epsilon": epsilon})));
        assert_eq!(result["verdict"], verdict, "{epsilon}: {result}");
    }
}

#[test]
fn refining_halves_the_gap() {
    let (mut client, query) = (Client::stdio(&[]), json!({"a": waves(12, 0.0), "b": waves(9, 0.3)}));
    let mut before = bounds(&client.compute(with(query.clone(), json!({"tolerance": 0.02}))));
    for _ in 0..3 {
        let after = bounds(&client.call("distance/refine", query.clone()));
        assert!(before.0 <= after.0 && after.1 <= before.1);
        assert!(after.1 - after.0 <= ((before.1 - before.0) / 2.0).max(1e-15), "{before:?} became {after:?}");
        before = after;
    }
}

#[test]
fn an_edit_is_the_shape_that_a_fresh_load_gives_and_keeps_its_bounds() {
    for metric in ["hausdorff", "weak-frechet", "frechet"] {
        let (mut client, mut mesh) = (Client::stdio(&[]), square(0.5));
        let query =
            |b: &Value| json!({"a": square(0.0), "b": b, "metric": metric, "tolerance": 1e-5, "relativeTolerance": 0});
        let mut id = client.load(mesh.clone());
        assert_near(&client.compute(query(&id)), 0.5);
        for (before, height) in [(0.5, 0.625), (0.625, 0.5625)] {
            mesh["vertices"][2] = json!([8, 8, height]);
            let moves = json!([{"vertex": 2, "to": mesh["vertices"][2]}]);
            let old = std::mem::replace(&mut id, Value::Null);
            id = client.call("surface/edit", json!({"id": old, "moves": moves}))["id"].take();
            client.call("surface/unload", json!({"id": old}));
            assert_eq!(id, Client::stdio(&[]).load(mesh.clone()));
            let (lower, upper) = bounds(&client.compute(with(query(&id), json!({"timeoutMs": 0}))));
            let moved = f64::abs(height - before) + 1e-4;
            assert!(
                before - moved <= lower && lower <= height && height <= upper && upper <= before + moved,
                "{metric}"
            );
            assert_near(&client.compute(query(&id)), height);
        }
    }
}

#[test]
fn a_winding_proof_outlasts_an_edit_unless_the_surface_passes_over_its_point() {
    let octahedron = |height: f64| {
        json!({
            "vertices": [[1, 0, 0], [-1, 0, 0], [0, 1, 0], [0, -1, 0], [0, 0, height], [0, 0, -height]],
            "triangles": [[0, 2, 4], [2, 1, 4], [1, 3, 4], [3, 0, 4], [2, 0, 5], [1, 2, 5], [3, 1, 5], [0, 3, 5]],
        })
    };
    let query = |height, more| with(json!({"a": octahedron(height), "b": octahedron(-1.0), "metric": "frechet"}), more);
    for (height, lasts) in [(0.37, true), (-0.375, false)] {
        let mut client = Client::stdio(&[]);
        let before = client.call("distance/decide", query(0.375, json!({"epsilon": 0.8, "timeoutMs": 60_000})));
        assert_eq!(before["lowerBy"]["kind"], "winding");
        let after = client.compute(query(height, json!({"timeoutMs": 0})));
        assert_eq!([after["lowerBy"]["kind"] == "winding", bounds(&after).0 > 0.79], [lasts; 2], "{after}");
    }
}

#[test]
fn a_field_has_a_partner_for_each_vertex() {
    for metric in ["hausdorff", "weak-frechet", "frechet"] {
        let field = Client::stdio(&[]).call("distance/field", with(plates(), json!({"metric": metric})));
        for (side, height) in [("a", 0.5), ("b", 0.0)] {
            let distances = field[side]["distances"].as_array().unwrap();
            assert!(
                distances.len() == 4 && distances.iter().all(|it| (it.as_f64().unwrap() - 0.5).abs() < 0.01),
                "{field}"
            );
            assert!((field[side]["partners"][3][2].as_f64().unwrap() - height).abs() < 1e-9, "{field}");
        }
    }
}

#[test]
fn a_wrong_unit_is_suspected_and_can_be_mended() {
    let mut client = Client::stdio(&[]);
    let query = |scale| json!({"a": with(square(0.0), json!({"scale": 25.4})), "b": with(square(0.0), json!({"scale": scale}))});
    assert!(client.compute(query(1.0))["warnings"][0].as_str().unwrap().contains("`scale`: 25.4 in the source of b"));
    let mended = client.compute(query(25.4));
    assert!(is_near(&mended, 0.0) && mended.get("warnings").is_none(), "{mended}");
}

#[test]
fn declared_units_are_converted_to_the_first() {
    let mut client = Client::stdio(&[]);
    let file = |unit: &str, size: f64, z: f64| {
        let corners =
            [[0.0, 0.0], [size, 0.0], [0.0, size]].map(|[x, y]| format!(r#"<vertex x="{x}" y="{y}" z="{z}"/>"#));
        let model = format!(
            r#"<model unit="{unit}" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02"><resources>
            <object id="1"><mesh><vertices>{}</vertices><triangles><triangle v1="0" v2="1" v3="2"/></triangles></mesh>
            </object></resources><build><item objectid="1"/></build></model>"#,
            corners.concat()
        );
        let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
        archive.start_file("3D/3dmodel.model", zip::write::SimpleFileOptions::default()).unwrap();
        std::io::Write::write_all(&mut archive, model.as_bytes()).unwrap();
        json!({"data": BASE64_STANDARD.encode(archive.finish().unwrap().into_inner()), "format": "3mf"})
    };
    let (fine, coarse) = (file("millimeter", 20.0, 0.0), file("centimeter", 2.0, 0.5));
    for (a, b, unit, distance) in [(&fine, &coarse, "millimeter", 5.0), (&coarse, &fine, "centimeter", 0.5)] {
        let result = client.compute(json!({"a": a, "b": b}));
        assert_near(&result, distance);
        assert!(
            result["unit"] == unit && result["warnings"][0].as_str().unwrap().contains(&format!("compared in {unit}"))
        );
    }
    assert_near(&client.compute(json!({"a": fine, "b": with(coarse.clone(), json!({"scale": 10}))})), 5.0);
    let stretched = with(fine, json!({"transform": [[1, 0, 0], [0, 1, 0], [0, 0, 10]]}));
    assert_eq!(client.call("surface/load", stretched)["unit"], Value::Null);
    assert_eq!(client.call("surface/load", coarse)["max"], json!([2.0, 2.0, 0.5]));
}

#[test]
fn the_root_confines_paths_and_links() {
    let folder = tempfile::tempdir().unwrap();
    let (root, outside) = (folder.path().join("root"), folder.path().join("root-2.obj"));
    std::fs::create_dir(&root).unwrap();
    save(&root.join("inside.obj"), &square(0.5));
    save(&outside, &square(1.0));
    for (target, name) in
        [("../root-2.obj", "out.obj"), ("../missing.obj", "dangling.obj"), ("..", "up"), ("inside.obj", "in.obj")]
    {
        std::os::unix::fs::symlink(target, root.join(name)).unwrap();
    }
    let mut client = Client::stdio(&["--root", text(&root)]);
    for path in ["inside.obj", "in.obj", text(&root.join("inside.obj"))] {
        assert_near(&client.compute(json!({"a": square(0.0), "b": {"path": path}})), 0.5);
    }
    for path in [
        text(&outside),
        "../root-2.obj",
        "../missing.obj",
        "out.obj",
        "dangling.obj",
        "up/root-2.obj",
        "no/../../root-2.obj",
    ] {
        client.refused("surface/load", json!({"path": path}), "forbidden", "root");
        client.refused("bounds/subscribe", json!({"a": square(0.0), "b": {"path": path}}), "forbidden", "root");
    }
}
