//! Pushing better bounds, and starting again after each save.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};

use super::session::Session;
use super::{Call, notification};
use crate::distance::Question;
use crate::protocol::{Improved, MAX_SUBSCRIPTIONS, Outcome, Query, Update, methods};
use crate::workspace::{Error, ErrorKind, Following, Operand, Result, Rule, Run, Status, StopCause, lock};

struct Subscription {
    id: String,
    session: Arc<Session>,
    /// Files are read anew for each run. Everything else has been loaded once, and stays.
    operands: [Operand; 2],
    question: Question,
    rule: Rule,
    timeout: Option<Duration>,
}

pub(super) async fn subscribe(call: &Call, query: Query, rule: Rule) -> Result<String> {
    static SERIAL: AtomicU64 = AtomicU64::new(1);
    let Some((session, answered)) = call.remote.clone().filter(|(session, _)| session.pushes) else {
        return Err(Error::new(ErrorKind::Unsupported, "plain HTTP cannot carry notifications: use a WebSocket"));
    };
    let fix = async |operand: Operand, side| match operand.path() {
        Some(_) => Ok(operand),
        None => call.unless_cancelled(call.workspace().resolve(operand, side)).await.map(Operand::Loaded),
    };
    let operands: [_; 2] = tokio::try_join!(fix(query.a.checked("a")?, "a"), fix(query.b.checked("b")?, "b"))?.into();
    if let [Operand::Loaded(a), Operand::Loaded(b)] = &operands {
        query.question.check(&a.shape, &b.shape)?;
    }
    let following = call.workspace().follow(operands.iter().filter_map(Operand::path))?;

    let (id, ended) = (format!("s{}", SERIAL.fetch_add(1, Relaxed)), session.unsubscribed.child_token());
    let mut subscriptions = lock(&session.subscriptions);
    if subscriptions.len() >= MAX_SUBSCRIPTIONS {
        let message =
            format!("the limit is {MAX_SUBSCRIPTIONS} subscriptions a connection: end some with bounds/unsubscribe");
        return Err(Error::new(ErrorKind::Limit, message));
    }
    subscriptions.insert(id.clone(), ended.clone());
    drop(subscriptions);
    let counted = session.daemon.subscriptions.count();
    let subscription =
        Subscription { id: id.clone(), session, operands, question: query.question, rule, timeout: query.timeout };
    tokio::spawn(ended.run_until_cancelled_owned(async move {
        let _counted = counted;
        // The client learns the id before anything that carries it.
        answered.cancelled().await;
        subscription.serve(following).await;
    }));
    Ok(id)
}

pub(super) fn unsubscribe(session: &Session, id: &str) -> bool {
    lock(&session.subscriptions).remove(id).inspect(|ended| ended.cancel()).is_some()
}

impl Subscription {
    async fn serve(self, mut following: Following) {
        loop {
            let saved = match self.run(&following).await {
                Ok(saved) => saved,
                Err(error) => {
                    let _ = self.session.outbox.send(self.message(Update::Failed { error: error.into() })).await;
                    false
                }
            };
            if following.is_empty() {
                return;
            } else if !saved {
                following.touched().await;
            }
            following.settle().await;
        }
    }

    /// Reports one run to its end, and says whether a save ended it.
    async fn run(&self, following: &Following) -> Result<bool> {
        let (workspace, [a, b], since) = (&self.session.daemon.workspace, self.operands.clone(), Instant::now());
        let pair = workspace.pair(a, b).await?;
        let mut run = workspace.start(pair, self.question, self.rule, self.timeout, since).await?;
        let (mut shown, mut saved) = (None, false);
        // The bounds are taken only once there is room for them, so a slow client gets the newest.
        while let Ok(room) = self.session.outbox.reserve().await {
            let report = if saved { run.stop(StopCause::Change)? } else { run.report()? };
            let last = report.status != Status::Running;
            if last || shown.replace(report.bounds.interval) != Some(report.bounds.interval) {
                room.send(self.message(Update::Bounds(Box::new(Outcome::new(&run, report)))));
            } else {
                drop(room);
            }
            if last {
                break;
            }
            saved = next_event(&mut run, following).await;
        }
        Ok(saved)
    }

    fn message(&self, result: Update) -> String {
        notification(methods::IMPROVED, &Improved { subscription: self.id.clone(), result })
    }
}

/// Waits for new bounds or a save, and says whether it was a save.
async fn next_event(run: &mut Run, following: &Following) -> bool {
    tokio::select! {
        biased;
        () = following.touched() => true,
        () = run.changed() => false,
    }
}
