//! `frechetd info`: what a file holds.

use std::path::PathBuf;

use super::client::Client;
use super::options::{Reading, Resources};
use super::{Exit, digits, terminal};
use crate::protocol::methods::LoadSurface;
use crate::protocol::{ShapeInfo, ShapeKind, Topology};
use crate::workspace::Result;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// A mesh, curve or point cloud file, REVISION:PATH in git, or - for standard input
    file: PathBuf,
    /// Print what `surface/load` returns
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    reading: Reading,
}

pub async fn run(args: Args) -> Result<Exit> {
    let client = Client::new(None, &Resources::default()).await?;
    let info = client.call::<LoadSurface>(args.reading.source(&args.file)?).await?;
    if args.json {
        terminal::print_json(&info)?;
    } else {
        terminal::print(describe(&info))?;
        info.warnings.iter().for_each(terminal::warning);
    }
    Ok(Exit::DONE)
}

fn describe(info: &ShapeInfo) -> String {
    let number = |x| digits::number(x, digits::USUAL);
    let mut rows = match info.kind {
        ShapeKind::Surface => vec![
            ("surface", format!("{}, {} vertices", counted(info.triangles, "triangle"), info.vertices)),
            ("topology", topology(&info.topology)),
            ("area", number(info.area)),
        ],
        ShapeKind::Curve => vec![
            (
                "curve",
                format!(
                    "{}, {}",
                    counted(info.vertices, "point"),
                    if info.closed == Some(true) { "closed" } else { "open" }
                ),
            ),
            ("length", number(info.length.unwrap_or(0.0))),
        ],
        ShapeKind::MultiCurve => vec![
            ("curves", format!("{} separate, {}", info.topology.parts, counted(info.vertices, "point"))),
            ("length", number(info.length.unwrap_or(0.0))),
        ],
        ShapeKind::PointCloud => vec![("point cloud", counted(info.vertices, "point"))],
    };
    rows.extend(info.volume.map(|volume| ("volume", number(volume))));
    let extents: Vec<_> = info.max.iter().zip(&info.min).map(|(max, min)| number(max - min)).collect();
    rows.extend([
        ("size", extents.join(" × ")),
        ("box", format!("{} to {}", digits::point(&info.min), digits::point(&info.max))),
        ("unit", info.unit.clone().unwrap_or_else(|| "none declared".to_owned())),
    ]);
    rows.extend(info.frame.clone().map(|frame| ("frame", frame)));
    rows.push(("id", info.id.clone()));
    terminal::table(&rows)
}

fn topology(found: &Topology) -> String {
    let boundary =
        if found.boundary_loops == 0 { "closed".to_owned() } else { counted(found.boundary_loops, "boundary loop") };
    let parts = counted(found.parts, "part");
    match found.genus {
        None => format!("{parts}, not a manifold"),
        Some(genus) if found.orientable => format!("{parts}, {boundary}, genus {genus}"),
        Some(genus) => format!("{parts}, {boundary}, genus {genus}, cannot be oriented"),
    }
}

fn counted(count: usize, thing: &str) -> String {
    format!("{count} {thing}{}", if count == 1 { "" } else { "s" })
}
