//! Between an ordinal tree and a plain array of parents.

use super::{OrdinalBuilder, OrdinalTree};
use crate::error::{Result, at, room};
use crate::{NONE, hierarchy, interrupt, memory};

/// Marks the last of a node's children. No id is as great.
const LAST: usize = 1 << (usize::BITS - 1);

/// Every node's children. Siblings stand side by side rather than in a linked list, so that a walk
/// knows the next ones early, and their cache misses overlap.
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
            let count = std::mem::replace(&mut places[id], NONE);
            if count > 0 {
                end += count;
                (places[id], children[end - 1]) = (end, LAST);
            }
        }
        for id in from_last() {
            places[parent(id)] -= 1;
            children[places[parent(id)]] |= id;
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

        // The walk is at `id`, which stands at `place` among the children. The root stands nowhere.
        let (mut id, mut place) = (hierarchy::root(len, |id| parent(id) == NONE)?, NONE);
        let mut pace = interrupt::pace();
        while id != NONE {
            pace();
            preorder[id] = builder.enter()?;
            if places[id] != NONE {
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
            id = children.get(place).map_or(NONE, |child| child & !LAST);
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
