//! What a build made, for the line that sums it up.

use cartree::BinaryTree;

/// An index, and what lets users see that the values they meant went into it.
pub struct Built {
    pub tree: BinaryTree,
    /// The first and the last value, as users would recognise them.
    pub ends: Option<[String; 2]>,
}
