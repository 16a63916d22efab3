//! Compressed data, within limits.

use std::io::{self, Read};

use super::{ReadError, Result, malformed};
use crate::mesh::supervision::{Need, read_reserved, reserve};

/// The most bytes that a compressed file may hold in all.
pub(super) const MAX_UNPACKED: u64 = 2 << 30;
/// Data that grows past this is measured before more memory goes to it.
const UNMEASURED: u64 = 64 << 20;

/// Unpacks at most `limit` bytes. `open` starts the stream from its beginning.
pub(super) fn unpack<R: Read>(open: impl Fn() -> R, limit: u64) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let mut stream = Reserving(open().take(limit + 1));
    let mut size = read_reserved(stream.by_ref().take(UNMEASURED), &mut bytes).map_err(damaged)? as u64;
    size += io::copy(&mut stream, &mut io::sink()).map_err(damaged)?;
    if size > limit {
        return Err(too_large(limit));
    }
    if size > bytes.len() as u64 {
        bytes = Vec::with_capacity(size as usize);
        read_reserved(open().take(size), &mut bytes).map_err(damaged)?;
    }
    Ok(bytes)
}

/// A stream of unknown length, which reserves its bytes as they come.
struct Reserving<R>(R);

impl<R: Read> Read for Reserving<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.0.read(buffer)?;
        reserve(Need::Content(count)).map_err(io::Error::other)?;
        Ok(count)
    }
}

pub(super) fn too_large(limit: u64) -> ReadError {
    ReadError::Limit(format!("the compressed data unpacks to more than the limit of {limit} bytes"))
}

pub(super) fn damaged(error: impl std::fmt::Display) -> ReadError {
    malformed!("the compressed data is truncated or damaged: {error}")
}
