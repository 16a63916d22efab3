//! What a mesh is for, if it is not plainly a part of the shape.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Role {
    Modifier,
    SupportControl,
    Support,
    Other,
    Unprintable,
    /// To be cut out of the other meshes. Only a slicer does that.
    Negative,
}

impl Role {
    /// By the name that PrusaSlicer, Bambu Studio or their offspring give a volume, or Cura a setting.
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "ParameterModifier" | "modifier_part" | "infill_mesh" | "cutting_mesh" => Some(Self::Modifier),
            "SupportBlocker" | "support_blocker" | "anti_overhang_mesh" => Some(Self::SupportControl),
            "SupportEnforcer" | "support_enforcer" => Some(Self::SupportControl),
            "support_mesh" => Some(Self::Support),
            "NegativeVolume" | "negative_part" => Some(Self::Negative),
            // SuperSlicer's marks for seams and brims.
            _ => (name.starts_with("Seam") || name.starts_with("Brim")).then_some(Self::Modifier),
        }
    }

    pub fn warning(self, count: usize) -> String {
        let ending = if count == 1 { "" } else { "s" };
        match self {
            Self::Modifier => format!("left out {count} modifier{ending} of the slicer"),
            Self::SupportControl => format!("left out {count} support blocker{ending} or enforcer{ending}"),
            Self::Support => format!("left out {count} support{ending}"),
            Self::Other => format!("left out {count} object{ending} of the type \"other\""),
            Self::Unprintable => format!("left out {count} item{ending} marked as not printable"),
            Self::Negative => format!(
                "read {count} negative volume{ending} as surface, and cut nothing out: for the printed shape, \
                 export a mesh from the slicer"
            ),
        }
    }
}
