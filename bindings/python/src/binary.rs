//! The queries of a binary tree.

use std::ops::Range;

use cartree::{BinaryTree, Extremum, Query, Ties};
use pyo3::prelude::*;

use crate::any_tree::AnyTree;
use crate::boundary::guard;
use crate::cursors::{Cursor, Walk};
use crate::names::{self, Name};
use crate::question::Answer::{Number, Optional};
use crate::question::{Any, Limit, NODE, RANK};
use crate::shape::{Shape, Shared};
use crate::shortcuts::shortcuts;

/// The queries of a binary tree.
#[pyclass(frozen, subclass, extends = AnyTree, module = "cartree._native")]
pub struct BinaryQueries {
    shape: Shape,
    pub tree: Shared<BinaryTree>,
}

#[pymethods]
impl BinaryQueries {
    #[new]
    fn new(handle: &Any<'_>) -> PyResult<PyClassInitializer<Self>> {
        let (base, tree) = AnyTree::open(handle, |shape| match shape {
            Shape::Binary(tree) => Some(tree.clone()),
            Shape::Ordinal(_) => None,
        })?;
        let shape = base.shape.clone();
        Ok(PyClassInitializer::from(base).add_subclass(Self { shape, tree }))
    }

    /// Whether `rmq` finds maxima; None if the tree was not built from values.
    #[getter]
    fn maximum(&self) -> Option<bool> {
        self.tree.extremum().map(|extremum| extremum == Extremum::Maximum)
    }

    /// Whether `rmq` finds the last of equals; None if the tree was not built from values.
    #[getter]
    fn rightmost(&self) -> Option<bool> {
        self.tree.ties().map(|ties| ties == Ties::Rightmost)
    }

    /// The transformation, 1 to 4, that encodings and `to_ordinal` take by default.
    #[getter]
    fn transformation(&self) -> u32 {
        self.tree.transformation() as u32
    }

    /// The position of the minimum, or the maximum, of `values[begin:end]`.
    fn rmq<'py>(&self, begin: &Any<'py>, end: &Any<'py>) -> PyResult<Any<'py>> {
        self.shape.question([("begin", Limit::Ends), ("end", Limit::Ends)], Number).ask(
            [begin, end],
            |range: Range<usize>| self.tree.rmq(range),
            |ranges, out| self.tree.rmq_batch(ranges, out),
        )
    }

    /// The left child, or None.
    fn left_child<'py>(&self, node: &Any<'py>) -> PyResult<Any<'py>> {
        self.shape.query(Query::LeftChild, NODE, Optional, node)
    }

    /// The right child, or None.
    fn right_child<'py>(&self, node: &Any<'py>) -> PyResult<Any<'py>> {
        self.shape.query(Query::RightChild, NODE, Optional, node)
    }

    /// The node with this rank in preorder.
    fn node_at_preorder<'py>(&self, rank: &Any<'py>) -> PyResult<Any<'py>> {
        self.shape
            .question([RANK], Number)
            .ask_each([rank], |rank| self.tree.node_at_preorder(rank))
    }

    /// The node with this rank in postorder.
    fn node_at_postorder<'py>(&self, rank: &Any<'py>) -> PyResult<Any<'py>> {
        self.shape
            .question([RANK], Number)
            .ask_each([rank], |rank| self.tree.node_at_postorder(rank))
    }

    /// The first node in `order`; None if the tree is empty.
    fn first_in(&self, order: &Name<'_>) -> PyResult<Option<usize>> {
        guard(|| Ok(self.tree.first_in(names::binary_order(order)?)))
    }

    /// The node that follows `node` in `order`; None after the last.
    fn next_in<'py>(&self, order: &Name<'_>, node: &Any<'py>) -> PyResult<Any<'py>> {
        let order = names::binary_order(order)?;

        self.shape
            .question([NODE], Optional)
            .ask_each([node], |node| self.tree.next_in(order, node))
    }

    /// An iterator over the nodes in `order`.
    fn traverse(&self, order: &Name<'_>) -> PyResult<Walk> {
        let order = names::binary_order(order)?;
        Walk::new(&self.tree, |tree| Box::new(tree.traverse(order)))
    }

    /// A cursor at `node`.
    fn cursor_at(&self, node: &Any<'_>) -> PyResult<Cursor> {
        Cursor::new(&self.tree, self.shape.node(node)?)
    }
}

shortcuts! { BinaryQueries:
    rmq(begin, end), left_child(node), right_child(node), node_at_preorder(rank),
    node_at_postorder(rank), next_in(order, node),
}
