//! `frechetd daemon`: the one daemon that a user's tools share.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use tokio_util::sync::CancellationToken;

use super::remote::{self, Remote};
use super::serve::Policy;
use super::terminal::{self, io_error};
use super::{Exit, background};
use crate::protocol::methods::{GetStatus, Method, Shutdown};
use crate::protocol::{DaemonStatus, NoParams, PROTOCOL_VERSION};
use crate::server::socket::create_folder;
use crate::workspace::{Error, ErrorKind, Result};

/// How long a daemon may take to start, to answer, or to end.
const TIMEOUT: Duration = Duration::from_secs(20);
const BETWEEN_TRIES: Duration = Duration::from_millis(5);

#[derive(Debug, clap::Subcommand)]
pub enum Args {
    /// Start the daemon in the background, unless it is running
    Start {
        #[command(flatten)]
        common: CommonArgs,
        /// Write nothing to disk, where the default is a store in the user's cache folder
        #[arg(long, conflicts_with = "store")]
        no_store: bool,
        #[command(flatten)]
        policy: Policy,
    },
    /// Say what the daemon holds and does; the exit status is 1 if it is not running
    Status(CommonArgs),
    /// End the daemon, if it is running
    Stop(CommonArgs),
    /// Join standard input and output to the running daemon, until that or the input ends
    Relay(Address),
}

#[derive(Debug, clap::Args)]
pub struct Address {
    /// The daemon's socket, or on Windows its named pipe [default: in the user's runtime or cache folder]
    #[arg(long, value_name = "PATH", env = "FRECHETD_SOCKET")]
    socket: Option<PathBuf>,
}

impl Address {
    fn socket(&self) -> Result<PathBuf> {
        self.socket.clone().map_or_else(default_socket, Ok)
    }
}

#[derive(Debug, clap::Args)]
pub struct CommonArgs {
    #[command(flatten)]
    address: Address,
    /// Print what `daemon/status` returns, or null if no daemon is running
    #[arg(long)]
    json: bool,
}

pub async fn run(args: Args) -> Result<Exit> {
    let common = match &args {
        Args::Start { common, .. } | Args::Status(common) | Args::Stop(common) => common,
        Args::Relay(address) => return remote::relay(&address.socket()?).await.map(|()| Exit::DONE),
    };
    let socket = common.address.socket()?;
    let mut running = find(&socket).await?;
    let mut verb = "is running";
    match (&args, &running) {
        (Args::Start { no_store, policy, .. }, None) => {
            let (started, own) = start(&socket, policy, *no_store).await?;
            (running, verb) = (Some(started), if own { "has started" } else { "is already running" });
        }
        (Args::Start { .. }, Some(_)) => verb = "is already running",
        _ => {}
    }
    let Some((mut remote, status)) = running else {
        let text = format!("no daemon is running at {}", terminal::plain(socket.display()));
        terminal::print(if common.json { "null" } else { &text })?;
        return Ok(if matches!(args, Args::Stop(_)) { Exit::DONE } else { Exit(1) });
    };
    if matches!(args, Args::Stop(_)) {
        ask::<Shutdown>(&mut remote).await?;
        remote.exit().await?;
        let deadline = Instant::now() + TIMEOUT;
        while find(&socket).await.is_ok_and(|it| it.is_some_and(|(_, now)| now.pid == status.pid))
            && Instant::now() < deadline
        {
            tokio::time::sleep(BETWEEN_TRIES).await;
        }
        terminal::print(if common.json {
            "null".to_owned()
        } else {
            format!("stopped the daemon (process {})", status.pid)
        })?;
    } else {
        remote.check_version().await?;
        if common.json { terminal::print_json(&status)? } else { terminal::print(describe(&status, verb))? }
    }
    Ok(Exit::DONE)
}

/// The protocol's version is in the name, so that releases which cannot talk to each other have a daemon each.
fn default_socket() -> Result<PathBuf> {
    let folder = dirs::runtime_dir().map(|runtime| runtime.join("frechetd"));
    Ok(folder
        .map_or_else(|| cache_folder().map(|cache| cache.join("run")), Ok)?
        .join(format!("v{PROTOCOL_VERSION}.sock")))
}

fn cache_folder() -> Result<PathBuf> {
    let missing = || Error::invalid("this user has no home folder: name the places with --socket and --store");
    Ok(dirs::cache_dir().ok_or_else(missing)?.join("frechetd"))
}

fn log_of(socket: &Path) -> Result<PathBuf> {
    // A pipe is in no folder, and its name may have characters that a file's may not.
    #[cfg(windows)]
    if let Some(name) = crate::server::socket::given_pipe_name(socket) {
        let name = name.replace(|it: char| !it.is_alphanumeric() && it != '-', "_");
        return Ok(cache_folder()?.join("run").join(format!("pipe-{name}.log")));
    }
    let mut log = socket.as_os_str().to_owned();
    log.push(".log");
    Ok(log.into())
}

