//! A certificate for the Hausdorff distance, the weak Fréchet distance or a list of changes, as it is sent and saved.

use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};

use super::certificate::{Mesh, decode, not_a_certificate};
use super::evidence::{Covers, ExtensiveComponent, FarPoint, Read};
use super::{Norm, Table, triples};
use crate::distance::checker::{self, Claim, LARGEST_EXPONENT};
use crate::distance::prover::{exponent_of, norm_of};
use crate::error::{Error, ErrorKind, Result};

const VERSION: u32 = 1;
/// The members in which a fault makes a certificate false, not unreadable.
const EVIDENCE: [&str; 3] = ["covers", "farPoint", "components"];

/// Cuts of each triangle with a partner for each piece, and what else the claim needs. It is about the two meshes in it.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "daemon", derive(schemars::JsonSchema))]
#[serde(rename_all = "camelCase")]
pub struct CoverCertificate {
    /// The version of this format: 1, also where it is absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    version: Option<u32>,
    metric: CoverMetric,
    norm: Norm,
    /// For `hausdorff`: whether it is the distance from `a` to `b` only.
    #[serde(skip_serializing_if = "Option::is_none")]
    directed: Option<bool>,
    /// For `hausdorff`: at most the distance.
    #[serde(skip_serializing_if = "Option::is_none")]
    lower: Option<f64>,
    /// At least the distance, which for `changes` is the Hausdorff distance.
    upper: f64,
    /// For `changes`: each point that is farther than this from the other mesh is in a change's box.
    #[serde(skip_serializing_if = "Option::is_none")]
    threshold: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    changes: Option<Vec<ChangeBox>>,
    a: Mesh,
    b: Mesh,
    #[serde(skip_serializing_if = "Option::is_none")]
    far_point: Option<FarPoint>,
    /// For `hausdorff` and `changes`.
    #[serde(skip_serializing_if = "Option::is_none")]
    covers: Option<Covers>,
    /// For `weak-frechet`.
    #[serde(skip_serializing_if = "Option::is_none")]
    components: Option<Vec<ExtensiveComponent>>,
}

/// What is claimed: bounds on a distance, or that a list of changes is complete.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "daemon", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
enum CoverMetric {
    Hausdorff,
    WeakFrechet,
    Changes,
}

/// Where a change lies, and how large it is at most.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "daemon", derive(schemars::JsonSchema))]
struct ChangeBox {
    min: Vec<f64>,
    max: Vec<f64>,
    upper: f64,
}

/// What tells the formats apart.
#[derive(Deserialize)]
struct Heading {
    version: Option<u32>,
    metric: Option<serde_json::Value>,
    faces: Option<IgnoredAny>,
}

impl CoverCertificate {
    pub fn new(it: &checker::Certificate, packed: bool) -> Self {
        let [a, b] = it.meshes.each_ref().map(|mesh| Mesh {
            vertices: Table::new(mesh.dimension, mesh.coordinates.clone(), packed),
            triangles: Table::new(3, mesh.triangles.as_flattened().to_vec(), packed),
        });
        let (Claim::Hausdorff { upper, .. } | Claim::WeakFrechet { upper } | Claim::Changes { upper, .. }) = it.claim;
        let mut written = Self {
            version: Some(VERSION),
            metric: CoverMetric::WeakFrechet,
            norm: Norm(norm_of(it.exponent)),
            directed: None,
            lower: None,
            upper,
            threshold: None,
            changes: None,
            a,
            b,
            far_point: it.far_point.as_ref().map(FarPoint::new),
            covers: (!it.covers[0].is_empty()).then(|| Covers::new(&it.covers)),
            components: None,
        };
        match &it.claim {
            Claim::Hausdorff { lower, directed, .. } => {
                (written.metric, written.lower, written.directed) =
                    (CoverMetric::Hausdorff, Some(*lower), Some(*directed))
            }
            Claim::WeakFrechet { .. } => {
                written.components = Some(it.components.iter().map(ExtensiveComponent::new).collect())
            }
            Claim::Changes { threshold, boxes, .. } => {
                let boxes =
                    boxes.iter().map(|it| ChangeBox { min: it.min.clone(), max: it.max.clone(), upper: it.upper });
                (written.metric, written.threshold) = (CoverMetric::Changes, Some(*threshold));
                written.changes = Some(boxes.collect());
            }
        }
        written
    }

    /// Whether saved bytes are meant as this sort of certificate, and not as a Fréchet map.
    pub fn is_meant(bytes: &[u8]) -> bool {
        let Ok(Heading { metric: Some(metric), faces, .. }) = serde_json::from_str(&decode(bytes)) else {
            return false;
        };
        faces.is_none() || CoverMetric::deserialize(metric).is_ok()
    }

    /// The claim in a saved certificate. The outer error says that the bytes are no certificate that this release
    /// reads, and the inner one that they are a false one.
    pub fn read(bytes: &[u8]) -> Result<std::result::Result<checker::Certificate, String>> {
        let text = decode(bytes);
        let parsed = super::parse::<Self>(&text);
        // The version comes first: a later format need not parse as this one, and is not false for that.
        let version = match &parsed {
            Ok(certificate) => certificate.version,
            Err(_) => serde_json::from_str::<Heading>(&text).map_err(not_a_certificate)?.version,
        };
        super::check_version("the certificate", version, VERSION)?;
        match parsed {
            Ok(certificate) => Ok(certificate.claim()?.and_then(|claim| certificate.with_evidence(claim))),
            Err(error) if EVIDENCE.iter().any(|member| error.message.starts_with(member)) => Ok(Err(error.message)),
            Err(error) => Err(not_a_certificate(error)),
        }
    }

    /// A bound that would be skipped makes it false, so that none stands in a valid certificate unproven.
    fn claim(&self) -> Result<Read<Claim>> {
        if exponent_of(self.norm.0).is_some_and(|exponent| exponent > LARGEST_EXPONENT) {
            let cause = format!("certificates take norms up to l{LARGEST_EXPONENT}, and linf");
            return Err(Error::new(ErrorKind::Unsupported, cause));
        }
        let (upper, directed) = (self.upper, self.directed == Some(true));
        Ok(match (self.metric, self.lower, self.threshold, &self.changes) {
            (CoverMetric::Hausdorff, Some(lower), None, None) => Ok(Claim::Hausdorff { lower, upper, directed }),
            (CoverMetric::WeakFrechet, None, None, None) => Ok(Claim::WeakFrechet { upper }),
            (CoverMetric::Changes, None, Some(threshold), Some(changes)) => {
                let boxes =
                    changes.iter().cloned().map(|ChangeBox { min, max, upper }| checker::ChangeBox { min, max, upper });
                Ok(Claim::Changes { threshold, upper, boxes: boxes.collect() })
            }
            _ => Err("`lower` goes with hausdorff, and `threshold` and `changes` with changes".to_owned()),
        })
    }

    fn with_evidence(self, claim: Claim) -> Read<checker::Certificate> {
        let mesh = |Mesh { vertices, triangles }| -> Read<_> {
            let triangles = triples(triangles).map_err(|error| error.message)?;
            Ok(checker::Mesh { dimension: vertices.columns, coordinates: vertices.values, triangles })
        };
        Ok(checker::Certificate {
            claim,
            exponent: exponent_of(self.norm.0),
            meshes: [mesh(self.a)?, mesh(self.b)?],
            covers: self.covers.unwrap_or_default().read()?,
            far_point: self.far_point.map(FarPoint::read).transpose()?,
            components: self.components.into_iter().flatten().map(ExtensiveComponent::read).collect::<Read<_>>()?,
        })
    }
}
