//! Starting daemons and talking to them, with no code of the product's.

use std::io::{BufRead, BufReader, Read, Write};
use std::os::unix::net::UnixStream;
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

/// Only a hang takes this long, however busy the machine is.
pub const PATIENCE: Duration = Duration::from_secs(60);

pub fn frechetd() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_frechetd"));
    command.env_remove("FRECHETD_SOCKET").env_remove("FRECHETD_TOKEN").current_dir(env!("CARGO_MANIFEST_DIR"));
    command
}

/// A daemon's process, which is killed with this.
pub struct Daemon(pub Child);

impl Daemon {
    pub fn start(options: &[&str]) -> Self {
        let mut command = frechetd();
        command.arg("serve").args(options).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
        Self(command.spawn().unwrap())
    }

    pub fn on_socket(socket: &Path, options: &[&str]) -> Self {
        Self::start(&[&["--socket", text(socket)], options].concat())
    }

    pub fn exit_status(&mut self) -> Option<i32> {
        eventually(|| self.0.try_wait().unwrap()).code()
    }
}

impl Drop for Daemon {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

pub struct Client {
    output: Option<Box<dyn Write + Send>>,
    headers: bool,
    inbox: Receiver<Value>,
    unclaimed: Vec<Value>,
    calls: u64,
    socket: Option<UnixStream>,
    pub daemon: Option<Daemon>,
}

impl Client {
    /// A client with a daemon of its own.
    pub fn stdio(options: &[&str]) -> Self {
        Self::stdio_framed(options, false)
    }

    pub fn stdio_framed(options: &[&str], headers: bool) -> Self {
        let mut daemon = Daemon::start(&[&["--stdio"], options].concat());
        let mut client = Self::new(daemon.0.stdout.take().unwrap(), daemon.0.stdin.take().unwrap(), headers);
        client.daemon = Some(daemon);
        client
    }

    pub fn connect(socket: &Path, headers: bool) -> Self {
        let stream = dial(socket);
        let mut client = Self::new(stream.try_clone().unwrap(), stream.try_clone().unwrap(), headers);
        client.socket = Some(stream);
        client
    }

    pub fn new(input: impl Read + Send + 'static, output: impl Write + Send + 'static, headers: bool) -> Self {
        let ((sender, inbox), mut input) = (channel(), BufReader::new(input));
        std::thread::spawn(move || {
            while read_message(&mut input, headers).is_some_and(|message| sender.send(message).is_ok()) {}
        });
        Self {
            output: Some(Box::new(output)),
            headers,
            inbox,
            unclaimed: Vec::new(),
            calls: 0,
            socket: None,
            daemon: None,
        }
    }

    pub fn write(&mut self, bytes: &[u8]) {
        let output = self.output.as_mut().unwrap();
        output.write_all(bytes).and_then(|()| output.flush()).unwrap();
    }

    pub fn send(&mut self, message: impl ToString) {
        let text = message.to_string();
        let framed = if self.headers { format!("Content-Length: {}\r\n\r\n{text}", text.len()) } else { text + "\n" };
        self.write(framed.as_bytes());
    }

    pub fn end_input(&mut self) {
        self.output = None;
        self.socket.iter().for_each(|socket| socket.shutdown(std::net::Shutdown::Write).unwrap());
    }

    /// The first message that is wanted. The others are kept.
    pub fn take(&mut self, wanted: impl Fn(&Value) -> bool) -> Value {
        loop {
            if let Some(at) = self.unclaimed.iter().position(&wanted) {
                return self.unclaimed.remove(at);
            }
            match self.inbox.recv_timeout(PATIENCE) {
                Ok(message) => self.unclaimed.push(message),
                Err(error) => panic!("{error}, after {:?}", self.unclaimed),
            }
        }
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({"jsonrpc": "2.0", "method": method, "params": params}));
    }

    pub fn begin(&mut self, method: &str, params: Value) -> u64 {
        self.calls += 1;
        self.send(request(self.calls, method, params));
        self.calls
    }

