//! JSON-RPC's envelope.

use serde::{Deserialize, Deserializer, Serialize};
use serde_json::value::RawValue;
use serde_json::{Value, json};

use crate::protocol::{Failure, MAX_BATCH};
use crate::workspace::{Error, ErrorKind};

/// A request, or without an id a notification.
pub(super) struct Request {
    pub id: Option<Value>,
    pub method: String,
    pub params: Option<Box<RawValue>>,
}

/// A request, or the answer that refuses it.
pub(super) type Entry = Result<Request, String>;

pub(super) enum Message {
    Single(Entry),
    Batch(Vec<Entry>),
}

#[derive(Deserialize)]
struct Envelope {
    jsonrpc: Option<Value>,
    #[serde(default, deserialize_with = "present")]
    id: Option<Value>,
    method: Option<Value>,
    params: Option<Box<RawValue>>,
}

/// Tells a null id from none.
fn present<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Value>, D::Error> {
    Value::deserialize(deserializer).map(Some)
}

impl Message {
    pub fn parse(bytes: &[u8]) -> Self {
        if !bytes.trim_ascii_start().starts_with(b"[") {
            return Self::Single(parse_entry(bytes));
        }
        let refuse = |kind, message: String| Self::Single(Err(failure(&Value::Null, Error::new(kind, message))));
        match serde_json::from_slice::<Vec<&RawValue>>(bytes) {
            Err(error) => Self::Single(Err(not_json(&error))),
            Ok(entries) if entries.is_empty() => refuse(ErrorKind::InvalidRequest, "the batch is empty".to_owned()),
            Ok(entries) if entries.len() > MAX_BATCH => {
                refuse(ErrorKind::Limit, format!("the batch is past the limit of {MAX_BATCH} requests"))
            }
            Ok(entries) => Self::Batch(entries.iter().map(|entry| parse_entry(entry.get().as_bytes())).collect()),
        }
    }
}

fn parse_entry(bytes: &[u8]) -> Entry {
    let invalid = |id: &Value, cause: &str| {
        failure(id, Error::new(ErrorKind::InvalidRequest, format!("not a JSON-RPC 2.0 request: {cause}")))
    };
    let envelope = match serde_json::from_slice::<Envelope>(bytes) {
        Ok(envelope) if bytes.trim_ascii_start().starts_with(b"{") => envelope,
        Err(error) if !error.is_data() => {
            return Err(not_json(&error));
        }
        _ => return Err(invalid(&Value::Null, "it must be an object that names each member once")),
    };
    let Envelope { jsonrpc, id, method, params } = envelope;
    let shown = id.as_ref().unwrap_or(&Value::Null);
    match method {
        _ if !matches!(shown, Value::Null | Value::Number(_) | Value::String(_)) => {
            Err(invalid(&Value::Null, "the id must be a number or a string"))
        }
        _ if jsonrpc.is_none_or(|version| version != "2.0") => Err(invalid(shown, "\"jsonrpc\" must be \"2.0\"")),
        Some(Value::String(method)) => Ok(Request { id, method, params }),
        _ => Err(invalid(shown, "\"method\" must be a string")),
    }
}

fn not_json(error: &serde_json::Error) -> String {
    let advice =
        if error.is_eof() { "; on a stream, a message is one line unless it has a Content-Length" } else { "" };
    failure(&Value::Null, Error::new(ErrorKind::Parse, format!("not JSON: {error}{advice}")))
}

pub(super) fn failure(id: &Value, error: Error) -> String {
    json!({"jsonrpc": "2.0", "id": id, "error": Failure::from(error)}).to_string()
}

pub(super) fn nothing(id: &Value) -> String {
    json!({"jsonrpc": "2.0", "id": id, "result": null}).to_string()
}

#[derive(Serialize)]
struct Outgoing<'a, P> {
    jsonrpc: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<u64>,
    method: &'a str,
    params: &'a P,
}

/// A request's text. It fails only on a path that is not Unicode.
pub fn request(id: u64, method: &str, params: &impl Serialize) -> serde_json::Result<String> {
    serde_json::to_string(&Outgoing { jsonrpc: "2.0", id: Some(id), method, params })
}

pub fn notification(method: &str, params: &impl Serialize) -> String {
    serde_json::to_string(&Outgoing { jsonrpc: "2.0", id: None, method, params }).expect("notifications hold no paths")
}
