//! `bounds/subscribe` and `changes/subscribe`: pushing better answers, and starting again after each save or edit.

use std::panic::AssertUnwindSafe;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use futures_util::FutureExt;
use jsonrpsee::core::server::SubscriptionMethod;
use jsonrpsee::core::traits::IdProvider;
use jsonrpsee::types::{Params, SubscriptionId};
use jsonrpsee::{MethodCallback, MethodResponse, MethodSink, PendingSubscriptionSink, RpcModule, SubscriptionSink};
use serde_json::json;
use serde_json::value::RawValue;
use tokio::sync::{mpsc, watch};
use tokio_util::sync::CancellationToken;

use super::Call;
use super::live_count::{Counted, LiveCount};
use super::message::parse_params;
use super::subscribed::Operands;
use super::topic::{Feed, Next, Topic, failure};
use crate::protocol::methods::Method;
use crate::protocol::{Failure, UnsubscribeParams};
use crate::workspace::{Error, FileWatch, Operand, Result, StopCause, Workspace};

/// Ids such as `s1`. jsonrpsee's own are numbers too long for older Neovim.
#[derive(Debug)]
pub(super) struct ShortIds;

impl IdProvider for ShortIds {
    fn next_id(&self) -> SubscriptionId<'static> {
        static SERIAL: AtomicU64 = AtomicU64::new(1);
        format!("s{}", SERIAL.fetch_add(1, Relaxed)).into()
    }
}

/// In a request's extensions: its answer is not to be sent as it stands, and this signals when it has been dealt with.
#[derive(Clone)]
pub(super) struct Answered(pub CancellationToken);

pub(super) fn register<T: Topic, End: Method<Params = UnsubscribeParams>>(module: &mut RpcModule<()>) {
    let registered = module.register_subscription(T::NAME, T::NOTIFICATION, End::NAME, |params, it, _, ext| {
        subscribe::<T>(Call::of(&ext), params, it)
    });
    if let MethodCallback::Subscription(callback) = registered.expect("each method has a name of its own") {
        *callback = holding_back(callback.clone());
    }
    // jsonrpsee's own takes its parameter only by position, and cannot say what is wrong with it.
    let Some(MethodCallback::Unsubscription(unsubscribe)) = module.remove_method(End::NAME) else {
        unreachable!("it was registered with the subscription");
    };
    let checked = MethodCallback::Async(Arc::new(move |id, params, connection, most, extensions| {
        let (unsubscribe, call) = (unsubscribe.clone(), Call::of(&extensions));
        Box::pin(async move {
            let by_position = match parse_params::<End>(params) {
                Ok(params) => json!([params.subscription]).to_string(),
                Err(error) => return MethodResponse::error(id, Failure::from(error)),
            };
            let _listed = call.session().accepting.lock().await;
            unsubscribe(id, Params::new(Some(&by_position)), connection, most, extensions)
        })
    }));
    module.verify_and_insert(End::NAME, checked).expect("its name has just been freed");
}

