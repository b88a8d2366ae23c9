//! NumPy's files. An `.npy` file is one array, and an `.npz` file a zip archive of them.
//!
//! ```text
//!  \x93NUMPY | version | length | {'descr': '<i8', 'fortran_order': False, 'shape': (3,)} | values
//! ```

mod archive;
mod dtype;
mod literal;

use std::io;

use anyhow::{Context, Result, bail, ensure};
use cartree::Options;

use super::array::{self, Array, Promise};
use super::element::Element;
use super::source::Source;
use crate::summary::Built;
use crate::text::quoted;
pub use archive::{is_archive, open_member};
use literal::Literal;

const MAGIC: &[u8] = b"\x93NUMPY";
const LONGEST_HEADER: usize = 1 << 20;
/// As in NumPy 2.
const MOST_DIMENSIONS: usize = 64;

pub fn is_array(source: &mut Source) -> io::Result<bool> {
    Ok(source.peek(MAGIC.len())? == MAGIC)
}

pub fn build(source: &mut Source, given: Option<Element>, options: Options) -> Result<Built> {
    ensure!(is_array(source)?, "this does not start as a NumPy file does");
    let (descr, shape) = read_header(source).context("cannot read the NumPy header")?;
    let descr = descr.context("the array holds records, not numbers")?;
    let described = || format!("the array's type is {}", quoted(&descr));
    let (element, is_big_endian) = dtype::parse(&descr).with_context(described)?;
    ensure!(given.is_none_or(|given| given == element), "{}, not the --type given", described());

    // With only one axis to run along, C's order and Fortran's are the same.
    let mut axes = shape.iter().copied().filter(|&len| len != 1);
    let len = axes.next().unwrap_or(1);
    ensure!(
        axes.next().is_none(),
        "the array has the shape {shape:?}, but all its dimensions except one must be 1"
    );
    let bytes = len
        .checked_mul(u64::from(element.width() / 8))
        .with_context(|| format!("the header promises {len} values, which no file can hold"))?;
    let promise = Promise { len, bytes };
    let array = Array { element, is_big_endian, promise: Some(promise) };
    let built = array::build(source, array, options)?;

    if !source.is_shared() && !source.peek(1)?.is_empty() {
        ensure!(is_array(source)?, promise.broken_by("more"));
        source.verify()?;
        source.warn("more arrays follow; as in NumPy, only the first is read");
    }
    Ok(built)
}

/// The array's type, unless it holds records, and its shape.
fn read_header(source: &mut Source) -> Result<(Option<String>, Vec<u64>)> {
    let mut read = |len: usize| {
        let mut bytes = vec![0; len];
        ensure!(source.fill(&mut bytes)? == len, "it is cut short");
        Ok(bytes)
    };
    let length = match read(MAGIC.len() + 2)?[MAGIC.len()] {
        1 => read(2)?,
        2 | 3 => read(4)?,
        version => bail!("its version is {version}, and only 1 to 3 are known"),
    };
    let len = length.iter().rfold(0, |len, &byte| len << 8 | usize::from(byte));
    ensure!(len <= LONGEST_HEADER, "the header is too long: {len} bytes, and the limit is 1 MiB");
    let bytes = read(len)?;
    let text = String::from_utf8_lossy(&bytes);

    let header = Literal::parse(&text)?;
    let descr = match header.get("descr").context("it has no 'descr'")? {
        Literal::String(descr) => Some((*descr).to_owned()),
        _ => None,
    };
    let shape = match header.get("shape").context("it has no 'shape'")? {
        Literal::Sequence(lengths) if lengths.len() <= MOST_DIMENSIONS => {
            lengths.iter().map(Literal::count).collect()
        }
        _ => None,
    };
    let shape =
        shape.with_context(|| format!("its shape is not up to {MOST_DIMENSIONS} counts"))?;
    Ok((descr, shape))
}
