//! What surrounds every request, on every transport: cancellation, `shutdown` and `exit`, errors that have a kind,
//! an answer even after a panic, and batches whose entries run side by side.

use std::sync::Arc;
use std::time::Instant;

use futures_util::FutureExt;
use futures_util::future::{BoxFuture, poll_fn, ready};
use jsonrpsee::server::middleware::rpc::{Batch, BatchEntry, BatchEntryErr, Notification, RpcService, RpcServiceT};
use jsonrpsee::types::error::TOO_MANY_SUBSCRIPTIONS_CODE;
use jsonrpsee::types::{Id, Request};
use jsonrpsee::{BatchResponseBuilder, MethodResponse, MethodSink, ResponsePayload};
use serde_json::{Value, json};
use tokio_util::sync::CancellationToken;

use super::live_count::Counted;
use super::session::Session;
use super::subscription::Answered;
use super::{Call, Daemon, module};
use crate::protocol::methods::{self, Method, Shutdown, Subscribe, SubscribeChanges};
use crate::protocol::{self, CancelParams, Failure, FailureKind, MAX_SUBSCRIPTIONS};
use crate::workspace::Error;

type Response = BoxFuture<'static, MethodResponse>;

/// Takes a request to its method in the module.
type Route = Arc<dyn Fn(Request<'static>) -> Response + Send + Sync>;

/// One connection's middleware. Dropping it ends all the connection's work.
pub(super) struct Middleware {
    session: Arc<Session>,
    route: Route,
    _connection: Counted,
}

/// In a request's extensions: the client's own id, where jsonrpsee's [`Id`] cannot hold it.
#[derive(Clone)]
pub(super) struct ClientId(pub Value);

/// In a response's extensions: there is nothing to answer.
#[derive(Clone)]
pub(super) struct Silent;

impl Middleware {
    pub fn new(daemon: &Arc<Daemon>, sink: Option<MethodSink>, route: Route) -> Self {
        Self { session: Session::new(daemon, sink), route, _connection: daemon.connections.count() }
    }

    /// Wraps what jsonrpsee's server makes for a POST.
    pub fn around(daemon: &Arc<Daemon>, service: RpcService) -> Self {
        Self::new(daemon, None, Arc::new(move |request| service.call(request).boxed()))
    }

    /// Starts a request at once, so that a cancellation or a `shutdown` finds all that came before it.
    pub fn begin(&self, request: Request<'_>) -> Response {
        let refuse = |kind, message: &str| Err(Failure::new(kind, message));
        let outcome = match request.method_name() {
            methods::CANCEL => protocol::parse(request.params().as_str().unwrap_or("{}"))
                .map(|CancelParams { id }| self.session.cancel(&id))
                .map_err(Failure::from),
            methods::EXIT => {
                self.session.exit();
                Ok(())
            }
            _ if self.session.is_shut_down() => {
                refuse(FailureKind::InvalidRequest, "this connection has been shut down")
            }
            Subscribe::NAME | SubscribeChanges::NAME if self.session.sink.is_none() => {
                refuse(FailureKind::Unsupported, "plain HTTP cannot carry notifications: use a WebSocket")
            }
            name if methods::NAMES.contains(&name) => return self.spawn(request),
            name => {
                let (name, known): (String, _) = (name.chars().take(200).collect(), methods::NAMES.join(", "));
                refuse(FailureKind::UnknownMethod, &format!("unknown method {name:?}: there are {known}"))
            }
        };
        let payload = outcome.map_or_else(ResponsePayload::error, ResponsePayload::success);
        ready(MethodResponse::response(request.id, payload, usize::MAX)).boxed()
    }

    fn spawn(&self, Request { id, method, params, mut extensions, .. }: Request<'_>) -> Response {
        let (id, method) = (id.into_owned(), method.into_owned());
        let client_id = extensions.remove().map_or_else(|| json!(id), |ClientId(id)| id);
        let running = self.session.begin(&client_id, method == Shutdown::NAME);
        extensions.insert(Call::remote(self.session.clone(), running.cancelled.clone()));
        let request = Request::owned(method.clone(), params.map(|params| params.into_owned()), id.clone());
        let (route, request) = (self.route.clone(), Request { extensions, ..request });
        let task = self.session.daemon.runtime.spawn(async move {
            let (started, mut response) = (Instant::now(), route(request));
            // jsonrpsee serializes a result in the poll that finishes it.
            let bytes = if module::is_bulky(&method) { usize::MAX } else { 0 };
            let response = poll_fn(|context| super::sized(bytes, || response.poll_unpin(context))).await;
            tracing::debug!("{method} took {:?}", started.elapsed());
            drop(running);
            response
        });
        Box::pin(async move {
            let failure = match task.await {
                Ok(response) if response.as_error_code() != Some(TOO_MANY_SUBSCRIPTIONS_CODE) => return response,
                Ok(_) => {
                    let advice = "end some with bounds/unsubscribe";
                    let message = format!("the limit is {MAX_SUBSCRIPTIONS} subscriptions a connection: {advice}");
                    Failure::new(FailureKind::Limit, message)
                }
                Err(error) => error.try_into_panic().map_or(Error::cancelled(), |it| Error::from_panic(&*it)).into(),
            };
            MethodResponse::error(id, failure)
        })
    }

    /// Starts a request whose answer is not sent on its own.
    fn begin_part(&self, mut request: Request<'_>, answered: &CancellationToken) -> Response {
        request.extensions.insert(Answered(answered.clone()));
        self.begin(request)
    }
}

impl Drop for Middleware {
    fn drop(&mut self) {
        self.session.cancelled.cancel();
    }
}

impl RpcServiceT for Middleware {
    type MethodResponse = MethodResponse;
    type NotificationResponse = MethodResponse;
    type BatchResponse = MethodResponse;

    fn call<'a>(&self, request: Request<'a>) -> impl Future<Output = MethodResponse> + Send + 'a {
        self.begin(request)
    }

    /// jsonrpsee would drop a notification. Here it runs as a request does, and only its answer is dropped.
    fn notification<'a>(&self, notification: Notification<'a>) -> impl Future<Output = MethodResponse> + Send + 'a {
        let answered = CancellationToken::new();
        let (response, answered) = (self.begin_part(as_request(notification), &answered), answered.drop_guard());
        async move {
            let _ = (response.await, answered);
            silence()
        }
    }

    fn batch<'a>(&self, batch: Batch<'a>) -> impl Future<Output = MethodResponse> + Send + 'a {
        let answered = CancellationToken::new();
        let begin = |entry| match entry {
            Ok(BatchEntry::Call(request)) => (self.begin_part(request, &answered), true),
            Ok(BatchEntry::Notification(it)) => (self.begin_part(as_request(it), &answered), false),
            Err(entry) => {
                let (_, id) = BatchEntryErr::into_parts(entry);
                let failure = Failure::new(FailureKind::InvalidRequest, "not a JSON-RPC 2.0 request");
                (ready(MethodResponse::error(id, failure)).boxed(), true)
            }
        };
        let responses: Vec<_> = batch.into_iter().map(begin).collect();
        let answered = answered.drop_guard();
        async move {
            if responses.is_empty() {
                return MethodResponse::error(
                    Id::Null,
                    Failure::new(FailureKind::InvalidRequest, "the batch is empty"),
                );
            }
            let (mut answers, _answered) = (BatchResponseBuilder::new_with_limit(usize::MAX), answered);
            for (response, is_wanted) in responses {
                if let Some(response) = Some(response.await).filter(|_| is_wanted) {
                    answers.append(response).expect("there is no limit to pass");
                }
            }
            if answers.is_empty() { silence() } else { MethodResponse::from_batch(answers.finish()) }
        }
    }
}

fn as_request(Notification { jsonrpc, method, params, extensions }: Notification<'_>) -> Request<'_> {
    Request { jsonrpc, id: Id::Null, method, params, extensions }
}

fn silence() -> MethodResponse {
    let mut response = MethodResponse::notification();
    response.extensions_mut().insert(Silent);
    response
}
