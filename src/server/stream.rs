//! Serving one client on a lasting connection, such as a byte stream.

use std::sync::{Arc, OnceLock};

use jsonrpsee::MethodSink;
use serde_json::Value;
use serde_json::value::RawValue;
use tokio::io::{AsyncRead, AsyncWrite, BufReader};
use tokio::sync::mpsc;
use tokio_util::sync::CancellationToken;

use super::Daemon;
use super::dispatch::Dispatcher;
use super::framing::{self, Frame, Framing, Reader};
use super::live_count::LiveCount;
use super::message::{self, Message};
use super::session::QUEUE_LENGTH;

const READ_BUFFER: usize = 64 << 10;
/// Past this many unanswered messages, the next is read only when one has been answered.
const MOST_PENDING: usize = 16_384;

/// Where a client's messages come from. `None` ends them.
pub(super) trait Incoming {
    async fn next(&mut self) -> Option<Frame>;
}

/// Where the answers go. `send` is false if nobody can read them any more.
pub(super) trait Outgoing {
    async fn send(&mut self, message: Box<RawValue>) -> bool;
    /// Follows the last answer.
    async fn finish(&mut self);
}

/// One direction of a byte stream. Answers are framed as the first message was.
struct Framed<'a, T>(T, &'a OnceLock<Framing>);

impl<R: AsyncRead + Unpin> Incoming for Framed<'_, Reader<BufReader<R>>> {
    async fn next(&mut self) -> Option<Frame> {
        let frame = self.0.next().await.ok()??;
        self.1.get_or_init(|| self.0.framing.unwrap_or(Framing::Lines));
        Some(frame)
    }
}

impl<W: AsyncWrite + Unpin> Outgoing for Framed<'_, W> {
    async fn send(&mut self, message: Box<RawValue>) -> bool {
        framing::write(&mut self.0, *self.1.get().unwrap_or(&Framing::Lines), message).await.is_ok()
    }

    async fn finish(&mut self) {
        // A named pipe is written in the background, which the daemon's end would cut short. A write waits for the last.
        #[cfg(windows)]
        let _ = tokio::io::AsyncWriteExt::write(&mut self.0, &[]).await;
    }
}

pub(super) async fn serve(
    daemon: &Arc<Daemon>,
    input: impl AsyncRead + Unpin,
    output: impl AsyncWrite + Unpin,
    hung_up: impl Future<Output = ()>,
) {
    let (reader, framing) = (Reader::new(BufReader::with_capacity(READ_BUFFER, input)), OnceLock::new());
    converse(daemon, Framed(reader, &framing), Framed(output, &framing), hung_up).await;
}

/// Serves until the input has ended and all is answered. A client that only stops writing still gets its answers,
/// but when `hung_up` returns or a write fails, nobody is left to read them and the work stops.
pub(super) async fn converse(
    daemon: &Arc<Daemon>,
    mut input: impl Incoming,
    mut output: impl Outgoing,
    hung_up: impl Future<Output = ()>,
) {
    let (queue, mut outgoing) = mpsc::channel(QUEUE_LENGTH);
    let (sink, finished) = (MethodSink::new(queue), CancellationToken::new());
    let (dispatcher, unanswered) = (Dispatcher::new(daemon, Some(sink.clone())), LiveCount::default());
    let receiving = async {
        while let Some(Some(frame)) = daemon.stopping.run_until_cancelled(input.next()).await {
            unanswered.at_most(MOST_PENDING).await;
            let message = match frame {
                Frame::Message(bytes) => super::sized(bytes.len(), move || Message::parse(&bytes)),
                Frame::Refused(failure) => Message::Single(Err(message::failure(&Value::Null, failure))),
            };
            let (answered, counted, sink) = (CancellationToken::new(), unanswered.count(), sink.clone());
            let answer = dispatcher.begin(message, &answered);
            tokio::spawn(async move {
                if let Some(answer) = answer.await {
                    let _ = sink.send(answer).await;
                }
                answered.cancel();
                drop(counted);
            });
        }
        tokio::select! {
            biased;
            () = unanswered.at_most(0) => {}
            () = hung_up => {}
        }
        finished.cancel();
        std::future::pending().await
    };
    let sending = async {
        loop {
            let message = tokio::select! {
                biased;
                Some(message) = outgoing.recv() => message,
                () = finished.cancelled() => break,
            };
            if !output.send(message).await {
                break;
            }
        }
        output.finish().await;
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
