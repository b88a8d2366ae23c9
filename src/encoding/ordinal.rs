//! Ordinal trees to and from encodings and binary trees.

use super::steps::Conversion;
use super::{Bits, Encoding, syntax};
use crate::binary::BinaryTree;
use crate::error::{ErrorKind, Result};
use crate::options::Transformation;
use crate::ordinal::{OrdinalOrder, OrdinalTree};
use crate::parens::Draft;

fn conversion(encoding: Encoding) -> Result<Conversion> {
    if encoding == Encoding::Zaks {
        return Err(ErrorKind::InvalidArgument("Zaks' sequence encodes binary trees only").into());
    }
    Ok(Conversion::encoding(encoding))
}

/// The ordinal order that corresponds to the binary tree's inorder, and the number of places that
/// the dummy root shifts it by: 1 if the dummy comes first in that order, and else 0.
fn inorder(transformation: Transformation) -> (OrdinalOrder, usize) {
    match transformation {
        Transformation::T1 => (OrdinalOrder::Postorder, 0),
        Transformation::T2 => (OrdinalOrder::PostorderRight, 0),
        Transformation::T3 => (OrdinalOrder::PreorderRight, 1),
        Transformation::T4 => (OrdinalOrder::Preorder, 1),
    }
}

impl OrdinalTree {
    /// The tree in `encoding`: two parentheses for each node. Takes linear time.
    ///
    /// # Errors
    ///
    /// The encoding is [`Zaks`](Encoding::Zaks), or memory is refused.
    pub fn encode(&self, encoding: Encoding) -> Result<Bits> {
        conversion(encoding)?.apply(syntax::copy_of(&self.parens, 0)?)
    }

    /// The tree that `bits` encodes. Takes linear time.
    ///
    /// # Errors
    ///
    /// The bits have an [`EncodingFault`](crate::EncodingFault), the encoding is
    /// [`Zaks`](Encoding::Zaks), or memory is refused.
    pub fn decode(bits: &Bits, encoding: Encoding) -> Result<Self> {
        Self::from_bp(&conversion(encoding)?.undo(syntax::read(bits, encoding)?)?)
    }

    /// As [`decode`](Self::decode), from text in which white space is ignored. An error's
    /// position is a byte of the text.
    pub fn parse(text: impl AsRef<[u8]>, encoding: Encoding) -> Result<Self> {
        Self::from_bp(&conversion(encoding)?.undo(syntax::parse(text.as_ref(), encoding)?)?)
    }

    /// `bp` must be the parentheses of one tree, or empty.
    pub(super) fn from_bp(bp: &Bits) -> Result<Self> {
        Ok(Self::of(Draft::copy_of(bp.words(), 0, bp.len() / 2)?))
    }

    /// The binary tree that `transformation` turns into this one. The root is the dummy, so the
    /// result has one node less. Takes linear time.
    ///
    /// # Errors
    ///
    /// The tree is empty, or memory is refused.
    pub fn to_binary(&self, transformation: Transformation) -> Result<BinaryTree> {
        if self.is_empty() {
            return Err(ErrorKind::InvalidArgument(
                "an empty ordinal tree has no dummy root to drop",
            )
            .into());
        }
        BinaryTree::from_balanced(syntax::copy_of(&self.parens, 0)?, transformation, Encoding::Bp)
    }

    /// The node of this tree that `transformation` makes of a binary tree's `node`.
    pub fn node_from_binary(&self, transformation: Transformation, node: usize) -> Option<usize> {
        let (order, dummy) = inorder(transformation);
        self.select(order, node.checked_add(dummy)?).filter(|&node| node != 0)
    }

    /// The binary tree's node that `transformation` makes `node` of; `None` for the dummy root.
    pub fn node_to_binary(&self, transformation: Transformation, node: usize) -> Option<usize> {
        let (order, dummy) = inorder(transformation);
        self.rank(order, node).filter(|_| node != 0)?.checked_sub(dummy)
    }
}
