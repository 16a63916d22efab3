//! Reading callers' files, inside the root if there is one.

use std::fs::{File, OpenOptions};
use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};

use crate::error::{Error, ErrorKind, Result};
use crate::mesh::supervision::{Need, read_reserved, reserve};

/// The largest file that is read. A binary STL at the limit of triangles takes 2.5 GB.
pub const MAX_FILE_BYTES: u64 = 4 << 30;

#[derive(Default)]
pub struct Files {
    root: Option<PathBuf>,
}

impl Files {
    pub fn new(root: Option<&Path>) -> Result<Self> {
        let real = |root: &Path| match root.canonicalize() {
            Ok(real) if real.is_dir() => Ok(real),
            Ok(_) => Err(Error::invalid(format!("the root {} is not a folder", root.display()))),
            Err(error) => Err(unreadable(&error).about(format_args!("the root {}", root.display()))),
        };
        Ok(Self { root: root.map(real).transpose()? })
    }

    pub fn root(&self) -> Option<&Path> {
        self.root.as_deref()
    }

    /// Where a caller's path points. Outside the root, a missing file is refused just as a present one is.
    pub fn locate(&self, path: &Path) -> Result<PathBuf> {
        match &self.root {
            Some(root) => confine(&root.join(path), root).map(|()| root.join(path)),
            None => Ok(path.to_owned()),
        }
    }

    pub fn read(&self, path: &Path) -> Result<Vec<u8>> {
        read_inside(&self.locate(path)?, self.root()).map_err(|mut error| {
            if error.kind == ErrorKind::Unreadable && (path.starts_with("~") || path.starts_with("file:")) {
                error.message += "; a path is taken as it stands, so neither ~ nor a file: URL is expanded";
            }
            error
        })
    }

    /// Reads a file that `path` refers to, which must not leave the folder by a symbolic link either.
    pub fn read_beside(&self, path: &Path, relative: &Path) -> Result<Vec<u8>> {
        let real = resolve(&self.locate(path)?);
        let folder = real.parent().unwrap_or(&real);
        confine(&folder.join(relative), folder)?;
        read_inside(&folder.join(relative), Some(folder))
    }
}

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

/// The absolute path with every symbolic link followed, as far as the path exists.
pub fn resolve(path: &Path) -> PathBuf {
    const MOST_LINKS: usize = 40;
    let mut path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    for _ in 0..MOST_LINKS {
        let existing = path.ancestors().find_map(|ancestor| Some((ancestor.canonicalize().ok()?, ancestor)));
        let Some((real, ancestor)) = existing else { break };
        let mut rest = path.components().skip(ancestor.components().count());
        let Some(next) = rest.next() else { return real };
        // A link whose target is missing is followed too.
        match real.join(next).read_link() {
            Ok(target) => path = rest.fold(real.join(target), |path, part| path.join(part)),
            Err(_) => return rest.fold(real.join(next), |path, part| path.join(part)),
        }
    }
    path
}

fn confine(path: &Path, folder: &Path) -> Result<()> {
    let real = resolve(path);
    if real.starts_with(folder) && !real.components().any(|part| part == Component::ParentDir) {
        Ok(())
    } else {
        Err(Error::new(ErrorKind::Forbidden, format!("outside the root folder {}", folder.display())))
    }
}

fn read_inside(path: &Path, folder: Option<&Path>) -> Result<Vec<u8>> {
    let file = open(path).map_err(|error| unreadable(&error))?;
    // A link may have been swapped in since the path was checked, so ask what was really opened.
    #[cfg(target_os = "linux")]
    if let Some(folder) = folder
        && let Ok(opened) = std::fs::read_link(format!("/proc/self/fd/{}", std::os::fd::AsRawFd::as_raw_fd(&file)))
    {
        confine(&opened, folder)?;
    }
    #[cfg(not(target_os = "linux"))]
    folder.map_or(Ok(()), |folder| confine(path, folder))?;
    let metadata = file.metadata().map_err(|error| unreadable(&error))?;
    if metadata.is_dir() {
        return Err(Error::new(ErrorKind::Unreadable, "this is a folder, not a file"));
    } else if !metadata.is_file() {
        return Err(Error::new(ErrorKind::Unreadable, "this is a pipe or a device, not a regular file"));
    } else if metadata.len() > MAX_FILE_BYTES {
        let message = format!("the file has {} bytes, past the limit of {} GiB", metadata.len(), MAX_FILE_BYTES >> 30);
        return Err(Error::new(ErrorKind::Limit, message));
    }
    reserve(Need::Content(metadata.len() as usize))?;
    let mut bytes = Vec::with_capacity(metadata.len() as usize);
    read_reserved(file.take(MAX_FILE_BYTES), &mut bytes).map_err(|error| unreadable(&error))?;
    Ok(bytes)
}

fn open(path: &Path) -> io::Result<File> {
    let mut options = OpenOptions::new();
    // Opening a named pipe would otherwise wait for a writer.
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::custom_flags(&mut options, libc::O_NONBLOCK | libc::O_NOCTTY);
    options.read(true).open(path)
}

fn unreadable(error: &io::Error) -> Error {
    let message = match error.kind() {
        io::ErrorKind::NotFound => "no such file".to_owned(),
        io::ErrorKind::PermissionDenied => "permission denied".to_owned(),
        _ => error.to_string(),
    };
    Error::new(ErrorKind::Unreadable, message)
}
