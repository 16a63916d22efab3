//! Framings, batches, bad messages, and how a daemon on standard input ends.

use std::io::{BufReader, Write};

use serde_json::{Value, json};

use crate::harness::*;
use crate::shapes::*;

#[test]
fn both_framings_count_bytes_not_characters() {
    let folder = tempfile::tempdir().unwrap();
    let file = save(&folder.path().join("Fréchet 面.obj"), &square(0.5));
    for headers in [false, true] {
        let mut client = Client::stdio_framed(&[], headers);
        assert_near(&client.compute(json!({"a": square(0.0), "b": file})), 0.5);
        client.refused("surface/load", json!({"path": "面.stl"}), "unreadable", "面.stl");
    }
}

#[test]
fn headers_may_come_in_any_case_order_and_pieces() {
    let mut client = Client::stdio_framed(&[], true);
    let body = request(7, "initialize", json!({"processId": null, "capabilities": {}})).to_string();
    let message = format!("content-type: application/vscode-jsonrpc\r\nCONTENT-LENGTH:{}\r\n\r\n{body}", body.len());
    message.as_bytes().chunks(5).for_each(|piece| client.write(piece));
    assert_eq!(client.answer(7)["result"]["protocolVersion"], 1);
}

#[test]
fn a_batch_answers_each_request_and_no_notification() {
    let mut client = Client::stdio(&[]);
    let silent = json!({"jsonrpc": "2.0", "method": "initialized"});
    client.send(json!([silent]));
    client.send(json!([request(-1, "distance/compute", plates()), silent, 5, request("x", "no/such", json!({}))]));
    let answers = client.take(|_| true);
    assert_eq!(answers.as_array().unwrap().len(), 3, "{answers}");
    assert_eq!((&answers[0]["id"], &answers[1]["id"], &answers[2]["id"]), (&json!(-1), &Value::Null, &json!("x")));
    assert_near(&answers[0]["result"], 0.5);
    assert_eq!((&answers[1]["error"]["code"], &answers[2]["error"]["code"]), (&json!(-32600), &json!(-32601)));
}

#[test]
fn bad_messages_are_answered_and_the_daemon_goes_on() {
    let mut client = Client::stdio(&[]);
    let cases: [(&[u8], i32); 7] = [
        (b"{\"jsonrpc\": \"2.0\", \"id\": ", -32700),
        (b"\xff\xfe", -32700),
        (&[b'['; 100_000], -32700),
        (b"[]", -32600),
        (br#"{"id": 1, "method": "daemon/status"}"#, -32600),
        (br#"{"jsonrpc": "2.0", "id": {}, "method": "daemon/status"}"#, -32600),
        (br#"{"jsonrpc": "2.0", "id": 1, "method": "surface/info", "params": ["x"]}"#, -32602),
    ];
    for (message, code) in cases {
        client.write(&[message, b"\r\n\r\n"].concat());
        assert_eq!(client.take(|_| true)["error"]["code"], code, "{}", String::from_utf8_lossy(message));
    }
    assert_near(&client.compute(plates()), 0.5);
}

#[test]
fn a_message_past_the_limit_is_refused_before_it_arrives() {
    let mut client = Client::stdio_framed(&[], true);
    client.write(b"Content-Length: 99999999999999999999999\r\n\r\n");
    assert_eq!(client.take(|_| true)["error"]["data"]["kind"], "limit");
}

#[test]
fn the_end_of_input_answers_what_is_pending() {
    let mut client = Client::stdio(&[]);
    client.begin("bounds/subscribe", endless(1.0));
    let ids =
        [1.0, 2.0].map(|phase| client.begin("distance/compute", json!({"a": waves(30, 0.0), "b": waves(20, phase)})));
    client.end_input();
    assert!(ids.iter().all(|&id| client.answer(id)["result"]["status"] == "converged"));
    assert_eq!(client.exit_status(), Some(0));
}

#[test]
fn a_daemon_does_not_outlive_its_editor() {
    let mut daemon = Daemon::start(&["--stdio"]);
    let (mut input, mut output) = (daemon.0.stdin.take().unwrap(), BufReader::new(daemon.0.stdout.take().unwrap()));
    writeln!(input, "{}\n{}", request(1, "distance/compute", endless(1.0)), request(2, "daemon/status", json!({})))
        .unwrap();
    assert_eq!(read_message(&mut output, false).unwrap()["id"], 2);
    drop((input, output));
    assert_eq!(daemon.exit_status(), Some(0));
}

#[test]
fn shutdown_and_exit_behave_as_in_lsp() {
    let mut client = Client::stdio(&[]);
    let (quick, slow) = (client.begin("distance/compute", plates()), client.begin("distance/compute", endless(1.0)));
    let shutdown = client.begin("shutdown", Value::Null);
    client.refused("daemon/status", json!({}), "invalid-request", "shut down");
    client.notify("exit", Value::Null);
    assert_near(&client.answer(quick)["result"], 0.5);
    assert_eq!(client.answer(slow)["result"]["status"], "stopped");
    assert_eq!(client.answer(shutdown).get("result"), Some(&Value::Null));
    assert_eq!(client.exit_status(), Some(0));

    let mut client = Client::stdio(&[]);
    client.notify("exit", Value::Null);
    assert_eq!(client.exit_status(), Some(1));
}

#[test]
fn every_id_comes_back_as_it_was_sent() {
    // Language clients add a `--stdio` of their own.
    let mut client = Client::stdio(&["--stdio"]);
    for id in [json!(-7), json!(0.25), json!(u64::MAX), json!("\"id\":null"), Value::Null] {
        for method in ["distance/compute", "bounds/subscribe", "no/such"] {
            client.send(request(id.clone(), method, plates()));
            let answer = client.take(|message| message.get("method").is_none());
            assert_eq!((answer.get("id"), answer.get("error").is_some()), (Some(&id), method == "no/such"), "{answer}");
        }
    }
    client.send(request(-1, "distance/compute", endless(1.0)));
    eventually(|| (client.status()["running"] == 1).then_some(()));
    client.notify("$/cancelRequest", json!({"id": -1}));
    assert_eq!(client.take(|message| message["id"] == -1)["result"]["stoppedBy"], "cancellation");
}
