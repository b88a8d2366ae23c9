//! Rank and select in the four orders of an ordinal tree.

use super::OrdinalTree;
use crate::query::Query;

/// The depth-first orders of an ordinal tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum OrdinalOrder {
    /// A node, then its children from left to right: 0, 1, 2 and so on.
    Preorder,
    /// The children from left to right, then the node.
    Postorder,
    /// A node, then its children from right to left: postorder reversed.
    PreorderRight,
    /// The children from right to left, then the node: preorder reversed.
    PostorderRight,
}

impl OrdinalTree {
    /// How many nodes come before `node` in `order`.
    pub fn rank(&self, order: OrdinalOrder, node: usize) -> Option<usize> {
        match order {
            OrdinalOrder::Preorder => (node < self.len()).then_some(node),
            OrdinalOrder::Postorder => self.query(Query::Postorder, node),
            OrdinalOrder::PreorderRight => self.reversed(self.query(Query::Postorder, node)?),
            OrdinalOrder::PostorderRight => self.reversed(node),
        }
    }

    /// The node that `rank` others come before in `order`.
    pub fn select(&self, order: OrdinalOrder, rank: usize) -> Option<usize> {
        match order {
            OrdinalOrder::Preorder => (rank < self.len()).then_some(rank),
            OrdinalOrder::Postorder => self.parens.node_at_postorder(rank),
            OrdinalOrder::PreorderRight => self.parens.node_at_postorder(self.reversed(rank)?),
            OrdinalOrder::PostorderRight => self.reversed(rank),
        }
    }

    fn reversed(&self, rank: usize) -> Option<usize> {
        self.len().checked_sub(rank)?.checked_sub(1)
    }
}
