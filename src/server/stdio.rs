//! One client on standard input and output.

use std::sync::Arc;

use super::{Daemon, stream};

/// Serves the process that started the daemon, and stops the daemon when that one is done with it.
pub async fn serve_stdio(daemon: Arc<Daemon>) {
    #[cfg(unix)]
    let hung_up = stream::hang_up(std::os::fd::AsFd::as_fd(&std::io::stdout()).try_clone_to_owned());
    #[cfg(not(unix))]
    let hung_up = std::future::pending();
    stream::serve(&daemon, tokio::io::stdin(), tokio::io::stdout(), hung_up).await;
    daemon.stop(0);
}
