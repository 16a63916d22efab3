//! Imports point down and go round no circle, and each layer knows only what it may.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

/// From the top. A folder may use only those after it.
const LAYERS: [&str; 21] = [
    "cli",
    "server",
    "protocol",
    "workspace",
    "tessellator",
    "render",
    "library",
    "json",
    "explanation",
    "diff",
    "pair",
    "advice",
    "files",
    "error",
    "align",
    "faces",
    "distance",
    "formats",
    "digits",
    "mesh",
    "kernel",
];

/// Text that may stand in a layer and those above it, and in none below.
const KNOWN_DOWN_TO: [(&str, &str); 9] = [
    ("clap::", "cli"),
    ("hyper::", "server"),
    ("jsonrpsee::", "protocol"),
    ("JSON-RPC", "protocol"),
    ("InvalidRequest", "protocol"),
    ("UnknownMethod", "protocol"),
    ("InvalidParams", "protocol"),
    ("tokio::", "workspace"),
    ("schemars::", "json"),
];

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

/// A file's text without its comments and unit tests, which are free.
fn code_of(text: &str) -> String {
    let mut in_tests = false;
    let is_product = |line: &&str| {
        in_tests = *line == "mod tests {" || (in_tests && *line != "}");
        !in_tests && !line.trim_start().starts_with("//")
    };
    text.lines().filter(is_product).collect::<Vec<_>>().join("\n")
}

/// What the code of a file, named from `src/`, uses and must not.
fn offences(file: &Path, text: &str) -> Vec<String> {
    let code = code_of(text);
    let rank = LAYERS.iter().position(|layer| file.with_extension("").starts_with(layer));
    let (above, allowed) = LAYERS.split_at(rank.unwrap_or_else(|| panic!("{} is in no layer", file.display())));
    let to_root = "super::".repeat(file.iter().count() - usize::from(file.ends_with("mod.rs")));
    // The root re-exports names of every layer, so all that is no layer's own name is an offence too.
    let mut found = [names_after(&code, "crate::"), names_after(&code, &to_root)].concat();
    found.retain(|name| !allowed.contains(&name.as_str()));
    let unknown = KNOWN_DOWN_TO.iter().filter(|(_, lowest)| above.contains(lowest)).map(|(text, _)| *text);
    found.extend(unknown.filter(|text| code.contains(text)).map(str::to_owned));
    if file.starts_with("workspace") {
        found.extend(["serde", "schemars"].into_iter().filter(|name| code.contains(name)).map(str::to_owned));
        let is_flag = |rest: &&str| rest.starts_with(|it: char| it.is_ascii_lowercase());
        found.extend(code.split("--").skip(1).find(is_flag).map(|_| "a flag".to_owned()));
    }
    if file.starts_with("distance/checker") {
        let to_parent = "super::".repeat(2 - usize::from(file.ends_with("mod.rs")));
        found.extend(["crate::", &to_parent].into_iter().filter(|path| code.contains(path)).map(str::to_owned));
    }
    if above.contains(&"files") {
        found.extend(names_after(&code, "std::").into_iter().filter(|name| name == "fs" || name == "net"));
    }
    found
}

#[test]
fn imports_point_down() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    assert!(LAYERS.iter().all(|layer| root.join(layer).is_dir() || root.join(layer).with_extension("rs").is_file()));
    for path in sources(&root) {
        let file = path.strip_prefix(&root).unwrap();
        if !["lib.rs", "main.rs", "internals.rs"].map(Path::new).contains(&file) && !file.ends_with("tests.rs") {
            let found = offences(file, &std::fs::read_to_string(&path).unwrap());
            assert!(found.is_empty(), "{} uses {found:?}", file.display());
        }
    }
}

/// The checker uses nothing of the crate, by the test above. So it shares no code with a solver unless one uses it.
#[test]
fn only_the_prover_uses_the_checker() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/distance");
    let uses_it = |path: &PathBuf| code_of(&std::fs::read_to_string(path).unwrap()).contains("checker::");
    let users = Vec::from_iter(sources(&root).into_iter().filter(uses_it));
    assert!(!users.is_empty() && users.iter().all(|path| path.starts_with(root.join("prover"))), "{users:?}");
}

