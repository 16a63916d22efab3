//! Stale exports in a review.

use serde_json::{Value, json};

use crate::diff::{block, example};
use crate::review::{commit, repository};

/// A block of 40 by 20 by a height, as OFF, in which all lengths are multiplied by a factor.
fn export(height: f64, factor: f64) -> String {
    let obj = block([100.0 * factor, 0.0, 0.0], [140.0, 20.0, height].map(|it| it * factor));
    let line = |line: &str| match line.split_at(2) {
        ("v ", vertex) => format!("{vertex}\n"),
        (_, face) => {
            face.split(' ').fold("4".to_owned(), |row, k| format!("{row} {}", k.parse::<i32>().unwrap() + 8)) + "\n"
        }
    };
    format!("OFF\n8 6 0\n{}", String::from_iter(obj.lines().map(line)))
}

fn design(height: f64) -> String {
    block([0.0; 3], [40.0, 20.0, height])
}

fn pairs(review: &Value) -> Value {
    review["staleExports"].as_array().unwrap().iter().map(|it| json!([it["a"], it["b"], it["status"]])).collect()
}

#[test]
fn an_export_that_was_forgotten_is_a_note() {
    let scratch = repository(&[("part.obj", design(10.0).as_bytes()), ("part.off", export(10.0, 1.0).as_bytes())]);
    scratch.write("part.obj", design(12.0));
    let text = scratch.run("review HEAD --markdown review.md --html review.html", 1);
    assert!(text.contains("part.obj and part.off disagree") && text.contains("12 → 10"), "{text}");
    assert!(scratch.read("review.md").contains("`part.obj` and `part.off` disagree"));
    assert!(scratch.read("review.html").contains("part.obj and part.off disagree"));
    scratch.run("review HEAD --stale-exports error", 2);
    assert_eq!(pairs(&scratch.json("review HEAD --stale-exports skip", 1)), json!([]));
    // Neither another place nor another unit makes an export stale, or hides that it is.
    for factor in [1.0, 0.001, 25.4] {
        scratch.write("part.off", export(12.0, factor));
        assert_eq!(pairs(&scratch.json("review HEAD --stale-exports error", 1)), json!([]), "{factor}");
        scratch.write("part.off", export(11.0, factor));
        assert_eq!(pairs(&scratch.json("review HEAD", 1)), json!([["part.obj", "part.off", "stale"]]), "{factor}");
    }
    scratch.write("part.off", "OFF\n1");
    commit(&scratch);
    scratch.write("part.obj", design(13.0));
    assert_eq!(pairs(&scratch.json("review HEAD", 1)), json!([["part.obj", "part.off", "error"]]));
}

#[test]
fn the_nearest_namesakes_are_paired() {
    let (old, stale) = (design(10.0), export(5.0, 1.0));
    let designs = ["cad/lid/Cap.obj", "left/arm.obj", "right/arm.obj", "base.obj", "a/b/far.obj"];
    let exports = ["print/lid/cap.off", "left/arm.off", "right/arm.off", "print/base.off", "c/d/far.off"];
    let files = [designs.map(|it| (it, old.as_bytes())), exports.map(|it| (it, stale.as_bytes()))];
    let scratch = repository(files.as_flattened());
    for name in designs.iter().filter(|name| !name.starts_with("right")) {
        scratch.write(name, design(12.0));
    }
    commit(&scratch);
    let expected = json!([
        ["left/arm.obj", "left/arm.off", "stale"],
        ["base.obj", "print/base.off", "stale"],
        ["cad/lid/Cap.obj", "print/lid/cap.off", "stale"]
    ]);
    assert_eq!(pairs(&scratch.json("review HEAD~1 HEAD", 1)), expected);
}

#[test]
fn other_facets_are_not_stale() {
    let scratch = repository(&[("readme.txt", b"")]);
    // The content decides the format, so the name alone makes this another one.
    scratch.write("bracket.obj", example("bracket")).write("bracket.stl", example("bracket-coarse"));
    assert_eq!(pairs(&scratch.json("review HEAD --stale-exports error", 1)), json!([]));
}
