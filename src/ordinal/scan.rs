//! Leaves, heights and levels without a side directory, in linear time.
//!
//! A single query has no way to report an error. So if memory for its directory is refused, it still
//! gives the right answer, by looking at every node.

use super::OrdinalTree;
use crate::query::Query;
use crate::words;

impl OrdinalTree {
    #[cold]
    pub(super) fn scan_for(&self, query: Query, argument: usize) -> Option<usize> {
        let nodes = || self.parens.nodes();
        let leaves = || {
            let is_inner = |position: usize| words::is_open(self.parens.words(), position + 1);
            nodes().filter(move |node| !is_inner(node.position())).map(|leaf| leaf.rank)
        };
        let level = |depth| nodes().filter(move |node| node.excess == depth).map(|node| node.rank);
        let subtree = || Some(argument..self.query(Query::SubtreeEnd, argument)?);
        match query {
            Query::LeafRank => Some(leaves().take_while(|&leaf| leaf < argument).count()),
            Query::LeafCount => {
                subtree().map(|subtree| leaves().filter(|leaf| subtree.contains(leaf)).count())
            }
            Query::LeafSelect => leaves().nth(argument),
            Query::Height => {
                let below = nodes().skip(argument).take(subtree()?.len());
                below.map(|node| node.excess).max()?.checked_sub(self.depth(argument)?)
            }
            Query::LevelNext => level(self.depth(argument)?).find(|&node| node > argument),
            Query::LevelPrevious => {
                level(self.depth(argument)?).take_while(|&node| node < argument).last()
            }
            Query::LevelFirst => level(argument).next(),
            Query::LevelLast => level(argument).last(),
            _ => None,
        }
    }
}
