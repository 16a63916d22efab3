//! Parts and faces over the wire, and that the library gives the same answers.

use std::collections::BTreeSet;

use frechetd::{DiffOptions, Pace, ReadOptions};
use serde_json::{Value, json};

use crate::harness::*;

const IDLERS: [&str; 2] = ["examples/idler-old.obj", "examples/idler-new.obj"];
const TURNED: [[f64; 4]; 3] = [[0.8, -0.6, 0.0, 12.0], [0.6, 0.8, 0.0, 0.0], [0.0, 0.0, 1.0, 3.0]];

fn each(array: &Value, member: &str) -> Vec<Value> {
    array.as_array().unwrap().iter().map(|it| it[member].clone()).collect()
}

#[test]
fn the_library_and_the_daemon_list_the_same_changes() {
    let paths = ["examples/tensioner-old.stl", "examples/tensioner-new.stl"];
    let turned = ReadOptions::default().with_transform(TURNED.map(Vec::from).into());
    let [a, b] = [(0, &ReadOptions::default()), (1, &turned)].map(|(k, it)| frechetd::read_file(paths[k], it).unwrap());
    let report = frechetd::diff_revisions(&a, &b, &DiffOptions::default(), &Pace::unlimited()).unwrap();
    let params = json!({"a": {"path": paths[0]}, "b": {"path": paths[1], "transform": TURNED}});
    let list = Client::stdio(&[]).call("distance/changes", params);
    assert_eq!(list["alignment"]["transform"], json!(report.motion.unwrap().rows()));
    assert_eq!(each(&list["changes"], "upper"), Vec::from_iter(report.list.changes.iter().map(|it| it.size.upper())));
    assert_eq!(each(&list["dimensions"], "b"), [4.0, 5.2, 5.2]);
    assert_eq!(Vec::from_iter(report.dimensions.iter().flat_map(|it| it.b)), [4.0, 5.2, 5.2]);
    assert_eq!(
        each(&list["words"]["lines"], "details"),
        Vec::from_iter(report.words.lines.iter().map(|it| &*it.details))
    );
    assert_eq!(list["words"]["conclusion"], report.words.conclusion);
}

#[test]
fn the_library_and_the_daemon_tell_the_same_parts() {
    let [a, b] = IDLERS.map(|path| frechetd::read_assembly(path, &ReadOptions::default()).unwrap());
    let report = frechetd::diff_assemblies(&a, &b, &DiffOptions::default(), &Pace::unlimited()).unwrap();
    let result = Client::stdio(&[]).call("model/diff", json!({"a": {"path": IDLERS[0]}, "b": {"path": IDLERS[1]}}));
    assert_eq!(each(&result["parts"], "status"), Vec::from_iter(report.parts.iter().map(|it| it.status.word())));
    assert_eq!(
        each(&result["words"]["lines"], "details"),
        Vec::from_iter(report.words.lines.iter().map(|it| &*it.details))
    );
    assert_eq!(b.names().count(), report.parts.iter().filter(|it| it.b.is_some()).count());
}

#[test]
fn parts_are_compared_in_one_unit_and_position() {
    let mut client = Client::stdio(&[]);
    let a = json!({"path": IDLERS[0], "unit": "mm"});
    let plain = client.call("model/diff", json!({"a": a, "b": {"path": IDLERS[1]}}));
    let turned = client.call("model/diff", json!({"a": a, "b": {"path": IDLERS[1], "transform": TURNED}}));
    assert_eq!(each(&turned["parts"], "status"), each(&plain["parts"], "status"));
    let shift = turned["parts"][2]["shift"].as_array().unwrap().iter().map(|x| x.as_f64().unwrap());
    assert!(turned["alignment"].is_object() && shift.zip([0.0, 0.0, 4.0]).all(|(x, y)| (x - y).abs() < 1e-6));

    let scaled = json!({"a": {"path": IDLERS[0], "scale": 10}, "b": {"path": IDLERS[0], "scale": 10}});
    assert_eq!(client.call("model/diff", scaled)["verdict"], "unchanged");
    let larger = client.call("model/diff", json!({"a": a, "b": {"path": IDLERS[0], "unit": "cm"}}));
    assert_eq!([&larger["parts"][1]["b"], &larger["parts"][1]["scale"]], [&json!("Base"), &json!(10.0)]);
}

