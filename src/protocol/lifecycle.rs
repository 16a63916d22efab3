//! The daemon itself, cancellation and progress, as in the Language Server Protocol.

use std::path::PathBuf;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{MAX_BATCH, MAX_CELLS, MAX_MESSAGE_BYTES, MAX_SUBSCRIPTIONS, Outcome, PROTOCOL_VERSION, VERSION};
use crate::files::MAX_FILE_BYTES;
use crate::mesh::{MAX_COORDINATE, MAX_DIMENSION, MAX_TRIANGLES};

parameters! {
    /// No parameters.
    NoParams
    required {}
    optional {}
}

/// Whatever a language client sends is accepted here.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct InitializeParams {
    /// The version that the client speaks. Another than the daemon's is an error.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub protocol_version: Option<u32>,
}

/// Who answers, and within what limits.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct InitializeResult {
    pub server_info: ServerInfo,
    pub protocol_version: u32,
    pub capabilities: Capabilities,
}

/// The program and its release.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ServerInfo {
    pub name: String,
    pub version: String,
}

/// What the daemon can do.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Capabilities {
    pub methods: Vec<String>,
    pub limits: Limits,
}

/// Past any of these, a request is refused.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Limits {
    pub message_bytes: usize,
    pub file_bytes: u64,
    pub batch: usize,
    pub triangles: usize,
    pub dimension: usize,
    pub coordinate: f64,
    pub subscriptions: usize,
    pub cells: usize,
}

impl InitializeResult {
    pub fn current(methods: &[&str]) -> Self {
        let limits = Limits {
            message_bytes: MAX_MESSAGE_BYTES,
            file_bytes: MAX_FILE_BYTES,
            batch: MAX_BATCH,
            triangles: MAX_TRIANGLES,
            dimension: MAX_DIMENSION,
            coordinate: MAX_COORDINATE,
            subscriptions: MAX_SUBSCRIPTIONS,
            cells: MAX_CELLS,
        };
        Self {
            server_info: ServerInfo { name: "frechetd".to_owned(), version: VERSION.to_owned() },
            protocol_version: PROTOCOL_VERSION,
            capabilities: Capabilities { methods: methods.iter().map(|&name| name.to_owned()).collect(), limits },
        }
    }
}

/// What the daemon holds and does just now.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct DaemonStatus {
    pub version: String,
    pub protocol_version: u32,
    pub pid: u32,
    pub uptime_seconds: f64,
    pub threads: usize,
    pub connections: usize,
    pub subscriptions: usize,
    /// The surfaces and curves in memory.
    pub shapes: usize,
    /// The queries whose bounds are in memory.
    pub queries: usize,
    /// The queries that are being worked on.
    pub running: usize,
    /// What the shapes, solvers and bounds take, by their own count.
    pub memory_bytes: usize,
    pub memory_limit_bytes: usize,
    pub socket: Option<PathBuf>,
    pub store: Option<PathBuf>,
    pub root: Option<PathBuf>,
}

/// A request's id, or a progress token.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(untagged, expecting = "a whole number or a string")]
pub enum Token {
    Number(i64),
    Text(String),
}

/// The parameters of `$/cancelRequest`.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct CancelParams {
    /// The id of a request on the same connection.
    #[schemars(with = "Token")]
    pub id: serde_json::Value,
}

/// The parameters of `$/progress`.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ProgressParams {
    pub token: Token,
    pub value: WorkDone,
}

/// One `begin`, any number of `report`s and one `end`, all before the answer.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "kind", rename_all = "lowercase")]
#[schemars(rename = "Progress")]
pub enum WorkDone {
    #[schemars(title = "ProgressBegin")]
    Begin { title: String, cancellable: bool },
    #[schemars(title = "ProgressReport")]
    Report { message: String, result: Box<Outcome> },
    #[schemars(title = "ProgressEnd")]
    End,
}
