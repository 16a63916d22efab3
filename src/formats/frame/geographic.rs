//! A shape in degrees or on a map, brought to geocentric metres.

use nalgebra::Vector3;

use super::declared::{Frame, Kind};
use super::geodesy::{RADIUS, geocentric, geodetic};
use super::projection::Projection;
use crate::formats::{Loaded, ReadError, Result, Unit, malformed, unsupported};
use crate::mesh::{Curve, MultiCurve, Points, Shape};

/// A chord of this many metres sags by less than a millimetre.
const LONGEST_CHORD: f64 = 200.0;
/// The most points that may be put into long segments: about thirty times round the Earth.
const MAX_ADDED: usize = 10_000_000;
const LOWEST: f64 = -60_000.0;

/// The third coordinate is a height in `height_unit`, or else in metres.
pub(in crate::formats) fn in_metres(loaded: Loaded, height_unit: Option<Unit>) -> Result<Loaded> {
    let Loaded { shape, frame, mut warnings, .. } = loaded;
    let projection = match frame {
        None => {
            warnings.push("took the first coordinate for the longitude, and the second for the latitude".into());
            Projection::Degrees
        }
        Some(frame) => match frame.0 {
            Kind::Earth(code) if Projection::of(code).is_some() => Projection::of(code).expect("just checked"),
            _ => {
                return Err(unsupported!(
                    "the frame {frame} is not longitude and latitude on WGS84, Web Mercator or UTM: convert it, or do not read it as geographic"
                ));
            }
        },
    };
    if shape.dimension() > 3 {
        return Err(malformed!(
            "points have {} coordinates, not longitude, latitude and height: name the columns",
            shape.dimension()
        ));
    }
    let metres = height_unit.map_or(1.0, |unit| unit.micrometres / 1e6);
    let place = |point: &[f64]| {
        let ([longitude, latitude], height) =
            (projection.unproject([point[0], point[1]]), point.get(2).map_or(0.0, |z| z * metres));
        if !(longitude.abs() <= 360.0 && latitude.abs() <= 90.0) {
            return Err(malformed!(
                "({}, {}) is no longitude and latitude: put the longitude first, in degrees, or do not read it as geographic",
                point[0],
                point[1]
            ));
        } else if height < LOWEST {
            return Err(malformed!("a height is {height} m, past the limit of {LOWEST} m: is it in another unit?"));
        }
        Ok([longitude, latitude, height])
    };
    let mut spare = MAX_ADDED;
    let mut bend = |curve: &Curve| {
        bent(&curve.points().iter().map(place).collect::<Result<Vec<_>>>()?, curve.is_closed(), &mut spare)
    };
    let has_heights = shape.dimension() == 3;
    let shape = match &shape {
        Shape::Curve(curve) => bend(curve)?.into(),
        Shape::MultiCurve(curves) => {
            MultiCurve::new(&curves.pieces().map(|curve| bend(&curve)).collect::<Result<Vec<_>>>()?)?.into()
        }
        Shape::Surface(_) | Shape::PointCloud(_) => {
            let mut coordinates = Vec::with_capacity(3 * shape.points().count());
            for point in shape.points().iter() {
                coordinates.extend(geocentric(place(point)?));
            }
            shape.with_points(Points::new(3, coordinates)?)
        }
    };
    // Degrees are written with more places than the heights beside them, so their rounding cannot be told from the file's.
    let rounding = if projection == Projection::Degrees { 0.0 } else { loaded.rounding };
    let frame = Some(Frame::geocentric(has_heights));
    Ok(Loaded { shape, unit: Some(Unit::METER), frame, warnings, rounding, ..loaded })
}

/// A curve through places that follows the Earth. A long chord would pass under the points of a finer track.
fn bent(places: &[[f64; 3]], closed: bool, spare: &mut usize) -> Result<Curve> {
    let mut coordinates = Vec::with_capacity(3 * places.len());
    for (k, &place) in places.iter().enumerate() {
        coordinates.extend(geocentric(place));
        if let Some(&next) = places.get(k + 1).or(closed.then_some(&places[0])) {
            bisect([place, next], &mut coordinates, spare)
                .map_err(|error| error.at(format_args!("segment {}", k + 1)))?;
        }
    }
    Ok(Curve::new(Points::new(3, coordinates)?, closed)?)
}

/// Adds the points between two places. The middle of a geodesic lies very nearly above that of its chord.
fn bisect([from, to]: [[f64; 3]; 2], coordinates: &mut Vec<f64>, spare: &mut usize) -> Result<()> {
    let [p, q] = [from, to].map(|[longitude, latitude, _]| Vector3::from(geocentric([longitude, latitude, 0.0])));
    if (p - q).norm() <= LONGEST_CHORD {
        return Ok(());
    } else if (p + q).norm() < 0.2 * RADIUS {
        return Err(malformed!("its ends are nearly opposite on the Earth: add a point to show which way it goes"));
    }
    let too_long = || ReadError::Limit(format!("following the Earth takes more than the limit of {MAX_ADDED} points"));
    *spare = spare.checked_sub(1).ok_or_else(too_long)?;
    let [longitude, latitude, _] = geodetic(((p + q) / 2.0).into());
    let middle = [longitude, latitude, (from[2] + to[2]) / 2.0];
    bisect([from, middle], coordinates, spare)?;
    coordinates.extend(geocentric(middle));
    bisect([middle, to], coordinates, spare)
}