#[test]
fn a_save_redoes_only_the_part_that_was_edited() {
    let (mut client, folder) = (Client::stdio(&[]), tempfile::tempdir().unwrap());
    let (path, new) = (folder.path().join("idler.obj"), std::fs::read_to_string(IDLERS[1]).unwrap());
    std::fs::write(&path, &new).unwrap();
    let subscription = client.call("model/subscribe", json!({"a": {"path": IDLERS[0]}, "b": {"path": text(&path)}}));
    let first = client.update_where(&subscription, |result| result["status"] == "converged");
    assert_eq!(client.status()["queries"], 1);

    std::fs::write(&path, new.replace(" -4\n", " -5\n")).unwrap();
    let is_edited = |result: &Value| result["status"] == "converged" && result["parts"][1]["status"] == "changed";
    let second = client.update_where(&subscription, is_edited);
    assert_eq!(second["parts"][0], first["parts"][0]);
    assert_eq!(client.status()["queries"], 2);
}

#[test]
fn a_cancelled_request_answers_with_the_parts_so_far() {
    let mut client = Client::stdio(&[]);
    let params = json!({"a": {"path": IDLERS[0]}, "b": {"path": IDLERS[1]}});
    client.call("model/diff", with(params.clone(), json!({"timeoutMs": 0})));
    let cancel = json!({"jsonrpc": "2.0", "method": "$/cancelRequest", "params": {"id": 900}});
    client.send(json!([request(900, "model/diff", params), cancel]));
    let answer = client.take(|it| it.is_array())[0].take();
    // Before the parts are paired, there is nothing to answer with.
    if answer["error"]["data"]["kind"] != "cancelled" {
        assert_eq!(
            [&answer["result"]["stoppedBy"], &answer["result"]["parts"][0]["status"]],
            ["cancellation", "undecided"]
        );
    }
}

#[test]
fn each_face_holds_its_vertices_within_its_residual() {
    let mut client = Client::stdio(&[]);
    let id = client.load(json!({"path": "examples/tensioner-new.stl", "transform": TURNED}));
    let (faces, mesh) =
        (client.call("surface/faces", json!({"id": id})), client.call("surface/geometry", json!({"id": id})));
    let vector = |value: &Value| nalgebra::Vector3::from_fn(|k, _| value[k].as_f64().unwrap());
    let (mut covered, mut diameters) = (BTreeSet::new(), Vec::new());
    for face in faces["faces"].as_array().unwrap() {
        let (point, direction, radius) = (vector(&face["point"]), vector(&face["direction"]), face["radius"].as_f64());
        diameters.extend(radius.map(|radius| (2000.0 * radius).round() / 1000.0));
        for triangle in face["triangles"].as_array().unwrap().iter().map(|it| it.as_u64().unwrap() as usize) {
            assert!(covered.insert(triangle));
            for corner in mesh["triangles"][triangle].as_array().unwrap() {
                let offset = vector(&mesh["vertices"][corner.as_u64().unwrap() as usize]) - point;
                let distance = radius.map_or(offset.dot(&direction), |radius| offset.cross(&direction).norm() - radius);
                assert!(distance.abs() <= face["residual"].as_f64().unwrap() + 1e-13, "{face}");
            }
        }
    }
    assert_eq!(covered.len(), mesh["triangles"].as_array().unwrap().len());
    assert_eq!(diameters.iter().filter(|&&diameter| diameter == 5.2).count(), 2);
}
