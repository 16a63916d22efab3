//! Which kind of shape a draft becomes: its faces if it has any, else its lines, else its points.

use super::draft::Draft;
use super::finish::{self, Welding, counted};
use super::limits::within_limit;
use super::skipped::Digest;
use super::{Frame, Loaded, ReadOptions, Result, chain, frame, malformed, polygon, unsupported};
use crate::mesh::supervision::checkpoint_at;
use crate::mesh::{
    self, Curve, MAX_TRIANGLES, MeshError, MultiCurve, PointCloud, Points, Precision, Shape, Surface, VertexId,
};

/// Checks what every use of a draft takes on trust.
pub(super) fn check(draft: &Draft) -> Result<()> {
    // This also ends a load whose reader was stopped between two lines, and so has read only some.
    draft.reserve()?;
    if draft.coordinates.is_empty() {
        return Err(malformed!("the file is empty: it has no triangles and no points"));
    }
    let mut named = draft.corners.iter().chain(draft.lines.iter().flatten()).chain(&draft.points);
    if let Some(vertex) = named.find(|&&vertex| vertex as usize >= draft.vertices()) {
        return Err(malformed!("vertex {vertex} is named, but there are only {}, counted from 0", draft.vertices()));
    }
    Ok(())
}

pub(super) fn shape(mut draft: Draft, options: &ReadOptions) -> Result<Loaded> {
    if let Some(scene) = draft.scene.take() {
        draft.flatten(&scene)?;
    }
    if draft.plates > 1 {
        draft.warnings.push(format!(
            "the project has {} plates, which were read as one shape, side by side: to compare one, export it alone",
            draft.plates
        ));
    }
    check(&draft)?;
    let has_faces = draft.has_faces();
    let rounding = draft.rounding.unwrap_or_else(|| Precision::of(&draft.coordinates).rounding(&draft.coordinates));
    draft.lines.retain(|line| !line.is_empty());
    let shape: Shape = if !has_faces && draft.lines.is_empty() && !options.curve {
        cloud(&mut draft, options)?.into()
    } else {
        let points = Points::new(draft.dimension, std::mem::take(&mut draft.coordinates))?;
        if has_faces && !options.curve {
            cut_polygons(&mut draft, &points)?;
            leave_out(&mut draft, &points, true);
            surface(&mut draft, points, finish::welds(options, true)?, options)?.into()
        } else if !draft.lines.is_empty() {
            leave_out(&mut draft, &points, false);
            curves(&mut draft, &points, options)?
        } else if has_faces {
            return Err(unsupported!("the file holds a surface and no line: load it as a surface"));
        } else {
            return Err(unsupported!("the file holds a point cloud and no line: load it with surface/load"));
        }
    };
    let rounding = finish::transformed_length(rounding, options, shape.dimension());
    let Draft { unit, frame, warnings, is_series, skipped, .. } = draft;
    let loaded = Loaded { shape, unit, frame, warnings, rounding, is_series, skipped };
    if !options.geographic {
        return Ok(loaded);
    }
    // A device or a planner that knows no heights writes 0 for each. Anywhere else, the zeros may be meant.
    let has_no_heights = matches!(loaded.shape, Shape::Curve(_) | Shape::MultiCurve(_))
        && loaded.shape.points().iter().all(|point| point.get(2) == Some(&0.0));
    let mut loaded = frame::in_metres(loaded, draft.height_unit.or(draft.unit))?;
    if has_no_heights && draft.is_from_device {
        loaded.frame = Some(Frame::geocentric(false));
        loaded.warnings.push("all its heights are 0, so they were taken as unknown".into());
    } else if has_no_heights {
        loaded.warnings.push("all its heights are 0: if they are unknown, remove them to compare in plan".into());
    }
    Ok(loaded)
}

/// Notes the points, and beside faces also the lines, that the shape will lack. Polygons have been cut.
pub(super) fn leave_out(draft: &mut Draft, points: &Points, keeps_faces: bool) {
    let kept = if keeps_faces { "faces" } else { "lines" };
    let place = |&vertex: &u32| points.get(VertexId(vertex)).iter().copied();
    let warning = |count: usize, thing: &str| format!("read the {kept} and left out {}", counted(count, thing));
    if keeps_faces && !draft.lines.is_empty() {
        let mut digest = Digest::of(Vec::from_iter(draft.lines.iter().map(Vec::len)));
        digest.add_numbers(draft.lines.iter().flatten().flat_map(place));
        draft.skip("lines", &digest, warning(draft.lines.len(), "line"));
    }
    if !draft.points.is_empty() {
        draft.warnings.push(warning(draft.points.len(), "loose point"));
        // Some writers draw every vertex of the shape as a point too.
        let mut is_kept = vec![false; points.count()];
        let mut keep = |&vertex: &u32| is_kept.get_mut(vertex as usize).into_iter().for_each(|it| *it = true);
        match keeps_faces {
            true => draft.triangles.as_flattened().iter().for_each(&mut keep),
            false => draft.lines.iter().flatten().for_each(&mut keep),
        }
        let mut loose = draft.points.iter().filter(|&&vertex| !is_kept[vertex as usize]).peekable();
        if loose.peek().is_some() {
            draft.skipped.push(Digest::of_numbers(loose.flat_map(place)).named("loose points"));
        }
    }
}

