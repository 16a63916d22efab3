//! Clients on a Unix socket that only its owner can open.

use std::fs::{self, File, Permissions, TryLockError};
use std::io::{self, ErrorKind};
use std::os::fd::AsFd;
use std::os::unix::fs::{DirBuilderExt, FileTypeExt, MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use tokio::net::{UnixListener, UnixSocket, UnixStream};

use crate::server::{Daemon, accepted, stream};

pub type Connection = UnixStream;

/// A bound socket. Dropping it removes its file.
pub struct SocketServer {
    listener: UnixListener,
    path: PathBuf,
    inode: u64,
}

impl SocketServer {
    /// Takes the place of a stale socket. Fails with [`ErrorKind::AddrInUse`] if a daemon answers there.
    pub fn bind(path: &Path) -> io::Result<Self> {
        create_folder(path)?;
        let _turn = lock_folder(path);
        match fs::symlink_metadata(path) {
            Ok(found) if !found.file_type().is_socket() => {
                return Err(io::Error::new(ErrorKind::AlreadyExists, "a file that is not a socket is in the way"));
            }
            Ok(_) => match std::os::unix::net::UnixStream::connect(path) {
                Err(error) if error.kind() == ErrorKind::ConnectionRefused => fs::remove_file(path)?,
                Err(error) => return Err(error),
                Ok(_) => return Err(io::Error::new(ErrorKind::AddrInUse, "a daemon is already listening there")),
            },
            Err(_) => {}
        }
        // Nobody can connect before `listen`, so the socket is never open to others.
        let socket = UnixSocket::new_stream()?;
        socket.bind(path)?;
        fs::set_permissions(path, Permissions::from_mode(0o600))?;
        Ok(Self { listener: socket.listen(1024)?, path: std::path::absolute(path)?, inode: fs::metadata(path)?.ino() })
    }

    /// Serves until the daemon stops.
    pub async fn serve(self, daemon: Arc<Daemon>) {
        daemon.socket.get_or_init(|| self.path.clone());
        while let Some(client) = daemon.stopping.run_until_cancelled(self.listener.accept()).await {
            let Some((client, _)) = accepted(client).await else { continue };
            let daemon = daemon.clone();
            tokio::spawn(async move {
                let hung_up = stream::hang_up(client.as_fd().try_clone_to_owned());
                let (input, output) = client.into_split();
                stream::serve(&daemon, input, output, hung_up).await;
            });
        }
    }
}

impl Drop for SocketServer {
    fn drop(&mut self) {
        let _turn = lock_folder(&self.path);
        if fs::metadata(&self.path).is_ok_and(|found| found.ino() == self.inode) {
            let _ = fs::remove_file(&self.path);
        }
    }
}

pub async fn connect(path: &Path) -> io::Result<Connection> {
    UnixStream::connect(path).await
}

fn folder_of(socket: &Path) -> &Path {
    socket.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Makes the socket's folder, for its owner alone, unless it is there.
pub fn create_folder(socket: &Path) -> io::Result<()> {
    fs::DirBuilder::new().recursive(true).mode(0o700).create(folder_of(socket))
}

/// Daemons that start or end at once take turns, or one could remove the socket that another has just made.
/// The lock is on the folder, so it leaves no file behind. Where others can hold it too, waiting has a limit.
fn lock_folder(socket: &Path) -> Option<File> {
    let folder = File::open(folder_of(socket)).ok()?;
    for _ in 0..1000 {
        match folder.try_lock() {
            Err(TryLockError::WouldBlock) => std::thread::sleep(Duration::from_millis(2)),
            _ => break,
        }
    }
    Some(folder)
}
