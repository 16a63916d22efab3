//! Comparing 1,000 instances of 100 distinct parts, one of them edited, beside only reading the two files.

use std::f64::consts::TAU;
use std::fmt::Write as _;
use std::io::Write as _;
use std::path::Path;
use std::time::{Duration, Instant};

use serde_json::json;

use crate::harness::*;

const DISTINCT: usize = 100;
const COPIES: usize = 10;
const FACETS: usize = 128;

/// A stepped bush of 3,072 triangles, as a 3MF object.
fn bush(number: usize, bore: f64) -> String {
    let steps = (0..5)
        .flat_map(|k| [0.0, 1.0].map(|end| [9.0 - f64::from(k), (f64::from(k) + end) * (2.0 + 0.05 * number as f64)]));
    let mut profile = Vec::from_iter(steps);
    profile.extend([[bore / 2.0, profile[9][1]], [bore / 2.0, 0.0]]);
    let (mut vertices, mut triangles) = (String::new(), String::new());
    for (ring, [radius, z]) in profile.iter().enumerate() {
        for k in 0..FACETS {
            let (sin, cos) = (TAU * k as f64 / FACETS as f64).sin_cos();
            write!(vertices, r#"<vertex x="{:.6}" y="{:.6}" z="{z:.6}"/>"#, radius * cos, radius * sin).unwrap();
            let [p, q, r, s] =
                [(0, 0), (0, 1), (1, 1), (1, 0)].map(|(i, j)| (ring + i) % profile.len() * FACETS + (k + j) % FACETS);
            write!(triangles, r#"<triangle v1="{p}" v2="{q}" v3="{r}"/><triangle v1="{p}" v2="{r}" v3="{s}"/>"#)
                .unwrap();
        }
    }
    let mesh = format!("<mesh><vertices>{vertices}</vertices><triangles>{triangles}</triangles></mesh>");
    format!(r#"<object id="{}" name="Bush {number}">{mesh}</object>"#, number + 1)
}

fn save(path: &Path, first_bore: f64) {
    let objects = String::from_iter((0..DISTINCT).map(|k| bush(k, if k == 0 { first_bore } else { 5.0 })));
    let item = |k: usize| {
        let (object, [x, y]) = (k % DISTINCT + 1, [k % 32, k / 32].map(|step| 25 * step));
        format!(r#"<item objectid="{object}" transform="1 0 0 0 1 0 0 0 1 {x} {y} 0"/>"#)
    };
    let items = String::from_iter((0..DISTINCT * COPIES).map(item));
    let mut archive = zip::ZipWriter::new(std::fs::File::create(path).unwrap());
    archive.start_file("3D/3dmodel.model", zip::write::SimpleFileOptions::default()).unwrap();
    write!(archive, "<model><resources>{objects}</resources><build>{items}</build></model>").unwrap();
    archive.finish().unwrap();
}

/// Each time is the best of three, on a new daemon.
pub fn one_edit(folder: &Path) {
    let paths = ["a.3mf", "b.3mf"].map(|name| folder.join(name));
    paths.iter().zip([5.0, 5.2]).for_each(|(path, bore)| save(path, bore));
    let [a, b] = paths.each_ref().map(|path| json!({"path": text(path)}));
    let best = |work: &dyn Fn(&mut Client)| -> Duration {
        let once = |_| {
            let (mut client, started) = (Client::stdio(&[]), Instant::now());
            work(&mut client);
            started.elapsed()
        };
        (0..3).map(once).min().unwrap()
    };
    let reading = best(&|client| {
        let requests = [&a, &b].map(|model| client.begin("model/parts", json!({"model": model})));
        requests.into_iter().for_each(|id| assert!(client.answer(id)["result"].is_object()));
    });
    let comparing = best(&|client| {
        let result = client.call("model/diff", json!({"a": a, "b": b}));
        let changed = result["parts"].as_array().unwrap().iter().filter(|part| part["status"] != "same");
        assert_eq!(changed.count(), COPIES);
    });
    println!(
        "assembly: reading {reading:.0?}, comparing {comparing:.0?}, {:.2} times as long",
        comparing.div_duration_f64(reading)
    );
}
