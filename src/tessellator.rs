//! Running the Python package's tessellator on a CAD file, as git runs its helpers.
//!
//! `clients/python/src/frechetd/step/_helper.py` is the other end, and says what goes between the two.

use std::ffi::OsString;
use std::io::{self, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;

use serde::Deserialize;
use serde_json::json;

use crate::error::{Error, ErrorKind, Result};
use crate::formats::Unit;
use crate::mesh::{MAX_COORDINATE, Points};

const EXCHANGE_VERSION: u32 = 1;
/// Open CASCADE never returns from some damaged files.
const LONGEST_RUN: Duration = Duration::from_secs(1800);
/// The exit status of [`START`] where the package or its extra is missing.
const NOT_INSTALLED: i32 = 77;
/// Python would look for modules in the working folder first, and that may be anybody's repository.
const START: &str = "import sys
sys.path[:] = [folder for folder in sys.path if folder]
try:
    from frechetd.step._helper import main
except ImportError as error:
    print(error.__cause__ or error, file=sys.stderr)
    sys.exit(77)
main()";

/// How a CAD file becomes a mesh.
#[derive(Clone, Copy, Debug, Default)]
pub struct TessellationOptions {
    /// How far the mesh may stray. The tessellator chooses unless it is given.
    pub deflection: Option<f64>,
    /// Leave out a face that cannot be triangulated, with a warning.
    pub skip_bad_faces: bool,
}

impl TessellationOptions {
    pub fn request(self) -> String {
        json!({"version": EXCHANGE_VERSION, "deflection": self.deflection, "skipBadFaces": self.skip_bad_faces})
            .to_string()
    }
}

pub struct Tessellation {
    pub points: Points,
    pub triangles: Vec<[u32; 3]>,
    pub deviation: f64,
    pub estimated: bool,
    pub unit: Option<Unit>,
    pub warnings: Vec<String>,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Header {
    Refusal { error: Refusal },
    Mesh { vertices: u32, triangles: u32, deviation: f64, estimated: bool, unit: Option<String>, warnings: Vec<String> },
}

#[derive(Deserialize)]
struct Refusal {
    kind: String,
    message: String,
}

impl Tessellation {
    /// Reads what [`run`] returns.
    pub fn parse(answer: &[u8]) -> Result<Self> {
        let strange = || Error::new(ErrorKind::Incompatible, "the tessellator's answer is not understood");
        let (header, arrays) = answer.split_at(answer.iter().position(|&byte| byte == b'\n').ok_or_else(strange)? + 1);
        match serde_json::from_slice(header).map_err(|_| strange())? {
            Header::Refusal { error } => Err(error.into()),
            Header::Mesh { vertices, triangles, deviation, estimated, unit, warnings } => {
                let (coordinates, indices) = arrays.split_at_checked(24 * vertices as usize).ok_or_else(strange)?;
                if indices.len() != 12 * triangles as usize || !(0.0..=MAX_COORDINATE).contains(&deviation) {
                    return Err(strange());
                }
                let indices: Vec<_> = indices.as_chunks().0.iter().map(|&bytes| u32::from_le_bytes(bytes)).collect();
                let coordinates = coordinates.as_chunks().0.iter().map(|&bytes| f64::from_le_bytes(bytes));
                let (points, triangles) = (Points::new(3, coordinates.collect())?, indices.as_chunks().0.to_vec());
                let unit = unit.as_deref().and_then(Unit::named);
                Ok(Self { points, triangles, deviation, estimated, unit, warnings })
            }
        }
    }
}

impl From<Refusal> for Error {
    fn from(Refusal { kind, message }: Refusal) -> Self {
        let kind = match kind.as_str() {
            "invalid-params" => ErrorKind::Invalid,
            "unsupported" => ErrorKind::Unsupported,
            "limit" => ErrorKind::Limit,
            "incompatible" => ErrorKind::Incompatible,
            _ => ErrorKind::Malformed,
        };
        Self::new(kind, message)
    }
}

/// The answer of the first Python that has the tessellator.
pub fn run(content: &[u8], options: TessellationOptions) -> Result<Vec<u8>> {
    let mut complaint = None;
    for python in pythons() {
        let Ok(child) = spawn(&python, options) else { continue };
        let (status, answer, remarks) = exchange(child, content)?;
        let remarks = String::from_utf8_lossy(&remarks);
        let last_remark: String = remarks.trim_end().lines().last().unwrap_or("").chars().take(300).collect();
        match status.code() {
            Some(0) => return Ok(answer),
            // Windows answers for a Python that it lacks with 9009.
            Some(NOT_INSTALLED | 9009) => drop(complaint.get_or_insert(format!("{}: {last_remark}", python.display()))),
            _ => {
                let message = format!("the tessellator failed on this file ({status}): {last_remark}");
                return Err(Error::new(ErrorKind::Malformed, message));
            }
        }
    }
    let complaint = complaint.unwrap_or_else(|| "no Python was found".to_owned());
    let message = format!(
        "a CAD file needs the tessellator ({complaint}). Install frechetd's Python package with its extra `step`: in a \
         clone, pip install \"./clients/python[step]\""
    );
    Err(Error::new(ErrorKind::Unsupported, message))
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

fn spawn(python: &OsString, options: TessellationOptions) -> io::Result<Child> {
    let mut command = Command::new(python);
    command.args(["-c", START, &options.request()]).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    #[cfg(target_os = "linux")]
    // SAFETY: `prctl` is safe to call between fork and exec. It ends the tessellator when this process ends.
    unsafe {
        std::os::unix::process::CommandExt::pre_exec(&mut command, || {
            libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL);
            Ok(())
        });
    }
    command.spawn()
}

/// Feeds a process, and gives its status and both its outputs.
fn exchange(mut child: Child, input: &[u8]) -> Result<(std::process::ExitStatus, Vec<u8>, Vec<u8>)> {
    fn drained(pipe: Option<impl Read>) -> Vec<u8> {
        let mut bytes = Vec::new();
        let _ = pipe.map(|mut pipe| pipe.read_to_end(&mut bytes));
        bytes
    }
    let (stdin, stdout, stderr) = (child.stdin.take(), child.stdout.take(), child.stderr.take());
    std::thread::scope(|scope| {
        // If it has ended without reading, its status says why.
        scope.spawn(|| stdin.map(|mut pipe| pipe.write_all(input)));
        let (remarks, (sender, answers)) = (scope.spawn(|| drained(stderr)), mpsc::channel());
        scope.spawn(move || sender.send(drained(stdout)));
        let answer = answers.recv_timeout(LONGEST_RUN).inspect_err(|_| drop(child.kill()));
        let status = child.wait().map_err(Error::internal)?;
        let late = format!("the tessellator is past the limit of {} minutes", LONGEST_RUN.as_secs() / 60);
        Ok((status, answer.map_err(|_| Error::new(ErrorKind::Limit, late))?, remarks.join().unwrap_or_default()))
    })
}
