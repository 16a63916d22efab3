//! What survives a kill, and what is not believed afterwards.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use crate::harness::*;
use crate::shapes::*;

fn entries(store: &Path, extension: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(store.join("v1")).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().unwrap() == extension).collect()
}

fn again(result: &Value) -> Value {
    json!({"a": result["a"], "b": result["b"], "metric": result["metric"], "timeoutMs": 0})
}

#[test]
fn shapes_bounds_and_maps_survive_a_kill() {
    let store = tempfile::tempdir().unwrap();
    let options = ["--store", text(store.path())];
    let mut first = Client::stdio(&options);
    let before =
        first.compute(json!({"a": waves(7, 0.0), "b": waves(5, 1.0), "metric": "frechet", "relativeTolerance": 0.5}));
    // A second daemon on the same store shows when all is written, while the first has had no chance to tidy up.
    let mut second = eventually(|| {
        let mut second = Client::stdio(&options);
        let id = second.begin("distance/compute", again(&before));
        (second.answer(id)["result"]["upper"] == before["upper"]).then_some(second)
    });
    drop(first);
    let after = second.compute(again(&before));
    assert!(
        ["lower", "upper", "witness", "lowerBy"].iter().all(|name| after[name] == before[name]),
        "{before} {after}"
    );

    let path = store.path().join("certificate.json");
    fs::write(&path, second.call("distance/certificate", again(&before)).to_string()).unwrap();
    let proof: Value =
        serde_json::from_slice(&frechetd().args(["verify", "--json", text(&path)]).output().unwrap().stdout).unwrap();
    assert!(proof["upper"].as_f64().unwrap() <= bounds(&before).1, "{proof}");
}

#[test]
fn a_map_that_is_passed_on_still_proves_its_tie() {
    let store = tempfile::tempdir().unwrap();
    let query = json!({"a": square(0.0), "b": square(0.5), "metric": "frechet"});
    for _restart in 0..2 {
        let mut client = Client::stdio(&["--store", text(store.path())]);
        for query in ["preserve", "any"].map(|orientation| with(query.clone(), json!({"orientation": orientation}))) {
            assert_eq!(client.call("distance/decide", with(query.clone(), json!({"epsilon": 0.5})))["upper"], 0.5);
            assert_eq!(client.call("distance/certificate", query)["upper"], 0.5);
        }
        client.end_input();
        assert_eq!(client.exit_status(), Some(0));
    }
}

#[test]
fn a_stored_upper_bound_counts_only_as_far_as_its_map_proves_it() {
    let store = tempfile::tempdir().unwrap();
    let options = ["--store", text(store.path())];
    let mut client = Client::stdio(&options);
    let before = client.compute(json!({"a": square(0.0), "b": square(0.5), "metric": "frechet"}));
    client.end_input();
    assert_eq!(client.exit_status(), Some(0));

    let path = &entries(store.path(), "bounds")[0];
    let (mut bytes, (lower, upper)) = (fs::read(path).unwrap(), bounds(&before));
    let (head, content) = bytes.split_at_mut("frechetd store 1\n".len() + blake3::OUT_LEN);
    let interval = [lower, upper].map(f64::to_le_bytes).concat();
    let at = content.windows(16).position(|window| window == interval).unwrap();
    content[at..at + 16].copy_from_slice(&[0.0, 0.25].map(f64::to_le_bytes).concat());
    let checksum = blake3::hash(&[&*content, path.file_name().unwrap().as_encoded_bytes()].concat());
    *head.last_chunk_mut().unwrap() = *checksum.as_bytes();
    fs::write(path, bytes).unwrap();
    let (lower, upper) = bounds(&Client::stdio(&options).compute(again(&before)));
    assert!(lower == 0.0 && (0.5..0.51).contains(&upper), "{lower} {upper}");
}

#[test]
fn a_shape_that_is_loaded_again_is_stored_again() {
    let (store, parts) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let (options, source) = (["--store", text(store.path())], save(&parts.path().join("a.obj"), &square(0.0)));
    let mut client = Client::stdio(&options);
    let id = client.call("surface/load", source.clone())["id"].clone();
    let entry = store.path().join(format!("v1/{}.shape", id.as_str().unwrap()));
    eventually(|| fs::remove_file(&entry).ok());
    client.call("surface/load", source);
    client.end_input();
    assert_eq!(client.exit_status(), Some(0));
    assert_eq!(Client::stdio(&options).call("surface/info", json!({"id": id}))["id"], id);
}

