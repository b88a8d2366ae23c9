//! Lowest common ancestors in an ordinal tree.
//!
//! The shallowest nodes after the earlier of two nodes, up to the later, are children of the
//! answer. So it takes a range minimum, and then a parent.

use super::OrdinalTree;
use crate::NONE;
use crate::error::{Result, room};
use crate::kernel::WORD_SPAN;
use crate::parens::at_node;
use crate::query::Query;

/// How many pairs go through both steps at a time: few enough that the second finds the
/// parentheses of the first in cache.
const CHUNK: usize = 512;
/// How many parents a batch remembers. Distant nodes meet near the root, in the same few nodes over
/// and over, and those are the parents that take longest to find.
const REMEMBERED: usize = 1024;

impl OrdinalTree {
    /// The lowest common ancestor of two nodes, in either order.
    pub fn lca(&self, a: usize, b: usize) -> Option<usize> {
        match self.between((a, b)) {
            Some((first, last)) => self
                .nearby_lca(first - 1, last)
                .or_else(|| self.parent(self.parens.lowest(first, last))),
            None => self.same((a, b)),
        }
    }

    /// Where both nodes lie in one word, a single select serves both steps.
    #[inline(always)]
    fn nearby_lca(&self, earlier: usize, later: usize) -> Option<usize> {
        if later - earlier > WORD_SPAN {
            return None;
        }
        at_node!(self.parens, earlier, |parens, node| {
            let lowest = parens.lowest_after(node, later)?;
            // The search starts inside `node`, so that it can find that node too.
            Some(parens.backward(node.inside(), lowest.excess.checked_sub(1)?).rank)
        })
    }

    /// [`lca`](Self::lca) of each pair, into the same slot of `out`; [`NONE`] for a bad pair. On a
    /// large tree this is about twice as fast as a loop.
    ///
    /// # Errors
    ///
    /// `out` is shorter than `pairs`.
    pub fn lca_batch(&self, pairs: &[(usize, usize)], out: &mut [usize]) -> Result<()> {
        self.lca_of_each(pairs, out, |&pair| pair)
    }

    pub(crate) fn lca_of_each<Q>(
        &self,
        queries: &[Q],
        out: &mut [usize],
        pair: impl Fn(&Q) -> (usize, usize),
    ) -> Result<()> {
        let out = room(out, queries.len())?;
        let mut known = [(NONE, NONE); REMEMBERED];
        for (queries, out) in queries.chunks(CHUNK).zip(out.chunks_mut(CHUNK)) {
            self.parens.lowest_of_each(queries, out, |query| self.between(pair(query)));
            self.replace_by_parents(out, &mut known)?;
            for (query, slot) in queries.iter().zip(out) {
                *slot = self.same(pair(query)).unwrap_or(*slot);
            }
        }
        Ok(())
    }

    /// `known` holds some nodes with their parents.
    fn replace_by_parents(
        &self,
        nodes: &mut [usize],
        known: &mut [(usize, usize); REMEMBERED],
    ) -> Result<()> {
        let (mut unknown, mut slots, mut count) = ([0; CHUNK], [0; CHUNK], 0);
        for (slot, node) in nodes.iter_mut().enumerate() {
            let (child, parent) = known[*node % REMEMBERED];
            (unknown[count], slots[count]) = (*node, slot);
            count += usize::from(child != *node);
            *node = parent;
        }
        let mut parents = [0; CHUNK];
        self.query_batch(Query::Parent, &unknown[..count], &mut parents)?;
        for ((&node, parent), slot) in unknown[..count].iter().zip(parents).zip(slots) {
            (nodes[slot], known[node % REMEMBERED]) = (parent, (node, parent));
        }
        Ok(())
    }

    /// The first and last of the nodes after the earlier of two different nodes, up to the later.
    #[inline(always)]
    fn between(&self, (a, b): (usize, usize)) -> Option<(usize, usize)> {
        (a != b && a.max(b) < self.len()).then(|| (a.min(b) + 1, a.max(b)))
    }

    /// The node, if the pair has the same one twice.
    #[inline(always)]
    fn same(&self, (a, b): (usize, usize)) -> Option<usize> {
        (a == b && a < self.len()).then_some(a)
    }
}
