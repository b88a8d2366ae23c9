//! NumPy's `.npy` files: a header, and then a plain array.

use anyhow::{Context, Result, bail, ensure};
use cartree::{BinaryTree, Options};
use npyz::{DType, Endianness, NpyHeader, TypeChar, TypeStr};

use super::Source;
use super::array::{self, Shape};
use crate::arguments::ValueType;

pub const MAGIC: &[u8] = b"\x93NUMPY";

pub fn build(source: Source, expected: Option<ValueType>, options: Options) -> Result<BinaryTree> {
    // The parser allocates what a header claims to need. That of a plain array fits the head.
    if let Some(&[major, _minor, _, _, high, highest]) =
        source.head.get(MAGIC.len()..MAGIC.len() + 6)
    {
        ensure!(
            major == 1 || [high, highest] == [0, 0],
            "the NumPy header is too long for a plain array"
        );
    }
    let mut rest = &source.head[..];
    let header = NpyHeader::from_reader(&mut rest).context("cannot read the NumPy header")?;
    let &[len] = header.shape() else {
        bail!("the array has the shape {:?}, but it must have one dimension", header.shape());
    };
    let DType::Plain(dtype) = header.dtype() else { bail!("the array holds records, not numbers") };
    let value_type = value_type(&dtype).with_context(|| {
        format!("the array's type is {dtype}, but it must be an integer, float32 or float64")
    })?;
    ensure!(
        expected.is_none_or(|expected| expected == value_type),
        "the array's type is {dtype}, not the --type given"
    );

    let is_big_endian = dtype.endianness() == Endianness::Big;
    let shape = Shape {
        value_type,
        is_big_endian,
        header_bytes: source.head.len() - rest.len(),
        len: Some(len),
    };
    array::build(source, shape, options)
}

fn value_type(dtype: &TypeStr) -> Option<ValueType> {
    Some(match (dtype.type_char(), dtype.size_field()) {
        (TypeChar::Uint | TypeChar::Bool, 1) => ValueType::U8,
        (TypeChar::Uint, 2) => ValueType::U16,
        (TypeChar::Uint, 4) => ValueType::U32,
        (TypeChar::Uint, 8) => ValueType::U64,
        (TypeChar::Int, 1) => ValueType::I8,
        (TypeChar::Int, 2) => ValueType::I16,
        (TypeChar::Int, 4) => ValueType::I32,
        (TypeChar::Int, 8) => ValueType::I64,
        (TypeChar::Float, 4) => ValueType::F32,
        (TypeChar::Float, 8) => ValueType::F64,
        _ => return None,
    })
}
