//! Moving about an ordinal tree: the paper's Table 1, and a few more.

use super::OrdinalTree;
use crate::parens::at_node;

impl OrdinalTree {
    /// The root, which is 0; `None` if the tree is empty.
    pub fn root(&self) -> Option<usize> {
        (!self.is_empty()).then_some(0)
    }

    /// The parent; `None` for the root.
    pub fn parent(&self, node: usize) -> Option<usize> {
        self.level_ancestor(node, 1)
    }

    /// The ancestor `distance` edges up; `node` itself for 0.
    pub fn level_ancestor(&self, node: usize, distance: usize) -> Option<usize> {
        at_node!(self.parens, node, |parens, node| match distance {
            0 => Some(node.rank),
            _ => Some(parens.backward(node, node.excess.checked_sub(distance)?).rank),
        })
    }

    /// The first child; `None` for a leaf.
    pub fn first_child(&self, node: usize) -> Option<usize> {
        at_node!(self.parens, node, |parens, node| Some(parens.first_child(node)?.rank))
    }

    /// The last child; `None` for a leaf.
    pub fn last_child(&self, node: usize) -> Option<usize> {
        at_node!(self.parens, node, |parens, node| Some(parens.last_child(node)?.rank))
    }

    /// The child that has `index` siblings before it.
    pub fn child(&self, node: usize, index: usize) -> Option<usize> {
        at_node!(self.parens, node, |parens, node| {
            Some(parens.later_sibling(parens.first_child(node)?, index)?.rank)
        })
    }

    /// The children, from first to last.
    pub fn children(&self, node: usize) -> impl Iterator<Item = usize> + use<'_> {
        std::iter::successors(self.first_child(node), |&child| self.next_sibling(child))
    }

    /// The number of children.
    pub fn degree(&self, node: usize) -> Option<usize> {
        at_node!(self.parens, node, |parens, node| match parens.first_child(node) {
            Some(first) => Some(parens.siblings_before(first, parens.last_child(node)?) + 1),
            None => Some(0),
        })
    }

    /// The number of siblings before `node`; 0 for the root.
    pub fn child_rank(&self, node: usize) -> Option<usize> {
        at_node!(self.parens, node, |parens, node| {
            Some(parens.siblings_before(parens.first_sibling(node), node))
        })
    }

    /// The next sibling, if there is one.
    pub fn next_sibling(&self, node: usize) -> Option<usize> {
        at_node!(self.parens, node, |parens, node| Some(parens.later_sibling(node, 1)?.rank))
    }

    /// The previous sibling, if there is one.
    pub fn previous_sibling(&self, node: usize) -> Option<usize> {
        at_node!(self.parens, node, |parens, node| Some(parens.closed_before(node)?.rank))
    }

    /// The number of edges up to the root.
    pub fn depth(&self, node: usize) -> Option<usize> {
        at_node!(self.parens, node, |_parens, node| Some(node.excess))
    }

    /// The number of nodes in the subtree, `node` included. They are the nodes from `node` on.
    pub fn subtree_size(&self, node: usize) -> Option<usize> {
        Some(self.subtree_end(node)? - node)
    }

    fn subtree_end(&self, node: usize) -> Option<usize> {
        at_node!(self.parens, node, |parens, node| Some(parens.after(node).rank))
    }

    /// The first leaf of the subtree.
    pub fn leftmost_leaf(&self, node: usize) -> Option<usize> {
        at_node!(self.parens, node, |parens, node| {
            let closes_before = node.rank.wrapping_sub(node.excess);
            parens.close(closes_before).rank.checked_sub(1)
        })
    }

    /// The last leaf of the subtree.
    pub fn rightmost_leaf(&self, node: usize) -> Option<usize> {
        Some(self.subtree_end(node)? - 1)
    }

    /// Whether `node` exists and has no children.
    pub fn is_leaf(&self, node: usize) -> bool {
        node < self.len() && self.first_child(node).is_none()
    }

    /// Whether `node` lies in the subtree of `ancestor`. A node is its own ancestor.
    pub fn is_ancestor(&self, ancestor: usize, node: usize) -> bool {
        ancestor <= node && self.subtree_end(ancestor).is_some_and(|end| node < end)
    }

    /// The lowest common ancestor of two nodes, in either order.
    pub fn lca(&self, a: usize, b: usize) -> Option<usize> {
        let (first, last) = (a.min(b), a.max(b));
        if last >= self.len() {
            return None;
        }
        if first == last {
            return Some(first);
        }
        // The shallowest nodes after `first`, up to `last`, are children of the answer.
        self.parent(self.parens.lowest(first + 1, last))
    }
}
