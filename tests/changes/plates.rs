//! Plates with round and prismatic features, written as an exporter would.

use std::collections::HashMap;
use std::f64::consts::{FRAC_PI_2, PI, TAU};

use frechetd::{Loaded, Points, ReadOptions};
use nalgebra::{Isometry3, Point3};

/// Each feature has a square of the plate to itself.
pub const CELL: f64 = 22.0;

/// A profile that is swept round a vertical axis, from the top of the plate inwards.
#[derive(Clone, Debug)]
pub struct Swept {
    /// Radii, and heights above the top. It ends on the axis, or else on the plate's bottom.
    pub profile: Vec<[f64; 2]>,
    /// For a prism, whose radii are those of its corners.
    pub sides: Option<u32>,
    /// From the middle of its square.
    pub offset: [f64; 2],
}

#[derive(Clone, Debug)]
pub struct Plate {
    pub thickness: f64,
    /// In rows of three. A square without a profile is plain.
    pub features: Vec<Swept>,
}

impl Swept {
    pub fn new(profile: &[[f64; 2]]) -> Self {
        Self { profile: profile.to_vec(), sides: None, offset: [0.0; 2] }
    }

    pub fn through(diameter: f64) -> Self {
        Self::new(&[[diameter / 2.0, 0.0]])
    }

    /// A blind hole, or a boss if the height is positive.
    pub fn round(diameter: f64, height: f64) -> Self {
        Self::new(&[[diameter / 2.0, 0.0], [diameter / 2.0, height], [0.0, height]])
    }

    pub fn counterbored(diameter: f64, depth: f64, bore: f64) -> Self {
        Self::new(&[[diameter / 2.0, 0.0], [diameter / 2.0, -depth], [bore / 2.0, -depth]])
    }

    pub fn countersunk(diameter: f64, bore: f64) -> Self {
        Self::new(&[[diameter / 2.0, 0.0], [bore / 2.0, (bore - diameter) / 2.0]])
    }

    pub fn hexagon(across: f64, depth: f64) -> Self {
        Self { sides: Some(6), ..Self::round(across / (PI / 6.0).cos(), -depth) }
    }

    /// A boss whose top edge is rounded.
    pub fn filleted(diameter: f64, height: f64, radius: f64) -> Self {
        let arc = (0..=8).map(|k| (FRAC_PI_2 * f64::from(k) / 8.0).sin_cos());
        let arc = arc.map(|(sin, cos)| [diameter / 2.0 - radius + radius * cos, height - radius + radius * sin]);
        Self::new(&Vec::from_iter([[diameter / 2.0, 0.0]].into_iter().chain(arc).chain([[0.0, height]])))
    }

    /// Half a ball on the plate.
    pub fn dome(radius: f64) -> Self {
        let arc =
            (0..10).map(|k| (FRAC_PI_2 * f64::from(k) / 10.0).sin_cos()).map(|(sin, cos)| [radius * cos, radius * sin]);
        Self::new(&Vec::from_iter(arc.chain([[0.0, radius]])))
    }
}

/// How a plate becomes a file.
#[derive(Clone, Copy, Debug)]
pub struct Export {
    pub facets: u32,
    /// The angle of each circle's first vertex.
    pub phase: f64,
    pub motion: Isometry3<f64>,
    /// Six significant digits as in OpenSCAD's text, or else single precision.
    pub is_text: bool,
}

impl Export {
    pub fn plain() -> Self {
        Self { facets: 48, phase: 0.0, motion: Isometry3::identity(), is_text: false }
    }
}

impl Plate {
    pub fn centre(&self, feature: usize) -> [f64; 2] {
        let offset = self.features[feature].offset;
        [CELL * ((feature % 3) as f64 + 0.5) + offset[0], CELL * ((feature / 3) as f64 + 0.5) + offset[1]]
    }

