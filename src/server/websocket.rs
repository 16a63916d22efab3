//! The frames of a WebSocket, for the loop that serves the other lasting connections too.
//!
//! jsonrpsee's own loop takes a request with a negative or fractional id for a notification, and never answers it.

use std::sync::Arc;

use futures_util::io::{AsyncRead, AsyncWrite, BufReader, BufWriter};
use hyper_util::rt::TokioIo;
use serde_json::value::RawValue;
use soketto::connection::Error::{Codec, MessageTooLarge};
use soketto::handshake::http::{Error, Server as Handshake};
use tokio_util::compat::TokioAsyncReadCompatExt;
use tokio_util::sync::CancellationToken;

use super::daemon::Daemon;
use super::framing::{self, Frame};
use super::stream::{Incoming, Outgoing, converse};
use crate::protocol::MAX_MESSAGE_BYTES;

/// Answers a handshake, and serves the connection once that answer has gone out.
pub(super) fn accept(
    daemon: Arc<Daemon>,
    request: http::Request<hyper::body::Incoming>,
) -> Result<http::Response<()>, Error> {
    let mut handshake = Handshake::new();
    let accepted = handshake.receive_request(&request)?;
    tokio::spawn(async move {
        let Ok(upgraded) = hyper::upgrade::on(request).await else { return };
        let mut builder = handshake.into_builder(BufReader::new(BufWriter::new(TokioIo::new(upgraded).compat())));
        builder.set_max_message_size(MAX_MESSAGE_BYTES);
        builder.set_max_frame_size(MAX_MESSAGE_BYTES);
        let ((sender, receiver), closed) = (builder.finish(), CancellationToken::new());
        let frames = Frames { receiver: Some(receiver), closed: closed.clone() };
        converse(&daemon, frames, sender, closed.cancelled()).await;
    });
    Ok(accepted)
}

struct Frames<T> {
    /// `None` after a message that was too large, since the rest of it would be read as frames.
    receiver: Option<soketto::Receiver<T>>,
    closed: CancellationToken,
}

impl<T: AsyncRead + AsyncWrite + Unpin> Incoming for Frames<T> {
    async fn next(&mut self) -> Option<Frame> {
        let mut bytes = Vec::new();
        match self.receiver.as_mut()?.receive_data(&mut bytes).await {
            Ok(_) => Some(Frame::Message(bytes)),
            Err(MessageTooLarge { .. } | Codec(soketto::base::Error::PayloadTooLarge { .. })) => {
                self.receiver = None;
                Some(Frame::Refused(framing::too_large()))
            }
            Err(_) => {
                self.closed.cancel();
                None
            }
        }
    }
}

impl<T: AsyncRead + AsyncWrite + Unpin> Outgoing for soketto::Sender<T> {
    async fn send(&mut self, message: Box<RawValue>) -> bool {
        self.send_text_owned(Box::<str>::from(message).into()).await.is_ok() && self.flush().await.is_ok()
    }

    async fn finish(&mut self) {
        let _ = self.close().await;
    }
}
