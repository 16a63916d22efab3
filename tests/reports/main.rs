//! The command's reports: `check`, fields, git revisions, `--watch` and the manual. `clients/web/test` has the pages.

#[cfg(unix)]
mod cad;
mod check;
mod compare;
mod diff;
mod expected;
mod frames;
mod git;
mod parts;
mod review;
mod revisions;
mod skipped;
mod stale;

use std::path::Path;
use std::process::{Command, Output};

use serde_json::Value;

/// A folder to run the command in.
struct Scratch(tempfile::TempDir);

/// A square of side 8 at a height, so that two of them are as far apart as their heights.
fn square(height: f64) -> String {
    ["0 0", "8 0", "8 8", "0 8"].map(|corner| format!("v {corner} {height}\n")).concat() + "f 1 2 3 4\n"
}

/// The same square as glTF's JSON, and the buffer that it calls `data/square.bin`.
fn gltf_square(height: f32) -> (String, Vec<u8>) {
    let corners = [[0.0, 0.0], [8.0, 0.0], [8.0, 8.0], [0.0, 0.0], [8.0, 8.0], [0.0, 8.0]];
    let document = serde_json::json!({
        "asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
        "accessors": [{"bufferView": 0, "componentType": 5126, "count": 6, "type": "VEC3"}],
        "bufferViews": [{"buffer": 0, "byteLength": 72}], "buffers": [{"uri": "data/square.bin", "byteLength": 72}],
    });
    (document.to_string(), corners.iter().flat_map(|&[x, y]| [x, y, height]).flat_map(f32::to_le_bytes).collect())
}

impl Scratch {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self) -> &Path {
        self.0.path()
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        let path = self.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, content).unwrap();
        self
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path().join(name)).unwrap()
    }

    /// `words` are separated by blanks.
    fn command(&self, words: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_frechetd"));
        command
            .args(words.split(' '))
            .current_dir(self.path())
            .env_remove("GITHUB_ACTIONS")
            .env_remove("GITHUB_WORKSPACE");
        command
    }

    /// Standard output, or standard error where the output is empty.
    #[track_caller]
    fn run(&self, words: &str, status: i32) -> String {
        printed(self.command(words).output().unwrap(), status)
    }

    #[track_caller]
    fn json(&self, words: &str, status: i32) -> Value {
        serde_json::from_str(&self.run(&format!("{words} --json"), status)).unwrap()
    }
}

#[track_caller]
fn printed(output: Output, status: i32) -> String {
    let [out, errors] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert_eq!(output.status.code(), Some(status), "{out}{errors}");
    if out.is_empty() { errors } else { out }
}

/// Each check's name and status.
fn standings(report: &Value) -> Vec<String> {
    let word = |value: &Value| value.as_str().unwrap().to_owned();
    report["checks"]
        .as_array()
        .unwrap()
        .iter()
        .map(|check| word(&check["name"]) + " " + &word(&check["status"]))
        .collect()
}

#[track_caller]
fn assert_holds(result: &Value, distance: f64) {
    let [lower, upper] = ["lower", "upper"].map(|bound| result[bound].as_f64().unwrap());
    assert!(lower <= distance && distance <= upper && upper - lower < 1e-3, "{result}");
}
