//! CAD files, with a script in the tessellator's place. The real one is tested with the Python package.

use std::io::Write;
use std::os::unix::fs::PermissionsExt;
use std::process::{Command, Stdio};
use std::time::Duration;

use serde_json::{Value, json};

use crate::{Scratch, printed, square};

/// Notes each request. The content's last line names the answer: that file for a mesh, and with `.list` for a listing.
const SCRIPT: &str = r#"#!/bin/sh
echo $$ >> started
echo '{"version": 2, "bytes": 0}'
while read -r request; do
    echo "$request" >> requests
    bytes=${request##*:}
    name=$(dd bs=1 count="${bytes%?}" 2> /dev/null | gzip -dcf | tail -n 1)
    case $name$request in
        endless*) exec sleep 1000 ;;
        greedy*) exec awk 'BEGIN { for (k = 0; k < 3000000; k++) kept[k] = k " is kept"; while (1) {} }' ;;
        *'"read"'*) cat "$name.list" || exit ;;
        *) cat "$name" || exit ;;
    esac
done
"#;

fn step(date: &str, answer: &str) -> String {
    format!("ISO-10303-21;\nHEADER;\nFILE_NAME('{date}');\nENDSEC;\nDATA;\n{answer}\n")
}

fn message(mut header: Value, content: &[u8]) -> Vec<u8> {
    header["bytes"] = content.len().into();
    [format!("{header}\n").as_bytes(), content].concat()
}

/// The listing of parts that are each named after their mesh, and raised by some height.
fn listing(parts: &[(&str, f64)]) -> Vec<u8> {
    let definitions = parts.iter().map(|(name, _)| json!({"bytes": name.len(), "deflection": 0.5}));
    let instances = parts.iter().enumerate().map(|(k, (name, height))| {
        let placement = json!([[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, height]]);
        json!({"path": [name], "definition": k, "placement": placement, "colours": [], "faces": [[k, 1]]})
    });
    let (definitions, instances) = (Value::from_iter(definitions), Value::from_iter(instances));
    let header = json!({"definitions": definitions, "instances": instances, "deflection": 0.5, "unit": "millimeter", "warnings": []});
    message(header, String::from_iter(parts.iter().map(|(name, _)| *name)).as_bytes())
}

/// The mesh of a square at a height, with a deviation of 1/8.
fn answer(height: f64, estimated: bool) -> Vec<u8> {
    let header = json!({"vertices": 4, "triangles": 2, "faces": [{"triangles": 2}], "deviation": 0.125, "estimated": estimated, "warnings": []});
    let corners = [[0.0, 0.0], [8.0, 0.0], [8.0, 8.0], [0.0, 8.0]].map(|[x, y]| [x, y, height].map(f64::to_le_bytes));
    let triangles = [0, 1, 2, 0, 2, 3].map(u32::to_le_bytes);
    message(header, &[corners.as_flattened().as_flattened(), triangles.as_flattened()].concat())
}

fn project() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("python", SCRIPT).write("low", answer(0.0, false)).write("high", answer(1.0, true));
    scratch.write("low.list", listing(&[("low", 0.0)])).write("high.list", listing(&[("high", 0.0)]));
    std::fs::set_permissions(scratch.path().join("python"), std::fs::Permissions::from_mode(0o755)).unwrap();
    scratch.write("low.step", step("May", "low")).write("again.stp", step("June", "low"));
    scratch.write("high.step", step("May", "high")).write("mesh.obj", square(2.0));
    scratch
}

/// How many files were read, and how many parts were meshed.
fn requests(scratch: &Scratch) -> [usize; 2] {
    ["\"read\"", "\"mesh\""].map(|word| scratch.read("requests").matches(word).count())
}

fn is_tessellator_running(scratch: &Scratch) -> bool {
    let is_alive = |pid| Command::new("sh").args(["-c", "kill -0 $0", pid]).output().unwrap().status.success();
    scratch.read("started").lines().any(is_alive)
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
    assert_eq!(requests(&scratch), [1, 1]);
    assert_bounds(&scratch, "low.step again.stp --deviation-a 0.25 --deviation-b 0.25 --store store", [0.0, 0.75]);
    run(&scratch, "info low.step --deflection 0.5 --skip-bad-faces", 0);
    let asked = scratch.read("requests");
    assert!(asked.contains("\"read\",\"deflection\":0.5") && asked.contains("\"skipBadFaces\":true"), "{asked}");
}

#[test]
fn a_part_is_tessellated_once_however_many_files_have_it() {
    let scratch = project();
    scratch.write("a.step", step("May", "a")).write("a.list", listing(&[("low", 0.0), ("low", 5.0)]));
    scratch.write("b.step", step("May", "b")).write("b.list", listing(&[("high", -1.0), ("low", 7.0)]));
    assert_bounds(&scratch, "a.step b.step --store store", [1.75, 2.25]);
    assert_eq!(requests(&scratch), [2, 2]);
    scratch.write("c.step", step("May", "c")).write("c.list", listing(&[("low", 0.0), ("high", 5.0)]));
    assert_bounds(&scratch, "a.step c.step --store store", [0.75, 1.25]);
    assert_eq!(requests(&scratch), [3, 2]);
}

#[test]
fn a_part_that_cannot_be_read_is_named() {
    let scratch = project();
    scratch.write("a.step", step("May", "a")).write("a.list", listing(&[("low", 0.0), ("lid", 5.0)]));
    assert!(run(&scratch, "info a.step", 2).contains("a.step: the part \"lid\": the tessellator failed"));
}

