//! The meshes as integers, and lengths in the norm.
//!
//! Each double is a whole multiple of a power of two. The least such power in a certificate is the unit of all its
//! lengths, and points between vertices keep their denominator, so nothing is ever rounded or divided.

use dashu::base::{Abs, Signed};
use dashu::integer::IBig;

use super::certificate::{Mesh, Weights};

pub type Vector = Vec<IBig>;
/// Why a certificate is false.
pub type Checked<T = ()> = Result<T, String>;

pub fn require(holds: bool, flaw: &str) -> Checked {
    if holds { Ok(()) } else { Err(flaw.to_owned()) }
}

/// The point `coordinates / denominator`. The denominator is positive.
pub struct Point {
    pub coordinates: Vector,
    pub denominator: IBig,
}

pub struct Space<'a> {
    pub meshes: &'a [Mesh; 2],
    pub exponent: Option<u32>,
    /// The unit is 2 to this power.
    unit: i32,
    coordinates: [Vector; 2],
}

impl<'a> Space<'a> {
    /// `lengths` are all the other numbers that will be passed to [`Self::integer`].
    pub fn new(meshes: &'a [Mesh; 2], exponent: Option<u32>, lengths: &[f64]) -> Checked<Self> {
        for Mesh { dimension, coordinates, triangles } in meshes {
            require(*dimension > 0 && *dimension == meshes[0].dimension, "the meshes differ in dimension")?;
            require(!triangles.is_empty(), "a mesh has no triangles")?;
            let is_vertex = |&vertex: &u32| (vertex as usize) < coordinates.len() / dimension;
            require(triangles.as_flattened().iter().all(is_vertex), "a triangle has a vertex that does not exist")?;
        }
        let numbers = meshes.iter().flat_map(|mesh| &mesh.coordinates).chain(lengths);
        require(numbers.clone().all(|number| number.is_finite()), "a number is not finite")?;
        let unit = numbers.filter_map(|&number| Some(factors(number)?.1)).min().unwrap_or(0);
        let mut space = Self { meshes, exponent, unit, coordinates: Default::default() };
        space.coordinates = meshes.each_ref().map(|mesh| space.integers(&mesh.coordinates));
        Ok(space)
    }

    pub fn integer(&self, number: f64) -> IBig {
        factors(number).map_or(IBig::ZERO, |(odd, power)| IBig::from(odd) << (power - self.unit) as usize)
    }

    pub fn integers(&self, numbers: &[f64]) -> Vector {
        numbers.iter().map(|&number| self.integer(number)).collect()
    }

    pub fn vertices(&self, mesh: usize, triangle: u32) -> Checked<[u32; 3]> {
        let found = self.meshes[mesh].triangles.get(triangle as usize);
        found.copied().ok_or_else(|| format!("{} has no triangle {triangle}", name(mesh)))
    }

    pub fn corners(&self, mesh: usize, triangle: u32) -> Checked<[&[IBig]; 3]> {
        let dimension = self.meshes[mesh].dimension;
        let corner = |vertex: u32| &self.coordinates[mesh][vertex as usize * dimension..][..dimension];
        Ok(self.vertices(mesh, triangle)?.map(corner))
    }

    /// A number that is ordered as the vectors' lengths are: the length to the power `p`.
    pub fn level(&self, vector: &[IBig]) -> IBig {
        let sizes = vector.iter().map(|x| x.clone().abs());
        match self.exponent {
            Some(p) => sizes.map(|size| size.pow(p as usize)).sum(),
            None => sizes.max().unwrap_or_default(),
        }
    }

    pub fn is_within(&self, p: &Point, q: &Point, bound: &IBig) -> bool {
        let pairs = p.coordinates.iter().zip(&q.coordinates);
        let sizes: Vector = pairs.map(|(x, y)| (x * &q.denominator - y * &p.denominator).abs()).collect();
        let bound = bound * &p.denominator * &q.denominator;
        // No norm exceeds `l1`, which needs no powers.
        sizes.iter().sum::<IBig>() <= bound || self.level(&sizes) <= self.level(&[bound])
    }
}

pub fn name(mesh: usize) -> &'static str {
    ["a", "b"][mesh]
}

/// An odd number and a power of two whose product is this finite number, unless it is 0.
fn factors(number: f64) -> Option<(i64, i32)> {
    let (field, fraction) = ((number.to_bits() >> 52 & 0x7ff) as i32, (number.to_bits() & ((1 << 52) - 1)) as i64);
    let (whole, power) = if field == 0 { (fraction, -1074) } else { (fraction | 1 << 52, field - 1075) };
    let (sign, zeros) = (if number < 0.0 { -1 } else { 1 }, whole.trailing_zeros());
    (whole != 0).then(|| (sign * (whole >> zeros), power + zeros as i32))
}

pub fn dot(one: &[IBig], other: &[IBig]) -> IBig {
    one.iter().zip(other).map(|(x, y)| x * y).sum()
}

impl Point {
    /// Every point is made here, so every point lies on its triangle.
    fn mean(corners: [&[IBig]; 3], weights: [IBig; 3]) -> Option<Self> {
        let denominator: IBig = weights.iter().sum();
        let coordinate = |k: usize| (0..3).map(|corner| &weights[corner] * &corners[corner][k]).sum();
        let is_mean = denominator > IBig::ZERO && !weights.iter().any(Signed::is_negative);
        is_mean.then(|| Self { coordinates: (0..corners[0].len()).map(coordinate).collect(), denominator })
    }

    pub fn on(corners: [&[IBig]; 3], weights: [impl Into<IBig>; 3]) -> Checked<Self> {
        Self::mean(corners, weights.map(Into::into)).ok_or_else(|| "a point's weights are negative or all 0".to_owned())
    }

    /// The step from a vertex to this point, times the denominator.
    pub fn minus(&self, vertex: &[IBig]) -> Vector {
        self.coordinates.iter().zip(vertex).map(|(x, y)| x - y * &self.denominator).collect()
    }

    /// Points of a triangle, among them the nearest in `l2`: a corner, and the projections onto the face and the edges.
    /// A mistake in a projection could refuse a true certificate, but not accept a false one.
    pub fn projections<'a>(&'a self, corners: [&'a [IBig]; 3]) -> impl Iterator<Item = Self> + 'a {
        let edge =
            move |from: usize, to: usize| Vector::from_iter(corners[to].iter().zip(corners[from]).map(|(x, y)| x - y));
        let onto_face = std::iter::once_with(move || {
            let (first, second, offset) = (edge(0, 1), edge(0, 2), self.minus(corners[0]));
            let (ff, fs, ss) = (dot(&first, &first), dot(&first, &second), dot(&second, &second));
            let (of, os) = (dot(&offset, &first), dot(&offset, &second));
            let (s, t) = (&ss * &of - &fs * &os, &ff * &os - &fs * &of);
            [(ff * ss - &fs * &fs) * &self.denominator - &s - &t, s, t]
        });
        let onto_edges = [(0, 1), (1, 2), (2, 0)].into_iter().map(move |(from, to)| {
            let (along, mut weights) = (edge(from, to), [IBig::ZERO; 3]);
            let whole = dot(&along, &along) * &self.denominator;
            weights[to] = dot(&self.minus(corners[from]), &along).max(IBig::ZERO).min(whole.clone());
            weights[from] = whole - &weights[to];
            weights
        });
        let corner: Weights = [1, 0, 0];
        let all = [corner.map(IBig::from)].into_iter().chain(onto_face).chain(onto_edges);
        all.filter_map(move |weights| Self::mean(corners, weights))
    }
}
