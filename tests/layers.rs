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

/// The names that follow `start`, as in `crate::mesh`, `crate::*` or `crate::{kernel::Norm, mesh}`.
fn names_after(code: &str, start: &str) -> Vec<String> {
    let word = |text: &str| -> String {
        text.trim_start().chars().take_while(|&it| it.is_alphanumeric() || "_*".contains(it)).collect()
    };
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
    names.retain(|name| !name.is_empty());
    names
}

/// What the code of a file, named from `src/`, uses and must not. Its comments and unit tests are free.
fn offences(file: &Path, text: &str) -> Vec<String> {
    let mut in_tests = false;
    let is_product = |line: &&str| {
        in_tests = *line == "mod tests {" || (in_tests && *line != "}");
        !in_tests && !line.trim_start().starts_with("//")
    };
    let code = text.lines().filter(is_product).collect::<Vec<_>>().join("\n");
    let rank = LAYERS.iter().position(|layer| file.starts_with(layer));
    let (above, allowed) = LAYERS.split_at(rank.unwrap_or_else(|| panic!("{} is in no layer", file.display())));
    let to_root = "super::".repeat(file.iter().count() - usize::from(file.ends_with("mod.rs")));
    // The root re-exports names of every layer, so all that is no layer's own name is an offence too.
    let mut found = [names_after(&code, "crate::"), names_after(&code, &to_root)].concat();
    found.retain(|name| !allowed.contains(&name.as_str()));
    if above.contains(&"workspace") {
        let crates = ["tokio", "jsonrpsee", "schemars"].into_iter().filter(|name| code.contains(&format!("{name}::")));
        found.extend(crates.map(str::to_owned));
        found.extend(names_after(&code, "std::").into_iter().filter(|name| name == "fs" || name == "net"));
    }
    found
}

#[test]
fn imports_point_down() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    assert!(LAYERS.iter().all(|layer| root.join(layer).is_dir()));
    for path in sources(&root) {
        let file = path.strip_prefix(&root).unwrap();
        if !["lib.rs", "main.rs", "internals.rs"].map(Path::new).contains(&file) && !file.ends_with("tests.rs") {
            let found = offences(file, &std::fs::read_to_string(&path).unwrap());
            assert!(found.is_empty(), "{} uses {found:?}", file.display());
        }
    }
}

#[test]
fn imports_that_point_up_are_found() {
    let cases: [(&str, &str, &[&str]); 9] = [
        ("mesh/tree.rs", "use crate::{kernel::{Norm, cli},\n distance::Solver};", &["distance"]),
        ("workspace/job.rs", "let x = crate::server::Daemon::new();", &["server"]),
        ("formats/stl.rs", "use std::{fmt, fs};\nuse tokio::spawn;", &["tokio", "fs"]),
        ("kernel/gap.rs", "use crate::Surface;\nuse crate::*;", &["Surface", "*"]),
        ("kernel/mod.rs", "use super::mesh;", &["mesh"]),
        ("kernel/exact/number.rs", "use super::super::super::mesh;", &["mesh"]),
        ("kernel/exact/number.rs", "use super::super::Norm;", &[]),
        ("mesh/tree.rs", "#[cfg(test)]\nmod tests {\n    use crate::cli;\n}\nuse crate::formats;", &["formats"]),
        ("mesh/tree.rs", "// See crate::cli.\nuse crate::{\n    kernel,\n};", &[]),
    ];
    for (file, code, expected) in cases {
        assert_eq!(offences(Path::new(file), code), expected, "{code}");
    }
}
