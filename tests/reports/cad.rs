//! CAD files, with a script in the tessellator's place. The real one is tested with the Python package.

use std::io::Write;
use std::os::unix::fs::PermissionsExt;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::{Scratch, printed, square};

/// Notes each run, and answers with the file that the content's last line names.
const SCRIPT: &str = "#!/bin/sh\necho \"$3\" >> runs\nexec cat \"$(gzip -dcf | tail -n 1)\"\n";

fn step(date: &str, answer: &str) -> String {
    format!("ISO-10303-21;\nHEADER;\nFILE_NAME('{date}');\nENDSEC;\nDATA;\n{answer}\n")
}

/// The answer for a square at a height, with a deviation of 1/8.
fn answer(height: f64, estimated: bool) -> Vec<u8> {
    let header = json!({"vertices": 4, "triangles": 2, "deviation": 0.125, "estimated": estimated, "unit": "millimeter", "warnings": []});
    let corners = [[0.0, 0.0], [8.0, 0.0], [8.0, 8.0], [0.0, 8.0]].map(|[x, y]| [x, y, height].map(f64::to_le_bytes));
    let triangles = [0, 1, 2, 0, 2, 3].map(u32::to_le_bytes);
    [format!("{header}\n").as_bytes(), corners.as_flattened().as_flattened(), triangles.as_flattened()].concat()
}

fn project() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("python", SCRIPT).write("low", answer(0.0, false)).write("high", answer(1.0, true));
    std::fs::set_permissions(scratch.path().join("python"), std::fs::Permissions::from_mode(0o755)).unwrap();
    scratch.write("low.step", step("May", "low")).write("again.stp", step("June", "low"));
    scratch.write("high.step", step("May", "high")).write("mesh.obj", square(2.0));
    scratch
}

fn command(scratch: &Scratch, words: &str) -> Command {
    let mut command = scratch.command(words);
    command.env("FRECHETD_PYTHON", scratch.path().join("python"));
    command
}

#[track_caller]
fn run(scratch: &Scratch, words: &str, status: i32) -> String {
    printed(command(scratch, words).output().unwrap(), status)
}

#[track_caller]
fn assert_bounds(scratch: &Scratch, words: &str, expected: [f64; 2]) -> Value {
    let result: Value = serde_json::from_str(&run(scratch, &format!("compare {words} --json"), 0)).unwrap();
    let [lower, upper] = ["lower", "upper"].map(|bound| result[bound].as_f64().unwrap());
    assert!(
        lower <= expected[0] && expected[1] <= upper && upper - lower < expected[1] - expected[0] + 1e-3,
        "{result}"
    );
    result
}

/// A new daemon's answer to one request.
fn serve(scratch: &Scratch, flags: &str, method: &str, params: Value) -> Value {
    let mut daemon = command(scratch, &format!("serve --stdio{flags}"));
    let mut daemon = daemon.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let request = json!({"jsonrpc": "2.0", "id": 1, "method": method, "params": params});
    writeln!(daemon.stdin.take().unwrap(), "{request}").unwrap();
    serde_json::from_slice(&daemon.wait_with_output().unwrap().stdout).unwrap()
}

#[test]
fn the_deviation_widens_the_interval_and_follows_the_scale() {
    let scratch = project();
    assert_eq!(assert_bounds(&scratch, "low.step mesh.obj", [1.875, 2.125]).get("deviationEstimated"), None);
    assert_bounds(&scratch, "low.step mesh.obj --scale-a 2 --scale-b 2 --deviation-a 0.5", [3.25, 4.75]);
    let stretched = json!({"path": "low.step", "transform": [[1, 0, 0, 7], [0, 1, 0, 0], [0, 0, 4, 0]]});
    let deviation = serve(&scratch, " --allow-cad", "surface/load", stretched)["result"]["deviation"].as_f64().unwrap();
    assert!((0.5..0.5001).contains(&deviation));
}

#[test]
fn an_estimated_deviation_is_named_in_every_result_also_after_a_restart() {
    let scratch = project();
    let result = assert_bounds(&scratch, "low.step high.step --store store", [0.75, 1.25]);
    assert_eq!((&result["deviationEstimated"], &result["unit"]), (&json!(true), &json!("millimeter")));
    let by_id = serve(&scratch, " --store store", "distance/compute", json!({"a": result["a"], "b": result["b"]}));
    assert!(by_id["result"]["warnings"][0].as_str().unwrap().contains("estimate"), "{by_id}");
    let text = run(&scratch, "compare low.step high.step --metric all", 0);
    assert!(text.matches("estimated").count() == 3 && !text.contains("proven"), "{text}");
}

#[test]
fn one_model_is_tessellated_once_and_is_at_no_distance_from_itself() {
    let scratch = project();
    let mut packed = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packed.write_all(step("July", "low").as_bytes()).unwrap();
    scratch.write("low.step.gz", packed.finish().unwrap());
    for other in ["again.stp", "low.step.gz"] {
        assert_bounds(&scratch, &format!("low.step {other} --store store --max 0.001"), [0.0, 0.0]);
    }
    assert_eq!(scratch.read("runs").lines().count(), 1);
    assert_bounds(&scratch, "low.step again.stp --deviation-a 0.25 --deviation-b 0.25 --store store", [0.0, 0.75]);
    run(&scratch, "info low.step --deflection 0.5 --skip-bad-faces", 0);
    assert!(scratch.read("runs").ends_with("\"deflection\":0.5,\"skipBadFaces\":true}\n"));
}

#[test]
fn models_that_differ_only_in_their_first_section_are_two() {
    let scratch = project();
    for opening in ["HEADER;ENDSEC;DATA;", "HEADER;\nENDSEC;\n DATA('one',('s'));", "DATA;"] {
        let content = |x| format!("ISO-10303-21;\n{opening}\n#1=CARTESIAN_POINT('',({x}));\nENDSEC;\nDATA;\nlow\n");
        scratch.write("one.step", content(1)).write("two.step", content(2));
        assert_bounds(&scratch, "one.step two.step", [0.0, 0.25]);
    }
}

#[test]
fn a_daemon_runs_the_tessellator_only_with_leave() {
    let scratch = project();
    let error = serve(&scratch, "", "surface/load", json!({"path": "low.step"}))["error"].take();
    assert!(error["data"]["kind"] == "forbidden" && error["message"].as_str().unwrap().contains("--allow-cad"));
    assert!(!scratch.path().join("runs").exists());
}

#[test]
fn each_failure_names_the_file_and_the_cause() {
    let scratch = project();
    scratch.write("high", "{\"error\": {\"kind\": \"malformed\", \"message\": \"face 7 is bad\"}}\n");
    assert!(run(&scratch, "info high.step", 2).contains("high.step: face 7 is bad"));
    scratch.write("high", &answer(1.0, false)[..150]);
    assert!(run(&scratch, "info high.step", 2).contains("not understood"));
    std::fs::remove_file(scratch.path().join("high")).unwrap();
    assert!(run(&scratch, "info high.step", 2).contains("the tessellator failed"));
    scratch.write("python", "#!/bin/sh\nexit 77\n");
    assert!(run(&scratch, "info low.step", 2).contains("pip install \"./clients/python[step]\""));
}
