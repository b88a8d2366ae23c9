//! Binary trees to and from encodings and ordinal trees.

use super::steps::Conversion;
use super::{Bits, Encoding, syntax};
use crate::binary::BinaryTree;
use crate::error::{EncodingFault, Result};
use crate::options::Transformation;
use crate::ordinal::OrdinalTree;
use crate::parens::Draft;

/// The transformation whose ordinal tree `encoding` is written from.
fn written_from(transformation: Transformation, encoding: Encoding) -> Conversion {
    Conversion::transforming(if encoding == Encoding::Zaks {
        Transformation::T1
    } else {
        transformation
    })
}

impl BinaryTree {
    /// The tree in `encoding`, under its own [`transformation`](Self::transformation).
    ///
    /// ```
    /// use cartree::{BinaryTree, Encoding, Transformation};
    ///
    /// let tree = BinaryTree::cartesian(&[2, 1, 3])?;
    /// assert_eq!(tree.encode(Encoding::Bp)?.to_string(), "(()(()))");
    /// assert_eq!(tree.encode(Encoding::Zaks)?.to_string(), "(())())");
    /// assert_eq!(BinaryTree::parse("((()) ())", Transformation::T1, Encoding::Bp)?, tree);
    /// # Ok::<(), cartree::Error>(())
    /// ```
    pub fn encode(&self, encoding: Encoding) -> Result<Bits> {
        self.encode_as(self.transformation, encoding)
    }

    /// The tree in `encoding`, under `transformation`. Takes linear time.
    pub fn encode_as(&self, transformation: Transformation, encoding: Encoding) -> Result<Bits> {
        let rooted = syntax::copy_of(&self.parens, 1)?;
        let bp = written_from(transformation, encoding).apply(rooted)?;
        match encoding {
            Encoding::Zaks => Bits::framed(0, bp.words(), 1, bp.len() - 1, 0),
            _ => Conversion::encoding(encoding).apply(bp),
        }
    }

    /// The number of parentheses that the tree takes in `encoding`.
    pub fn encoded_len(&self, encoding: Encoding) -> usize {
        2 * self.len() + 2 - usize::from(encoding == Encoding::Zaks)
    }

    /// The tree that `bits` encodes under `transformation`. Takes linear time.
    ///
    /// # Errors
    ///
    /// The bits have an [`EncodingFault`], or memory is refused.
    pub fn decode(bits: &Bits, transformation: Transformation, encoding: Encoding) -> Result<Self> {
        Self::from_balanced(syntax::read(bits, encoding)?, transformation, encoding)
    }

    /// As [`decode`](Self::decode), from text in which white space is ignored. An error's
    /// position is a byte of the text.
    pub fn parse(
        text: impl AsRef<[u8]>,
        transformation: Transformation,
        encoding: Encoding,
    ) -> Result<Self> {
        Self::from_balanced(syntax::parse(text.as_ref(), encoding)?, transformation, encoding)
    }

    /// Decodes `bits` that come from [`syntax`].
    pub(super) fn from_balanced(
        bits: Bits,
        transformation: Transformation,
        encoding: Encoding,
    ) -> Result<Self> {
        let bp = Conversion::encoding(encoding).undo(bits)?;
        let rooted = written_from(transformation, encoding).undo(bp)?;
        let len = (rooted.len() / 2)
            .checked_sub(1)
            .ok_or_else(|| syntax::fault(0, EncodingFault::NoRoot))?;
        Ok(Self::from_shape(Draft::copy_of(rooted.words(), 1, len)?, transformation))
    }

    /// The ordinal tree of the tree's own [`transformation`](Self::transformation).
    pub fn to_ordinal(&self) -> Result<OrdinalTree> {
        self.to_ordinal_as(self.transformation)
    }

    /// The ordinal tree that `transformation` makes, with a dummy root and so one more node.
    /// [`OrdinalTree::node_from_binary`] tells where each node went. Takes linear time.
    pub fn to_ordinal_as(&self, transformation: Transformation) -> Result<OrdinalTree> {
        let bp = self.encode_as(transformation, Encoding::Bp)?;
        OrdinalTree::from_bp(&bp)
    }
}
