//! The time from `surface/edit` to the new list of changes, as an editor sees it.

use std::f64::consts::TAU;
use std::path::Path;
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use crate::harness::*;

/// The edited ring has 100,000 vertices.
const AROUND: usize = 500;
const ACROSS: usize = 200;
/// How many patches were edited before the timing begins, and how many edits are timed.
const EARLIER: usize = 5;
const FRAMES: usize = 41;

/// A point of a rippled torus, `height` outside it.
fn place([around, across]: [usize; 2], vertex: usize, height: f64) -> [f64; 3] {
    let (u, v) = (TAU * (vertex / across) as f64 / around as f64, TAU * (vertex % across) as f64 / across as f64);
    let tube = 0.4 + 0.05 * (3.0 * u + 2.0 * v.sin()).sin() + height;
    [(1.0 + tube * v.cos()) * u.cos(), (1.0 + tube * v.cos()) * u.sin(), tube * v.sin()]
}

fn ring(size @ [around, across]: [usize; 2]) -> Value {
    let quad = |k: usize| {
        let [p, q, r, s] =
            [(0, 0), (1, 0), (1, 1), (0, 1)].map(|(i, j)| (k / across + i) % around * across + (k + j) % across);
        [[p, q, r], [p, r, s]]
    };
    let vertices = Vec::from_iter((0..around * across).map(|vertex| place(size, vertex, 0.0)));
    json!({"vertices": vertices, "triangles": Vec::from_iter((0..around * across).flat_map(quad))})
}

/// Ten by ten vertices from this row on.
fn patch(row: usize) -> Vec<usize> {
    (0..100).map(|k| (row + k / 10) * ACROSS + 20 + k % 10).collect()
}

/// Moves 100 vertices again and again, by 8 to 25 thresholds, on a mesh that has five other changes.
pub fn after_edits(_: &Path) {
    let (own, other) = (ring([AROUND, ACROSS]), ring([431, 173]));
    let turned = with(other.clone(), json!({"transform": [[0.8, -0.6, 0, 3], [0.6, 0.8, 0, 1], [0, 0, 1, 2]]}));
    let scattered = Vec::from_iter((0..100).map(|k| (250 + 2 * k) * ACROSS + 37 * k % ACROSS));
    for (name, a, vertices) in [
        ("against itself, side by side", &own, patch(300)),
        ("against another mesh, side by side", &other, patch(300)),
        ("against another mesh in another place, side by side", &turned, patch(300)),
        ("against itself, scattered", &own, scattered.clone()),
        ("against another mesh, scattered", &other, scattered),
    ] {
        let mut client = Client::stdio(&[]);
        let (a, mut b) = (client.load(a.clone()), client.load(own.clone()));
        let mut frame = |vertices: &[usize], height: f64| {
            let step = |&vertex: &usize| json!({"vertex": vertex, "to": place([AROUND, ACROSS], vertex, height)});
            let (edit, started) =
                (json!({"id": b, "moves": Vec::from_iter(vertices.iter().map(step))}), Instant::now());
            let edited = client.call("surface/edit", edit)["id"].take();
            let list = client.call("distance/changes", json!({"a": a, "b": edited}));
            let time = started.elapsed();
            assert_eq!(list["status"], "converged");
            if b != a {
                client.call("surface/unload", json!({"id": b}));
            }
            b = edited;
            (time, list["changes"].as_array().unwrap().len())
        };
        let earlier = Vec::from_iter((0..EARLIER).map(|k| frame(&patch(10 + 40 * k), 0.01 * (k as f64 - 2.5)).0));
        let (mut times, counts): (Vec<Duration>, Vec<usize>) =
            (0..FRAMES).map(|k| frame(&vertices, 0.01 + 0.0005 * k as f64)).unzip();
        times.sort();
        println!(
            "changes, {name}: median {:.1?}, nine in ten within {:.1?}, with {} changes; the first list {:.1?}",
            times[FRAMES / 2],
            times[FRAMES * 9 / 10],
            counts[FRAMES - 1],
            earlier[0]
        );
    }
}
