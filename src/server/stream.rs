//! Serving one client on a byte stream.

use std::sync::{Arc, OnceLock};

use tokio::io::{AsyncRead, AsyncWrite, BufReader};
use tokio::sync::mpsc;

use super::Daemon;
use super::framing::{self, Frame, Framing, Reader};
use super::session::Connection;

const READ_BUFFER: usize = 64 << 10;

/// Serves until the input has ended and all is answered. A client that only stops writing still gets its answers,
/// but when `hung_up` returns, nobody is left to read them and the work stops.
pub(super) async fn serve(
    daemon: &Arc<Daemon>,
    input: impl AsyncRead + Unpin,
    output: impl AsyncWrite + Unpin + Send,
    hung_up: impl Future<Output = ()>,
) {
    let ((connection, outgoing), framing) = (Connection::open(daemon, true), OnceLock::new());
    let receive = async {
        let mut reader = Reader::new(BufReader::with_capacity(READ_BUFFER, input));
        while let Some(Ok(Some(frame))) = daemon.stopping.run_until_cancelled(reader.next()).await {
            framing.get_or_init(|| reader.framing.unwrap_or(Framing::Lines));
            match frame {
                Frame::Message(bytes) => connection.receive(bytes).await,
                Frame::Refused(error) => connection.refuse(error).await,
            }
        }
        tokio::select! {
            biased;
            () = connection.drain() => {}
            () = hung_up => {}
        }
    };
    exchange(receive, outgoing, &mut Framed { output, framing: &framing }).await;
}

/// Where a connection's messages go.
pub(super) trait Sink {
    /// Says whether the message went out.
    fn send(&mut self, message: String) -> impl Future<Output = bool> + Send;
}

struct Framed<'a, W> {
    output: W,
    framing: &'a OnceLock<Framing>,
}

impl<W: AsyncWrite + Unpin + Send> Sink for Framed<'_, W> {
    async fn send(&mut self, message: String) -> bool {
        framing::write(&mut self.output, *self.framing.get().unwrap_or(&Framing::Lines), message).await.is_ok()
    }
}

/// Sends a connection's messages while `receive` runs, and then those that are left. Ends when sending fails.
pub(super) async fn exchange(
    receive: impl Future<Output = ()>,
    mut outgoing: mpsc::Receiver<String>,
    sink: &mut impl Sink,
) {
    let (finished, mut finishing) = tokio::sync::oneshot::channel::<()>();
    let receiving = async {
        receive.await;
        drop(finished);
        std::future::pending().await
    };
    let sending = async {
        loop {
            let message = tokio::select! {
                biased;
                Some(message) = outgoing.recv() => message,
                _ = &mut finishing => break,
            };
            if !sink.send(message).await {
                break;
            }
        }
    };
    tokio::select! {
        () = receiving => {}
        () = sending => {}
    }
}

/// Returns when the other end of a pipe or socket has been closed, and never for anything else.
#[cfg(unix)]
pub(super) async fn hang_up(end: std::io::Result<std::os::fd::OwnedFd>) {
    use tokio::io::{Interest, unix::AsyncFd};
    // SAFETY: the descriptor is owned, so it stays open and the same for as long as it is registered.
    let register = |end| unsafe { AsyncFd::register_with_interest(end, Interest::WRITABLE) }.ok();
    if let Some(end) = end.ok().and_then(register) {
        while let Ok(mut state) = end.writable().await {
            if state.ready().is_write_closed() {
                return;
            }
            state.clear_ready();
        }
    }
    std::future::pending().await
}
