//! The queries that both kinds of tree have.

use cartree::{NONE, Query, Stored};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;

use crate::batch::reusable;
use crate::boundary::{detached_if_many, guard};
use crate::question::Answer::{Number, Optional, Truth};
use crate::question::{Any, Limit, NODE};
use crate::shape::{Handle, Shape, either};
use crate::shortcuts::shortcuts;

/// The queries that both kinds of tree have.
#[pyclass(frozen, subclass, module = "cartree._native")]
pub struct AnyTree {
    pub shape: Shape,
}

impl AnyTree {
    /// The tree in `handle`, which `pick` must find to be of its kind.
    pub fn open<T>(
        handle: &Any<'_>,
        pick: impl FnOnce(&Shape) -> Option<T>,
    ) -> PyResult<(Self, T)> {
        let shape = handle.cast::<Handle>().ok().map(|handle| handle.get().0.clone());
        shape.and_then(|shape| pick(&shape).map(|tree| (Self { shape }, tree))).ok_or_else(|| {
            PyTypeError::new_err(
                "trees come from class methods, such as Tree.build and OrdinalTree.from_parents",
            )
        })
    }
}

#[pymethods]
impl AnyTree {
    fn __len__(&self) -> usize {
        self.shape.len()
    }

    fn _has_shape_of(&self, py: Python<'_>, other: &Self) -> PyResult<bool> {
        detached_if_many(py, self.shape.len() / 1024, || {
            Ok(match (&self.shape, &other.shape) {
                (Shape::Binary(a), Shape::Binary(b)) => ***a == ***b,
                (Shape::Ordinal(a), Shape::Ordinal(b)) => ***a == ***b,
                _ => false,
            })
        })
    }

    /// The size of everything that queries need, whether owned, mapped or viewed.
    fn size_in_bytes(&self) -> usize {
        either!(&self.shape, |tree| tree.size_in_bytes())
    }

    /// The number of bytes that the tree takes when stored.
    fn serialized_size(&self) -> usize {
        either!(&self.shape, |tree| tree.serialized_size())
    }

    /// The root; None if the tree is empty.
    fn root(&self) -> PyResult<Option<usize>> {
        guard(|| Ok(either!(&self.shape, |tree| tree.root())))
    }

    /// The lowest common ancestor of two nodes, in either order.
    fn lca<'py>(&self, a: &Any<'py>, b: &Any<'py>) -> PyResult<Any<'py>> {
        self.shape.question([("a", Limit::Nodes), ("b", Limit::Nodes)], Number).ask(
            [a, b],
            |(a, b)| either!(&self.shape, |tree| tree.lca(a, b)),
            |pairs, out| either!(&self.shape, |tree| tree.lca_batch(pairs, out)),
        )
    }

    /// Whether `node` lies in the subtree of `ancestor`. A node is its own ancestor.
    fn is_ancestor<'py>(&self, ancestor: &Any<'py>, node: &Any<'py>) -> PyResult<Any<'py>> {
        self.shape.question([("ancestor", Limit::Nodes), NODE], Truth).ask(
            [ancestor, node],
            |(ancestor, node): (usize, usize)| {
                let holds = either!(&self.shape, |tree| tree.is_ancestor(ancestor, node));
                (ancestor.max(node) < self.shape.len()).then_some(holds.into())
            },
            |pairs, out| {
                either!(&self.shape, |tree| tree.lca_batch(pairs, out))?;
                for (&(ancestor, _), slot) in pairs.iter().zip(out).filter(|(_, lca)| **lca != NONE)
                {
                    *slot = usize::from(*slot == ancestor);
                }
                Ok(())
            },
        )
    }

    /// The first node of the subtree, and one past its last.
    fn subtree_range<'py>(&self, node: &Any<'py>) -> PyResult<(Any<'py>, Any<'py>)> {
        let node = &reusable("node", node)?;
        Ok((self.subtree_begin(node)?, self.subtree_end(node)?))
    }

    /// The parent; None for the root.
    fn parent<'py>(&self, node: &Any<'py>) -> PyResult<Any<'py>> {
        self.shape.query(Query::Parent, NODE, Optional, node)
    }

    /// The number of edges up to the root.
    fn depth<'py>(&self, node: &Any<'py>) -> PyResult<Any<'py>> {
        self.shape.query(Query::Depth, NODE, Number, node)
    }

    /// The first node of the subtree.
    fn subtree_begin<'py>(&self, node: &Any<'py>) -> PyResult<Any<'py>> {
        self.shape.query(Query::SubtreeBegin, NODE, Number, node)
    }

    /// One past the last node of the subtree.
    fn subtree_end<'py>(&self, node: &Any<'py>) -> PyResult<Any<'py>> {
        self.shape.query(Query::SubtreeEnd, NODE, Number, node)
    }

    /// The number of nodes in the subtree, `node` included.
    fn subtree_size<'py>(&self, node: &Any<'py>) -> PyResult<Any<'py>> {
        self.shape.query(Query::SubtreeSize, NODE, Number, node)
    }

    /// The node's rank in preorder.
    fn preorder<'py>(&self, node: &Any<'py>) -> PyResult<Any<'py>> {
        self.shape.query(Query::Preorder, NODE, Number, node)
    }

    /// The node's rank in postorder.
    fn postorder<'py>(&self, node: &Any<'py>) -> PyResult<Any<'py>> {
        self.shape.query(Query::Postorder, NODE, Number, node)
    }
}

shortcuts! { AnyTree:
    lca(a, b), is_ancestor(ancestor, node), subtree_range(node), parent(node), depth(node),
    subtree_begin(node), subtree_end(node), subtree_size(node), preorder(node), postorder(node),
}
