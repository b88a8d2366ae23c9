//! Visiting every node of a binary tree, all at once or one by one.

use super::BinaryTree;
use crate::error::{Result, room};
use crate::{interrupt, memory};

/// The three depth-first orders of a binary tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BinaryOrder {
    /// A node, its left subtree, its right subtree.
    Preorder,
    /// The left subtree, the node, the right subtree: 0, 1, 2 and so on.
    Inorder,
    /// The left subtree, the right subtree, the node.
    Postorder,
}

impl BinaryTree {
    /// The nodes in `order`, without allocating.
    pub fn traverse(&self, order: BinaryOrder) -> impl Iterator<Item = usize> + use<'_> {
        let mut next = self.first_in(order).and_then(|node| self.cursor_at(node));
        (0..self.len()).map_while(move |rank| {
            if order == BinaryOrder::Inorder {
                return Some(rank);
            }
            let at = next?;
            next = at.next_in(order);
            Some(at.node())
        })
    }

    /// The first node in `order`; `None` if the tree is empty.
    pub fn first_in(&self, order: BinaryOrder) -> Option<usize> {
        match order {
            BinaryOrder::Preorder => self.root(),
            BinaryOrder::Inorder => (!self.is_empty()).then_some(0),
            BinaryOrder::Postorder => self.node_at_postorder(0),
        }
    }

    /// The node that follows `node` in `order`; `None` after the last.
    pub fn next_in(&self, order: BinaryOrder, node: usize) -> Option<usize> {
        match order {
            BinaryOrder::Inorder => node.checked_add(1).filter(|&next| next < self.len()),
            _ => Some(self.cursor_at(node)?.next_in(order)?.node()),
        }
    }

    /// Writes the nodes in `order`, in linear time.
    ///
    /// # Errors
    ///
    /// `nodes` is shorter than the tree, or memory is refused.
    pub fn export_order(&self, order: BinaryOrder, nodes: &mut [usize]) -> Result<()> {
        let mut slots = room(nodes, self.len())?.iter_mut().zip(interrupt::steps(0..self.len()));
        let mut visit = |node| slots.next().into_iter().for_each(|(slot, _)| *slot = node);
        match order {
            BinaryOrder::Preorder => self.for_each_in_preorder(visit)?,
            BinaryOrder::Inorder => (0..self.len()).for_each(visit),
            BinaryOrder::Postorder => {
                self.for_each_edge(|_, child| visit(child))?;
                self.root().into_iter().for_each(visit);
            }
        }
        Ok(())
    }

    fn for_each_in_preorder(&self, mut visit: impl FnMut(usize)) -> Result<()> {
        let Some(root) = self.root() else { return Ok(()) };
        // When a node is attached to its parent, its subtree's list is complete. A node's list is
        // itself and then its children's, so each keeps just its successor and its last node.
        let mut lists = Vec::new();
        memory::reserve(&mut lists, self.len())?;
        lists.extend(interrupt::steps(0..self.len()).map(|node| (node, node)));
        self.for_each_edge(|parent, child| {
            let last = lists[parent].1;
            lists[last].0 = child;
            lists[parent].1 = lists[child].1;
        })?;
        std::iter::successors(Some(root), |&node| Some(lists[node].0))
            .take(self.len())
            .for_each(&mut visit);
        Ok(())
    }
}
