//! Arrays of binary numbers: mapped where they can be used as they lie, and else streamed.

use std::io::{self, Read};

use anyhow::{Result, ensure};
use bytemuck::Pod;
use cartree::{BinaryTree, Options, StreamBuilder, Value};

use super::Source;
use crate::arguments::ValueType;

const CHUNK: usize = 1 << 16;

/// Where an array lies in its file, and what it holds.
pub struct Shape {
    pub value_type: ValueType,
    pub is_big_endian: bool,
    pub header_bytes: usize,
    /// The number of values, if a header tells it.
    pub len: Option<u64>,
}

impl Shape {
    pub fn raw(value_type: ValueType) -> Self {
        Self { value_type, is_big_endian: false, header_bytes: 0, len: None }
    }

    fn check_size<T>(&self, bytes: usize) -> Result<()> {
        let (size, name) = (size_of::<T>(), std::any::type_name::<T>());
        if let Some(len) = self.len {
            let expected = u128::from(len) * size as u128;
            ensure!(
                bytes as u128 == expected,
                "the header promises {len} values in {expected} bytes, but {bytes} follow"
            );
        }
        let rest = bytes % size;
        ensure!(
            rest == 0,
            "{bytes} bytes are no whole number of {size}-byte {name} values: {rest} left over"
        );
        Ok(())
    }
}

pub fn build(source: Source, shape: Shape, options: Options) -> Result<BinaryTree> {
    let build = match shape.value_type {
        ValueType::U8 => build_typed::<u8>,
        ValueType::U16 => build_typed::<u16>,
        ValueType::U32 => build_typed::<u32>,
        ValueType::U64 => build_typed::<u64>,
        ValueType::I8 => build_typed::<i8>,
        ValueType::I16 => build_typed::<i16>,
        ValueType::I32 => build_typed::<i32>,
        ValueType::I64 => build_typed::<i64>,
        ValueType::F32 => build_typed::<f32>,
        ValueType::F64 => build_typed::<f64>,
    };
    build(source, &shape, options)
}

fn build_typed<T: Value + Pod>(
    source: Source,
    shape: &Shape,
    options: Options,
) -> Result<BinaryTree> {
    let is_usable_in_place =
        !shape.is_big_endian && shape.header_bytes.is_multiple_of(align_of::<T>());
    if is_usable_in_place && let Some(file) = source.map() {
        let bytes = file.get(shape.header_bytes..).unwrap_or_default();
        shape.check_size::<T>(bytes.len())?;
        return Ok(BinaryTree::cartesian_with(bytemuck::cast_slice::<u8, T>(bytes), options)?);
    }

    let mut reader = source.into_reader();
    io::copy(&mut reader.by_ref().take(shape.header_bytes as u64), &mut io::sink())?;
    let (mut builder, mut values, mut total) =
        (StreamBuilder::new(options)?, vec![T::zeroed(); CHUNK], 0);
    loop {
        let bytes: &mut [u8] = bytemuck::cast_slice_mut(&mut values);
        let filled =
            io::copy(&mut reader.by_ref().take(bytes.len() as u64), &mut &mut *bytes)? as usize;
        if shape.is_big_endian {
            bytes.chunks_exact_mut(size_of::<T>()).for_each(<[u8]>::reverse);
        }
        builder.push(&values[..filled / size_of::<T>()])?;
        total += filled;
        if filled < CHUNK * size_of::<T>() {
            shape.check_size::<T>(total)?;
            return Ok(builder.finish());
        }
    }
}
