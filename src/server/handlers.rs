//! What each method does. The command line calls these directly, with no JSON in between.

use super::Call;
use crate::protocol::methods::*;
use crate::protocol::*;
use crate::workspace::{Error, ErrorKind, Result, Rule};

const DEFAULT_CELLS: usize = 100_000;

/// A method's work.
pub trait Handle: Method {
    /// Whether the result grows with the operands.
    const BULKY: bool = false;

    fn handle(call: Call, params: Self::Params) -> impl Future<Output = Result<Self::Result>> + Send;
}

impl Handle for LoadSurface {
    async fn handle(call: Call, source: Source) -> Result<ShapeInfo> {
        call.load(source, false).await
    }
}

impl Handle for LoadCurve {
    async fn handle(call: Call, source: Source) -> Result<ShapeInfo> {
        call.load(source, true).await
    }
}

impl Handle for Info {
    async fn handle(call: Call, params: IdParams) -> Result<ShapeInfo> {
        call.describe(move |workspace| workspace.shape(&params.id)).await
    }
}

impl Handle for GetGeometry {
    const BULKY: bool = true;

    async fn handle(call: Call, GeometryParams { id, packed }: GeometryParams) -> Result<Geometry> {
        call.blocking(move |workspace| Ok(Geometry::new(&workspace.shape(&id)?.shape, packed == Some(true)))).await
    }
}

impl Handle for GetFaces {
    const BULKY: bool = true;

    async fn handle(call: Call, IdParams { id }: IdParams) -> Result<FaceList> {
        call.blocking(move |workspace| {
            Ok(FaceList { faces: workspace.faces(&id)?.all.iter().map(Face::new).collect() })
        })
        .await
    }
}

impl Handle for Unload {
    async fn handle(call: Call, params: IdParams) -> Result<()> {
        call.blocking(move |workspace| workspace.unload(&params.id)).await
    }
}

impl Handle for Edit {
    async fn handle(call: Call, EditParams { id, moves, follow }: EditParams) -> Result<ShapeInfo> {
        let moves: Vec<_> = moves.into_iter().map(|step| (step.vertex, step.to)).collect();
        let followers = call.session.clone().zip(follow);
        call.describe(move |workspace| {
            let old = workspace.shape(&id)?;
            let edited = workspace.edit(&old, &moves)?;
            if let Some((session, operand)) = followers {
                session.subscribed.replace(operand, &old, &edited);
            }
            Ok(edited)
        })
        .await
    }
}

impl Handle for Subdivide {
    async fn handle(call: Call, SubdivideParams { id, levels }: SubdivideParams) -> Result<ShapeInfo> {
        call.describe(move |workspace| workspace.subdivide(&workspace.shape(&id)?, levels)).await
    }
}

impl Handle for Compute {
    async fn handle(call: Call, mut params: ComputeParams) -> Result<Outcome> {
        let (rule, token) = (params.rule()?, params.work_done_token.take());
        call.measure(params.into_query(), rule, token).await
    }
}

impl Handle for Decide {
    async fn handle(call: Call, mut params: DecideParams) -> Result<Outcome> {
        let (rule, token) = (Rule::Decide { epsilon: params.epsilon.get() }, params.work_done_token.take());
        call.measure(params.into_query(), rule, token).await
    }
}

impl Handle for Refine {
    async fn handle(call: Call, mut params: RefineParams) -> Result<Outcome> {
        let token = params.work_done_token.take();
        call.measure(params.into_query(), Rule::Refine, token).await
    }
}

impl Handle for GetChanges {
    const BULKY: bool = true;

    async fn handle(call: Call, params: ChangesParams) -> Result<ChangeList> {
        let (with_pieces, with_frechet) = (params.pieces == Some(true), params.metric == Some(ChangeMetric::Frechet));
        let (timeout, asked) = (params.timeout(), params.asked());
        let (run, state) = call.diff(params).await?;
        let mut list = ChangeList::new(&run, &state, asked, with_pieces);
        if with_frechet {
            list.add_frechet(call.patch_distances(&run.run.pair, &state.list, timeout).await?);
        }
        Ok(list)
    }
}

