//! WebSocket and HTTP POST on a loopback port, and a page if there is one to show.

use std::convert::Infallible;
use std::io;
use std::net::SocketAddr;
use std::sync::Arc;

use futures_util::io::{AsyncRead, AsyncWrite, BufReader, BufWriter};
use http::header::{self, HeaderValue};
use http::{Method, StatusCode};
use http_body_util::{BodyExt, Limited};
use hyper::body::{Body, Incoming};
use hyper_util::rt::TokioIo;
use jsonrpsee::server::{HttpBody, HttpResponse};
use serde_json::Value;
use soketto::handshake::http::{Server as Handshake, is_upgrade_request};
use tokio::net::TcpListener;
use tokio_util::compat::TokioAsyncReadCompatExt;

use super::session::Connection;
use super::{Daemon, access, framing, message, stream};
use crate::protocol::MAX_MESSAGE_BYTES;

type Request = http::Request<Incoming>;

/// A bound port.
pub struct WebServer {
    listener: TcpListener,
    token: String,
    page: Option<String>,
}

struct Site {
    daemon: Arc<Daemon>,
    token: String,
    page: Option<String>,
}

impl WebServer {
    /// Binds a loopback address. Port 0 takes a free one.
    pub async fn bind(address: SocketAddr, token: String) -> io::Result<Self> {
        if !address.ip().is_loopback() {
            let cause = "only loopback addresses such as 127.0.0.1 are served; from elsewhere, use an SSH tunnel";
            return Err(io::Error::new(io::ErrorKind::InvalidInput, cause));
        }
        Ok(Self { listener: TcpListener::bind(address).await?, token, page: None })
    }

    /// Also answers `GET /?token=…` with this HTML, which may open a WebSocket to the same address.
    pub fn with_page(self, html: String) -> Self {
        Self { page: Some(html), ..self }
    }

    pub fn address(&self) -> io::Result<SocketAddr> {
        self.listener.local_addr()
    }

    /// Serves until the daemon stops.
    pub async fn serve(self, daemon: Arc<Daemon>) {
        let site = Arc::new(Site { daemon, token: self.token, page: self.page });
        while let Some(accepted) = site.daemon.stopping.run_until_cancelled(self.listener.accept()).await {
            let Some((client, _)) = super::accepted(accepted).await else { continue };
            let _ = client.set_nodelay(true);
            let site = site.clone();
            let service = tower::service_fn(move |request| {
                let site = site.clone();
                async move { Ok::<_, Infallible>(site.answer(request).await) }
            });
            tokio::spawn(jsonrpsee::server::serve(client, service));
        }
    }
}

impl Site {
    async fn answer(&self, request: Request) -> HttpResponse {
        if let Some((status, cause)) = access::refusal(&request, &self.token, request.method() == Method::GET) {
            let mut response = plain(status, cause);
            if status == StatusCode::UNAUTHORIZED {
                response.headers_mut().insert(header::WWW_AUTHENTICATE, HeaderValue::from_static("Bearer"));
            }
            return response;
        }
        match (request.method(), &self.page) {
            (&Method::POST, _) => self.post(request).await,
            (&Method::GET, _) if is_upgrade_request(&request) => self.upgrade(request),
            (&Method::GET, Some(page)) if request.uri().path() == "/" => {
                response(StatusCode::OK, "text/html; charset=utf-8", page.clone())
            }
            (&Method::GET, Some(_)) => plain(StatusCode::NOT_FOUND, "there is only one page"),
            _ => plain(StatusCode::METHOD_NOT_ALLOWED, "POST a JSON-RPC message, or open a WebSocket"),
        }
    }

    async fn post(&self, request: Request) -> HttpResponse {
        let json = |status, text| response(status, "application/json", text);
        let too_large = || json(StatusCode::PAYLOAD_TOO_LARGE, message::failure(&Value::Null, framing::too_large()));
        if request.body().size_hint().lower() > MAX_MESSAGE_BYTES as u64 {
            return too_large();
        }
        let body = match Limited::new(request.into_body(), MAX_MESSAGE_BYTES).collect().await {
            Ok(body) => body.to_bytes(),
            Err(error) if error.is::<http_body_util::LengthLimitError>() => return too_large(),
            Err(_) => return plain(StatusCode::BAD_REQUEST, "the body is truncated"),
        };
        // If the client leaves, this future is dropped, and the connection's work ends with it.
        let (connection, mut outgoing) = Connection::open(&self.daemon, false);
        connection.receive(body.into()).await;
        connection.drain().await;
        match outgoing.try_recv() {
            Ok(answer) => json(StatusCode::OK, answer),
            Err(_) => json(StatusCode::NO_CONTENT, String::new()),
        }
    }

    fn upgrade(&self, request: Request) -> HttpResponse {
        let mut handshake = Handshake::new();
        let accepted = match handshake.receive_request(&request) {
            Ok(accepted) => accepted,
            Err(error) => return plain(StatusCode::BAD_REQUEST, &format!("not a WebSocket handshake: {error}")),
        };
        let daemon = self.daemon.clone();
        tokio::spawn(async move {
            let Ok(upgraded) = hyper::upgrade::on(request).await else { return };
            let mut builder = handshake.into_builder(BufReader::new(BufWriter::new(TokioIo::new(upgraded).compat())));
            builder.set_max_message_size(MAX_MESSAGE_BYTES);
            builder.set_max_frame_size(MAX_MESSAGE_BYTES);
            let ((mut sender, mut receiver), (connection, outgoing)) =
                (builder.finish(), Connection::open(&daemon, true));
            let receive = async {
                loop {
                    let mut bytes = Vec::new();
                    match daemon.stopping.run_until_cancelled(receiver.receive_data(&mut bytes)).await {
                        Some(Ok(_)) => connection.receive(bytes).await,
                        Some(Err(error)) if is_too_large(&error) => {
                            break connection.refuse(framing::too_large()).await;
                        }
                        Some(Err(_)) => break,
                        None => break connection.drain().await,
                    }
                }
            };
            stream::exchange(receive, outgoing, &mut sender).await;
            let _ = sender.close().await;
        });
        accepted.map(|()| HttpBody::empty())
    }
}

impl<T: AsyncRead + AsyncWrite + Unpin + Send> stream::Sink for soketto::Sender<T> {
    async fn send(&mut self, message: String) -> bool {
        self.send_text_owned(message).await.is_ok() && self.flush().await.is_ok()
    }
}

fn is_too_large(error: &soketto::connection::Error) -> bool {
    use soketto::connection::Error::{Codec, MessageTooLarge};
    matches!(error, MessageTooLarge { .. } | Codec(soketto::base::Error::PayloadTooLarge { .. }))
}

fn plain(status: StatusCode, text: &str) -> HttpResponse {
    response(status, "text/plain; charset=utf-8", format!("{text}\n"))
}

fn response(status: StatusCode, kind: &'static str, body: String) -> HttpResponse {
    let mut response = HttpResponse::new(HttpBody::from(body));
    *response.status_mut() = status;
    // A page's address holds the token, so neither caches nor other sites get to see it.
    let headers = [
        (header::CONTENT_TYPE, kind),
        (header::CACHE_CONTROL, "no-store"),
        (header::REFERRER_POLICY, "no-referrer"),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
    ];
    response.headers_mut().extend(headers.map(|(name, value)| (name, HeaderValue::from_static(value))));
    response
}
