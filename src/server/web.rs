//! A loopback port: HTTP POST by jsonrpsee's server, WebSocket beside it, and a page if there is one to show.

use std::io;
use std::net::SocketAddr;
use std::sync::Arc;

use jsonrpsee::server::middleware::rpc::RpcServiceBuilder;
use jsonrpsee::server::{BatchRequestConfig, Server, ServerConfig, serve_with_graceful_shutdown, stop_channel};
use tokio::net::TcpListener;

use super::Daemon;
use super::daemon::CLOSING_TIME;
use super::front::{Front, Site};
use super::middleware::Middleware;
use super::module::METHODS;
use crate::protocol::{MAX_BATCH, MAX_MESSAGE_BYTES};

/// More than the system has descriptors for.
const MOST_CONNECTIONS: u32 = 1 << 24;

/// A bound port.
pub struct WebServer {
    listener: TcpListener,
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
        let Self { listener, token, page } = self;
        let config = ServerConfig::builder()
            .max_connections(MOST_CONNECTIONS)
            .max_request_body_size(MAX_MESSAGE_BYTES as u32)
            .max_response_body_size(u32::MAX)
            .set_batch_request_config(BatchRequestConfig::Limit(MAX_BATCH as u32))
            .http_only();
        let (site, served) = (Arc::new(Site { daemon: daemon.clone(), token, page }), daemon.clone());
        let services = Server::builder()
            .set_config(config.build())
            .set_http_middleware(tower::ServiceBuilder::new().layer_fn(move |rpc| Front { site: site.clone(), rpc }))
            .set_rpc_middleware(RpcServiceBuilder::new().layer_fn(move |rpc| Middleware::around(&served, rpc)))
            .to_service_builder();
        // `Server::start` would number its connections apart from the other transports'.
        let (stopping, server) = stop_channel();
        while let Some(accepted) = daemon.stopping.run_until_cancelled(listener.accept()).await {
            let Some((client, _)) = super::accepted(accepted).await else { continue };
            let _ = client.set_nodelay(true);
            let service = services.clone().connection_id(daemon.next_connection_id());
            let service = service.build(METHODS.clone(), stopping.clone());
            tokio::spawn(serve_with_graceful_shutdown(client, service, stopping.clone().shutdown()));
        }
        drop((listener, stopping));
        let _ = server.stop();
        let _ = tokio::time::timeout(CLOSING_TIME, server.stopped()).await;
    }
}
