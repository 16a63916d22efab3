//! Git's paths are bytes. Here they are strings, in which a byte that is not UTF-8 has a private-use character.

use std::path::{Path, PathBuf};

/// The byte `b` is this character plus `b`.
const FIRST: u32 = 0x10_fe00;

fn byte_of(character: char) -> Option<u8> {
    u8::try_from(u32::from(character).checked_sub(FIRST)?).ok()
}

/// Different bytes give different strings.
pub fn from_bytes(bytes: &[u8]) -> String {
    let stand_in = |&byte: &u8| char::from_u32(FIRST + u32::from(byte));
    let mut name = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        for character in chunk.valid().chars() {
            match byte_of(character) {
                None => name.push(character),
                Some(_) => name.extend(character.to_string().as_bytes().iter().filter_map(stand_in)),
            }
        }
        name.extend(chunk.invalid().iter().filter_map(stand_in));
    }
    name
}

pub fn from_path(path: &Path) -> String {
    from_bytes(path.as_os_str().as_encoded_bytes())
}

pub fn to_bytes(name: &str) -> Vec<u8> {
    name.chars().flat_map(|it| byte_of(it).map_or_else(|| it.to_string().into_bytes(), |byte| vec![byte])).collect()
}

pub fn to_path(name: &str) -> PathBuf {
    #[cfg(unix)]
    return <std::ffi::OsString as std::os::unix::ffi::OsStringExt>::from_vec(to_bytes(name)).into();
    #[cfg(not(unix))]
    return String::from_utf8_lossy(&to_bytes(name)).into_owned().into();
}

/// For people: such a byte is written as git writes it, like `\350`.
pub fn shown(name: &str) -> String {
    name.chars().map(|it| byte_of(it).map_or_else(|| it.to_string(), |byte| format!("\\{byte:o}"))).collect()
}
