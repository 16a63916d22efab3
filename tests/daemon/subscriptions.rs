//! Pushed bounds, and following files.

use std::fs;
use std::io::Write;

use serde_json::{Value, json};

use crate::harness::*;
use crate::shapes::*;

#[test]
fn the_id_comes_first_and_bounds_only_tighten() {
    for metric in ["hausdorff", "weak-frechet", "frechet"] {
        let mut client = Client::stdio(&[]);
        let params = with(endless(1.0), json!({"metric": metric, "timeoutMs": 700}));
        client.send(json!([request(1, "bounds/subscribe", params), request(2, "distance/compute", plates())]));
        let subscription = client.take(|_| true)[0]["result"].take();
        assert!(subscription.is_string());
        let mut seen = vec![client.update(&subscription)];
        while seen.last().unwrap()["status"] == "running" {
            seen.push(client.update(&subscription));
        }
        let seen: Vec<_> = seen.iter().map(bounds).collect();
        assert!(seen.is_sorted_by(|before, after| before.0 <= after.0 && after.1 <= before.1), "{seen:?}");
    }
}

#[test]
fn a_subscription_follows_every_way_of_saving() {
    let (mut client, folder) = (Client::stdio(&[]), tempfile::tempdir().unwrap());
    let build = folder.path().join("build/out");
    let (path, draft) = (build.join("part.obj"), build.join("part.tmp"));
    let subscription = client.call("bounds/subscribe", json!({"a": square(0.0), "b": {"path": path}}));
    let mut expect = |height: Option<f64>| {
        let wanted = |result: &Value| height.map_or(result["error"]["message"].is_string(), |it| is_near(result, it));
        client.update_where(&subscription, wanted)
    };
    assert_eq!(expect(None)["error"]["data"]["kind"], "unreadable");
    fs::create_dir_all(&build).unwrap();
    save(&path, &square(0.5));
    let first = expect(Some(0.5));
    save(&path, &square(1.5));
    assert_ne!(expect(Some(1.5))["b"], first["b"]);

    let (mut file, text) = (fs::File::create(&path).unwrap(), obj(&square(2.5)));
    file.write_all(&text.as_bytes()[..15]).unwrap();
    expect(None);
    file.write_all(&text.as_bytes()[15..]).unwrap();
    expect(Some(2.5));

    save(&draft, &square(3.5));
    fs::rename(&draft, &path).unwrap();
    expect(Some(3.5));

    fs::remove_dir_all(folder.path().join("build")).unwrap();
    expect(None);
    fs::create_dir_all(&build).unwrap();
    save(&path, &square(4.5));
    expect(Some(4.5));
}