    pub fn export(&self, export: &Export) -> Loaded {
        let mut triangles: Vec<[[f64; 3]; 3]> = Vec::new();
        for (number, feature) in self.features.iter().enumerate() {
            let (column, row, [x, y]) = (number % 3, number / 3, self.centre(number));
            let square = |z: f64| {
                [[1, 1], [0, 1], [0, 0], [1, 0]]
                    .map(|[i, j]| [CELL * (column + i) as f64, CELL * (row + j) as f64, z])
                    .to_vec()
            };
            let (count, phase) = feature.sides.map_or((export.facets, export.phase), |sides| (sides, 0.0));
            let ring = |[radius, z]: [f64; 2]| {
                let corner = |k: u32| (phase + TAU * f64::from(k) / f64::from(count)).sin_cos();
                Vec::from_iter(
                    (0..if radius == 0.0 { 1 } else { count })
                        .map(corner)
                        .map(|(sin, cos)| [x + radius * cos, y + radius * sin, z]),
                )
            };
            let mut rings = Vec::from_iter([square(0.0)].into_iter().chain(feature.profile.iter().copied().map(ring)));
            let bore = feature.profile.last().map(|end| end[0]).filter(|&radius| radius > 0.0);
            rings.extend(feature.profile.is_empty().then(|| ring([0.0; 2])));
            let below = [ring([bore.unwrap_or(0.0), -self.thickness]), square(-self.thickness)];
            let tube = bore.map(|_| [rings[rings.len() - 1].clone(), below[0].clone()]);
            for pair in rings.windows(2).chain(tube.iter().map(|it| &it[..])).chain([&below[..]]) {
                triangles.extend(band(&pair[0], &pair[1], [x, y]));
            }
            let is_outer = [row == self.features.len() / 3 - 1, column == 0, row == 0, column == 2];
            let [top, bottom] = [square(0.0), square(-self.thickness)];
            for (k, next) in (0..4).filter(|&k| is_outer[k]).map(|k| (k, (k + 1) % 4)) {
                triangles.extend([[top[k], bottom[k], bottom[next]], [top[k], bottom[next], top[next]]]);
            }
        }
        let round = |x: f64| if export.is_text { format!("{x:.5e}").parse().unwrap() } else { f64::from(x as f32) };
        let (mut numbers, mut rows) = (HashMap::new(), Vec::new());
        let mut number = |point: [f64; 3]| {
            *numbers.entry(point.map(|x| (x + 0.0).to_bits())).or_insert_with(|| {
                rows.push(<[f64; 3]>::from((export.motion * Point3::from(point)).map(round)));
                rows.len() as u32 - 1
            })
        };
        let triangles = triangles.into_iter().map(|corners| corners.map(&mut number)).collect();
        frechetd::read_arrays(Points::from_rows(&rows).unwrap(), triangles, &ReadOptions::default()).unwrap()
    }
}

/// The triangles between two loops round a centre, by merging their vertices in the order of their angles.
fn band(outer: &[[f64; 3]], inner: &[[f64; 3]], [x, y]: [f64; 2]) -> Vec<[[f64; 3]; 3]> {
    let angle = |point: &[f64; 3]| ((point[1] - y).atan2(point[0] - x) + 1e-9).rem_euclid(TAU);
    let sorted = |ring: &[[f64; 3]]| {
        let mut ring = ring.to_vec();
        ring.sort_by(|one, other| angle(one).total_cmp(&angle(other)));
        ring
    };
    let rings = [sorted(outer), sorted(inner)];
    // A loop advances to its next vertex half way between the two.
    let turn = |ring: &[[f64; 3]], k: usize| {
        let [from, to] = [k, k + 1].map(|k| angle(&ring[k % ring.len()]) + TAU * (k / ring.len()) as f64);
        if k == ring.len() || ring.len() == 1 { f64::INFINITY } else { from.midpoint(to) }
    };
    let (mut at, mut triangles) = ([0, 0], Vec::new());
    loop {
        let turns = [0, 1].map(|side| turn(&rings[side], at[side]));
        let side = usize::from(turns[1] < turns[0] - 1e-9);
        if turns[side].is_infinite() {
            return triangles;
        }
        let corner = |side: usize, step: usize| rings[side][(at[side] + step) % rings[side].len()];
        triangles.push([corner(0, 0), corner(side, 1), corner(1, 0)]);
        at[side] += 1;
    }
}
