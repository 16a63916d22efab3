//! `frechetd serve`: the daemon, in the foreground.

use std::net::SocketAddr;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use super::options::{self, Resources};
use super::terminal::io_error;
use super::{Exit, terminal};
use crate::server::{self, Daemon, WebServer};
use crate::workspace::{Error, Result};

#[derive(Debug, clap::Args)]
#[command(group = clap::ArgGroup::new("transport").required(true).multiple(true))]
pub struct Args {
    /// Serve the calling process on standard input and output, and end when it does
    // Language clients add the flag to those that they are given.
    #[arg(long, group = "transport", overrides_with = "stdio")]
    stdio: bool,
    /// Serve this user's programs on a Unix socket, or on Windows a named pipe
    #[arg(long, value_name = "PATH", group = "transport")]
    socket: Option<PathBuf>,
    /// Serve WebSocket and HTTP POST on a loopback address, to callers with the token from FRECHETD_TOKEN
    #[arg(long, value_name = "127.0.0.1:PORT", group = "transport", value_parser = address)]
    listen: Option<SocketAddr>,
    #[command(flatten)]
    policy: Policy,
}

/// What a daemon may read, how long it stays, and what it may take.
#[derive(Debug, clap::Args)]
pub struct Policy {
    /// Read only files inside this folder
    #[arg(long, value_name = "DIR")]
    pub root: Option<PathBuf>,
    /// Read STEP, IGES and BREP files, by running the Python package's tessellator on them
    #[arg(long)]
    pub allow_cad: bool,
    /// End when nobody has been connected for this long
    #[arg(long, value_name = "SECONDS", value_parser = options::seconds)]
    pub idle_timeout: Option<Duration>,
    #[command(flatten)]
    pub resources: Resources,
}

pub async fn run(args: Args) -> Result<Exit> {
    let daemon = args.policy.resources.daemon(args.policy.root, args.policy.allow_cad)?;
    stop_on_signals(&daemon);
    start_readers();
    let web = match args.listen {
        Some(address) => Some(listen(address).await?),
        None => None,
    };
    let mut listeners = Vec::new();
    if let Some(path) = args.socket {
        listeners.push(serve_socket(&daemon, &path)?);
    }
    listeners.extend(web.map(|web| tokio::spawn(web.serve(daemon.clone()))));
    if args.stdio {
        tokio::spawn(server::serve_stdio(daemon.clone()));
    }
    if let Some(time) = args.policy.idle_timeout {
        let daemon = daemon.clone();
        tokio::spawn(async move {
            daemon.idle_for(time).await;
            daemon.stop(0);
        });
    }
    let status = daemon.finished().await;
    for listener in listeners {
        let _ = listener.await;
    }
    Ok(Exit(status))
}

fn serve_socket(daemon: &Arc<Daemon>, path: &std::path::Path) -> Result<tokio::task::JoinHandle<()>> {
    let failed = |error| io_error(format_args!("cannot listen at {}", path.display()), &error);
    let socket = server::socket::SocketServer::bind(path).map_err(failed)?;
    tracing::info!("listening at {}", path.display());
    Ok(tokio::spawn(socket.serve(daemon.clone())))
}

async fn listen(address: SocketAddr) -> Result<WebServer> {
    let given = std::env::var("FRECHETD_TOKEN").ok().map(|token| token.trim().to_owned()).filter(|it| !it.is_empty());
    if given.as_ref().is_some_and(|token| !token.bytes().all(|byte| byte.is_ascii_graphic())) {
        return Err(Error::invalid("FRECHETD_TOKEN must be printable ASCII without spaces, to fit in a header"));
    }
    let token = given.clone().map_or_else(server::new_token, Ok)?;
    let failed = |error| io_error(format_args!("cannot listen on {address}"), &error);
    let web = WebServer::bind(address, token.clone()).await.map_err(failed)?;
    // For scripts to read, so these are no log lines.
    terminal::note(format_args!("listening on http://{}", web.address().map_err(failed)?));
    if given.is_none() {
        terminal::note(format_args!("FRECHETD_TOKEN={token}"));
    }
    Ok(web)
}

/// Starting threads for its files would slow a small request noticeably. Tokio starts one whenever none is idle.
fn start_readers() {
    for _ in 0..3 {
        tokio::task::spawn_blocking(|| std::thread::sleep(Duration::from_micros(300)));
    }
}

/// Ends the daemon in good order on Ctrl-C and on the system's request.
pub fn stop_on_signals(daemon: &Arc<Daemon>) {
    let stop_after = |signal: std::pin::Pin<Box<dyn Future<Output = bool> + Send>>| {
        let daemon = daemon.clone();
        tokio::spawn(async move { signal.await.then(|| daemon.stop(0)) });
    };
    stop_after(Box::pin(async { tokio::signal::ctrl_c().await.is_ok() }));
    #[cfg(unix)]
    if let Ok(mut terminate) = tokio::signal::unix::signal(tokio::signal::unix::SignalKind::terminate()) {
        stop_after(Box::pin(async move { terminate.recv().await.is_some() }));
    }
}

fn address(text: &str) -> std::result::Result<SocketAddr, String> {
    let port = text.strip_prefix("localhost:").unwrap_or(text).parse::<u16>();
    let address = port.map(|port| SocketAddr::from(([127, 0, 0, 1], port))).or_else(|_| text.parse());
    address.map_err(|_| "not an address with a port, such as 127.0.0.1:7878".to_owned())
}
