//! `compare`, `info` and `verify`.

use std::io::Write;
use std::process::Stdio;

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::harness::*;
use crate::shapes::*;

/// A folder with `a.obj` and `b.obj`, which are 0.5 apart.
fn folder() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    save(&folder.path().join("a.obj"), &square(0.0));
    save(&folder.path().join("b.obj"), &square(0.5));
    folder
}

/// The exit status, standard output and standard error.
fn run(folder: &TempDir, line: &str, input: &str) -> (i32, String, String) {
    let mut command = frechetd();
    command
        .args(line.split(' '))
        .current_dir(folder)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

#[track_caller]
fn json_of(folder: &TempDir, line: &str, input: &str) -> Value {
    let (status, output, errors) = run(folder, line, input);
    // The squares are shifted copies of each other, which earns a hint.
    assert!(status == 0 && errors.lines().all(|line| line.contains("--align undoes that")), "{status}: {errors}");
    serde_json::from_str(&output).unwrap()
}

#[test]
fn the_exit_status_is_the_verdict() {
    let folder = folder();
    let cases = [
        ("", 0, "0.5"),
        (" --max 0.6", 0, "within the limit of 0.6"),
        (" --max 0.5", 0, "within the limit of 0.5"),
        (" --max 0.4", 1, "beyond the limit of 0.4"),
        (" --max 0.4 --metric all", 1, "Fréchet"),
        (" --max 0.8 --deviation-a 0.125 --deviation-b 0.125", 0, "within the limit of 0.8"),
        (" --max 0.6 --deviation-b 0.25", 3, "within the operands' deviation"),
        (" --max 0.6 --timeout 0", 3, "undecided"),
    ];
    for (flags, expected, words) in cases {
        let (status, output, _) = run(&folder, &format!("compare a.obj b.obj{flags}"), "");
        assert!(status == expected && output.contains(words), "{flags}: {status} {output}");
    }
}

#[test]
fn mistakes_are_named_on_standard_error() {
    let folder = folder();
    let cases = [
        ("compare a.obj nowhere.obj", "nowhere.obj: no such file"),
        ("compare a.obj b.obj --max -1", "at least 0"),
        ("compare a.obj b.obj --max nan", "finite"),
        ("compare a.obj b.obj --norm l0", "linf"),
        ("compare a.obj b.obj --percentile 95 --certificate c.json", "cannot be used with"),
        ("diff a.obj b.obj --certificate a.obj", "would replace an operand"),
        ("compare a.obj b.obj --scale-a 0", "greater than 0"),
        ("compare a.obj b.obj --html ./b.obj", "would replace an operand"),
        ("compare a.obj b.obj --html nowhere/page.html", "folder does not exist"),
        ("compare a.obj b.obj --field field.obj", "PLY"),
        ("compare a.obj b.obj --relative-tolerance 5", "0.05 is 5%"),
        ("compare a.obj b.obj --memory 2G", "mebibytes"),
        ("compare a.obj ~/b.obj", "neither ~"),
        ("compare - -", "only one"),
        ("info \u{1b}[2J.stl", "\\u{1b}[2J.stl"),
        ("verify a.obj", "not a certificate"),
        ("serve", "--stdio"),
    ];
    for (line, words) in cases {
        let (status, output, errors) = run(&folder, line, "");
        assert!(status == 2 && output.is_empty() && errors.contains(words), "{line}: {status} {errors}");
    }
}

#[test]
fn operands_may_be_piped_and_scaled() {
    let folder = folder();
    assert_near(&json_of(&folder, "compare a.obj - --json", &obj(&square(1.5))), 1.5);
    assert_near(&json_of(&folder, "compare a.obj /dev/stdin --json", &obj(&square(2.5))), 2.5);
    assert_near(&json_of(&folder, "compare a.obj b.obj --json --scale-a 4 --scale-b 4", ""), 2.0);
    assert!(run(&folder, "compare a.obj b.obj --scale-a 1000", "").2.contains("--scale-b 1000"));
    assert_eq!(json_of(&folder, "info - --json", &obj(&square(0.0))), json_of(&folder, "info a.obj --json", ""));
}

#[test]
fn the_other_answers_have_certificates_too() {
    let folder = folder();
    let cases = [
        ("compare a.obj b.obj", 0, "the weak Fréchet distance is at most 0.5"),
        ("compare a.obj b.obj --metric hausdorff --directed --norm l3", 0, "from a to b is at least 0."),
        ("compare a.obj b.obj --metric hausdorff --align", 0, "is at least 0 and at most "),
        ("compare a.obj b.obj --metric hausdorff --deviation-a 0.25", 0, "and at most 0.5"),
        ("diff a.obj b.obj --no-align --threshold 0.25", 1, "outside the box of 1 change is at most 0.25"),
        ("diff a.obj b.obj --threshold 0.25", 0, "each point is at most 0.25"),
    ];
    for (line, status, words) in cases {
        assert_eq!(run(&folder, &format!("{line} --certificate proof.json"), "").0, status, "{line}");
        let (status, output, _) = run(&folder, "verify proof.json", "");
        assert!(status == 0 && output.contains(words), "{line}: {output}");

        let saved: Value = serde_json::from_slice(&std::fs::read(folder.path().join("proof.json")).unwrap()).unwrap();
        let evidence = if saved["metric"] == "weak-frechet" { "components" } else { "covers" };
        let false_ones = [("upper", json!(-0.5), 1), ("lower", json!(9), 1), (evidence, json!(7), 1)];
        let unreadable = [("upper", json!("low"), 2), ("version", json!(2), 2)];
        for (member, value, expected) in false_ones.into_iter().chain(unreadable) {
            let mut certificate = saved.clone();
            certificate[member] = value;
            assert_eq!(run(&folder, "verify -", &certificate.to_string()).0, expected, "{line}: {member}");
        }
    }
}

#[test]
fn a_saved_certificate_verifies_and_a_damaged_one_does_not() {
    let folder = folder();
    let results = json_of(&folder, "compare a.obj b.obj --metric all --json --certificate map.json", "");
    assert_eq!([0, 1, 2].map(|k| results[k]["metric"].as_str().unwrap()), ["hausdorff", "weak-frechet", "frechet"]);
    let proven = json_of(&folder, "verify map.json --json", "")["upper"].as_f64().unwrap();
    assert!(0.5 <= proven && proven <= bounds(&results[2]).1);

    let saved: Value = serde_json::from_slice(&std::fs::read(folder.path().join("map.json")).unwrap()).unwrap();
    type Change = fn(&mut Value);
    let changes: [(Change, i32); 10] = [
        (|it| drop(it.as_object_mut().unwrap().remove("version")), 0),
        (|it| it["upper"] = json!(0.49), 1),
        (|it| it["lower"] = json!(0.49), 1),
        (|it| it["metric"] = json!("frechet"), 0),
        (|it| (it["metric"], it["threshold"], it["changes"]) = (json!("changes"), json!(0.1), json!([])), 1),
        (|it| it["b"]["vertices"][0][2] = json!(3), 1),
        (|it| it["b"]["triangles"][0][0] = json!(99), 1),
        (|it| drop(it["faces"].as_array_mut().unwrap().pop()), 1),
        (|it| it["points"][0][0][0][1] = json!(0), 1),
        (|it| it["version"] = json!(2), 2),
    ];
    for (k, (change, expected)) in changes.into_iter().enumerate() {
        let mut certificate = saved.clone();
        change(&mut certificate);
        assert_eq!(run(&folder, "verify -", &certificate.to_string()).0, expected, "change {k}");
    }
}
