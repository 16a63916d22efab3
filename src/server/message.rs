//! JSON-RPC's envelope, read with errors that say what is wrong and with every id that the standard allows.

use std::collections::BTreeMap;

use jsonrpsee::types::{self, Id, Notification, Params};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::value::{RawValue, to_raw_value};
use serde_json::{Value, json};

use crate::protocol::methods::Method;
use crate::protocol::{self, Failure, FailureKind, MAX_BATCH};
use crate::workspace::Error;

/// A request, or without an id a notification.
pub(super) struct Request {
    pub id: Option<Value>,
    pub method: String,
    pub params: Option<Box<RawValue>>,
}

/// A request, or the answer that refuses it.
pub(super) type Entry = Result<Request, Box<RawValue>>;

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
        let refuse = |kind, message: String| Self::Single(Err(failure(&Value::Null, Failure::new(kind, message))));
        match serde_json::from_slice::<Vec<&RawValue>>(bytes) {
            Err(error) => Self::Single(Err(not_json(&error))),
            Ok(entries) if entries.is_empty() => refuse(FailureKind::InvalidRequest, "the batch is empty".to_owned()),
            Ok(entries) if entries.len() > MAX_BATCH => {
                refuse(FailureKind::Limit, format!("the batch is past the limit of {MAX_BATCH} requests"))
            }
            Ok(entries) => Self::Batch(entries.iter().map(|entry| parse_entry(entry.get().as_bytes())).collect()),
        }
    }

    /// Whether jsonrpsee reads the message as it is meant.
    pub fn is_native(&self) -> bool {
        let entries = match self {
            Self::Single(entry) => std::slice::from_ref(entry),
            Self::Batch(entries) => entries,
        };
        entries
            .iter()
            .all(|entry| entry.as_ref().is_ok_and(|it| it.id.as_ref().is_none_or(|id| native_id(id).is_some())))
    }
}

fn parse_entry(bytes: &[u8]) -> Entry {
    let invalid = |id: &Value, cause: &str| {
        failure(id, Failure::new(FailureKind::InvalidRequest, format!("not a JSON-RPC 2.0 request: {cause}")))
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

fn not_json(error: &serde_json::Error) -> Box<RawValue> {
    let advice =
        if error.is_eof() { "; on a stream, a message is one line unless it has a Content-Length" } else { "" };
    failure(&Value::Null, Failure::new(FailureKind::Parse, format!("not JSON: {error}{advice}")))
}

pub(super) fn failure(id: &Value, failure: Failure) -> Box<RawValue> {
    to_raw_value(&json!({"jsonrpc": "2.0", "id": id, "error": failure})).expect("a value is JSON")
}

/// The id as jsonrpsee has it. It has no negative or fractional ones.
pub(super) fn native_id(id: &Value) -> Option<Id<'static>> {
    match id {
        Value::Null => Some(Id::Null),
        Value::String(text) => Some(Id::Str(text.clone().into())),
        _ => id.as_u64().map(Id::Number),
    }
}

/// The same response, to the request with this id.
pub(super) fn with_id(response: &RawValue, id: &Value) -> Box<RawValue> {
    let id = to_raw_value(id).expect("a value is JSON");
    let mut members: BTreeMap<&str, &RawValue> = serde_json::from_str(response.get()).expect("a response is an object");
    members.insert("id", &id);
    to_raw_value(&members).expect("an object of JSON is JSON")
}

/// A method's parameters, with errors that name the one at fault.
pub(super) fn parse_params<M: Method>(params: Params<'_>) -> Result<M::Params, Error> {
    super::sized(params.len_bytes(), move || match params.as_str() {
        // Lua and PHP write an empty object as an empty array.
        None | Some("[]") => protocol::parse("{}"),
        Some(json) if json.starts_with('{') || M::NAME.ends_with("/unsubscribe") => protocol::parse(json),
        Some(_) => Err(Error::invalid("the parameters must be one object, with names")),
    })
}

/// It fails only on a path that is not Unicode.
pub fn request(id: u64, method: &str, params: &impl Serialize) -> serde_json::Result<Box<RawValue>> {
    to_raw_value(&types::Request::borrowed(method, Some(&to_raw_value(params)?), Id::Number(id)))
}

pub fn notification(method: &str, params: &impl Serialize) -> Box<RawValue> {
    to_raw_value(&Notification::new(method.into(), params)).expect("notifications hold no paths")
}
