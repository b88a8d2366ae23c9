//! The questions that can be asked of one node, as values.

use crate::error::{ErrorKind, Result};

/// A question about one node, for a tree, a batch or a cursor. Each has the answer of the tree's
/// method of the same name. The last three take a number in place of the node, so a cursor has no
/// answer to them.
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
    /// In an ordinal tree, the number of leaves before the subtree.
    LeafRank,
    /// In an ordinal tree, the number of leaves in the subtree.
    LeafCount,
    /// In an ordinal tree, the number of edges down to the deepest leaf.
    Height,
    /// In an ordinal tree, the next node of the same depth.
    LevelNext,
    /// In an ordinal tree, the previous node of the same depth.
    LevelPrevious,
    /// In an ordinal tree and given a rank, the leaf that so many other leaves come before.
    LeafSelect,
    /// In an ordinal tree and given a depth, the first node of that depth.
    LevelFirst,
    /// In an ordinal tree and given a depth, the last node of that depth.
    LevelLast,
}

impl Query {
    pub(crate) fn takes_node(self) -> bool {
        !matches!(self, Self::LeafSelect | Self::LevelFirst | Self::LevelLast)
    }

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