#[test]
fn a_subscription_follows_a_link_and_its_target() {
    let (mut client, folder, other) = (Client::stdio(&[]), tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let (link, first, second) =
        (folder.path().join("latest.obj"), other.path().join("1.obj"), other.path().join("2.obj"));
    save(&first, &square(0.5));
    std::os::unix::fs::symlink(&first, &link).unwrap();
    let subscription = client.call("bounds/subscribe", json!({"a": square(0.0), "b": {"path": link}}));
    client.update_where(&subscription, |result| is_near(result, 0.5));
    save(&first, &square(1.5));
    client.update_where(&subscription, |result| is_near(result, 1.5));
    save(&second, &square(2.5));
    fs::remove_file(&link).and_then(|()| std::os::unix::fs::symlink(&second, &link)).unwrap();
    client.update_where(&subscription, |result| is_near(result, 2.5));
}

#[test]
fn a_subscription_follows_the_buffer_beside_a_gltf() {
    let (mut client, folder) = (Client::stdio(&[]), tempfile::tempdir().unwrap());
    let save_buffer = |z: f32| {
        let corners = [[0.0, 0.0, z], [8.0, 0.0, z], [0.0, 8.0, z], [8.0, 8.0, z]];
        let bytes = Vec::from_iter(corners.as_flattened().iter().flat_map(|x| x.to_le_bytes()));
        fs::write(folder.path().join("corners.bin"), bytes).unwrap();
    };
    let document = json!({
        "asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "mode": 5}]}],
        "accessors": [{"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"}],
        "bufferViews": [{"buffer": 0, "byteLength": 48}], "buffers": [{"uri": "corners.bin", "byteLength": 48}],
    });
    let path = folder.path().join("part.gltf");
    fs::write(&path, document.to_string()).unwrap();
    save_buffer(0.5);
    let subscription = client.call("bounds/subscribe", json!({"a": square(0.0), "b": {"path": path}}));
    client.update_where(&subscription, |result| is_near(result, 0.5));
    save_buffer(1.5);
    client.update_where(&subscription, |result| is_near(result, 1.5));
}

#[test]
fn a_save_ends_the_run_before_it() {
    let (mut client, folder) = (Client::stdio(&[]), tempfile::tempdir().unwrap());
    let path = folder.path().join("part.obj");
    let subscription = client.call("bounds/subscribe", with(endless(1.0), json!({"b": save(&path, &waves(5, 1.0))})));
    let first = client.update(&subscription);
    save(&path, &waves(5, 2.0));
    let last = client.update_where(&subscription, |result| result["status"] != "running");
    assert_eq!((&last["b"], &last["stoppedBy"]), (&first["b"], &json!("change")));
    assert_ne!(client.update(&subscription)["b"], first["b"]);
}

#[test]
fn a_subscriber_that_does_not_read_blocks_nobody_and_gets_the_last_bound() {
    let folder = tempfile::tempdir().unwrap();
    let socket = folder.path().join("s");
    let _daemon = Daemon::on_socket(&socket, &[]);
    let (mut slow, mut quick) = (dial(&socket), Client::connect(&socket, false));
    // Large answers fill the socket and the daemon's queue behind it.
    let (large, query) = (quick.load(waves(100, 0.0)), json!({"a": waves(30, 0.0), "b": waves(20, 1.0)}));
    (0..24).for_each(|k| {
        writeln!(slow, "{}", request(k, "surface/geometry", json!({"id": large, "packed": true}))).unwrap()
    });
    writeln!(slow, "{}", request("s", "bounds/subscribe", query.clone())).unwrap();
    eventually(|| (quick.status()["subscriptions"] == 1).then_some(()));
    let result = quick.compute(query);
    let mut slow = Client::new(slow.try_clone().unwrap(), slow, false);
    let subscription = slow.take(|message| message["id"] == "s")["result"].take();
    assert_eq!(slow.update_where(&subscription, |update| update["status"] != "running"), result);
}

#[test]
fn subscriptions_have_a_limit() {
    let mut client = Client::stdio(&[]);
    let id = client.load(square(0.0));
    let limit = client.call("initialize", json!({}))["capabilities"]["limits"]["subscriptions"].as_u64().unwrap();
    client.send(Value::from_iter((0..limit).map(|k| request(k, "bounds/subscribe", json!({"a": id, "b": id})))));
    let first = client.take(Value::is_array)[0]["result"].take();
    client.refused("bounds/subscribe", plates(), "limit", &limit.to_string());
    assert_eq!(client.call("bounds/unsubscribe", json!([first])), true);
    assert!(client.call("bounds/subscribe", plates()).is_string());
}

#[test]
fn changes_that_the_system_does_not_report_are_found() {
    let (scratch, mut client) = (tempfile::tempdir().unwrap(), Client::stdio(&[]));
    let at = |path: &str| scratch.path().join(path);
    for (folder, height) in [("build", 1.0), ("next", 2.0), ("other", 3.0)] {
        std::fs::create_dir_all(at(folder).join("parts")).unwrap();
        save(&at(folder).join("parts/plate.obj"), &square(height));
    }
    for (target, link) in [("../build/parts/plate.obj", "middle/link"), ("../middle/link", "first/plate.obj")] {
        std::fs::create_dir(at(link).parent().unwrap()).unwrap();
        std::os::unix::fs::symlink(target, at(link)).unwrap();
    }
    let subscription = client.call("bounds/subscribe", json!({"a": square(0.0), "b": {"path": at("first/plate.obj")}}));
    client.update_where(&subscription, |result| is_near(result, 1.0));

    std::fs::rename(at("build"), at("old")).and_then(|()| std::fs::rename(at("next"), at("build"))).unwrap();
    client.update_where(&subscription, |result| is_near(result, 2.0));

    std::os::unix::fs::symlink("../other/parts/plate.obj", at("middle/new")).unwrap();
    std::fs::rename(at("middle/new"), at("middle/link")).unwrap();
    client.update_where(&subscription, |result| is_near(result, 3.0));
}

#[test]
fn a_subscription_follows_the_edits_that_ask_for_it() {
    let mut client = Client::stdio(&[]);
    let first = client.load(square(0.0));
    let [bounds, changes] = ["bounds/subscribe", "changes/subscribe"]
        .map(|method| client.call(method, json!({"a": first, "b": first, "align": "none"})));
    client.update_where(&bounds, |result| is_near(result, 0.0));
    let raise = |client: &mut Client, id: &Value, z: f64, follow: Value| {
        let corners = square(z)["vertices"].take();
        let moves = Vec::from_iter((0..4).map(|k| json!({"vertex": k, "to": corners[k]})));
        client.call("surface/edit", json!({"id": id, "moves": moves, "follow": follow}))["id"].take()
    };
    // Had this one been followed, the next would find no subscription with its id.
    raise(&mut client, &first, 9.0, Value::Null);
    let last = [0.5, 1.5, 2.5].iter().fold(first.clone(), |id, &z| raise(&mut client, &id, z, json!("b")));
    let result = client.update_where(&bounds, |result| is_near(result, 2.5));
    assert_eq!([&result["a"], &result["b"]], [&first, &last]);
    let list = client.update_where(&changes, |list| list["b"] == last && list["status"] == "converged");
    assert_eq!(list["verdict"], "changed");
}
