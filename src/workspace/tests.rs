//! The workspace against solvers that misbehave on purpose. Real solvers are tested through the binary.

use std::time::{Duration, Instant};

use super::*;
use crate::distance::{Bounds, Field, Goal, LowerBy, Metric, Orientation, Pace, Progress, Witness};
use crate::kernel::{Interval, Norm};
use crate::mesh::{Points, Surface};

/// Measures two triangles that are `height` apart. The norm selects its behaviour.
struct Scripted {
    height: f64,
    question: Question,
    bounds: Bounds,
}

const PANICS: Norm = Norm::Lp(3);
const OVERRUNS: Norm = Norm::Lp(4);
const NEVER_ENDS: Norm = Norm::Lp(5);
const GROWS: Norm = Norm::Lp(6);
const LIES: Norm = Norm::Lp(7);
const OVERRUN: Duration = Duration::from_secs(20);

impl Solver for Scripted {
    fn bounds(&self) -> Bounds {
        self.bounds.clone()
    }

    fn work(&mut self, _: Goal, pace: &Pace) -> Progress {
        let (height, Question { norm, metric, .. }) = (self.height, self.question);
        match norm {
            PANICS => panic!("a planted fault"),
            OVERRUNS => std::thread::sleep(OVERRUN),
            NEVER_ENDS | GROWS => {
                while !pace.is_up() {
                    std::thread::sleep(Duration::from_millis(1));
                }
                self.bounds.interval.raise(crate::kernel::Lower::proven(height / 2.0));
                return Progress::Paused;
            }
            _ => {}
        }
        let value = if norm == LIES && metric == Metric::Hausdorff { 2.0 * height } else { height };
        self.bounds.interval = Interval::new(value, value).unwrap();
        self.bounds.witness = Some(Witness { a: vec![0.0; 3], b: vec![0.0, 0.0, height] });
        self.bounds.lower_by = (metric == Metric::Frechet).then(|| LowerBy::Probe { point: vec![1.0; 3] });
        Progress::Met
    }

    fn memory(&self) -> usize {
        if self.question.norm == GROWS { 1 << 30 } else { 100_000 }
    }

    fn field(&mut self) -> Option<Field> {
        panic!("a planted fault")
    }
}

fn workspace(memory: Option<usize>) -> Arc<Workspace> {
    let settings = Settings { threads: NonZeroUsize::new(1), memory, ..Settings::default() };
    let solver: MakeSolver = |_, b, &question| {
        Ok(Box::new(Scripted { height: b.points()[0][2], question, bounds: Bounds::new(Interval::UNKNOWN) }))
    };
    Workspace::with_solvers(&settings, solver).unwrap()
}

async fn pair(workspace: &Arc<Workspace>, height: f64) -> OperandPair {
    let triangle = |z| {
        let points = Points::from_rows(&[[0.0, 0.0, z], [1.0, 0.0, z], [0.0, 1.0, z]]).unwrap();
        let shape = Surface::new(points, vec![[0, 1, 2]]).unwrap().into();
        Operand::Loaded(workspace.register(crate::pair::Revision::new(shape, Deviation::default(), Default::default())))
    };
    workspace.pair(triangle(0.0), triangle(height)).await.unwrap()
}

fn question(metric: Metric, norm: Norm) -> Question {
    Question { metric, norm, ..Question::default() }
}

async fn start(workspace: &Arc<Workspace>, height: f64, question: Question, timeout: Option<Duration>) -> Run {
    workspace.start(pair(workspace, height).await, question, Rule::CONVERGE, timeout, Instant::now()).await.unwrap()
}

/// What is known without any work.
async fn known(workspace: &Arc<Workspace>, height: f64, question: Question) -> Bounds {
    start(workspace, height, question, Some(Duration::ZERO)).await.finish().await.unwrap().bounds
}

async fn eventually(condition: impl Fn() -> bool) {
    let deadline = Instant::now() + Duration::from_secs(15);
    while !condition() {
        assert!(Instant::now() < deadline, "it never came about");
        tokio::time::sleep(Duration::from_millis(5)).await;
    }
}

#[tokio::test]
async fn a_panic_is_the_error_of_its_own_request() {
    let workspace = workspace(None);
    let error = start(&workspace, 1.0, question(Metric::Hausdorff, PANICS), None).await.finish().await.unwrap_err();
    assert!(error.kind == ErrorKind::Internal && error.message.contains("planted"), "{error}");
    let error = workspace.field(&pair(&workspace, 1.0).await, Question::default(), None).await.unwrap_err();
    assert_eq!(error.kind, ErrorKind::Internal);
    let report = start(&workspace, 1.0, Question::default(), None).await.finish().await.unwrap();
    assert_eq!(report.status, Status::Converged);
}

