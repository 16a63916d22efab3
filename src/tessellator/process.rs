//! One running tessellator. It is never waited for without a limit, and ends when it is dropped.

use std::ffi::{OsStr, OsString};
use std::io::{self, BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender, TryRecvError};
use std::thread::{self, JoinHandle};

use super::messages::{check_greeting, next_message};
use crate::error::{Error, ErrorKind, Result};

/// The exit status of [`START`] where the package or its extra is missing.
const NOT_INSTALLED: i32 = 77;
/// Python would look for modules in the working folder first, and that may be anybody's repository.
const START: &str = "import sys
sys.path[:] = [folder for folder in sys.path if folder]
try:
    from frechetd.step._helper import serve
except ImportError as error:
    print(error.__cause__ or error, file=sys.stderr)
    sys.exit(77)
serve()";

pub struct Process {
    running: Running,
    /// The Pythons to try if this one lacks the tessellator, and what the first that lacked it has said.
    others: std::vec::IntoIter<OsString>,
    complaint: Option<String>,
    /// The memory that it took to start, once it has.
    at_start: Option<usize>,
}

impl Process {
    pub fn start() -> Result<Self> {
        let mut others = pythons().into_iter();
        let running = others.find_map(|python| Running::spawn(&python).ok()).ok_or_else(|| not_installed(None))?;
        Ok(Self { running, others, complaint: None, at_start: None })
    }

    /// Whether it has started, which [`Self::poll`] finds out.
    pub fn is_ready(&self) -> bool {
        self.at_start.is_some()
    }

    pub fn ask(&self, request: Vec<u8>) {
        // If it has ended, its status says why.
        let _ = self.running.requests.send(request);
    }

    /// An answer, if one has come. After an error the process is of no more use.
    pub fn poll(&mut self) -> Result<Option<Arc<Vec<u8>>>> {
        match self.running.answers.try_recv() {
            Ok(answer) if self.is_ready() => return Ok(Some(Arc::new(answer))),
            Ok(greeting) => {
                check_greeting(&greeting)?;
                self.at_start = Some(self.running.memory());
            }
            Err(TryRecvError::Empty) => {}
            Err(TryRecvError::Disconnected) => self.try_another()?,
        }
        Ok(None)
    }

    /// What it has taken since it started. Only Linux tells.
    pub fn memory(&self) -> usize {
        self.at_start.map_or(0, |at_start| self.running.memory().saturating_sub(at_start))
    }

    fn try_another(&mut self) -> Result<()> {
        let Some(status) = self.running.child.try_wait().map_err(Error::internal)? else { return Ok(()) };
        let remark = self.running.last_remark.take().and_then(|it| it.join().ok()).unwrap_or_default();
        // Windows answers for a Python that it lacks with 9009.
        if !matches!(status.code(), Some(NOT_INSTALLED | 9009)) {
            let message = format!("the tessellator failed on this file ({status}): {remark}");
            return Err(Error::new(ErrorKind::Malformed, message));
        }
        let complaint = self.complaint.get_or_insert(format!("{}: {remark}", self.running.python.display()));
        let next = self.others.find_map(|python| Running::spawn(&python).ok());
        self.running = next.ok_or_else(|| not_installed(Some(complaint)))?;
        Ok(())
    }
}

fn not_installed(complaint: Option<&str>) -> Error {
    let message = format!(
        "a CAD file needs the tessellator ({}). Install frechetd's Python package with its extra `step`: in a clone, \
         pip install \"./clients/python[step]\". Beside CadQuery, which brings Open CASCADE, leave the extra out",
        complaint.unwrap_or("no Python was found")
    );
    Error::new(ErrorKind::Unsupported, message)
}

/// The one that the user names, or else the one that the wheel was installed for and then those on the path.
fn pythons() -> Vec<OsString> {
    if let Some(named) = std::env::var_os("FRECHETD_PYTHON").filter(|named| !named.is_empty()) {
        return vec![named];
    }
    let name = if cfg!(windows) { "python.exe" } else { "python3" };
    let beside = std::env::current_exe().ok().map(|own| own.with_file_name(name).into_os_string());
    beside.into_iter().chain(["python3".into(), "python".into()]).collect()
}

/// A Python, with a thread on each of its pipes.
struct Running {
    python: OsString,
    child: Child,
    requests: Sender<Vec<u8>>,
    answers: Receiver<Vec<u8>>,
    last_remark: Option<JoinHandle<String>>,
}

impl Running {
    fn spawn(python: &OsStr) -> io::Result<Self> {
        let mut command = Command::new(python);
        command.args(["-c", START]).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        // NumPy's matrices are small here, and its idle threads would spin.
        command.env("OPENBLAS_NUM_THREADS", "1");
        #[cfg(target_os = "linux")]
        // SAFETY: `prctl` is safe to call between fork and exec. It ends the tessellator when this process ends.
        unsafe {
            std::os::unix::process::CommandExt::pre_exec(&mut command, || {
                libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL);
                Ok(())
            });
        }
        let mut child = command.spawn()?;
        let pipes = child.stdin.take().zip(child.stdout.take()).zip(child.stderr.take());
        let ((mut stdin, stdout), stderr) = pipes.expect("all three were asked for");
        let ((requests, asked), (answered, answers)) = (mpsc::channel::<Vec<u8>>(), mpsc::channel());
        let mut stdout = BufReader::new(stdout);
        thread::spawn(move || asked.iter().try_for_each(|request| stdin.write_all(&request)));
        thread::spawn(move || std::iter::from_fn(|| next_message(&mut stdout)).try_for_each(|it| answered.send(it)));
        let last_remark = thread::spawn(move || {
            let lines = BufReader::new(stderr).split(b'\n').map_while(io::Result::ok);
            let last = lines.filter(|line| !line.trim_ascii().is_empty()).last().unwrap_or_default();
            String::from_utf8_lossy(&last).trim_end().chars().take(300).collect()
        });
        Ok(Self { python: python.to_owned(), child, requests, answers, last_remark: Some(last_remark) })
    }

    /// The bytes that are its own, without the libraries that it maps.
    fn memory(&self) -> usize {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.child.id())).unwrap_or_default();
        let own =
            status.lines().find_map(|line| line.strip_prefix("RssAnon:")?.strip_suffix("kB")?.trim().parse().ok());
        own.unwrap_or(0usize) << 10
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}
