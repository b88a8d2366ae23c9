//! Cursors and iterators.
//!
//! The library's borrow their tree, and a Python object can borrow nothing. So each of these holds
//! a share of the tree, in the field after the borrower, since fields are dropped in order.

use cartree::{BinaryTree, OrdinalTree};
use pyo3::prelude::*;

use crate::boundary::{damaged, guard};
use crate::names::{self, Name};
use crate::shape::{Kind, Shape, Shared};

/// # Safety
///
/// Whatever is made of the reference must be dropped before some share of `tree` is.
unsafe fn unbounded<T>(tree: &Shared<T>) -> &'static T {
    // SAFETY: the tree stays where it is for as long as it has a share.
    unsafe { &*std::ptr::from_ref::<T>(tree) }
}

pub type Nodes<'a> = Box<dyn Iterator<Item = usize> + Send + Sync + 'a>;

/// An iterator over nodes.
#[pyclass(module = "cartree._native")]
pub struct Walk {
    nodes: Nodes<'static>,
    _tree: Shape,
}

impl Walk {
    pub fn new<T: Kind>(tree: &Shared<T>, nodes: impl FnOnce(&T) -> Nodes<'_>) -> PyResult<Self> {
        // SAFETY: `nodes` takes any lifetime, so only its result can keep the reference.
        let nodes = guard(|| Ok(nodes(unsafe { unbounded(tree) })))?;
        Ok(Self { nodes, _tree: T::shape(tree.clone()) })
    }
}

#[pymethods]
impl Walk {
    fn __iter__(this: PyRef<'_, Self>) -> PyRef<'_, Self> {
        this
    }

    fn __next__(&mut self) -> PyResult<Option<usize>> {
        guard(|| Ok(self.nodes.next()))
    }
}

/// Defines the class `$class` over the library's `$cursor`, with what both kinds have and `$own`.
macro_rules! cursor {
    ($(#[$doc:meta])* $class:ident($tree:ty, $cursor:ty, $order:path) { $($own:tt)* }) => {
        $(#[$doc])*
        #[pyclass(frozen, module = "cartree")]
        pub struct $class {
            at: $cursor,
            tree: Shared<$tree>,
        }

        impl $class {
            /// `node` must be in bounds.
            pub fn new(tree: &Shared<$tree>, node: usize) -> PyResult<Self> {
                // SAFETY: the cursor, and all that moves make of it, go with a share of the tree.
                let at = guard(|| Ok(unsafe { unbounded(tree) }.cursor_at(node)))?;
                Ok(Self { at: at.ok_or_else(damaged)?, tree: tree.clone() })
            }

            fn moved(&self, step: impl FnOnce($cursor) -> Option<$cursor>) -> PyResult<Option<Self>> {
                guard(|| Ok(step(self.at).map(|at| Self { at, tree: self.tree.clone() })))
            }
        }

        #[pymethods]
        impl $class {
            /// The node that the cursor is at.
            #[getter]
            fn node(&self) -> usize {
                self.at.node()
            }

            /// The first node of the subtree, and one past its last.
            fn subtree_range(&self) -> PyResult<(usize, usize)> {
                guard(|| Ok(self.at.subtree_range())).map(|range| (range.start, range.end))
            }

            /// A cursor at the parent; None at the root.
            fn parent(&self) -> PyResult<Option<Self>> {
                self.moved(|at| at.parent())
            }

            /// A cursor at the node that follows in `order`; None after the last.
            fn next_in(&self, order: &Name<'_>) -> PyResult<Option<Self>> {
                let order = $order(order)?;
                self.moved(|at| at.next_in(order))
            }

            fn __index__(&self) -> usize {
                self.at.node()
            }

            fn __eq__(&self, other: &Self) -> bool {
                self.at == other.at
            }

            fn __hash__(&self) -> usize {
                self.at.node()
            }

            fn __repr__(&self) -> String {
                format!("<cartree.{} at node {}>", stringify!($class), self.at.node())
            }

            $($own)*
        }
    };
}

cursor! {
    /// A place in a Tree. A move gives a new cursor, and any query takes one as its node.
    Cursor(BinaryTree, cartree::BinaryCursor<'static>, names::binary_order) {
        /// A cursor at the left child, or None.
        fn left_child(&self) -> PyResult<Option<Self>> {
            self.moved(|at| at.left_child())
        }

        /// A cursor at the right child, or None.
        fn right_child(&self) -> PyResult<Option<Self>> {
            self.moved(|at| at.right_child())
        }
    }
}

cursor! {
    /// A place in an OrdinalTree. A move gives a new cursor, and any query takes one as its node.
    OrdinalCursor(OrdinalTree, cartree::OrdinalCursor<'static>, names::ordinal_order) {
        /// The number of edges up to the root.
        #[getter]
        fn depth(&self) -> usize {
            self.at.depth()
        }

        /// The position of the node's "(" in the balanced parentheses.
        #[getter]
        fn position(&self) -> usize {
            self.at.position()
        }

        /// A cursor at the first child; None at a leaf.
        fn first_child(&self) -> PyResult<Option<Self>> {
            self.moved(|at| at.first_child())
        }

        /// A cursor at the last child; None at a leaf.
        fn last_child(&self) -> PyResult<Option<Self>> {
            self.moved(|at| at.last_child())
        }

        /// A cursor at the next sibling, or None.
        fn next_sibling(&self) -> PyResult<Option<Self>> {
            self.moved(|at| at.next_sibling())
        }

        /// A cursor at the previous sibling, or None.
        fn previous_sibling(&self) -> PyResult<Option<Self>> {
            self.moved(|at| at.previous_sibling())
        }
    }
}