#[test]
fn an_unreadable_part_hides_no_other() {
    let scratch = project();
    scratch.write("a.step", step("May", "a")).write("a.list", listing(&[("low", 0.0), ("lid", 5.0)]));
    scratch.write("b.step", step("May", "b")).write("b.list", listing(&[("low", 0.0), ("lid", 6.0)]));
    let text = run(&scratch, "diff a.step b.step", 3);
    assert!(text.starts_with("unreadable  lid  in a.step: the tessellator failed"), "{text}");
    assert!(text.ends_with("The other part is proven the same.\n"), "{text}");
}

#[test]
fn the_tessellator_ends_when_time_is_up() {
    let scratch = project();
    scratch.write("a.step", step("May", "endless"));
    for words in ["diff", "compare"] {
        let said = run(&scratch, &format!("{words} a.step mesh.obj --timeout 0.3"), 3);
        assert!(said.contains("a.step: time ran out") && !is_tessellator_running(&scratch), "{said}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn the_tessellator_is_held_to_the_memory_limit() {
    let scratch = project();
    scratch.write("a.step", step("May", "greedy"));
    let said = run(&scratch, "diff a.step mesh.obj --memory 50", 2);
    assert!(said.contains("tessellating it takes") && !is_tessellator_running(&scratch), "{said}");
}

#[test]
fn the_tessellator_ends_when_its_load_is_cancelled() {
    let scratch = project();
    scratch.write("a.step", step("May", "endless")).write("requests", "");
    let mut daemon = command(&scratch, "serve --stdio --allow-cad");
    let mut daemon = daemon.stdin(Stdio::piped()).stdout(Stdio::null()).spawn().unwrap();
    let send = |message: Value| writeln!(daemon.stdin.as_ref().unwrap(), "{message}").unwrap();
    let until = |holds: &dyn Fn() -> bool| {
        assert!((0..6000).any(|_| holds() || (std::thread::sleep(Duration::from_millis(10)), false).1));
    };
    send(json!({"jsonrpc": "2.0", "id": 1, "method": "surface/load", "params": {"path": "a.step"}}));
    until(&|| requests(&scratch)[0] == 1);
    send(json!({"jsonrpc": "2.0", "method": "$/cancelRequest", "params": {"id": 1}}));
    until(&|| !is_tessellator_running(&scratch));
    assert!(daemon.wait().unwrap().success());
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
fn a_daemon_runs_the_tessellator_only_with_permission() {
    let scratch = project();
    let error = serve(&scratch, "", "surface/load", json!({"path": "low.step"}))["error"].take();
    assert!(error["data"]["kind"] == "forbidden" && error["message"].as_str().unwrap().contains("--allow-cad"));
    assert!(!scratch.path().join("started").exists());
}

#[test]
fn each_failure_names_the_file_and_the_cause() {
    let scratch = project();
    scratch.write("high", message(json!({"error": {"kind": "malformed", "message": "face 7 is bad"}}), b""));
    assert!(run(&scratch, "info high.step", 2).contains("high.step: face 7 is bad"));
    scratch.write("high", message(json!({"vertices": 4}), b""));
    assert!(run(&scratch, "info high.step", 2).contains("not understood"));
    std::fs::remove_file(scratch.path().join("high")).unwrap();
    assert!(run(&scratch, "info high.step", 2).contains("the tessellator failed"));
    scratch.write("python", "#!/bin/sh\nexit 77\n");
    assert!(run(&scratch, "info low.step", 2).contains("pip install \"./clients/python[step]\""));
}

/// A project whose store is a sample of an earlier release, with the file that it was made from.
fn stored(version: u32) -> Scratch {
    let (scratch, samples) = (project(), std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored"));
    std::fs::create_dir_all(scratch.path().join("store/v1")).unwrap();
    for entry in samples.join(format!("cad-store-{version}/v1")).read_dir().unwrap().map(Result::unwrap) {
        std::fs::copy(entry.path(), scratch.path().join("store/v1").join(entry.file_name())).unwrap();
    }
    std::fs::copy(samples.join("pin.brep"), scratch.path().join("pin.brep")).unwrap();
    scratch
}

#[track_caller]
fn assert_is_the_pin(answer: &Value) {
    let (area, deviation) = (answer["result"]["area"].as_f64(), answer["result"]["deviation"].as_f64());
    assert!(area.is_some_and(|area| (area - 8.0 * std::f64::consts::PI).abs() < 0.2), "{answer}");
    assert!(deviation.is_some_and(|deviation| 0.0 < deviation && deviation <= 0.125), "{answer}");
}

#[test]
fn a_store_with_whole_files_meshes_gives_them_by_their_ids() {
    let scratch = stored(1);
    assert_is_the_pin(&serve(
        &scratch,
        " --store store",
        "surface/info",
        json!({"id": "c1428a50dc4817b809520549a34ec8e2"}),
    ));
    assert_bounds(&scratch, "low.step mesh.obj --store store", [1.875, 2.125]);
}

#[test]
fn a_store_with_parts_meshes_gives_them_without_the_tessellator() {
    let (scratch, source) = (stored(2), json!({"path": "pin.brep", "deflection": 0.125}));
    assert_is_the_pin(&serve(&scratch, " --allow-cad --store store", "surface/load", source));
    assert!(!scratch.path().join("started").exists());
}
