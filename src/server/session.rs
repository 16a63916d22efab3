//! One connection's requests, whatever the transport.

use std::collections::HashMap;
use std::panic::AssertUnwindSafe;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use futures_util::FutureExt;
use jsonrpsee::types::{Id, Params};
use jsonrpsee::{ConnectionId, Extensions, MethodCallback};
use serde_json::Value;
use tokio::sync::mpsc;
use tokio::task::JoinHandle;
use tokio_util::sync::CancellationToken;

use super::Call;
use super::message::{self, Entry, Message, Request};
use super::{Counted, Daemon, Gauge, sized};
use crate::protocol::methods::{self, Method};
use crate::protocol::{self, CancelParams};
use crate::workspace::{Error, ErrorKind, lock};

/// The messages that wait for a slow client. Subscriptions hold theirs back beyond that, and send only the newest.
const OUTBOX: usize = 16;
/// Past this many unanswered messages, the next is read only when one has been answered.
const MOST_PENDING: usize = 16_384;
/// How long `shutdown` lets pending requests work before it cancels them.
const SHUTDOWN_GRACE: Duration = Duration::from_secs(2);

pub(super) struct Session {
    pub daemon: Arc<Daemon>,
    pub outbox: mpsc::Sender<String>,
    /// Whether the transport can carry notifications.
    pub pushes: bool,
    /// Cancels every request.
    cancelled: CancellationToken,
    /// Ends every subscription.
    pub unsubscribed: CancellationToken,
    pub subscriptions: Mutex<HashMap<String, CancellationToken>>,
    /// The requests that are running, by their id's JSON and a serial number, since a client may reuse an id.
    running: Mutex<HashMap<String, Vec<(u64, CancellationToken)>>>,
    serial: AtomicU64,
    unanswered: Gauge,
    working: Gauge,
    shut_down: AtomicBool,
}

/// The transport's hold on a session. Dropping it ends all the session's work.
pub(super) struct Connection {
    session: Arc<Session>,
    _counted: Counted,
}

/// The answer to one entry of a message, if it has one.
enum Answer {
    Ready(Option<String>),
    Running(JoinHandle<Option<String>>),
}

impl Connection {
    /// A connection, and the messages for its client.
    pub fn open(daemon: &Arc<Daemon>, pushes: bool) -> (Self, mpsc::Receiver<String>) {
        let ((outbox, outgoing), cancelled) = (mpsc::channel(OUTBOX), daemon.stopping.child_token());
        let session = Session {
            daemon: daemon.clone(),
            outbox,
            pushes,
            unsubscribed: cancelled.child_token(),
            cancelled,
            subscriptions: Mutex::default(),
            running: Mutex::default(),
            serial: AtomicU64::new(0),
            unanswered: Gauge::default(),
            working: Gauge::default(),
            shut_down: AtomicBool::new(false),
        };
        (Self { session: Arc::new(session), _counted: daemon.connections.count() }, outgoing)
    }

    /// Takes a message from the client. Its requests run side by side, but a cancellation finds every earlier one.
    pub async fn receive(&self, bytes: Vec<u8>) {
        let session = &self.session;
        session.unanswered.at_most(MOST_PENDING).await;
        let (batch, entries) = match sized(bytes.len(), move || Message::parse(&bytes)) {
            Message::Single(entry) => (false, vec![entry]),
            Message::Batch(entries) => (true, entries),
        };
        let (answered, counted) = (CancellationToken::new(), session.unanswered.count());
        let answers: Vec<_> = entries.into_iter().map(|entry| session.begin(entry, &answered)).collect();
        let outbox = session.outbox.clone();
        tokio::spawn(async move {
            let mut texts = Vec::new();
            for answer in answers {
                texts.extend(match answer {
                    Answer::Ready(text) => text,
                    Answer::Running(task) => task.await.ok().flatten(),
                });
            }
            let text = if batch && !texts.is_empty() { Some(format!("[{}]", texts.join(","))) } else { texts.pop() };
            if let Some(text) = text {
                let _ = outbox.send(text).await;
            }
            answered.cancel();
            drop(counted);
        });
    }

    /// Tells the client of something that was not even a message.
    pub async fn refuse(&self, error: Error) {
        let _ = self.session.outbox.send(message::failure(&Value::Null, error)).await;
    }

    /// Returns when everything that has been received is answered.
    pub async fn drain(&self) {
        self.session.unanswered.at_most(0).await;
    }
}

