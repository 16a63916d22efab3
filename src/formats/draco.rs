//! Draco: a mesh or a point cloud, as a file of its own or inside glTF.

use std::panic::catch_unwind;

use draco_core::{
    DataType, DecodeLimits, DecoderBuffer, ErrorKind, GeometryAttributeType, MeshDecoder, PointAttribute, PointIndex,
};

use super::binary::Scalar;
use super::draft::Draft;
use super::limits::{MAX_VERTICES, within_limit};
use super::unpack::{MAX_UNPACKED, damaged};
use super::{ReadError, Result, malformed};
use crate::mesh::MAX_TRIANGLES;

pub(super) fn read(bytes: &[u8]) -> Result<Draft> {
    let decoded = Decoded::new(bytes)?;
    let positions = decoded.0.named_attribute(GeometryAttributeType::Position);
    let coordinates = decoded.values(positions.ok_or_else(|| malformed!("the Draco data has no positions"))?, 3)?;
    Ok(Draft { triangles: decoded.triangles(), ..Draft::cloud(3, coordinates) })
}

pub(super) struct Decoded(draco_core::Mesh);

impl Decoded {
    pub fn new(bytes: &[u8]) -> Result<Self> {
        let limits = DecodeLimits::default().with_max_points(MAX_VERTICES as u64).with_max_faces(MAX_TRIANGLES as u64);
        let decode = || {
            let mut buffer = DecoderBuffer::new(bytes).with_limits(limits.with_max_decoded_bytes(MAX_UNPACKED));
            let mut mesh = draco_core::Mesh::new();
            MeshDecoder::new().decode(&mut buffer, &mut mesh).map(|()| mesh)
        };
        match catch_unwind(decode).map_err(|_| damaged("the Draco decoder failed"))? {
            Ok(mesh) => within_limit(mesh.num_points() as u64, MAX_VERTICES, "vertices").map(|_| Self(mesh)),
            Err(error) if error.kind() == ErrorKind::LimitExceeded => {
                Err(ReadError::Limit(format!("the Draco data is past the limit: {}", error.message())))
            }
            Err(error) => Err(damaged(format_args!("Draco: {}", error.message()))),
        }
    }

    pub fn triangles(&self) -> Vec<[u32; 3]> {
        self.0.faces().iter().map(|face| face.map(|point| point.0)).collect()
    }

    /// The values of the attribute with this id, `width` for each vertex.
    pub fn attribute(&self, id: usize, width: usize) -> Result<Vec<f64>> {
        let attribute = u32::try_from(id).ok().and_then(|id| self.0.attribute_by_unique_id(id));
        self.values(attribute.ok_or_else(|| malformed!("the Draco data has no attribute {id}"))?, width)
    }

    fn values(&self, attribute: &PointAttribute, width: usize) -> Result<Vec<f64>> {
        let scalar = match attribute.data_type() {
            _ if usize::from(attribute.num_components()) != width => None,
            DataType::Int8 => Some(Scalar::I8),
            DataType::Uint8 => Some(Scalar::U8),
            DataType::Int16 => Some(Scalar::I16),
            DataType::Uint16 => Some(Scalar::U16),
            DataType::Int32 => Some(Scalar::I32),
            DataType::Uint32 => Some(Scalar::U32),
            DataType::Int64 => Some(Scalar::I64),
            DataType::Uint64 => Some(Scalar::U64),
            DataType::Float32 => Some(Scalar::F32),
            DataType::Float64 => Some(Scalar::F64),
            _ => None,
        };
        let scalar = scalar.ok_or_else(|| malformed!("a Draco attribute is not {width} numbers a vertex"))?;
        let mut values = Vec::new();
        for point in 0..self.0.num_points() as u32 {
            let start =
                (attribute.mapped_index(PointIndex(point)).0 as usize).saturating_mul(attribute.byte_stride() as usize);
            let bytes = attribute.buffer().data().get(start..start.saturating_add(width * scalar.size()));
            let bytes = bytes.ok_or_else(|| damaged("a Draco vertex has no value"))?;
            values.extend(bytes.chunks_exact(scalar.size()).map(|bytes| scalar.read(bytes, false)));
        }
        Ok(values)
    }
}
