//! Both assemblies in one frame, with what is known of each part's shape and place.

use nalgebra::{Matrix3, Matrix4};

use super::assembly::{Assembly, Part};
use super::congruence::{Classes, Membership, noise};
use crate::align::{Moments, Motion};
use crate::mesh::{BoundingBox, Point};

/// Shapes whose moments differ by less than this share are of one kind, and may be one shape.
const ALIKE: f64 = 2e-3;

/// A part, as pairing sees it.
#[derive(Clone)]
pub struct Instance {
    pub part: Part,
    pub membership: Membership,
    /// Equal for shapes that look alike, and so for all of one class.
    pub kind: usize,
    pub centroid: Point,
    /// The square root of the covariance. Unlike the principal axes, it is stable on symmetric shapes.
    spread: Matrix3<f64>,
    pub bounding_box: BoundingBox,
}

/// What is proven about two parts' shapes, wherever they lie.
#[derive(Clone, Copy)]
pub struct Link {
    /// Takes the coordinates of `b`'s prototype to those of `a`'s.
    pub map: Matrix4<f64>,
    /// At least how far the shapes are apart then.
    pub error: f64,
}

/// The assemblies are in one unit and frame.
pub fn instances(assemblies: [&Assembly; 2]) -> [Vec<Instance>; 2] {
    let mut classes = Classes::default();
    let memberships = assemblies.map(|it| Vec::from_iter(it.parts.iter().map(|it| classes.membership(&it.prototype))));
    let moments = Vec::from_iter(classes.firsts.iter().map(|prototype| prototype.moments()));
    let mut order = Vec::from_iter(0..moments.len());
    order.sort_by(|&i, &j| moments[i].measure.total_cmp(&moments[j].measure));
    let (mut kinds, mut firsts) = (vec![0; moments.len()], Vec::<usize>::new());
    for class in order {
        let is_near = |&&first: &&usize| moments[first].measure >= (1.0 - ALIKE) * moments[class].measure;
        let mut near = firsts.iter().rev().take_while(is_near);
        kinds[class] = *near.find(|&&first| moments[first].difference(moments[class]) < ALIKE).unwrap_or(&class);
        firsts.extend((kinds[class] == class).then_some(class));
    }
    [0, 1].map(|side| {
        let parts = assemblies[side].parts.iter().zip(&memberships[side]);
        parts.map(|(part, &membership)| Instance::new(part.clone(), membership, kinds[membership.class])).collect()
    })
}

impl Instance {
    fn new(part: Part, membership: Membership, kind: usize) -> Self {
        let moments = part.prototype.moments();
        let axes = part.placement.fixed_view::<3, 3>(0, 0) * moments.axes;
        let spread = axes * Matrix3::from_diagonal(&moments.spreads.into()) * axes.transpose();
        Self {
            centroid: part.place(moments.centroid),
            spread,
            bounding_box: part.bounding_box(),
            part,
            membership,
            kind,
        }
    }

    pub fn moved(&self, motion: &Motion) -> Self {
        let part = Part { placement: motion.matrix() * self.part.placement, ..self.part.clone() };
        Self::new(part, self.membership, self.kind)
    }

    pub fn moments(&self) -> &Moments {
        self.part.prototype.moments()
    }

    /// The diagonal of its own box, however it is rotated.
    pub fn size(&self) -> f64 {
        self.part.prototype.surface().bounding_box().diagonal()
    }

    /// Its place along a skew line, on which the parts of a grid are all apart.
    pub fn height(&self) -> f64 {
        self.centroid.dot(&Point::new(0.36, 0.48, 0.8))
    }

    /// How far apart the two lie, judged by their moments. It is 0 for a screw that was rotated about its axis.
    pub fn gap(&self, other: &Self) -> f64 {
        (self.centroid - other.centroid).norm() + (self.spread - other.spread).norm()
    }

    /// The most [`gap`](Self::gap) at which two parts of one kind seem to coincide.
    pub fn tolerance(&self) -> f64 {
        ALIKE / 2.0 * self.size() + 2.0 * noise(&self.part.prototype, &self.part.prototype)
    }

    pub fn seems_to_coincide(&self, other: &Self) -> bool {
        self.gap(other) <= self.tolerance() && self.moments().difference(other.moments()) < 2.0 * ALIKE
    }

    /// For parts of one class.
    pub fn link(&self, b: &Self) -> Option<Link> {
        let (own, other) = (self.membership, b.membership);
        let back = own.to_first.try_inverse().filter(|_| own.class == other.class)?;
        let prototypes = [&self.part.prototype, &b.part.prototype];
        let is_one = match prototypes.map(|it| it.exact_shape) {
            [Some(one), Some(other)] => one == other,
            _ => {
                prototypes.iter().all(|it| it.revision.deviation.length == 0.0)
                    && prototypes[0].surface().triangles() == prototypes[1].surface().triangles()
                    && prototypes[0].surface().points() == prototypes[1].surface().points()
            }
        };
        Some(match is_one {
            true => Link { map: Matrix4::identity(), error: 0.0 },
            false => {
                // The first of a class is at no distance from itself, but its copy in the other file may be.
                let deviations = prototypes.map(|it| it.revision.deviation.length);
                Link { map: back * other.to_first, error: (own.error + other.error).max(deviations[0] + deviations[1]) }
            }
        })
    }
}

impl Link {
    /// At least how far `a` is from `b` after the motion. Both maps are affine, so they differ most at a corner.
    pub fn distance(&self, [a, b]: [&Instance; 2], motion: &Motion) -> f64 {
        let gap = |corner: Point| {
            (a.part.place(self.map.transform_point(&corner.into()).coords) - motion.apply(b.part.place(corner))).norm()
        };
        self.error + b.part.prototype.corners().into_iter().map(gap).fold(0.0, f64::max)
    }

    /// The motions that may take `b` back to `a`: a translation, and then any rigid one.
    pub fn motions(&self, [a, b]: [&Instance; 2]) -> impl Iterator<Item = Motion> + use<> {
        let map = b.part.placement.try_inverse().map(|back| a.part.placement * self.map * back).unwrap_or_default();
        let to = map.transform_point(&b.centroid.into()).coords;
        let rigid = Motion::nearest(map.fixed_view::<3, 3>(0, 0).into(), b.centroid, to);
        [Motion::translating(to - b.centroid)].into_iter().chain(rigid)
    }
}

/// Each pair of parts that seem to coincide.
pub fn coinciding([a, b]: [&[Instance]; 2]) -> Vec<[usize; 2]> {
    let height = Instance::height;
    let mut order = Vec::from_iter(0..b.len());
    order.sort_by(|&i, &j| height(&b[i]).total_cmp(&height(&b[j])));
    let mut pairs = Vec::new();
    for (i, own) in a.iter().enumerate() {
        let (low, high) = (height(own) - own.tolerance(), height(own) + own.tolerance());
        let near = order[order.partition_point(|&j| height(&b[j]) < low)..].iter();
        let near = near.take_while(|&&j| height(&b[j]) <= high);
        pairs.extend(near.filter(|&&j| own.seems_to_coincide(&b[j])).map(|&j| [i, j]));
    }
    pairs
}