impl Drop for Connection {
    fn drop(&mut self) {
        self.session.cancelled.cancel();
    }
}

impl Session {
    fn begin(self: &Arc<Self>, entry: Entry, answered: &CancellationToken) -> Answer {
        let request = match entry {
            Ok(request) => request,
            Err(refusal) => return Answer::Ready(Some(refusal)),
        };
        let reply = |outcome: Result<(), Error>| {
            let text = |id| outcome.map_or_else(|error| message::failure(id, error), |()| message::nothing(id));
            Answer::Ready(request.id.as_ref().map(text))
        };
        match (request.method.as_str(), self.daemon.methods.method(&request.method)) {
            (methods::CANCEL, _) => reply(self.cancel(request.params.as_ref().map_or("{}", |params| params.get()))),
            (methods::EXIT, _) => {
                self.exit();
                reply(Ok(()))
            }
            _ if self.shut_down.load(Relaxed) => {
                reply(Err(Error::new(ErrorKind::InvalidRequest, "this connection has been shut down")))
            }
            (_, Some(MethodCallback::Async(callback))) => self.run(request, callback.clone(), answered),
            (name, _) => {
                let name: String = name.chars().take(200).collect();
                let message = format!("unknown method {name:?}: there are {}", methods::NAMES.join(", "));
                reply(Err(Error::new(ErrorKind::UnknownMethod, message)))
            }
        }
    }

    fn run(
        self: &Arc<Self>,
        Request { id, method, params }: Request,
        callback: jsonrpsee::core::server::AsyncMethod<'static>,
        answered: &CancellationToken,
    ) -> Answer {
        let (session, cancelled, serial) =
            (self.clone(), self.cancelled.child_token(), self.serial.fetch_add(1, Relaxed));
        let shown = id.clone().unwrap_or_default();
        let key = shown.to_string();
        lock(&self.running).entry(key.clone()).or_default().push((serial, cancelled.clone()));
        let shutdown = method == methods::Shutdown::NAME;
        self.shut_down.fetch_or(shutdown, Relaxed);
        let working = (!shutdown).then(|| self.working.count());
        let mut extensions = Extensions::new();
        extensions.insert(Call::remote(self.clone(), cancelled, answered.clone()));
        Answer::Running(tokio::spawn(async move {
            let started = Instant::now();
            // jsonrpsee has no negative or fractional ids, so those are put into its answer afterwards.
            let known = serde_json::from_str::<Id>(&key).map(Id::into_owned).ok();
            let params = params.map(|params| String::from(Box::<str>::from(params)));
            let params = Params::new(params.as_deref()).into_owned();
            let call = callback(known.clone().unwrap_or(Id::Null), params, ConnectionId(0), usize::MAX, extensions);
            let text = match AssertUnwindSafe(call).catch_unwind().await {
                Ok(response) if known.is_some() => Box::<str>::from(response.into_json()).into_string(),
                Ok(response) => response.as_json().get().replacen("\"id\":null", &format!("\"id\":{key}"), 1),
                Err(panic) => message::failure(&shown, Error::from_panic(&*panic)),
            };
            tracing::debug!("{method} took {:?}", started.elapsed());
            session.forget(&key, serial);
            drop(working);
            id.map(|_| text)
        }))
    }

    fn forget(&self, key: &str, serial: u64) {
        let mut running = lock(&self.running);
        if let Some(requests) = running.get_mut(key) {
            requests.retain(|(other, _)| *other != serial);
            if requests.is_empty() {
                running.remove(key);
            }
        }
    }

    fn cancel(&self, params: &str) -> Result<(), Error> {
        let CancelParams { id } = protocol::parse(params)?;
        lock(&self.running).get(&id.to_string()).into_iter().flatten().for_each(|(_, request)| request.cancel());
        Ok(())
    }

    /// Ends the subscriptions, and returns when the other requests have ended too.
    pub async fn shut_down(&self) {
        self.unsubscribed.cancel();
        if tokio::time::timeout(SHUTDOWN_GRACE, self.working.at_most(0)).await.is_err() {
            self.cancelled.cancel();
            self.working.at_most(0).await;
        }
    }

    /// As in LSP, the exit status says whether `shutdown` came first.
    fn exit(self: &Arc<Self>) {
        if !self.shut_down.load(Relaxed) {
            return self.daemon.stop(1);
        }
        let session = self.clone();
        tokio::spawn(async move {
            session.working.at_most(0).await;
            session.daemon.stop(0);
        });
    }
}
