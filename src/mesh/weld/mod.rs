//! Stitching open edges that coincide.
//!
//! Half-edges are glued in pairs and vertices merge only through glued half-edges. So every vertex keeps a single fan,
//! a manifold stays one, and solids that merely touch stay apart.
//!
//! - `seams`: open edges with the same ends, or nearly.
//! - `junctions`: open edges that end inside another.
//! - `doubled`: triangles with the same three corners.
//! - `places`: which vertices coincide; `kd_tree` finds those that nearly do.
//! - `pairing`: which of the half-edges on one segment belong together; `glue` makes them one.
//! - `tidy`: collapsed triangles, and distinct edges that ended up between the same vertices.
//! - `stitches`: the account of what changed.

mod doubled;
mod glue;
mod junctions;
mod kd_tree;
mod pairing;
mod places;
mod seams;
mod stitches;
mod tidy;

use pairing::{FLUSH, Seams};
pub(crate) use seams::weld;
pub(crate) use stitches::Stitches;

use crate::kernel::Norm;
use crate::mesh::supervision::checkpoint;
use crate::mesh::{HalfEdge, MeshError, Points, Surface, VertexId};

/// Joins triangles that each have three vertices of their own, in order, as an STL file gives them.
pub(crate) fn weld_soup(corners: Points, mend_doubled: bool) -> Result<(Surface, Stitches), MeshError> {
    let places = places::exact(&corners, VertexId::range(corners.count()));
    checkpoint()?;
    let (mut numbers, mut coordinates) = (Vec::<u32>::with_capacity(places.len()), Vec::new());
    for (corner, &place) in VertexId::enumerate(&places) {
        if place == corner {
            numbers.push((coordinates.len() / corners.dimension()) as u32);
            coordinates.extend_from_slice(corners.get(corner));
        } else {
            numbers.push(numbers[place]);
        }
    }
    let merged = Surface::new(Points::new(corners.dimension(), coordinates)?, numbers.as_chunks().0.to_vec())?;
    checkpoint()?;
    if merged.topology().is_manifold() {
        return Ok((merged, Stitches::default()));
    }
    checkpoint()?;
    let soup = tidy::soup(corners, &places)?;
    checkpoint()?;
    let mut stitches = Stitches { dropped: merged.triangles().len() - soup.triangles().len(), ..Stitches::default() };
    let surface = glue::glue(&soup, &places, pairing::pair(&soup, &places, Seams::Soup), true, &mut stitches)?;
    if mend_doubled
        && doubled::are_at_fault(&merged)
        && let Some(mended) = weld_doubled(&merged, &surface)?
    {
        return Ok(mended);
    }
    Ok((surface, Stitches { edges: 0, ..stitches }))
}

/// Stitches the open edges of an indexed mesh that have the same ends. `None` if there is nothing to do.
pub(crate) fn weld_seams(surface: &Surface, mend_doubled: bool) -> Result<Option<(Surface, Stitches)>, MeshError> {
    let welded = weld(surface, 0.0)?;
    let plain = welded.as_ref().map_or(surface, |(welded, _)| welded);
    let is_suspect = mend_doubled && doubled::are_at_fault(plain);
    Ok(if is_suspect { weld_doubled(surface, plain)?.or(welded) } else { welded })
}

/// The source with its doubled triangles mended, if that changes more than the numbering of what plain welding gave.
fn weld_doubled(source: &Surface, plain: &Surface) -> Result<Option<(Surface, Stitches)>, MeshError> {
    checkpoint()?;
    let is_better = |(mended, stitches): &(Surface, Stitches)| {
        // A sheet that folds back onto its own triangles keeps them all.
        !plain.topology().is_manifold()
            || (open_edges(mended) < open_edges(plain) && stitches.duplicates == 0)
            || mended.topology().part_count() < plain.topology().part_count()
    };
    // Solids that merely share a face have no fault to mend.
    let has_mended = |(_, stitches): &(Surface, Stitches)| stitches.duplicates + stitches.doubled > 0;
    Ok(doubled::weld(source)?.filter(has_mended).filter(is_better))
}

/// Closes the gaps and T-junctions that rounding may have opened. `rounding` is asked only if there are open edges.
/// `None` if nothing closes.
pub(crate) fn weld_rounded(
    surface: &Surface,
    rounding: impl Fn() -> f64,
) -> Result<Option<(Surface, Stitches)>, MeshError> {
    let Some(tolerance) = below_detail(surface, rounding) else { return Ok(None) };
    // Shrinking a short edge of a true boundary closes nothing.
    let closes = |(welded, stitches): &(Surface, Stitches)| open_edges(welded) + stitches.shrunk < open_edges(surface);
    let Some((welded, stitches)) = seams::weld_open_edges(surface, tolerance, FLUSH)?.filter(closes) else {
        return stitch_junctions(surface, tolerance);
    };
    Ok(Some(match stitch_junctions(&welded, tolerance)? {
        Some((stitched, more)) => (stitched, stitches.then(more)),
        None => (welded, stitches),
    }))
}

/// Closes such T-junctions alone.
pub(crate) fn weld_junctions(
    surface: &Surface,
    rounding: impl Fn() -> f64,
) -> Result<Option<(Surface, Stitches)>, MeshError> {
    below_detail(surface, rounding).map_or(Ok(None), |tolerance| stitch_junctions(surface, tolerance))
}

/// The tolerance, cut to a tenth of the median open edge: a small detail in a large scene is no gap.
fn below_detail(surface: &Surface, tolerance: impl Fn() -> f64) -> Option<f64> {
    let length = |half_edge: HalfEdge| {
        let [from, to] = surface.ends(half_edge).map(|vertex| surface.points().get(vertex));
        Norm::L2.distance(from, to)
    };
    let mut lengths: Vec<f64> = surface.adjacency().boundary().map(length).collect();
    let middle = lengths.len() / 2;
    (middle > 0).then(|| tolerance().min(*lengths.select_nth_unstable_by(middle, f64::total_cmp).1 / 10.0))
}

fn stitch_junctions(surface: &Surface, tolerance: f64) -> Result<Option<(Surface, Stitches)>, MeshError> {
    checkpoint()?;
    let Some((split, cuts)) = junctions::split(surface, tolerance)? else { return Ok(None) };
    let welded = seams::weld_open_edges(&split, tolerance, FLUSH)?.filter(|(_, stitches)| stitches.edges > 0);
    Ok(welded.map(|(welded, stitches)| (welded, cuts.then(stitches))))
}

fn open_edges(surface: &Surface) -> usize {
    surface.adjacency().boundary().count()
}
