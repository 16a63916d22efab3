//! Memory under load, a distance after an edit, and cancellation.

use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use crate::harness::*;
use crate::shapes::*;

const CLIENTS: u64 = 50;
const REQUESTS: usize = 10_000;
const BUDGET_MIB: usize = 64;

/// Memory stays flat over many mixed requests on shapes that never repeat.
pub fn soak(folder: &Path) {
    let socket = folder.join("soak");
    let daemon = Daemon::on_socket(&socket, &["--memory", &BUDGET_MIB.to_string()]);
    let (sent, samples, started) = (AtomicUsize::new(0), std::sync::Mutex::new(Vec::new()), Instant::now());
    std::thread::scope(|scope| {
        for seed in 0..CLIENTS {
            let (socket, sent, samples, pid) = (&socket, &sent, &samples, daemon.0.id());
            scope.spawn(move || {
                let (mut client, mut random) = (Client::connect(socket, seed % 2 == 0), fastrand::Rng::with_seed(seed));
                while let number @ ..REQUESTS = sent.fetch_add(1, Relaxed) {
                    mixed_request(&mut client, &mut random, &folder.join(format!("{seed}.obj")));
                    if random.u8(..50) == 0 {
                        client = Client::connect(socket, random.bool());
                    }
                    if (number + 1) % (REQUESTS / 10) == 0 {
                        samples.lock().unwrap().push(resident_mib(pid));
                    }
                }
            });
        }
    });
    let samples = samples.into_inner().unwrap();
    let [early, late] = [&samples[2..5], &samples[7..]].map(|some| some.iter().sum::<u64>() as f64);
    println!("soak: {REQUESTS} rounds from {CLIENTS} clients in {:.0?}, with --memory {BUDGET_MIB}", started.elapsed());
    println!(
        "  resident MiB after each tenth: {samples:?}; the last three over the third to fifth: {:.2}",
        late / early
    );
}

fn mixed_request(client: &mut Client, random: &mut fastrand::Rng, file: &Path) {
    let (a, b) = (waves(random.usize(4..24), 0.0), waves(random.usize(4..24), random.f64()));
    let metric = ["hausdorff", "weak-frechet"][random.usize(..2)];
    let query = json!({"a": a, "b": b, "metric": metric});
    match random.u8(..20) {
        0..6 => {
            let result = client.compute(query);
            assert_eq!(result["status"], "converged", "{result}");
        }
        6..9 => drop(client.call("distance/decide", with(query, json!({"epsilon": random.f64() / 20.0})))),
        9 => drop(client.call("distance/refine", query)),
        10 => drop(client.call("distance/field", query)),
        11 => client.refused("distance/compute", with(query, json!({"b": "none"})), "unknown-id", "none"),
        12..15 => {
            let moves = json!([{"vertex": 0, "to": [0, 0, random.f64() / 10.0]}]);
            let id = client.load(b);
            // Under memory pressure an id may be gone already, and that error is as good an answer.
            let edit = client.begin("surface/edit", json!({"id": id, "moves": moves}));
            let edited = client.answer(edit)["result"]["id"].take();
            let compute = client.begin("distance/compute", with(query, json!({"b": edited})));
            client.answer(compute);
        }
        15..18 => {
            let subscription = client.call("bounds/subscribe", with(query, json!({"b": save(file, &b)})));
            client.update_where(&subscription, |result| result["status"] != "running");
            client.call("bounds/unsubscribe", json!([subscription]));
        }
        18 => drop(client.compute(with(endless(random.f64()), json!({"timeoutMs": 200})))),
        _ => {
            let id = client.begin("distance/compute", endless(random.f64()));
            client.notify("$/cancelRequest", json!({"id": id}));
            client.answer(id);
        }
    }
}

fn resident_mib(pid: u32) -> u64 {
    let output = std::process::Command::new("ps").args(["-o", "rss=", "-p", &pid.to_string()]).output().unwrap();
    String::from_utf8_lossy(&output.stdout).trim().parse::<u64>().unwrap() / 1024
}

/// Moving 100 vertices of 100,352 triangles, against a cold start on the same pair.
pub fn edit(_: &Path) {
    const SIDE: usize = 224;
    let (mesh, other) = (waves(SIDE, 0.0), waves(150, 0.1));
    let patch = (0..100).map(|k| (100 + k / 10) * (SIDE + 1) + 100 + k % 10);
    let lifted = |vertex: usize| {
        let point = &mesh["vertices"][vertex];
        json!({"vertex": vertex, "to": [point[0], point[1], point[2].as_f64().unwrap() + 0.002]})
    };
    let moves: Vec<_> = patch.map(lifted).collect();
    for (metric, gap) in [("weak-frechet", 0.0), ("frechet", 0.05)] {
        let time = |warm: bool| {
            let mut client = Client::stdio(&[]);
            let (a, b) = (client.load(mesh.clone()), client.load(other.clone()));
            let query =
                |a: &Value| json!({"a": a, "b": b, "metric": metric, "relativeTolerance": gap, "timeoutMs": 50_000});
            if warm {
                client.compute(query(&a));
            }
            let edited = client.call("surface/edit", json!({"id": a, "moves": moves}))["id"].take();
            let started = Instant::now();
            let result = client.compute(query(&edited));
            (started.elapsed(), result["status"].clone())
        };
        let runs = if metric == "frechet" { 1 } else { 5 };
        let [cold, warm] = [false, true].map(|warm| (0..runs).map(|_| time(warm)).min_by_key(|run| run.0).unwrap());
        let ratio = cold.0.div_duration_f64(warm.0);
        println!(
            "edit, {metric}: cold {:.1?} ({}), warm {:.1?} ({}): {ratio:.1} times as fast",
            cold.0, cold.1, warm.0, warm.1
        );
    }
}

/// The time from `$/cancelRequest` to its answer, while a million triangles are being prepared.
pub fn cancel(_: &Path) {
    let mut client = Client::stdio(&[]);
    let mut large = |phase| {
        let id = client.load(waves(118, phase));
        client.call("surface/subdivide", json!({"id": id, "levels": 2}))["id"].take()
    };
    let (a, b, mut slowest) = (large(0.0), large(1.0), Duration::ZERO);
    for pause in 0..20 {
        let id = client.begin("distance/compute", with(endless(0.0), json!({"a": a, "b": b})));
        std::thread::sleep(Duration::from_millis(10 * pause));
        let started = Instant::now();
        client.notify("$/cancelRequest", json!({"id": id}));
        assert_eq!(client.answer(id)["result"]["status"], "stopped");
        slowest = slowest.max(started.elapsed());
    }
    println!("cancel: the slowest of 20 answers took {slowest:.1?}");
}