impl Handle for GetParts {
    const BULKY: bool = true;

    async fn handle(call: Call, PartsParams { model }: PartsParams) -> Result<PartList> {
        let assembly =
            call.unless_cancelled(call.workspace().resolve_assembly(model.checked("model")?, "model")).await?;
        call.blocking(move |_| Ok(PartList::new(&assembly))).await
    }
}

impl Handle for DiffModels {
    const BULKY: bool = true;

    async fn handle(call: Call, params: ModelDiffParams) -> Result<ModelDiff> {
        let (params, options) = params.split();
        let (with_pieces, with_frechet) = (params.pieces == Some(true), params.metric == Some(ChangeMetric::Frechet));
        let (timeout, asked) = (params.timeout(), params.asked());
        let (run, cause) = call.diff_parts([params.a, params.b], options, timeout).await?;
        let mut lists = ModelDiff::lists(&run, &asked, with_pieces);
        for (number, list) in lists.iter_mut().filter(|_| with_frechet) {
            let (diff, state) = &run.lists[number];
            list.add_frechet(call.patch_distances(&diff.run.pair, &state.list, timeout).await?);
        }
        Ok(ModelDiff::new(&run, cause, asked, lists))
    }
}

impl Handle for GetChangePicture {
    const BULKY: bool = true;

    async fn handle(call: Call, params: ChangesParams) -> Result<ChangePicture> {
        let (run, state) = call.diff(params).await?;
        let (pair, report) = (run.run.pair.clone(), run.report(&state));
        call.blocking(move |_| Ok(ChangePicture::new(&pair, &report))).await
    }
}

impl Handle for GetModelPicture {
    const BULKY: bool = true;

    async fn handle(call: Call, params: ModelDiffParams) -> Result<ModelPicture> {
        let (run, report) = call.report_on_parts(params).await?;
        let lists = run.lists.iter().map(|(&part, (diff, state))| (part, (diff.run.pair.clone(), diff.report(state))));
        let lists = lists.collect();
        call.blocking(move |_| Ok(ModelPicture::new(report, lists))).await
    }
}

impl Handle for GetImage {
    const BULKY: bool = true;

    async fn handle(call: Call, params: ImageParams) -> Result<Image> {
        let (line, drawing) = (params.line, params.drawing()?);
        if params.parts == Some(true) || params.allow_parts.is_some() {
            let allowed = params.allow_parts.clone().unwrap_or_default();
            let (_, report) = call.report_on_parts(ModelDiffParams::new(params.changes(), &allowed)).await?;
            return call.blocking(move |_| Image::of_parts(&report, line, drawing)).await;
        }
        let (run, state) = call.diff(params.changes()).await?;
        let (pair, report) = (run.run.pair.clone(), run.report(&state));
        call.blocking(move |_| Image::new(&pair, &report, line, drawing)).await
    }
}

impl Handle for Explain {
    async fn handle(call: Call, params: ExplainParams) -> Result<Explanation> {
        let explain = |pair, question, timeout| call.workspace().explain(pair, question, timeout);
        call.with_pair(params.into_query(), explain).await.map(Explanation::new)
    }
}

impl Handle for GetCertificate {
    const BULKY: bool = true;

    async fn handle(call: Call, mut params: MapParams) -> Result<AnyCertificate> {
        let is_map = *params.metric.get_or_insert(Metric::Frechet) == Metric::Frechet;
        let (workspace, packed) = (call.workspace(), params.packed == Some(true));
        call.with_pair(params.into_query(), |pair, question, timeout| async move {
            if is_map {
                let map = workspace.certificate(&pair, question, timeout).await?;
                return workspace
                    .blocking(move |_| Ok(AnyCertificate::Map(Certificate::new(&map, packed).into())))
                    .await;
            }
            let proof = workspace.certify_distance(pair, question, timeout).await?;
            workspace.blocking(move |_| Ok(AnyCertificate::Covers(CoverCertificate::new(&proof, packed).into()))).await
        })
        .await
    }
}

impl Handle for GetChangeCertificate {
    const BULKY: bool = true;

