//! Operands whose distances are known.

use std::path::Path;

use serde_json::{Value, json};

/// Squares of one size at two heights are as far apart as the heights, in every metric.
pub fn square(z: f64) -> Value {
    json!({"vertices": [[0, 0, z], [8, 0, z], [8, 8, z], [0, 8, z]], "triangles": [[0, 1, 2], [0, 2, 3]]})
}

/// Two squares 0.5 apart.
pub fn plates() -> Value {
    json!({"a": square(0.0), "b": square(0.5)})
}

/// A wavy sheet of 2n² triangles over the unit square.
pub fn waves(n: usize, phase: f64) -> Value {
    let point = |k: usize| {
        let (x, y) = ((k / (n + 1)) as f64 / n as f64, (k % (n + 1)) as f64 / n as f64);
        [x, y, 0.05 * (19.0 * x + phase).sin() * (13.0 * y).cos()]
    };
    let corners = (0..n * n).map(|k| k / n * (n + 1) + k % n);
    let triangles: Vec<_> = corners.flat_map(|k| [[k, k + n + 1, k + n + 2], [k, k + n + 2, k + 1]]).collect();
    json!({"vertices": (0..(n + 1) * (n + 1)).map(point).collect::<Vec<_>>(), "triangles": triangles})
}

/// A computation that does not end by itself: the last digit of a Fréchet distance of curved sheets.
pub fn endless(phase: f64) -> Value {
    json!({
        "a": waves(7, 0.0), "b": waves(5, phase), "metric": "frechet",
        "tolerance": 0, "relativeTolerance": 0, "timeoutMs": 600_000,
    })
}

pub fn obj(mesh: &Value) -> String {
    let rows = |name: &str| mesh[name].as_array().unwrap().iter();
    let vertices = rows("vertices").map(|row| format!("v {} {} {}\n", row[0], row[1], row[2]));
    let number = |index: &Value| index.as_u64().unwrap() + 1;
    let faces = rows("triangles").map(|row| format!("f {} {} {}\n", number(&row[0]), number(&row[1]), number(&row[2])));
    vertices.chain(faces).collect()
}

/// Saves a mesh, and gives the source that names the file.
pub fn save(path: &Path, mesh: &Value) -> Value {
    std::fs::write(path, obj(mesh)).unwrap();
    json!({"path": path})
}
