//! The parts of one model.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::source::Operand;
use crate::diff::{self, Assembly, Part};
use crate::mesh::BoundingBox;

parameters! {
    /// A model whose parts are wanted.
    PartsParams
    required {
        /// An id names one surface, so its parts are its bodies, without names.
        model: Operand,
    }
    optional {}
}

/// The placed parts of a model. Every triangle is in exactly one.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct PartList {
    pub parts: Vec<PartInfo>,
    /// The names of the parts of a CAD file that cannot be read.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub unreadable: Vec<String>,
    /// Whether the file names its parts. Otherwise they are its solids and its connected open surfaces.
    pub structured: bool,
    /// Whether they are parts as a designer means it, and not faces, cracks or debris. It is a description.
    pub proper: bool,
    /// The unit that the file declares.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<String>,
}

/// One placed part.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct PartInfo {
    /// A path through the assembly, joined by `/`. It need not be unique.
    pub name: String,
    pub triangles: usize,
    /// What its triangles enclose, if it is a solid.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub volume: Option<f64>,
    /// The least corner of a box that holds it.
    pub min: Vec<f64>,
    pub max: Vec<f64>,
    /// Its colours and materials, in the words of its format.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub materials: Vec<String>,
    /// True for a solid whose triangles face inward, and otherwise absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub inside_out: Option<bool>,
}

impl PartList {
    pub fn new(assembly: &Assembly) -> Self {
        let info = |part: &Part| {
            let (BoundingBox { min, max }, prototype) = (part.bounding_box(), &part.prototype);
            PartInfo {
                name: part.name.clone(),
                triangles: prototype.surface().triangles().len(),
                volume: diff::volume(&prototype.revision.shape),
                min,
                max,
                materials: prototype.materials.iter().cloned().collect(),
                inside_out: prototype.is_inside_out.then_some(true),
            }
        };
        Self {
            parts: assembly.parts.iter().map(info).collect(),
            unreadable: assembly.unreadable.iter().map(|part| part.name.clone().unwrap_or_default()).collect(),
            structured: assembly.has_structure,
            proper: assembly.has_proper_parts(),
            unit: assembly.notes.unit.map(|unit| unit.name.to_owned()),
            warnings: assembly.notes.warnings.clone(),
        }
    }
}
