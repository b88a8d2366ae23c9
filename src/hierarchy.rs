//! Checks on a caller's parent or child arrays, shared by both tree types.

use crate::error::{Result, TreeFault};
use crate::{NONE, interrupt};

/// Fails unless `id`, which `node` refers to, is one of `len` nodes.
pub(crate) fn check_id(node: usize, id: usize, len: usize) -> Result<()> {
    if id >= len {
        return Err(TreeFault::IdOutOfRange { node, id, len }.into());
    }
    Ok(())
}

/// The one of `len` nodes that has no parent, or [`NONE`] if every node has one.
pub(crate) fn root(len: usize, is_root: impl Fn(usize) -> bool) -> Result<usize> {
    let mut roots = interrupt::steps(0..len).filter(|&node| is_root(node));
    match (roots.next(), roots.next()) {
        (Some(first), Some(second)) => Err(TreeFault::TwoRoots(first, second).into()),
        (root, _) => Ok(root.unwrap_or(NONE)),
    }
}

/// Fails if a walk from the root left a node without a rank: above such a node lies a cycle.
pub(crate) fn check_reached(parents: &[usize], ranks: &[usize]) -> Result<()> {
    let Some(unreached) = interrupt::steps(0..ranks.len()).find(|&id| ranks[id] == NONE) else {
        return Ok(());
    };
    let on_cycle = interrupt::steps(0..parents.len()).fold(unreached, |node, _| parents[node]);
    Err(TreeFault::Cycle(on_cycle).into())
}
