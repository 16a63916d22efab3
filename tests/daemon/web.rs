//! HTTP and WebSocket, spoken by hand to a daemon that the test starts on a loopback port.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::Stdio;

use serde_json::{Value, json};

use crate::harness::*;
use crate::shapes::*;

const UPGRADE: &str = "Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: MDEyMzQ1Njc4OWFiY2RlZg==\r\n";

pub struct Site {
    daemon: Daemon,
    pub address: String,
    pub token: String,
}

impl Site {
    pub fn start() -> Self {
        let mut daemon =
            Daemon(frechetd().args(["serve", "--listen", "127.0.0.1:0"]).stderr(Stdio::piped()).spawn().unwrap());
        let mut lines = BufReader::new(daemon.0.stderr.take().unwrap()).lines();
        let mut after = |start| lines.next().unwrap().unwrap().strip_prefix(start).unwrap().to_owned();
        Self { address: after("listening on http://"), token: after("FRECHETD_TOKEN="), daemon }
    }

    fn host(&self) -> String {
        format!("Host: {}\r\n", self.address)
    }

    fn credentials(&self) -> String {
        format!("{}Authorization: Bearer {}\r\n", self.host(), self.token)
    }

    /// Sends a request, and gives the status and the stream at the start of the body.
    fn ask(&self, start: &str, headers: &str, body: &str) -> (u16, BufReader<TcpStream>) {
        let mut stream = TcpStream::connect(&self.address).unwrap();
        stream.set_read_timeout(Some(PATIENCE)).unwrap();
        stream
            .write_all(format!("{start} HTTP/1.1\r\n{headers}Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes())
            .unwrap();
        let mut stream = BufReader::new(stream);
        let head: Vec<_> = (&mut stream).lines().map(Result::unwrap).take_while(|line| !line.is_empty()).collect();
        (head[0][9..12].parse().unwrap(), stream)
    }

    fn post(&self, message: &Value) -> Value {
        let (status, body) = self.ask("POST /", &(self.credentials() + "Connection: close\r\n"), &message.to_string());
        assert_eq!(status, 200);
        serde_json::from_reader(body).unwrap()
    }

    /// A client on a WebSocket that is opened as the daemon's own page would open it.
    fn browse(&self) -> Client {
        let headers = format!("{}Origin: http://{}\r\n{UPGRADE}", self.host(), self.address);
        let (status, mut stream) = self.ask(&format!("GET /?token={}", self.token), &headers, "");
        assert_eq!(status, 101);
        let (output, (input, mut lines)) = (Frames(stream.get_ref().try_clone().unwrap()), std::io::pipe().unwrap());
        std::thread::spawn(move || {
            while read_frame(&mut stream).is_some_and(|text| lines.write_all(&[&text[..], b"\n"].concat()).is_ok()) {}
        });
        Client::new(input, output, false)
    }
}

/// Sends each write as one text frame, with a mask of zeros.
struct Frames(TcpStream);

impl Write for Frames {
    fn write(&mut self, text: &[u8]) -> std::io::Result<usize> {
        let length = match u16::try_from(text.len()).unwrap() {
            short @ ..126 => vec![0x80 | short as u8],
            long => [&[0x80 | 126][..], &long.to_be_bytes()].concat(),
        };
        self.0.write_all(&[&[0x81][..], &length, &[0; 4], text].concat()).map(|()| text.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        self.0.flush()
    }
}

impl Drop for Frames {
    fn drop(&mut self) {
        let _ = self.0.shutdown(std::net::Shutdown::Both);
    }
}

fn read_frame(stream: &mut impl Read) -> Option<Vec<u8>> {
    let mut read = |count: usize| {
        let mut bytes = vec![0; count];
        stream.read_exact(&mut bytes).ok().map(|()| bytes)
    };
    let length = match read(2)?[..] {
        [0x81, 126] => read(2)?,
        [0x81, 127] => read(8)?,
        [0x81, short] => vec![short],
        _ => return None,
    };
    read(length.iter().fold(0, |sum, &byte| sum << 8 | usize::from(byte)))
}

#[test]
fn posts_are_answered_singly_and_in_batches() {
    let site = Site::start();
    assert_near(&site.post(&request(1, "distance/compute", plates()))["result"], 0.5);
    let batch = site.post(&json!([request(1, "distance/compute", plates()), request(2, "bounds/subscribe", plates())]));
    assert_near(&batch[0]["result"], 0.5);
    assert!(batch[1]["error"]["message"].as_str().unwrap().contains("WebSocket"));
}

#[test]
fn the_token_the_origin_and_the_host_are_checked() {
    let site = Site::start();
    let (host, good, token) = (site.host(), site.credentials(), &site.token);
    let cases = [
        (host.clone(), 401),
        (format!("{host}Authorization: Bearer wrong\r\n"), 401),
        (format!("{host}Authorization: Bearer \r\n"), 401),
        (format!("{good}Origin: http://elsewhere.invalid\r\n"), 403),
        (format!("{good}Origin: null\r\n"), 403),
        (format!("{good}Origin: http://127.0.0.1:1\r\n"), 403),
        (format!("Host: localhost.elsewhere.invalid\r\nAuthorization: Bearer {token}\r\n"), 403),
    ];
    for (headers, status) in cases {
        assert_eq!(site.ask("POST /", &headers, "{}").0, status, "{headers}");
        assert_eq!(site.ask("GET /", &format!("{headers}{UPGRADE}"), "").0, status, "{headers}");
    }
    assert_eq!(site.ask("GET /?token=wrong", &format!("{host}{UPGRADE}"), "").0, 401);
    assert_eq!(site.ask("GET /", &format!("{good}{UPGRADE}"), "").0, 101);
}

#[test]
fn a_websocket_carries_subscriptions_and_cancellations() {
    let (site, folder) = (Site::start(), tempfile::tempdir().unwrap());
    let (mut client, path) = (site.browse(), folder.path().join("part.obj"));
    let subscription = client.call("bounds/subscribe", json!({"a": square(0.0), "b": save(&path, &square(0.5))}));
    client.update_where(&subscription, |result| is_near(result, 0.5));
    save(&path, &square(1.5));
    client.update_where(&subscription, |result| is_near(result, 1.5));
    assert_eq!(site.browse().call("bounds/unsubscribe", json!([subscription])), false);

    let id = client.begin("distance/compute", endless(1.0));
    eventually(|| (client.status()["running"] == 1).then_some(()));
    client.notify("$/cancelRequest", json!({"id": id}));
    assert_eq!(client.answer(id)["result"]["stoppedBy"], "cancellation");

    client.call("bounds/subscribe", endless(2.0));
    drop(client);
    let status = || site.post(&request(1, "daemon/status", json!({})))["result"].take();
    eventually(|| Some(status()).filter(|status| status["subscriptions"] == 0 && status["running"] == 0));
}

#[test]
fn a_websocket_takes_every_id_and_says_why_it_refuses() {
    let site = Site::start();
    let mut client = site.browse();
    for id in [json!(-1), json!(0.5)] {
        client.send(request(id.clone(), "initialize", json!({})));
        assert_eq!(client.take(|_| true)["id"], id);
    }
    client.send(json!({"id": 1, "method": "initialize"}));
    assert_eq!(client.take(|_| true)["error"]["data"]["kind"], "invalid-request");
}

#[test]
fn a_token_in_the_address_may_be_percent_encoded() {
    let site = Site::start();
    let escaped: String = site.token.bytes().map(|byte| format!("%{byte:02X}")).collect();
    let status = |token: &str| site.ask(&format!("GET /?x=1&token={token}"), &(site.host() + UPGRADE), "").0;
    assert_eq!((status(&escaped), status(&escaped[3..])), (101, 401));
}

#[test]
fn posts_that_jsonrpsee_would_misread_are_answered_in_full() {
    let site = Site::start();
    for id in [json!(-1), json!(0.5)] {
        assert_eq!(site.post(&request(id.clone(), "initialize", json!({})))["id"], id);
    }
    assert_eq!(site.post(&json!({"id": 1, "method": "initialize"}))["error"]["data"]["kind"], "invalid-request");
    assert_eq!(site.post(&request(1, "bounds/unsubscribe", json!(["s1"])))["result"], false);
    let silent = json!({"jsonrpc": "2.0", "method": "surface/load", "params": square(0.0)});
    for body in [silent.to_string(), format!("{:200}[{silent}]", "")] {
        assert_eq!(site.ask("POST /", &site.credentials(), &body).0, 204);
    }
    assert_eq!(site.post(&request(1, "daemon/status", json!({})))["result"]["shapes"], 1);
    assert_eq!(site.ask("GET /", &(site.credentials() + &UPGRADE.replace("13", "7")), "").0, 400);
}

#[test]
fn a_subscription_in_a_batch_is_answered_once_and_before_its_notifications() {
    let site = Site::start();
    for mut client in [site.browse(), Client::stdio(&[])] {
        let slow = with(endless(1.0), json!({"timeoutMs": 300}));
        client.send(json!([request(1, "bounds/subscribe", plates()), request(2, "distance/compute", slow)]));
        let answers = client.take(|_| true);
        let subscription = &answers[0]["result"];
        assert!(subscription.is_string() && answers[1]["id"] == 2, "{answers}");
        assert_eq!(client.take(|_| true)["params"]["subscription"], *subscription);
        assert_eq!(client.call("bounds/unsubscribe", json!({"subscription": subscription})), true);
    }
}

#[test]
fn the_messages_of_a_websocket_take_effect_in_their_order() {
    let mut site = Site::start();
    let mut client = site.browse();
    let query = json!({"a": client.load(endless(1.0)["a"].take()), "b": client.load(endless(1.0)["b"].take())});
    for _ in 0..50 {
        let id = client.begin("distance/compute", with(endless(1.0), query.clone()));
        client.notify("$/cancelRequest", json!({"id": id}));
        assert_eq!(client.answer(id)["result"]["stoppedBy"], "cancellation");
    }
    let (quick, shutdown) = (client.begin("distance/compute", plates()), client.begin("shutdown", Value::Null));
    client.notify("exit", Value::Null);
    assert_near(&client.answer(quick)["result"], 0.5);
    assert_eq!(client.answer(shutdown).get("result"), Some(&Value::Null));
    assert_eq!(site.daemon.exit_status(), Some(0));
}
