//! Loads that are cancelled, and loads that cannot fit.

use std::io::Write;
use std::path::Path;

use serde_json::{Value, json};

use crate::harness::*;
use crate::shapes::*;

fn gzip(text: &str) -> Vec<u8> {
    let mut packed = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::best());
    packed.write_all(text.as_bytes()).unwrap();
    packed.finish().unwrap()
}

/// A small file that unpacks to a square, and then to this many mebibytes of comments.
fn padded(path: &Path, mebibytes: usize) -> Value {
    std::fs::write(path, [gzip(&obj(&square(0.0))), gzip(&"# a\n".repeat(1 << 18)).repeat(mebibytes)].concat())
        .unwrap();
    json!({"path": path})
}

fn memory(client: &mut Client) -> u64 {
    client.status()["memoryBytes"].as_u64().unwrap()
}

/// The file takes seconds to load, and would leave a shape in the cache.
#[test]
fn a_load_that_nobody_waits_for_stops() {
    let folder = tempfile::tempdir().unwrap();
    let (socket, source) = (folder.path().join("socket"), padded(&folder.path().join("long.obj.gz"), 1000));
    let _daemon = Daemon::on_socket(&socket, &["--memory", "4096"]);
    let mut observer = Client::connect(&socket, false);
    let (query, load) = (("distance/compute", json!({"a": source, "b": source})), ("surface/load", source));
    for ((method, params), leaves) in [(load.clone(), false), (query, false), (load, true)] {
        let mut client = Client::connect(&socket, false);
        let id = client.begin(method, params);
        eventually(|| (memory(&mut observer) > 1 << 20).then_some(()));
        if leaves {
            drop(client);
        } else {
            client.notify("$/cancelRequest", json!({"id": id}));
            assert_eq!(client.answer(id)["error"]["data"]["kind"], "cancelled");
        }
        eventually(|| (memory(&mut observer) < 1 << 20).then_some(()));
        assert_eq!(observer.status()["shapes"], 0, "{method} went on");
    }
}

#[test]
fn a_load_that_cannot_fit_is_refused() {
    let (mut client, folder) = (Client::stdio(&["--memory", "12"]), tempfile::tempdir().unwrap());
    let remedy = "past the memory limit of 12 MiB; raise it with --memory";
    let packed = padded(&folder.path().join("packed.obj.gz"), 1000);
    client.refused("surface/load", packed.clone(), "limit", "packed.obj.gz: reading it takes 49 MiB or more");
    client.refused("distance/compute", json!({"a": square(0.0), "b": packed}), "limit", remedy);

    // Zeros after the header are collapsed triangles.
    for (triangles, words) in [(500_000u32, "part.stl: the shape takes 18 MiB"), (2_000_000, "part.stl: reading it")] {
        let path = folder.path().join("part.stl");
        let mut file = std::fs::File::create(&path).unwrap();
        file.write_all(&[&[0; 80][..], &triangles.to_le_bytes()].concat()).unwrap();
        file.set_len(84 + 50 * u64::from(triangles)).unwrap();
        client.refused("surface/load", json!({"path": path}), "limit", words);
    }
    assert!(memory(&mut client) < 1 << 20);
}

#[test]
fn content_may_pass_the_budget_for_a_moment_and_costs_no_id() {
    let (mut client, folder) = (Client::stdio(&["--memory", "12"]), tempfile::tempdir().unwrap());
    let ids = [1.0, 2.0, 3.0, 4.0].map(|z| client.load(square(z)));
    let [a, b] = [("a.obj.gz", 40), ("b.obj.gz", 41)].map(|(name, size)| padded(&folder.path().join(name), size));
    assert_near(&client.compute(json!({"a": a, "b": b})), 0.0);
    assert_near(&client.compute(json!({"a": ids[0], "b": ids[3]})), 3.0);
}
