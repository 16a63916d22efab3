//! One daemon on a socket, for many clients.

use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::harness::*;
use crate::shapes::*;

#[test]
fn clients_share_shapes_but_not_subscriptions_or_cancellations() {
    let folder = tempfile::tempdir().unwrap();
    let socket = folder.path().join("s");
    let _daemon = Daemon::on_socket(&socket, &[]);
    let (mut one, mut other) = (Client::connect(&socket, false), Client::connect(&socket, true));
    assert_eq!(socket.metadata().unwrap().permissions().mode() & 0o077, 0);
    assert_near(&other.compute(json!({"a": one.load(square(0.0)), "b": square(0.5)})), 0.5);

    let subscription = one.call("bounds/subscribe", endless(1.0));
    assert_eq!(other.call("bounds/unsubscribe", json!([subscription])), false);
    assert_eq!(one.call("bounds/unsubscribe", json!([subscription])), true);
    eventually(|| (one.status()["running"] == 0).then_some(()));
    let id = one.begin("distance/compute", with(endless(2.0), json!({"workDoneToken": "t"})));
    let lower = |it: &serde_json::Value| it["params"]["value"]["result"]["lower"].as_f64();
    one.take(|it| lower(it).is_some());
    other.notify("$/cancelRequest", json!({"id": id}));
    assert_near(&other.compute(plates()), 0.5);
    eventually(|| (other.status()["running"] == 1).then_some(()));
    one.notify("$/cancelRequest", json!({"id": id}));
    assert_eq!(one.answer(id)["result"]["stoppedBy"], "cancellation");
}

#[test]
fn work_stops_when_its_client_leaves_but_not_when_it_only_stops_writing() {
    let folder = tempfile::tempdir().unwrap();
    let socket = folder.path().join("s");
    let _daemon = Daemon::on_socket(&socket, &[]);
    let [mut leaving, mut staying] = [false; 2].map(|headers| Client::connect(&socket, headers));
    leaving.begin("distance/compute", endless(1.0));
    leaving.call("bounds/subscribe", endless(2.0));
    eventually(|| (staying.status()["running"] == 2).then_some(()));
    drop(leaving);
    eventually(|| {
        Some(staying.status()).filter(|it| it["running"] == 0 && it["subscriptions"] == 0 && it["connections"] == 1)
    });

    let id = staying.begin("distance/compute", with(endless(1.0), json!({"timeoutMs": 200})));
    staying.end_input();
    assert_eq!(staying.answer(id)["result"]["stoppedBy"], "timeout");
}

#[test]
fn only_a_stale_socket_is_replaced() {
    let folder = tempfile::tempdir().unwrap();
    let (socket, file) = (folder.path().join("s"), folder.path().join("notes.txt"));
    std::fs::write(&file, "keep").unwrap();
    assert_eq!(Daemon::on_socket(&file, &[]).exit_status(), Some(2));
    assert_eq!(std::fs::read_to_string(&file).unwrap(), "keep");

    let first = Daemon::on_socket(&socket, &[]);
    let mut client = Client::connect(&socket, false);
    assert_eq!(Daemon::on_socket(&socket, &[]).exit_status(), Some(2));
    assert_eq!(Client::connect(&socket, false).status()["pid"], client.status()["pid"]);
    drop(first);
    let mut second = Daemon::on_socket(&socket, &["--idle-timeout", "2"]);
    assert_eq!(Client::connect(&socket, false).status()["pid"], second.0.id());
    assert_eq!((second.exit_status(), socket.exists()), (Some(0), false));
}

/// `frechetd daemon …` for a user whose home is in a scratch folder.
fn manage(home: &Path, verb: &str) -> Command {
    let mut command = frechetd();
    command.env("HOME", home).env_remove("XDG_RUNTIME_DIR").env_remove("XDG_CACHE_HOME");
    command.args(["daemon", verb, "--json"]).stdout(Stdio::piped());
    command
}

#[test]
fn starting_several_times_at_once_gives_one_daemon() {
    let home = tempfile::tempdir().unwrap();
    let start = |_| manage(home.path(), "start").args(["--idle-timeout", "30"]).spawn().unwrap();
    let outputs = [0; 4].map(start).map(|child| child.wait_with_output().unwrap());
    assert!(outputs.iter().all(|output| output.status.success()));
    let statuses = outputs.map(|output| serde_json::from_slice::<Value>(&output.stdout).unwrap());
    assert!(statuses.iter().all(|status| status["pid"] == statuses[0]["pid"]));
    let socket = Path::new(statuses[0]["socket"].as_str().unwrap());
    assert!(socket.starts_with(home.path()) && statuses[0]["store"].is_string());
    assert_eq!(socket.parent().unwrap().metadata().unwrap().permissions().mode() & 0o077, 0);

    let files = ["examples/bracket.stl", "examples/bracket-bore-moved.stl"];
    let compared = frechetd().arg("compare").args(files).args(["--json", "--socket", text(socket)]).output().unwrap();
    let result: Value = serde_json::from_slice(&compared.stdout).unwrap();
    assert_eq!(Client::connect(socket, false).call("surface/info", json!({"id": result["a"]}))["topology"]["genus"], 6);

    let status = |verb| manage(home.path(), verb).output().unwrap().status.code();
    assert_eq!(["status", "stop", "status", "stop"].map(status), [0, 0, 1, 0].map(Some));
    let orphan = frechetd().arg("compare").args(files).args(["--socket", text(socket)]).output().unwrap();
    assert!(orphan.status.code() == Some(2) && String::from_utf8_lossy(&orphan.stderr).contains("daemon start"));
}
