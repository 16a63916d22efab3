//! The files of earlier releases are read, and those of later ones are refused and left alone.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::harness::*;

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored").join(name)
}

/// A copy of a release's store with each entry's bytes changed, and the queries and results that it holds.
fn released_store(name: &str, change: impl Fn(&str, &mut Vec<u8>)) -> (TempDir, Vec<(Value, Value)>) {
    let store = tempfile::tempdir().unwrap();
    fs::create_dir(store.path().join("v1")).unwrap();
    for entry in fs::read_dir(fixture(name).join("v1")).unwrap().map(Result::unwrap) {
        let (name, mut bytes) = (entry.file_name().into_string().unwrap(), fs::read(entry.path()).unwrap());
        change(&name, &mut bytes);
        fs::write(store.path().join("v1").join(name), bytes).unwrap();
    }
    (store, serde_json::from_slice(&fs::read(fixture(&format!("{name}.json"))).unwrap()).unwrap())
}

/// The exit status, and all that was printed.
fn run(words: &[&str]) -> (i32, String) {
    let output = frechetd().args(words).output().unwrap();
    (output.status.code().unwrap(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

#[test]
fn the_first_store_gives_its_shapes_and_bounds() {
    assert_gives_what_it_holds("store-1");
}

#[test]
fn the_store_of_the_second_release_does_too() {
    assert_gives_what_it_holds("store-1-edition-2");
}

#[test]
fn so_does_a_store_with_a_section() {
    assert_gives_what_it_holds("store-1-section");
}

fn assert_gives_what_it_holds(name: &str) {
    let (store, held) = released_store(name, |_, _| {});
    let mut client = Client::stdio(&["--store", text(store.path())]);
    for (query, result) in held {
        let found = client.compute(with(query, json!({"timeoutMs": 0})));
        for name in ["a", "b", "lower", "upper", "status", "witness", "reason", "critical", "lowerBy"] {
            assert_eq!(found[name], result[name], "{name} of {result}");
        }
    }
}

#[test]
fn bounds_of_another_edition_are_forgotten_and_their_maps_are_kept() {
    let (store, held) = released_store("store-1", |name, bytes| {
        let (head, content) = bytes.split_at_mut("frechetd store 1\n".len() + blake3::OUT_LEN);
        if name.ends_with(".bounds") {
            content[..4].copy_from_slice(&0u32.to_le_bytes());
            let checksum = blake3::hash(&[&*content, name.as_bytes()].concat());
            *head.last_chunk_mut().unwrap() = *checksum.as_bytes();
        }
    });
    for (query, result) in held {
        let mut client = Client::stdio(&["--store", text(store.path())]);
        let found = client.compute(with(query.clone(), json!({"timeoutMs": 0})));
        let has_map = result["lowerBy"].is_object() && result["upper"].is_number();
        let upper = if has_map { bounds(&result).1 } else { f64::INFINITY };
        assert_eq!((bounds(&found), &found["status"]), ((0.0, upper), &json!("stopped")), "{result}");
        let anew = client.compute(query);
        assert!(anew["status"] == result["status"] && bounds(&anew).0 <= bounds(&result).1, "{anew} after {result}");
    }
}

#[test]
fn the_first_certificate_verifies() {
    let (status, output) = run(&["verify", "--json", text(&fixture("certificate-1.json"))]);
    let proof: Value = serde_json::from_str(&output).unwrap();
    assert!(status == 0 && (0.5..0.51).contains(&proof["upper"].as_f64().unwrap()), "{output}");
}

#[test]
fn the_first_cover_certificates_verify() {
    for metric in ["hausdorff", "weak-frechet", "changes"] {
        let (status, output) = run(&["verify", "--json", text(&fixture(&format!("{metric}-certificate-1.json")))]);
        let proof: Value = serde_json::from_str(&output).unwrap();
        let is_near = (0.5..0.51).contains(&proof["upper"].as_f64().unwrap());
        assert!(status == 0 && proof["metric"] == metric && is_near, "{output}");
    }
}

/// The exit status, and each check's name and status.
fn checked(manifest: &str) -> (i32, Value) {
    let (status, output) = run(&["check", "--json", text(&fixture(manifest))]);
    let report: Value = serde_json::from_str(&output).unwrap();
    let standings = report["checks"].as_array().unwrap().iter().map(|check| [&check["name"], &check["status"]]);
    (status, json!(Vec::from_iter(standings)))
}

#[test]
fn manifests_with_later_keys_keep_their_meaning() {
    let shares = json!([["percentile", "within"], ["share", "beyond"], ["aligned/plate.obj", "within"]]);
    assert_eq!(checked("manifest-1-shares.toml"), (1, shares));
    let changes = json!([["strict", "beyond"], ["lenient", "within"], ["box", "within"], ["parts", "within"]]);
    assert_eq!(checked("manifest-1-changes.toml"), (1, changes));
}

#[test]
fn the_first_manifest_keeps_its_meaning() {
    let expected = json!([
        ["folders/plate.obj", "within"],
        ["scaled", "beyond"],
        ["smooth", "undecided"],
        ["parts/new/path.wkt", "within"]
    ]);
    assert_eq!(checked("manifest-1.toml"), (1, expected));
}

#[test]
fn later_versions_are_refused_and_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir_all(folder.path().join("store/v2")).unwrap();
    let cases = [
        (&["verify"][..], "map.json", "map.json", r#"{"points": "packed", "version": 2}"#),
        (&["check"], "checks.toml", "checks.toml", "version = 2\n[[gate]]\n"),
        (&["serve", "--stdio", "--store"], "store", "store/v2/new.bounds", "a later entry"),
    ];
    for (words, operand, file, content) in cases {
        fs::write(folder.path().join(file), content).unwrap();
        let (status, output) = run(&[words, &[text(&folder.path().join(operand))]].concat());
        assert!(status == 2 && output.contains("has version 2") && output.contains("update frechetd"), "{output}");
        assert_eq!(fs::read_to_string(folder.path().join(file)).unwrap(), content);
    }
    assert!(!folder.path().join("store/v1").exists());
}
