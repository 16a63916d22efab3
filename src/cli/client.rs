//! Calling methods, in this process or on a daemon's socket.

use std::path::Path;
use std::sync::Arc;

use tokio_util::sync::CancellationToken;

use super::options::Resources;
use crate::protocol::methods::DiffModels;
use crate::protocol::{ModelDiff, ModelDiffParams, Source};
use crate::server::{Call, Daemon, Handle, Observer, PartObserver};
use crate::workspace::{FileWatch, Result};

pub struct Client {
    backend: Backend,
    /// Cancels every call, now and later.
    pub interrupted: CancellationToken,
}

enum Backend {
    Local(Arc<Daemon>),
    Remote(Box<tokio::sync::Mutex<super::remote::Remote>>),
}

impl Client {
    /// A client of the daemon at `socket`, or without one of a daemon in this process.
    pub async fn new(socket: Option<&Path>, resources: &Resources) -> Result<Self> {
        let backend = match socket {
            None => Backend::Local(resources.local_daemon()?),
            Some(socket) => {
                let mut remote = super::remote::Remote::connect(socket).await?;
                remote.check_version().await?;
                Backend::Remote(Box::new(remote.into()))
            }
        };
        Ok(Self { backend, interrupted: CancellationToken::new() })
    }

    pub fn of(daemon: Arc<Daemon>) -> Self {
        Self { backend: Backend::Local(daemon), interrupted: CancellationToken::new() }
    }

    /// A daemon's timeouts never cut a load short. A command's own does, for a CAD file, which may take minutes.
    pub fn limit_tessellation(&self, timeout: Option<std::time::Duration>) {
        if let Backend::Local(daemon) = &self.backend {
            daemon.workspace.limit_tessellation(timeout);
        }
    }

    /// From now on Ctrl-C ends the calls, which answer with what they have. A second one ends the process.
    pub fn cancel_on_interrupt(&self) {
        let interrupted = self.interrupted.clone();
        tokio::spawn(async move {
            while tokio::signal::ctrl_c().await.is_ok() {
                if interrupted.is_cancelled() {
                    std::process::exit(130);
                }
                interrupted.cancel();
            }
        });
    }

    /// The source as the daemon must be told it: another process has another working folder.
    pub fn locate(&self, source: Source) -> Source {
        let absolute = |path: std::path::PathBuf| std::path::absolute(&path).unwrap_or(path);
        match self.backend {
            Backend::Local(_) => source,
            Backend::Remote(_) => Source { path: source.path.map(absolute), ..source },
        }
    }

    /// Follows the saves of files.
    pub fn follow<'a>(&self, paths: impl IntoIterator<Item = &'a Path>) -> Result<FileWatch> {
        match &self.backend {
            Backend::Local(daemon) => daemon.workspace.follow(paths),
            Backend::Remote(_) => Err(crate::workspace::Error::invalid("saves are not followed through --socket")),
        }
    }

    pub async fn call<M: Handle>(&self, params: M::Params) -> Result<M::Result> {
        self.call_observed::<M>(params, None).await
    }

    /// On a socket, the observer sees nothing.
    pub async fn diff_models(&self, params: ModelDiffParams, observer: Option<PartObserver>) -> Result<ModelDiff> {
        let Backend::Local(daemon) = &self.backend else { return self.call::<DiffModels>(params).await };
        let call = Call::local(daemon.clone(), self.interrupted.clone(), None).observing_parts(observer);
        DiffModels::handle(call, params).await
    }

    /// On a socket, the observer sees something only if the parameters have a `work_done_token`.
    pub async fn call_observed<M: Handle>(&self, params: M::Params, observer: Option<Observer>) -> Result<M::Result> {
        match &self.backend {
            Backend::Local(daemon) => {
                M::handle(Call::local(daemon.clone(), self.interrupted.clone(), observer), params).await
            }
            Backend::Remote(remote) => remote.lock().await.call::<M>(&params, &self.interrupted, observer).await,
        }
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        match &self.backend {
            Backend::Local(daemon) => daemon.workspace.flush(),
            Backend::Remote(_) => {}
        }
    }
}
