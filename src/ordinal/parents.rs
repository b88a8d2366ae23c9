//! Between an ordinal tree and a plain array of parents.

use super::{OrdinalBuilder, OrdinalTree};
use crate::error::{Result, at, room};
use crate::{NONE, hierarchy, interrupt, memory};

impl OrdinalTree {
    /// The tree in which the node with id `i` has the parent `parents[i]`, or for the root
    /// [`NONE`] or `i` itself. Siblings stand in the order of their ids. With it comes, for each
    /// id, the node that it became: its preorder rank.
    ///
    /// # Errors
    ///
    /// The array has a [`TreeFault`](crate::TreeFault), or memory is refused.
    pub fn from_parents(parents: &[usize]) -> Result<(Self, Vec<usize>)> {
        let len = parents.len();
        let mut builder = OrdinalBuilder::with_capacity(len)?;
        let mut first_child = memory::filled(NONE, len)?;
        let mut next_sibling = memory::filled(NONE, len)?;
        let parent = |id: usize| if parents[id] == id { NONE } else { parents[id] };
        for id in interrupt::steps(0..len).rev().filter(|&id| parent(id) != NONE) {
            hierarchy::check_id(id, parent(id), len)?;
            next_sibling[id] = std::mem::replace(&mut first_child[parent(id)], id);
        }

        let mut preorder = memory::filled(NONE, len)?;
        let mut id = hierarchy::root(len, |id| parent(id) == NONE)?;
        let mut pace = interrupt::pace();
        while id != NONE {
            pace();
            preorder[id] = builder.enter()?;
            let mut next = first_child[id];
            while next == NONE && id != NONE {
                pace();
                builder.leave()?;
                (next, id) = (next_sibling[id], parent(id));
            }
            id = next;
        }
        hierarchy::check_reached(parents, &preorder)?;
        Ok((builder.finish()?, preorder))
    }

    /// Writes each node's parent, or [`NONE`], in linear time.
    ///
    /// # Errors
    ///
    /// `parents` is shorter than the tree.
    pub fn export_parents(&self, parents: &mut [usize]) -> Result<()> {
        let parents = room(parents, self.len())?;
        let (mut open, mut open_count) = (NONE, 0);
        for node in self.parens.nodes() {
            for _ in node.excess..open_count {
                open = *at(parents, open);
            }
            parents[node.rank] = open;
            (open, open_count) = (node.rank, node.excess + 1);
        }
        Ok(())
    }
}
