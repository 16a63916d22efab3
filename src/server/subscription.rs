//! `bounds/subscribe` and `changes/subscribe`: pushing better answers, and starting again after each save.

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
use tokio::sync::mpsc;
use tokio_util::sync::CancellationToken;

use super::Call;
use super::message::parse_params;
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
    let serve = async {
        subscription.serve(&sink, watch).await;
        drop(counted);
        // With nothing more to say, it still has its id until the client ends it.
        std::future::pending().await
    };
    tokio::select! {
        biased;
        () = session.unsubscribed.cancelled() => {}
        () = sink.closed() => {}
        () = serve => {}
    }
}

struct Subscription<T: Topic> {
    workspace: Arc<Workspace>,
    /// Files are read anew for each run. Everything else has been loaded once, and stays.
    operands: [Operand; 2],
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
        Ok((Self { workspace, operands, request }, watch))
    }

    async fn serve(self, sink: &SubscriptionSink, mut watch: FileWatch) {
        loop {
            let saved = match self.run(sink, &watch).await {
                Ok(saved) => saved,
                Err(error) => {
                    send(sink, failure(error)).await;
                    false
                }
            };
            if watch.is_empty() {
                return;
            } else if !saved {
                watch.touched().await;
            }
            watch.settle().await;
        }
    }

    /// Reports one run to its end, and says whether a save ended it.
    async fn run(&self, sink: &SubscriptionSink, watch: &FileWatch) -> Result<bool> {
        let (mut feed, mut saved) = (T::start(&self.workspace, self.operands.clone(), &self.request).await?, false);
        // An update is made only once the last has been queued, so a slow client skips to the newest.
        loop {
            let Next { update, is_last } = feed.next(saved.then_some(StopCause::Change))?;
            if let Some(update) = update {
                send(sink, update).await;
            }
            if is_last {
                return Ok(saved);
            }
            saved = tokio::select! {
                biased;
                () = watch.touched() => true,
                () = feed.changed() => false,
            };
        }
    }
}

/// A failure means that the subscription has ended, which [`subscribe`] sees too.
async fn send(sink: &SubscriptionSink, update: Box<RawValue>) {
    let _ = sink.send(update).await;
}
