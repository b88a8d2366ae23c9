//! Arrays of binary numbers: mapped where they can be used as they lie, and else streamed.

use std::borrow::Cow;

use anyhow::{Result, bail, ensure};
use bytemuck::Pod;
use cartree::{BinaryTree, Options, StreamBuilder, Value};

use super::element::{Element, widen_half};
use super::source::Source;
use super::time;
use crate::summary::Built;

/// How many values are streamed at a time. At any width they fill whole words.
const CHUNK: usize = 1 << 14;

/// What lies ahead in a source.
pub struct Array {
    pub element: Element,
    pub is_big_endian: bool,
    /// Without a header's promise, the array ends with its source.
    pub promise: Option<Promise>,
}

/// The extent of an array, as its header tells it.
#[derive(Clone, Copy)]
pub struct Promise {
    pub len: u64,
    /// With any padding.
    pub bytes: u64,
}

impl Promise {
    /// The error for an array with another number of bytes.
    pub fn broken_by(self, found: impl std::fmt::Display) -> anyhow::Error {
        let Self { len, bytes } = self;
        anyhow::anyhow!("the header promises {len} values in {bytes} bytes, but {found} follow")
    }
}

impl Array {
    pub fn raw(element: Element) -> Self {
        Self { element, is_big_endian: false, promise: None }
    }

    /// The array's own bytes and its number of values, if the source has `available` bytes.
    fn extent(&self, available: u64) -> Result<(u64, usize)> {
        match self.promise {
            Some(promise) if available < promise.bytes => Err(promise.broken_by(available)),
            Some(promise) => Ok((promise.bytes, promise.len as usize)),
            None => {
                let width = self.element.width();
                let size = u64::from(width / 8);
                let letter = match self.element {
                    Element::Unsigned(_) => 'u',
                    Element::Signed(_) | Element::Time(_) => 'i',
                    Element::Float(_) => 'f',
                };
                let rest = available % size;
                ensure!(
                    rest == 0,
                    "{available} bytes are no whole number of {size}-byte {letter}{width} values: \
                     {rest} left over"
                );
                Ok((available, (available / size) as usize))
            }
        }
    }
}

/// Builds from `array`, and leaves `source` at its end.
pub fn build(source: &mut Source, array: Array, options: Options) -> Result<Built> {
    use Element::{Float, Signed, Time, Unsigned};
    let element = array.element;
    let is_aligned = (8 * source.position()).is_multiple_of(element.width().into());
    let can_map = !array.is_big_endian && (is_aligned || matches!(element, Unsigned(_)));
    let mut reader = Reader { source, array, options, can_map, ends: None };
    let tree = match element {
        Unsigned(8) => reader.plain::<u8>(),
        Unsigned(16) if is_aligned => reader.plain::<u16>(),
        Unsigned(32) if is_aligned => reader.plain::<u32>(),
        Unsigned(64) if is_aligned => reader.plain::<u64>(),
        Unsigned(..=32) => reader.packed(|bits| bits as u32),
        Unsigned(_) => reader.packed(|bits| bits),
        Signed(8) => reader.plain::<i8>(),
        Signed(16) => reader.plain::<i16>(),
        Signed(32) => reader.plain::<i32>(),
        Signed(_) | Time(_) => reader.plain::<i64>(),
        Float(16) => reader.stream(|run| run.converted(|bits| widen_half(bits as u16))),
        Float(32) => reader.plain::<f32>(),
        Float(_) => reader.plain::<f64>(),
    }?;
    Ok(Built { tree, ends: reader.ends.map(|ends| ends.map(|bits| element.show(bits))) })
}

/// Consecutive values in memory, packed from the lowest bit on.
#[derive(Clone, Copy)]
struct Run<'a> {
    bytes: &'a [u8],
    len: usize,
    width: u32,
}

impl<'a> Run<'a> {
    #[inline(always)]
    fn bits(self, index: usize) -> u64 {
        let start = index * self.width as usize;
        let rest = &self.bytes[start / 8..];
        let window = rest.first_chunk().copied().unwrap_or_else(|| {
            std::array::from_fn(|offset| rest.get(offset).copied().unwrap_or(0))
        });
        (u128::from_le_bytes(window) >> (start % 8)) as u64 & u64::MAX >> (64 - self.width)
    }

