//! Skins: joints place a skinned mesh, and its own node does not.

use nalgebra::{Matrix4, Vector4};
use serde_json::Value;

use super::accessors::Accessors;
use super::json::{list, whole};
use super::nodes::Hierarchy;
use crate::formats::{Result, malformed};

/// For each joint, what takes the mesh from its bind pose to where the joint stands in the scene.
pub(super) struct Pose(Vec<Matrix4<f64>>);

impl Pose {
    pub fn new(skin: &Value, hierarchy: &mut Hierarchy<'_>, accessors: &mut Accessors<'_>) -> Result<Self> {
        let inverse_binds = skin.get("inverseBindMatrices").map(|accessor| accessors.read(accessor, 16)).transpose()?;
        let joint = |(k, joint): (usize, &Value)| {
            let place = hierarchy.in_scene(whole(joint, "a joint")?)?;
            let Some(entries) = &inverse_binds else { return Ok(place) };
            let entries =
                entries.get(16 * k..16 * (k + 1)).ok_or_else(|| malformed!("joint {k} has no inverse bind matrix"))?;
            let mut inverse_bind = Matrix4::from_column_slice(entries);
            inverse_bind.row_mut(3).copy_from_slice(&[0.0, 0.0, 0.0, 1.0]);
            Ok(place * inverse_bind)
        };
        list(&skin["joints"]).iter().enumerate().map(joint).collect::<Result<_>>().map(Self)
    }

    pub fn mirrors(&self) -> bool {
        !self.0.is_empty() && self.0.iter().all(|joint| joint.fixed_view::<3, 3>(0, 0).determinant() < 0.0)
    }

    /// Moves each vertex to the weighted mean of where its joints take it. A set has four joints and weights a vertex.
    pub fn apply(&self, positions: &mut [f64], sets: &[[Vec<f64>; 2]]) -> Result<()> {
        if sets.iter().flatten().any(|values| 3 * values.len() != 4 * positions.len()) {
            return Err(malformed!("the joints or the weights are not as many as the vertices"));
        }
        for (vertex, position) in positions.as_chunks_mut::<3>().0.iter_mut().enumerate() {
            let (bound, mut sum) = (Vector4::new(position[0], position[1], position[2], 1.0), Vector4::zeros());
            let influences =
                sets.iter().flat_map(|[joints, weights]| (4 * vertex..4 * vertex + 4).map(|k| (joints[k], weights[k])));
            for (joint, weight) in influences.filter(|influence| influence.1 != 0.0) {
                sum += self.0.get(joint as usize).ok_or_else(|| malformed!("the skin has no joint {joint}"))?
                    * bound
                    * weight;
            }
            if sum.w <= 0.0 {
                return Err(malformed!("vertex {vertex} of a skinned mesh has no weights: bind it to a joint"));
            }
            *position = (sum.xyz() / sum.w).into();
        }
        Ok(())
    }
}
