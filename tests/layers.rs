//! Imports point down, and the geometry knows nothing of the daemon.

use std::path::{Path, PathBuf};

/// From the top. A folder may use only those after it.
const LAYERS: [&str; 9] =
    ["cli", "library", "server", "protocol", "workspace", "distance", "formats", "mesh", "kernel"];

fn sources(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let files = paths.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] });
    files.filter(|path| path.extension().is_some_and(|extension| extension == "rs")).collect()
}

/// The names that follow `start`, as in `crate::mesh` or `crate::{kernel::Norm, mesh}`.
fn names_after(code: &str, start: &str) -> Vec<String> {
    let word = |text: &str| text.trim_start().chars().take_while(|it| it.is_alphanumeric() || *it == '_').collect();
    let mut names = Vec::new();
    for rest in code.split(start).skip(1) {
        names.push(word(rest));
        let mut depth = 0;
        for (at, character) in rest.char_indices().filter(|_| rest.starts_with('{')) {
            depth += i32::from(character == '{') - i32::from(character == '}');
            match (depth, character) {
                (0, _) => break,
                (1, '{' | ',') => names.push(word(&rest[at + 1..])),
                _ => {}
            }
        }
    }
    names
}

/// What some code in a layer uses and must not. Its comments and unit tests are free.
fn offences(layer: &str, text: &str) -> Vec<String> {
    let product = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let code = product.lines().filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n");
    let above = &LAYERS[..LAYERS.iter().position(|other| *other == layer).unwrap()];
    let mut found = [names_after(&code, "crate::"), names_after(&code, "super::super::")].concat();
    found.retain(|name| above.contains(&name.as_str()));
    if above.contains(&"workspace") {
        let crates = ["tokio", "jsonrpsee"].into_iter().filter(|name| code.contains(&format!("{name}::")));
        found.extend(crates.map(str::to_owned));
        found.extend(names_after(&code, "std::").into_iter().filter(|name| name == "fs" || name == "net"));
    }
    found
}

#[test]
fn imports_point_down() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for folder in root.read_dir().unwrap().map(|entry| entry.unwrap().path()).filter(|path| path.is_dir()) {
        let layer = folder.file_name().unwrap().to_str().unwrap();
        assert!(LAYERS.contains(&layer), "src/{layer} has no place among the layers");
        for file in sources(&folder).iter().filter(|file| !file.ends_with("tests.rs")) {
            let found = offences(layer, &std::fs::read_to_string(file).unwrap().replace("\r\n", "\n"));
            assert!(found.is_empty(), "{} uses {found:?}", file.display());
        }
    }
}

#[test]
fn imports_that_point_up_are_found() {
    assert_eq!(offences("mesh", "use crate::{kernel::{Norm, cli},\n distance::Solver};"), ["distance"]);
    assert_eq!(offences("workspace", "let x = crate::server::Daemon::new();"), ["server"]);
    assert_eq!(offences("formats", "use std::{fmt, fs};\nuse tokio::spawn;"), ["tokio", "fs"]);
}
