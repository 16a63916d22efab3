//! The daemon: transports, connections and the method table. No geometry.
//!
//! - `stdio`, `socket`, `web`, `access`: the transports, and who may use the last.
//! - `framing`, `stream`: messages on a byte stream, and the loop that serves one.
//! - `message`, `session`: JSON-RPC's envelope, and one connection's requests.
//! - `table`, `handlers`, `call`, `subscription`: the methods.

mod access;
mod call;
pub mod framing;
mod handlers;
mod message;
mod session;
#[cfg(unix)]
pub mod socket;
mod stdio;
mod stream;
mod subscription;
mod table;
mod web;

use std::path::PathBuf;
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use jsonrpsee::Methods;
use tokio::sync::watch;
use tokio_util::sync::CancellationToken;

pub use access::new_token;
pub use call::{Call, Observer};
pub use handlers::Handle;
pub use message::{notification, request};
pub use stdio::serve_stdio;
pub use web::WebServer;

use crate::workspace::Workspace;

/// How long clients get to take their last answers when the daemon ends.
const LAST_WORDS: Duration = Duration::from_secs(3);

/// What all connections share.
pub struct Daemon {
    pub workspace: Arc<Workspace>,
    methods: Methods,
    started: Instant,
    socket: OnceLock<PathBuf>,
    connections: Gauge,
    subscriptions: Gauge,
    stopping: CancellationToken,
    exit_status: OnceLock<u8>,
}

impl Daemon {
    pub fn new(workspace: Arc<Workspace>) -> Arc<Self> {
        Arc::new(Self {
            workspace,
            methods: table::methods(),
            started: Instant::now(),
            socket: OnceLock::new(),
            connections: Gauge::default(),
            subscriptions: Gauge::default(),
            stopping: CancellationToken::new(),
            exit_status: OnceLock::new(),
        })
    }

    /// Ends the daemon. Pending requests answer with what they have.
    pub fn stop(&self, exit_status: u8) {
        self.exit_status.get_or_init(|| exit_status);
        self.stopping.cancel();
    }

    /// Returns the exit status once the daemon has been stopped, its clients are answered and its store is written.
    pub async fn finished(&self) -> u8 {
        self.stopping.cancelled().await;
        let _ = tokio::time::timeout(LAST_WORDS, self.connections.at_most(0)).await;
        tokio::task::block_in_place(|| self.workspace.flush());
        self.exit_status.get().copied().unwrap_or(0)
    }

    /// Returns once nobody has been connected for this long.
    pub async fn idle_for(&self, time: Duration) {
        let mut connections = self.connections.0.subscribe();
        loop {
            let _ = connections.wait_for(|&open| open == 0).await;
            if tokio::time::timeout(time, connections.changed()).await.is_err() {
                return;
            }
        }
    }
}

/// A count of things that are alive, which can be waited on.
#[derive(Default)]
struct Gauge(watch::Sender<usize>);

/// One of the things that a [`Gauge`] counts.
struct Counted(watch::Sender<usize>);

impl Gauge {
    fn count(&self) -> Counted {
        self.0.send_modify(|count| *count += 1);
        Counted(self.0.clone())
    }

    fn read(&self) -> usize {
        *self.0.borrow()
    }

    async fn at_most(&self, most: usize) {
        let _ = self.0.subscribe().wait_for(|&count| count <= most).await;
    }
}

impl Drop for Counted {
    fn drop(&mut self) {
        self.0.send_modify(|count| *count -= 1);
    }
}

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
