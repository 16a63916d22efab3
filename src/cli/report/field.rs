//! A distance and a colour a vertex, as PLY, and the averages of those distances.

use std::path::Path;
use std::time::Duration;

use crate::cli::client::Client;
use crate::cli::terminal;
use crate::distance::Question;
use crate::kernel::Norm;
use crate::mesh::{Points, Surface, TriangleId, VertexId};
use crate::protocol::methods::{GetField, GetGeometry};
use crate::protocol::{Estimates, Geometry, GeometryParams, MapParams, Outcome, Query};
use crate::workspace::{Error, Result};

/// The page's colours, from no distance to the largest.
const SCALE: &str = include_str!("../../../clients/web/src/scale.json");
/// Blue for what lies inside the other operand, through grey, to red for what lies outside it.
const SIGNED_SCALE: [[f64; 3]; 3] = [[59.0, 76.0, 192.0], [221.0, 221.0, 221.0], [180.0, 4.0, 38.0]];

/// Saves the field of `a` and of `b` where there is a path for it. The averages are over the vertices, each weighted
/// by the area or the length around it.
pub async fn save(
    client: &Client,
    question: Question,
    outcome: &Outcome,
    paths: [Option<&Path>; 2],
    is_signed: bool,
) -> Result<Estimates> {
    let [a, b] = outcome.operands();
    let params = MapParams {
        packed: Some(true),
        ..MapParams::new(Query { a, b, question, aligns: false, timeout: Some(Duration::ZERO) })
    };
    let field = client.call::<GetField>(params).await.map_err(|error| error.about("no field was saved"))?;
    // What a scan did not see would otherwise take up all the colours.
    let of_b = field.b.distances.iter().filter(|_| !(is_signed && paths[1].is_none()));
    let largest = field.a.distances.iter().chain(of_b).copied().fold(outcome.lower, f64::max);
    let mut sums = [0.0; 3];
    for (which, (partners, path)) in [field.a, field.b].into_iter().zip(paths).enumerate() {
        let geometry = client.call::<GetGeometry>(GeometryParams { id: partners.id, packed: Some(true) }).await?;
        if which == 0 || !question.directed {
            for (weight, distance) in weights(&geometry)?.into_iter().zip(&partners.distances) {
                sums = [sums[0] + weight, sums[1] + weight * distance, sums[2] + weight * distance * distance];
            }
        }
        if let Some(path) = path {
            let no_sides = || Error::invalid("no field was saved: --signed needs a surface in space");
            let distances = if is_signed { partners.signed.ok_or_else(no_sides)? } else { partners.distances };
            terminal::save(path, &ply(&geometry, &distances, largest, is_signed))?;
        }
    }
    Ok(Estimates { mean: sums[1] / sums[0], rms: (sums[2] / sums[0]).sqrt() })
}

/// The segments of a curve or of several, and none for a point cloud. `None` for a surface.
fn segments(geometry: &Geometry) -> Option<Vec<[u32; 2]>> {
    let count = geometry.vertices.rows().len() as u32;
    match &geometry.triangles {
        Some(triangles) => triangles.rows().map(|row| (row[1] == row[2]).then(|| [row[0], row[1]])).collect(),
        None if geometry.points == Some(true) => Some(Vec::new()),
        None => Some((0..count - u32::from(geometry.closed != Some(true))).map(|k| [k, (k + 1) % count]).collect()),
    }
}

/// The area or the length around each vertex, or the same for all where there is none.
fn weights(geometry: &Geometry) -> Result<Vec<f64>> {
    let points = Points::new(geometry.vertices.columns, geometry.vertices.values.clone())?;
    let mut weights = vec![0.0; points.count()];
    let mut share = |corners: &[u32], size: f64| {
        corners.iter().for_each(|&vertex| weights[vertex as usize] += size / corners.len() as f64);
    };
    match (&geometry.triangles, segments(geometry)) {
        (Some(triangles), None) => {
            let surface = Surface::new(points, triangles.values.as_chunks().0.to_vec())?;
            TriangleId::enumerate(surface.triangles())
                .for_each(|(triangle, corners)| share(corners, surface.triangle_area(triangle)));
        }
        (_, segments) => segments
            .into_iter()
            .flatten()
            .for_each(|[p, q]| share(&[p, q], Norm::L2.distance(points.get(VertexId(p)), points.get(VertexId(q))))),
    }
    if weights.iter().all(|&weight| weight == 0.0) {
        weights.fill(1.0);
    }
    Ok(weights)
}

/// MeshLab reads the distance under the name `quality`. Only the first three coordinates are written.
fn ply(geometry: &Geometry, distances: &[f64], largest: f64, is_signed: bool) -> Vec<u8> {
    let (least, from) = if is_signed { (-largest, format!("{:e}", -largest)) } else { (0.0, "0".to_owned()) };
    let (cells, rows): (_, Vec<u8>) = match (&geometry.triangles, segments(geometry)) {
        (Some(triangles), None) => {
            let row = |corners: &[u32]| {
                [3].into_iter().chain(corners.iter().flat_map(|k| k.to_le_bytes())).collect::<Vec<_>>()
            };
            let cells = format!("face {}\nproperty list uchar int vertex_indices", triangles.rows().len());
            (cells, triangles.rows().flat_map(row).collect())
        }
        (_, segments) => (
            format!("edge {}\nproperty int vertex1\nproperty int vertex2", segments.as_ref().map_or(0, Vec::len)),
            segments.into_iter().flatten().flatten().flat_map(u32::to_le_bytes).collect(),
        ),
    };
    let mut bytes = Vec::from(format!(
        "ply\nformat binary_little_endian 1.0\ncomment frechetd field 1\ncomment colours run from {from} to {largest:e}\n\
         element vertex {}\nproperty double x\nproperty double y\nproperty double z\n\
         property uchar red\nproperty uchar green\nproperty uchar blue\n\
         property float quality\nproperty float distance\nelement {cells}\nend_header\n",
        distances.len()
    ));
    let scale: Vec<[f64; 3]> = serde_json::from_str(SCALE).expect("the scale is a list of colours");
    let scale = if is_signed { &SIGNED_SCALE[..] } else { &scale };
    for (point, &distance) in geometry.vertices.rows().zip(distances) {
        let along = (distance - least) / (largest - least).max(f64::MIN_POSITIVE) * (scale.len() - 1) as f64;
        let stop = (along as usize).min(scale.len() - 2);
        let channel = |k: usize| scale[stop][k] + (along - stop as f64) * (scale[stop + 1][k] - scale[stop][k]);
        bytes.extend((0..3).flat_map(|k| point.get(k).unwrap_or(&0.0).to_le_bytes()));
        bytes.extend((0..3).map(|k| channel(k).round() as u8));
        bytes.extend([(distance as f32).to_le_bytes(); 2].as_flattened());
    }
    bytes.extend(rows);
    bytes
}