/// jsonrpsee sends a subscription's answer straight to the client, even from inside a batch. For a request with
/// [`Answered`], this drops that copy and lets notifications pass only once the client has the real one.
fn holding_back(subscribe: SubscriptionMethod<'static>) -> SubscriptionMethod<'static> {
    Arc::new(move |id, params, sink, state, extensions| {
        let Some(Answered(answered)) = extensions.get().cloned() else {
            return subscribe(id, params, sink, state, extensions);
        };
        let (sender, mut held) = mpsc::channel(1);
        tokio::spawn(async move {
            held.recv().await;
            answered.cancelled().await;
            while let Some(message) = held.recv().await {
                if held.is_closed() || sink.send(message).await.is_err() {
                    break;
                }
            }
        });
        subscribe(id, params, MethodSink::new(sender), state, extensions)
    })
}

async fn subscribe<T: Topic>(call: Call, params: Params<'static>, pending: PendingSubscriptionSink) {
    let prepared = AssertUnwindSafe(Subscription::<T>::prepare(&call, params)).catch_unwind().await;
    let (subscription, watch) = match prepared.unwrap_or_else(|panic| Err(Error::from_panic(&*panic))) {
        Ok(prepared) => prepared,
        Err(error) => return pending.reject(Failure::from(error)).await,
    };
    let session = call.session();
    let (counted, accepting) = (session.daemon.subscriptions.count(), session.accepting.lock().await);
    let Ok(sink) = pending.accept().await else { return };
    drop(accepting);
    tokio::select! {
        biased;
        () = session.unsubscribed.cancelled() => {}
        () = sink.closed() => {}
        () = subscription.serve(&sink, watch, &session.daemon.subscriptions, counted) => {}
    }
}

struct Subscription<T: Topic> {
    workspace: Arc<Workspace>,
    /// Files are read anew for each run. Everything else has been loaded once, and stays until an edit replaces it.
    operands: Arc<Operands>,
    request: T::Request,
}

impl<T: Topic> Subscription<T> {
    async fn prepare(call: &Call, params: Params<'static>) -> Result<(Self, FileWatch)> {
        let (params, workspace) = (parse_params::<T>(params)?, call.workspace().clone());
        let ([a, b], request) = T::request(params)?;
        let fix = async |operand: Operand, name| match operand.path() {
            Some(_) => Ok(operand),
            None if !T::LOADS_SHAPES && matches!(operand, Operand::Source(_)) => Ok(operand),
            None => call.unless_cancelled(workspace.resolve(operand, name)).await.map(Operand::Loaded),
        };
        let operands: [_; 2] = tokio::try_join!(fix(a.checked("a")?, "a"), fix(b.checked("b")?, "b"))?.into();
        if let [Operand::Loaded(a), Operand::Loaded(b)] = &operands {
            T::check(&request, &a.shape, &b.shape)?;
        }
        let watch = workspace.follow(operands.iter().filter_map(Operand::path))?;
        Ok((Self { workspace, operands: call.session().subscribed.add(operands), request }, watch))
    }

    /// Never returns. It is counted while it works or follows a file, and not while only an edit can wake it.
    async fn serve(self, sink: &SubscriptionSink, mut files: FileWatch, count: &LiveCount, mut counted: Counted) {
        let mut edits = self.operands.subscribe();
        loop {
            let is_outdated = match self.run(sink, &files, &mut edits).await {
                Ok(is_outdated) => is_outdated,
                Err(error) => {
                    send(sink, failure(error)).await;
                    false
                }
            };
            if !is_outdated && files.is_empty() {
                drop(counted);
                outdated(&files, &mut edits).await;
                counted = count.count();
            } else if !is_outdated {
                outdated(&files, &mut edits).await;
            }
            if !files.is_empty() {
                files.settle().await;
            }
        }
    }

    /// Reports one run to its end, and says whether a save or an edit ended it.
    async fn run(&self, sink: &SubscriptionSink, files: &FileWatch, edits: &mut Edits) -> Result<bool> {
        let operands = edits.borrow_and_update().clone();
        let (mut feed, mut is_outdated) = (T::start(&self.workspace, operands, &self.request).await?, false);
        // An update is made only once the last has been queued, so a slow client skips to the newest.
        loop {
            let Next { update, is_last } = feed.next(is_outdated.then_some(StopCause::Change))?;
            if let Some(update) = update {
                send(sink, update).await;
            }
            if is_last {
                return Ok(is_outdated);
            }
            is_outdated = tokio::select! {
                biased;
                () = outdated(files, edits) => true,
                () = feed.changed() => false,
            };
        }
    }
}

type Edits = watch::Receiver<[Operand; 2]>;

/// Returns after a save or an edit.
async fn outdated(files: &FileWatch, edits: &mut Edits) {
    tokio::select! {
        () = files.touched() => {}
        _ = edits.changed() => {}
    }
}

/// A failure means that the subscription has ended, which [`subscribe`] sees too.
async fn send(sink: &SubscriptionSink, update: Box<RawValue>) {
    let _ = sink.send(update).await;
}
