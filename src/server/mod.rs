//! The daemon: jsonrpsee's module, middleware and server, and the transports that it lacks. No geometry.
//!
//! A message goes down this list:
//!
//! - `web`, `front`, `access`: jsonrpsee's server for HTTP, our HTTP middleware, and who may pass it.
//! - `websocket`, `stdio`, `socket/`, `stream`, `framing`: the other transports, and the loop that serves them.
//! - `message`, `dispatch`: the envelopes and the routing that jsonrpsee keeps private to its server.
//! - `middleware`: what surrounds every request, on every transport.
//! - `module`, `handlers`, `subscription`, `topic`: the `RpcModule`, and what each method does.
//! - `subscribed`: the subscriptions' operands, which an edit can replace.
//! - `patches`: each change's own Fréchet distance.
//! - `call`, `session`, `daemon`: the state of one request, of one connection, and of all.
//! - `live_count`: a count of living things that can be waited on.

mod access;
mod call;
mod daemon;
mod dispatch;
pub mod framing;
mod front;
mod handlers;
mod live_count;
mod message;
mod middleware;
mod module;
mod patches;
mod session;
pub mod socket;
mod stdio;
mod stream;
mod subscribed;
mod subscription;
mod topic;
mod web;
mod websocket;

use std::time::Duration;

pub use access::new_token;
pub use call::{Call, Observer, PartObserver};
pub use daemon::Daemon;
pub use handlers::Handle;
pub use message::{notification, request};
pub use stdio::serve_stdio;
pub use web::WebServer;

/// Runs work on a message of this many bytes. A large one must not hold up the thread's other connections.
fn sized<T>(bytes: usize, work: impl FnOnce() -> T) -> T {
    if bytes > 256 << 10 { tokio::task::block_in_place(work) } else { work() }
}

/// A new client, or after a pause nothing: a listener that is out of descriptors would otherwise spin.
async fn accepted<T>(outcome: std::io::Result<T>) -> Option<T> {
    if let Err(error) = &outcome {
        tracing::warn!("cannot accept a connection: {error}");
        tokio::time::sleep(Duration::from_millis(100)).await;
    }
    outcome.ok()
}
