//! Ordinal trees: rooted, with any number of children in order.
//!
//! An [`OrdinalTree`] is stored as its balanced parentheses, so the k-th `(` is the k-th node in
//! preorder and its height is its depth.

mod cursor;
mod events;
mod formulas;
mod induced;
mod lca;
mod navigation;
mod order;
mod parents;

use std::fmt;

pub use cursor::OrdinalCursor;
pub use events::OrdinalBuilder;
pub(crate) use formulas::Move;
pub use order::OrdinalOrder;

use crate::parens::Parens;

/// An immutable ordinal tree in about 2.1 bits per node.
///
/// A node is its preorder rank, so the root is 0. Queries take O(log n) time at worst, whatever
/// the degree, and give `None` for a node that is out of bounds.
///
/// ```
/// use cartree::{Encoding, OrdinalTree};
///
/// let tree = OrdinalTree::parse("( (()()) () )", Encoding::Bp)?;
/// assert_eq!(tree.children(0).collect::<Vec<_>>(), [1, 4]);
/// assert_eq!(tree.lca(2, 3), Some(1));
/// # Ok::<(), cartree::Error>(())
/// ```
pub struct OrdinalTree {
    pub(crate) parens: Parens,
}

impl OrdinalTree {
    /// The number of nodes.
    pub fn len(&self) -> usize {
        self.parens.len()
    }

    /// Whether there are no nodes.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The size of everything that queries need, whether owned, mapped or borrowed.
    pub fn size_in_bytes(&self) -> usize {
        size_of::<Self>() + self.parens.bytes().len()
    }
}

/// Trees are equal when they have the same shape.
impl PartialEq for OrdinalTree {
    fn eq(&self, other: &Self) -> bool {
        self.parens == other.parens
    }
}

impl Eq for OrdinalTree {}

impl fmt::Debug for OrdinalTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("OrdinalTree").field("len", &self.len()).finish_non_exhaustive()
    }
}
