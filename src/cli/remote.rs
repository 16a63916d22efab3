//! A connection to a daemon's socket, one call at a time or as a relay.

use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

use serde::Deserialize;
use serde_json::value::RawValue;
use tokio::io::{AsyncWriteExt, BufReader, ReadHalf, WriteHalf};
use tokio_util::sync::CancellationToken;

use super::terminal::{self, io_error};
use crate::protocol::methods::{self, Initialize, Method};
use crate::protocol::{
    self, CancelParams, Failure, InitializeParams, PROTOCOL_VERSION, ProgressParams, VERSION, WorkDone,
};
use crate::server::framing::{self, Frame, Framing, Reader};
use crate::server::socket::{self, Connection};
use crate::server::{Observer, notification, request};
use crate::workspace::{Error, ErrorKind, Result};

/// A daemon answers a greeting at once, however busy it is.
const GREETING_TIME: Duration = Duration::from_secs(10);

pub struct Remote {
    socket: PathBuf,
    reader: Reader<BufReader<ReadHalf<Connection>>>,
    writer: WriteHalf<Connection>,
    calls: u64,
}

#[derive(Deserialize)]
struct Incoming<'a> {
    method: Option<String>,
    #[serde(borrow)]
    params: Option<&'a RawValue>,
    #[serde(borrow)]
    result: Option<&'a RawValue>,
    error: Option<Failure>,
}

impl Remote {
    /// The error's kind is [`ErrorKind::Unavailable`] if no daemon is there.
    pub async fn connect(socket: &Path) -> Result<Self> {
        let (reader, writer) = tokio::io::split(dial(socket).await?);
        Ok(Self { socket: socket.to_owned(), reader: Reader::new(BufReader::new(reader)), writer, calls: 0 })
    }

    /// Another protocol is an error, and another release a warning.
    pub async fn check_version(&mut self) -> Result<()> {
        let (params, never) = (InitializeParams { protocol_version: Some(PROTOCOL_VERSION) }, CancellationToken::new());
        let greeting = tokio::time::timeout(GREETING_TIME, self.call::<Initialize>(&params, &never, None)).await;
        let found = greeting.map_err(|_| self.lost("no answer"))??;
        if found.server_info.version != VERSION {
            terminal::warning(format_args!(
                "the daemon at {} is version {}, and this command is {VERSION}; \
                 to replace it, run `frechetd daemon stop` and then `frechetd daemon start`",
                self.socket.display(),
                found.server_info.version,
            ));
        }
        Ok(())
    }

    pub async fn call<M: Method>(
        &mut self,
        params: &M::Params,
        cancelled: &CancellationToken,
        observer: Option<Observer>,
    ) -> Result<M::Result> {
        self.calls += 1;
        self.send(request(self.calls, M::NAME, params).map_err(|error| Error::invalid(error.to_string()))?).await?;
        let cancel = async {
            cancelled.cancelled().await;
            let message = notification(methods::CANCEL, &CancelParams { id: self.calls.into() });
            let _ = framing::write(&mut self.writer, Framing::Lines, message).await;
            std::future::pending().await
        };
        let answer = tokio::select! {
            answer = answer::<M>(&mut self.reader, observer) => answer,
            never = cancel => never,
        };
        answer.unwrap_or_else(|cause| Err(self.lost(&cause)))
    }

    /// Sends `exit`, and returns when the daemon has closed the connection.
    pub async fn exit(mut self) -> Result<()> {
        self.send(notification(methods::EXIT, &protocol::NoParams {})).await?;
        while let Ok(Some(_)) = self.reader.next().await {}
        Ok(())
    }

    async fn send(&mut self, message: Box<RawValue>) -> Result<()> {
        framing::write(&mut self.writer, Framing::Lines, message).await.map_err(|error| self.lost(&error.to_string()))
    }

    fn lost(&self, cause: &str) -> Error {
        Error::new(ErrorKind::Unreadable, format!("lost the daemon at {}: {cause}", self.socket.display()))
    }
}

async fn dial(socket: &Path) -> Result<Connection> {
    socket::connect(socket).await.map_err(|error| match error.kind() {
        io::ErrorKind::NotFound | io::ErrorKind::ConnectionRefused => Error::new(
            ErrorKind::Unavailable,
            format!("no daemon is listening at {}; start one with `frechetd daemon start`", socket.display()),
        ),
        _ => io_error(socket.display(), &error),
    })
}

/// Joins standard input and output to the daemon, until that or the input ends.
pub async fn relay(socket: &Path) -> Result<()> {
    let (mut from_daemon, mut to_daemon) = tokio::io::split(dial(socket).await?);
    let (mut input, mut output) = (tokio::io::stdin(), tokio::io::stdout());
    let copied = tokio::select! {
        copied = tokio::io::copy(&mut input, &mut to_daemon) => copied,
        copied = tokio::io::copy(&mut from_daemon, &mut output) => copied,
    };
    copied.and(output.flush().await).map_err(|error| io_error(socket.display(), &error))
}

/// The next answer, or why none came.
async fn answer<M: Method>(
    reader: &mut Reader<BufReader<ReadHalf<Connection>>>,
    observer: Option<Observer>,
) -> std::result::Result<Result<M::Result>, String> {
    let strange =
        |error: serde_json::Error| format!("its answer is not understood, so it may be another version ({error})");
    loop {
        let bytes = match reader.next().await.map_err(|error| error.to_string())? {
            Some(Frame::Message(bytes)) => bytes,
            Some(Frame::Refused(error)) => return Err(error.message),
            None => return Err("it closed the connection".to_owned()),
        };
        match serde_json::from_slice(&bytes).map_err(strange)? {
            Incoming { error: Some(failure), .. } => return Ok(Err(failure.into())),
            Incoming { method: None, result, .. } => {
                return serde_json::from_str(result.map_or("null", RawValue::get)).map(Ok).map_err(strange);
            }
            Incoming { params, .. } => {
                if let Some((observer, params)) = observer.as_ref().zip(params)
                    && let Ok(ProgressParams { value: WorkDone::Report { result, .. }, .. }) =
                        protocol::parse(params.get())
                {
                    observer(&result);
                }
            }
        }
    }
}
