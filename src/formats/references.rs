//! The other files that a file names, found without reading its geometry.

use flate2::read::MultiGzDecoder;

use super::unpack::{MAX_UNPACKED, unpack};
use super::xml::{self, Item};
use super::{Result, gltf, text};

/// The paths, from a file's folder, of the buffers and other assets of glTF and of the external data of GIFTI.
pub(crate) fn references(bytes: &[u8]) -> Result<Vec<String>> {
    let unpacked =
        bytes.starts_with(b"\x1f\x8b").then(|| unpack(|| MultiGzDecoder::new(bytes), MAX_UNPACKED)).transpose()?;
    let (bytes, mut names) = (unpacked.as_deref().unwrap_or(bytes), Vec::new());
    if bytes.starts_with(b"glTF") {
        names = gltf::references(&gltf::split(bytes)?.0);
    } else if let Some(text) = text::decode(bytes) {
        match text.trim_start().starts_with('<') {
            false => names = gltf::references(&text::json(&text)?),
            true => xml::walk(&text, |item| {
                if let Item::Start(element) = item {
                    names.extend(element.get("ExternalFileName").filter(|name| !name.is_empty()));
                }
                Ok(())
            })?,
        }
    }
    Ok(names.into_iter().map(|name| name.replace('\\', "/")).collect())
}
