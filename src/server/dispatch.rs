//! Taking messages to the module without jsonrpsee's server, which keeps its own routing private.
//!
//! `RpcModule::raw_json_request` will not do: all its callers are one connection, so each could end another's
//! subscriptions, and it takes neither notifications nor batches.

use std::sync::Arc;

use futures_util::FutureExt;
use futures_util::future::{BoxFuture, ready};
use jsonrpsee::types::error::{ErrorCode, reject_too_many_subscriptions};
use jsonrpsee::types::{Id, Params, Request};
use jsonrpsee::{BoundedSubscriptions, MethodCallback, MethodResponse, MethodSink, SubscriptionState};
use serde_json::value::{RawValue, to_raw_value};
use tokio_util::sync::CancellationToken;

use super::Daemon;
use super::message::{self, Entry, Message};
use super::middleware::{ClientId, Middleware};
use super::module::METHODS;
use super::subscription::{Answered, ShortIds};
use crate::protocol::MAX_SUBSCRIPTIONS;

/// A connection that is not jsonrpsee's.
pub(super) struct Dispatcher(Middleware);

type Answer = Option<Box<RawValue>>;

impl Dispatcher {
    pub fn new(daemon: &Arc<Daemon>, sink: Option<MethodSink>) -> Self {
        let (conn_id, notifications) = (daemon.next_connection_id().into(), sink.clone());
        let subscriptions = BoundedSubscriptions::new(MAX_SUBSCRIPTIONS as u32);
        let route = move |Request { id, method, params, extensions, .. }: Request<'static>| {
            let params = Params::new(params.as_deref().map(RawValue::get));
            let refusal = match (METHODS.method(&method), notifications.clone()) {
                (Some(MethodCallback::Async(callback)), _) => {
                    return callback(id, params.into_owned(), conn_id, usize::MAX, extensions);
                }
                (Some(MethodCallback::Subscription(callback)), Some(sink)) => match subscriptions.acquire() {
                    Some(subscription_permit) => {
                        let state = SubscriptionState { conn_id, id_provider: &ShortIds, subscription_permit };
                        return callback(id, params, sink, state, extensions);
                    }
                    None => reject_too_many_subscriptions(subscriptions.max()),
                },
                _ => ErrorCode::MethodNotFound.into(),
            };
            ready(MethodResponse::error(id, refusal)).boxed()
        };
        Self(Middleware::new(daemon, sink, Arc::new(route)))
    }

    /// Starts all of a message's requests at once. The caller signals `answered` when it has queued the answer.
    pub fn begin(&self, message: Message, answered: &CancellationToken) -> BoxFuture<'static, Answer> {
        let entries = match message {
            Message::Single(entry) => return self.begin_entry(entry, false, answered),
            Message::Batch(entries) => entries,
        };
        let pending: Vec<_> = entries.into_iter().map(|entry| self.begin_entry(entry, true, answered)).collect();
        Box::pin(async move {
            let mut answers = Vec::new();
            for answer in pending {
                answers.extend(answer.await);
            }
            (!answers.is_empty()).then(|| to_raw_value(&answers).expect("a list of JSON is JSON"))
        })
    }

    fn begin_entry(&self, entry: Entry, in_batch: bool, answered: &CancellationToken) -> BoxFuture<'static, Answer> {
        let message::Request { id, method, params } = match entry {
            Ok(request) => request,
            Err(refusal) => return ready(Some(refusal)).boxed(),
        };
        let native = id.as_ref().and_then(message::native_id);
        let mut request = Request::owned(method, params, native.clone().unwrap_or(Id::Null));
        request.extensions.insert(ClientId(id.clone().unwrap_or_default()));
        let as_it_stands = native.is_some() && !in_batch;
        if !as_it_stands {
            request.extensions.insert(Answered(answered.clone()));
        }
        let response = self.0.begin(request);
        Box::pin(async move {
            let (response, id) = (response.await, id?);
            match native {
                // jsonrpsee has sent it.
                _ if as_it_stands && response.is_subscription() => None,
                Some(_) => Some(response.into_json()),
                None => Some(message::with_id(response.as_json(), &id)),
            }
        })
    }
}
