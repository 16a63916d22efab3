//! An operand of any kind.

use std::sync::Arc;

use super::{BoundingBox, Curve, MeshError, MultiCurve, PointCloud, Points, Surface};

/// An operand of a distance. Cloning shares the geometry.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Shape {
    /// A triangle mesh.
    Surface(Arc<Surface>),
    /// A polyline.
    Curve(Arc<Curve>),
    /// Several separate polylines.
    MultiCurve(Arc<MultiCurve>),
    /// Points in no order.
    PointCloud(Arc<PointCloud>),
}

impl Shape {
    /// The surface, if the shape is one.
    pub fn as_surface(&self) -> Option<&Arc<Surface>> {
        if let Self::Surface(surface) = self { Some(surface) } else { None }
    }

    /// The curve, if the shape is one.
    pub fn as_curve(&self) -> Option<&Arc<Curve>> {
        if let Self::Curve(curve) = self { Some(curve) } else { None }
    }

    /// Whether the two shapes differ in their coordinates at most.
    pub(crate) fn has_connectivity_of(&self, other: &Self) -> bool {
        let outline =
            |shape: &Self| (shape.as_curve().map(|curve| curve.is_closed()), shape.dimension(), shape.points().count());
        std::mem::discriminant(self) == std::mem::discriminant(other)
            && outline(self) == outline(other)
            && self.as_triangles().triangles() == other.as_triangles().triangles()
    }

    /// The same triangles or segments on as many other points.
    pub(crate) fn with_points(&self, points: Points) -> Self {
        match self {
            Self::Surface(surface) => surface.with_points(points).into(),
            Self::Curve(curve) => Curve::new(points, curve.is_closed()).expect("as many points as before").into(),
            Self::MultiCurve(curves) => curves.with_points(points).into(),
            Self::PointCloud(_) => PointCloud::new(points).expect("as many points as before").into(),
        }
    }

    /// The shape with every coordinate multiplied by `times` and then divided by `over`.
    pub(crate) fn scaled(&self, times: f64, over: f64) -> Result<Self, MeshError> {
        let coordinates = self.points().coordinates().iter().map(|x| x * times / over).collect();
        Ok(self.with_points(Points::new(self.dimension(), coordinates)?))
    }

    /// The surface itself, the [ribbon](Curve::ribbon) of curves, or a triangle `[k, k, k]` for each point of a cloud.
    pub(crate) fn as_triangles(&self) -> &Arc<Surface> {
        match self {
            Self::Surface(surface) => surface,
            Self::Curve(curve) => curve.ribbon(),
            Self::MultiCurve(curves) => &curves.ribbon,
            Self::PointCloud(cloud) => &cloud.collapsed,
        }
    }

    /// The vertices.
    pub fn points(&self) -> &Points {
        self.as_triangles().points()
    }

    /// The number of coordinates a point.
    pub fn dimension(&self) -> usize {
        self.points().dimension()
    }

    /// The box around the shape.
    pub fn bounding_box(&self) -> &BoundingBox {
        self.as_triangles().bounding_box()
    }

    /// About how many bytes the shape holds.
    pub(crate) fn memory(&self) -> usize {
        self.as_triangles().memory()
    }
}

impl From<Surface> for Shape {
    fn from(surface: Surface) -> Self {
        Self::Surface(Arc::new(surface))
    }
}

impl From<Curve> for Shape {
    fn from(curve: Curve) -> Self {
        Self::Curve(Arc::new(curve))
    }
}

impl From<MultiCurve> for Shape {
    fn from(curves: MultiCurve) -> Self {
        Self::MultiCurve(Arc::new(curves))
    }
}

impl From<PointCloud> for Shape {
    fn from(cloud: PointCloud) -> Self {
        Self::PointCloud(Arc::new(cloud))
    }
}
