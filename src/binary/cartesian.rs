//! The Cartesian tree of a slice, of a comparator or of a stream.

use std::cmp::Ordering;
use std::fmt;

use super::BinaryTree;
use crate::construction::{self, Stream, Value};
use crate::error::Result;
use crate::options::Options;
use crate::parens::Parens;

impl BinaryTree {
    /// The Cartesian tree of `values`, for finding the leftmost minimum of any range.
    ///
    /// The tree keeps nothing of `values`. Building takes linear time, and O(√n) words of
    /// memory beside the tree.
    ///
    /// # Errors
    ///
    /// A value is NaN, or memory is refused.
    pub fn cartesian<T: Value>(values: &[T]) -> Result<Self> {
        Self::cartesian_with(values, Options::new())
    }

    /// As [`cartesian`](Self::cartesian), with a choice of [`Options`].
    pub fn cartesian_with<T: Value>(values: &[T], options: Options) -> Result<Self> {
        Ok(Self::from_values(construction::from_slice(values, options)?, options))
    }

    /// The Cartesian tree of `len` unsigned values of `width` bits each, packed from the lowest
    /// bit of `bytes` on. That is how SDSL's vectors lie in memory, and how little-endian numbers
    /// of any size do, such as the five bytes of a suffix sorter's arrays.
    ///
    /// Time, memory and threads are as for [`cartesian_with`](Self::cartesian_with).
    ///
    /// ```
    /// use cartree::{BinaryTree, Options};
    ///
    /// let tree = BinaryTree::cartesian_packed(&[0x19, 0x04], 3, 4, Options::new())?; // 9, 1, 4
    /// assert_eq!(tree.rmq(..), Some(1));
    /// # Ok::<(), cartree::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// `width` is not 1 to 64, `bytes` is too short, or memory is refused.
    pub fn cartesian_packed(
        bytes: &[u8],
        len: usize,
        width: u32,
        options: Options,
    ) -> Result<Self> {
        Ok(Self::from_values(construction::from_packed(bytes, len, width, options)?, options))
    }

    /// The Cartesian tree of `len` items that `compare` orders by their indices.
    ///
    /// `compare` is called about twice for each item, on this thread, with the lower index
    /// first. If it contradicts itself, the result is still some tree of `len` nodes.
    ///
    /// ```
    /// use cartree::{BinaryTree, Options};
    ///
    /// let words = ["pear", "fig", "apple", "quince"];
    /// let tree = BinaryTree::cartesian_by(words.len(), Options::new(), |a, b| {
    ///     words[a].len().cmp(&words[b].len())
    /// })?;
    /// assert_eq!(tree.rmq(..), Some(1));
    /// # Ok::<(), cartree::Error>(())
    /// ```
    pub fn cartesian_by(
        len: usize,
        options: Options,
        compare: impl FnMut(usize, usize) -> Ordering,
    ) -> Result<Self> {
        Ok(Self::from_values(construction::from_comparator(len, options, compare)?, options))
    }

    fn from_values(parens: Parens, options: Options) -> Self {
        let cartesian = Some((options.extremum, options.ties));
        Self { parens, transformation: options.transformation, cartesian }
    }
}

/// Builds a Cartesian tree from chunks of values that never sit in memory together.
///
/// The tree is the one that [`BinaryTree::cartesian_with`] builds of all the chunks joined.
/// Unlike that, a stream **must keep the values of the suffix minima**, each in its own size but
/// at least 4 bytes. Random data has a few dozen; data that never falls has one for every value.
///
/// ```
/// use cartree::{Options, StreamBuilder};
///
/// let mut builder = StreamBuilder::new(Options::new())?;
/// builder.push(&[2.5, 0.5])?;
/// builder.push(&[1.5])?;
/// assert_eq!(builder.finish().rmq(..), Some(1));
/// # Ok::<(), cartree::Error>(())
/// ```
pub struct StreamBuilder<T: Value> {
    stream: Stream<T>,
    options: Options,
}

impl<T: Value> StreamBuilder<T> {
    /// A builder without values. It works on the caller's thread alone.
    pub fn new(options: Options) -> Result<Self> {
        Ok(Self { stream: Stream::new(options)?, options })
    }

    /// Appends `values`.
    ///
    /// # Errors
    ///
    /// A value is NaN, with its index in the whole stream, or memory is refused. The builder is
    /// then as it was before the call.
    pub fn push(&mut self, values: &[T]) -> Result<()> {
        self.stream.push(values)
    }

    /// The number of values so far.
    pub fn len(&self) -> usize {
        self.stream.len()
    }

    /// Whether there are no values yet.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The tree of all the values. Its memory is already reserved, so this cannot fail.
    pub fn finish(self) -> BinaryTree {
        BinaryTree::from_values(self.stream.finish(), self.options)
    }
}

impl<T: Value> fmt::Debug for StreamBuilder<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("StreamBuilder")
            .field("len", &self.len())
            .field("options", &self.options)
            .finish_non_exhaustive()
    }
}
