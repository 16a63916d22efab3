//! Distances in rational numbers.

use dashu::rational::RBig;
use frechetd::Shape;

pub type Point = Vec<RBig>;

pub fn rational(x: f64) -> RBig {
    RBig::try_from(x).unwrap()
}

pub fn point(coordinates: &[f64]) -> Point {
    coordinates.iter().map(|&x| rational(x)).collect()
}

/// A curve's segments have their last corner twice.
pub fn triangles(shape: &Shape) -> Vec<[Point; 3]> {
    let (points, count) = (shape.points(), shape.points().count());
    let all = match shape.as_surface() {
        Some(surface) => surface.triangles().iter().map(|triangle| triangle.map(|vertex| vertex as usize)).collect(),
        None => Vec::from_iter((1..count.max(2)).map(|k| [k - 1, k.min(count - 1), k.min(count - 1)])),
    };
    all.into_iter().map(|triangle| triangle.map(|vertex| point(&points[vertex]))).collect()
}

fn less(p: &Point, q: &Point) -> Point {
    p.iter().zip(q).map(|(x, y)| x - y).collect()
}

fn dot(p: &Point, q: &Point) -> RBig {
    p.iter().zip(q).fold(RBig::ZERO, |sum, (x, y)| sum + x * y)
}

/// The point with these weights on the second and third corner.
pub fn at([p, q, r]: &[Point; 3], [s, t]: [&RBig; 2]) -> Point {
    (0..p.len()).map(|k| &p[k] + (&q[k] - &p[k]) * s + (&r[k] - &p[k]) * t).collect()
}

fn to_segment(point: &Point, from: &Point, to: &Point) -> RBig {
    let (along, offset) = (less(to, from), less(point, from));
    let (length, reach) = (dot(&along, &along), dot(&along, &offset));
    let t = if length == RBig::ZERO { RBig::ZERO } else { (&reach / &length).clamp(RBig::ZERO, RBig::ONE) };
    dot(&offset, &offset) - &t * (&reach + &reach - &t * length)
}

fn to_triangle(point: &Point, triangle @ [p, q, r]: &[Point; 3]) -> RBig {
    let (u, v, w) = (less(q, p), less(r, p), less(point, p));
    let (uu, uv, vv, wu, wv) = (dot(&u, &u), dot(&u, &v), dot(&v, &v), dot(&w, &u), dot(&w, &v));
    let (area, s, t) = (&uu * &vv - &uv * &uv, &vv * &wu - &uv * &wv, &uu * &wv - &uv * &wu);
    if area > RBig::ZERO && s >= RBig::ZERO && t >= RBig::ZERO && &s + &t <= area {
        let offset = less(point, &at(triangle, [&(s / &area), &(t / &area)]));
        return dot(&offset, &offset);
    }
    to_segment(point, p, q).min(to_segment(point, q, r)).min(to_segment(point, r, p))
}

pub fn squared_distance(point: &Point, triangles: &[[Point; 3]]) -> RBig {
    triangles.iter().map(|triangle| to_triangle(point, triangle)).min().unwrap()
}

pub fn square(x: f64) -> RBig {
    rational(x) * rational(x)
}
