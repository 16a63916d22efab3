//! The records of a LAZ file.
//!
//! Chunks are read in turn, without the table at the file's end. Their sizes are checked first, since the decoder
//! would reserve whatever they claim.

use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};

use laz::record::{LayeredPointRecordDecompressor, RecordDecompressor, SequentialPointRecordDecompressor};
use laz::{DecompressionSelection, LazItemType, LazVlr};

use crate::formats::binary::{Cursor, Scalar};
use crate::formats::limits::within_limit;
use crate::formats::unpack::damaged;
use crate::formats::{Result, unsupported};
use crate::mesh::supervision::checkpoint_at;

/// The decoder builds a model for each byte of a record, in each chunk.
const MAX_RECORD: usize = 2048;

/// Shows `count` records of `size` bytes to `add`. Only their positions and flags are decoded for certain.
pub(super) fn read(data: &[u8], layout: &[u8], [count, size]: [usize; 2], add: &mut impl FnMut(&[u8])) -> Result<()> {
    let description = LazVlr::from_buffer(layout).map_err(damaged)?;
    let items = description.items();
    let mut cursor = Cursor { rest: data, big_endian: false };
    let is_chunked = layout[0] != 1;
    if is_chunked {
        cursor.take(8, 1)?;
    }
    let is_layered = match items.first().map(|item| item.item_type()) {
        Some(LazItemType::Point14) => true,
        Some(LazItemType::Point10) if !is_chunked || !description.uses_variable_size_chunks() => false,
        _ => return Err(unsupported!("this kind of LAZ is not read: unpack it with laszip")),
    };
    within_limit(size as u64, MAX_RECORD, "bytes of a compressed point")?;
    if items.iter().map(|item| usize::from(item.size().max(1))).sum::<usize>() != size {
        return Err(damaged("its sizes disagree"));
    }
    let (mut record, mut left) = (vec![0; size], count);
    while left > 0 {
        let (length, mut input);
        let mut decoder: Box<dyn RecordDecompressor<_>> = if is_layered {
            let before = cursor.rest;
            cursor.take(size, 1)?;
            length = cursor.value(Scalar::U32)? as usize;
            let sizes = cursor.values(Scalar::U32, items.iter().map(|item| layers(item.item_type())).sum())?;
            cursor.take(sizes.iter().sum::<f64>() as usize, 1)?;
            input = io::Cursor::new(&before[..before.len() - cursor.rest.len()]);
            Box::new(LayeredPointRecordDecompressor::new(&mut input))
        } else {
            length = if is_chunked { description.chunk_size() as usize } else { count };
            input = io::Cursor::new(cursor.rest);
            Box::new(SequentialPointRecordDecompressor::new(&mut input))
        };
        if length == 0 {
            return Err(damaged("a chunk is empty"));
        }
        decoder.set_fields_from(items).map_err(damaged)?;
        if decoder.record_size() != size {
            return Err(damaged("its sizes disagree"));
        }
        decoder.set_selection(DecompressionSelection::xy_returns_channel().decompress_z().decompress_flags());
        let decode = || {
            (0..length.min(left)).try_for_each(|step| {
                checkpoint_at(step).map_err(io::Error::other)?;
                decoder.decompress_next(&mut record).map(|()| add(&record))
            })
        };
        // The decoder indexes its tables with what it has decoded.
        catch_unwind(AssertUnwindSafe(decode)).map_err(|_| damaged("it holds an impossible code"))?.map_err(damaged)?;
        drop(decoder);
        if !is_layered {
            cursor.take(input.position() as usize, 1)?;
        }
        left -= length.min(left);
    }
    Ok(())
}

fn layers(item: LazItemType) -> usize {
    match item {
        LazItemType::Point14 => 9,
        LazItemType::RGBNIR14 => 2,
        LazItemType::Byte14(count) => count.into(),
        _ => 1,
    }
}
