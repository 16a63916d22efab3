//! A zip archive of XML parts, unpacked within the limit.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use super::text::{self, percent_decoded, quoted};
use super::unpack::{MAX_UNPACKED, damaged, too_large};
use super::{Result, malformed, unsupported};
use crate::mesh::supervision::{Need, read_reserved, reserve};

pub(super) struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// How many more bytes may be unpacked.
    budget: u64,
}

impl<'a> Archive<'a> {
    pub fn new(bytes: &'a [u8]) -> Result<Self> {
        Ok(Self { zip: ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?, budget: MAX_UNPACKED })
    }

    /// The parts whose names, in lower case and without a leading slash, are `wanted`.
    pub fn parts(&self, wanted: impl Fn(&str) -> bool) -> impl Iterator<Item = usize> {
        (0..self.zip.len())
            .filter(move |&k| matches!(self.zip.name_for_index(k), Some(Ok(name)) if wanted(&normal(&name))))
    }

    /// The checksum and size of a part's content, from the archive's directory.
    pub fn checksum(&mut self, part: usize) -> Option<(u32, u64)> {
        self.zip.by_index_raw(part).ok().map(|file| (file.crc32(), file.size()))
    }

    pub fn find(&self, name: &str) -> Result<usize> {
        let found = self.zip.index_for_name(name.trim_start_matches('/'));
        let wanted = normal(name);
        (found.or_else(|| self.parts(|name| name == wanted).next()))
            .ok_or_else(|| malformed!("the archive lacks its part {}", quoted(name)))
    }

    /// Reads a part's text, and names the part in any error.
    pub fn read<T>(&mut self, part: usize, read: impl FnOnce(&str) -> Result<T>) -> Result<T> {
        let name = self.zip.name_for_index(part).and_then(|name| name.ok()).map(|name| quoted(&name));
        let not_xml =
            || unsupported!("a part of the archive is not XML: if it is encrypted or binary, export it plainly");
        let result = self.bytes(part).and_then(|bytes| read(&text::decode(&bytes).ok_or_else(not_xml)?));
        result.map_err(|error| error.at(name.unwrap_or_default()))
    }

    fn bytes(&mut self, part: usize) -> Result<Vec<u8>> {
        let file = self.zip.by_index(part).map_err(damaged)?;
        let (size, mut bytes) = (file.size(), Vec::new());
        self.budget = self.budget.checked_sub(size).ok_or_else(|| too_large(MAX_UNPACKED))?;
        reserve(Need::Content(size as usize))?;
        if read_reserved(file.take(size + 1), &mut bytes).map_err(damaged)? as u64 != size {
            return Err(damaged("a part is not of its declared size"));
        }
        Ok(bytes)
    }
}

/// Names of parts are URIs, and letter case does not tell them apart.
fn normal(name: &str) -> String {
    percent_decoded(name).replace('\\', "/").trim_start_matches("./").trim_start_matches('/').to_lowercase()
}
