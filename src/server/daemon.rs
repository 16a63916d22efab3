//! What all connections share.

use std::path::PathBuf;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use tokio_util::sync::CancellationToken;

use super::live_count::LiveCount;
use crate::workspace::Workspace;

/// How long clients get to take their last answers when the daemon ends.
pub(super) const CLOSING_TIME: Duration = Duration::from_secs(3);

pub struct Daemon {
    pub workspace: Arc<Workspace>,
    /// Where requests run, whichever thread has read them.
    pub(super) runtime: tokio::runtime::Handle,
    pub(super) started: Instant,
    pub(super) socket: OnceLock<PathBuf>,
    pub(super) connections: LiveCount,
    pub(super) subscriptions: LiveCount,
    pub(super) stopping: CancellationToken,
    exit_status: OnceLock<u8>,
    connection_ids: AtomicU32,
}

impl Daemon {
    /// Call it on a runtime with several threads.
    pub fn new(workspace: Arc<Workspace>) -> Arc<Self> {
        Arc::new(Self {
            workspace,
            runtime: tokio::runtime::Handle::current(),
            started: Instant::now(),
            socket: OnceLock::new(),
            connections: LiveCount::default(),
            subscriptions: LiveCount::default(),
            stopping: CancellationToken::new(),
            exit_status: OnceLock::new(),
            connection_ids: AtomicU32::new(0),
        })
    }

    /// jsonrpsee lets a connection end only the subscriptions that were made under its id, so all transports count
    /// from this one number.
    pub(super) fn next_connection_id(&self) -> u32 {
        self.connection_ids.fetch_add(1, Relaxed)
    }

    /// Ends the daemon. Pending requests answer with what they have.
    pub fn stop(&self, exit_status: u8) {
        self.exit_status.get_or_init(|| exit_status);
        self.stopping.cancel();
    }

    /// Returns the exit status once the daemon has been stopped, its clients are answered and its store is written.
    pub async fn finished(&self) -> u8 {
        self.stopping.cancelled().await;
        let _ = tokio::time::timeout(CLOSING_TIME, self.connections.at_most(0)).await;
        tokio::task::block_in_place(|| self.workspace.flush());
        self.exit_status.get().copied().unwrap_or(0)
    }

    /// Returns once nobody has been connected for this long.
    pub async fn idle_for(&self, time: Duration) {
        self.connections.zero_for(time).await;
    }
}
