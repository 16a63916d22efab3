//! Longitude, latitude and height on WGS84, and geocentric metres. Angles are in degrees.

pub(super) const RADIUS: f64 = 6_378_137.0;
pub(super) const FLATTENING: f64 = 1.0 / 298.257_223_563;
pub(super) const ECCENTRICITY_SQUARED: f64 = FLATTENING * (2.0 - FLATTENING);

/// The length of the normal from the ellipsoid to its axis.
fn normal_length(sine: f64) -> f64 {
    RADIUS / (1.0 - ECCENTRICITY_SQUARED * sine * sine).sqrt()
}

pub(super) fn geocentric([longitude, latitude, height]: [f64; 3]) -> [f64; 3] {
    let ((sine, cosine), (east, greenwich)) = (latitude.to_radians().sin_cos(), longitude.to_radians().sin_cos());
    let (normal, from_axis) = (normal_length(sine), (normal_length(sine) + height) * cosine);
    [from_axis * greenwich, from_axis * east, (normal * (1.0 - ECCENTRICITY_SQUARED) + height) * sine]
}

/// The longitude, latitude and height of a geocentric point.
pub(crate) fn geodetic([x, y, z]: [f64; 3]) -> [f64; 3] {
    let from_axis = x.hypot(y);
    let mut latitude = z.atan2(from_axis * (1.0 - ECCENTRICITY_SQUARED));
    // Near the ellipsoid each round gains more than two digits.
    for _ in 0..6 {
        latitude = (z + ECCENTRICITY_SQUARED * normal_length(latitude.sin()) * latitude.sin()).atan2(from_axis);
    }
    let (sine, cosine) = latitude.sin_cos();
    let height = from_axis * cosine + z * sine - RADIUS * RADIUS / normal_length(sine);
    [y.atan2(x).to_degrees(), latitude.to_degrees(), height]
}
