//! HTTP and WebSocket, spoken by hand to a daemon that the test starts on a loopback port.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::Stdio;

use serde_json::{Value, json};

use crate::harness::*;
use crate::shapes::*;

const UPGRADE: &str = "Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: MDEyMzQ1Njc4OWFiY2RlZg==\r\n";

struct Site {
    _daemon: Daemon,
    address: String,
    token: String,
}

impl Site {
    fn start() -> Self {
        let mut daemon =
            Daemon(frechetd().args(["serve", "--listen", "127.0.0.1:0"]).stderr(Stdio::piped()).spawn().unwrap());
        let mut lines = BufReader::new(daemon.0.stderr.take().unwrap()).lines();
        let mut after = |start| lines.next().unwrap().unwrap().strip_prefix(start).unwrap().to_owned();
        Self { address: after("listening on http://"), token: after("FRECHETD_TOKEN="), _daemon: daemon }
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
