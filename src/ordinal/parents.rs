//! Between an ordinal tree and a plain array of parents.

use super::{OrdinalBuilder, OrdinalTree};
use crate::error::{Result, at, room};
use crate::{NONE, hierarchy, interrupt, memory};

// These mark a child that is the last of its siblings, and one that has children of its own. No id
// is great enough to have either bit.
const LAST: usize = 1 << (usize::BITS - 1);
const INNER: usize = LAST >> 1;

/// Every node's children. Siblings stand side by side rather than in a linked list, and carry their
/// marks, so that a walk passes the leaves without waiting for memory.
struct Families {
    children: Vec<usize>,
    /// Where each node's first child stands in `children`, or [`NONE`].
    places: Vec<usize>,
}

impl Families {
    /// A counting sort of the ids by their `parent`.
    fn of(len: usize, parent: impl Fn(usize) -> usize) -> Result<Self> {
        let (mut children, mut places) = (memory::filled(0, len)?, memory::filled(0, len)?);
        let from_last = || interrupt::steps(0..len).rev().filter(|&id| parent(id) != NONE);
        for id in from_last() {
            hierarchy::check_id(id, parent(id), len)?;
            places[parent(id)] += 1;
        }
        let mut end = 0;
        for id in interrupt::steps(0..len) {
            end += places[id];
            places[id] = if places[id] == 0 { NONE } else { end | LAST };
        }
        // Each family fills from its end, and the first child to come takes the mark with it.
        for id in from_last() {
            let inner = if places[id] == NONE { 0 } else { INNER };
            let end = places[parent(id)];
            places[parent(id)] = (end & !LAST) - 1;
            children[(end & !LAST) - 1] = id | inner | end & LAST;
        }
        Ok(Self { children, places })
    }
}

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
        let parent = |id: usize| if parents[id] == id { NONE } else { parents[id] };
        let Families { children, mut places } = Families::of(len, parent)?;
        let mut preorder = memory::filled(NONE, len)?;

        // The walk is at `child`, which stands at `place` among the children. The root stands nowhere.
        let root = hierarchy::root(len, |id| parent(id) == NONE)?;
        let mut next =
            places.get(root).map(|&first| if first == NONE { root } else { root | INNER });
        let (mut place, mut pace) = (NONE, interrupt::pace());
        while let Some(child) = next {
            pace();
            let mut id = child & !(LAST | INNER);
            preorder[id] = builder.enter()?;
            if child & INNER != 0 {
                // Until the walk is back, the node's entry keeps its own place.
                std::mem::swap(&mut places[id], &mut place);
            } else {
                builder.leave()?;
                while place != NONE && children[place] & LAST != 0 {
                    pace();
                    id = parent(id);
                    place = places[id];
                    builder.leave()?;
                }
                place = place.saturating_add(1);
            }
            next = children.get(place).copied();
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