#[tokio::test]
async fn a_slice_that_overruns_holds_up_neither_its_timeout_nor_short_requests() {
    let (workspace, started) = (workspace(None), Instant::now());
    let mut stuck =
        start(&workspace, 1.0, question(Metric::Hausdorff, OVERRUNS), Some(Duration::from_millis(200))).await;
    assert_eq!(stuck.finish().await.unwrap().stopped_by, Some(StopCause::Timeout));
    let report = start(&workspace, 2.0, Question::default(), None).await.finish().await.unwrap();
    assert_eq!(report.status, Status::Converged);
    assert!(started.elapsed() < OVERRUN);
}

#[tokio::test]
async fn work_is_shared_stops_with_its_last_waiter_and_is_kept() {
    let (workspace, endless) = (workspace(None), question(Metric::Hausdorff, NEVER_ENDS));
    let (one, mut other) = (start(&workspace, 1.0, endless, None).await, start(&workspace, 1.0, endless, None).await);
    drop(one);
    while other.report().unwrap().bounds.interval.lower() == 0.0 {
        other.changed().await;
    }
    assert_eq!((workspace.usage().queries, workspace.usage().running), (1, 1));
    drop(other);
    eventually(|| workspace.usage().running == 0).await;
    assert_eq!(known(&workspace, 1.0, endless).await.interval.lower(), 0.5);
}

#[tokio::test]
async fn lower_bounds_flow_up_and_upper_bounds_down_with_what_explains_them() {
    let workspace = workspace(None);
    let any = Question { orientation: Orientation::Any, ..question(Metric::Frechet, Norm::L2) };
    start(&workspace, 1.0, any, None).await.finish().await.unwrap();
    let weak = known(&workspace, 1.0, Question::default()).await;
    assert_eq!((weak.interval, weak.witness, weak.lower_by), (Interval::new(0.0, 1.0).unwrap(), None, None));
    let frechet = known(&workspace, 1.0, question(Metric::Frechet, Norm::L2)).await;
    assert_eq!(frechet.interval, Interval::new(1.0, f64::INFINITY).unwrap());
    assert!(matches!(frechet.lower_by, Some(LowerBy::Probe { .. })) && frechet.witness.is_some());
    assert_eq!(known(&workspace, 1.0, question(Metric::Frechet, Norm::L1)).await.interval, Interval::UNKNOWN);

    start(&workspace, 1.0, question(Metric::Hausdorff, Norm::Linf), None).await.finish().await.unwrap();
    let frechet = known(&workspace, 1.0, question(Metric::Frechet, Norm::Linf)).await;
    assert_eq!((frechet.interval.lower(), frechet.lower_by), (1.0, Some(LowerBy::WeakFrechet)));
}

#[tokio::test]
async fn bounds_carry_across_moved_vertices_without_their_witness() {
    let workspace = workspace(None);
    start(&workspace, 1.0, Question::default(), None).await.finish().await.unwrap();
    for height in [1.25, 0.75] {
        let carried = known(&workspace, height, Question::default()).await;
        let (lower, upper) = (carried.interval.lower(), carried.interval.upper());
        assert!((0.7499..=0.75).contains(&lower) && (1.25..1.2501).contains(&upper), "{carried:?}");
        assert_eq!(carried.witness, None);
    }
}

#[tokio::test]
async fn bounds_that_contradict_each_other_are_an_error() {
    let workspace = workspace(None);
    start(&workspace, 1.0, question(Metric::WeakFrechet, LIES), None).await.finish().await.unwrap();
    let error = start(&workspace, 1.0, question(Metric::Hausdorff, LIES), None).await.finish().await.unwrap_err();
    assert!(error.message.contains("contradict"), "{error}");
}

#[tokio::test]
async fn a_job_past_the_budget_stops_with_its_bounds_and_idle_work_is_evicted() {
    let workspace = workspace(Some(1 << 20));
    let report = start(&workspace, 1.0, question(Metric::Hausdorff, GROWS), None).await.finish().await.unwrap();
    assert_eq!((report.stopped_by, report.bounds.interval.lower()), (Some(StopCause::Memory), 0.5));
    assert!(report.bounds.reason.unwrap().contains("1 MiB"));
    for height in 1..50 {
        let report = start(&workspace, height.into(), Question::default(), None).await.finish().await.unwrap();
        assert_eq!(report.status, Status::Converged);
    }
    eventually(|| workspace.usage().memory <= 1 << 20).await;
    assert_eq!(known(&workspace, 1.0, Question::default()).await.interval.width(), 0.0);
}