pub(super) fn cut_polygons(draft: &mut Draft, points: &Points) -> Result<()> {
    let mut crossing = 0;
    for (step, (first, range)) in draft.polygons.iter().enumerate() {
        checkpoint_at(step)?;
        let corners = &draft.corners[range.clone()];
        let pieces = &mut draft.triangles[*first..][..corners.len() - 2];
        crossing += usize::from(!polygon::triangulate(points, corners, pieces));
    }
    if crossing > 0 {
        let faces = counted(crossing, "self-crossing polygon");
        draft.warnings.push(format!("the triangles of {faces} may differ from what the author saw"));
    }
    Ok(())
}

pub(super) fn surface(draft: &mut Draft, points: Points, weld: bool, options: &ReadOptions) -> Result<Surface> {
    let surface = if !draft.soup {
        Surface::new(points, std::mem::take(&mut draft.triangles))?
    } else if points.count() > 3 * MAX_TRIANGLES {
        return Err(MeshError::TooLarge.into());
    } else if weld {
        let (surface, stitches) = mesh::weld_soup(points, finish::mends(options))?;
        finish::describe(&stitches, &mut draft.warnings);
        surface
    } else {
        let triangles = (0..points.count() as u32 / 3).map(|k| [3 * k, 3 * k + 1, 3 * k + 2]).collect();
        Surface::new(points, triangles)?
    };
    let welding = Welding { is_on: weld, has_seams_closed: draft.soup, precision: draft.precision };
    finish::surface(surface, welding, options, &mut draft.warnings)
}

fn curves(draft: &mut Draft, points: &Points, options: &ReadOptions) -> Result<Shape> {
    let mut paths =
        if draft.is_track { chain::in_order(points, &draft.lines) } else { chain::join(points, &draft.lines)? };
    if options.join && paths.len() > 1 {
        draft.warnings.push(format!("joined {} lines by straight segments", paths.len()));
        paths = vec![paths.concat()];
    }
    let curve = |mut path: Vec<u32>| {
        let returns = path.len() > 2 && path.first() == path.last();
        let closed = options.closed.unwrap_or(returns);
        if closed && returns {
            path.pop();
        }
        let coordinates = path.iter().flat_map(|&vertex| points.get(VertexId(vertex))).copied().collect();
        Ok(Curve::new(finish::placed_points(Points::new(points.dimension(), coordinates)?, options)?, closed)?)
    };
    let mut curves = paths.into_iter().map(curve).collect::<Result<Vec<Curve>>>()?;
    if curves.len() == 1 {
        return Ok(curves.remove(0).into());
    }
    draft.warnings.push(format!(
        "the file holds {} separate curves, as a track with pauses does. The gaps are no part of the shape, and the \
         weak Fréchet distance matches whole curves; `join` bridges the gaps",
        curves.len()
    ));
    Ok(MultiCurve::new(&curves)?.into())
}

fn cloud(draft: &mut Draft, options: &ReadOptions) -> Result<PointCloud> {
    let (dimension, count) = (draft.dimension, draft.vertices());
    let mut is_drawn = vec![draft.points.is_empty(); count];
    std::mem::take(&mut draft.points).into_iter().for_each(|vertex| is_drawn[vertex as usize] = true);
    let (mut coordinates, mut kept, mut missing) = (std::mem::take(&mut draft.coordinates), 0, 0);
    for vertex in (0..count).filter(|&vertex| is_drawn[vertex]) {
        let point = vertex * dimension..(vertex + 1) * dimension;
        // Scanners write NaN where a ray met nothing.
        if coordinates[point.clone()].iter().any(|x| x.is_nan()) {
            missing += 1;
        } else {
            coordinates.copy_within(point, kept * dimension);
            kept += 1;
        }
    }
    coordinates.truncate(kept * dimension);
    let unreturned = drop_unreturned(&mut coordinates, dimension);
    let (undrawn, kept) = (count - kept - missing, within_limit((kept - unreturned) as u64, MAX_TRIANGLES, "points")?);
    coordinates.shrink_to_fit();
    if !draft.is_cloud && !options.points {
        draft
            .warnings
            .push(format!("there are no faces and no lines: read a point cloud of {}", counted(kept, "point")));
    }
    for (count, why) in [
        (missing, "without a position"),
        (unreturned, "at exactly (0, 0, 0), which scanners write where a ray met nothing"),
        (undrawn, "that the file does not draw"),
    ] {
        if count > 0 {
            draft.warnings.push(format!("left out {} {why}", counted(count, "point")));
        }
    }
    Ok(PointCloud::new(finish::placed_points(Points::new(dimension, coordinates)?, options)?)?)
}

/// Drops the points at the origin if it is repeated where other points are not, and gives their number.
fn drop_unreturned(coordinates: &mut Vec<f64>, dimension: usize) -> usize {
    /// How many other points are looked at. The corners of a mesh repeat them all.
    const SAMPLE: usize = 8;
    const ORIGIN: [f64; 3] = [0.0; 3];
    let points: &[[f64; 3]] = if dimension == 3 { coordinates.as_chunks().0 } else { &[] };
    let copies = |point: &[f64; 3]| points.iter().filter(|&other| other == point).count();
    let zeros = copies(&ORIGIN);
    let others = || points.iter().filter(|&&point| point != ORIGIN).step_by((points.len() - zeros) / SAMPLE + 1);
    if zeros < 2 || others().map(copies).min().is_none_or(|fewest| fewest > 1 && 16 * fewest > zeros) {
        return 0;
    }
    *coordinates = points.iter().filter(|&&point| point != ORIGIN).flatten().copied().collect();
    zeros
}
