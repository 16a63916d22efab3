//! `frechetd view`: the report, live.

use std::net::Ipv4Addr;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::Duration;

use clap::ValueEnum;
use serde_json::json;

use super::client::Client;
use super::options::{self, Metrics, OperandOptions, Orientations, Resources};
use super::search::Search;
use super::{Exit, input, parts, report, terminal};
use crate::kernel::Norm;
use crate::protocol::{NonNegative, Operand, Source};
use crate::server::{self, WebServer};
use crate::workspace::Result;

#[derive(Debug, clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Args {
    /// A mesh or curve file, or REVISION:PATH in git
    a: PathBuf,
    /// The file to compare it with
    b: PathBuf,
    /// A point has changed if it is farther than this from the other file; a slider starts here
    #[arg(long, value_name = "T", value_parser = options::length)]
    threshold: Option<NonNegative>,
    /// List the changes without first aligning B with A. The distances are always measured so
    #[arg(long)]
    no_align: bool,
    /// Go part by part, also with --threshold
    #[arg(long)]
    parts: bool,
    /// Take an assembly as one surface, and list its changes by place
    #[arg(long, conflicts_with = "parts")]
    no_parts: bool,
    /// Start with the distances, and with this one's colours; all three are measured
    #[arg(long, value_enum)]
    metric: Option<Metrics>,
    /// l2, l1, linf, or l3, l4, …
    #[arg(long, default_value = "l2")]
    norm: Norm,
    /// Show whether each distance is at most this
    #[arg(long, value_name = "EPS", value_parser = options::length)]
    max: Option<NonNegative>,
    /// Stop each metric after this long, until the next save [default: 10 for frechet, else never]
    #[arg(long, value_name = "SECONDS", value_parser = options::seconds)]
    timeout: Option<Duration>,
    /// Whether Fréchet maps may mirror a part
    #[arg(long, value_enum, default_value = "preserve")]
    orientation: Orientations,
    /// The loopback port [default: a free one]
    #[arg(long, default_value_t = 0, hide_default_value = true)]
    port: u16,
    /// Only print the page's address, without opening a browser
    #[arg(long)]
    no_open: bool,
    #[command(flatten)]
    operands: OperandOptions,
    #[command(flatten)]
    resources: Resources,
}

pub async fn run(args: Args) -> Result<Exit> {
    let daemon = args.resources.local_daemon()?;
    // Loading now reports a wrong name in the terminal. What cannot be saved again goes to the page as an id.
    let loaded = |source: Source| -> Result<Operand> {
        let cached = daemon.workspace.load(source.clone().checked(false)?)?;
        Ok(if source.path.is_some() { source.into() } else { Operand::Id(cached.id.to_string()) })
    };
    let sources = args.operands.sources(&args.a, &args.b)?;
    let (a, b) = (loaded(sources[0].clone())?, loaded(sources[1].clone())?);
    let may_choose = !args.no_parts && args.threshold.is_none();
    let by_parts = args.parts || may_choose && parts::are_assemblies(&Client::of(daemon.clone()), &sources).await?;
    let search =
        Search { threshold: args.threshold, no_align: args.no_align, timeout: args.timeout, ..Search::default() };
    // An id has lost the names of its parts.
    let changes = search.params(if by_parts { sources.map(Operand::from) } else { [a.clone(), b.clone()] });
    let query = json!({
        "a": a,
        "b": b,
        "norm": args.norm.to_string(),
        "orientation": if args.orientation == Orientations::Any { "any" } else { "preserve" },
        "timeoutMs": args.timeout.map(NonNegative::from_duration),
    });
    let names = [&args.a, &args.b].map(|path| input::name_of(path));
    let metric = args.metric.and_then(|metric| Some(metric.to_possible_value()?.get_name().to_owned()));
    let live = json!({"names": names, "max": args.max, "metric": metric, "query": query, "changes": changes, "byParts": by_parts});
    let page = report::live_page(&names.join(" against "), &live);

    let (token, failed) =
        (server::new_token()?, |error| terminal::io_error(format_args!("port {}", args.port), &error));
    let server = WebServer::bind((Ipv4Addr::LOCALHOST, args.port).into(), token.clone()).await.map_err(failed)?;
    let address = format!("http://{}/?token={token}", server.address().map_err(failed)?);
    terminal::print(&address)?;
    terminal::note("The page follows saves. Ctrl-C ends it.");
    if !args.no_open {
        open(&address);
    }
    tokio::select! {
        () = server.with_page(page).serve(daemon.clone()) => {}
        _ = tokio::signal::ctrl_c() => {}
    }
    daemon.workspace.flush();
    Ok(Exit::DONE)
}

fn open(address: &str) {
    let usual: &[&str] = match std::env::consts::OS {
        "macos" => &["open"],
        "windows" => &["rundll32", "url.dll,FileProtocolHandler"],
        _ => &["xdg-open"],
    };
    let chosen = std::env::var("BROWSER").ok().filter(|browser| !browser.is_empty());
    let words = chosen.as_deref().map_or(usual.to_vec(), |browser| vec![browser]);
    let mut command = Command::new(words[0]);
    match command
        .args(&words[1..])
        .arg(address)
        .stdin(Stdio::null())
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()
    {
        Ok(mut browser) => drop(std::thread::spawn(move || browser.wait())),
        Err(_) => terminal::warning("no browser could be started: open the address yourself"),
    }
}
