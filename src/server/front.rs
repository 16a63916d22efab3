//! The HTTP middleware in front of jsonrpsee's service: access, the page, WebSockets, and the POSTs that jsonrpsee would misread.

use std::sync::Arc;
use std::task::{Context, Poll};

use futures_util::future::BoxFuture;
use http::header::{self, HeaderValue};
use http::{Method, StatusCode};
use http_body_util::{BodyExt, LengthLimitError, Limited};
use hyper::body::{Body, Incoming};
use jsonrpsee::core::BoxError;
use jsonrpsee::server::ws::is_upgrade_request;
use jsonrpsee::server::{HttpBody, HttpRequest, HttpResponse};
use serde_json::Value;
use serde_json::value::RawValue;
use tokio_util::sync::CancellationToken;
use tower::Service;

use super::dispatch::Dispatcher;
use super::message::{self, Message};
use super::middleware::Silent;
use super::{Daemon, access, framing, websocket};
use crate::protocol::MAX_MESSAGE_BYTES;

const JSON: &str = "application/json";

/// What all connections to one port share.
pub(super) struct Site {
    pub daemon: Arc<Daemon>,
    pub token: String,
    pub page: Option<String>,
}

#[derive(Clone)]
pub(super) struct Front<S> {
    pub site: Arc<Site>,
    pub rpc: S,
}

type Answer = Result<HttpResponse, BoxError>;

impl<S> Service<HttpRequest<Incoming>> for Front<S>
where
    S: Service<HttpRequest, Response = HttpResponse, Error = BoxError, Future: Send> + Clone + Send + 'static,
{
    type Response = HttpResponse;
    type Error = BoxError;
    type Future = BoxFuture<'static, Answer>;

    /// jsonrpsee's service is always ready.
    fn poll_ready(&mut self, _: &mut Context<'_>) -> Poll<Result<(), BoxError>> {
        Poll::Ready(Ok(()))
    }

    fn call(&mut self, request: HttpRequest<Incoming>) -> Self::Future {
        let Self { site, rpc } = self.clone();
        Box::pin(async move { site.answer(request, rpc).await.map(kept_private) })
    }
}

impl Site {
    async fn answer<S>(&self, request: HttpRequest<Incoming>, rpc: S) -> Answer
    where
        S: Service<HttpRequest, Response = HttpResponse, Error = BoxError>,
    {
        if let Some((status, cause)) = access::refusal(&request, &self.token, request.method() == Method::GET) {
            let mut response = plain(status, cause);
            if status == StatusCode::UNAUTHORIZED {
                response.headers_mut().insert(header::WWW_AUTHENTICATE, HeaderValue::from_static("Bearer"));
            }
            return Ok(response);
        }
        Ok(match (request.method(), &self.page) {
            (&Method::POST, _) => self.post(request.into_body(), rpc).await?,
            (&Method::GET, _) if is_upgrade_request(&request) => {
                match websocket::accept(self.daemon.clone(), request) {
                    Ok(accepted) => accepted.map(|()| HttpBody::empty()),
                    Err(error) => plain(StatusCode::BAD_REQUEST, &format!("not a WebSocket handshake: {error}")),
                }
            }
            (&Method::GET, Some(page)) if request.uri().path() == "/" => {
                response(StatusCode::OK, "text/html; charset=utf-8", page.clone())
            }
            (&Method::GET, Some(_)) => plain(StatusCode::NOT_FOUND, "there is only one page"),
            _ => plain(StatusCode::METHOD_NOT_ALLOWED, "POST a JSON-RPC message, or open a WebSocket"),
        })
    }

    /// If the client leaves, this future is dropped, and the connection's work ends with it.
    async fn post<S>(&self, body: Incoming, mut rpc: S) -> Answer
    where
        S: Service<HttpRequest, Response = HttpResponse, Error = BoxError>,
    {
        let too_large = || json(StatusCode::PAYLOAD_TOO_LARGE, message::failure(&Value::Null, framing::too_large()));
        if body.size_hint().lower() > MAX_MESSAGE_BYTES as u64 {
            return Ok(too_large());
        }
        let body = match Limited::new(body, MAX_MESSAGE_BYTES).collect().await {
            Ok(body) => body.to_bytes(),
            Err(error) if error.is::<LengthLimitError>() => return Ok(too_large()),
            Err(_) => return Ok(plain(StatusCode::BAD_REQUEST, "the body is truncated")),
        };
        let no_content = || response(StatusCode::NO_CONTENT, JSON, String::new());
        // jsonrpsee would not say why a message is refused, and would take some requests for notifications.
        if let Some(message) = Some(super::sized(body.len(), || Message::parse(&body))).filter(|it| !it.is_native()) {
            let dispatcher = Dispatcher::new(&self.daemon, None);
            let answer = dispatcher.begin(message, &CancellationToken::new()).await;
            return Ok(answer.map_or_else(no_content, |answer| json(StatusCode::OK, answer)));
        }
        // It also wants a content type, which `curl --data` gets wrong, and little white space at the start.
        let body = HttpBody::new(http_body_util::Full::new(body.slice_ref(body.trim_ascii_start())));
        let answer = rpc.call(http::Request::post("/").header(header::CONTENT_TYPE, JSON).body(body)?).await?;
        Ok(if answer.extensions().get::<Silent>().is_some() { no_content() } else { answer })
    }
}

fn json(status: StatusCode, body: Box<RawValue>) -> HttpResponse {
    response(status, JSON, Box::<str>::from(body).into())
}

fn plain(status: StatusCode, text: &str) -> HttpResponse {
    response(status, "text/plain; charset=utf-8", format!("{text}\n"))
}

fn response(status: StatusCode, kind: &'static str, body: String) -> HttpResponse {
    let mut response = HttpResponse::new(HttpBody::from(body));
    *response.status_mut() = status;
    response.headers_mut().insert(header::CONTENT_TYPE, HeaderValue::from_static(kind));
    response
}

/// A page's address holds the token, so neither caches nor other sites get to see it.
fn kept_private(mut response: HttpResponse) -> HttpResponse {
    let headers = [
        (header::CACHE_CONTROL, "no-store"),
        (header::REFERRER_POLICY, "no-referrer"),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
    ];
    response.headers_mut().extend(headers.map(|(name, value)| (name, HeaderValue::from_static(value))));
    response
}
