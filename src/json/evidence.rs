//! The evidence in a cover certificate, as rows of whole numbers.

use serde::{Deserialize, Serialize};

use crate::distance::checker::{self, Cover, Link, Step};

/// The error says why the certificate is false.
pub(super) type Read<T> = Result<T, String>;

/// For each triangle, its tree of cuts in preorder. A row of three numbers is a cut. A piece is `[partner]`,
/// `[partner, change]`, or the partner and then three weights on it for each corner.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[cfg_attr(feature = "daemon", derive(schemars::JsonSchema))]
pub(super) struct Covers {
    a: Vec<Vec<Vec<i64>>>,
    b: Vec<Vec<Vec<i64>>>,
}

/// A point that is at least `lower` from the other mesh.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "daemon", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub(super) struct FarPoint {
    on_b: bool,
    triangle: u32,
    weights: [i64; 3],
    /// Each row is a triangle of the other mesh, and then a direction in units of 2^-52.
    directions: Vec<Vec<i64>>,
}

/// Connected cells of the free space that cover a part of each mesh.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "daemon", derive(schemars::JsonSchema))]
pub(super) struct ExtensiveComponent {
    /// The part of `a` and the part of `b`, numbered in the order of their first triangles.
    parts: [u32; 2],
    covers: Covers,
    /// Two cells, each a triangle of `a` and one of `b`, and then three weights on each triangle of the first.
    links: Vec<[i64; 10]>,
}

fn index(number: i64) -> Read<u32> {
    u32::try_from(number).map_err(|_| format!("{number} is no index"))
}

impl Covers {
    pub fn new(covers: &[Vec<Cover>; 2]) -> Self {
        let row = |step: &Step| match step {
            Step::Cut(line) => line.to_vec(),
            Step::Piece { partner, change, points } => {
                let numbers = [*partner].into_iter().chain(*change).map(i64::from);
                numbers.chain(points.as_flattened().iter().copied()).collect()
            }
        };
        let [a, b] = covers.each_ref().map(|covers| covers.iter().map(|it| it.iter().map(row).collect()).collect());
        Self { a, b }
    }

    pub fn read(self) -> Read<[Vec<Cover>; 2]> {
        let step = |row: Vec<i64>| -> Read<Step> {
            let (partner, change, points) = match row[..] {
                [p, q, r] => return Ok(Step::Cut([p, q, r])),
                [partner, change] => (partner, Some(index(change)?), Vec::new()),
                [partner, ref weights @ ..] if weights.len() % 3 == 0 => {
                    (partner, None, weights.as_chunks().0.to_vec())
                }
                _ => return Err(format!("a row of {} numbers is neither a cut nor a piece", row.len())),
            };
            Ok(Step::Piece { partner: index(partner)?, change, points })
        };
        let cover = |rows: Vec<Vec<i64>>| rows.into_iter().map(step).collect::<Read<Cover>>();
        let [a, b] = [self.a, self.b].map(|covers| covers.into_iter().map(cover).collect::<Read<_>>());
        Ok([a?, b?])
    }
}

impl FarPoint {
    pub fn new(far: &checker::FarPoint) -> Self {
        let directions = far.directions.iter().map(|(triangle, it)| [&[i64::from(*triangle)], &it[..]].concat());
        Self { on_b: far.on_b, triangle: far.triangle, weights: far.weights, directions: directions.collect() }
    }

    pub fn read(self) -> Read<checker::FarPoint> {
        let direction = |row: &Vec<i64>| {
            let (&triangle, direction) = row.split_first().ok_or("a direction has no triangle")?;
            Ok((index(triangle)?, direction.to_vec()))
        };
        let directions = self.directions.iter().map(direction).collect::<Read<_>>()?;
        Ok(checker::FarPoint { on_b: self.on_b, triangle: self.triangle, weights: self.weights, directions })
    }
}

impl ExtensiveComponent {
    pub fn new(component: &checker::Component) -> Self {
        let row = |Link { cells, points }: &Link| {
            std::array::from_fn(|k| if k < 4 { cells.as_flattened()[k].into() } else { points.as_flattened()[k - 4] })
        };
        let links = component.links.iter().map(row).collect();
        Self { parts: component.parts, covers: Covers::new(&component.covers), links }
    }

    pub fn read(self) -> Read<checker::Component> {
        let link = |row: [i64; 10]| {
            let cells = [[index(row[0])?, index(row[1])?], [index(row[2])?, index(row[3])?]];
            Ok(Link { cells, points: [4, 7].map(|k| [row[k], row[k + 1], row[k + 2]]) })
        };
        let links = self.links.into_iter().map(link).collect::<Read<_>>()?;
        Ok(checker::Component { parts: self.parts, covers: self.covers.read()?, links })
    }
}