    async fn handle(call: Call, params: ChangesParams) -> Result<CoverCertificate> {
        if params.only.is_some() {
            return Err(Error::invalid("only: a certificate is about the points of both operands"));
        }
        let (run, state) = call.diff(params).await?;
        let (pair, list) = (run.run.pair.clone(), state.list);
        drop(run);
        let proof = call.unless_cancelled(call.workspace().certify_changes(pair, list)).await?;
        call.blocking(move |_| Ok(CoverCertificate::new(&proof, false))).await
    }
}

impl Handle for GetField {
    const BULKY: bool = true;

    async fn handle(call: Call, params: MapParams) -> Result<Field> {
        let (workspace, packed) = (call.workspace(), params.packed == Some(true));
        call.with_pair(params.into_query(), |pair, question, timeout| async move {
            let field = workspace.field(&pair, question, timeout).await?;
            workspace.blocking(move |_| Ok(Field::new(&pair, field, packed))).await
        })
        .await
    }
}

impl Handle for GetMean {
    async fn handle(call: Call, params: MeanParams) -> Result<Estimates> {
        let estimate = |pair, question, _| call.workspace().mean_and_rms(pair, question);
        call.with_pair(params.into_query(), estimate).await.map(|[mean, rms]| Estimates { mean, rms })
    }
}

impl Handle for GetPicture {
    const BULKY: bool = true;

    async fn handle(call: Call, params: MapParams) -> Result<Picture> {
        let draw = |pair, question, timeout| call.workspace().picture(pair, question, timeout);
        call.with_pair(params.into_query(), draw).await.map(Picture::from)
    }
}

impl Handle for Inspect {
    const BULKY: bool = true;

    async fn handle(call: Call, params: InspectParams) -> Result<FreeSpace> {
        let (workspace, epsilon, limit) =
            (call.workspace(), params.epsilon.get(), params.limit.unwrap_or(DEFAULT_CELLS));
        if limit > MAX_CELLS {
            return Err(Error::new(ErrorKind::Limit, format!("limit: at most {MAX_CELLS} cells are listed")));
        }
        call.with_pair(params.into_query(), |pair, question, timeout| async move {
            Ok(FreeSpace::new(&pair, epsilon, workspace.free_space(&pair, question, epsilon, limit, timeout).await?))
        })
        .await
    }
}

impl Handle for GetStatus {
    async fn handle(Call { daemon, .. }: Call, _: NoParams) -> Result<DaemonStatus> {
        let usage = daemon.workspace.usage();
        let shown = |path: Option<std::path::PathBuf>| path.map(|path| path.to_string_lossy().into_owned().into());
        Ok(DaemonStatus {
            version: VERSION.to_owned(),
            protocol_version: PROTOCOL_VERSION,
            pid: std::process::id(),
            uptime_seconds: daemon.started.elapsed().as_secs_f64(),
            threads: usage.threads,
            connections: daemon.connections.read(),
            subscriptions: daemon.subscriptions.read(),
            shapes: usage.shapes,
            queries: usage.queries,
            running: usage.running,
            memory_bytes: usage.memory,
            memory_limit_bytes: usage.budget,
            socket: shown(daemon.socket.get().cloned()),
            store: shown(usage.store),
            root: shown(usage.root),
        })
    }
}

impl Handle for Initialize {
    async fn handle(_: Call, params: InitializeParams) -> Result<InitializeResult> {
        match params.protocol_version.filter(|&version| version != PROTOCOL_VERSION) {
            None => Ok(InitializeResult::current(&NAMES)),
            Some(version) => Err(Error::new(
                ErrorKind::Incompatible,
                format!(
                    "the client speaks protocol version {version}, but this daemon (frechetd {VERSION}) speaks \
                     {PROTOCOL_VERSION}: update the older one, and restart the daemon"
                ),
            )),
        }
    }
}

impl Handle for Shutdown {
    async fn handle(call: Call, _: NoParams) -> Result<()> {
        if let Some(session) = &call.session {
            session.wind_down().await;
        }
        Ok(())
    }
}

impl Handle for Discover {
    async fn handle(_: Call, _: NoParams) -> Result<serde_json::Value> {
        Ok(schema::openrpc())
    }
}
