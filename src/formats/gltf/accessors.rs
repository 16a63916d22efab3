//! Buffers, and the numbers in them.

use std::borrow::Cow;

use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::Value;

use super::json::{item, list, optional, whole};
use super::meshopt;
use crate::formats::binary::{Scalar, base64, index};
use crate::formats::limits::{MAX_VERTICES, within_limit};
use crate::formats::skipped::Digest;
use crate::formats::text::percent_decoded;
use crate::formats::unpack::{MAX_UNPACKED, too_large};
use crate::formats::{Input, Result, malformed};
use crate::mesh::supervision::checkpoint;

/// The most elements, in all, of the accessors that have no data but zeros and sparse values.
const MAX_UNSTORED: usize = 10_000_000;

const VECTORS: [&str; 4] = ["SCALAR", "VEC2", "VEC3", "VEC4"];

pub(super) struct Accessors<'a> {
    document: &'a Value,
    chunk: &'a [u8],
    input: Input<'a>,
    buffers: FxHashMap<usize, Cow<'a, [u8]>>,
    /// The compressed views that have been unpacked, and how many more bytes may be.
    unpacked: FxHashMap<usize, Vec<u8>>,
    budget: u64,
    read_views: FxHashSet<usize>,
    /// Elements handed out so far. Many meshes may name one accessor, so the file's size does not bound it.
    spent: u64,
    /// Those of them that were not stored.
    unstored: u64,
}

impl<'a> Accessors<'a> {
    pub fn new(document: &'a Value, chunk: &'a [u8], input: Input<'a>) -> Self {
        Self {
            document,
            chunk,
            input,
            buffers: FxHashMap::default(),
            unpacked: FxHashMap::default(),
            budget: MAX_UNPACKED,
            read_views: FxHashSet::default(),
            spent: 0,
            unstored: 0,
        }
    }

    pub fn spend(&mut self, elements: usize) -> Result<()> {
        checkpoint()?;
        self.spent += elements as u64;
        within_limit(self.spent, 2 * MAX_VERTICES, "vertices and indices").map(drop)
    }

    pub fn is_stored(&self, accessor: &Value) -> bool {
        self.item("accessors", accessor).is_ok_and(|accessor| accessor.get("bufferView").is_some())
    }

    /// How many elements an accessor has.
    pub fn count(&self, number: &Value) -> Result<usize> {
        whole(&self.item("accessors", number)?["count"], "count")
    }

    /// The step between the values that an accessor of integers can have, or 0 for any other.
    pub fn step(&self, number: &Value) -> f64 {
        let mut step = [0.0];
        if let Ok(accessor) = self.item("accessors", number)
            && let Some(scalar) = scalar(accessor).ok().filter(|&scalar| scalar != Scalar::F32)
        {
            step = [1.0];
            normalize(accessor, scalar, &mut step);
        }
        step[0]
    }

    /// An accessor's numbers, of which each element must have `width`.
    pub fn read(&mut self, number: &Value, width: usize) -> Result<Vec<f64>> {
        let accessor = self.item("accessors", number)?;
        self.values(accessor, width).map_err(|error| error.at(format_args!("accessor {number}")))
    }

    /// The same for scalars or vectors of any width.
    pub fn read_any(&mut self, number: &Value) -> Result<Vec<f64>> {
        let kind = &self.item("accessors", number)?["type"];
        self.read(number, 1 + VECTORS.iter().position(|name| kind == name).unwrap_or(0))
    }

    /// Adds the bytes of the buffer views that nothing has read, except those of images.
    pub fn add_unread_views(&mut self, digest: &mut Digest) {
        let images =
            FxHashSet::from_iter(list(&self.document["images"]).iter().filter_map(|it| it["bufferView"].as_u64()));
        // Views may overlap, so the file's size does not bound their sum.
        let mut left = MAX_UNPACKED as usize;
        for number in 0..list(&self.document["bufferViews"]).len() {
            if left > 0
                && !self.read_views.contains(&number)
                && !images.contains(&(number as u64))
                && checkpoint().is_ok()
            {
                let bytes = self.view(&number.into()).unwrap_or_default();
                left = left.saturating_sub(bytes.len());
                digest.add(bytes);
            }
        }
    }

    /// Takes an accessor's numbers from elsewhere.
    pub fn adopt(&mut self, number: &Value, mut values: Vec<f64>, width: usize) -> Result<Vec<f64>> {
        let accessor = self.item("accessors", number)?;
        self.spend(values.len() / width)?;
        normalize(accessor, scalar(accessor)?, &mut values);
        Ok(values)
    }

