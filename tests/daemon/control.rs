//! Cancellation, progress, turns and memory.

use serde_json::json;

use crate::harness::*;
use crate::shapes::*;

#[test]
fn a_short_request_overtakes_long_ones_and_cancelling_keeps_their_bounds() {
    let mut client = Client::stdio(&["--threads", "1"]);
    let phases = [1.0, 2.0, 3.0];
    let long = phases
        .map(|phase| client.begin("distance/compute", with(endless(phase), json!({"workDoneToken": phase as i32}))));
    for phase in phases {
        client.take(|it| {
            it["params"]["token"] == phase as i32 && it["params"]["value"]["result"]["lower"].as_f64() > Some(0.0)
        });
    }
    assert_near(&client.compute(plates()), 0.5);
    for (id, phase) in long.into_iter().zip(phases) {
        client.notify("$/cancelRequest", json!({"id": id}));
        let stopped = client.answer(id)["result"].take();
        assert_eq!((&stopped["status"], &stopped["stoppedBy"]), (&json!("stopped"), &json!("cancellation")));
        let (before, after) =
            (bounds(&stopped), bounds(&client.compute(with(endless(phase), json!({"timeoutMs": 0})))));
        assert!(0.0 < before.0 && before.0 <= after.0 && after.1 <= before.1);
    }
    eventually(|| (client.status()["running"] == 0).then_some(()));
}

#[test]
fn progress_begins_and_ends_before_the_answer() {
    let mut client = Client::stdio(&[]);
    let id = client.begin("distance/compute", with(endless(1.0), json!({"workDoneToken": "t"})));
    let mut kinds = Vec::new();
    let answer = loop {
        let message = client.take(|_| true);
        match message["params"]["value"]["kind"].as_str() {
            Some(kind) => kinds.push(kind.to_owned()),
            None => break message,
        }
        if kinds == ["begin", "report"] {
            client.notify("$/cancelRequest", json!({"id": id}));
        }
    };
    kinds.dedup();
    assert_eq!(kinds, ["begin", "report", "end"]);
    assert_eq!(answer["result"]["stoppedBy"], "cancellation");
}

#[test]
fn caches_stay_within_the_budget() {
    let mut client = Client::stdio(&["--memory", "2"]);
    let ids: Vec<_> = (0..30).map(|phase| client.load(waves(60, phase.into()))).collect();
    eventually(|| (client.status()["memoryBytes"].as_u64() <= Some(2 << 20)).then_some(()));
    client.refused("surface/info", json!({"id": ids[0]}), "unknown-id", "evicted");
    assert_eq!(client.call("surface/info", json!({"id": ids[29]}))["triangles"], 7200);
    client.refused("surface/subdivide", json!({"id": ids[29], "levels": 2}), "limit", "2 MiB");
}

#[test]
fn a_full_cache_stops_no_job_that_fits() {
    let mut client = Client::stdio(&["--memory", "2"]);
    for round in 0..60 {
        let query = |k: i32| json!({"a": waves(12, 0.0), "b": waves(9, f64::from(4 * round + k))});
        let ids =
            [0, 1].map(|k| [client.begin("distance/compute", query(k)), client.begin("distance/field", query(2 + k))]);
        for [compute, field] in ids {
            assert_eq!(client.answer(compute)["result"]["status"], "converged");
            assert_eq!(client.answer(field)["error"], json!(null));
        }
    }
}

#[test]
fn a_job_past_the_budget_stops_with_a_reason() {
    let mut client = Client::stdio(&["--memory", "1"]);
    let result = client.compute(with(endless(1.0), json!({"a": waves(130, 0.0), "b": waves(100, 1.0)})));
    assert_eq!(result["stoppedBy"], "memory", "{result}");
    assert!(result["reason"].as_str().unwrap().contains("--memory"));
    assert_near(&client.compute(plates()), 0.5);
}