    pub fn answer(&mut self, id: u64) -> Value {
        self.take(|message| message["id"] == id)
    }

    #[track_caller]
    pub fn call(&mut self, method: &str, params: Value) -> Value {
        let id = self.begin(method, params);
        let mut answer = self.answer(id);
        assert!(answer.get("result").is_some(), "{method}: {answer}");
        answer["result"].take()
    }

    /// Expects an error of this kind, with these words in its message.
    #[track_caller]
    pub fn refused(&mut self, method: &str, params: Value, kind: &str, words: &str) {
        let id = self.begin(method, params);
        let answer = self.answer(id);
        assert_eq!(answer["error"]["data"]["kind"], kind, "{answer}");
        assert!(answer["error"]["message"].as_str().unwrap().contains(words), "{answer}");
    }

    #[track_caller]
    pub fn compute(&mut self, params: Value) -> Value {
        self.call("distance/compute", params)
    }

    pub fn load(&mut self, source: Value) -> Value {
        self.call("surface/load", source)["id"].take()
    }

    pub fn status(&mut self) -> Value {
        self.call("daemon/status", json!({}))
    }

    pub fn update(&mut self, subscription: &Value) -> Value {
        let mine = |message: &Value| message["params"]["subscription"] == *subscription;
        self.take(mine)["params"]["result"].take()
    }

    pub fn update_where(&mut self, subscription: &Value, wanted: impl Fn(&Value) -> bool) -> Value {
        std::iter::repeat_with(|| self.update(subscription)).find(wanted).unwrap()
    }

    pub fn exit_status(&mut self) -> Option<i32> {
        self.daemon.as_mut().unwrap().exit_status()
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        self.socket.iter().for_each(|socket| drop(socket.shutdown(std::net::Shutdown::Both)));
    }
}

pub fn read_message(input: &mut impl BufRead, headers: bool) -> Option<Value> {
    let mut line = String::new();
    input.read_line(&mut line).ok().filter(|&length| length > 0)?;
    if !headers {
        return serde_json::from_str(&line).ok();
    }
    let mut rest = vec![0; 2 + line.strip_prefix("Content-Length: ")?.trim().parse::<usize>().ok()?];
    input.read_exact(&mut rest).ok()?;
    serde_json::from_slice(rest.strip_prefix(b"\r\n")?).ok()
}

pub fn request(id: impl Into<Value>, method: &str, params: Value) -> Value {
    json!({"jsonrpc": "2.0", "id": id.into(), "method": method, "params": params})
}

pub fn dial(socket: &Path) -> UnixStream {
    eventually(|| UnixStream::connect(socket).ok())
}

#[track_caller]
pub fn eventually<T>(mut attempt: impl FnMut() -> Option<T>) -> T {
    let deadline = Instant::now() + PATIENCE;
    loop {
        if let Some(found) = attempt() {
            return found;
        }
        assert!(Instant::now() < deadline, "it never came about");
        std::thread::sleep(Duration::from_millis(10));
    }
}

pub fn text(path: &Path) -> &str {
    path.to_str().unwrap()
}

/// The object with some more members.
pub fn with(mut object: Value, more: Value) -> Value {
    object.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    object
}

pub fn bounds(result: &Value) -> (f64, f64) {
    let lower = result["lower"].as_f64().unwrap_or_else(|| panic!("no bounds in {result}"));
    (lower, result["upper"].as_f64().unwrap_or(f64::INFINITY))
}

/// Whether the result has converged on a narrow interval around the value.
pub fn is_near(result: &Value, value: f64) -> bool {
    result["status"] == "converged" && {
        let (lower, upper) = bounds(result);
        lower <= value && value <= upper && upper - lower <= 1e-4 * value.max(1.0)
    }
}

#[track_caller]
pub fn assert_near(result: &Value, value: f64) {
    assert!(is_near(result, value), "{result} is not a narrow interval around {value}");
}