    fn item(&self, kind: &str, number: &Value) -> Result<&'a Value> {
        item(self.document, kind, number)
    }

    fn values(&mut self, accessor: &Value, width: usize) -> Result<Vec<f64>> {
        let kind = VECTORS.get(width - 1).copied().unwrap_or("MAT4");
        if accessor["type"] != kind {
            return Err(malformed!("its type is not {kind}"));
        }
        let (count, scalar) = (whole(&accessor["count"], "count")?, scalar(accessor)?);
        self.spend(count.saturating_mul(width.div_ceil(4)))?;
        let mut values = match accessor.get("bufferView") {
            Some(_) => self.stored(accessor, scalar, width, count)?,
            None => {
                self.unstored += (count * width.div_ceil(4)) as u64;
                within_limit(self.unstored, MAX_UNSTORED, "elements without data")?;
                vec![0.0; width * count]
            }
        };
        if let Some(sparse) = accessor.get("sparse") {
            let changed = whole(&sparse["count"], "the sparse count")?;
            let places = self.stored(&sparse["indices"], self::scalar(&sparse["indices"])?, 1, changed)?;
            let elements = self.stored(&sparse["values"], scalar, width, changed)?;
            for (place, element) in places.into_iter().zip(elements.chunks_exact(width)) {
                values[index(place, count)? as usize * width..][..width].copy_from_slice(element);
            }
        }
        normalize(accessor, scalar, &mut values);
        Ok(values)
    }

    /// The numbers at `place`, which has a `bufferView` and may have a `byteOffset`.
    fn stored(&mut self, place: &Value, scalar: Scalar, width: usize, count: usize) -> Result<Vec<f64>> {
        let view = self.item("bufferViews", &place["bufferView"])?;
        let (offset, size) = (optional(place, "byteOffset")?, width * scalar.size());
        let stride = optional(view, "byteStride")?.max(size);
        let bytes = self.view(&place["bufferView"])?;
        if count > 0 && (count - 1).saturating_mul(stride).saturating_add(offset + size) > bytes.len() {
            return Err(malformed!("its {count} elements run past the end of their buffer view"));
        }
        let elements = (0..count).map(|k| &bytes[offset + k * stride..][..size]);
        Ok(elements.flat_map(|element| element.chunks_exact(scalar.size())).map(|x| scalar.read(x, false)).collect())
    }

    /// A buffer view's bytes.
    pub fn view(&mut self, number: &Value) -> Result<&[u8]> {
        let (view, number) = (self.item("bufferViews", number)?, whole(number, "bufferView")?);
        self.read_views.insert(number);
        let mut names = ["EXT_meshopt_compression", "KHR_meshopt_compression"].into_iter();
        let Some(packed) = names.find_map(|name| view["extensions"].get(name)) else { return self.range(view) };
        if !self.unpacked.contains_key(&number) {
            let (count, stride) = (whole(&packed["count"], "count")?, whole(&packed["byteStride"], "byteStride")?);
            self.budget =
                self.budget.checked_sub(count.saturating_mul(stride) as u64).ok_or_else(|| too_large(MAX_UNPACKED))?;
            let [mode, filter] = ["mode", "filter"].map(|name| packed[name].as_str().unwrap_or("NONE"));
            let bytes = meshopt::decode(self.range(packed)?, mode, filter, count, stride)?;
            self.unpacked.insert(number, bytes);
        }
        Ok(&self.unpacked[&number])
    }

    fn range(&mut self, view: &Value) -> Result<&[u8]> {
        let (start, length) = (optional(view, "byteOffset")?, whole(&view["byteLength"], "byteLength")?);
        self.buffer(&view["buffer"])?.get(start..start + length).ok_or_else(|| malformed!("its buffer is truncated"))
    }

    fn buffer(&mut self, number: &Value) -> Result<&[u8]> {
        let (buffer, number) = (self.item("buffers", number)?, whole(number, "buffer")?);
        if !self.buffers.contains_key(&number) {
            let bytes = match buffer["uri"].as_str() {
                None if number == 0 => Cow::Borrowed(self.chunk),
                None => return Err(malformed!("buffer {number} has no uri")),
                Some(uri) => Cow::Owned(match uri.strip_prefix("data:").and_then(|uri| uri.split_once(";base64,")) {
                    Some((_, data)) => base64(data)?,
                    None => self.input.read_sibling(&percent_decoded(uri))?,
                }),
            };
            self.buffers.insert(number, bytes);
        }
        Ok(&self.buffers[&number])
    }
}

fn normalize(accessor: &Value, scalar: Scalar, values: &mut [f64]) {
    if accessor["normalized"] == true && scalar != Scalar::F32 {
        let bits = 8 * scalar.size() as i32 - i32::from(matches!(scalar, Scalar::I8 | Scalar::I16));
        values.iter_mut().for_each(|x| *x = (*x / (2f64.powi(bits) - 1.0)).max(-1.0));
    }
}

fn scalar(accessor: &Value) -> Result<Scalar> {
    Ok(match whole(&accessor["componentType"], "componentType")? {
        5120 => Scalar::I8,
        5121 => Scalar::U8,
        5122 => Scalar::I16,
        5123 => Scalar::U16,
        5125 => Scalar::U32,
        5126 => Scalar::F32,
        other => return Err(malformed!("the component type {other} is unknown")),
    })
}
