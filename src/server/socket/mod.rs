//! Where a daemon listens for its owner's programs, and how they reach it. Both systems offer the same names.
//!
//! - `unix`: a Unix socket.
//! - `windows`: a named pipe.
//! - `owner`: on Windows, who this process's user is, and who owns a pipe.

#[cfg(windows)]
mod owner;
#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

#[cfg(unix)]
pub use unix::{Connection, SocketServer, connect, create_folder};
#[cfg(windows)]
pub use windows::{Connection, SocketServer, connect, create_folder, given_pipe_name};
