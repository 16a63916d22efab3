//! Only `kernel/` reasons about rounding, so that a reader who checks the bounds has one folder to check.

use std::path::{Path, PathBuf};

/// What allowing for rounding is written with. The error bounds themselves are private to the kernel.
const TOOLS: [&str; 3] = ["next_up", "next_down", "EPSILON"];

/// The checker of certificates shares no code with the search, on purpose.
const MAY_ROUND: [&str; 2] = ["kernel", "distance/certificate"];

fn sources(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] }).collect()
}

/// The numbers of the lines that use a tool. Comments and unit tests are free.
fn offences(text: &str) -> Vec<usize> {
    let mut in_tests = false;
    let offends = |(_, line): &(usize, &str)| {
        in_tests = *line == "mod tests {" || (in_tests && *line != "}");
        let mut words = line.split(|it: char| !it.is_alphanumeric() && it != '_');
        !in_tests && !line.trim_start().starts_with("//") && words.any(|word| TOOLS.contains(&word))
    };
    (1..).zip(text.lines()).filter(offends).map(|(number, _)| number).collect()
}

#[test]
fn only_the_kernel_and_the_checker_allow_for_rounding() {
    let (root, mut found) = (Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), Vec::new());
    for path in sources(&root).iter().filter(|path| path.extension().is_some_and(|extension| extension == "rs")) {
        let file = path.strip_prefix(&root).unwrap();
        if !MAY_ROUND.iter().any(|folder| file.starts_with(folder)) && !file.ends_with("tests.rs") {
            let lines = offences(&std::fs::read_to_string(path).unwrap());
            found.extend(lines.iter().map(|line| format!("{}:{line}", file.display())));
        }
    }
    assert!(found.is_empty(), "move these into kernel/, under a name that says what they allow for: {found:#?}");
}

#[test]
fn uses_are_found_outside_comments_and_tests() {
    let text = "x.next_up();\n// f64::EPSILON\nmod tests {\n    x.next_down();\n}\nnext_upper();\n4.0 * f64::EPSILON";
    assert_eq!(offences(text), [1, 7]);
}
