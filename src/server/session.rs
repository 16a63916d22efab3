//! One connection's state, whatever the transport.

use std::collections::HashMap;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use jsonrpsee::MethodSink;
use serde_json::Value;
use tokio_util::sync::CancellationToken;

use super::Daemon;
use super::live_count::{Counted, LiveCount};
use super::subscribed::Subscribed;
use crate::workspace::lock;

/// The messages that wait for a slow client. Subscriptions hold theirs back beyond that, and skip to the newest.
pub(super) const QUEUE_LENGTH: usize = 16;
/// How long `shutdown` lets pending requests work before it cancels them.
const SHUTDOWN_GRACE: Duration = Duration::from_secs(2);

pub(super) struct Session {
    pub daemon: Arc<Daemon>,
    /// The queue of messages for the client. Plain HTTP has none.
    pub sink: Option<MethodSink>,
    /// Cancels every request.
    pub cancelled: CancellationToken,
    /// Ends every subscription.
    pub unsubscribed: CancellationToken,
    pub subscribed: Subscribed,
    /// jsonrpsee sends a subscription's id before it lists the subscription. Held across both, so that the quickest
    /// `bounds/unsubscribe` finds it.
    pub accepting: tokio::sync::Mutex<()>,
    /// The requests that are running, by their id's JSON and a serial number, since a client may reuse an id.
    running: Mutex<HashMap<String, Vec<(u64, CancellationToken)>>>,
    serial: AtomicU64,
    /// The requests that `shutdown` waits for.
    working: LiveCount,
    shut_down: AtomicBool,
}

/// A request that `$/cancelRequest` can find, for as long as this lives.
pub(super) struct Running {
    pub cancelled: CancellationToken,
    session: Arc<Session>,
    key: String,
    serial: u64,
    _working: Option<Counted>,
}

impl Session {
    pub fn new(daemon: &Arc<Daemon>, sink: Option<MethodSink>) -> Arc<Self> {
        let cancelled = daemon.stopping.child_token();
        Arc::new(Self {
            daemon: daemon.clone(),
            sink,
            unsubscribed: cancelled.child_token(),
            cancelled,
            subscribed: Subscribed::default(),
            accepting: tokio::sync::Mutex::default(),
            running: Mutex::default(),
            serial: AtomicU64::new(0),
            working: LiveCount::default(),
            shut_down: AtomicBool::new(false),
        })
    }

    /// Notes the arrival of a request. From that of `shutdown` on, the session is shut down.
    pub fn begin(self: &Arc<Self>, id: &Value, is_shutdown: bool) -> Running {
        let (key, cancelled) = (id.to_string(), self.cancelled.child_token());
        let serial = self.serial.fetch_add(1, Relaxed);
        lock(&self.running).entry(key.clone()).or_default().push((serial, cancelled.clone()));
        self.shut_down.fetch_or(is_shutdown, Relaxed);
        let _working = (!is_shutdown).then(|| self.working.count());
        Running { cancelled, session: self.clone(), key, serial, _working }
    }

    pub fn cancel(&self, id: &Value) {
        lock(&self.running).get(&id.to_string()).into_iter().flatten().for_each(|(_, request)| request.cancel());
    }

    pub fn is_shut_down(&self) -> bool {
        self.shut_down.load(Relaxed)
    }

    /// Ends the subscriptions, and returns when the other requests have ended too.
    pub async fn wind_down(&self) {
        self.unsubscribed.cancel();
        if tokio::time::timeout(SHUTDOWN_GRACE, self.working.at_most(0)).await.is_err() {
            self.cancelled.cancel();
            self.working.at_most(0).await;
        }
    }

    /// As in LSP, the exit status says whether `shutdown` came first.
    pub fn exit(self: &Arc<Self>) {
        if !self.is_shut_down() {
            return self.daemon.stop(1);
        }
        let session = self.clone();
        self.daemon.runtime.spawn(async move {
            session.working.at_most(0).await;
            session.daemon.stop(0);
        });
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let mut running = lock(&self.session.running);
        if let Some(requests) = running.get_mut(&self.key) {
            requests.retain(|(other, _)| *other != self.serial);
            if requests.is_empty() {
                running.remove(&self.key);
            }
        }
    }
}
