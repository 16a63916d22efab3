//! The shared daemon through the command alone, and so on every system: on a Unix socket, or on a named pipe.

use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Output, Stdio};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

/// A place for a daemon, which is stopped with this.
struct Place {
    folder: tempfile::TempDir,
    socket: PathBuf,
}

impl Place {
    fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        Self { socket: folder.path().join("run").join("s"), folder }
    }

    fn spawn(&self, words: &[&str]) -> Child {
        let mut command = Command::new(env!("CARGO_BIN_EXE_frechetd"));
        command.args(words).arg("--socket").arg(&self.socket).current_dir(self.folder.path());
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
    }

    fn run(&self, words: &[&str]) -> Output {
        self.spawn(words).wait_with_output().unwrap()
    }

    fn status(&self) -> Value {
        printed(self.run(&["daemon", "status", "--json"]))
    }

    /// A square of side 8 at a height, so that two of them are as far apart as their heights.
    fn save_square(&self, name: &str, height: f64) -> PathBuf {
        let corners = ["0 0", "8 0", "8 8", "0 8"].map(|corner| format!("v {corner} {height}\n")).concat();
        std::fs::write(self.folder.path().join(name), corners + "f 1 2 3 4\n").unwrap();
        self.folder.path().join(name)
    }
}

impl Drop for Place {
    fn drop(&mut self) {
        self.run(&["daemon", "stop"]);
    }
}

const START: &[&str] = &["daemon", "start", "--json", "--no-store", "--idle-timeout", "60"];

#[track_caller]
fn printed(output: Output) -> Value {
    assert!(output.status.success(), "{output:?}");
    serde_json::from_slice(&output.stdout).unwrap()
}

fn is_near(result: &Value, value: f64) -> bool {
    let bounds = result["lower"].as_f64().zip(result["upper"].as_f64());
    bounds.is_some_and(|(lower, upper)| lower <= value && value <= upper && upper - lower < 1e-3)
}

/// Sends a request through a relay, and gives the messages that come back from then on.
fn ask(relay: &mut Child, method: &str, params: Value) -> impl Iterator<Item = Value> + use<> {
    let request = json!({"jsonrpc": "2.0", "id": 1, "method": method, "params": params});
    relay.stdin.as_mut().unwrap().write_all(format!("{request}\n").as_bytes()).unwrap();
    BufReader::new(relay.stdout.take().unwrap()).lines().map(|line| serde_json::from_str(&line.unwrap()).unwrap())
}

#[track_caller]
fn eventually(has_happened: impl Fn() -> bool) {
    let deadline = Instant::now() + Duration::from_secs(60);
    while !has_happened() {
        assert!(Instant::now() < deadline, "it never came about");
        std::thread::sleep(Duration::from_millis(50));
    }
}

#[test]
fn several_starts_give_one_daemon_which_answers_until_it_is_stopped() {
    let mut place = Place::new();
    let started = [START; 3].map(|words| place.spawn(words)).map(|child| printed(child.wait_with_output().unwrap()));
    assert!(started.iter().all(|status| status["pid"] == started[0]["pid"]));
    let second = place.run(&["serve"]);
    assert!(String::from_utf8_lossy(&second.stderr).contains("already listening"), "{second:?}");

    // The address that the daemon gives is as good as the one that it was given.
    place.socket = started[0]["socket"].as_str().unwrap().into();
    place.save_square("a.obj", 0.0);
    place.save_square("b.obj", 0.5);
    assert!(is_near(&printed(place.run(&["compare", "a.obj", "b.obj", "--json"])), 0.5));
    assert_eq!(place.status()["queries"], 1);
    let exits = ["stop", "status", "relay", "stop"].map(|verb| place.run(&["daemon", verb]).status.code());
    assert_eq!(exits, [0, 1, 2, 0].map(Some));
    assert_ne!(printed(place.run(START))["pid"], started[0]["pid"]);
}

#[test]
fn a_relay_carries_more_than_a_pipe_holds_and_ends_with_the_daemon() {
    let place = Place::new();
    printed(place.run(START));
    let (mut relay, long_id) = (place.spawn(&["daemon", "relay"]), "é".repeat(1 << 19));
    let request = json!({"jsonrpc": "2.0", "id": long_id, "method": "daemon/status"});
    relay.stdin.as_mut().unwrap().write_all(format!("{request}\n").as_bytes()).unwrap();
    let answers: Vec<_> = ask(&mut relay, "daemon/status", json!({})).take(2).collect();
    assert!(answers.iter().any(|answer| answer["id"] == long_id) && answers.iter().any(|answer| answer["id"] == 1));

    let _open_input = relay.stdin.take();
    assert!(place.run(&["daemon", "stop"]).status.success());
    assert!(relay.wait().unwrap().success());
}

#[test]
fn a_subscription_follows_each_save_and_work_ends_with_its_client() {
    let place = Place::new();
    printed(place.run(START));
    let (a, b) = (place.save_square("a.obj", 0.0), place.save_square("b.obj", 1.0));
    let mut follower = place.spawn(&["daemon", "relay"]);
    let mut updates = ask(&mut follower, "bounds/subscribe", json!({"a": {"path": a}, "b": {"path": b}}));
    for height in [1.0, 2.0, 3.0] {
        assert!(updates.any(|update| is_near(&update["params"]["result"], height)));
        place.save_square("b.obj", height + 1.0);
    }

    let examples = Path::new(env!("CARGO_MANIFEST_DIR")).join("examples");
    let [a, b] = ["bracket.stl", "bracket-coarse.stl"].map(|name| json!({"path": examples.join(name)}));
    let endless =
        json!({"a": a, "b": b, "metric": "frechet", "tolerance": 0, "relativeTolerance": 0, "timeoutMs": 600_000});
    let mut waiter = place.spawn(&["daemon", "relay"]);
    let _answers = ask(&mut waiter, "distance/compute", endless);
    assert!(follower.wait().unwrap().success());
    eventually(|| Some(place.status()).is_some_and(|it| it["subscriptions"] == 0 && it["running"] == 1));
    assert!(waiter.wait().unwrap().success());
    eventually(|| Some(place.status()).is_some_and(|it| it["running"] == 0 && it["connections"] == 1));
}