async fn ask<M: Method<Params = NoParams>>(remote: &mut Remote) -> Result<M::Result> {
    let answer = tokio::time::timeout(TIMEOUT, remote.call::<M>(&NoParams {}, &CancellationToken::new(), None)).await;
    answer.map_err(|_| Error::new(ErrorKind::Unreadable, "the daemon accepts connections but does not answer"))?
}

async fn find(socket: &Path) -> Result<Option<(Remote, DaemonStatus)>> {
    match Remote::connect(socket).await {
        Ok(mut remote) => ask::<GetStatus>(&mut remote).await.map(|status| Some((remote, status))),
        Err(error) if error.kind == ErrorKind::Unavailable => Ok(None),
        Err(error) => Err(error),
    }
}

/// Returns once a daemon answers, and says whether it is the one started here: another may have been quicker.
async fn start(socket: &Path, policy: &Policy, no_store: bool) -> Result<((Remote, DaemonStatus), bool)> {
    let log = log_of(socket)?;
    let mut child = spawn(socket, &log, policy, no_store)?;
    let deadline = Instant::now() + TIMEOUT;
    loop {
        let gave_up = child.try_wait().map_err(Error::internal)?.is_some() || Instant::now() > deadline;
        if let Some(found) = find(socket).await? {
            let own = found.1.pid == child.id();
            // The loser of a race must not stay around to take the place of the winner when that one is stopped.
            if !own && child.kill().is_ok() {
                let _ = child.wait();
            }
            return Ok((found, own));
        } else if gave_up {
            let said = std::fs::read_to_string(&log).unwrap_or_default();
            let cause = said.lines().last().unwrap_or("it said nothing").trim_start_matches("error: ");
            return Err(Error::new(ErrorKind::Unavailable, format!("the daemon did not start: {cause}")));
        }
        tokio::time::sleep(BETWEEN_TRIES).await;
    }
}

fn spawn(socket: &Path, log: &Path, policy: &Policy, no_store: bool) -> Result<Child> {
    let absolute = |path: &Path| std::path::absolute(path).unwrap_or_else(|_| path.to_owned()).into_os_string();
    let resources = &policy.resources;
    let store = match &resources.store {
        None if !no_store => Some(cache_folder()?.join("store")),
        given => given.clone(),
    };
    let flags: [(&str, Option<OsString>); 6] = [
        ("--socket", Some(absolute(socket))),
        ("--store", store.as_deref().map(absolute)),
        ("--root", policy.root.as_deref().map(absolute)),
        ("--threads", resources.threads.map(|count| count.to_string().into())),
        ("--memory", resources.memory.map(|size| size.to_string().into())),
        ("--idle-timeout", policy.idle_timeout.map(|time| time.as_secs_f64().to_string().into())),
    ];
    let opened = create_folder(log).and_then(|()| background::open_log(log));
    let log = opened.map_err(|error| io_error(log.display(), &error))?;

    let mut command = Command::new(std::env::current_exe().map_err(Error::internal)?);
    command.arg("serve").args(flags.into_iter().filter_map(|(flag, value)| Some([flag.into(), value?])).flatten());
    command.args(policy.allow_cad.then_some("--allow-cad"));
    command.current_dir("/").stdin(Stdio::null()).stdout(Stdio::null()).stderr(log);
    background::spawn(&mut command).map_err(|error| io_error("cannot start the daemon", &error))
}

fn describe(status: &DaemonStatus, verb: &str) -> String {
    let shown =
        |path: &Option<PathBuf>, none: &str| terminal::plain(path.as_deref().unwrap_or(Path::new(none)).display());
    let rows = [
        ("socket", shown(&status.socket, "none")),
        ("store", shown(&status.store, "none")),
        ("reads", shown(&status.root, "any of this user's files")),
        ("memory", format!("{} of {} MiB", status.memory_bytes.div_ceil(1 << 20), status.memory_limit_bytes >> 20)),
        ("cached", format!("{} shapes, {} queries", status.shapes, status.queries)),
        ("working", format!("on {} queries, with {} threads", status.running, status.threads)),
        ("clients", format!("{}, with {} subscriptions", status.connections.saturating_sub(1), status.subscriptions)),
    ];
    let up = indicatif::HumanDuration(Duration::from_secs_f64(status.uptime_seconds));
    format!("frechetd {} {verb} (process {}, up {up})\n{}", status.version, status.pid, terminal::table(&rows))
}
