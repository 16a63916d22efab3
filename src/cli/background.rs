//! Starting a process that outlives this one, its terminal and its caller.

use std::fs::File;
use std::io;
use std::path::Path;
use std::process::{Child, Command};

/// An empty log. Daemons that start at once share it, so each adds at its end.
#[cfg(unix)]
pub fn open_log(path: &Path) -> io::Result<File> {
    use std::os::unix::fs::OpenOptionsExt;
    let log = File::options().create(true).append(true).mode(0o600).custom_flags(libc::O_NOFOLLOW).open(path)?;
    log.set_len(0).map(|()| log)
}

/// An empty log. A file that is open for adding cannot be emptied, so that comes first.
#[cfg(windows)]
pub fn open_log(path: &Path) -> io::Result<File> {
    File::create(path).and_then(|_| File::options().append(true).open(path))
}

#[cfg(unix)]
pub fn spawn(command: &mut Command) -> io::Result<Child> {
    // SAFETY: `setsid` is safe to call between fork and exec. It frees the process from the terminal and its signals.
    unsafe {
        std::os::unix::process::CommandExt::pre_exec(command, || {
            libc::setsid();
            Ok(())
        });
    }
    command.spawn()
}

#[cfg(windows)]
pub fn spawn(command: &mut Command) -> io::Result<Child> {
    use std::os::windows::io::AsRawHandle;
    use std::os::windows::process::CommandExt;

    use windows_sys::Win32::Foundation::{HANDLE_FLAG_INHERIT, SetHandleInformation};
    use windows_sys::Win32::System::Threading::{CREATE_BREAKAWAY_FROM_JOB, CREATE_NO_WINDOW};

    // A child inherits these even when it is given others, and our caller would wait for their end until it ended.
    for stream in [io::stdin().as_raw_handle(), io::stdout().as_raw_handle(), io::stderr().as_raw_handle()] {
        // SAFETY: it changes only a flag of the handle, and fails on one that is not open.
        unsafe { SetHandleInformation(stream, HANDLE_FLAG_INHERIT, 0) };
    }
    // A hidden console of its own keeps Ctrl-C away, and the tessellator from opening a window.
    // A caller's job may end its processes with it, and may forbid them to leave.
    let outside_job = command.creation_flags(CREATE_NO_WINDOW | CREATE_BREAKAWAY_FROM_JOB).spawn();
    outside_job.or_else(|_| command.creation_flags(CREATE_NO_WINDOW).spawn())
}