    /// The values as they lie. They must be aligned, and of `T`'s width.
    fn plain<T: Pod>(self) -> &'a [T] {
        bytemuck::cast_slice(&self.bytes[..self.len * size_of::<T>()])
    }

    fn converted<T: Clone>(self, convert: impl Fn(u64) -> T) -> Cow<'a, [T]> {
        (0..self.len).map(|index| convert(self.bits(index))).collect()
    }
}

struct Reader<'a> {
    source: &'a mut Source,
    array: Array,
    options: Options,
    can_map: bool,
    /// The bits of the first value, and of the last so far.
    ends: Option<[u64; 2]>,
}

impl Reader<'_> {
    fn plain<T: Value + Pod>(&mut self) -> Result<BinaryTree> {
        let tree =
            self.map(|run, options| BinaryTree::cartesian_with(run.plain::<T>(), options))?;
        tree.map_or_else(|| self.stream(|run| run.plain::<T>().into()), Ok)
    }

    fn packed<T: Value>(&mut self, narrow: impl Fn(u64) -> T) -> Result<BinaryTree> {
        let tree = self.map(|run, options| {
            BinaryTree::cartesian_packed(run.bytes, run.len, run.width, options)
        })?;
        tree.map_or_else(|| self.stream(|run| run.converted(&narrow)), Ok)
    }

    /// Builds from the whole array at once, if it can be mapped.
    fn map(
        &mut self,
        build: fn(Run, Options) -> cartree::Result<BinaryTree>,
    ) -> Result<Option<BinaryTree>> {
        let Some(available) = self.source.remaining() else { return Ok(None) };
        let (size, len) = self.array.extent(available)?;
        let Some(bytes) = self.can_map.then(|| self.source.map(size)).flatten() else {
            return Ok(None);
        };
        let run = self.inspect(&bytes, len, 0)?;
        self.source.progress().spin_during(|| build(run, self.options)).map(Some)
    }

    fn stream<T: Value>(&mut self, values: impl Fn(Run) -> Cow<[T]>) -> Result<BinaryTree> {
        let width = self.array.element.width() as usize;
        let limit = self.array.promise.unwrap_or(Promise { len: u64::MAX, bytes: u64::MAX });
        // Words, so that the bytes are aligned for any type.
        let mut words = vec![0_u64; CHUNK * width / 64];
        let buffer: &mut [u8] = bytemuck::cast_slice_mut(&mut words);
        let (mut builder, mut total) = (StreamBuilder::new(self.options)?, 0);
        loop {
            let wanted = buffer.len().min((limit.bytes - total) as usize);
            let filled = self.source.fill(&mut buffer[..wanted])?;
            if filled == 0 {
                self.array.extent(total)?;
                return Ok(builder.finish());
            }
            total += filled as u64;
            let bytes = &mut buffer[..filled];
            if self.array.is_big_endian {
                bytes.chunks_exact_mut(width / 8).for_each(<[u8]>::reverse);
            }
            let len = (8 * filled / width).min(limit.len as usize - builder.len());
            builder.push(&values(self.inspect(bytes, len, builder.len())?))?;
        }
    }

    /// Takes note of the `len` values in `bytes`, which start at index `start` of the array.
    fn inspect<'b>(&mut self, bytes: &'b [u8], len: usize, start: usize) -> Result<Run<'b>> {
        let run = Run { bytes, len, width: self.array.element.width() };
        if matches!(self.array.element, Element::Time(_))
            && let Some(index) = run.plain::<i64>().iter().position(|&it| it == time::MISSING)
        {
            bail!("value {} is NaT, a missing value", start + index);
        }
        if let Some(last) = len.checked_sub(1) {
            let first = self.ends.map_or(run.bits(0), |[first, _]| first);
            self.ends = Some([first, run.bits(last)]);
        }
        Ok(run)
    }
}
