//! A two-dimensional array, which travels as rows of numbers or packed in base64.

use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

use serde::de::value::MapAccessDeserializer;
use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::Base64;
use crate::error::{self, Error};
use crate::mesh::Surface;

/// Rows of equal length, kept flat.
#[derive(Clone, Debug, Default)]
pub struct Table<T> {
    pub columns: usize,
    pub values: Vec<T>,
    /// Whether it is sent packed.
    pub packed: bool,
}

/// An array as little-endian numbers, row after row.
#[derive(Serialize, Deserialize)]
#[cfg_attr(feature = "daemon", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(super) struct Packed {
    base64: Base64,
    #[serde(rename = "type")]
    kind: NumberType,
    /// The length of a row.
    columns: usize,
}

/// How each number of a packed array is stored.
#[derive(Clone, Copy, Serialize, Deserialize)]
#[cfg_attr(feature = "daemon", derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub enum NumberType {
    Float64,
    Float32,
    Uint32,
    Int32,
    Int64,
}

/// A coordinate or an index.
pub trait Number: Copy + Serialize {
    const TYPE: NumberType;
    const TABLE: &'static str;
    fn from_double(number: f64) -> Option<Self>;
    fn append_to(self, bytes: &mut Vec<u8>);
}

impl Number for f64 {
    const TYPE: NumberType = NumberType::Float64;
    const TABLE: &'static str = "Coordinates";

    fn from_double(number: f64) -> Option<Self> {
        Some(number)
    }

    fn append_to(self, bytes: &mut Vec<u8>) {
        bytes.extend(self.to_le_bytes());
    }
}

impl Number for f32 {
    const TYPE: NumberType = NumberType::Float32;
    const TABLE: &'static str = "Floats";

    fn from_double(number: f64) -> Option<Self> {
        Some(number as Self)
    }

    fn append_to(self, bytes: &mut Vec<u8>) {
        bytes.extend(self.to_le_bytes());
    }
}

impl Number for u32 {
    const TYPE: NumberType = NumberType::Uint32;
    const TABLE: &'static str = "Indices";

    fn from_double(number: f64) -> Option<Self> {
        Some(number as Self).filter(|&index| f64::from(index) == number)
    }

    fn append_to(self, bytes: &mut Vec<u8>) {
        bytes.extend(self.to_le_bytes());
    }
}

impl<T> Table<T> {
    pub fn new(columns: usize, values: Vec<T>, packed: bool) -> Self {
        Self { columns, values, packed }
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[T]> {
        self.values.chunks_exact(self.columns.max(1))
    }
}

pub fn vertices_of(surface: &Surface, packed: bool) -> Table<f64> {
    Table::new(surface.dimension(), surface.points().coordinates().to_vec(), packed)
}

pub fn triangles_of(surface: &Surface, packed: bool) -> Table<u32> {
    Table::new(3, surface.triangles().as_flattened().to_vec(), packed)
}

pub fn triples(table: Table<u32>) -> error::Result<Vec<[u32; 3]>> {
    match table.columns == 3 || table.values.is_empty() {
        true => Ok(table.values.as_chunks().0.to_vec()),
        false => Err(Error::invalid(format!("triangles: a row has 3 vertex numbers, not {}", table.columns))),
    }
}

impl Packed {
    fn unpack<T: Number>(&self) -> Result<Table<T>, String> {
        match self.kind {
            NumberType::Float64 => self.unpack_with(f64::from_le_bytes),
            NumberType::Float32 => self.unpack_with(|bytes| f32::from_le_bytes(bytes).into()),
            NumberType::Uint32 => self.unpack_with(|bytes| u32::from_le_bytes(bytes).into()),
            NumberType::Int32 => self.unpack_with(|bytes| i32::from_le_bytes(bytes).into()),
            NumberType::Int64 => self.unpack_with(|bytes| i64::from_le_bytes(bytes) as f64),
        }
    }

    fn unpack_with<T: Number, const SIZE: usize>(&self, read: impl Fn([u8; SIZE]) -> f64) -> Result<Table<T>, String> {
        let (bytes, columns) = (&self.base64.0, self.columns);
        if columns == 0 || !bytes.len().is_multiple_of(columns.saturating_mul(SIZE)) {
            return Err(format!("{} bytes are not whole rows of {columns} numbers of {SIZE} bytes", bytes.len()));
        }
        let mut values = Vec::with_capacity(bytes.len() / SIZE);
        for number in bytes.as_chunks().0.iter().map(|&bytes| read(bytes)) {
            let row = values.len() / columns;
            values.push(T::from_double(number).ok_or_else(|| format!("row {row} has {number}, which is no index"))?);
        }
        Ok(Table::new(columns, values, true))
    }
}

impl<T: Number> Serialize for Table<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if !self.packed {
            return serializer.collect_seq(self.rows());
        }
        let mut bytes = Vec::with_capacity(size_of_val(self.values.as_slice()));
        self.values.iter().for_each(|value| value.append_to(&mut bytes));
        Packed { base64: Base64(Arc::new(bytes)), kind: T::TYPE, columns: self.columns }.serialize(serializer)
    }
}

impl<'de, T: Number> Deserialize<'de> for Table<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(TableVisitor(PhantomData))
    }
}

struct TableVisitor<T>(PhantomData<T>);

impl<'de, T: Number> Visitor<'de> for TableVisitor<T> {
    type Value = Table<T>;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("an array of rows, or {base64, type, columns}")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut rows: A) -> Result<Table<T>, A::Error> {
        let (mut values, mut columns, mut row) = (Vec::new(), None, 0);
        while let Some(found) = rows.next_element_seed(Row(&mut values))? {
            let expected = *columns.get_or_insert(found);
            if found != expected {
                return Err(de::Error::custom(format!("row {row} has {found} numbers, but row 0 has {expected}")));
            }
            row += 1;
        }
        Ok(Table::new(columns.unwrap_or(0), values, false))
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<Table<T>, A::Error> {
        Packed::deserialize(MapAccessDeserializer::new(fields))?.unpack().map_err(de::Error::custom)
    }
}

/// Appends one row to the flat values, and gives its length.
struct Row<'a, T>(&'a mut Vec<T>);

impl<'de, T: Number> DeserializeSeed<'de> for Row<'_, T> {
    type Value = usize;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<usize, D::Error> {
        deserializer.deserialize_seq(self)
    }
}

impl<'de, T: Number> Visitor<'de> for Row<'_, T> {
    type Value = usize;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("a row of numbers")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut numbers: A) -> Result<usize, A::Error> {
        let start = self.0.len();
        while let Some(number) = numbers.next_element::<f64>()? {
            self.0.push(T::from_double(number).ok_or_else(|| de::Error::custom(format!("{number} is no index")))?);
        }
        Ok(self.0.len() - start)
    }
}