#[test]
fn a_daemon_keeps_what_another_has_stored() {
    let store = tempfile::tempdir().unwrap();
    let options = ["--store", text(store.path())];
    let query = json!({"a": square(0.0), "b": square(0.5), "metric": "frechet"});
    let [mut slow, mut quick] = [(); 2].map(|()| Client::stdio(&options));
    slow.compute(with(query.clone(), json!({"timeoutMs": 0})));
    let best = quick.compute(query.clone());
    quick.end_input();
    assert_eq!(quick.exit_status(), Some(0));
    // This passes a lower bound on to the first query, and no map.
    slow.compute(with(query, json!({"metric": "hausdorff"})));
    slow.end_input();
    assert_eq!(slow.exit_status(), Some(0));
    let (lower, upper) = bounds(&Client::stdio(&options).compute(again(&best)));
    assert!(lower >= bounds(&best).0 && upper == bounds(&best).1, "{lower} {upper} after {best}");
}

#[test]
fn damaged_entries_are_dropped_and_recomputed() {
    type Damage = fn(&mut Vec<u8>, &[u8]);
    let damages: [Damage; 3] = [
        |bytes, _| bytes.truncate(bytes.len() / 2),
        |bytes, _| bytes[55] ^= 0x10,
        |bytes, another_entry| *bytes = another_entry.to_vec(),
    ];
    for damage in damages {
        let store = tempfile::tempdir().unwrap();
        let options = ["--store", text(store.path())];
        let queries = [0.5, 1.5].map(|height| json!({"a": square(0.0), "b": square(height)}));
        let mut client = Client::stdio(&options);
        let results = queries.clone().map(|query| client.compute(query));
        client.end_input();
        assert_eq!(client.exit_status(), Some(0));
        assert_near(&Client::stdio(&options).compute(again(&results[0])), 0.5);

        for paths in ["bounds", "shape"].map(|extension| entries(store.path(), extension)) {
            let contents: Vec<_> = paths.iter().map(|path| fs::read(path).unwrap()).collect();
            for (k, path) in paths.iter().enumerate() {
                let mut bytes = contents[k].clone();
                damage(&mut bytes, &contents[(k + 1) % contents.len()]);
                fs::write(path, bytes).unwrap();
            }
        }
        let mut client = Client::stdio(&options);
        client.refused("distance/compute", again(&results[0]), "unknown-id", "load it again");
        assert_eq!(bounds(&client.compute(with(queries[0].clone(), json!({"timeoutMs": 0})))), (0.0, f64::INFINITY));
        assert_near(&client.compute(queries[1].clone()), 1.5);
    }
}

#[test]
fn without_a_store_nothing_is_written() {
    let home = tempfile::tempdir().unwrap();
    let mut command = frechetd();
    command.args(["serve", "--socket", "s"]).current_dir(&home).env("HOME", home.path()).env("TMPDIR", home.path());
    let _daemon = Daemon(command.stderr(std::process::Stdio::null()).spawn().unwrap());
    assert_near(&Client::connect(&home.path().join("s"), false).compute(plates()), 0.5);
    assert_eq!(fs::read_dir(&home).unwrap().count(), 1);
}

#[test]
fn a_cloud_and_several_curves_survive_a_restart() {
    let store = tempfile::tempdir().unwrap();
    let (options, rings) = (["--store", text(store.path())], store.path().join("rings.wkt"));
    fs::write(&rings, "GEOMETRYCOLLECTION (POLYGON ((0 0, 3 0, 0 4, 0 0)), LINESTRING (5 5, 6 5))").unwrap();
    let mut first = Client::stdio(&options);
    for (source, kind) in [
        (json!({"path": rings}), "multi-curve"),
        (json!({"vertices": [[1, 2], [3, 4]], "points": true}), "point-cloud"),
    ] {
        let loaded = first.call("surface/load", source);
        assert!(loaded["kind"] == kind && loaded["topology"]["parts"] == 2, "{loaded}");
        eventually(|| {
            let mut second = Client::stdio(&options);
            let id = second.begin("surface/info", json!({"id": loaded["id"]}));
            (second.answer(id)["result"] == loaded).then_some(())
        });
    }
}
