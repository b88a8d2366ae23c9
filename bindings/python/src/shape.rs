//! A tree of either kind, shared by the Python objects that need it.

use std::ops::Deref;
use std::sync::Arc;

use cartree::{BinaryTree, OrdinalTree, View};
use pyo3::prelude::*;

/// A tree, and whatever keeps its bytes.
pub enum Kept<T> {
    Owned(T),
    /// The view comes first, so that it is dropped before the array that it borrows from.
    Viewed {
        view: View<'static, T>,
        _array: Py<PyAny>,
    },
}

impl<T> Deref for Kept<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        match self {
            Self::Owned(tree) => tree,
            Self::Viewed { view, .. } => view,
        }
    }
}

pub type Shared<T> = Arc<Kept<T>>;

#[derive(Clone)]
pub enum Shape {
    Binary(Shared<BinaryTree>),
    Ordinal(Shared<OrdinalTree>),
}

/// Evaluates `$work` with `$tree` bound to the tree of `$shape`, whichever kind that is.
macro_rules! either {
    ($shape:expr, |$tree:ident| $work:expr) => {
        match $shape {
            $crate::shape::Shape::Binary($tree) => $work,
            $crate::shape::Shape::Ordinal($tree) => $work,
        }
    };
}
pub(crate) use either;

impl Shape {
    pub fn len(&self) -> usize {
        either!(self, |tree| tree.len())
    }
}

/// A tree on its way into one of the package's classes.
#[pyclass(frozen, module = "cartree._native")]
pub struct Handle(pub Shape);

/// [`BinaryTree`] or [`OrdinalTree`].
pub trait Kind: cartree::Stored + Send + Sync + 'static {
    fn shape(tree: Shared<Self>) -> Shape;

    fn handle(self) -> Handle {
        Handle(Self::shape(Arc::new(Kept::Owned(self))))
    }
}

impl Kind for BinaryTree {
    fn shape(tree: Shared<Self>) -> Shape {
        Shape::Binary(tree)
    }
}

impl Kind for OrdinalTree {
    fn shape(tree: Shared<Self>) -> Shape {
        Shape::Ordinal(tree)
    }
}
