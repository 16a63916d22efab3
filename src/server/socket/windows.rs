//! Clients on a named pipe that only its owner can open.

use std::io::{self, ErrorKind};
use std::os::windows::io::AsHandle;
use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

use tokio::net::windows::named_pipe::{ClientOptions, NamedPipeClient, NamedPipeServer, ServerOptions};
use windows_sys::Win32::Foundation::ERROR_PIPE_BUSY;

use super::owner;
use crate::server::{Daemon, accepted, stream};

const LOCAL_PIPES: &str = r"\\.\pipe\";
/// How long a client waits for its turn. Each instance of a pipe takes one client, and then the daemon makes the next.
const LONGEST_BUSY: Duration = Duration::from_secs(10);
const BETWEEN_TRIES: Duration = Duration::from_millis(5);

pub type Connection = NamedPipeClient;

/// A pipe, which lasts until its last instance is closed.
pub struct SocketServer {
    pipe: String,
    user: String,
    /// The instance for the next client. There always is one, so nobody else can take the name in between.
    waiting: NamedPipeServer,
}

impl SocketServer {
    /// Fails with [`ErrorKind::AddrInUse`] if any process has a pipe of that name.
    pub fn bind(path: &Path) -> io::Result<Self> {
        let (pipe, user) = (pipe_for(path)?, owner::this_user()?);
        let waiting = instance(&pipe, &user, true).map_err(|error| match error.kind() {
            ErrorKind::PermissionDenied => io::Error::new(ErrorKind::AddrInUse, "a program is already listening there"),
            _ => error,
        })?;
        Ok(Self { pipe, user, waiting })
    }

    /// Serves until the daemon stops.
    pub async fn serve(mut self, daemon: Arc<Daemon>) {
        daemon.socket.get_or_init(|| self.pipe.clone().into());
        while let Some(client) = daemon.stopping.run_until_cancelled(self.accept()).await {
            let Some(client) = accepted(client).await else { continue };
            let daemon = daemon.clone();
            tokio::spawn(async move {
                // A pipe cannot be closed for writing alone. So where the daemon did not end the input, the client has left.
                let hung_up = async {
                    if daemon.stopping.is_cancelled() {
                        std::future::pending().await
                    }
                };
                let (input, output) = tokio::io::split(client);
                stream::serve(&daemon, input, output, hung_up).await;
            });
        }
    }

    async fn accept(&mut self) -> io::Result<NamedPipeServer> {
        let connected = self.waiting.connect().await;
        // Also after a failure, which may have spoilt the instance.
        let client = std::mem::replace(&mut self.waiting, instance(&self.pipe, &self.user, false)?);
        connected.map(|()| client)
    }
}

fn instance(pipe: &str, user: &str, is_first: bool) -> io::Result<NamedPipeServer> {
    let mut options = ServerOptions::new();
    options.first_pipe_instance(is_first).reject_remote_clients(true);
    // SAFETY: the attributes are valid for as long as they are lent.
    owner::for_only(user, |attributes| unsafe {
        options.create_with_security_attributes_raw(pipe, std::ptr::from_mut(attributes).cast())
    })
}

/// Any user may make a pipe of any free name, so nothing is sent to one that is not this user's.
/// Nor can its server act as this user: tokio opens a pipe for identification only.
pub async fn connect(path: &Path) -> io::Result<Connection> {
    let (pipe, deadline) = (pipe_for(path)?, Instant::now() + LONGEST_BUSY);
    let is_busy = |error: &io::Error| error.raw_os_error() == Some(ERROR_PIPE_BUSY as i32);
    let client = loop {
        match ClientOptions::new().open(&pipe) {
            Err(error) if is_busy(&error) && Instant::now() < deadline => tokio::time::sleep(BETWEEN_TRIES).await,
            opened => break opened?,
        }
    };
    let (owner, user) = (owner::owner_of(client.as_handle())?, owner::this_user()?);
    if owner != user {
        return Err(io::Error::other(format!("the pipe belongs to {owner}, not to this user ({user})")));
    }
    Ok(client)
}

/// `NAME`, if the path is `\\.\pipe\NAME`.
pub fn given_pipe_name(path: &Path) -> Option<String> {
    let path = std::path::absolute(path).ok()?;
    let (start, name) = path.to_str()?.split_at_checked(LOCAL_PIPES.len())?;
    start.eq_ignore_ascii_case(LOCAL_PIPES).then(|| name.to_owned())
}

/// A path that is no pipe's stands for one that is named after it, so that one setting serves on every system.
fn pipe_for(path: &Path) -> io::Result<String> {
    let name = match given_pipe_name(path) {
        Some(name) => name,
        None => {
            let spelling = std::path::absolute(path)?.to_string_lossy().to_lowercase();
            format!("frechetd-{}", &blake3::hash(spelling.as_bytes()).to_hex()[..32])
        }
    };
    Ok(format!("{LOCAL_PIPES}{name}"))
}

/// Makes the folder that holds `file`, unless it is there.
pub fn create_folder(file: &Path) -> io::Result<()> {
    file.parent().map_or(Ok(()), std::fs::create_dir_all)
}
