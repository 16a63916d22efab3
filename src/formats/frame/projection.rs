//! The map projections that can be undone: Web Mercator and UTM.

use super::geodesy::{ECCENTRICITY_SQUARED, FLATTENING, RADIUS};

/// Systems of longitude and latitude: WGS84 in two and three dimensions, and then national ones. Their ellipsoid is
/// within a millimetre of its size, and their datum within a few metres.
const DEGREES: [u32; 14] = [4326, 4979, 4258, 4937, 4269, 6318, 4617, 4283, 7844, 4167, 4490, 4612, 6668, 4674];

// Krüger's series in the third flattening, to the fourth order: good to micrometres within a zone.
const N: f64 = FLATTENING / (2.0 - FLATTENING);
const POWERS: [f64; 4] = [N, N * N, N * N * N, N * N * N * N];
const METRES_A_RADIAN: f64 = 0.9996 * RADIUS / (1.0 + N) * (1.0 + POWERS[1] / 4.0 + POWERS[3] / 64.0);
const FORWARD: [[f64; 4]; 4] = [
    [1.0 / 2.0, -2.0 / 3.0, 5.0 / 16.0, 41.0 / 180.0],
    [0.0, 13.0 / 48.0, -3.0 / 5.0, 557.0 / 1440.0],
    [0.0, 0.0, 61.0 / 240.0, -103.0 / 140.0],
    [0.0, 0.0, 0.0, 49561.0 / 161_280.0],
];
const BACKWARD: [[f64; 4]; 4] = [
    [-1.0 / 2.0, 2.0 / 3.0, -37.0 / 96.0, 1.0 / 360.0],
    [0.0, -1.0 / 48.0, -1.0 / 15.0, 437.0 / 1440.0],
    [0.0, 0.0, -17.0 / 480.0, 37.0 / 840.0],
    [0.0, 0.0, 0.0, -4397.0 / 161_280.0],
];
const FALSE_EASTING: f64 = 500_000.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Projection {
    Degrees,
    WebMercator,
    Utm { meridian: f64, false_northing: f64 },
}

/// Whether a system that has a [`Projection`] has the datum of WGS84, so that converting it loses nothing.
pub(super) fn is_on_wgs84(code: u32) -> bool {
    !DEGREES[2..].contains(&code) && !(25800..27000).contains(&code)
}

impl Projection {
    /// By EPSG code. The zones are those of WGS84, north and south, of ETRS89 and of NAD83.
    pub fn of(code: u32) -> Option<Self> {
        let zone = |false_northing| Some(Self::Utm { meridian: 6.0 * f64::from(code % 100) - 183.0, false_northing });
        match code {
            3857 | 900_913 => Some(Self::WebMercator),
            32601..=32660 | 25828..=25838 | 26901..=26923 => zone(0.0),
            32701..=32760 => zone(1e7),
            _ => DEGREES.contains(&code).then_some(Self::Degrees),
        }
    }

    pub fn project(self, [longitude, latitude]: [f64; 2]) -> [f64; 2] {
        match self {
            Self::Degrees => [longitude, latitude],
            Self::WebMercator => [RADIUS * longitude.to_radians(), RADIUS * latitude.to_radians().tan().asinh()],
            Self::Utm { meridian, false_northing } => {
                let (sine, cosine) = (longitude - meridian).to_radians().sin_cos();
                let tangent = (latitude.to_radians().tan().asinh() - flattening_term(latitude.to_radians())).sinh();
                let [east, north] = series(&FORWARD, [(sine / tangent.hypot(cosine)).asinh(), tangent.atan2(cosine)]);
                [FALSE_EASTING + METRES_A_RADIAN * east, false_northing + METRES_A_RADIAN * north]
            }
        }
    }

    pub fn unproject(self, [x, y]: [f64; 2]) -> [f64; 2] {
        match self {
            Self::Degrees => [x, y],
            Self::WebMercator => [(x / RADIUS).to_degrees(), (y / RADIUS).sinh().atan().to_degrees()],
            Self::Utm { meridian, false_northing } => {
                let [east, north] =
                    series(&BACKWARD, [x - FALSE_EASTING, y - false_northing].map(|it| it / METRES_A_RADIAN));
                let isometric = (north.sin() / east.sinh().hypot(north.cos())).asinh();
                let latitude = (0..8).fold(0.0, |latitude, _| (isometric + flattening_term(latitude)).sinh().atan());
                [meridian + east.sinh().atan2(north.cos()).to_degrees(), latitude.to_degrees()]
            }
        }
    }
}

/// By how much the isometric latitude is less on the ellipsoid than on a sphere.
fn flattening_term(latitude: f64) -> f64 {
    ECCENTRICITY_SQUARED.sqrt() * (ECCENTRICITY_SQUARED.sqrt() * latitude.sin()).atanh()
}

fn series(table: &[[f64; 4]; 4], [east, north]: [f64; 2]) -> [f64; 2] {
    table.iter().zip([2.0, 4.0, 6.0, 8.0]).fold([east, north], |[x, y], (row, k): (_, f64)| {
        let factor: f64 = row.iter().zip(POWERS).map(|(factor, power)| factor * power).sum();
        [x + factor * (k * north).cos() * (k * east).sinh(), y + factor * (k * north).sin() * (k * east).cosh()]
    })
}
