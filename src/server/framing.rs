//! Messages on a byte stream: behind `Content-Length` headers as in LSP, or one a line.

use std::io;

use serde_json::value::RawValue;
use tokio::io::{AsyncBufRead, AsyncBufReadExt, AsyncReadExt, AsyncWrite, AsyncWriteExt};

use crate::protocol::{Failure, FailureKind, MAX_MESSAGE_BYTES};

const MOST_HEADERS: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Framing {
    Lines,
    Headers,
}

/// What came next on the stream.
#[derive(Debug)]
pub enum Frame {
    Message(Vec<u8>),
    Refused(Failure),
}

/// Reads messages in either framing.
pub struct Reader<R> {
    stream: R,
    /// The framing of the first message.
    pub framing: Option<Framing>,
    /// What is left of a message that was refused for its size. It is skipped after the refusal has been sent.
    rest: Option<Rest>,
}

enum Rest {
    Line,
    Bytes(u64),
}

impl<R: AsyncBufRead + Unpin> Reader<R> {
    pub fn new(stream: R) -> Self {
        Self { stream, framing: None, rest: None }
    }

    /// The next message, or `None` at the end of the stream.
    pub async fn next(&mut self) -> io::Result<Option<Frame>> {
        self.skip_rest().await?;
        let line = loop {
            let mut line = self.line(MAX_MESSAGE_BYTES + 2).await?;
            if self.framing.is_none() && line.starts_with("\u{feff}".as_bytes()) {
                line.drain(..3);
            }
            match line.trim_ascii_start() {
                [] if line.is_empty() => return Ok(None),
                [] => {}
                _ => break line,
            }
        };
        let headers = line.trim_ascii_start().get(..8).is_some_and(|start| start.eq_ignore_ascii_case(b"content-"));
        self.framing.get_or_insert(if headers { Framing::Headers } else { Framing::Lines });
        Ok(Some(if headers {
            self.after_headers(line).await?
        } else if line.trim_ascii_end().len() > MAX_MESSAGE_BYTES {
            self.rest = (!line.ends_with(b"\n")).then_some(Rest::Line);
            Frame::Refused(too_large())
        } else {
            Frame::Message(line)
        }))
    }

    async fn line(&mut self, most: usize) -> io::Result<Vec<u8>> {
        let mut line = Vec::new();
        (&mut self.stream).take(most as u64).read_until(b'\n', &mut line).await?;
        Ok(line)
    }

    async fn after_headers(&mut self, mut header: Vec<u8>) -> io::Result<Frame> {
        let mut length = None;
        for _ in 0..MOST_HEADERS {
            if let Some((name, value)) = str::from_utf8(&header).ok().and_then(|header| header.split_once(':'))
                && name.trim().eq_ignore_ascii_case("content-length")
            {
                let digits = Some(value.trim()).filter(|it| !it.is_empty() && it.bytes().all(|b| b.is_ascii_digit()));
                length = digits.map(|digits| digits.parse().unwrap_or(u64::MAX));
            }
            header = self.line(1 << 16).await?;
            if header.trim_ascii().is_empty() {
                break;
            }
        }
        let Some(length) = length else {
            return Ok(Frame::Refused(Failure::new(FailureKind::Parse, "the headers have no valid Content-Length")));
        };
        if length > MAX_MESSAGE_BYTES as u64 {
            self.rest = Some(Rest::Bytes(length));
            return Ok(Frame::Refused(too_large()));
        }
        // It grows with what really arrives, not with what the header promises.
        let mut message = Vec::with_capacity(length.min(1 << 20) as usize);
        let found = (&mut self.stream).take(length).read_to_end(&mut message).await?;
        Ok(match found as u64 == length {
            true => Frame::Message(message),
            false => Frame::Refused(Failure::new(
                FailureKind::Parse,
                format!("the message is truncated: Content-Length is {length}, but {found} bytes came"),
            )),
        })
    }

    async fn skip_rest(&mut self) -> io::Result<()> {
        match self.rest.take() {
            Some(Rest::Bytes(length)) => {
                tokio::io::copy_buf(&mut (&mut self.stream).take(length), &mut tokio::io::sink()).await?;
            }
            Some(Rest::Line) => while self.line(1 << 20).await?.last().is_some_and(|&last| last != b'\n') {},
            None => {}
        }
        Ok(())
    }
}

pub(super) fn too_large() -> Failure {
    let advice = "give large meshes by path";
    Failure::new(
        FailureKind::Limit,
        format!("the message is past the limit of {} MiB: {advice}", MAX_MESSAGE_BYTES >> 20),
    )
}

/// Writes one message, which has no line break in it.
pub async fn write(stream: &mut (impl AsyncWrite + Unpin), framing: Framing, message: Box<RawValue>) -> io::Result<()> {
    let mut message = String::from(Box::<str>::from(message));
    match framing {
        Framing::Lines => message.push('\n'),
        Framing::Headers => message.insert_str(0, &format!("Content-Length: {}\r\n\r\n", message.len())),
    }
    stream.write_all(message.as_bytes()).await?;
    stream.flush().await
}
