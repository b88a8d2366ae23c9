//! The questions that can be asked of one node, as values.

use crate::error::{ErrorKind, Result};

/// A question about one node, for a batch or a cursor. Each has the answer of the tree's method of
/// the same name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Query {
    /// The parent.
    Parent,
    /// The number of edges up to the root.
    Depth,
    /// The first node of the subtree.
    SubtreeBegin,
    /// One past the last node of the subtree.
    SubtreeEnd,
    /// The number of nodes in the subtree.
    SubtreeSize,
    /// The node's rank in preorder.
    Preorder,
    /// The node's rank in postorder.
    Postorder,
    /// In a binary tree, the left child.
    LeftChild,
    /// In a binary tree, the right child.
    RightChild,
    /// In an ordinal tree, the first child.
    FirstChild,
    /// In an ordinal tree, the last child.
    LastChild,
    /// In an ordinal tree, the next sibling.
    NextSibling,
    /// In an ordinal tree, the previous sibling.
    PreviousSibling,
    /// In an ordinal tree, the number of children.
    Degree,
    /// In an ordinal tree, the number of earlier siblings.
    ChildRank,
    /// In an ordinal tree, the first leaf of the subtree.
    LeftmostLeaf,
    /// In an ordinal tree, the last leaf of the subtree.
    RightmostLeaf,
    /// In an ordinal tree, the position of the node's `(` in the balanced parentheses.
    Position,
}

impl Query {
    fn is_for_both(self) -> bool {
        use Query::*;
        matches!(
            self,
            Parent | Depth | SubtreeBegin | SubtreeEnd | SubtreeSize | Preorder | Postorder
        )
    }

    fn is_for_binary_only(self) -> bool {
        matches!(self, Self::LeftChild | Self::RightChild)
    }

    pub(crate) fn require_binary(self) -> Result<()> {
        if !self.is_for_both() && !self.is_for_binary_only() {
            return Err(ErrorKind::InvalidArgument("this query is for ordinal trees only").into());
        }
        Ok(())
    }

    pub(crate) fn require_ordinal(self) -> Result<()> {
        if self.is_for_binary_only() {
            return Err(ErrorKind::InvalidArgument("this query is for binary trees only").into());
        }
        Ok(())
    }
}