#[test]
fn imports_that_point_up_are_found() {
    let cases: [(&str, &str, &[&str]); 15] = [
        ("mesh/tree.rs", "use crate::{kernel::{Norm, cli},\n distance::Solver};", &["distance"]),
        ("workspace/job.rs", "let x = crate::server::Daemon::new();", &["server"]),
        ("formats/stl.rs", "use std::{fmt, fs};\nuse tokio::spawn;", &["tokio::", "fs"]),
        ("workspace/pair.rs", "let advice = \"try --scale-a\";", &["a flag"]),
        ("workspace/run.rs", "#[derive(serde::Serialize)]", &["serde"]),
        ("distance/checker/cover.rs", "use super::exact;\nuse crate::kernel::Norm;", &["crate::"]),
        ("distance/checker/cover.rs", "use super::super::cover;", &["super::super::"]),
        ("distance/checker/mod.rs", "use super::prover;", &["super::"]),
        ("error.rs", "enum Kind { UnknownMethod }", &["UnknownMethod"]),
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

/// A circle among the files and folders in one folder, each given with its code, under the `mod.rs` that is `parent`.
/// A name that `parent` re-exports counts as an import of the file that it comes from.
fn circle(parent: &str, children: &BTreeMap<String, String>) -> Option<Vec<String>> {
    let defines = |code: &str, name: &str| {
        let kinds = ["struct", "enum", "trait", "type", "const", "fn"];
        kinds.iter().any(|kind| names_after(code, &format!("pub {kind} ")).iter().any(|it| it == name))
    };
    let origin = |name: &String| {
        children.iter().find(|(child, code)| {
            let exported = names_after(parent, &format!("use {child}::"));
            *child == name || exported.contains(name) || (exported.contains(&"*".to_owned()) && defines(code, name))
        })
    };
    let imports = |(child, code): (&String, &String)| {
        let used =
            names_after(code, "super::").iter().filter_map(origin).map(|(name, _)| name.clone()).collect::<Vec<_>>();
        (child.clone(), used.into_iter().filter(|name| name != child).collect())
    };
    let mut left: BTreeMap<String, Vec<String>> = children.iter().map(imports).collect();
    // What imports nothing that is left, or is imported by nothing that is left, is on no circle.
    let is_free = |left: &BTreeMap<String, Vec<String>>, child: &String| {
        !left[child].iter().any(|it| left.contains_key(it)) || !left.values().any(|used| used.contains(child))
    };
    while let Some(free) = left.keys().find(|child| is_free(&left, child)).cloned() {
        left.remove(&free);
    }
    (!left.is_empty()).then(|| left.into_keys().collect())
}

/// A child's code, with each path that reaches its siblings written as `super::`. `route` leads to it from the crate.
fn code_of_child(child: &Path, route: &str) -> String {
    let files = if child.is_dir() { sources(child) } else { vec![child.to_owned()] };
    let code = |file: &PathBuf| {
        let depth = file.strip_prefix(child).unwrap().iter().count() + usize::from(!file.ends_with("mod.rs"));
        let code = code_of(&std::fs::read_to_string(file).unwrap()).replace(&"super::".repeat(depth), route);
        code.replace("super::", "").replace(route, "super::")
    };
    files.iter().filter(|file| !file.ends_with("tests.rs")).map(code).collect::<Vec<_>>().join("\n")
}

#[test]
fn imports_go_round_no_circle() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut circles = Vec::new();
    for parent in sources(&root).into_iter().filter(|path| path.ends_with("mod.rs")) {
        let folder = parent.parent().unwrap();
        let steps = folder.strip_prefix(&root).unwrap().iter().map(|step| format!("{}::", step.display()));
        let route = format!("crate::{}", steps.collect::<String>());
        let children = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).filter(|path| *path != parent);
        let named = |child: PathBuf| (child.file_stem().unwrap().display().to_string(), code_of_child(&child, &route));
        let found = circle(&std::fs::read_to_string(&parent).unwrap(), &children.map(named).collect());
        circles.extend(found.map(|files| format!("{route}{files:?}")));
    }
    assert!(circles.is_empty(), "{circles:#?}");
}

#[test]
fn a_circle_is_found_through_re_exports() {
    let children = |of_c: &str| {
        let files = [("a", "use super::{B, Own};"), ("b", "use super::C;"), ("c", of_c), ("d", "use super::a::A;")];
        files.map(|(name, code)| (name.to_owned(), code.to_owned())).into()
    };
    let parent = "pub use b::B;\npub use c::*;\nstruct Own;";
    assert_eq!(circle(parent, &children("pub struct C;")), None);
    assert_eq!(circle(parent, &children("use super::a;\npub struct C;")).unwrap(), ["a", "b", "c"]);
}
